// The one place that chooses between a plain rule and its fast twin. A twin lists what it knows of a
// problem, and is passed over if there is anything else: a new option, shape or parameter reaches the
// plain rule with no change here.
import type { CurveProblem, Shape } from '@shapekeep/core';
import type { CurveFit } from '@shapekeep/core/authoring';
import type { LimitedPieces } from '../rules/limit-slopes.js';

/** A quicker way to what a plain rule gives, for some problems. */
export interface Twin<Result = CurveFit> {
  /** The shape that it always keeps, and so must be asked for. */
  readonly needs?: Shape;
  /** The parameter values that it assumes; `'any'` if its plain rule reads no parameter. */
  readonly parameters: Readonly<Record<string, number>> | 'any';
  /** Whether it starts from an estimator's slopes when the problem has them. */
  readonly takesEstimates?: boolean;
  /** On fewer knots it costs more than it saves. */
  readonly fewestKnots?: number;
  /** It may still decline. */
  run(problem: CurveProblem): Result | undefined;
}

/** The shapes that need no corner, and no tension beyond what the twins give. */
const KNOWN_SHAPES = ['positive', 'bounded', 'between', 'monotone', 'increasing', 'decreasing'];

function knows(twin: Twin<unknown>, problem: CurveProblem): boolean {
  for (const field in problem) {
    const value = problem[field as keyof CurveProblem];
    if (value === undefined || value === false || field === 'x' || field === 'y') continue;
    // These three are judged below, by what they hold.
    if (field === 'shapes' || field === 'bounds' || field === 'parameters') continue;
    if (!(field === 'slopes' && twin.takesEstimates)) return false;
  }
  const { shapes, bounds, parameters } = problem;
  if (twin.parameters !== 'any') {
    for (const name in parameters) if (parameters[name] !== twin.parameters[name]) return false;
  }
  return (
    (!twin.needs || shapes.includes(twin.needs)) &&
    shapes.every((shape) => KNOWN_SHAPES.includes(shape)) &&
    bounds.every((bound) => bound.slope === 0)
  );
}

/** A twin's answer, if there is a twin and it knows everything in the problem. */
export function tryTwin<Result>(
  twin: Twin<Result> | undefined,
  problem: CurveProblem,
): Result | undefined {
  const pays = twin && problem.x.length >= (twin.fewestKnots ?? 0);
  return pays && knows(twin, problem) ? twin.run(problem) : undefined;
}

export type SchemeName = 'tension' | 'rationalBall' | 'rationalCubic' | 'quarticRational';

/** The twins in WebAssembly: of four schemes' rules, and of `limitSlopes` on fourth-order slopes. */
export type VectorTwins = Record<SchemeName, Twin> & { limitSlopes: Twin<LimitedPieces> };

/** `accelerate` fills this in, so that a program which does not call it does not bundle them. */
export const vectorTwins: Partial<VectorTwins> = {};

/**
 * A scheme's `fit`: its plain rule, or a twin where that knows the problem. A `portable` twin serves
 * where the one in WebAssembly is absent or declines.
 */
export function withTwin(
  plain: (problem: CurveProblem) => CurveFit,
  name: SchemeName,
  portable?: Twin,
): (problem: CurveProblem) => CurveFit {
  return (problem) =>
    tryTwin(vectorTwins[name], problem) ?? tryTwin(portable, problem) ?? plain(problem);
}
