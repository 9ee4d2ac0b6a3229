// What Shapekeep's own packages share. It is not part of the public API, and may change in any release.

export { accelerators } from './curve/accelerators.js';
export { readRequest } from './curve/curve-scheme.js';
export { curveFlaw } from './curve/data-shapes.js';
export { evaluateInGroups } from './curve/grouping.js';
export { type LineBound, readLineBounds, ZERO_FLOOR } from './curve/line-bounds.js';
export { PiecewiseCurve } from './curve/piecewise-curve.js';
export { readPoints } from './curve/points.js';
export { enableBatchLoops } from './forms/rational-cubic/kernels.js';
export { vectorFills } from './forms/rational-cubic/simd.js';
export { bisect, copyNumbers, isList, newDoubles, rangeOf } from './numeric/arrays.js';
export { bernsteinDerivative, bernsteinValue } from './numeric/bernstein.js';
export {
  boundError,
  EPSILON,
  productError,
  settle,
  sumError,
  widthError,
} from './numeric/rounding.js';
export {
  type Constant,
  type KernelExports,
  kernelOnDemand,
  startKernel,
} from './numeric/web-assembly.js';
export { isBound, readBound } from './scheme/bounds.js';
export { mergeDuplicates } from './scheme/duplicates.js';
export { show } from './scheme/errors.js';
export { checkKeys, checkOptions, readChoice, readExtrapolation } from './scheme/options.js';
export { describeRange, readParameters } from './scheme/parameters.js';
export { orTo, phrase, reword, withoutAdvice } from './scheme/phrases.js';
export { readCoordinate, readCoordinates } from './scheme/queries.js';
export { markOriginal, originalOf } from './scheme/results.js';
export { assembleScheme, listSchemes, type SchemeFacts } from './scheme/scheme.js';
export {
  BOUND_OPTIONS,
  canKeep,
  directionOf,
  isInferred,
  refuseUnbounded,
  SHAPES,
  shapesOf,
} from './scheme/shapes.js';
export { suggest } from './scheme/suggest.js';
