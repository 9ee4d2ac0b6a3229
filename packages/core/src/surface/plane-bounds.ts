import { boundError } from '../numeric/rounding.js';
import { beyondBound, isBound, readBound } from '../scheme/bounds.js';
import { refuse } from '../scheme/errors.js';
import { faulty, type Phrase, say, setTo } from '../scheme/phrases.js';
import type { GridOptions, Plane } from './types.js';

/** The planes that a surface stays between. */
export interface PlaneBounds {
  readonly floor?: Plane;
  readonly ceiling?: Plane;
}

/** What `'positive'` asks for. */
export const ZERO_PLANE: Plane = { intercept: 0, slopeX: 0, slopeY: 0 };

/** The options `min` and `max`, as far as they are given. */
export function readPlaneBounds({ min, max }: Pick<GridOptions, 'min' | 'max'>): PlaneBounds {
  const read = (name: string, option: unknown, side: 1 | -1): Plane | undefined => {
    if (!isBound(option, side)) return undefined;
    const [intercept, slopeX, slopeY] = readBound(name, option, ['slopeX', 'slopeY']);
    return { intercept, slopeX, slopeY };
  };
  return { floor: read('min', min, 1), ceiling: read('max', max, -1) };
}

/** Whether there is a plane, and it is not level. */
export function isSloped(plane: Plane | undefined): boolean {
  return plane !== undefined && (plane.slopeX !== 0 || plane.slopeY !== 0);
}

/** A plane's height. A level one has it at infinity too. */
export function planeAt({ intercept, slopeX, slopeY }: Plane, x: number, y: number): number {
  return intercept + (slopeX && slopeX * x) + (slopeY && slopeY * y);
}

/**
 * How far a point lies above a plane; negative below it. A sloped plane cannot be evaluated
 * exactly, so a point within rounding of it is on it. One whose height overflows is refused.
 */
export function heightAbove(
  { intercept, slopeX, slopeY }: Plane,
  x: number,
  y: number,
  z: number,
): number {
  const level = intercept + slopeX * x + slopeY * y;
  const height = z - level;
  const tilt = Math.abs(slopeX * x) + Math.abs(slopeY * y);
  if (!(tilt > 0)) return height;
  const size = Math.abs(intercept) + tilt;
  // Doubled, so that the difference of two heights fits too.
  if (2 * size === Infinity) {
    refuse(
      'invalid-option',
      say`The bound ${intercept} + ${slopeX}·x + ${slopeY}·y does not fit in a double at (${x}, ${y}). Give ${setTo('min')} or ${setTo('max')} smaller slopes.`,
    );
  }
  return Math.abs(height) <= boundError(size, level) ? 0 : height;
}

/** The constant bounds, which hold with no tolerance; infinite where there is none. */
export function constantLimits(
  { floor, ceiling }: PlaneBounds,
  positive: boolean,
): [number, number] {
  const low = floor && !isSloped(floor) ? floor.intercept : -Infinity;
  return [
    positive ? Math.max(low, 0) : low,
    ceiling && !isSloped(ceiling) ? ceiling.intercept : Infinity,
  ];
}

/**
 * The one floor that stands for both `min` and `'positive'` on a domain with these outermost
 * points, or `undefined` if the two cross there: no C¹ surface can lie on both along that line.
 */
export function positiveFloor(
  floor: Plane | undefined,
  outline: readonly (readonly number[])[],
): Plane | undefined {
  if (!floor) return ZERO_PLANE;
  const gaps = outline.map(([x, y]) => heightAbove(floor, x, y, 0));
  if (gaps.every((gap) => gap >= 0)) return ZERO_PLANE;
  return gaps.every((gap) => gap <= 0) ? floor : undefined;
}

/** Refuses `'positive'` where {@link positiveFloor} has no answer. */
export function refuseCrossingFloors(): never {
  return refuse(
    'shape-unsupported',
    say`${faulty('min')} crosses 0 within the data, and a smooth surface cannot keep both it and ${faulty('shape', 'positive')}. Leave out one of them.`,
  );
}

/** Refuses a shape that a smooth surface cannot keep beside a sloped bound. */
export function refuseWithSlopedBound(scheme: string, shape: string): never {
  return refuse(
    'shape-unsupported',
    say`Scheme '${scheme}' cannot keep ${faulty('shape', shape)} together with a sloped bound. Leave out one of them, or use a constant bound.`,
  );
}

/** Refuses a value, named as in `z[2][1] = 5`, that is beyond a plane at (x, y). */
export function refuseBeyond(
  point: Phrase,
  plane: Plane,
  side: number,
  x: number,
  y: number,
): never {
  const level = plane === ZERO_PLANE ? undefined : planeAt(plane, x, y);
  return refuse('shape-violated', beyondBound(point, side, level));
}

/**
 * Writes to `out` the gradient of a plane through (x, y, z) that stays between the bounds wherever
 * they are in order: their own gradients, mixed as z divides the gap. Slopes are limited toward it.
 * `out[2]` is the part of the gap that lies below z.
 */
export function safeGradient(
  { floor, ceiling }: PlaneBounds,
  x: number,
  y: number,
  z: number,
  out: Float64Array,
): void {
  const low = floor ?? ceiling ?? ZERO_PLANE;
  const high = ceiling ?? low;
  const below = Math.max(heightAbove(low, x, y, z), 0);
  const above = Math.max(-heightAbove(high, x, y, z), 0);
  const share = below + above > 0 ? below / (below + above) : 0.5;
  out[0] = share < 1 ? low.slopeX + share * (high.slopeX - low.slopeX) : high.slopeX;
  out[1] = share < 1 ? low.slopeY + share * (high.slopeY - low.slopeY) : high.slopeY;
  out[2] = share;
}
