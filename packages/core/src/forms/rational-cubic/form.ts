import { accelerators } from '../../curve/accelerators.js';
import type { CurveForm } from '../../curve/form.js';
import type { Net } from '../../numeric/bernstein.js';
import { EPSILON } from '../../numeric/rounding.js';
import { enableBatchLoops } from './kernels.js';
import { isSteady, steadyValue } from './steady-value.js';

/** The tension of the plain cubic. */
export const CUBIC = 2;
/** The tension of a piece that is its chord, whatever the slopes at its ends. */
export const STRAIGHT: number = Infinity;

/** Rational cubic pieces with the weights 1, 1 + a, 1 + a, 1 on s³, ts², t²s, t³, where s = 1 − t. */
export interface RationalCubicPieces {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** For each knot, the slope with which the curve leaves it. */
  readonly slopes: Float64Array;
  /** For each knot, the slope with which the curve arrives; `slopes` itself if no corner needs it. */
  readonly arriving: Float64Array;
  /** For each interval. */
  readonly a: Float64Array;
}

/**
 * Evaluates rational cubics as their chord less a sag:
 *
 *     S = chord − ts · (Ps + Qt) / (1 + (a − 2)ts)
 *
 * with P = rise − h·d₀ and Q = h·d₁ − rise. The chord is taken from the nearer knot, so knots and
 * flat pieces are exact.
 */
export class RationalCubicForm implements CurveForm {
  readonly pieces: RationalCubicPieces;

  constructor({ x, y, slopes, arriving, a }: RationalCubicPieces) {
    // One layout for every scheme's pieces keeps the kernels monomorphic.
    this.pieces = { x, y, slopes, arriving, a };
  }

  value(i: number, t: number, steady: boolean): number {
    const { x, y, slopes, arriving, a } = this.pieces;
    const near = +(t > 0.5);
    const rise = y[i + 1] - y[i];
    if (a[i] === STRAIGHT) return y[i + near] + (t - near) * rise;
    const h = x[i + 1] - x[i];
    const s = 1 - t;
    const ts = t * s;
    const p = rise - h * slopes[i];
    const q = h * arriving[i + 1] - rise;
    const sag = (ts / (1 + (a[i] - CUBIC) * ts)) * (p * s + q * t);
    const value = y[i + near] + ((t - near) * rise - sag);
    if (!steady || isSteady(sag, y[i], y[i + 1], a[i] === CUBIC)) return value;
    const exact = steadyValue(this.pieces, i, t, p, q);
    return Number.isNaN(exact) ? value : exact;
  }

  derivative(i: number, t: number, order: number): number {
    const { x, y, slopes, arriving, a } = this.pieces;
    const h = x[i + 1] - x[i];
    const rise = y[i + 1] - y[i];
    if (a[i] === STRAIGHT) return order === 1 ? rise / h : 0;
    if (order === 1 && (t === 0 || t === 1)) return t ? arriving[i + 1] : slopes[i];
    const s = 1 - t;
    const ts = t * s;
    const p = rise - h * slopes[i];
    const q = h * arriving[i + 1] - rise;
    // The sag is w·n with w = ts/d. These forms of w′ and w″ do not cancel at high tension.
    const n = p * s + q * t;
    const d = s * s + t * t + a[i] * ts;
    const w = ts / d;
    const w1 = (s - t) / d / d;
    const size = Math.abs(p * s) + Math.abs(q * t);
    const spread = Math.abs(p) + Math.abs(q);
    // A result smaller than its own rounding error has no sign to speak of, and is 0.
    if (order === 1) {
      const slope = rise - w1 * n - w * (q - p);
      const noise = 8 * EPSILON * (Math.abs(rise) + Math.abs(w1) * size + w * spread);
      return Math.abs(slope) < noise ? 0 : slope / h;
    }
    const w2 = -2 * (1 / d / d + w1 * (((a[i] - CUBIC) * (s - t)) / d));
    const bend = -w2 * n - 2 * w1 * (q - p);
    const noise = 8 * EPSILON * (Math.abs(w2) * size + 2 * Math.abs(w1) * spread);
    return Math.abs(bend) < noise ? 0 : bend / h / h;
  }

  piece(i: number): Net {
    const { x, y, slopes, arriving, a } = this.pieces;
    if (a[i] === STRAIGHT) return { values: [y[i], y[i + 1]], weights: [1, 1] };
    const h = x[i + 1] - x[i];
    const r = 1 + a[i];
    return {
      values: [y[i], y[i] + (h * slopes[i]) / r, y[i + 1] - (h * arriving[i + 1]) / r, y[i + 1]],
      weights: [1, r / 3, r / 3, 1],
    };
  }

  get fill(): CurveForm['fill'] {
    const loop = accelerators.rationalCubic;
    return loop && ((batch, from, to) => loop(this.pieces, batch, from, to));
  }

  store(): object {
    const { slopes, arriving, a } = this.pieces;
    return { type: 'ball', slopes, arriving: arriving === slopes ? undefined : arriving, a };
  }
}

/** The cubic Hermite curve with these slopes; with `tension` STRAIGHT, the polyline. */
export function cubicForm(
  { x, y }: Pick<RationalCubicPieces, 'x' | 'y'>,
  slopes: Float64Array,
  tension: number = CUBIC,
): RationalCubicForm {
  enableBatchLoops();
  const a = new Float64Array(x.length - 1).fill(tension);
  return new RationalCubicForm({ x, y, slopes, arriving: slopes, a });
}

/** Rational cubics with the given slopes, and a tension on each interval. */
export function rationalCubicForm(pieces: RationalCubicPieces): CurveForm {
  return new RationalCubicForm(pieces);
}
