import { bucketOf, bucketScale } from '../numeric/interval-index.js';
import { looksSorted } from './query-order.js';

const GROUPS = 256;
/** Up to about this many knots, a curve stays in the cache whatever the order of the queries. */
const CACHED_KNOTS = 100_000;

/**
 * Evaluates scattered queries one stretch of the axis at a time, so that the knots in use stay in
 * the cache. `evaluate` replaces each query in the array that it is given by its value.
 * Returns false, with `out` untouched, if that would not pay or a query is refused.
 */
export function evaluateInGroups(
  xs: Float64Array,
  out: Float64Array,
  knots: Float64Array,
  evaluate: (queries: Float64Array) => void,
): boolean {
  if (knots.length < CACHED_KNOTS || xs.length < knots.length >> 4 || looksSorted(xs, 0)) {
    return false;
  }
  const places = new Int32Array(xs.length);
  const grouped = new Float64Array(xs.length);
  const ends = new Int32Array(GROUPS);
  const [origin, unit, scale] = bucketScale(knots, GROUPS);
  // A query outside the axis wraps into some group, and any group gives the right answer.
  for (let j = 0; j < xs.length; j++) {
    places[j] = bucketOf(xs[j], origin, unit, scale) & (GROUPS - 1);
    ends[places[j]]++;
  }
  for (let j = 1; j < GROUPS; j++) ends[j] += ends[j - 1];
  for (let j = 0; j < xs.length; j++) {
    places[j] = --ends[places[j]];
    grouped[places[j]] = xs[j];
  }
  try {
    evaluate(grouped);
  } catch {
    // A refusal must name the first bad query in the caller's order.
    return false;
  }
  for (let j = 0; j < xs.length; j++) out[j] = grouped[places[j]];
  return true;
}
