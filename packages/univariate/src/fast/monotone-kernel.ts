import { CUBIC, type CurveFit, RationalCubicForm } from '@shapekeep/core/authoring';
import { monotoneSlope, NOTICEABLE } from '../rules/monotone-slope.js';

/**
 * The commonest build in one pass: a monotone curve on estimated slopes, with no other shape and no
 * period. `limitSlopes` and `setTensions` are its plain counterpart. It changes `slopes` in place.
 */
export function fitMonotone(
  x: Float64Array,
  y: Float64Array,
  slopes: Float64Array,
  a: Float64Array = new Float64Array(x.length - 1),
): Required<Pick<CurveFit, 'form' | 'adjusted'>> {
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
  return { form: new RationalCubicForm({ x, y, slopes, arriving: slopes, a }), adjusted };
}
