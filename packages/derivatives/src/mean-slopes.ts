import { chordSlope } from '@shapekeep/core/authoring';

/** A mean of two slopes with the weights 1 − share and share. At an end, `share` is negative. */
export type Mean = (first: number, second: number, share: number) => number;

/**
 * Slopes as a weighted mean of the chords beside each knot, the shorter chord counting more. An end
 * takes its own chord and the one over its two intervals. With `oneSign` the mean is 0 unless the
 * two nearest chords both rise or both fall.
 */
export function meanSlopes(
  x: Float64Array,
  y: Float64Array,
  mean: Mean,
  oneSign: boolean,
): Float64Array {
  const last = x.length - 1;
  const slopes = new Float64Array(x.length);
  if (last === 1) return slopes.fill(chordSlope(x, y, 0));
  for (let i = 1; i < last; i++) {
    const before = chordSlope(x, y, i - 1);
    const after = chordSlope(x, y, i);
    if (oneSign && !(Math.sign(before) * after > 0)) continue;
    const left = x[i] - x[i - 1];
    const right = x[i + 1] - x[i];
    const wide = (y[i + 1] - y[i - 1]) / (x[i + 1] - x[i - 1]);
    slopes[i] = mean(before, after, left / (left + right));
    if (i === 1) slopes[0] = mean(before, wide, -left / right);
    if (i === last - 1) slopes[last] = mean(after, wide, -right / left);
  }
  return slopes;
}
