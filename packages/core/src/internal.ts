// What Shapekeep's own packages share. It is not part of the public API, and may change in any release.

export { accelerators, type Fits } from './curve/accelerators.js';
export { chordError, chordSlope } from './curve/chords.js';
export { type CurveFit, curveScheme } from './curve/curve-scheme.js';
export { clearance } from './curve/line-bounds.js';
export { type SlopeRule, startingSlopes } from './curve/problem.js';
export { shortCurve, slabArray } from './curve/short-curve.js';
export { QuarticCurveForm } from './forms/quartic-curve/form.js';
export {
  CUBIC,
  cubicForm,
  RationalCubicForm,
  type RationalCubicPieces,
  STRAIGHT,
} from './forms/rational-cubic/form.js';
export { vectorFills } from './forms/rational-cubic/simd.js';
export { type WeightedCubicPieces, weightedCubicForm } from './forms/weighted-cubic/form.js';
export { bisect, copyNumbers, isList } from './numeric/arrays.js';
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
export { refuse, show } from './scheme/errors.js';
export { estimatorScheme, slopeRuleOf } from './scheme/estimator-scheme.js';
export { checkKeys, readChoice } from './scheme/options.js';
export { describeRange, readParameters } from './scheme/parameters.js';
export { readCoordinate, readCoordinates } from './scheme/queries.js';
export { assembleScheme, listSchemes } from './scheme/scheme.js';
export { canKeep, SHAPES } from './scheme/shapes.js';
export { suggest } from './scheme/suggest.js';
