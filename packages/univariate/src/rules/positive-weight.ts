import type { CurveProblem } from '@shapekeep/core';

/**
 * The least r, from `floor` up, for which the control value y + h·d/r beside a knot is not negative.
 * `toward` is 1 for the interval after the knot and −1 for the one before. At a zero no r helps.
 */
export function positiveWeight(
  { x, y }: CurveProblem,
  slopes: Float64Array,
  knot: number,
  toward: number,
  floor: number,
): number {
  const least = ((x[knot] - x[knot + toward]) * slopes[knot]) / y[knot];
  return least > floor && y[knot] > 0 ? least : floor;
}

/** Whether a slope leads below 0 from a value of 0, which the papers' rules do not provide for. */
export function leavesZeroDownward({ y }: CurveProblem, slopes: Float64Array): boolean {
  const last = y.length - 1;
  return slopes.some((d, i) => y[i] === 0 && ((d < 0 && i < last) || (d > 0 && i > 0)));
}
