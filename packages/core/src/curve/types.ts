import type {
  Coordinate,
  InterpolationOptions,
  Output,
  Report,
  StoredInterpolant,
  Values,
} from '../scheme/common-types.js';

/** Points in any order, and the slope at each if it is known. */
export interface CurveData {
  x: ArrayLike<Coordinate>;
  y: Values;
  slopes?: Values;
}

/** The line `intercept + slope * x`. */
export interface Line {
  intercept: number;
  slope: number;
}

/** The options of a curve scheme. */
export interface CurveOptions extends InterpolationOptions {
  /** A level or a line that the curve never falls below. */
  min?: number | Line;
  /** A level or a line that the curve never rises above. */
  max?: number | Line;
  /** The least slope that the curve may have. */
  minSlope?: number;
  /** The greatest slope that the curve may have. */
  maxSlope?: number;
  /** Join the ends C¹ and repeat the curve outside them. The last y must equal the first. */
  periodic?: boolean;
}

/**
 * A curve between two knots, in rational Bernstein form: with t = (x − x0) / (x1 − x0) and Bₖ the
 * Bernstein polynomials of degree `values.length − 1`, it is Σ weightsₖ valuesₖ Bₖ(t) / Σ weightsₖ Bₖ(t).
 * Every weight is positive.
 */
export interface CurvePiece {
  readonly x0: number;
  readonly x1: number;
  readonly values: readonly number[];
  readonly weights: readonly number[];
}

/** A function of x. */
export interface Curve {
  /** Absent only where a scheme's own `build` leaves it out. */
  readonly kind?: 'curve';
  /** The first and the last knot. */
  readonly domain: readonly [number, number];
  readonly report: Report;
  /** The value at x, or its first or second derivative. At a knot, the piece on the right counts. */
  at(x: Coordinate, order?: number): number;
  /** `at` for many x, in any order. `out` may be `xs` itself, or overlap it. */
  evaluate(xs: ArrayLike<Coordinate>, options?: { order?: number; out?: undefined }): Float64Array;
  evaluate<T extends Output>(xs: ArrayLike<Coordinate>, options: { order?: number; out: T }): T;
  /** The integral from a to b, by default over the domain. NaN if it crosses a gap. */
  integral(a?: Coordinate, b?: Coordinate): number;
  /** Every x in the domain where the curve equals y, ascending. A plateau gives its two ends. */
  solve(y: number): number[];
  /** `inverse` for many y. `out` may be `ys` itself. */
  // The type parameters let a scheme's own result, with an `inverse` for numbers alone, be a Curve.
  inverse<Ys extends ArrayLike<number>, T extends Output = Float64Array>(
    ys: Ys,
    options?: { out?: T },
  ): T;
  /** The leftmost x where an increasing or decreasing curve equals y. */
  inverse(y: number): number;
  /** A copy of the knots' x, ascending, without repeated or missing points. */
  knots(): Float64Array;
  /** The pieces from left to right, gaps left out. `undefined` if the scheme gave only a function. */
  pieces(): CurvePiece[] | undefined;
  /** Plain data that `restore` reads back bit for bit. */
  toJSON(): StoredInterpolant<'curve'>;
}
