import { bisect } from './arrays.js';

const single = /* @__PURE__ */ new Float32Array(1);
const singleBits = /* @__PURE__ */ new Int32Array(single.buffer);

/**
 * The bucket of x, which never falls as x rises. With a `unit`, buckets widen in proportion to their
 * distance from the origin: the bits of a float, read as an integer, are nearly its logarithm.
 */
export function bucketOf(x: number, origin: number, unit: number, scale: number): number {
  let place = x - origin;
  if (unit > 0) {
    single[0] = 1 + place / unit;
    place = singleBits[0] - 0x3f800000;
  }
  return (place * scale) | 0;
}

/** The arguments of `bucketOf`. Buckets are equal, unless the knots thin out as a logarithm's do. */
export function bucketScale(
  knots: Float64Array,
  buckets: number,
): [origin: number, unit: number, scale: number] {
  const origin = knots[0];
  const end = knots[knots.length - 1];
  const crowded = 8 * (knots[knots.length >> 1] - origin) < end - origin;
  const unit = crowded ? knots[1] - origin : 0;
  const span = unit ? bucketOf(end, origin, unit, 1) : end - origin;
  return [origin, unit, Math.min(buckets / span, 1e308)];
}

/** Writes for each bucket the interval in which it starts. */
function fillBuckets(knots: Float64Array, unit: number, scale: number, first: Int32Array): void {
  const origin = knots[0];
  let bucket = 1;
  for (let i = 1; i < knots.length; i++) {
    const end = bucketOf(knots[i], origin, unit, scale) + 1;
    while (bucket < end) first[bucket++] = i - 1;
  }
  first[bucket] = knots.length - 2;
}

/**
 * Finds the interval of an ascending axis that holds a query. The axis is cut into buckets,
 * so the search takes constant time; a bucket with many knots in it is bisected.
 */
export class IntervalIndex {
  declare readonly knots: Float64Array;
  declare readonly unit: number;
  declare readonly scale: number;
  /** For each bucket, the interval in which it starts. */
  declare readonly first: Int32Array;

  constructor(knots: Float64Array) {
    const last = knots.length - 1;
    // Spare buckets thin out uneven knots, and are worth it while they fit in the cache.
    const buckets = (last < 16384 ? 4 : 2) * last;
    this.knots = knots;
    [, this.unit, this.scale] = bucketScale(knots, buckets);
    this.first = new Int32Array(buckets + 3);
    fillBuckets(knots, this.unit, this.scale, this.first);
  }

  /** The interval that holds x. The last knot and all beyond it count as in the last interval. */
  locate(x: number): number {
    const knots = this.knots;
    const first = this.first;
    if (!(x > knots[0])) return 0;
    if (x >= knots[knots.length - 1]) return knots.length - 2;
    const bucket = bucketOf(x, knots[0], this.unit, this.scale);
    let i = first[bucket];
    i += +(knots[i + 1] <= x);
    return knots[i + 1] <= x ? bisect(knots, x, i, first[bucket + 1]) : i;
  }
}

/**
 * `locate` for `xs[from]` up to `xs[to]`, written to the start of `intervals`. The main pass makes
 * no call, and leaves to the last the queries that are outside or need more steps.
 */
export function locateBlock(
  index: IntervalIndex,
  xs: Float64Array,
  from: number,
  to: number,
  intervals: Int32Array,
): void {
  const knots = index.knots;
  const first = index.first;
  const unit = +index.unit;
  const scale = +index.scale;
  const start = from | 0;
  const count = (to - from) | 0;
  const origin = knots[0];
  const end = knots[knots.length - 1];
  let strays = 0;
  for (let k = 0; k < count; k++) {
    const x = xs[(start + k) | 0];
    let i = -1;
    if (x >= origin && x < end) {
      i = first[bucketOf(x, origin, unit, scale)];
      i = (i + +(knots[(i + 1) | 0] <= x)) | 0;
      i |= 0 - +(knots[(i + 1) | 0] <= x);
    }
    intervals[k] = i;
    strays |= i;
  }
  for (let k = 0; strays < 0 && k < count; k++) {
    if (intervals[k] < 0) intervals[k] = index.locate(xs[start + k]);
  }
}
