import type { Numbers, TypedScheme } from '@shapekeep/core';
import { type GridFit, type GridProblem, gridScheme } from '@shapekeep/core/authoring';
import { blendedSlopes, edgeWeight, fitBlended, LEAST_WEIGHT, onEdge } from '../blended-fit.js';
import { ALL_SHAPES } from '../grid-shapes.js';
import { TAHAT_2017 } from '../papers.js';

function fit(problem: GridProblem): GridFit {
  return fitBlended(problem, (edge, end) => {
    const a = onEdge(problem, 'a', edge, onEdge(problem, 'b', edge, NaN));
    const b = onEdge(problem, 'b', edge, a);
    // The proofs hold for a = b, which is also what reproduces planes.
    if (problem.shapes.length > 0) return Math.max(a, b);
    return end ? b : a;
  });
}

const END_WEIGHT = { default: 1, min: LEAST_WEIGHT, max: 1e6 };

type Takes = Record<'alpha' | 'beta' | 'a' | 'b' | 'margin', Numbers>;

/**
 * Partially blended patches whose edges are rational cubics in Ball's basis, each with the weights
 * α, a, b, β. It keeps bounds and directions for any α and β. The rules are rebuilt from the outline
 * of the thesis, not copied from its theorems.
 */
export const blendedBall: TypedScheme<'grid', Takes> = /* @__PURE__ */ gridScheme({
  id: 'blended-ball',
  kind: 'grid',
  title: 'Partially blended rational Ball patches with four weights on each edge',
  shapes: ALL_SHAPES,
  published: true,
  parameters: {
    alpha: /* @__PURE__ */ edgeWeight('The weight of the first node of an edge', END_WEIGHT),
    beta: /* @__PURE__ */ edgeWeight('The weight of the last node of an edge', END_WEIGHT),
    a: /* @__PURE__ */ edgeWeight(
      'The first inner weight; with a shape, raised to b and as the shape needs',
    ),
    b: /* @__PURE__ */ edgeWeight(
      'The last inner weight; with a shape, raised to a and as the shape needs',
    ),
    margin: /* @__PURE__ */ edgeWeight('Added to the a and b that the shapes need', { default: 0 }),
  },
  source: TAHAT_2017,
  slopeRule: blendedSlopes,
  fit,
});
