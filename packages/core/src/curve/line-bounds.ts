import { boundError } from '../numeric/rounding.js';
import { isBound, readBound } from '../scheme/bounds.js';
import type { CurveOptions, Line } from './types.js';

/** A line that a curve stays above (side 1) or below (side −1). */
export interface LineBound extends Line {
  readonly side: 1 | -1;
}

/** What `'positive'` asks for. */
export const ZERO_FLOOR: LineBound = { side: 1, intercept: 0, slope: 0 };

/** The options `min` and `max`, as far as they are given. */
export function readLineBounds({ min, max }: Pick<CurveOptions, 'min' | 'max'>): LineBound[] {
  return ([1, -1] as const).flatMap((side) => {
    const option = side > 0 ? min : max;
    if (!isBound(option, side)) return [];
    const [intercept, slope] = readBound(side > 0 ? 'min' : 'max', option, ['slope']);
    return { side, intercept, slope };
  });
}

/**
 * How far a point lies on the right side of a bound; negative on the wrong one.
 * A sloped line cannot be evaluated exactly, so a point within rounding of it is on it.
 */
export function clearance({ side, intercept, slope }: LineBound, x: number, y: number): number {
  const distance = side * (y - (intercept + slope * x));
  if (slope === 0) return distance;
  const noise = boundError(Math.abs(intercept) + Math.abs(slope * x), intercept + slope * x);
  return Math.abs(distance) <= noise ? 0 : distance;
}
