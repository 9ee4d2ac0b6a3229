// What a scheme, a form or a kind is written with, be it built in or a plugin. The manual is
// docs/writing-a-form.md. The types of what `defineScheme` returns are here too, since a plugin's
// declaration files must name them.

export { blockFill } from './curve/block-kernel.js';
export { bendBetween, chordError, chordSlope } from './curve/chords.js';
export { type CurveFit, type CurveRule, curveScheme } from './curve/curve-scheme.js';
export type { CustomCurveForm } from './curve/custom-curve.js';
export type { Batch, CurveForm } from './curve/form.js';
export { clearance } from './curve/line-bounds.js';
export { type CurveProblem, type SlopeRule, startingSlopes } from './curve/problem.js';
export { type GridLine, sliceCurve } from './curve/slice-curve.js';
export { readSlopeBounds, type SlopeBound, slopeClearance } from './curve/slope-bounds.js';
export { edgeCount, edgeCurve } from './forms/coons/edge-curve.js';
export { coonsForm } from './forms/coons/form.js';
export { linearTriangleForm } from './forms/linear-triangles/form.js';
export { quarticCurveForm } from './forms/quartic-curve/form.js';
export { MAX_SITE_TENSION, quarticTriangleForm } from './forms/quartic-triangles/form.js';
export {
  CUBIC,
  cubicForm,
  type RationalCubicPieces,
  rationalCubicForm,
  STRAIGHT,
} from './forms/rational-cubic/form.js';
export { steadyChordValue } from './forms/rational-cubic/steady-value.js';
export { joinCubics } from './forms/split-cubics/join-cubics.js';
export type { AxisRule } from './forms/tensor/axis-basis.js';
export { tensorForm } from './forms/tensor/form.js';
export { type WeightedCubicPieces, weightedCubicForm } from './forms/weighted-cubic/form.js';
export {
  type AxisEnds,
  type AxisOptions,
  type AxisSettings,
  checkRepeat,
  closeAxis,
  faultyAxis,
  readAxes,
  storedAxes,
  wrapInto,
} from './grid/axis-options.js';
export { type BridgeAxis, bridgeTable, eachLine } from './grid/bridge-table.js';
export type { CustomGridForm } from './grid/custom-grid.js';
export type { GridForm } from './grid/form.js';
export { type GridFit, type GridRule, gridScheme } from './grid/grid-scheme.js';
export {
  type Grid,
  type GridProblem,
  isWholeCell,
  SLOPE_X,
  SLOPE_Y,
  TWIST,
  VALUE,
} from './grid/problem.js';
export { type SortedAxis, sortAxis } from './grid/read-grid.js';
export { type Mesh, nextEdge, SOLID, solidTwin } from './mesh/mesh.js';
export { copyNumbers, isList } from './numeric/arrays.js';
export { IntervalIndex, locateBlock } from './numeric/interval-index.js';
export { edgeSlack, productError, settle, sumError } from './numeric/rounding.js';
export { type Constant, type KernelExports, kernelOnDemand } from './numeric/web-assembly.js';
export type { CustomTriangleForm } from './scattered/custom-scattered.js';
export { type GradientEstimator, gradientEstimator } from './scattered/gradient-estimator.js';
export type { Field, ScatteredProblem, TriangleForm } from './scattered/problem.js';
export {
  type ScatteredFit,
  type ScatteredRule,
  scatteredScheme,
} from './scattered/scattered-scheme.js';
export { beyondBound, isBound } from './scheme/bounds.js';
export { defineScheme } from './scheme/define-scheme.js';
export { mergeDuplicates } from './scheme/duplicates.js';
export { refuse, show } from './scheme/errors.js';
export { type Estimator, estimatorScheme, slopeRuleOf } from './scheme/estimator-scheme.js';
export { checkOptions, readSettings, type Settings } from './scheme/options.js';
export { type ParameterValues, readParameters } from './scheme/parameters.js';
export {
  advise,
  faulty,
  faultyParameter,
  orTo,
  placeIn,
  repeated,
  say,
  setTo,
  without,
} from './scheme/phrases.js';
export { readCoordinate, readQueries, withOutput } from './scheme/queries.js';
export { forwardToOriginal, lazyList, markOriginal } from './scheme/results.js';
export { assembleScheme, type Scheme } from './scheme/scheme.js';
export { resolveShapes } from './scheme/shapes.js';
export type { FullScheme, TypedScheme } from './scheme/typed-scheme.js';
export { endWeight, innerWeight, LEAST_WEIGHT } from './scheme/weight-specs.js';
export { defineForm, type FormDefinition, type ResultForm } from './storage/define-form.js';
export { store } from './storage/store.js';
export { storedAxis, storedReport } from './storage/stored-fields.js';
export type { StoredForm } from './storage/stored-form.js';
