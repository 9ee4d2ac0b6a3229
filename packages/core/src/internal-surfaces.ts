// What Shapekeep's own surface packages share. It is not part of the public API, and may change.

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
} from './forms/coons/edge-curve.js';
export { CoonsForm } from './forms/coons/form.js';
export type { AxisRule } from './forms/tensor/axis-basis.js';
export { TensorForm } from './forms/tensor/form.js';
export { differentiateColumns, type LineBundle, type LineRule } from './grid/differentiate.js';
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
export {
  heightAbove,
  isSloped,
  type PlaneBounds,
  planeAt,
  readPlaneBounds,
  safeGradient,
} from './surface/plane-bounds.js';
