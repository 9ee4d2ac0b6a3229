// What `compare` does alike on a grid of two axes and on a table of any number.
import { evenPlaces } from '../compare/surface-study.js';

/** The lines of each axis that stay in one fold. Leaving out an outer one would measure extrapolation. */
export function keptLines(knots: readonly Float64Array[], fold: number, folds: number): number[][] {
  return knots.map((along) =>
    [...along.keys()].filter((k) => k === 0 || k === along.length - 1 || (k - 1) % folds !== fold),
  );
}

/**
 * The misses at the nodes that are off the kept lines. The axes are listed from the one that runs
 * fastest in `values` and `datum`. The last line of one that `wraps` is its first, and counts once.
 */
export function hiddenMisses(
  axes: readonly { size: number; kept: readonly number[]; wraps: boolean }[],
  values: () => Float64Array,
  datum: (node: number) => number,
  hasGaps: boolean,
): number[] {
  if (axes.every(({ size, kept }) => kept.length === size)) return [];
  const shown = axes.map(({ kept }) => new Set(kept));
  const misses: number[] = [];
  values().forEach((value, node) => {
    let hidden = false;
    for (let k = 0, rest = node; k < axes.length; rest = Math.floor(rest / axes[k++].size)) {
      const line = rest % axes[k].size;
      if (axes[k].wraps && line === axes[k].size - 1) return;
      hidden ||= !shown[k].has(line);
    }
    const miss = value - datum(node);
    if (hidden && !(hasGaps && Number.isNaN(miss))) misses.push(miss);
  });
  return misses;
}

/** The knots, with `parts` even steps from each to the next. */
export function subdivide(knots: Float64Array, parts: number): Float64Array {
  if (knots.length < 2) return knots;
  return Float64Array.from({ length: parts * (knots.length - 1) + 1 }, (_, k) => {
    const [i, t] = [Math.floor(k / parts), (k % parts) / parts];
    return t ? knots[i] + t * (knots[i + 1] - knots[i]) : knots[i];
  });
}

/** A column of coordinates for each axis, of points that fill the domain in no order. */
export function spreadColumns(knots: readonly Float64Array[], length: number): Float64Array[] {
  const placeOf = evenPlaces(knots.length);
  return knots.map((along, axis) => {
    const span = along[along.length - 1] - along[0];
    return Float64Array.from({ length }, (_, k) => along[0] + span * placeOf(k)[axis]);
  });
}
