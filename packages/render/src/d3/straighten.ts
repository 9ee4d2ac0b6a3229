import { EPSILON, rangeOf } from '@shapekeep/core/internal';
import type { Points } from './runs.js';

/**
 * `heights` with every run that is straight but for the rounding of its pixels put on its line. A scale
 * rounds in proportion to the page, which near the data's 0 is far more than a scheme allows for: a
 * straight run of convex data would come out dented, and the data not convex.
 */
export function straighten({ x, y }: Points, heights: readonly number[]): number[] {
  const [width, height] = [x, y].map((pixels) => Math.max(...rangeOf(pixels).map(Math.abs)));
  /** The height of the line through points a and b at point i, if i is on it; else NaN. */
  const onLine = (a: number, b: number, i: number): number => {
    const slope = (heights[b] - heights[a]) / (x[b] - x[a]);
    const near = b + (a - b) * +(Math.abs(heights[a]) < Math.abs(heights[b]));
    const level = heights[near] + slope * (x[i] - x[near]);
    const noise = 16 * EPSILON * (height + Math.abs(slope) * width);
    const distance = Math.abs(level - heights[i]);
    return distance <= 1e-9 && distance <= noise ? level : NaN;
  };
  const result = heights.slice();
  for (let from = 0, to = 1; to < heights.length; from = to++) {
    while (to + 1 < heights.length && !Number.isNaN(onLine(to - 1, to + 1, to))) to++;
    for (let i = from + 1; i < to; i++) {
      const level = onLine(from, to, i);
      if (!Number.isNaN(level)) result[i] = level;
    }
  }
  return result;
}
