import type { CurveProblem } from '@shapekeep/core';
import {
  chordSlope,
  clearance,
  type RationalCubicPieces,
  type SlopeRule,
  STRAIGHT,
  startingSlopes,
} from '@shapekeep/core/authoring';
import { EPSILON } from '@shapekeep/core/internal';
import { fourthOrderSlopes } from '@shapekeep/derivatives/authoring';
import { tryTwin, vectorTwins } from '../fast/twins.js';
import { monotoneSlope, NOTICEABLE } from './monotone-slope.js';
import { type Demands, demandsOf, straightPieces } from './straight-pieces.js';

/** Pieces whose slopes admit the shapes. Their tension is STRAIGHT, or 0 and still to be chosen. */
export interface LimitedPieces extends RationalCubicPieces {
  /** How many knots had their slope changed, and how many pieces have had their tension raised. */
  readonly adjusted: { slopes: number; pieces: number };
}

/**
 * A slope strictly between the chords on either side of a knot: the parabola's, if the proposed one
 * is not. An estimate on the very edge would need endless tension, and counts as outside.
 */
function convexSlope(
  { x, y, slopesGiven, periodic }: CurveProblem,
  i: number,
  slope: number,
): number {
  const last = x.length - 1;
  if (last < 2) return slope;
  const middle = periodic ? i : Math.min(Math.max(i, 1), last - 1);
  const before = chordSlope(x, y, (middle || last) - 1);
  const jump = chordSlope(x, y, middle) - before;
  // Slopes are measured so that the chord before the middle knot is 0 and the one after it is 1.
  const place = (slope - before) / jump;
  const inside = i < middle ? -place : i > middle ? place - 1 : Math.min(place, 1 - place);
  if (inside > (slopesGiven ? 0 : 1e-9)) return slope;
  const start = middle ? x[middle - 1] : x[0] - (x[last] - x[last - 1]);
  return before + jump * ((x[i] - start + (x[i] - x[middle])) / (x[middle + 1] - start));
}

/**
 * The slope nearest to a proposed one that a curved piece can have at one of its knots.
 * `toward` is 1 at its left knot and −1 at its right one.
 */
function admissible(
  { x, y }: CurveProblem,
  { monotone, bounds, slopeBounds }: Demands,
  knot: number,
  toward: number,
  proposed: number,
): number {
  const rise = toward * (y[knot + toward] - y[knot]);
  let slope = monotone && Math.sign(rise) * proposed < 0 ? 0 : proposed;
  for (let k = 0; k < bounds.length; k++) {
    const bound = bounds[k];
    // Nearer than this, the tension needed would turn the curve within less than an ulp of t.
    const touches = clearance(bound, x[knot], y[knot]) <= EPSILON * Math.abs(rise);
    if (touches && toward * bound.side * (slope - bound.slope) < 0) slope = bound.slope;
  }
  for (let k = 0; k < slopeBounds.length; k++) {
    const bound = slopeBounds[k];
    if (bound.side * (slope - bound.slope) < 0) slope = bound.slope;
  }
  return slope;
}

/**
 * The starting slopes, changed no more than the shapes ask. Each piece admits a range of slopes at
 * each end; a knot takes a slope from both of its ranges, or has a corner if they do not meet.
 */
export function limitSlopes(problem: CurveProblem, rule: SlopeRule): LimitedPieces {
  const quick = rule === fourthOrderSlopes && tryTwin(vectorTwins.limitSlopes, problem);
  if (quick) return quick;
  const demands = demandsOf(problem);
  const slopes = startingSlopes(problem, rule);
  const { x, y, periodic, slopesGiven } = problem;
  const last = x.length - 1;
  const a = straightPieces(problem, demands, slopes);
  let arriving = slopes;
  const adjusted = { slopes: 0, pieces: 0 };
  for (let i = 0; i < (periodic ? last : last + 1); i++) {
    const hasLeft = i > 0 || periodic;
    const left = hasLeft ? (i || last) - 1 : 0;
    const before = chordSlope(x, y, left);
    const after = chordSlope(x, y, Math.min(i, last - 1));
    const proposed = slopes[i];
    let slope = demands.bend || demands.bends ? convexSlope(problem, i, proposed) : proposed;
    if (demands.monotone && !slopesGiven)
      slope = monotoneSlope(slope, before, after, !hasLeft || i === last);
    const leftStraight = hasLeft && a[left] === STRAIGHT;
    const rightStraight = i < last && a[i] === STRAIGHT;
    if (hasLeft) slope = leftStraight ? before : admissible(problem, demands, left + 1, -1, slope);
    if (i < last) slope = rightStraight ? after : admissible(problem, demands, i, 1, slope);
    const incoming =
      hasLeft && !leftStraight ? admissible(problem, demands, left + 1, -1, slope) : slope;
    // A straight piece reads no slope, so beside one a single array holds even a corner.
    if (rightStraight) slope = incoming;
    if (incoming !== slope && arriving === slopes) arriving = slopes.slice();
    const moved = Math.abs(slope - proposed) + Math.abs(incoming - proposed);
    adjusted.slopes += +(moved > NOTICEABLE * Math.abs(proposed));
    arriving[i] = incoming;
    slopes[i] = slope;
  }
  if (periodic) {
    slopes[last] = slopes[0];
    arriving[last] = arriving[0];
  }
  return { x, y, slopes, arriving, a, adjusted };
}
