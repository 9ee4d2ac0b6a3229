import { type Run, SplitForm } from '../forms/split-curve/form.js';
import type { Continuity, Report } from '../scheme/common-types.js';
import { refuse } from '../scheme/errors.js';
import { slopeRuleOf } from '../scheme/estimator-scheme.js';
import { readChoice, readSettings } from '../scheme/options.js';
import { type NumberSpec, type ParameterValues, readParameters } from '../scheme/parameters.js';
import { assembleScheme, type Scheme, type SchemeInfo } from '../scheme/scheme.js';
import { directionOf, meaningOf, resolveShapes, type Shape, shapesOf } from '../scheme/shapes.js';
import { curveFlaw } from './data-shapes.js';
import type { CurveForm } from './form.js';
import { readLineBounds, ZERO_FLOOR } from './line-bounds.js';
import { PiecewiseCurve } from './piecewise-curve.js';
import { type Points, readPoints } from './points.js';
import { type CurveProblem, sliceProblem, startingSlopes } from './problem.js';
import type { Curve, CurveData, CurveOptions } from './types.js';

const CURVE_SHAPES = /* @__PURE__ */ shapesOf('curve');

/** A scheme's answer to a {@link CurveProblem}. */
export interface CurveFit {
  readonly form: CurveForm;
  /** The shapes that hold, if not all that the problem asked for. */
  readonly shapes?: readonly Shape[];
  readonly adjusted?: Report['adjusted'];
}

/** A curve scheme by its rule alone. */
export interface CurveRule extends SchemeInfo<'curve'> {
  /** The continuity where there is no corner; C¹ unless given. */
  readonly continuity?: Continuity;
  fit(problem: CurveProblem): CurveFit;
}

/** The runs of intervals between gaps. One across the seam ends past the last knot. */
function findRuns(gaps: readonly number[], last: number, periodic: boolean): Omit<Run, 'form'>[] {
  const ends = periodic ? [...gaps, gaps[0] + last] : [-1, ...gaps, last];
  return ends
    .slice(1)
    .map((to, k) => ({ start: (ends[k] + 1) % last, count: to - ends[k] - 1 }))
    .filter((run) => run.count > 0)
    .sort((a, b) => a.start - b.start);
}

/** A value for each knot is given in the order of the caller's rows, and follows them when sorted. */
function followRows(
  scheme: Scheme<'curve'>,
  given: ParameterValues,
  { rows }: Points,
): ParameterValues {
  const sorted = { ...given };
  for (const [name, value] of Object.entries(given)) {
    if (
      rows &&
      typeof value === 'object' &&
      (scheme.parameters[name] as NumberSpec).per === 'knot'
    ) {
      sorted[name] = rows.map((row) => value[row]);
    }
  }
  return sorted;
}

function buildCurve(
  scheme: Scheme<'curve'>,
  rule: CurveRule,
  data: CurveData,
  options: CurveOptions,
): Curve {
  const settings = readSettings(scheme, options, ['periodic']);
  const { estimator, published, extrapolate } = settings;
  const periodic = readChoice('periodic', options.periodic, [false, true]);
  const given = readLineBounds(options);
  if (periodic && given.some((bound) => bound.slope !== 0)) {
    refuse('invalid-option', 'A periodic curve would cross a sloped bound. Use a constant one.');
  }
  const points = readPoints(data, settings, periodic);
  const { x, y, slopes, gaps } = points;
  const last = x.length - 1;
  const counts = { interval: last, knot: data.x.length };
  const parameters = readParameters(scheme, options.parameters, counts);
  const asked = resolveShapes(scheme, options.shape, given.length > 0, (shape, byName) =>
    curveFlaw(points, given, periodic, shape, byName),
  );
  // A direction needs monotone pieces, and monotone pieces keep any direction that the data have.
  const monotone = asked.some(
    (shape) => directionOf(shape) || meaningOf(shape, 'curve') === 'monotone',
  );
  const implied = (shape: Shape): boolean =>
    shape === 'monotone' ||
    (directionOf(shape) !== 0 && !curveFlaw(points, given, periodic, shape, true));
  let shapes = CURVE_SHAPES.filter(
    (shape) => asked.includes(shape) || (monotone && implied(shape)),
  );
  const withFloor = (): typeof given =>
    shapes.includes('positive') ? [...given, ZERO_FLOOR] : given;
  const problem: CurveProblem = {
    x,
    y,
    slopes,
    slopesGiven: slopes !== undefined,
    shapes,
    bounds: withFloor(),
    parameters: followRows(scheme, parameters, points),
    periodic,
    published,
  };

  const adjusted = { slopes: 0, pieces: 0 };
  const solve = (part: CurveProblem): CurveForm => {
    const fit = rule.fit(
      estimator ? { ...part, slopes: startingSlopes(part, slopeRuleOf(estimator)) } : part,
    );
    shapes = shapes.filter((shape) => fit.shapes?.includes(shape) ?? true);
    adjusted.slopes += fit.adjusted?.slopes ?? 0;
    adjusted.pieces += fit.adjusted?.pieces ?? 0;
    return fit.form;
  };
  const toRun = ({ start, count }: Omit<Run, 'form'>): Run => ({
    start,
    count,
    form: solve(sliceProblem(problem, start, start + count)),
  });
  const form =
    gaps.length > 0
      ? new SplitForm(findRuns(gaps, last, periodic).map(toRun), last)
      : solve(problem);

  return new PiecewiseCurve({
    x,
    y,
    form,
    bounds: withFloor(),
    extrapolate,
    periodic,
    extent: settings.missing === 'split' ? points.extent : [x[0], x[last]],
    claims: {
      scheme: scheme.id,
      shapes,
      continuity: rule.continuity ?? 'C1',
      parameters,
      adjusted,
    },
  });
}

/** Makes a Scheme of a rule, with all the checks, options and methods that curves share. */
export function curveScheme(rule: CurveRule): Scheme<'curve'> {
  const scheme: Scheme<'curve'> = assembleScheme(rule, (data, options) =>
    buildCurve(scheme, rule, data, options ?? {}),
  );
  return scheme;
}
