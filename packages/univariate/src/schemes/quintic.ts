// Each knot has a value f, a slope d and a second derivative m. On an interval of width h and chord
// slope Δ, write A = Δ − d₀, B = d₁ − Δ, k₀ = hm₀ and k₁ = hm₁. The piece is a rational quintic whose
// control points lie at t = 0, λ, 2λ, 1 − 2λ, 1 − λ and 1, and it has every shape that their polygon has.
// With r = 1/λ, each shape asks that some quadratics ar² + br + c be non-negative. The piece takes
// the least r, from 5 up, beyond which all of them are; its tension is r − 5.
import { type CurveProblem, type Numbers, parameterAt, type TypedScheme } from '@shapekeep/core';
import {
  type CurveFit,
  chordSlope,
  clearance,
  curveScheme,
  STRAIGHT,
} from '@shapekeep/core/authoring';
import { fourthOrderSlopes } from '@shapekeep/derivatives/authoring';
import { QuinticForm } from '../forms/quintic/form.js';
import { isSoundPiece, type QuinticPieces } from '../forms/quintic/pieces.js';
import { cappedSlopes } from '../rules/cap-slopes.js';
import { NOTICEABLE } from '../rules/monotone-slope.js';
import { type Demands, demandsOf, pieceBend } from '../rules/straight-pieces.js';

/** The r of the quintic Hermite polynomial. */
const POLYNOMIAL = 5;
/** With this much tension a piece is its chord to the last digit, so a caller's counts for no more. */
const MOST_WANTED = 1e30;
/** Takes r just past its bound, so that rounding cannot put two control values out of order. */
const MARGIN = 1 + 2 ** -44;

/** The r beyond which ar² + br + c is non-negative; infinite if there is none. */
function lastRoot(a: number, b: number, c: number): number {
  if (!(a > 0)) return Infinity;
  const middle = -b / a / 2;
  const product = c / a;
  const spread = middle * middle - product;
  if (spread < 0) return 0;
  return middle >= 0 ? middle + Math.sqrt(spread) : product / (middle - Math.sqrt(spread));
}

/**
 * Keeps the two control values beside a knot within a bound. The knot is h·`room` from it, and d and k
 * point away from it. Only a slope that heads for the bound needs this, once k is admissible.
 */
function boundReach(room: number, d: number, k: number): number {
  if (!(d < 0 && room > 0)) return 0;
  return Math.max(-d / room, lastRoot(room, 2 * d - room, k - 2 * d));
}

/**
 * Keeps the middle edge of the polygon rising (`way` 1) or falling (−1). The other four edges do the
 * same once k₀ and k₁ are admissible.
 */
function risingReach(
  way: number,
  chord: number,
  d0: number,
  d1: number,
  k0: number,
  k1: number,
): number {
  const both = 2 * (d0 + d1);
  return lastRoot(way * chord, way * (-chord - both), way * (both - k0 + k1));
}

/** Turns the polygon up (`way` 1) or down (−1) at the middle point nearer to the end that has A and k₀. */
function convexReach(way: number, A: number, B: number, k0: number, k1: number): number {
  return lastRoot(way * A, way * (-3 * A - 2 * B - k0), way * (2 * (A + B) + 3 * k0 + k1));
}

/** The way that the curve must bend at a knot: 1, −1, or 0 if it is free. */
function knotBend({ bend, bends }: Demands, knot: number): number {
  return bend || (bends ? bends[knot] : 0);
}

/** A (`end` 0) or B (1) of piece i, rounded as the form rounds it: a gap may be all rounding. */
function gapAt({ x, y, slopes, arriving }: QuinticPieces, i: number, end: number): number {
  const h = x[i + 1] - x[i];
  const rise = y[i + 1] - y[i];
  return (end ? h * arriving[i + 1] - rise : rise - h * slopes[i]) / h;
}

/** k, raised if need be so that `side`·k is at least `least`; or to 0, if `least` is more than that. */
function atLeast(k: number, side: number, least: number): number {
  return side * k < Math.min(least, 0) ? side * Math.min(least, 0) : k;
}

/**
 * The k that piece i would like at its start (`end` 0) or its end (1): that of the rational cubic with
 * its slopes, moved toward 0 as far as the shapes ask. Anything between it and 0 is admissible too.
 */
function wantedSecond(pieces: QuinticPieces, demands: Demands, i: number, end: number): number {
  const { x, y, slopes, arriving, tension } = pieces;
  if (tension[i] === STRAIGHT) return 0;
  const { monotone, bounds, slopeBounds } = demands;
  const toward = 1 - 2 * end;
  const d = end ? arriving[i + 1] : slopes[i];
  const near = gapAt(pieces, i, end);
  const far = gapAt(pieces, i, 1 - end);
  const a = pieceBend(demands, i) ? Math.max(2, near / far, far / near) : 2;
  let k = atLeast(2 * (a * near - far), knotBend(demands, i + end), 0);
  if (monotone) k = atLeast(k, toward * Math.sign(y[i + 1] - y[i]), -4 * Math.abs(d));
  for (const { side, slope } of slopeBounds) k = atLeast(k, toward * side, -4 * side * (d - slope));
  for (const bound of bounds) {
    const room = clearance(bound, x[i + end], y[i + end]) / (x[i + 1] - x[i]);
    k = atLeast(k, bound.side, -20 * room - 8 * toward * bound.side * (d - bound.slope));
  }
  return k;
}

