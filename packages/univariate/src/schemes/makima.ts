import type { TypedScheme } from '@shapekeep/core';
import { chordSlope, cubicForm, curveScheme, startingSlopes } from '@shapekeep/core/authoring';

/** Each chord beside a knot counts by how unsettled the two chords on the other side are. */
function makimaSlopes(x: Float64Array, y: Float64Array): Float64Array {
  const n = x.length;
  if (n === 2) return new Float64Array(2).fill(chordSlope(x, y, 0));
  // The chords, with two more past each end that continue them linearly.
  const m = new Float64Array(n + 3);
  for (let i = 0; i < n - 1; i++) m[i + 2] = chordSlope(x, y, i);
  for (let k = 0; k < 2; k++) {
    m[1 - k] = 2 * m[2 - k] - m[3 - k];
    m[n + 1 + k] = 2 * m[n + k] - m[n - 1 + k];
  }
  const unrest = (k: number): number => Math.abs(m[k + 1] - m[k]) + Math.abs(m[k + 1] + m[k]) / 2;
  let largest = 0;
  for (let i = 0; i < n; i++) largest = Math.max(largest, unrest(i) + unrest(i + 2));
  return x.map((_, i) => {
    const total = unrest(i) + unrest(i + 2);
    // SciPy's cut-off: weights this far below the largest anywhere count as none.
    if (!(total > 1e-9 * largest)) return (m[i] + m[i + 3]) / 2;
    return m[i + 1] + (unrest(i) / total) * (m[i + 2] - m[i + 1]);
  });
}

/** The modified Akima cubic of SciPy and MATLAB. It overshoots little, and guarantees no shape. */
export const makima: TypedScheme<'curve'> = /* @__PURE__ */ curveScheme({
  id: 'makima',
  kind: 'curve',
  title: 'Modified Akima cubic',
  role: 'baseline',
  source: {
    authors: 'H. Akima',
    year: 1970,
    title: 'A new method of interpolation and smooth curve fitting based on local procedures',
  },
  fit: (problem) => ({ form: cubicForm(problem, startingSlopes(problem, makimaSlopes)) }),
});
