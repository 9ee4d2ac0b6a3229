import { accelerators } from '../../curve/accelerators.js';
import type { Batch, CurveForm } from '../../curve/form.js';
import type { Net } from '../../numeric/bernstein.js';
import { EPSILON } from '../../numeric/rounding.js';
import { wideChordValue, wideMix, wideProduct, wideQuotient } from '../../numeric/wide-number.js';
import { RationalCubicForm, type RationalCubicPieces, STRAIGHT } from '../rational-cubic/form.js';
import { enableBatchLoops } from '../rational-cubic/kernels.js';
import { fillWeighted, WEIGHTED_CAUTION } from './kernel.js';

/**
 * Rational cubic pieces with the positive weights α, α + a, β + b, β on s³, ts², t²s, t³, where
 * s = 1 − t. Each array of weights has one number for each interval, but `alpha` and `beta` may
 * instead have one for all. If `a` is STRAIGHT, so is `b`.
 */
export interface WeightedCubicPieces extends RationalCubicPieces {
  readonly alpha: Float64Array;
  readonly beta: Float64Array;
  readonly b: Float64Array;
}

/** An end weight on interval i. */
export function weightAt(weights: Float64Array, i: number): number {
  return weights[weights.length > 1 ? i : 0];
}

/**
 * Evaluates rational cubics of any weights as their chord less a sag:
 *
 *     S = chord − ts · (αPs + βQt + (a − b)·rise·ts) / (s²(α + at) + t²(β + bs))
 *
 * with P = rise − h·d₀ and Q = h·d₁ − rise. The chord is taken from the nearer knot, so knots and
 * flat pieces are exact.
 */
export class WeightedCubicForm implements CurveForm {
  readonly pieces: WeightedCubicPieces;

  constructor({ x, y, slopes, arriving, a, b, alpha, beta }: WeightedCubicPieces) {
    this.pieces = { x, y, slopes, arriving, a, b, alpha, beta };
  }

  value(i: number, t: number, steady: boolean): number {
    const { x, y, slopes, arriving } = this.pieces;
    const a = this.pieces.a[i];
    const near = +(t > 0.5);
    const rise = y[i + 1] - y[i];
    if (a === STRAIGHT) return y[i + near] + (t - near) * rise;
    const b = this.pieces.b[i];
    const alpha = weightAt(this.pieces.alpha, i);
    const beta = weightAt(this.pieces.beta, i);
    const h = x[i + 1] - x[i];
    const s = 1 - t;
    const ts = t * s;
    const p = alpha * (rise - h * slopes[i]);
    const q = beta * (h * arriving[i + 1] - rise);
    const w = ts / (s * s * (alpha + a * t) + t * t * (beta + b * s));
    const sag = w * (p * s + q * t) + w * ((a - b) * ts) * rise;
    const value = y[i + near] + ((t - near) * rise - sag);
    const room = Math.abs(y[i] + y[i + 1]) + Math.abs(rise);
    // Only pieces with a = b are ever promised to be monotone.
    if (!steady || a !== b || WEIGHTED_CAUTION * Math.abs(sag) <= room) return value;
    const denominator = wideMix(wideMix([alpha, 0], [a, 0], t), wideProduct([beta, 0], [t, 0]), t);
    const bulge = wideQuotient(wideMix([p, 0], [q, 0], t), denominator);
    return wideChordValue(y, i, t, bulge, value);
  }

