// The limits on a slope that look only along its own axis. Each works on one slab of entries.
import { controlStep, type Stage } from './stage.js';

/** A slope that is `size` along the sign of two chords, but points against them. */
function mirrored(size: number, before: number, after: number, shareBefore: number): number {
  return Math.min(-size, 1 / (shareBefore / before + (1 - shareBefore) / after));
}

/**
 * Copies the estimates of slab i to `slopes`, limited so that each control value lies between its own
 * entry and the neighbour on its side. A slope is 0 unless the chords on both sides share a sign, has
 * that sign, and is at most 3 times the lesser chord. The result is continuous in the data.
 */
export function followChords(
  { axis: { knots, direction }, size }: Stage,
  entries: Float64Array,
  estimates: Float64Array,
  i: number,
  slopes: Float64Array,
): void {
  const widthBefore = i > 0 ? knots[i] - knots[i - 1] : NaN;
  const widthAfter = i + 1 < knots.length ? knots[i + 1] - knots[i] : NaN;
  const shareBefore = widthAfter / (widthBefore + widthAfter);
  const back = i > 0 ? size | 0 : 0;
  const ahead = i + 1 < knots.length ? size | 0 : 0;
  const [mayRise, mayFall] = [+(direction >= 0) | 0, +(direction <= 0) | 0];
  for (let n = 0, k = (i * size) | 0; n < slopes.length; n++, k = (k + 1) | 0) {
    // Past an end or a missing node the chord is NaN, which rules out neither sign and caps nothing.
    const before = (entries[k] - entries[(k - back) | 0]) / widthBefore;
    const after = (entries[(k + ahead) | 0] - entries[k]) / widthAfter;
    const rises = mayRise & ~(+(before <= 0) | +(after <= 0));
    const falls = mayFall & ~(+(before >= 0) | +(after >= 0));
    slopes[n] = 0;
    if (rises === falls) continue;
    const sign = rises - falls;
    let slope = sign * estimates[k];
    if (slope < 0) slope = mirrored(slope, sign * before, sign * after, shareBefore) || 0;
    if (slope > 3 * sign * before) slope = 3 * sign * before;
    if (slope > 3 * sign * after) slope = 3 * sign * after;
    slopes[n] = sign * slope;
  }
}

/** Clips the slopes of slab i so that both control values of each entry are within constant bounds. */
export function keepBounds(
  { axis: { knots }, size }: Stage,
  entries: Float64Array,
  i: number,
  low: number,
  high: number,
  slopes: Float64Array,
): void {
  const before = controlStep(knots, i, -1);
  const after = controlStep(knots, i, 1);
  for (let n = 0, k = (i * size) | 0; n < slopes.length; n++, k = (k + 1) | 0) {
    const below = entries[k] > low ? entries[k] - low : 0;
    const above = entries[k] < high ? high - entries[k] : 0;
    let slope = slopes[n];
    if (slope * after > above) slope = above / after;
    if (slope * before > below) slope = below / before;
    if (-slope * after > below) slope = -below / after;
    if (-slope * before > above) slope = -above / before;
    slopes[n] = slope;
  }
}

/**
 * Scales the slopes of slab i so that no two control values pass each other within an interval: its
 * end slopes may add up to 3 chords. `factors` holds what the interval before the slab allows, and is
 * left with what the one after it does. `nextSlopes` are those of slab i + 1, before this step.
 */
export function keepDirection(
  { axis: { knots, direction }, size }: Stage,
  entries: Float64Array,
  i: number,
  slopes: Float64Array,
  nextSlopes: Float64Array,
  factors: Float64Array,
): void {
  const step = i + 1 < knots.length ? controlStep(knots, i, 1) : NaN;
  const ahead = i + 1 < knots.length ? size | 0 : 0;
  const sign = +direction;
  for (let n = 0, k = (i * size) | 0; n < slopes.length; n++, k = (k + 1) | 0) {
    const rise = sign * (entries[(k + ahead) | 0] - entries[k]);
    const used = sign * step * (slopes[n] + nextSlopes[n]);
    let factor = 1;
    if (used > rise) factor = rise > 0 ? rise / used : 0;
    slopes[n] *= Math.min(factor, factors[n]);
    factors[n] = factor;
  }
}
