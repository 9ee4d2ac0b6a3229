// What Shapekeep's own surface packages share. It is not part of the public API, and may change.

export {
  type EdgeCurve,
  edgeIndex,
  isCubic,
  multiplyTerms,
  raiseTerms,
  sagTerms,
  skewOf,
  slopeTerms,
  termsValue,
} from './forms/coons/edge-curve.js';
export { differentiateColumns, type LineBundle, type LineRule } from './grid/differentiate.js';
export { type PosedGrid, poseGrid } from './grid/grid-scheme.js';
export { refuseGridScale } from './grid/grid-slopes.js';
export { axesOf, nodeField } from './grid/problem.js';
export {
  heightAbove,
  isSloped,
  readPlaneBounds,
  safeGradient,
} from './surface/plane-bounds.js';
