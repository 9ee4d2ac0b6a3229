import type { CurveProblem, Scheme } from '@shapekeep/core';
import {
  accelerators,
  CUBIC,
  type CurveFit,
  curveScheme,
  RationalCubicForm,
  startingSlopes,
} from '@shapekeep/core/authoring';
import { fourthOrderSlopes } from '@shapekeep/derivatives/authoring';
import { fitMonotone } from '../fast/monotone-kernel.js';
import { setTensions } from '../rules/least-tension.js';
import { limitSlopes } from '../rules/limit-slopes.js';
import { demandsOf } from '../rules/straight-pieces.js';

function fit(problem: CurveProblem): CurveFit {
  const demands = demandsOf(problem);
  const { x, y, periodic, slopesGiven, parameters } = problem;
  const { monotone, bend, bounds } = demands;
  if (monotone && !(bend || bounds.length || periodic || slopesGiven || parameters.tension)) {
    return (
      accelerators.monotone?.(problem) ??
      fitMonotone(x, y, startingSlopes(problem, fourthOrderSlopes))
    );
  }
  const pieces = limitSlopes(problem, demands, fourthOrderSlopes);
  setTensions(pieces, demands, 1, 1, CUBIC, parameters.tension);
  return { form: new RationalCubicForm(pieces), adjusted: pieces.adjusted };
}

/**
 * The default curve: rational cubics with the weights 1, r, r, 1. Each piece is the plain cubic
 * (r = 3) unless a shape needs a larger r. It keeps any combination of shapes, and is C¹ but for the
 * corners that they force.
 */
export const tension: Scheme<'curve'> = /* @__PURE__ */ curveScheme({
  id: 'tension',
  kind: 'curve',
  title: 'Rational cubic with the least tension that keeps the shape',
  role: 'default',
  shapes: ['positive', 'bounded', 'monotone', 'increasing', 'decreasing', 'convex', 'concave'],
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
  fit,
});
