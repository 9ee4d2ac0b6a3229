import type { Net } from '../numeric/bernstein.js';
import type { IntervalIndex } from '../numeric/interval-index.js';

/** What a value must satisfy exactly. */
export interface Limits {
  /** The constant bounds, infinite where there is none. */
  readonly low: number;
  readonly high: number;
  /** Whether each piece stays between its end values. */
  readonly monotone: boolean;
}

/** Many queries, on their way through a kernel one block at a time. */
export interface Batch extends Limits {
  readonly xs: Float64Array;
  readonly out: Float64Array;
  /** The values at the knots. */
  readonly y: Float64Array;
  readonly index: IntervalIndex;
  /** Room for one block of integers. A kernel leaves in it the queries that it passed over. */
  readonly scratch: Int32Array;
}

/** `CurveForm.fill`, for the pieces of one form. */
export type Fill<Pieces> = (pieces: Pieces, batch: Batch, from: number, to: number) => number;

/** How a curve runs between its knots. t goes from 0 to 1 over interval i. */
export interface CurveForm {
  /** Set when there are no Bernstein pieces, but only a function. */
  readonly opaque?: boolean;
  /** The relative error of the slopes at the knots, if they are not stored exactly. */
  readonly slopeNoise?: number;
  /** The value, never clamped. With `steady` it is exact enough to step back by 4 ulp at most. */
  value(i: number, t: number, steady: boolean): number;
  /** The first or second derivative with respect to x. */
  derivative(i: number, t: number, order: number): number;
  /** The piece in rational Bernstein form. Where there is none, `mean` and `turns` stand in. */
  piece(i: number): Net | undefined;
  /** The mean value between two values of t. */
  mean?(i: number, from: number, to: number): number;
  /** Ascending values of t between which the piece is taken to be monotone. */
  turns?(i: number): number[];
  /**
   * Writes the values of one block of queries, equal to `value`'s bit for bit. Any that lie outside
   * the knots, come near the limits or need extra care are passed over; it returns how many.
   */
  fill?(batch: Batch, from: number, to: number): number;
  /** The fields to store, with the `type` that `restore` knows them by. */
  store(): object;
}
