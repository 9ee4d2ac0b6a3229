import type { CurveProblem } from '@shapekeep/core';
import { CUBIC, type CurveFit, rationalCubicForm } from '@shapekeep/core/authoring';
import { newDoubles } from '@shapekeep/core/internal';
import { fourthOrderSlopes } from '@shapekeep/derivatives/authoring';
import { monotoneSlope, NOTICEABLE } from '../rules/monotone-slope.js';
import type { Twin } from './twins.js';

function run({ x, y, slopes: estimates }: CurveProblem): CurveFit {
  const slopes = estimates ?? fourthOrderSlopes(x, y, newDoubles(x.length));
  const a = newDoubles(x.length - 1);
  const last = x.length - 1;
  let before = (y[1] - y[0]) / (x[1] - x[0]);
  const adjusted = { slopes: 0, pieces: 0 };
  for (let i = 0; i <= last; i++) {
    const after = i < last ? (y[i + 1] - y[i]) / (x[i + 1] - x[i]) : before;
    const proposed = slopes[i];
    const slope = monotoneSlope(proposed, before, after, i === 0 || i === last);
    adjusted.slopes += +(Math.abs(slope - proposed) > NOTICEABLE * Math.abs(proposed));
    slopes[i] = slope;
    if (i > 0) {
      // A flat step has level ends, so the cubic is flat too.
      const sum = slopes[i - 1] + slope;
      const steep = Math.abs(sum) > 3 * Math.abs(before);
      a[i - 1] = steep ? sum / before - 1 : CUBIC;
      adjusted.pieces += +steep;
    }
    before = after;
  }
  return { form: rationalCubicForm({ x, y, slopes, arriving: slopes, a }), adjusted };
}

/**
 * The twin of `tension`: a monotone curve in one pass. It divides slopes by the chord's where the
 * plain rule divides rises, so their tensions agree to rounding and not to the bit. That is why it is
 * always bundled: a curve must have the same bits with WebAssembly and without.
 */
export const monotoneTwin: Twin = {
  needs: 'monotone',
  parameters: { tension: 0 },
  takesEstimates: true,
  run,
};
