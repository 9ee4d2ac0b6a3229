import type { Numbers, Shape, TypedScheme } from '@shapekeep/core';
import { type GridProblem, gridScheme, innerWeight } from '@shapekeep/core/authoring';
import { MONOTONE_SHAPES } from '../grid-shapes.js';
import { fourthOrderLines } from '../line-slopes.js';
import { ZHU_2014 } from '../papers.js';
import { type AxisTension, alongAxis, fitByTension } from '../tensor-tension.js';

/**
 * The nearest that a control point may be taken to its knot. The knot's own function is then
 * s³(1 + kt)/(1 + αt) with k = 2α/(2 + 3α) ≤ α: still positive and falling, which is all that a net
 * needs. The paper's 1/(2 + α) would leave a plane on the very edge of being monotone.
 */
function quarticReach(alpha: number): number {
  return (2 + 3 * alpha) / (3 * (1 + alpha) * (2 + alpha));
}

/** Each grid line has a tension, which the strips on both sides of it share. */
function lineTension(problem: GridProblem, axis: number): AxisTension {
  const given = alongAxis(problem, 'tension', axis, 'knot');
  const margin = alongAxis(problem, 'margin', axis, 'knot') as Float64Array;
  const least = new Float64Array(margin.length);
  const isRaised = (line: number): boolean => least[line] > (given?.[line] ?? 0);
  return {
    reach: (n, end) => quarticReach(least[n + end]),
    double(n) {
      const tension = 2 * Math.min(least[n], least[n + 1]) + 1;
      least[n] = Math.max(least[n], tension);
      least[n + 1] = Math.max(least[n + 1], tension);
    },
    isRaised: (n) => isRaised(n) || isRaised(n + 1),
    rule: () => ({
      type: 'quartic',
      weights:
        given && problem.shapes.length === 0
          ? given
          : least.map((tension, n) => Math.max(tension + margin[n], given?.[n] ?? 0)),
    }),
  };
}

type Takes = Record<'tension' | 'margin', Numbers>;

/**
 * The tensor product of splines in the quartic rational Said-Ball-like basis, C¹. A grid line's tension
 * pulls the surface on both sides toward that line's values; with none, the patches are plain bicubics.
 */
export const biquarticRational: TypedScheme<'grid', Takes> = /* @__PURE__ */ gridScheme({
  id: 'biquartic-rational',
  kind: 'grid',
  title: 'Biquartic rational surface with a tension on each grid line',
  shapes: /* @__PURE__ */ (['positive'] as Shape[]).concat(MONOTONE_SHAPES),
  parameters: {
    tension: /* @__PURE__ */ innerWeight("A grid line's tension; raised if the shapes need more", {
      per: 'knot',
    }),
    margin: /* @__PURE__ */ innerWeight('Added to the tension that the shapes need', {
      default: 0,
      per: 'knot',
    }),
  },
  source: ZHU_2014,
  slopeRule: () => fourthOrderLines,
  fit: (problem) => fitByTension(problem, lineTension),
});
