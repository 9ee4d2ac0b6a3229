import { type ParameterValues, parameterAt } from '@shapekeep/core';
import { STRAIGHT } from '@shapekeep/core/authoring';
import { clearance } from '@shapekeep/core/internal';
import type { LimitedPieces } from './limit-slopes.js';
import type { Demands } from './straight-pieces.js';

/** One number for all intervals or knots, or one for each. */
export type Weights = ParameterValues[string];

/**
 * Gives each curved piece, with end weights α and β, the least a = b at which it keeps every shape
 * demanded, never less than α + β, plus the margin; or `wanted`, if that is more. Each shape is a
 * lower bound on a, so the largest serves them all. A piece that needs more than was wanted
 * counts as adjusted.
 */
export function setTensions(
  { x, y, slopes, arriving, a, adjusted }: LimitedPieces,
  { monotone, bend, bounds }: Demands,
  alphas: Weights,
  betas: Weights,
  wanted: Weights,
  margin: Weights,
): void {
  for (let i = 0; i < a.length; i++) {
    if (a[i] === STRAIGHT) continue;
    const alpha = parameterAt(alphas, i);
    const beta = parameterAt(betas, i);
    const h = x[i + 1] - x[i];
    const rise = y[i + 1] - y[i];
    const m0 = h * slopes[i];
    const m1 = h * arriving[i + 1];
    let least = alpha + beta;
    if (monotone) {
      const needed = (alpha * m0 + beta * m1) / rise - Math.min(alpha, beta);
      if (needed > least) least = needed;
    }
    if (bend) {
      // Necessary as well as sufficient (Delbourgo and Gregory, 1985). Where rounding has closed one
      // of the gaps between the chord and the end slopes, only the chord itself is convex.
      const gapBefore = bend * alpha * (rise - m0);
      const gapAfter = bend * beta * (m1 - rise);
      least =
        gapBefore > 0 && gapAfter > 0
          ? Math.max(least, alpha * (gapAfter / gapBefore), beta * (gapBefore / gapAfter))
          : STRAIGHT;
    }
    for (const bound of bounds) {
      const room0 = clearance(bound, x[i], y[i]);
      const room1 = clearance(bound, x[i + 1], y[i + 1]);
      if (room0 > 0)
        least = Math.max(least, alpha * ((bound.side * (h * bound.slope - m0)) / room0 - 1));
      if (room1 > 0)
        least = Math.max(least, beta * ((bound.side * (m1 - h * bound.slope)) / room1 - 1));
    }
    if (!(least < 1e300)) least = STRAIGHT;
    adjusted.pieces += +(least > parameterAt(wanted, i));
    a[i] = Math.max(least + parameterAt(margin, i), parameterAt(wanted, i));
  }
}
