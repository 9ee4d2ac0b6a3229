import type { QuarticCurvePieces } from '../forms/quartic-curve/form.js';
import type { RationalCubicPieces } from '../forms/rational-cubic/form.js';
import type { WeightedCubicPieces } from '../forms/weighted-cubic/form.js';
import type { Fill } from './form.js';
import type { evaluateInGroups } from './grouping.js';

/** The loops that evaluate each form. */
export interface Fills {
  rationalCubic: Fill<RationalCubicPieces>;
  weightedCubic: Fill<WeightedCubicPieces>;
  quartic: Fill<QuarticCurvePieces>;
}

/**
 * Quicker loops that give the same bits. Curves and forms look for them here and do not import them,
 * so that a program which does not ask for them does not bundle them.
 */
export const accelerators: Partial<Fills & { inGroups: typeof evaluateInGroups }> = {};
