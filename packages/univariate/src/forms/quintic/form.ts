import { type Batch, type CurveForm, STRAIGHT } from '@shapekeep/core/authoring';
import { fillQuintics } from './kernels.js';
import { CAUTION, type QuinticPieces } from './pieces.js';
import { steadyValue } from './steady-value.js';

const NOISE = 16 * Number.EPSILON;

/**
 * Evaluates rational quintics as their chord less a sag. With u = ts and the tension e,
 *
 *     S = chord − u · (Ps³ + P₂ts² + Q₂t²s + Qt³) / (1 + eu + e(e + 3)u²/2)
 *
 * where P = rise − h·d₀, P₂ = (4 + e)P − h²m₀/2, Q = h·d₁ − rise and Q₂ = (4 + e)Q − h²m₁/2. The chord is
 * taken from the nearer knot, so knots and flat pieces are exact.
 */
export class QuinticForm implements CurveForm {
  /** The slopes at the knots are stored, so a restored curve has the very same corners. */
  readonly slopeNoise: number = 0;
  private readonly pieces: QuinticPieces;

  constructor({ x, y, slopes, arriving, seconds, tension }: QuinticPieces) {
    // One layout keeps the kernels monomorphic.
    this.pieces = { x, y, slopes, arriving, seconds, tension };
  }

  value(i: number, t: number, steady: boolean): number {
    const { x, y, slopes, arriving, seconds, tension } = this.pieces;
    const near = +(t > 0.5);
    const rise = y[i + 1] - y[i];
    const e = tension[i];
    if (e === STRAIGHT) return y[i + near] + (t - near) * rise;
    const h = x[i + 1] - x[i];
    const s = 1 - t;
    const u = t * s;
    const p = rise - h * slopes[i];
    const q = h * arriving[i + 1] - rise;
    const p2 = (4 + e) * p - 0.5 * seconds[2 * i];
    const q2 = (4 + e) * q - 0.5 * seconds[2 * i + 1];
    const w = u / (1 + u * (e + 0.5 * e * (e + 3) * u));
    const left = s * s * (p * s + p2 * t);
    const right = t * t * (q * t + q2 * s);
    const value = y[i + near] + ((t - near) * rise - w * (left + right));
    const room = Math.abs(y[i] + y[i + 1]) + Math.abs(rise);
    if (!steady || CAUTION * w * (Math.abs(left) + Math.abs(right)) <= room) return value;
    const exact = steadyValue(y, i, t, e, p, p2, q2, q);
    return Number.isNaN(exact) ? value : exact;
  }

  derivative(i: number, t: number, order: number): number {
    const { x, y, slopes, arriving, seconds, tension } = this.pieces;
    const h = x[i + 1] - x[i];
    const rise = y[i + 1] - y[i];
    const e = tension[i];
    if (e === STRAIGHT) return order === 1 ? rise / h : 0;
    if (t === 0 || t === 1) {
      if (order === 2) return seconds[2 * i + t] / h / h;
      return t ? arriving[i + 1] : slopes[i];
    }
    const s = 1 - t;
    const u = t * s;
    // The sag is w·n, with w = u/d and n the cubic. w1 and w2 are w′ and w″.
    const g = 0.5 * e * (e + 3);
    const d = 1 + u * (e + g * u);
    const w = u / d;
    const byU = (1 - g * u * u) / d / d;
    const w1 = byU * (s - t);
    const w2 = -2 * (((g * w + byU * (e + 2 * g * u)) / d) * (s - t) ** 2 + byU);
    // What one term of n, with the value f and the derivatives f1 and f2, adds to the result.
    let sum = 0;
    let noise = 0;
    const add = (term: number, size: number, f: number, f1: number, f2: number): void => {
      const a = order === 1 ? w1 * f : w2 * f;
      const b = order === 1 ? w * f1 : 2 * w1 * f1;
      const c = order === 1 ? 0 : w * f2;
      sum += term * (a + b + c);
      noise += NOISE * size * (Math.abs(a) + Math.abs(b) + Math.abs(c));
    };
    const p = rise - h * slopes[i];
    const q = h * arriving[i + 1] - rise;
    const [pullP, pullQ] = [(4 + e) * p, (4 + e) * q];
    const [half0, half1] = [0.5 * seconds[2 * i], 0.5 * seconds[2 * i + 1]];
    add(p, Math.abs(p), s * s * s, -3 * s * s, 6 * s);
    add(pullP - half0, Math.abs(pullP) + Math.abs(half0), u * s, s * (s - 2 * t), 2 * t - 4 * s);
    add(pullQ - half1, Math.abs(pullQ) + Math.abs(half1), u * t, t * (2 * s - t), 2 * s - 4 * t);
    add(q, Math.abs(q), t * t * t, 3 * t * t, 6 * t);
    // A result smaller than its own rounding error has no sign to speak of, and is 0.
    if (order === 2) return Math.abs(sum) < noise ? 0 : (0 - sum) / h / h;
    return Math.abs(rise - sum) < noise + NOISE * Math.abs(rise) ? 0 : (rise - sum) / h;
  }

  piece(i: number): { values: number[]; weights: number[] } {
    const { x, y, slopes, arriving, seconds, tension } = this.pieces;
    const [y0, y1] = [y[i], y[i + 1]];
    if (tension[i] === STRAIGHT) return { values: [y0, y1], weights: [1, 1] };
    const h = x[i + 1] - x[i];
    const r = 5 + tension[i];
    const pairs = r * (r - 1);
    const [step0, step1] = [(h * slopes[i]) / r, (h * arriving[i + 1]) / r];
    const inner0 = y0 + (2 * step0 + seconds[2 * i] / pairs);
    const inner1 = y1 - (2 * step1 - seconds[2 * i + 1] / pairs);
    return {
      values: [y0, y0 + step0, inner0, inner1, y1 - step1, y1],
      weights: [1, r / 5, pairs / 20, pairs / 20, r / 5, 1],
    };
  }

  fill(batch: Batch, from: number, to: number): number {
    return fillQuintics(this.pieces, batch, from, to);
  }

  store(): object {
    const { slopes, arriving, seconds, tension } = this.pieces;
    const corners = arriving === slopes ? undefined : arriving;
    return { type: 'quintic', slopes, arriving: corners, seconds, tension };
  }
}
