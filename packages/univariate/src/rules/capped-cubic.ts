import type { CurveProblem } from '@shapekeep/core';
import { type CurveFit, chordSlope, cubicForm } from '@shapekeep/core/authoring';

/**
 * The cubic Hermite curve with each slope held between 0 and `cap` times the gentler chord beside
 * it. Any cap up to 3 makes every piece monotone (Fritsch and Carlson, 1980).
 */
export function cappedCubic(problem: CurveProblem, slopes: Float64Array, cap: number): CurveFit {
  const { x, y, periodic } = problem;
  const last = x.length - 1;
  let changed = 0;
  let after = chordSlope(x, y, periodic ? last - 1 : 0);
  for (let i = 0; i <= last; i++) {
    const before = after;
    if (i < last || periodic) after = chordSlope(x, y, i % last);
    const low = Math.min(0, cap * Math.max(before, after));
    const high = Math.max(0, cap * Math.min(before, after));
    const slope = Math.min(Math.max(slopes[i], low), high);
    changed += +(slope !== slopes[i]);
    slopes[i] = slope;
  }
  return { form: cubicForm(problem, slopes), adjusted: { slopes: changed, pieces: 0 } };
}
