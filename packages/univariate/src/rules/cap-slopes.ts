import type { CurveProblem } from '@shapekeep/core';
import { clearance, type SlopeRule, STRAIGHT, startingSlopes } from '@shapekeep/core/authoring';
import { type LimitedPieces, limitSlopes } from './limit-slopes.js';
import { NOTICEABLE } from './monotone-slope.js';
import { demandsOf } from './straight-pieces.js';

/**
 * `limitSlopes`, with each estimate that heads for a bound also held to `cap` times its distance from
 * it over the width. A small value beside a large one would otherwise make a hook. The cap moves a
 * slope toward the chord, which harms no shape; one that a straight piece, a corner or an extremum has
 * fixed is left as it is.
 */
export function cappedSlopes(problem: CurveProblem, rule: SlopeRule, cap: number): LimitedPieces {
  const { monotone, bounds } = demandsOf(problem);
  if (bounds.length === 0 || problem.slopesGiven) return limitSlopes(problem, rule);
  const proposed = startingSlopes(problem, rule);
  const pieces = limitSlopes({ ...problem, slopes: proposed.slice() }, rule);
  const { x, y, slopes, arriving, a, adjusted } = pieces;
  const last = x.length - 1;
  for (let i = 0; i < (problem.periodic ? last : last + 1); i++) {
    const slope = slopes[i];
    // A periodic curve arrives at its first knot by its last.
    const arrival = problem.periodic ? i || last : i;
    let low = -Infinity;
    let high = Infinity;
    let fixed = arriving[i] !== slope;
    for (let toward = -1; toward <= 1; toward += 2) {
      const knot = toward > 0 ? i : arrival;
      const other = knot + toward;
      if (other < 0 || other > last) continue;
      fixed ||= a[Math.min(knot, other)] === STRAIGHT;
      if (monotone && toward * (y[other] - y[knot]) > 0) low = Math.max(low, 0);
      else if (monotone) high = Math.min(high, 0);
      for (const bound of bounds) {
        const room = Math.max(clearance(bound, x[knot], y[knot]), 0);
        const steepest = bound.slope - (bound.side * cap * room) / (x[other] - x[knot]);
        if (toward * bound.side > 0) low = Math.max(low, steepest);
        else high = Math.min(high, steepest);
      }
    }
    const capped = Math.min(Math.max(slope, low), high);
    if (fixed || low > high || capped === slope) continue;
    const noticeable = NOTICEABLE * Math.abs(proposed[i]);
    const counted = 2 * Math.abs(slope - proposed[i]) > noticeable;
    adjusted.slopes += +(!counted && Math.abs(capped - slope) > noticeable);
    slopes[i] = arriving[i] = slopes[arrival] = arriving[arrival] = capped;
  }
  return pieces;
}
