import { steadyChordValue } from '../forms/rational-cubic/steady-value.js';
import { productError, sumError } from './rounding.js';

/** A double and what rounding took from it: about 32 digits. NaN after a factor above 1e300. */
export type Wide = readonly [value: number, error: number];

/** a + b. */
export function wideSum(a: Wide, b: Wide): Wide {
  return [a[0] + b[0], sumError(a[0], b[0]) + (a[1] + b[1])];
}

/** a·b. */
export function wideProduct(a: Wide, b: Wide): Wide {
  return [a[0] * b[0], productError(a[0], b[0]) + (a[0] * b[1] + a[1] * b[0])];
}

/** a/b. */
export function wideQuotient(a: Wide, b: Wide): Wide {
  const q = a[0] / b[0];
  return [q, (a[0] - q * b[0] - productError(q, b[0]) + a[1] - q * b[1]) / b[0]];
}

/** p·(1 − t) + q·t. */
export function wideMix(p: Wide, q: Wide, t: number): Wide {
  return wideSum(wideProduct(p, [1 - t, sumError(1, -t)]), wideProduct(q, [t, 0]));
}

/** The chord of interval i less t·(1 − t)·bulge, rounded only once; `fallback` if that overflows. */
export function wideChordValue(
  y: Float64Array,
  i: number,
  t: number,
  bulge: Wide,
  fallback: number,
): number {
  const sag = wideProduct(wideProduct([t, 0], [1 - t, sumError(1, -t)]), bulge);
  const value = steadyChordValue(y, i, t, sag[0], sag[1]);
  return Number.isNaN(value) ? fallback : value;
}
