import type { Numbers, TypedScheme } from '@shapekeep/core';
import { endWeight, type GridProblem, gridScheme, innerWeight } from '@shapekeep/core/authoring';
import { ALL_SHAPES } from '../grid-shapes.js';
import { fourthOrderLines } from '../line-slopes.js';
import { TAHAT_2017 } from '../papers.js';
import { type AxisTension, alongAxis, fitByTension } from '../tensor-tension.js';

/** Each strip has the weights α, α + a, β + b, β, and control points at α/(α + a) and β/(β + b). */
function ballTension(problem: GridProblem, axis: number): AxisTension {
  const given = (name: string): Float64Array | undefined =>
    alongAxis(problem, name, axis, 'interval');
  const [alpha, beta, margin] = ['alpha', 'beta', 'margin'].map(given) as Float64Array[];
  const [a, b] = [given('a') ?? given('b'), given('b') ?? given('a')];
  const bound = alpha.map((weight, n) => weight + beta[n]);
  const floor = (n: number): number => (a && b ? Math.max(a[n], b[n]) : 0);
  return {
    reach(n, end) {
      const weight = end ? beta[n] : alpha[n];
      return weight / (weight + bound[n]);
    },
    double(n) {
      bound[n] *= 2;
    },
    isRaised: (n) => bound[n] > Math.max(alpha[n] + beta[n], floor(n)),
    rule() {
      const weights = new Float64Array(4 * bound.length);
      for (let n = 0; n < bound.length; n++) {
        // Only a = b reproduces planes, which is what lets a net be held against one.
        const inner = Math.max(bound[n] + margin[n], floor(n));
        const [left, right] = a && b && problem.shapes.length === 0 ? [a[n], b[n]] : [inner, inner];
        weights.set([alpha[n], alpha[n] + left, beta[n] + right, beta[n]], 4 * n);
      }
      return { type: 'ball', weights };
    },
  };
}

type Takes = Record<'alpha' | 'beta' | 'a' | 'b' | 'margin', Numbers>;

/**
 * The tensor product of rational cubic Ball curves, C¹. It keeps the slopes that have the right sign,
 * and raises the tension of whole columns and rows until the shapes hold. The rules are rebuilt from
 * the outline of the thesis, not copied from its theorems.
 */
export const bicubicBall: TypedScheme<'grid', Takes> = /* @__PURE__ */ gridScheme({
  id: 'bicubic-ball',
  kind: 'grid',
  title: 'Rational bicubic Ball surface with tension by strips',
  shapes: ALL_SHAPES,
  parameters: {
    alpha: /* @__PURE__ */ endWeight("The weight of a strip's first grid line"),
    beta: /* @__PURE__ */ endWeight("The weight of a strip's last grid line"),
    a: /* @__PURE__ */ innerWeight(
      'The first inner weight; with a shape, raised to b and to its bound',
    ),
    b: /* @__PURE__ */ innerWeight(
      'The last inner weight; with a shape, raised to a and to its bound',
    ),
    margin: /* @__PURE__ */ innerWeight('Added to the bound on a and b', { default: 0 }),
  },
  source: TAHAT_2017,
  slopeRule: () => fourthOrderLines,
  fit: (problem) => fitByTension(problem, ballTension),
});
