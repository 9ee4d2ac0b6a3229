import type { GridPiece } from '../surface/types.js';

/** What a value must satisfy exactly. */
export interface GridLimits {
  /** The constant bounds, infinite where there is none. */
  readonly low: number;
  readonly high: number;
  /** Whether the surface is monotone along x, and along y. */
  readonly alongX: boolean;
  readonly alongY: boolean;
  /**
   * Whether a value must also lie within the corners of its cell, or on a grid line within the ends of
   * its edge. It is not set where both directions see to that.
   */
  readonly between: boolean;
}

/** One block of queries, all inside the grid. */
export interface GridBlock {
  readonly count: number;
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** The cell of each. */
  readonly columns: Int32Array;
  readonly rows: Int32Array;
  readonly values: Float64Array;
}

/**
 * Writes the row of a resampling at y, which lies in the row of cells j, from `out[offset]` on.
 * It may write NaN for any value that needs care, and returns whether it wrote none.
 */
export type RowWriter = (j: number, y: number, out: Float64Array, offset: number) => boolean;

/** How a surface runs between the nodes of its grid. Cell (i, j) starts at (x[i], y[j]). */
export interface GridForm {
  /** Set when there are no Bernstein pieces, but only a function. */
  readonly opaque?: boolean;
  /**
   * The value in a cell; NaN if a corner is missing. Along a monotone axis the form removes any
   * rounding that takes it past the values on either side. Constant bounds and `between` are left to
   * the caller.
   */
  value(i: number, j: number, x: number, y: number, limits: GridLimits): number;
  gradient(i: number, j: number, x: number, y: number): [number, number];
  /** The cell in rational Bernstein form. */
  piece(i: number, j: number): Pick<GridPiece, 'values' | 'weights'> | undefined;
  /** The mean value of a cell. */
  mean(i: number, j: number): number;
  /** `value` for a block, bit for bit; or NaN for any query that needs care, as one that breaks `between` does. */
  fill?(block: GridBlock, limits: GridLimits): void;
  /** Set when `fill` is quicker than `value` even for one query. */
  readonly fillsOne?: boolean;
  /** Prepares to resample at `xs`, which lie in the given `columns` of cells. Values are `value`'s. */
  rowWriter?(xs: Float64Array, columns: Int32Array, limits: GridLimits): RowWriter | undefined;
  /** The fields to store beside the nodes, with the `type` that `restore` knows them by. */
  store(): object;
}
