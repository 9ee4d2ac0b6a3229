import { EPSILON, widthError } from '../numeric/rounding.js';

/** The slope of the chord over interval i. */
export function chordSlope(x: Float64Array, y: Float64Array, i: number): number {
  return (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
}

/**
 * How the data bend from the chord over one interval to that over the next: 1 upward, −1 downward,
 * and 0 if by no more than rounding.
 */
export function bendBetween(
  x: Float64Array,
  y: Float64Array,
  before: number,
  after: number,
): number {
  const jump = chordSlope(x, y, after) - chordSlope(x, y, before);
  return Math.abs(jump) > chordError(x, y, after) + chordError(x, y, before) ? Math.sign(jump) : 0;
}

/** How much of a chord's slope may be due to the rounding of its ends. */
export function chordError(x: Float64Array, y: Float64Array, i: number): number {
  const width = x[i + 1] - x[i];
  const stretch = widthError(x[i], x[i + 1], x[x.length - 1] - x[0]) / width;
  const noise = 2 * EPSILON * (Math.abs(y[i]) + Math.abs(y[i + 1]));
  return (noise + Math.abs(y[i + 1] - y[i]) * stretch) / width;
}
