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

/** The r beyond which ar² + br + c is non-negative, or 0 if that is well below 5; infinite if there is none. */
function lastRoot(a: number, b: number, c: number): number {
  if (!(a > 0)) return Infinity;
  // Most are positive and rising at r = 5 with room to spare, and need no root.
  if (24 * a + 5 * b + c > 0 && 9 * a + b > 0) return 0;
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

/** 1 if piece i rises, and −1 if it falls. */
function wayOf(y: Float64Array, i: number): number {
  return 2 * +(y[i + 1] > y[i]) - 1;
}

/** k, moved if need be so that `side`·k is at least `least`. */
function atLeast(k: number, side: number, least: number): number {
  return side * k < least ? side * least : k;
}

/**
 * Writes into `seconds` the k that each piece would like at each end: that of the rational cubic with its
 * slopes, moved toward 0 as far as the shapes ask. Anything between it and 0 is admissible too.
 */
function proposeSeconds(pieces: QuinticPieces, demands: Demands): void {
  const { x, y, slopes, arriving, seconds, tension } = pieces;
  const { monotone, bounds, slopeBounds } = demands;
  for (let i = 0; i < tension.length; i++) {
    if (tension[i] === STRAIGHT) continue;
    const d0 = slopes[i];
    const d1 = arriving[i + 1];
    const A = gapAt(pieces, i, 0);
    const B = gapAt(pieces, i, 1);
    const a = pieceBend(demands, i) ? Math.max(2, A / B, B / A) : 2;
    let k0 = atLeast(2 * (a * A - B), knotBend(demands, i), 0);
    let k1 = atLeast(2 * (a * B - A), knotBend(demands, i + 1), 0);
    if (monotone) {
      const way = wayOf(y, i);
      k0 = atLeast(k0, way, -4 * way * d0);
      k1 = atLeast(k1, -way, -4 * way * d1);
    }
    for (let n = 0; n < slopeBounds.length; n++) {
      const { side, slope } = slopeBounds[n];
      k0 = atLeast(k0, side, -4 * side * (d0 - slope));
      k1 = atLeast(k1, -side, -4 * side * (d1 - slope));
    }
    for (let n = 0; n < bounds.length; n++) {
      const { side, slope } = bounds[n];
      const h = x[i + 1] - x[i];
      const room0 = clearance(bounds[n], x[i], y[i]) / h;
      const room1 = clearance(bounds[n], x[i + 1], y[i + 1]) / h;
      k0 = atLeast(k0, side, Math.min(-20 * room0 - 8 * side * (d0 - slope), 0));
      k1 = atLeast(k1, side, Math.min(-20 * room1 - 8 * side * (slope - d1), 0));
    }
    seconds[2 * i] = k0;
    seconds[2 * i + 1] = k1;
  }
}

/** Gives each knot the smaller of the two proposals, or 0 if their signs differ, and turns each k into hk. */
function shareSeconds({ x, seconds }: QuinticPieces, periodic: boolean): void {
  const last = x.length - 1;
  for (let i = periodic ? 0 : 1; i < last; i++) {
    const left = (i || last) - 1;
    const before = x[left + 1] - x[left];
    const after = x[i + 1] - x[i];
    // m itself may not fit in a double, so the left proposal is put in the unit of the right.
    const ratio = after / before;
    const arriving = seconds[2 * left + 1] * ratio;
    const leaving = seconds[2 * i];
    const sign = (+(arriving > 0) & +(leaving > 0)) - (+(arriving < 0) & +(leaving < 0));
    const k = sign * Math.min(Math.abs(arriving), Math.abs(leaving));
    seconds[2 * left + 1] = (k / ratio) * before || 0;
    seconds[2 * i] = k * after || 0;
  }
  if (periodic) return;
  seconds[0] *= x[1] - x[0];
  seconds[2 * last - 1] *= x[last] - x[last - 1];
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
  if (monotone) r = risingReach(wayOf(y, i), chord, d0, d1, k0, k1);
  // Lines are reproduced, so S′ ≥ slope says that S − slope·x rises.
  for (let n = 0; n < slopeBounds.length; n++) {
    const { side, slope } = slopeBounds[n];
    r = Math.max(r, risingReach(side, chord - slope, d0 - slope, d1 - slope, k0, k1));
  }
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
  for (let n = 0; n < bounds.length; n++) {
    const bound = bounds[n];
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
  proposeSeconds(pieces, demands);
  shareSeconds(pieces, problem.periodic);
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
