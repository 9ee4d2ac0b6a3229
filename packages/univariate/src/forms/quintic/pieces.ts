/**
 * Rational quintics. With r = 5 + tension, the weights of s⁵, ts⁴, … t⁵ are 1, r, r(r − 1)/2 and the
 * same again in reverse, where s = 1 − t. A tension of 0 gives the quintic Hermite polynomial.
 */
export interface QuinticPieces {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** For each knot, the slope with which the curve leaves it. */
  readonly slopes: Float64Array;
  /** For each knot, the slope with which the curve arrives; `slopes` itself if no corner needs it. */
  readonly arriving: Float64Array;
  /**
   * For each interval, the second derivatives at its start and its end, times its width squared. In
   * that unit they fit in a double on any axis.
   */
  readonly seconds: Float64Array;
  /** For each interval; STRAIGHT for a piece that is its chord. */
  readonly tension: Float64Array;
}

/** The most tension that a curved piece has. The squares of its weights still fit in a double. */
export const MOST_TENSION = 1e60;

/**
 * Plain arithmetic serves a monotone piece while this many times the terms of its sag are within twice
 * its larger end value. Seeded searches then find steps back of 3 ulp at most; with 6 they find 4.
 */
export const CAUTION = 8;

/** Whether piece i can be evaluated with this tension, and nothing overflow. */
export function isSoundPiece(pieces: QuinticPieces, i: number, tension: number): boolean {
  const { x, y, slopes, arriving, seconds } = pieces;
  const h = x[i + 1] - x[i];
  const rise = y[i + 1] - y[i];
  const gaps = Math.abs(rise - h * slopes[i]) + Math.abs(h * arriving[i + 1] - rise);
  const size = (5 + tension) * gaps + Math.abs(seconds[2 * i]) + Math.abs(seconds[2 * i + 1]);
  return tension <= MOST_TENSION && 4 * size < Infinity;
}
