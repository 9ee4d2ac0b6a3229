// What Shapekeep's own surface packages share. It is not part of the public API, and may change.
export type { AxisRule } from './grid/axis-basis.js';
export { CoonsForm } from './grid/coons-form.js';
export { differentiateColumns, type LineBundle, type LineRule } from './grid/differentiate.js';
export {
  type EdgeCurve,
  edgeCount,
  edgeCurve,
  edgeIndex,
  isCubic,
  multiplyTerms,
  raiseTerms,
  sagTerms,
  skewOf,
  slopeTerms,
  termsValue,
} from './grid/edge-curve.js';
export { type GridFit, gridScheme } from './grid/grid-scheme.js';
export { refuseGridScale } from './grid/grid-slopes.js';
export {
  axesOf,
  type Grid,
  type GridProblem,
  isWholeCell,
  nodeField,
  SLOPE_X,
  SLOPE_Y,
  TWIST,
  VALUE,
} from './grid/problem.js';
export { TensorForm } from './grid/tensor-form.js';
export {
  heightAbove,
  isSloped,
  type PlaneBounds,
  planeAt,
  readPlaneBounds,
  safeGradient,
} from './surface/plane-bounds.js';
