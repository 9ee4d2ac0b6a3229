// From a stage's entries to their slopes, and from those to the derivatives at the nodes.
import { differentiateColumns, type LineRule } from '@shapekeep/core/internal-surfaces';
import { readSlab, type Stage } from './stage.js';

/** Turns the slopes of each node's entries into its own slope and their derivatives across the axis. */
export function toDerivatives({ expanded, size }: Stage, slopes: Float64Array): void {
  for (const { gap, lowWeights, highWeights, widths } of expanded) {
    for (let low = 0; low < size; low += gap) {
      for (const end = low + gap; low < end; ) {
        for (let node = 0; node < widths.length; node++, low++) {
          const a = slopes[low];
          const b = slopes[low + gap];
          slopes[low] = a === b ? a : lowWeights[node] * a + highWeights[node] * b;
          slopes[low + gap] = (b - a) / widths[node];
        }
      }
    }
  }
}

/** Shifts the estimates at each node by the one amount that makes their mean the caller's slope. */
function matchSlopes(stage: Stage, given: Float64Array, estimates: Float64Array): void {
  const { axis, places, size } = stage;
  const [means, wanted] = [new Float64Array(size), new Float64Array(places.length)];
  for (let i = 0; i < axis.knots.length; i++) {
    const slab = estimates.subarray(i * size, (i + 1) * size);
    means.set(slab);
    toDerivatives(stage, means);
    readSlab(stage, given, i, wanted, 0);
    for (let n = 0; n < size; n++)
      slab[n] = wanted[n % places.length] + (slab[n] - means[n % places.length]);
  }
}

/** Estimates the slope of every entry along the stage's axis, in agreement with any that were given. */
export function estimateSlopes(
  stage: Stage,
  rule: LineRule,
  entries: Float64Array,
  estimates: Float64Array,
): void {
  differentiateColumns(stage.axis.knots, rule, entries, stage.size, estimates);
  if (stage.axis.slopes) matchSlopes(stage, stage.axis.slopes, estimates);
}