/** Gives each knot the smaller of the second derivatives that its two sides want, or 0 if they disagree. */
function setSeconds(pieces: QuinticPieces, demands: Demands, periodic: boolean): void {
  const { x, seconds } = pieces;
  const last = x.length - 1;
  for (let i = periodic ? 0 : 1; i < last; i++) {
    const left = (i || last) - 1;
    const before = x[left + 1] - x[left];
    const after = x[i + 1] - x[i];
    // m itself may not fit in a double, but m times the narrower width does.
    const narrower = Math.min(before, after);
    const arriving = wantedSecond(pieces, demands, left, 1) * (narrower / before);
    const leaving = wantedSecond(pieces, demands, i, 0) * (narrower / after);
    const k =
      Math.max(Math.min(arriving, leaving), 0) + Math.min(Math.max(arriving, leaving), 0) || 0;
    seconds[2 * left + 1] = k && k * (before / narrower) * before;
    seconds[2 * i] = k && k * (after / narrower) * after;
  }
  if (periodic) return;
  seconds[0] = wantedSecond(pieces, demands, 0, 0) * (x[1] - x[0]);
  seconds[2 * last - 1] = wantedSecond(pieces, demands, last - 1, 1) * (x[last] - x[last - 1]);
}

/** The least r with which piece i has all its shapes. */
function leastReach(pieces: QuinticPieces, demands: Demands, i: number): number {
  const { x, y, slopes, arriving, seconds } = pieces;
  const { monotone, bounds, slopeBounds } = demands;
  const h = x[i + 1] - x[i];
  const chord = chordSlope(x, y, i);
  const d0 = slopes[i];
  const d1 = arriving[i + 1];
  const k0 = seconds[2 * i] / h;
  const k1 = seconds[2 * i + 1] / h;
  let r = 0;
  if (monotone) r = risingReach(Math.sign(chord), chord, d0, d1, k0, k1);
  // Lines are reproduced, so S′ ≥ slope says that S − slope·x rises.
  for (const { side, slope } of slopeBounds)
    r = Math.max(r, risingReach(side, chord - slope, d0 - slope, d1 - slope, k0, k1));
  const first = knotBend(demands, i);
  const second = knotBend(demands, i + 1);
  if (first) {
    const A = gapAt(pieces, i, 0);
    const B = gapAt(pieces, i, 1);
    const atStart = convexReach(first, A, B, k0, k1);
    const atEnd = convexReach(second, B, A, k1, k0);
    // Between opposite bends, the polygon has one inflection if either inner point turns as its end does.
    r = Math.max(r, first === second ? Math.max(atStart, atEnd) : Math.min(atStart, atEnd));
  }
  for (const bound of bounds) {
    const { side, slope } = bound;
    r = Math.max(
      r,
      boundReach(clearance(bound, x[i], y[i]) / h, side * (d0 - slope), side * k0),
      boundReach(clearance(bound, x[i + 1], y[i + 1]) / h, side * (slope - d1), side * k1),
    );
  }
  return r;
}

/** Where rounding has closed the gaps between slopes and chord that a bend needs, only the chord will do. */
function straightenClosedGaps(pieces: QuinticPieces, demands: Demands): void {
  const { tension } = pieces;
  for (let i = 0; (demands.bend || demands.bends) && i < tension.length; i++) {
    const atStart = knotBend(demands, i) * gapAt(pieces, i, 0) > 0;
    const atEnd = knotBend(demands, i + 1) * gapAt(pieces, i, 1) > 0;
    if (!(pieceBend(demands, i) ? atStart && atEnd : atStart || atEnd)) tension[i] = STRAIGHT;
  }
}

function fit(problem: CurveProblem): CurveFit {
  const demands = demandsOf(problem);
  const limited = cappedSlopes(problem, fourthOrderSlopes, POLYNOMIAL);
  const { x, y, slopes, arriving, a: tension, adjusted } = limited;
  const seconds = new Float64Array(2 * tension.length);
  const pieces = { x, y, slopes, arriving, seconds, tension };
  straightenClosedGaps(pieces, demands);
  setSeconds(pieces, demands, problem.periodic);
  for (let i = 0; i < tension.length; i++) {
    if (tension[i] === STRAIGHT) continue;
    const wanted = Math.min(parameterAt(problem.parameters.tension, i), MOST_WANTED);
    const needed = MARGIN * leastReach(pieces, demands, i) - POLYNOMIAL;
    adjusted.pieces += +(needed > wanted + NOTICEABLE);
    tension[i] = Math.max(needed, wanted);
    if (isSoundPiece(pieces, i, tension[i])) continue;
    tension[i] = STRAIGHT;
    seconds.fill(0, 2 * i, 2 * i + 2);
  }
  return { form: new QuinticForm(pieces), adjusted };
}

/**
 * Rational quintics with a continuous second derivative. Each piece is the quintic Hermite polynomial
 * unless a shape needs tension. It is local, keeps any combination of shapes, and is C² but for the
 * corners that they force.
 */
export const quintic: TypedScheme<'curve', { tension: Numbers }> = /* @__PURE__ */ curveScheme({
  id: 'quintic',
  kind: 'curve',
  title: 'C² rational quintic with the least tension that keeps the shape',
  shapes: [
    'positive',
    'bounded',
    'monotone',
    'increasing',
    'decreasing',
    'slope-bounded',
    'convex',
    'concave',
    'locally-convex',
  ],
  continuity: 'C2',
  parameters: {
    tension: {
      description: 'The least tension of a piece, which pulls it toward the chord',
      default: 0,
      min: 0,
      per: 'interval',
    },
  },
  fit,
});
