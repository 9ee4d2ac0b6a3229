import type { ParameterValues, TypedScheme } from '@shapekeep/core';
import { bernsteinProduct } from '../algebra/one-variable.js';
import { basisScheme } from '../basis-scheme.js';
import { type Cut, casteljauCuts } from '../corner-cutting.js';
import { ZHU_2014 } from '../papers.js';

/** Zhu's (9): three cuts leave the control points of a quadratic. */
function cuts(cut: Cut, _degree: number, t: number, { alpha, beta }: ParameterValues): void {
  const start = (alpha as number) * t;
  const end = (beta as number) * (1 - t);
  cut(0, 0, 1, 1 / (1 + start), start / (1 + start));
  cut(1, 1, 2, 1 - t, t);
  cut(2, 2, 3, end / (1 + end), 1 / (1 + end));
  casteljauCuts(cut, 2, t);
}

/**
 * The numerators of B₀ and B₁, and their denominator 1 + αt. All are divided by 1 + α, so that no
 * tension overflows. Without tension they are Ball's, a degree lower.
 */
function half(tension: number): { functions: number[][]; denominator: number[] } {
  if (tension === 0) {
    return {
      functions: [
        [1, 1 / 3, 0, 0],
        [0, 2 / 3, 0, 0],
      ],
      denominator: [1],
    };
  }
  const k = 1 / (1 + tension);
  return {
    functions: [
      [k, k / 2, k / 6, 0, 0],
      [0, (1 + k) / 4, (3 - k) / 6, 0, 0],
    ],
    denominator: [k, 1],
  };
}

/** Zhu's (1) over the common denominator (1 + αt)(1 + β(1 − t)). */
function numerators(_degree: number, { alpha, beta }: ParameterValues): number[][] {
  const [start, end] = [half(alpha as number), half(beta as number)];
  const [b0, b1] = start.functions.map((f) => bernsteinProduct(f, end.denominator.toReversed()));
  const [b3, b2] = end.functions.map((f) => bernsteinProduct(f.toReversed(), start.denominator));
  return [b0, b1, b2, b3];
}

type Takes = { alpha: number; beta: number };

/**
 * The quartic rational Said-Ball-like basis: four functions with a tension at each end. Without
 * tension it is the cubic Ball basis; as both grow, the curve tends to the edge between its inner
 * control points. Its Bézier form has degree 3, and one more for each tension above 0.
 */
export const quarticSaidBall: TypedScheme<'basis', Takes> = /* @__PURE__ */ basisScheme({
  id: 'quartic-said-ball',
  title: 'Quartic rational Said-Ball-like basis',
  source: ZHU_2014,
  parameters: {
    alpha: { default: 0, min: 0, description: 'Pulls the curve toward its second control point' },
    beta: { default: 0, min: 0, description: 'Pulls the curve toward its third control point' },
  },
  degree: 3,
  cuts,
  numerators,
});
