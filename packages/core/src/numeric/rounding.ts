/** The gap between 1 and the next double. */
export const EPSILON: number = Number.EPSILON;

/** How far outside [low, high] a query may lie and still count as on the edge. */
export function edgeSlack(low: number, high: number): number {
  return 4 * EPSILON * Math.max(Math.abs(low), Math.abs(high));
}

/**
 * Brings a value back into [low, high] if only rounding put it outside; `scale` is the size of the
 * numbers that it was computed from. A real violation stays as it is, for all to see.
 */
export function settle(value: number, low: number, high: number, scale: number): number {
  const held = Math.min(Math.max(value, low), high);
  return Math.abs(held - value) <= 256 * EPSILON * (scale + Math.abs(held)) + 1e-320 ? held : value;
}

/** The gap between a double of this size and the next (Rump and others, 2009). */
function spacing(size: number): number {
  return Math.min(size + size * ((EPSILON / 2) * (1 + EPSILON)) - size, size * EPSILON);
}

/**
 * How much of the width from x0 to x1 may be due to the rounding of its ends, on an axis that is
 * `span` long. An offset from 0 costs each end one rounding. It costs nothing for whole numbers
 * (timestamps, above all), which are exact.
 */
export function widthError(x0: number, x1: number, span: number): number {
  const reach = Math.max(Math.abs(x0), Math.abs(x1));
  if (reach <= span) return 2 * EPSILON * reach;
  const exact = Number.isSafeInteger(x0) && Number.isSafeInteger(x1);
  return Math.min(2 * EPSILON * reach, 2 * EPSILON * span + (exact ? 0 : spacing(reach)));
}

/**
 * How far from a sloped bound rounding may leave a datum that was put on it. `size` is the sum of
 * the sizes of the bound's terms there, and `level` is their sum.
 */
export function boundError(size: number, level: number): number {
  return EPSILON * size + 3 * EPSILON * Math.abs(level);
}

/** What rounding took from `a + b` (Knuth). */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const part = sum - a;
  return a - (sum - part) + (b - part);
}

function upperHalf(a: number): number {
  const spread = 134217729 * a;
  return spread - (spread - a);
}

/** What rounding took from `a * b` (Dekker). NaN for factors above 1e300. */
export function productError(a: number, b: number): number {
  const a1 = upperHalf(a);
  const b1 = upperHalf(b);
  return a1 * b1 - a * b + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
}
