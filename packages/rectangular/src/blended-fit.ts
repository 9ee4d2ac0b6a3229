import { type NumberSpec, parameterAt } from '@shapekeep/core';
import {
  coonsForm,
  edgeCount,
  type GridFit,
  type GridProblem,
  type SlopeRule,
  slopeRuleOf,
} from '@shapekeep/core/authoring';
import { arithmeticMean } from '@shapekeep/derivatives';
import { limitEdgeSlopes } from './edge-slopes.js';
import { tenseEdges } from './edge-tension.js';
import { fourthOrderLines } from './line-slopes.js';

/** The least weight that may be given. With the greatest, it keeps a patch's products sound doubles. */
export const LEAST_WEIGHT = 1e-6;

/** A weight that may differ from edge to edge. */
export function edgeWeight(description: string, more?: Partial<NumberSpec>): NumberSpec {
  return { description, min: 0, max: 1e12, per: 'edge', ...more };
}

/** A parameter on one edge, or `otherwise` if it was left out. */
export function onEdge(
  { parameters }: GridProblem,
  name: string,
  edge: number,
  otherwise: number,
): number {
  return parameters[name] === undefined ? otherwise : parameterAt(parameters[name], edge);
}

/** Both papers take the slopes of the parabolas through each three points. */
export function blendedSlopes(published: boolean): SlopeRule {
  return published ? slopeRuleOf(arithmeticMean) : fourthOrderLines;
}

/** The caller's inner weight at an end (0 or 1) of an edge, as Ball's a or b; NaN where there is none. */
type InnerWeight = (edge: number, end: number) => number;

/** The weights with no tension: a = b = α + β on each edge. */
function slackWeights(problem: GridProblem): Float64Array {
  const { alpha: alphas = 1, beta: betas = 1 } = problem.parameters;
  const weights = new Float64Array(4 * edgeCount(problem));
  for (let edge = 0, e = 0; e < weights.length; edge++, e += 4) {
    const alpha = parameterAt(alphas, edge);
    const beta = parameterAt(betas, edge);
    weights[e] = alpha;
    weights[e + 1] = alpha + (alpha + beta);
    weights[e + 2] = beta + (alpha + beta);
    weights[e + 3] = beta;
  }
  return weights;
}

/** Adds the margins to the weights, and puts in the `wanted` ones that those do not overrule. */
function applyWishes(problem: GridProblem, weights: Float64Array, wanted: InnerWeight): void {
  const { margin: margins = 0 } = problem.parameters;
  const shaped = problem.shapes.length > 0;
  for (let edge = 0, e = 0; e < weights.length; edge++, e += 4) {
    const margin = parameterAt(margins, edge);
    for (let end = 0; end < 2; end++) {
      const ruled = weights[e + 1 + end] + margin;
      const own = weights[e + 3 * end] + wanted(edge, end);
      const overruled = Number.isNaN(own) || (shaped && margin > 0 && own < ruled);
      weights[e + 1 + end] = overruled ? ruled : own;
    }
  }
}

/**
 * Coons patches that keep every shape of a problem. A `wanted` weight stands if it keeps the shapes;
 * a parameter that gives one gives it for all edges. With a margin, and without the caller's, an edge
 * has at least what the shapes need plus the margin.
 */
export function fitBlended(problem: GridProblem, wanted: InnerWeight): GridFit {
  const slopes = limitEdgeSlopes(problem);
  const weights = slackWeights(problem);
  const raised = new Uint8Array(edgeCount(problem));
  const margins = [problem.parameters.margin ?? 0].flat().some((margin) => +margin > 0);
  if (margins) tenseEdges(problem, weights, raised);
  if (margins || [0, 1].some((end) => !Number.isNaN(wanted(0, end))))
    applyWishes(problem, weights, wanted);
  tenseEdges(problem, weights, raised);
  const pieces = raised.reduce((sum, mark) => sum + mark, 0);
  return { form: coonsForm(problem, weights), adjusted: { slopes, pieces } };
}
