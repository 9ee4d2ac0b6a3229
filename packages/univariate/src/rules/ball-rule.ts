import type { CurveProblem } from '@shapekeep/core';
import { type CurveFit, type SlopeRule, weightedCubicForm } from '@shapekeep/core/authoring';
import { setTensions } from '../schemes/tension.js';
import { combine, endWeights, type Weights } from './free-weights.js';
import { limitSlopes } from './limit-slopes.js';
import { demandsOf } from './straight-pieces.js';

/**
 * Rational cubics with the weights α, α + a, β + a, β that keep every shape of a problem. On each
 * interval a is the least that does, plus the margin; or `wanted`, if that is more.
 */
export function fitBall(
  problem: CurveProblem,
  rule: SlopeRule,
  alpha: Weights,
  beta: Weights,
  wanted: Weights = combine(alpha, beta, (left, right) => left + right),
): CurveFit {
  const demands = demandsOf(problem);
  const pieces = limitSlopes(problem, rule);
  const { margin = 0 } = problem.parameters;
  const uniform = [alpha, beta, wanted, margin].every((value) => typeof value === 'number');
  if (uniform && problem.shapes.length === 0) {
    // With no shape to keep, the first piece stands for them all.
    const { a, adjusted } = pieces;
    setTensions({ ...pieces, a: a.subarray(0, 1) }, demands, alpha, beta, wanted, margin);
    a.fill(a[0]);
    adjusted.pieces *= a.length;
  } else setTensions(pieces, demands, alpha, beta, wanted, margin);
  return {
    form: weightedCubicForm({ ...pieces, b: pieces.a, ...endWeights(alpha, beta) }),
    adjusted: pieces.adjusted,
  };
}
