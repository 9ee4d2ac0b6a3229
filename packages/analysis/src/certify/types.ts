import type { AxisOptions, Line, Plane, Shape } from '@shapekeep/core';

/** What to certify. */
export interface CertifyOptions {
  /** Left out with no bound or direction given, or `'auto'`, it is every shape in the report but its bounds. */
  shape?: Shape | 'auto' | 'none' | readonly (Shape | 'auto' | 'none')[];
  min?: number | Line | Plane;
  max?: number | Line | Plane;
  /** On a curve, the least slope and the greatest. */
  minSlope?: number;
  maxSlope?: number;
  /** On a grid or a table, a direction for each axis, as a build takes it. Only `shape` is examined. */
  axes?: readonly (AxisOptions | null | undefined)[];
}

/** A place where a shape fails. */
export interface Witness {
  readonly shape: Shape;
  /** On a table, the first coordinate of `point`. */
  readonly x: number;
  readonly y?: number;
  /** On a surface, the axis along which a slope is at fault. */
  readonly axis?: 'x' | 'y';
  /** On a table, the place: a coordinate for each axis. */
  readonly point?: readonly number[];
  /** On a table, the axis along which a slope is at fault, counted from 0. */
  readonly axisIndex?: number;
  /** What `value` is: 0 for the value itself, 1 for the slope, 2 for the second derivative. */
  readonly order: 0 | 1 | 2;
  /** The quantity that is out of range. Where a knot is at fault, the size of the jump there. */
  readonly value: number;
}

/** The worst place of one shape: on one side of its bounds, or along one axis. */
export interface Violation extends Witness {
  /** Where a value or a bound on the slope is at fault, the side on which it is out of range. */
  readonly side?: 'min' | 'max';
  /** How far `value` is out of range. It is never negative. */
  readonly excess: number;
}

/** The verdict on some shapes. */
export interface Certificate {
  /**
   * `'proved'` holds everywhere, to the rounding of the pieces. `'sampled'` means that there are no
   * pieces to reason about and no sample failed. `'undecided'` comes with a `reason`.
   */
  readonly status: 'proved' | 'violated' | 'undecided' | 'sampled';
  /** The shapes that were examined. */
  readonly shapes: readonly Shape[];
  /** On a table, the direction that was examined along each axis, if there was any; 0 for none. */
  readonly directions?: readonly number[];
  /** Present when the status is `'violated'`: the worst place of the first shape that fails. */
  readonly witness?: Witness;
  /** With `witness`: the worst place of every shape, side and axis that fails. It is the first. */
  readonly witnesses?: readonly Violation[];
  /** Why there is no proof although the result has pieces. */
  readonly reason?: string;
}

/** A coordinate for each axis of the data. */
export type Point = readonly number[];

/** A number from 0 to 1 for each axis of a piece. */
export type Place = readonly number[];

/** That `side` times the height above `intercept + Σ slopes[k]·point[k]` is never negative. */
export interface Bound {
  readonly side: number;
  readonly intercept: number;
  readonly slopes: readonly number[];
}

/** That values keep to one side of `bound`; or, without one, of the data around each piece. */
export interface BoundClaim {
  readonly shape: Shape;
  readonly order: 0;
  readonly side: number;
  readonly bound?: Bound;
}

/**
 * That a derivative has the sign `side`. Where that is 0, a slope has the sign of each piece's own
 * step, and a second derivative follows the bends of the data.
 */
export interface SignClaim {
  readonly shape: Shape;
  readonly order: 1 | 2;
  readonly side: number;
  readonly axis: number;
  /** On a curve, a bound on the slope: the sign is that of the slope less this. */
  readonly level?: number;
}

/** One inequality that a shape stands for. */
export type Claim = BoundClaim | SignClaim;

/** What became of one claim. */
export type Finding = Violation | Exclude<Certificate['status'], 'violated'>;
