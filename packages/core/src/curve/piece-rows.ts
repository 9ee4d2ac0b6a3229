import type { QuarticCurvePieces } from '../forms/quartic-curve/form.js';
import { QUARTIC_CAUTION } from '../forms/quartic-curve/kernel.js';
import { CUBIC, type RationalCubicPieces, STRAIGHT } from '../forms/rational-cubic/form.js';
import { type WeightedCubicPieces, weightAt } from '../forms/weighted-cubic/form.js';
import { WEIGHTED_CAUTION } from '../forms/weighted-cubic/kernel.js';

/**
 * What rational-cubic/assembly/blocks.ts needs to know of each interval of a form. A row starts with x₀, h, y₀,
 * y₁, p and q. Entry 7 is the room for a steady sag, and the others are the form's own.
 */
export interface RowLayout<Pieces> {
  /** The kernel's number for the form. */
  readonly form: number;
  write(pieces: Pieces, monotone: boolean, rows: Float64Array): void;
}

/** Writes the first four entries, and returns twice the larger end value. */
function writeEnds(
  x: Float64Array,
  y: Float64Array,
  i: number,
  rows: Float64Array,
  at: number,
): number {
  rows[at] = x[i];
  rows[at + 1] = x[i + 1] - x[i];
  rows[at + 2] = y[i];
  rows[at + 3] = y[i + 1];
  return Math.abs(y[i] + y[i + 1]) + Math.abs(y[i + 1] - y[i]);
}

/** A little less than a form allows, so that rounding cannot let an unsteady sag through. */
function safeRoom(room: number, caution: number): number {
  return room < 1e-300 ? 0 : room * (0.9999 / caution);
}

/** Eight entries, of which entry 6 is a − 2. */
export const RATIONAL_CUBIC_ROWS: RowLayout<RationalCubicPieces> = {
  form: 0,
  write({ x, y, slopes, arriving, a }, monotone: boolean, rows: Float64Array): void {
    for (let i = 0, at = 0; i < a.length; i++, at += 8) {
      const room = writeEnds(x, y, i, rows, at);
      const h = x[i + 1] - x[i];
      const rise = y[i + 1] - y[i];
      const straight = a[i] === STRAIGHT;
      rows[at + 4] = straight ? 0 : rise - h * slopes[i];
      rows[at + 5] = straight ? 0 : h * arriving[i + 1] - rise;
      rows[at + 6] = straight ? 0 : a[i] - CUBIC;
      rows[at + 7] = monotone ? safeRoom(room, a[i] === CUBIC ? 5 : 10) : Infinity;
    }
  },
};

/** Twelve entries: entry 6 is a − b, and the last four are α, β, a and b. */
export const WEIGHTED_ROWS: RowLayout<WeightedCubicPieces> = {
  form: 1,
  write(pieces: WeightedCubicPieces, monotone: boolean, rows: Float64Array): void {
    const { x, y, slopes, arriving, a, b } = pieces;
    for (let i = 0, at = 0; i < a.length; i++, at += 12) {
      const room = writeEnds(x, y, i, rows, at);
      const h = x[i + 1] - x[i];
      const rise = y[i + 1] - y[i];
      const alpha = weightAt(pieces.alpha, i);
      const beta = weightAt(pieces.beta, i);
      const straight = a[i] === STRAIGHT;
      rows[at + 4] = straight ? 0 : alpha * (rise - h * slopes[i]);
      rows[at + 5] = straight ? 0 : beta * (h * arriving[i + 1] - rise);
      rows[at + 6] = straight ? 0 : a[i] - b[i];
      rows[at + 7] = monotone ? safeRoom(room, WEIGHTED_CAUTION) : Infinity;
      rows[at + 8] = alpha;
      rows[at + 9] = beta;
      rows[at + 10] = straight ? 0 : a[i];
      rows[at + 11] = straight ? 0 : b[i];
    }
  },
};

/** Twelve entries: entry 6 is α + β, and the last four are α, β, k₀ and k₁. */
export const QUARTIC_ROWS: RowLayout<QuarticCurvePieces> = {
  form: 2,
  write({ x, y, slopes, tension }, monotone: boolean, rows: Float64Array): void {
    for (let i = 0, at = 0; i < x.length - 1; i++, at += 12) {
      const room = writeEnds(x, y, i, rows, at);
      const h = x[i + 1] - x[i];
      const rise = y[i + 1] - y[i];
      const m0 = h * slopes[i];
      const m1 = h * slopes[i + 1];
      const twice0 = m0 / (1 + 0.5 * tension[i]);
      const twice1 = m1 / (1 + 0.5 * tension[i + 1]);
      rows[at + 4] = rise - twice0;
      rows[at + 5] = twice1 - rise;
      rows[at + 6] = tension[i] + tension[i + 1];
      // The kernel has both of this form's arithmetics, and must choose exactly as `value` does.
      // The caution is a power of 2, so only a subnormal share can be inexact, and is rounded down.
      const share = room / QUARTIC_CAUTION;
      const exact = share * QUARTIC_CAUTION > room ? share - Number.MIN_VALUE : share;
      rows[at + 7] = monotone ? exact : Infinity;
      rows[at + 8] = tension[i];
      rows[at + 9] = tension[i + 1];
      rows[at + 10] = m0 - twice0;
      rows[at + 11] = m1 - twice1;
    }
  },
};
