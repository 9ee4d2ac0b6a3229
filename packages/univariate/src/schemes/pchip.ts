import type { TypedScheme } from '@shapekeep/core';
import { chordSlope, curveScheme, slopeRuleOf, startingSlopes } from '@shapekeep/core/authoring';
import { arithmeticMean } from '@shapekeep/derivatives';
import { cappedCubic } from '../rules/capped-cubic.js';

/** Brodlie's weighted harmonic mean of the chords inside, and the three-point slope at the ends. */
function pchipSlopes(x: Float64Array, y: Float64Array): Float64Array {
  const slopes = slopeRuleOf(arithmeticMean)(x, y);
  for (let i = 1; i < x.length - 1; i++) {
    const before = chordSlope(x, y, i - 1);
    const after = chordSlope(x, y, i);
    const share = (1 + (x[i + 1] - x[i]) / (x[i + 1] - x[i - 1])) / 3;
    slopes[i] = Math.sign(before) * after > 0 ? 1 / (share / before + (1 - share) / after) : 0;
  }
  return slopes;
}

/** The monotone cubic of SciPy's `PchipInterpolator` and MATLAB's `pchip`. */
export const pchip: TypedScheme<'curve'> = /* @__PURE__ */ curveScheme({
  id: 'pchip',
  kind: 'curve',
  title: 'Piecewise cubic Hermite with harmonic-mean slopes',
  role: 'baseline',
  shapes: ['positive', 'monotone', 'increasing', 'decreasing'],
  source: {
    authors: 'F. N. Fritsch and J. Butland',
    year: 1984,
    title: 'A method for constructing local monotone piecewise cubic interpolants',
  },
  fit: (problem) => cappedCubic(problem, startingSlopes(problem, pchipSlopes), 3),
});
