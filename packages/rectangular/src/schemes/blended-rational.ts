import type { Numbers, TypedScheme } from '@shapekeep/core';
import {
  coonsForm,
  edgeCount,
  edgeCurve,
  faultyParameter,
  type GridFit,
  type GridProblem,
  gridScheme,
  refuse,
  say,
  without,
} from '@shapekeep/core/authoring';
import { blendedSlopes, edgeWeight, fitBlended, LEAST_WEIGHT, onEdge } from '../blended-fit.js';
import { areEdgesPositive } from '../edge-tension.js';
import { HUSSAIN_2011 } from '../papers.js';

/** The margin of the paper's examples. */
const PUBLISHED_MARGIN = 8;

/** Beyond this a weight no longer changes any value, and a patch's products would overflow. */
const GREATEST_WEIGHT = 1e30;

/** Theorem 1: the weight that keeps the control value beside a node positive. A zero has none. */
function edgeBound(value: number, fall: number): number {
  return value > 0 && fall > 0 ? Math.min(fall / value, GREATEST_WEIGHT) : 0;
}

/** Theorem 2 keeps each edge positive, which is not enough for the patch between them. */
function fitAsPrinted(problem: GridProblem): GridFit {
  const { x, y } = problem;
  const weights = new Float64Array(4 * edgeCount(problem)).fill(1);
  let pieces = 0;
  for (let axis = 0, edge = 0; axis < 2; axis++) {
    for (let j = 0; j < y.length - axis; j++) {
      for (let i = 0; i < x.length - 1 + axis; i++, edge++) {
        const margin = onEdge(problem, 'margin', edge, PUBLISHED_MARGIN);
        if (margin < LEAST_WEIGHT) {
          refuse(
            'invalid-parameter',
            say`${faultyParameter('margin')} is ${margin}, but the published rule needs a positive one. Give ${LEAST_WEIGHT} or more, or leave out ${without('published')}.`,
          );
        }
        const { first, last, leaving, arriving } = edgeCurve(problem, weights, axis, i, j);
        const [v, w] = [edgeBound(first, -leaving), edgeBound(last, arriving)];
        weights[4 * edge + 1] = Math.max(v + margin, onEdge(problem, 'v', edge, 0));
        weights[4 * edge + 2] = Math.max(w + margin, onEdge(problem, 'w', edge, 0));
        pieces += +(v + w > 0);
      }
    }
  }
  return {
    form: coonsForm(problem, weights),
    shapes: areEdgesPositive(problem, weights) ? undefined : [],
    adjusted: { slopes: 0, pieces },
  };
}

function fit(problem: GridProblem): GridFit {
  if (problem.published && problem.shapes.includes('positive')) return fitAsPrinted(problem);
  return fitBlended(problem, (edge, end) => onEdge(problem, end ? 'w' : 'v', edge, NaN) - 1);
}

type Takes = Record<'v' | 'w' | 'margin', Numbers>;

/**
 * Partially blended patches whose edges are rational cubics with the weights 1, v, w, 1. Each edge is
 * tensed until it stays above half the cubic blend of its ends, which keeps the patch non-negative.
 */
export const blendedRational: TypedScheme<'grid', Takes> = /* @__PURE__ */ gridScheme({
  id: 'blended-rational',
  kind: 'grid',
  title: 'Positive partially blended rational patches with two weights on each edge',
  shapes: ['positive'],
  published: true,
  parameters: {
    v: /* @__PURE__ */ edgeWeight(
      'The weight beside the first node of an edge; raised if the shape needs more',
      { min: LEAST_WEIGHT },
    ),
    w: /* @__PURE__ */ edgeWeight(
      'The weight beside the last node of an edge; raised if the shape needs more',
      { min: LEAST_WEIGHT },
    ),
    margin: /* @__PURE__ */ edgeWeight(
      'Added to the v and w that the shape needs; 0, or 8 as published',
    ),
  },
  source: HUSSAIN_2011,
  slopeRule: blendedSlopes,
  fit,
});
