import { accelerators } from '../../curve/accelerators.js';
import type { Batch, CurveForm } from '../../curve/form.js';
import type { Net } from '../../numeric/bernstein.js';
import { EPSILON } from '../../numeric/rounding.js';
import { wideChordValue, wideMix, wideQuotient, wideSum } from '../../numeric/wide-number.js';
import { fillQuartic, QUARTIC_CAUTION } from './kernel.js';

/** The spline of Zhu, Han and Liu (2014): a slope and a tension of 0 or more at each knot. */
export interface QuarticCurvePieces {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly slopes: Float64Array;
  readonly tension: Float64Array;
}

/**
 * The first two basis functions times their common denominator (es + t)(s + gt), as coefficients of
 * s⁵, ts⁴, … t⁵, where e = 1/(1 + α) and g = 1/(1 + β). None is negative. The other two are these
 * mirrored, with e and g swapped.
 */
function basisNumerators(e: number, g: number): [outer: number[], inner: number[]] {
  return [
    [e, e * (2 + g), e * (1 + 2 * g), e * g, 0, 0],
    [0, 1 + e, 3 - e + g * (1 + e), g * (3 - e), 0, 0],
  ];
}

const BINOMIALS = [1, 5, 10, 10, 5, 1];

/**
 * Evaluates quartic rational Said-Ball-like pieces. With the tensions α and β of its knots, a piece
 * has the control values y₀, y₀ + c₀, y₁ − c₁, y₁, where c₀ = h·d₀/(2 + α) and c₁ = h·d₁/(2 + β).
 * As its chord less a sag, so that knots and flat pieces are exact, it is
 *
 *     H = chord − ts · [s·(rise − 2c₀ − αc₀/(1 + αt)) + t·(2c₁ − rise + βc₁/(1 + βs))]
 */
export class QuarticCurveForm implements CurveForm {
  readonly pieces: QuarticCurvePieces;

  constructor({ x, y, slopes, tension }: QuarticCurvePieces) {
    this.pieces = { x, y, slopes, tension };
  }

  value(i: number, t: number, steady: boolean): number {
    const { x, y, slopes, tension } = this.pieces;
    const alpha = tension[i];
    const beta = tension[i + 1];
    const h = x[i + 1] - x[i];
    const rise = y[i + 1] - y[i];
    const m0 = h * slopes[i];
    const m1 = h * slopes[i + 1];
    const twice0 = m0 / (1 + 0.5 * alpha);
    const twice1 = m1 / (1 + 0.5 * beta);
    const p = rise - twice0;
    const q = twice1 - rise;
    const k0 = m0 - twice0;
    const k1 = m1 - twice1;
    const s = 1 - t;
    const near = +(t > 0.5);
    const pull0 = (p - k0 / (1 + alpha * t)) * s;
    const pull1 = (q + k1 / (1 + beta * s)) * t;
    const sag = t * s * (pull0 + pull1);
    const size = t * s * (Math.abs(pull0) + Math.abs(pull1));
    const value = y[i + near] + ((t - near) * rise - sag);
    const room = Math.abs(y[i] + y[i + 1]) + Math.abs(rise);
    const plain = QUARTIC_CAUTION * size <= room && 2 * QUARTIC_CAUTION * Math.abs(sag) <= room;
    if (!steady || plain) return value;
    const left = wideQuotient([-k0, 0], wideMix([1, 0], [1 + alpha, 0], t));
    const right = wideQuotient([k1, 0], wideMix([1 + beta, 0], [1, 0], t));
    const bulge = wideMix(wideSum([p, 0], left), wideSum([q, 0], right), t);
    return wideChordValue(y, i, t, bulge, value);
  }

  derivative(i: number, t: number, order: number): number {
    const { x, y, slopes, tension } = this.pieces;
    if (order === 1 && (t === 0 || t === 1)) return slopes[i + t];
    const alpha = tension[i];
    const beta = tension[i + 1];
    const h = x[i + 1] - x[i];
    const s = 1 - t;
    const chord = (y[i + 1] - y[i]) / h;
    const c0 = slopes[i] / (2 + alpha);
    const c1 = slopes[i + 1] / (2 + beta);
    // The step between the inner control values has no sign if it is below its rounding error.
    const step = chord - c0 - c1;
    const middle = Math.abs(step) < 8 * EPSILON * Math.abs(chord) ? 0 : step;
    const left = 1 + alpha * t;
    const right = 1 + beta * s;
    const r0 = (1 + alpha) / left;
    const r1 = (1 + beta) / right;
    if (order === 1) {
      return (c0 * s * (1 + r0)) / left + (c1 * t * (1 + r1)) / right + 6 * t * s * middle;
    }
    return (2 * (c1 * r1 * (r1 / right) - c0 * r0 * (r0 / left)) + 6 * (s - t) * middle) / h;
  }

  /** The cubic without tension; with it, of degree 5 over a quadratic raised to degree 5. */
  piece(i: number): Net {
    const { x, y, slopes, tension } = this.pieces;
    const h = x[i + 1] - x[i];
    const [y0, y1, m0, m1] = [y[i], y[i + 1], h * slopes[i], h * slopes[i + 1]];
    const [alpha, beta] = [tension[i], tension[i + 1]];
    if (alpha === 0 && beta === 0) {
      return { values: [y0, y0 + m0 / 3, y1 - m1 / 3, y1], weights: [1, 1, 1, 1] };
    }
    const [c0, c1] = [m0 / (2 + alpha), m1 / (2 + beta)];
    const [b0, b1] = basisNumerators(1 / (1 + alpha), 1 / (1 + beta));
    const [b3, b2] = basisNumerators(1 / (1 + beta), 1 / (1 + alpha));
    const totals = BINOMIALS.map((_, k) => b0[k] + b1[k] + (b2[5 - k] + b3[5 - k]));
    const values = totals.map((total, k) => {
      const offset = (b1[k] / total) * c0 - (b2[5 - k] / total) * c1;
      return k < 3
        ? y0 + (offset + ((b2[5 - k] + b3[5 - k]) / total) * (y1 - y0))
        : y1 + (offset - ((b0[k] + b1[k]) / total) * (y1 - y0));
    });
    return { values, weights: totals.map((total, k) => total / BINOMIALS[k]) };
  }

  fill(batch: Batch, from: number, to: number): number {
    return (accelerators.quartic ?? fillQuartic)(this.pieces, batch, from, to);
  }

  store(): object {
    return { type: 'quartic', slopes: this.pieces.slopes, tension: this.pieces.tension };
  }
}

/** Rational quartics with the given slopes, and a tension at each knot. */
export function quarticCurveForm(pieces: QuarticCurvePieces): CurveForm {
  return new QuarticCurveForm(pieces);
}
