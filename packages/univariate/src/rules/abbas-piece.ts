/** A piece of Abbas et al. (2012), with the weights u, w, w, v. */
export interface AbbasPiece {
  readonly u: number;
  readonly v: number;
  readonly rise: number;
  /** The end slopes times the width. */
  readonly m0: number;
  readonly m1: number;
  /** How much of `rise` may be due to rounding. */
  readonly noise: number;
}

/**
 * The bound on w of the paper's (4.1), which does not keep a piece convex. A term whose denominator
 * is 0 within rounding, as on collinear points, is left out.
 */
export function printedBound({ u, v, rise, m0, m1, noise }: AbbasPiece): number {
  const term = (top: number, bottom: number, weight: number): number =>
    Math.abs(bottom) > weight * noise ? top / bottom : 0;
  return Math.max(
    0,
    v * term(m1, m1 - rise, 1),
    v * term(m1, rise - m0, 1),
    2 * u * v * term(m1 - rise, m1 * v - rise * u, Math.max(u, v)),
    2 * u * v * term(rise - m0, rise * v - m0 * u, Math.max(u, v)),
    u * v * term(m1 - m0, rise * (u + v), u + v),
  );
}

/** Whether the piece is its chord, whatever w is. */
export function isChord({ u, v, rise, m0, m1, noise }: AbbasPiece): boolean {
  return (u === v || rise === 0) && Math.max(Math.abs(rise - m0), Math.abs(m1 - rise)) <= noise;
}

/**
 * Whether the piece is sure to be convex (`bend` 1) or concave (−1). Its graph is a plane rational
 * quartic, which bends as its control polygon does if that turns one way at all three inner points.
 * For u = v the condition is also necessary.
 */
export function bendsOneWay({ u, v, rise, m0, m1 }: AbbasPiece, w: number, bend: number): boolean {
  const p = bend * (rise - m0);
  const q = bend * (m1 - rise);
  const [left, right] = [u / w, v / w];
  const depth = left * p + right * q + bend * (right - left) * rise;
  return (
    Math.max(left, right) < 1 &&
    depth <= Math.min(p, q) &&
    depth * (1 - left * right) >= left * p * (1 - right) + right * q * (1 - left)
  );
}
