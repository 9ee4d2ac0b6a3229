import type { InterpolationOptions } from './common-types.js';

/** Control points in any dimension, with a positive weight for each if the curve is rational. */
export interface BasisData {
  points: readonly ArrayLike<number>[];
  weights?: ArrayLike<number>;
}

/** The options of a basis. */
export type BasisOptions = Pick<InterpolationOptions, 'parameters'>;

/** A parametric curve on 0 ≤ t ≤ 1. */
export interface BasisCurve {
  /** Absent only where a scheme's own `build` leaves it out. */
  readonly kind?: 'basis';
  /** The point at t, or its derivative of the given order. */
  at(t: number, order?: number): number[];
  /** The same curve in Bézier form. */
  toBezier(): { points: number[][]; weights?: number[] };
}
