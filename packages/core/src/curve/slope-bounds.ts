import { isBound } from '../scheme/bounds.js';
import { refuse, show } from '../scheme/errors.js';
import { faulty, say } from '../scheme/phrases.js';
import { chordError, chordSlope } from './chords.js';
import type { CurveOptions } from './types.js';

/** A slope that a curve's own stays above (side 1) or below (side −1). */
export interface SlopeBound {
  readonly side: 1 | -1;
  readonly slope: number;
}

/** The `minSlope` and `maxSlope` of some options or of a problem, as far as they are given. */
export function readSlopeBounds({
  minSlope,
  maxSlope,
}: Pick<CurveOptions, 'minSlope' | 'maxSlope'>): SlopeBound[] {
  const bounds: SlopeBound[] = [];
  for (const side of [1, -1] as const) {
    const slope = (side > 0 ? minSlope : maxSlope) as number;
    if (!isBound(slope, side)) continue;
    if (!Number.isFinite(slope) || slope < bounds[0]?.slope) {
      refuse(
        'invalid-option',
        say`${faulty(side > 0 ? 'minSlope' : 'maxSlope')} cannot be ${show(slope)}. Give a finite number, with minSlope <= maxSlope.`,
      );
    }
    bounds.push({ side, slope });
  }
  return bounds;
}

/**
 * How far the chord over interval i is on the right side of a bound; negative on the wrong one.
 * A chord within rounding of the bound is on it, provided that it has the bound's sign.
 */
export function slopeClearance(
  { side, slope }: SlopeBound,
  x: Float64Array,
  y: Float64Array,
  i: number,
): number {
  const distance = side * (chordSlope(x, y, i) - slope);
  return Math.abs(distance) <= Math.min(chordError(x, y, i), Math.abs(slope) / 2) ? 0 : distance;
}