  derivative(i: number, t: number, order: number): number {
    const { x, y, slopes, arriving } = this.pieces;
    const a = this.pieces.a[i];
    const h = x[i + 1] - x[i];
    const rise = y[i + 1] - y[i];
    if (a === STRAIGHT) return order === 1 ? rise / h : 0;
    if (order === 1 && (t === 0 || t === 1)) return t ? arriving[i + 1] : slopes[i];
    const b = this.pieces.b[i];
    const alpha = weightAt(this.pieces.alpha, i);
    const beta = weightAt(this.pieces.beta, i);
    const s = 1 - t;
    const ts = t * s;
    // In this unit no product of a weight and a value can overflow.
    const unit = Math.abs(rise) + h * (Math.abs(slopes[i]) + Math.abs(arriving[i + 1]));
    if (unit === 0) return 0;
    const p = alpha * ((rise - h * slopes[i]) / unit);
    const q = beta * ((h * arriving[i + 1] - rise) / unit);
    const skew = (a - b) * (rise / unit);
    // The sag is w·n with w = ts/d. These forms of w′ and w″ do not cancel at high tension.
    const n = p * s + q * t + skew * ts;
    const n1 = q - p + skew * (s - t);
    const d = s * s * (alpha + a * t) + t * t * (beta + b * s);
    const w = ts / d;
    const w1 = (alpha * s * s - beta * t * t + (a - b) * ts * ts) / d / d;
    const w1Size = (alpha * s * s + beta * t * t) / d / d;
    const size = Math.abs(p * s) + Math.abs(q * t);
    const spread = Math.abs(p) + Math.abs(q);
    // A result smaller than its own rounding error has no sign to speak of, and is 0.
    if (order === 1) {
      const slope = rise / unit - w1 * n - w * n1;
      const noise = 8 * EPSILON * (Math.abs(rise / unit) + w1Size * size + w * spread);
      return Math.abs(slope) < noise ? 0 : (slope * unit) / h;
    }
    const d1 = 2 * (beta * t - alpha * s) + (s - t) * (a * s + b * t) + ts * (b - a);
    const w2 = 2 * (((a - b) * ts * (s - t) - alpha * s - beta * t) / d / d - w1 * (d1 / d));
    const bend = 2 * w * skew - w2 * n - 2 * w1 * n1;
    const w2Size = 2 * ((alpha * s + beta * t) / d / d + w1Size * Math.abs(d1 / d));
    const noise = 8 * EPSILON * (w2Size * size + 2 * w1Size * spread);
    return Math.abs(bend) < noise ? 0 : (bend * unit) / h / h;
  }

  piece(i: number): Net {
    const { x, y, slopes, arriving, a, b } = this.pieces;
    if (a[i] === STRAIGHT) return { values: [y[i], y[i + 1]], weights: [1, 1] };
    const h = x[i + 1] - x[i];
    const alpha = weightAt(this.pieces.alpha, i);
    const beta = weightAt(this.pieces.beta, i);
    const w1 = alpha + a[i];
    const w2 = beta + b[i];
    return {
      values: [
        y[i],
        y[i] + (h * slopes[i]) / (w1 / alpha),
        y[i + 1] - (h * arriving[i + 1]) / (w2 / beta),
        y[i + 1],
      ],
      weights: [alpha, w1 / 3, w2 / 3, beta],
    };
  }

  fill(batch: Batch, from: number, to: number): number {
    return (accelerators.weightedCubic ?? fillWeighted)(this.pieces, batch, from, to);
  }

  store(): object {
    const { slopes, arriving, a, b } = this.pieces;
    const alpha = a.map((_, i) => weightAt(this.pieces.alpha, i));
    const beta = a.map((_, i) => weightAt(this.pieces.beta, i));
    const corners = arriving === slopes ? undefined : arriving;
    return { type: 'weighted-ball', slopes, arriving: corners, alpha, a, b, beta };
  }
}

function agree(first: Float64Array, second: Float64Array): boolean {
  const count = first === second ? 0 : Math.max(first.length, second.length);
  for (let i = 0; i < count; i++) if (weightAt(first, i) !== weightAt(second, i)) return false;
  return true;
}

/**
 * The form for these pieces, which takes their arrays over. Only the ratios of a piece's weights
 * matter, so it is the faster {@link RationalCubicForm} whenever α = β and a = b throughout.
 */
export function weightedCubicForm(pieces: WeightedCubicPieces): CurveForm {
  const { a, b, alpha, beta } = pieces;
  if (!agree(alpha, beta) || !agree(a, b)) return new WeightedCubicForm(pieces);
  if (alpha.length > 1 || alpha[0] !== 1) {
    for (let i = 0; i < a.length; i++) a[i] /= weightAt(alpha, i);
  }
  enableBatchLoops();
  return new RationalCubicForm(pieces);
}
