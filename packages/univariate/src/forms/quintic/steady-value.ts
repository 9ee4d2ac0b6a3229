// A piece's value with each rounding error carried along, for where a monotone one would step back.
import { productError, steadyChordValue, sumError } from '@shapekeep/core/authoring';

/** What rounding took from a·a·(outer·a + inner·b), where a and b are themselves off by these errors. */
function halfError(
  outer: number,
  inner: number,
  a: number,
  aError: number,
  b: number,
  bError: number,
): number {
  const line = outer * a + inner * b;
  const lineError =
    productError(outer, a) +
    productError(inner, b) +
    sumError(outer * a, inner * b) +
    (outer * aError + inner * bError);
  const squareError = productError(a, a) + 2 * a * aError;
  return productError(a * a, line) + squareError * line + a * a * lineError;
}

/** `QuinticForm.value` for the tension e and the sag's four terms, rounded once. NaN beyond 1e300. */
export function steadyValue(
  y: Float64Array,
  i: number,
  t: number,
  e: number,
  p: number,
  p2: number,
  q2: number,
  q: number,
): number {
  const s = 1 - t;
  const sError = sumError(1, -t);
  const u = t * s;
  const uError = productError(t, s) + t * sError;

  const left = s * s * (p * s + p2 * t);
  const right = t * t * (q * t + q2 * s);
  const n = left + right;
  const nError =
    halfError(p, p2, s, sError, t, 0) + halfError(q, q2, t, 0, s, sError) + sumError(left, right);

  const g = 0.5 * e * (e + 3);
  const pull = e + g * u;
  const pullError = productError(g, u) + g * uError + sumError(e, g * u);
  const d = 1 + u * pull;
  const dError = productError(u, pull) + u * pullError + uError * pull + sumError(1, u * pull);
  const w = u / d;
  const wError = (u - w * d - productError(w, d) + uError - w * dError) / d;
  return steadyChordValue(y, i, t, w * n, productError(w, n) + wError * n + w * nError);
}
