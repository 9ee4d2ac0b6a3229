// On an interval of width h the data rise by Δ, and the end slopes times h are m₀ and m₁. The piece is
// a rational cubic with the weights α, α + a, β + a, β. Each shape is a lower bound on its tension a.
// This scheme has α = β = 1; `rational-ball` and `convex-rational` use the same rule with others.
import { type CurveProblem, type Numbers, parameterAt, type TypedScheme } from '@shapekeep/core';
import {
  CUBIC,
  type CurveFit,
  clearance,
  curveScheme,
  rationalCubicForm,
  STRAIGHT,
} from '@shapekeep/core/authoring';
import { fourthOrderSlopes } from '@shapekeep/derivatives/authoring';
import { monotoneTwin } from '../fast/monotone-twin.js';
import { withTwin } from '../fast/twins.js';
import type { Weights } from '../rules/free-weights.js';
import { type LimitedPieces, limitSlopes } from '../rules/limit-slopes.js';
import { type Demands, demandsOf, pieceBend } from '../rules/straight-pieces.js';

/** Enough to keep a piece monotone, if neither end slope opposes its rise: a ≥ (m₀ + m₁)/Δ − 1. */
function monotoneTension(
  rise: number,
  m0: number,
  m1: number,
  alpha: number,
  beta: number,
): number {
  return (alpha * m0 + beta * m1) / rise - Math.min(alpha, beta);
}

/**
 * The least that keeps a piece convex, given the gaps P = Δ − m₀ and Q = m₁ − Δ, each times its
 * end's weight: a ≥ max(Q/P, P/Q). Necessary and sufficient (Delbourgo and Gregory, 1985). Where
 * rounding has closed a gap, only the chord itself is convex.
 */
function convexTension(gapBefore: number, gapAfter: number, alpha: number, beta: number): number {
  if (!(gapBefore > 0 && gapAfter > 0)) return STRAIGHT;
  return Math.max(alpha * (gapAfter / gapBefore), beta * (gapBefore / gapAfter));
}

/**
 * Enough to keep the control value beside a knot within a bound: a ≥ approach/room − 1. The knot is
 * `room` from the bound, and its tangent comes `approach` nearer to it over the interval. A knot on
 * the bound needs none, since its slope has been limited.
 */
function boundTension(approach: number, room: number, weight: number): number {
  return room > 0 ? weight * (approach / room - 1) : 0;
}

/**
 * Gives each curved piece the largest of its shapes' bounds and of α + β, plus the margin; or
 * `wanted`, if that is more. A piece that needs more than was wanted counts as adjusted.
 */
export function setTensions(
  { x, y, slopes, arriving, a, adjusted }: LimitedPieces,
  demands: Demands,
  alphas: Weights,
  betas: Weights,
  wanted: Weights,
  margin: Weights,
): void {
  const { monotone, bounds, slopeBounds } = demands;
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
      const needed = monotoneTension(rise, m0, m1, alpha, beta);
      if (needed > least) least = needed;
    }
    // With equal end weights lines are reproduced, so S′ ≥ k says that S − kx is monotone.
    for (let k = 0; k < slopeBounds.length; k++) {
      const line = h * slopeBounds[k].slope;
      least = Math.max(least, monotoneTension(rise - line, m0 - line, m1 - line, alpha, beta));
    }
    // Where the ends bend opposite ways, the slopes alone leave one inflection at any tension.
    const bend = pieceBend(demands, i);
    if (bend) {
      const gapBefore = bend * alpha * (rise - m0);
      const gapAfter = bend * beta * (m1 - rise);
      least = Math.max(least, convexTension(gapBefore, gapAfter, alpha, beta));
    }
    for (const bound of bounds) {
      const { side, slope } = bound;
      least = Math.max(
        least,
        boundTension(side * (h * slope - m0), clearance(bound, x[i], y[i]), alpha),
        boundTension(side * (m1 - h * slope), clearance(bound, x[i + 1], y[i + 1]), beta),
      );
    }
    if (!(least < 1e300)) least = STRAIGHT;
    adjusted.pieces += +(least > parameterAt(wanted, i));
    a[i] = Math.max(least + parameterAt(margin, i), parameterAt(wanted, i));
  }
}

/** The plain rule: fourth-order slopes, limited as the shapes ask, and then the least tension. */
export function fitTension(problem: CurveProblem): CurveFit {
  const pieces = limitSlopes(problem, fourthOrderSlopes);
  setTensions(pieces, demandsOf(problem), 1, 1, CUBIC, problem.parameters.tension);
  return { form: rationalCubicForm(pieces), adjusted: pieces.adjusted };
}

/**
 * The default curve: rational cubics with the weights 1, r, r, 1. Each piece is the plain cubic
 * (r = 3) unless a shape needs a larger r. It keeps any combination of shapes, and is C¹ but for the
 * corners that they force.
 */
export const tension: TypedScheme<'curve', { tension: Numbers }> = /* @__PURE__ */ curveScheme({
  id: 'tension',
  kind: 'curve',
  title: 'Rational cubic with the least tension that keeps the shape',
  role: 'default',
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
  parameters: {
    tension: {
      description: 'More tension than the shapes need, toward the chord',
      default: 0,
      min: 0,
      per: 'interval',
    },
  },
  source: {
    authors: 'R. Delbourgo and J. A. Gregory',
    year: 1985,
    title: 'Shape preserving piecewise rational interpolation',
  },
  fit: /* @__PURE__ */ withTwin(fitTension, 'tension', monotoneTwin),
});
