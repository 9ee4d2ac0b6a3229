export type { CurveDefinition } from './curve/custom-curve.js';
export type { LineBound } from './curve/line-bounds.js';
export type { CurveProblem } from './curve/problem.js';
export type { Curve, CurveData, CurveOptions, CurvePiece, Line } from './curve/types.js';
export type { GivenTrianglePiece } from './forms/triangle-nets/given.js';
export type { AxisOptions } from './grid/axis-options.js';
export type { CustomGridProblem, GridDefinition } from './grid/custom-grid.js';
export type {
  NdGrid,
  NdGridData,
  NdGridOptions,
  NdGridPiece,
  NdGridReport,
  NestedValues,
} from './ndgrid/types.js';
export type { CustomScatteredProblem, ScatteredDefinition } from './scattered/custom-scattered.js';
export type {
  GradientEstimator,
  Gradients,
  TriangulatedSites,
} from './scattered/gradient-estimator.js';
export type { BasisCurve, BasisData, BasisOptions } from './scheme/basis-types.js';
export type {
  Continuity,
  Coordinate,
  Extrapolation,
  FitReport,
  InterpolationOptions,
  Output,
  ParameterValue,
  Report,
  StoredInterpolant,
  Values,
} from './scheme/common-types.js';
export type {
  EstimatorDefinition,
  GradientEstimatorDefinition,
} from './scheme/custom-estimator.js';
export { type BuildDefinition, defineScheme } from './scheme/define-scheme.js';
export { type ErrorCode, ShapekeepError } from './scheme/errors.js';
export type { Estimator, GridSlopes } from './scheme/estimator-scheme.js';
export {
  type ChoiceSpec,
  type NumberSpec,
  type ParameterSpec,
  type ParameterSpecs,
  type ParameterValues,
  parameterAt,
} from './scheme/parameters.js';
export type {
  CallPart,
  OptionPart,
  Part,
  Phrase,
  PlacePart,
  RepeatPart,
} from './scheme/phrases.js';
export { createRegistry, type Registry } from './scheme/registry.js';
export type {
  Citation,
  DataOf,
  Kind,
  OptionsOf,
  ResultOf,
  Scheme,
  SchemeInfo,
  Signatures,
} from './scheme/scheme.js';
export { type Shape, type ShapeOf, type ShapeTraits, shapeTraits } from './scheme/shapes.js';
export type { Numbers, ParametersOf, TypedOptions, TypedScheme } from './scheme/typed-scheme.js';
export { type RestoreOptions, restore } from './storage/restore.js';
export type {
  GridData,
  GridOptions,
  GridPiece,
  GridResult,
  GridSurface,
  Hessian,
  Plane,
  ScatteredData,
  ScatteredOptions,
  ScatteredResult,
  ScatteredSurface,
  SlicePlace,
  Surface,
  TrianglePiece,
} from './surface/types.js';
