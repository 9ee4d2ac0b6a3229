import { type Run, SplitForm } from '../forms/split-curve/form.js';
import type { Continuity } from '../scheme/common-types.js';
import type { Fit } from '../scheme/custom-form.js';
import { refuse } from '../scheme/errors.js';
import { slopeRuleOf } from '../scheme/estimator-scheme.js';
import { readChoice, readSettings, type Settings } from '../scheme/options.js';
import { type NumberSpec, type ParameterValues, readParameters } from '../scheme/parameters.js';
import {
  assembleScheme,
  type Scheme,
  type SchemeFacts,
  type SchemeInfo,
} from '../scheme/scheme.js';
import { directionOf, meaningOf, resolveShapes, type Shape, shapesOf } from '../scheme/shapes.js';
import { curveFlaw } from './data-shapes.js';
import type { CurveForm } from './form.js';
import { type LineBound, readLineBounds, ZERO_FLOOR } from './line-bounds.js';
import { PiecewiseCurve } from './piecewise-curve.js';
import { type Points, readPoints, type SurveyedPoints } from './points.js';
import { type CurveProblem, sliceProblem, startingSlopes } from './problem.js';
import { readSlopeBounds, type SlopeBound } from './slope-bounds.js';
import type { Curve, CurveData, CurveOptions } from './types.js';

const CURVE_SHAPES = /* @__PURE__ */ shapesOf('curve');

/** A scheme's answer to a {@link CurveProblem}. */
export type CurveFit = Fit<CurveForm>;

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
  if (!rows) return given;
  const sorted = { ...given };
  for (const [name, value] of Object.entries(given)) {
    if (typeof value === 'object' && (scheme.parameters[name] as NumberSpec).per === 'knot') {
      sorted[name] = rows.map((row) => value[row]);
    }
  }
  return sorted;
}

/** The options that can be checked before the data are seen. */
export interface Request {
  readonly options: CurveOptions;
  readonly settings: Settings;
  readonly periodic: boolean;
  /** `min` and `max`. */
  readonly bounds: readonly LineBound[];
  /** `minSlope` and `maxSlope`. */
  readonly slopeBounds: readonly SlopeBound[];
  /** The parameters, if none is given. Given ones are checked against the data. */
  readonly defaults?: ParameterValues;
}

/** Checks a curve's options, as far as that can be done without the data. */
export function readRequest(scheme: SchemeFacts<'curve'>, options: CurveOptions): Request {
  const settings = readSettings(scheme, options, ['periodic', 'minSlope', 'maxSlope']);
  const periodic = readChoice('periodic', options.periodic, [false, true]);
  const bounds = readLineBounds(options);
  if (periodic && bounds.some((bound) => bound.slope !== 0)) {
    refuse('invalid-option', 'A periodic curve would cross a sloped bound. Use a constant one.');
  }
  const defaults = options.parameters === undefined ? readParameters(scheme) : undefined;
  return { options, settings, periodic, bounds, slopeBounds: readSlopeBounds(options), defaults };
}

/** The shapes to keep: those asked for or found in the data, and those that follow from them. */
function chooseShapes(
  scheme: Scheme<'curve'>,
  points: SurveyedPoints,
  request: Request,
): readonly Shape[] {
  const { options, bounds, slopeBounds } = request;
  const flaw = (shape: Shape, byName: boolean): ReturnType<typeof curveFlaw> =>
    curveFlaw(points, request, shape, byName);
  const asked = resolveShapes(
    scheme,
    options.shape,
    bounds.length > 0,
    flaw,
    slopeBounds.length > 0,
  );
  // 'auto' has looked for every direction already, unless given slopes stood in its way.
  if (options.shape === undefined && !points.slopes && asked.includes('monotone')) return asked;
  // A direction needs monotone pieces, and monotone pieces keep any direction that the data have.
  if (!asked.some((shape) => directionOf(shape) || meaningOf(shape, 'curve') === 'monotone')) {
    return asked;
  }
  return CURVE_SHAPES.filter(
    (shape) =>
      asked.includes(shape) || shape === 'monotone' || (directionOf(shape) && !flaw(shape, true)),
  );
}

function withFloor(bounds: readonly LineBound[], shapes: readonly Shape[]): readonly LineBound[] {
  if (!shapes.includes('positive')) return bounds;
  return bounds.length > 0 ? [...bounds, ZERO_FLOOR] : [ZERO_FLOOR];
}

function buildCurve(
  scheme: Scheme<'curve'>,
  rule: CurveRule,
  data: CurveData,
  request: Request,
): Curve {
  const { options, settings, periodic, bounds, defaults } = request;
  const points = readPoints(data, settings, periodic);
  const { x, y, slopes, gaps } = points;
  const last = x.length - 1;
  const parameters = defaults
    ? { ...defaults }
    : readParameters(scheme, options.parameters, { interval: last, knot: data.x.length });
  const asked = chooseShapes(scheme, points, request);
  const problem: CurveProblem = {
    x,
    y,
    slopes,
    slopesGiven: slopes !== undefined,
    shapes: asked,
    bounds: withFloor(bounds, asked),
    parameters: followRows(scheme, parameters, points),
    periodic,
    published: settings.published,
  };
  // The quick routes look at every field of a problem, so these are left out where there is no bound.
  if (request.slopeBounds.length > 0) {
    Object.assign(problem, { minSlope: options.minSlope, maxSlope: options.maxSlope });
  }

  // Each run between gaps is fitted on its own, and the curve has the shapes that all of them keep.
  const { estimator } = settings;
  const adjusted = { slopes: 0, pieces: 0 };
  let shapes = asked;
  const solve = (part: CurveProblem): CurveForm => {
    const fit = rule.fit(
      estimator ? { ...part, slopes: startingSlopes(part, slopeRuleOf(estimator)) } : part,
    );
    if (fit.shapes) shapes = shapes.filter((shape) => fit.shapes?.includes(shape));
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
    bounds: shapes === asked ? problem.bounds : withFloor(bounds, shapes),
    extrapolate: settings.extrapolate,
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
  // Programs build short curves by the million, so the defaults are read only once.
  let usual: Request | undefined;
  const scheme: Scheme<'curve'> = assembleScheme(rule, (data, options) => {
    usual ??= readRequest(scheme, {});
    const none = options === undefined || options === null;
    return buildCurve(scheme, rule, data, none ? usual : readRequest(scheme, options));
  });
  return scheme;
}
