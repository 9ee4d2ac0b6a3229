import { productError, sumError } from '../../numeric/rounding.js';
import type { RationalCubicPieces } from './form.js';

/**
 * Whether plain arithmetic is exact enough for a monotone piece. A cubic's sag is off by about an ulp
 * of the larger end value while it is at most 0.4 of that value, as it always is unless the piece
 * crosses zero. A rational sag goes through twice as many roundings, and may be half as large.
 */
export function isSteady(sag: number, y0: number, y1: number, cubic: boolean): boolean {
  return (cubic ? 5 : 10) * Math.abs(sag) <= Math.abs(y0 + y1) + Math.abs(y1 - y0);
}

/** The chord less a sag whose rounding error is known, rounded only once. */
export function steadyChordValue(
  y: Float64Array,
  i: number,
  t: number,
  sag: number,
  sagError: number,
): number {
  const near = +(t > 0.5);
  const rise = y[i + 1] - y[i];
  const line = (t - near) * rise;
  const offset = line - sag;
  const error = productError(t - near, rise) + sumError(line, -sag) - sagError;
  return y[i + near] + offset + (sumError(y[i + near], offset) + error);
}

/** A rational cubic's value with each rounding error carried along. NaN beyond 1e300. */
export function steadyValue(
  { y, a }: RationalCubicPieces,
  i: number,
  t: number,
  p: number,
  q: number,
): number {
  const s = 1 - t;
  const sError = sumError(1, -t);
  const ts = t * s;
  const tsError = productError(t, s) + t * sError;

  const n = p * s + q * t;
  const nError = productError(p, s) + productError(q, t) + sumError(p * s, q * t) + p * sError;
  const excess = a[i] - 2;
  const d = 1 + excess * ts;
  const dError = productError(excess, ts) + excess * tsError + sumError(1, excess * ts);
  const w = ts / d;
  const wError = (ts - w * d - productError(w, d) + tsError - w * dError) / d;
  return steadyChordValue(y, i, t, w * n, productError(w, n) + wError * n + w * nError);
}
