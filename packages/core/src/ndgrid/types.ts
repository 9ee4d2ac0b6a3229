// The kind 'ndgrid' as analysis and render see it. Its code is in @shapekeep/multivariate.
import type { Curve } from '../curve/types.js';
import type { AxisOptions } from '../grid/axis-options.js';
import type {
  Coordinate,
  InterpolationOptions,
  Output,
  Report,
  StoredInterpolant,
  Values,
} from '../scheme/common-types.js';

/** Values in one flat array, or in arrays nested as deeply as there are axes. */
export type NestedValues = Values | readonly NestedValues[];

/**
 * A table with any number of axes: `values[i][j][k]` is at `(axes[0][i], axes[1][j], axes[2][k])`.
 * In flat values the last axis runs fastest.
 */
export interface NdGridData {
  axes: readonly ArrayLike<Coordinate>[];
  values: NestedValues;
}

/** The options of a scheme for tables. */
export interface NdGridOptions extends InterpolationOptions {
  min?: number;
  max?: number;
  /** For each axis, its direction, its rule of extrapolation and its period. */
  axes?: readonly (AxisOptions | null | undefined)[];
}

/** One cell of a table, in Bernstein form. On an axis of one node `from` equals `to`, and the size is 1. */
export interface NdGridPiece {
  readonly from: readonly number[];
  readonly to: readonly number[];
  /** How many control values there are along each axis. */
  readonly sizes: readonly number[];
  /** The last axis runs fastest. */
  readonly values: readonly number[];
  /** Positive, and laid out like `values`. Left out for a polynomial. */
  readonly weights?: readonly number[];
}

/** What was built on a table, and what it guarantees. */
export interface NdGridReport extends Report {
  /** For each axis: 1 if the result increases along it, −1 if it decreases, 0 if neither is promised. */
  readonly directions: readonly (1 | -1 | 0)[];
}

type Point = ArrayLike<Coordinate>;
type Columns = readonly ArrayLike<Coordinate>[];

/** A function on a table with any number of axes. */
export interface NdGrid {
  readonly kind: 'ndgrid';
  /** The range of each axis. With a period, it is one period long. */
  readonly domain: readonly (readonly [number, number])[];
  readonly report: NdGridReport;
  at(point: Point): number;
  /** The slope along each axis. */
  gradient(point: Point): number[];
  /** The second derivatives, as a symmetric matrix. */
  hessian(point: Point): number[][];
  /** The values at the points `[columns[0][k], columns[1][k], …]`. */
  evaluate(columns: Columns, options?: { out?: undefined }): Float64Array;
  evaluate<T extends Output>(columns: Columns, options: { out: T }): T;
  /** The values on a new table with these axes, flat, with the last axis running fastest. */
  resample(axes: Columns, options?: { out?: undefined }): Float64Array;
  resample<T extends Output>(axes: Columns, options: { out: T }): T;
  /** The curve along the one axis whose coordinate is `null`. */
  slice(point: readonly (Coordinate | null | undefined)[]): Curve;
  /** Copies of the ascending axes. One with a period ends with its first line again, one period on. */
  knots(): Float64Array[];
  /** The cells that have no missing corner, with the last axis running fastest. */
  pieces(): Iterable<NdGridPiece>;
  /** Plain data that `restore` reads back bit for bit. */
  toJSON(): StoredInterpolant<'ndgrid'>;
}
