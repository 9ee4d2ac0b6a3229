import type { Extrapolation, Report } from '../scheme/common-types.js';
import type { Holds } from '../surface/beyond.js';
import type { Plane } from '../surface/types.js';
import type { AxisEnds } from './axis-options.js';
import type { GridForm } from './form.js';
import type { Grid } from './problem.js';

/** What integrals and slices need of a surface. */
export interface GridView extends Grid, Holds {
  readonly form: GridForm;
  readonly report: Report;
  readonly ends: readonly AxisEnds[];
  at(x: number, y: number): number;
  gradient(x: number, y: number): [number, number];
  /** The rule of the side of an axis that a place is beyond; none if it is inside. */
  rule(axis: number, at: number): Extrapolation | undefined;
}

/** The x and y of what is `along` an axis and `across` it. */
export function inAxisOrder<T>(axis: number, along: T, across: T): [T, T] {
  return axis === 0 ? [along, across] : [across, along];
}

/** A plane's slope along an axis. */
export function slopeAlong(plane: Plane, axis: number): number {
  return axis === 0 ? plane.slopeX : plane.slopeY;
}

/** How far a place is through interval i, from 0 to 1. */
export function shareOf(knots: Float64Array, i: number, at: number): number {
  return (at - knots[i]) / (knots[i + 1] - knots[i]);
}
