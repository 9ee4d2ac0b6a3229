// An axis that wraps is limited as a longer one that does not: its lines are repeated past the seam on
// both sides, and the extra ones are cut off afterwards. No limit ties two nodes along such an axis,
// since it has no direction, so the derivatives of one seam line serve for the other too.
import type { OpenAxis } from './lookup.js';

/** The lines added on each side. The default estimator looks two lines each way. */
const PADDING = 3;

/** An axis as the limiter sees it. */
export interface PaddedAxis {
  readonly knots: Float64Array;
  /** For each of its lines, the table's line that has its values. */
  readonly sources: readonly number[];
  /** For each of the table's lines, its line that has the derivatives. */
  readonly kept: readonly number[];
}

/** How many lines `padAxis` gives an axis. */
export function paddedLength({ knots, period }: OpenAxis): number {
  return knots.length + (period === undefined ? 0 : 2 * PADDING);
}

/** An axis in a `unit` of length, and continued past its seam if it has one. */
export function padAxis({ knots, period }: OpenAxis, unit: number): PaddedAxis {
  const places = Array.from(knots, (x) => x / unit);
  const sources = places.map((_, i) => i);
  if (period === undefined) return { knots: Float64Array.from(places), sources, kept: sources };
  const cells = knots.length - 1;
  const width = (i: number): number => (knots[i + 1] - knots[i]) / unit;
  const kept = sources.map((i) => i + PADDING);
  for (let n = 0; n < PADDING; n++) {
    const [before, after] = [cells - 1 - (n % cells), n % cells];
    places.push(places[places.length - 1] + width(after));
    places.unshift(places[0] - width(before));
    sources.push(after + 1);
    sources.unshift(before);
  }
  // The added widths are rounded least at the end that is nearer to 0.
  kept[0] = kept[cells] = Math.abs(knots[0]) <= Math.abs(knots[cells]) ? kept[0] : kept[cells];
  return { knots: Float64Array.from(places), sources, kept };
}
