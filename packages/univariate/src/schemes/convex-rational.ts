import { type CurveProblem, type Numbers, parameterAt, type TypedScheme } from '@shapekeep/core';
import {
  type CurveFit,
  chordError,
  curveScheme,
  endWeight,
  innerWeight,
  LEAST_WEIGHT,
  STRAIGHT,
  startingSlopes,
  weightedCubicForm,
} from '@shapekeep/core/authoring';
import { fourthOrderSlopes } from '@shapekeep/derivatives/authoring';
import { bendsOneWay, isChord, printedBound } from '../rules/abbas-piece.js';
import { fitBall } from '../rules/ball-rule.js';
import { chooseWeight, combine, endWeights, givenAt } from '../rules/free-weights.js';
import { abbasSlopes } from '../rules/published-slopes.js';

/** The margin that gives the weights of the paper's Table 2. */
const PUBLISHED_MARGIN = 0.1;

/** The paper's own function, with the weights u, w, w, v. */
function fitPrinted(problem: CurveProblem): CurveFit {
  const { x, y, parameters, published } = problem;
  const slopes = startingSlopes(problem, published ? abbasSlopes : fourthOrderSlopes);
  const [a, b] = [new Float64Array(x.length - 1), new Float64Array(x.length - 1)];
  const ruled = problem.shapes.length > 0;
  const adjusted = { slopes: 0, pieces: 0 };
  let { shapes } = problem;
  for (let i = 0; i < a.length; i++) {
    const u = parameterAt(parameters.u, i);
    const v = parameterAt(parameters.v, i);
    const h = x[i + 1] - x[i];
    const noise = h * chordError(x, y, i);
    const piece = { u, v, rise: y[i + 1] - y[i], m0: h * slopes[i], m1: h * slopes[i + 1], noise };
    const least = ruled ? printedBound(piece) : 1.5 * (u + v);
    const margin = givenAt(parameters.margin, i, ruled ? PUBLISHED_MARGIN : 0);
    // The pieces hold w − u and w − v, in which a smaller w would round to a weight of 0.
    const w = Math.max(
      chooseWeight(problem, parameters.w, i, least + margin),
      Number.EPSILON * Math.max(u, v),
    );
    const straight = ruled && (isChord(piece) || !(w < 1e300));
    a[i] = straight ? STRAIGHT : w - u;
    b[i] = straight ? STRAIGHT : w - v;
    if (!ruled || isChord(piece)) continue;
    adjusted.pieces += +(least > givenAt(parameters.w, i, 0));
    shapes = shapes.filter((shape) => bendsOneWay(piece, w, shape === 'convex' ? 1 : -1));
  }
  const ends = endWeights(parameters.u, parameters.v);
  const form = weightedCubicForm({ x, y, slopes, arriving: slopes, a, b, ...ends });
  return { form, shapes, adjusted };
}

function fit(problem: CurveProblem): CurveFit {
  const { u, v, w } = problem.parameters;
  const setByHand = problem.shapes.length === 0 && w !== undefined;
  if (problem.published || setByHand) return fitPrinted(problem);
  if (w === undefined) return fitBall(problem, fourthOrderSlopes, u, v);
  const wanted = combine(w, combine(u, v, Math.min), (inner, end) => inner - end);
  return fitBall(problem, fourthOrderSlopes, u, v, wanted);
}

type Takes = Record<'u' | 'v' | 'w' | 'margin', Numbers>;

/**
 * Convex and concave rational cubics with the weights u, u + a, v + a, v, for any u and v. For u = v
 * this is the paper's function, with w = u + a. The paper's bound on w is false, and is used only
 * under `published`.
 */
export const convexRational: TypedScheme<'curve', Takes> = /* @__PURE__ */ curveScheme({
  id: 'convex-rational',
  kind: 'curve',
  title: 'Convex rational cubic with two free weights',
  shapes: ['convex', 'concave'],
  published: true,
  parameters: {
    u: /* @__PURE__ */ endWeight('The weight of the left knot'),
    v: /* @__PURE__ */ endWeight('The weight of the right knot'),
    w: /* @__PURE__ */ innerWeight('The inner weight; raised if the shape needs more', {
      min: LEAST_WEIGHT,
    }),
    margin: /* @__PURE__ */ innerWeight('Added to the bound on w; 0, or 0.1 as published'),
  },
  source: {
    authors: 'M. Abbas, A. A. Majid, M. N. H. Awang and J. M. Ali',
    year: 2012,
    title: 'Local convexity shape-preserving data visualization by spline function',
  },
  fit,
});
