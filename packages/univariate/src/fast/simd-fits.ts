import type { CurveProblem, Shape } from '@shapekeep/core';
import {
  type CurveFit,
  quarticCurveForm,
  rationalCubicForm,
  weightedCubicForm,
} from '@shapekeep/core/authoring';
import { startKernel } from '@shapekeep/core/internal';
import { endWeights } from '../rules/free-weights.js';
import type { LimitedPieces } from '../rules/limit-slopes.js';
import { demandsOf } from '../rules/straight-pieces.js';
import { binary } from './assembled/slope-window.js';
import { copyIntervals, type Finish, type Kernel, REACH, sweep, viewOf } from './slope-windows.js';
import type { Twin, VectorTwins } from './twins.js';

type Sweep = (problem: CurveProblem, finish: Finish) => Omit<LimitedPieces, 'a'>;

/** On fewer knots the copying costs more than it saves. */
const FEWEST_KNOTS = 256;

/** A twin that the kernel runs. It declines a bound of slope −0, whose sign a slope could take. */
function inKernel<T>(run: Twin<T>['run'], parameters: Twin['parameters'], needs?: Shape): Twin<T> {
  const guarded: Twin<T>['run'] = (problem) =>
    demandsOf(problem).bounds.every(({ slope }) => Object.is(slope, 0)) ? run(problem) : undefined;
  return { needs, parameters, fewestKnots: FEWEST_KNOTS, run: guarded };
}

/** The twins in WebAssembly, if its SIMD instructions can be had. */
export function vectorFits(): VectorTwins | undefined {
  const kernel = startKernel<Kernel>(binary);
  if (!kernel) return undefined;
  const tensions = viewOf(kernel, kernel.TENSIONS);
  const weights = viewOf(kernel, kernel.WEIGHTS);

  /** `limitSlopes`, which leaves each window's straight pieces in `tensions`. */
  const limit: Sweep = (problem, finish) => {
    const { monotone, bounds } = demandsOf(problem);
    return sweep(kernel, problem, monotone ? 2 : 0, (from, end, adjusted) => {
      tensions.fill(0, 0, end);
      if (monotone) adjusted.slopes += kernel.straighten(REACH, end, NaN);
      for (const { intercept, side } of bounds) {
        adjusted.slopes += kernel.hold(REACH, end, intercept, side);
        adjusted.slopes += kernel.straighten(REACH, end, intercept);
      }
      finish(from, end, adjusted);
    });
  };

  const limitMonotone: Sweep = (problem, finish) => sweep(kernel, problem, 1, finish);

  /** Limits the slopes, and lets one of the kernel's rules, if given, choose each tension. */
  const withTensions = (
    problem: CurveProblem,
    slopesBy: Sweep,
    rule?: Kernel['tensionRule'],
  ): LimitedPieces => {
    const a = new Float64Array(problem.x.length - 1);
    const { x, y, slopes, adjusted } = slopesBy(problem, (from, end, counts) => {
      if (rule) counts.pieces += rule(REACH, end);
      copyIntervals(tensions, a, from, end);
    });
    return { x, y, slopes, arriving: slopes, a, adjusted };
  };

  const fitBy =
    (slopesBy: Sweep, rule: Kernel['tensionRule']) =>
    (problem: CurveProblem): CurveFit => {
      const pieces = withTensions(problem, slopesBy, rule);
      return { form: rationalCubicForm(pieces), adjusted: pieces.adjusted };
    };

  const fitRationalCubic = (problem: CurveProblem): CurveFit => {
    const a = new Float64Array(problem.x.length - 1);
    let b = a;
    const pieces = limit(problem, (from, end, adjusted) => {
      adjusted.pieces += kernel.rationalCubicRule(REACH, end);
      if (adjusted.pieces > 0 && b === a) {
        b = new Float64Array(a.length);
        b.set(a.subarray(0, from));
      }
      copyIntervals(tensions, a, from, end);
      if (b !== a) copyIntervals(weights, b, from, end);
    });
    const form = weightedCubicForm({ ...pieces, a, b, ...endWeights(1, 1) });
    return { form, adjusted: pieces.adjusted };
  };

  const fitQuarticRational = (problem: CurveProblem): CurveFit | undefined => {
    const tension = new Float64Array(problem.x.length);
    let sound = true;
    const pieces = limit(problem, (from, end, adjusted) => {
      weights[REACH - 1] = from ? tension[from - 1] : 0;
      const raised = kernel.quarticRationalRule(REACH, end);
      sound &&= raised >= 0;
      adjusted.pieces += raised;
      tension.set(weights.subarray(REACH, end), from);
    });
    if (!sound) return undefined;
    return { form: quarticCurveForm({ ...pieces, tension }), adjusted: pieces.adjusted };
  };

  const fitRationalBall = fitBy(limit, kernel.rationalBallRule);
  return {
    limitSlopes: inKernel((problem) => withTensions(problem, limit), 'any'),
    tension: inKernel(fitBy(limitMonotone, kernel.tensionRule), { tension: 0 }, 'monotone'),
    rationalBall: inKernel(fitRationalBall, { alpha: 1, beta: 1, margin: 0 }, 'monotone'),
    rationalCubic: inKernel(fitRationalCubic, {}, 'positive'),
    quarticRational: inKernel(fitQuarticRational, { margin: 0 }, 'monotone'),
  };
}
