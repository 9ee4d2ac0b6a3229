import type { CurveProblem, Numbers, TypedScheme } from '@shapekeep/core';
import {
  type CurveFit,
  curveScheme,
  endWeight,
  innerWeight,
  startingSlopes,
  weightedCubicForm,
} from '@shapekeep/core/authoring';
import { fourthOrderSlopes } from '@shapekeep/derivatives/authoring';
import { withTwin } from '../fast/twins.js';
import { TAHAT_2017 } from '../papers.js';
import { fitBall } from '../rules/ball-rule.js';
import { combine, eachInterval, endWeights } from '../rules/free-weights.js';
import { threePointSlopes } from '../rules/published-slopes.js';

function fit(problem: CurveProblem): CurveFit {
  const { x, y, shapes, parameters, published } = problem;
  const { alpha, beta, a = parameters.b, b = parameters.a } = parameters;
  const rule = published ? threePointSlopes : fourthOrderSlopes;
  if (a === undefined) return fitBall(problem, rule, alpha, beta);
  // The bounds hold for a = b, which is also what reproduces lines.
  if (shapes.length > 0) return fitBall(problem, rule, alpha, beta, combine(a, b, Math.max));
  const slopes = startingSlopes(problem, rule);
  const inner = { a: eachInterval(problem, a), b: eachInterval(problem, b) };
  const weights = { ...inner, ...endWeights(alpha, beta) };
  return { form: weightedCubicForm({ x, y, slopes, arriving: slopes, ...weights }) };
}

type Takes = Record<'alpha' | 'beta' | 'a' | 'b' | 'margin', Numbers>;

/**
 * Rational cubics in Ball's basis, with the weights α, a, b, β. It keeps any combination of shapes
 * for any α and β. The rules are rebuilt from the outline of the thesis, not copied from its theorems.
 */
export const rationalBall: TypedScheme<'curve', Takes> = /* @__PURE__ */ curveScheme({
  id: 'rational-ball',
  kind: 'curve',
  title: 'Rational cubic Ball curve with four weights',
  shapes: ['positive', 'bounded', 'monotone', 'increasing', 'decreasing', 'convex', 'concave'],
  published: true,
  parameters: {
    alpha: /* @__PURE__ */ endWeight('The weight of the left knot'),
    beta: /* @__PURE__ */ endWeight('The weight of the right knot'),
    a: /* @__PURE__ */ innerWeight(
      'The left inner weight; with a shape, raised to b and to its bound',
    ),
    b: /* @__PURE__ */ innerWeight(
      'The right inner weight; with a shape, raised to a and to its bound',
    ),
    margin: /* @__PURE__ */ innerWeight('Added to the bound on a and b', { default: 0 }),
  },
  source: TAHAT_2017,
  fit: /* @__PURE__ */ withTwin(fit, 'rationalBall'),
});
