import type { ParameterValues } from '../scheme/parameters.js';
import type { Shape } from '../scheme/shapes.js';
import type { LineBound } from './line-bounds.js';

/** What a curve scheme has to solve: checked points with no gap, and what is asked of the curve. */
export interface CurveProblem {
  /** Two knots or more, strictly ascending. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The caller's slopes, or those of the caller's estimator. Absent if there is neither. */
  readonly slopes?: Float64Array;
  /** Whether `slopes` came with the data. */
  readonly slopesGiven: boolean;
  /** The shapes to keep. The data have them, and `'monotone'` is there whenever a direction is. */
  readonly shapes: readonly Shape[];
  /** `min`, `max` and the 0 of `'positive'`. */
  readonly bounds: readonly LineBound[];
  /** The bounds on the slope, where given; an infinite one rules nothing out. No chord is beyond them by more than rounding. */
  readonly minSlope?: number;
  readonly maxSlope?: number;
  readonly parameters: Readonly<ParameterValues>;
  readonly periodic: boolean;
  readonly published: boolean;
}

/** Slopes at ascending knots, in a new array. */
export type SlopeRule = (x: Float64Array, y: Float64Array) => Float64Array;

/**
 * The part of a problem from one knot to another, with arrays of its own. In periodic data the
 * indices may run past either end, and wrap.
 */
export function sliceProblem(
  problem: CurveProblem,
  from: number,
  to: number,
  periodic: boolean = false,
): CurveProblem {
  const { x, y, slopes } = problem;
  const last = x.length - 1;
  const knots = Array.from({ length: to - from + 1 }, (_, k) => from + k);
  const wrap = (i: number): number => i - Math.floor(i / last) * last;
  const pick = (values: ArrayLike<number>, period: number = 0): Float64Array =>
    Float64Array.from(knots, (i) =>
      i >= 0 && i <= last ? values[i] : values[wrap(i)] + Math.floor(i / last) * period,
    );
  const parameters = { ...problem.parameters };
  for (const [name, value] of Object.entries(parameters)) {
    if (typeof value !== 'object') continue;
    parameters[name] =
      value.length > last ? Array.from(pick(value)) : knots.slice(0, -1).map((i) => value[wrap(i)]);
  }
  const sliced = { x: pick(x, x[last] - x[0]), y: pick(y), slopes: slopes && pick(slopes) };
  return { ...problem, ...sliced, parameters, periodic };
}

/** How many knots a rule sees beyond each end of periodic data. */
export const SEAM_REACH = 4;

/**
 * The caller's slopes, or else those of a local rule; the scheme may change them. The rule need not
 * know of periods: it is shown the data repeated past each end.
 */
export function startingSlopes(problem: CurveProblem, rule: SlopeRule): Float64Array {
  if (problem.slopes) return problem.slopes;
  if (!problem.periodic) return rule(problem.x, problem.y);
  const last = problem.x.length - 1;
  const { x, y } = sliceProblem(problem, -SEAM_REACH, last + SEAM_REACH);
  const slopes = rule(x, y).slice(SEAM_REACH, -SEAM_REACH);
  slopes[last] = slopes[0];
  return slopes;
}
