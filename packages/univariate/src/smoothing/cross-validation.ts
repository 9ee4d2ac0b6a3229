import type { Squares } from './banded.js';
import { LEAST_SMOOTHING } from './request.js';
import type { Solution } from './solver.js';

/** The fit for one amount of smoothing. */
export interface Trial {
  readonly c: Float64Array;
  readonly smoothing: number;
  /** The trace of the smoother, restricted to the inequalities that are active, plus one for each band among those. */
  readonly degreesOfFreedom: number;
  readonly meanSquare: number;
}

/**
 * Each degree of freedom counts this much, which curbs the overfitting of small samples. The usual 1.4
 * flattens a steep rise through ten points so much that isotonic regression comes nearer.
 */
const INFLATION = 1.2;
/** The search always goes down to 10 to this power, and further only while the score still falls. */
const USUAL_POWER = -11;

/**
 * Measures a solution against the data. A band that is `holding` the curve takes a freedom from the
 * smoother, but hands it to that row's own noise. Uncounted, it would reward a curve that is so stiff
 * that only the bands bend it.
 */
export function trialOf(
  { c, restricted }: Solution,
  misfit: Squares,
  smoothing: number,
  holding: number,
): Trial {
  const degreesOfFreedom = Math.min(Math.max(0, restricted.traceWith(misfit)) + holding, c.length);
  return { c, smoothing, degreesOfFreedom, meanSquare: misfit.at(c) };
}

/** The best of the trials from 1 down in half decades, by generalised cross-validation on `count` rows. */
export function crossValidate(count: number, attempt: (smoothing: number) => Trial): Trial {
  const scoreOf = ({ meanSquare, degreesOfFreedom }: Trial): number => {
    const left = 1 - (INFLATION * degreesOfFreedom) / count;
    // Beyond its pole the score falls again, and would pick interpolation.
    return left > 0 ? meanSquare / left ** 2 : Infinity;
  };
  let best = attempt(1);
  for (let power = -0.5; 10 ** power > LEAST_SMOOTHING / 2; power -= 0.5) {
    const trial = attempt(Math.max(10 ** power, LEAST_SMOOTHING));
    // A tie goes to the smoother curve, and is not left to rounding.
    if (scoreOf(trial) < scoreOf(best) * (1 - 1e-6) - 1e-15) best = trial;
    else if (power <= USUAL_POWER) break;
  }
  return best;
}
