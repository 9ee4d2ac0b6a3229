import { chordSlope, slopeRuleOf } from '@shapekeep/core/authoring';
import { arithmeticMean } from '@shapekeep/derivatives';

/** The slopes of the parabolas through each three points. */
export function threePointSlopes(x: Float64Array, y: Float64Array): Float64Array {
  return slopeRuleOf(arithmeticMean)(x, y);
}

/** Abbas et al., (5.1) and (5.2): 0 beside a flat piece, and at an end that points the wrong way. */
export function abbasSlopes(x: Float64Array, y: Float64Array): Float64Array {
  const slopes = threePointSlopes(x, y);
  const last = x.length - 1;
  for (let i = 0; i < last; i++) if (y[i] === y[i + 1]) slopes[i] = slopes[i + 1] = 0;
  if (Math.sign(slopes[0]) !== Math.sign(y[1] - y[0])) slopes[0] = 0;
  if (Math.sign(slopes[last]) !== Math.sign(y[last] - y[last - 1])) slopes[last] = 0;
  return slopes;
}

/** Zhu et al., (13): each end takes its chord. */
export function zhuSlopes(x: Float64Array, y: Float64Array): Float64Array {
  const slopes = threePointSlopes(x, y);
  const last = x.length - 1;
  slopes[0] = chordSlope(x, y, 0);
  slopes[last] = chordSlope(x, y, last - 1);
  return slopes;
}
