import type { QuarticCurvePieces } from '../forms/quartic-curve/form.js';
import type { RationalCubicPieces } from '../forms/rational-cubic/form.js';
import type { WeightedCubicPieces } from '../forms/weighted-cubic/form.js';
import type { CurveFit } from './curve-scheme.js';
import type { Fill } from './form.js';
import type { CurveProblem, SlopeRule } from './problem.js';

/** The loops that evaluate each form. */
export interface Fills {
  ball: Fill<RationalCubicPieces>;
  weighted: Fill<WeightedCubicPieces>;
  quartic: Fill<QuarticCurvePieces>;
}

/** Fits on fourth-order slopes. Each declines a problem that it does not cover, or that would not pay. */
export interface Fits {
  /** The whole of `fitMonotone`. */
  monotone(problem: CurveProblem): CurveFit | undefined;
  /** Our own rules for three of the papers' schemes, with their parameters at the defaults. */
  monotoneBall(problem: CurveProblem): CurveFit | undefined;
  positiveCubic(problem: CurveProblem): CurveFit | undefined;
  monotoneQuartic(problem: CurveProblem): CurveFit | undefined;
  /** `limitSlopes`. */
  slopes(
    problem: CurveProblem,
    rule: SlopeRule,
  ): (RationalCubicPieces & Required<Pick<CurveFit, 'adjusted'>>) | undefined;
}

/**
 * Quicker ways to the same bits. They are put here by `accelerate` in @shapekeep/univariate and not
 * imported, so that an application which does not call it does not bundle them.
 */
export const accelerators: Partial<Fills & Fits> = {};
