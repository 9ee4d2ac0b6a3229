/**
 * An estimated slope, limited for a monotone curve: 0 unless the chords on either side have one
 * sign, and at most three times the gentler. One of the wrong sign is 0 at an end of the curve, and
 * elsewhere mirrored, up to the chords' harmonic mean: a small error near a stationary point then
 * stays small, and the result depends continuously on the data.
 */
export function monotoneSlope(
  slope: number,
  before: number,
  after: number,
  atEnd: boolean,
): number {
  const sign = Math.sign(before) === Math.sign(after) ? Math.sign(after) : 0;
  const gentler = Math.min(Math.abs(before), Math.abs(after));
  const size = sign * slope;
  if (size >= 0) return sign * Math.min(size, 3 * gentler) + 0;
  return atEnd ? 0 : sign * Math.min(-size, 2 * gentler * (1 - gentler / Math.abs(before + after)));
}

/** A slope counts as adjusted when it moves by more than this part of itself. */
export const NOTICEABLE = 1e-12;
