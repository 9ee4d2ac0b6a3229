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

/** Values on a rectangular grid: `z[j][i]`, or flat `z[j * nx + i]`, at `(x[i], y[j])`. */
export interface GridData {
  x: ArrayLike<Coordinate>;
  y: ArrayLike<Coordinate>;
  z: Values | readonly Values[];
  dx?: Values | readonly Values[];
  dy?: Values | readonly Values[];
}

/** Values at sites anywhere in the plane. */
export interface ScatteredData {
  x: ArrayLike<Coordinate>;
  y: ArrayLike<Coordinate>;
  z: Values;
  dx?: Values;
  dy?: Values;
  /** Three site indices for each triangle, flat or nested. */
  triangles?: ArrayLike<number> | readonly ArrayLike<number>[];
}

/** The plane `intercept + slopeX * x + slopeY * y`. */
export interface Plane {
  intercept: number;
  slopeX: number;
  slopeY: number;
}

/** The options of a grid scheme. */
export interface GridOptions extends InterpolationOptions {
  min?: number | Plane;
  max?: number | Plane;
  /** For x and for y: a direction, a rule of extrapolation or a period. */
  axes?: readonly (AxisOptions | null | undefined)[];
}

/** The options of a scheme for scattered data. */
export interface ScatteredOptions extends Omit<GridOptions, 'axes'> {
  /** Whether to bring both axes to one range. `'auto'` does when they differ over 100-fold. */
  rescale?: boolean | 'auto';
}

/**
 * One cell of a grid, in rational Bernstein form: with u and v running from 0 to 1 across it, the
 * surface is Σ wⱼᵢ·valuesⱼᵢ·Bᵢ(u)Bⱼ(v) / Σ wⱼᵢ·Bᵢ(u)Bⱼ(v). Every weight is positive.
 */
export interface GridPiece {
  readonly x0: number;
  readonly x1: number;
  readonly y0: number;
  readonly y1: number;
  readonly values: readonly (readonly number[])[];
  readonly weights: readonly (readonly number[])[];
}

/** The second derivatives of a surface. */
export type Hessian = [dxx: number, dxy: number, dyy: number];

/** The one coordinate that a slice holds. */
export type SlicePlace = { x: Coordinate; y?: undefined } | { y: Coordinate; x?: undefined };

/** A function of x and y. */
export interface Surface {
  readonly kind: 'grid' | 'scattered';
  /** The range of the data along each axis. */
  readonly domain: { readonly x: readonly [number, number]; readonly y: readonly [number, number] };
  readonly report: Report;
  at(x: Coordinate, y: Coordinate): number;
  /** The slopes along x and along y. */
  gradient(x: Coordinate, y: Coordinate): [number, number];
  /** Absent only where a scheme's own `build` leaves it out. */
  hessian?(x: Coordinate, y: Coordinate): Hessian;
  /** The values at the points `(xs[k], ys[k])`. */
  evaluate(
    xs: ArrayLike<Coordinate>,
    ys: ArrayLike<Coordinate>,
    options?: { out?: undefined },
  ): Float64Array;
  evaluate<T extends Output>(
    xs: ArrayLike<Coordinate>,
    ys: ArrayLike<Coordinate>,
    options: { out: T },
  ): T;
  /** The values on the grid `xs` × `ys`, as flat rows. */
  resample(
    xs: ArrayLike<Coordinate>,
    ys: ArrayLike<Coordinate>,
    options?: { out?: undefined },
  ): Float64Array;
  resample<T extends Output>(
    xs: ArrayLike<Coordinate>,
    ys: ArrayLike<Coordinate>,
    options: { out: T },
  ): T;
  /** The integral over all places where the surface has a value. */
  integral(): number;
  /** Copies of a grid's ascending axes, or of the coordinates of scattered sites. */
  knots(): { x: Float64Array; y: Float64Array };
  /** Plain data that `restore` reads back bit for bit. */
  toJSON(): StoredInterpolant;
}

/** A surface on a rectangular grid. */
export interface GridSurface extends Surface {
  readonly kind: 'grid';
  /** The cells, row by row, without those that touch a missing node. `undefined` for a mere function. */
  pieces(): Iterable<GridPiece> | undefined;
  /**
   * With no limits, the integral over all cells that have values. With any, that over the rectangle, or
   * NaN if a part of it has no values. A limit that is left out is the domain's.
   */
  integral(x0?: Coordinate, x1?: Coordinate, y0?: Coordinate, y1?: Coordinate): number;
  /** Absent only where a scheme's own `build` leaves it out. */
  slice?(place: SlicePlace): Curve;
  toJSON(): StoredInterpolant<'grid'>;
}

/** A {@link GridSurface} as the library builds it, with every method. */
export interface GridResult extends GridSurface {
  /** The second derivatives. On a grid line, the cell after it counts. */
  hessian(x: Coordinate, y: Coordinate): Hessian;
  /** The curve along y at a given `x`, or along x at a given `y`. */
  slice(place: SlicePlace): Curve;
}

/**
 * A polynomial on a triangle, in Bernstein form. With a, b and c the barycentric coordinates and n the
 * degree, `values[j][i]` multiplies n!/(i! j! (n − i − j)!) · aⁿ⁻ⁱ⁻ʲ bⁱ cʲ.
 */
export interface TrianglePiece {
  readonly corners: readonly [[number, number], [number, number], [number, number]];
  readonly values: readonly (readonly number[])[];
}

/** A surface through scattered sites. Its `resample` gives NaN outside them unless it extrapolates. */
export interface ScatteredSurface extends Surface {
  readonly kind: 'scattered';
  /** Three indices into `knots()` for each triangle, anticlockwise. */
  triangles(): Int32Array;
  /** `undefined` if the surface is not made of polynomials. */
  pieces(): Iterable<TrianglePiece> | undefined;
  toJSON(): StoredInterpolant<'scattered'>;
}

/** A {@link ScatteredSurface} as the library builds it, with every method. */
export interface ScatteredResult extends ScatteredSurface {
  /** The second derivatives. Where two pieces meet, they are those of one of them. */
  hessian(x: Coordinate, y: Coordinate): Hessian;
}
