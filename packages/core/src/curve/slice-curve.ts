// The Curve along a line through a grid with any number of axes.
import { FunctionForm } from '../forms/curve-function/form.js';
import { NetForm } from '../forms/curve-nets/form.js';
import { type Run, SplitForm } from '../forms/split-curve/form.js';
import type { AxisEnds } from '../grid/axis-options.js';
import { bernsteinDerivative, type Net, netFraction } from '../numeric/bernstein.js';
import { crossDifference } from '../numeric/net-parts.js';
import { settle } from '../numeric/rounding.js';
import type { Extrapolation, Report } from '../scheme/common-types.js';
import { refuse } from '../scheme/errors.js';
import { directionOf, type Shape, shapesOf } from '../scheme/shapes.js';
import type { CurveForm } from './form.js';
import { holdLine } from './held-line.js';
import { clearance, type LineBound, ZERO_FLOOR } from './line-bounds.js';
import { PiecewiseCurve } from './piecewise-curve.js';
import { signChanges } from './roots.js';
import type { Curve } from './types.js';

/** A grid along one line that is parallel to an axis. */
export interface GridLine extends AxisEnds {
  /** Those of the free axis. With a period they end with the first again. */
  readonly knots: ArrayLike<number>;
  /** The grid's value anywhere on the line; NaN in a hole. */
  at(place: number): number;
  /**
   * For each interval: its piece, `undefined` in a hole, or `'function'` if only `at` is known. Weights
   * that are left out are 1.
   */
  readonly pieces: readonly (
    | { readonly values: readonly number[]; readonly weights?: readonly number[] }
    | 'function'
    | undefined
  )[];
  /** The grid's own. */
  readonly report: Report;
  /** The direction that the grid is known to keep along this line: 1, −1 or 0. */
  readonly direction: number;
  /** `min` and `max` along the line, in that order. */
  readonly bounds: readonly LineBound[];
  /** Set for a line outside the grid, whose pieces are continued freely and have yet to be held within the bounds. */
  readonly continued?: boolean;
}

/** A knot of a slice, and the piece from it to the next. */
export interface Joint {
  readonly x: number;
  readonly y: number;
  readonly piece: Net | 'function' | undefined;
}

/** The knots that have a value. A periodic line starts at the first of them, and ends with it again. */
function knownJoints({ knots, at, pieces, period }: GridLine): Joint[] {
  const all = Array.from(knots, (x, i): Joint => {
    const piece = pieces[i];
    if (typeof piece !== 'object') return { x, y: at(x), piece };
    const { values, weights = values.map(() => 1) } = piece;
    return { x, y: at(x), piece: { values, weights } };
  });
  const joints = all.filter(({ y }) => !Number.isNaN(y));
  if (!joints.some(({ piece }) => piece)) {
    refuse(
      'missing-value',
      'This slice meets no cell that has values. Take it elsewhere, or bridge the missing nodes.',
    );
  }
  if (period === undefined) return joints;
  const [{ x, y }] = joints;
  const end = x === knots[0] ? (joints.pop() as Joint).x : x + period;
  return [...joints, { x: end, y, piece: undefined }];
}

/** Removes the rounding by which a list steps against a direction. */
function inOrder(values: readonly number[], direction: number, scale: number): number[] {
  let before = -Infinity;
  return values.map((value) => {
    before = settle(direction * value, before, Infinity, scale);
    return direction * before;
  });
}

/** A piece that ends on the values at its knots, without the rounding that breaks what the grid keeps. */
function settled(
  { values, weights }: Net,
  first: number,
  last: number,
  direction: number,
  bounds: readonly LineBound[],
): Net {
  const scale = Math.max(...values.map(Math.abs));
  let [low, high] = direction
    ? [Math.min(first, last), Math.max(first, last)]
    : [-Infinity, Infinity];
  for (const { side, intercept, slope } of bounds) {
    if (slope === 0 && side > 0) low = Math.max(low, intercept);
    if (slope === 0 && side < 0) high = Math.min(high, intercept);
  }
  const inner = values.slice(1, -1).map((value) => settle(value, low, high, scale));
  return { values: [first, ...inner, last], weights };
}

/** Whether the numerator of a piece's derivative keeps one sign. */
function isMonotone(net: Net): boolean {
  const { values } = net;
  const ordered = (sign: number): boolean =>
    values.every((value, k) => k === 0 || sign * (value - values[k - 1]) >= 0);
  if (ordered(1) || ordered(-1)) return true;
  const [top, bottom] = netFraction(net, values[0]);
  const slope = crossDifference(bernsteinDerivative(top), bottom, top, bernsteinDerivative(bottom));
  return signChanges(slope).length === 0;
}

/** One form for each run of pieces between holes. */
function formOf(line: GridLine, x: Float64Array, pieces: readonly Joint['piece'][]): CurveForm {
  const runs: Run[] = [];
  for (let start = 0, end = 0; start < pieces.length; start = ++end) {
    while (pieces[end]) end++;
    if (end === start) continue;
    const knots = x.subarray(start, end + 1);
    const form =
      pieces[start] === 'function'
        ? new FunctionForm(line.report.scheme, knots, line.at)
        : new NetForm(knots, pieces.slice(start, end) as Net[]);
    runs.push({ start, count: end - start, form });
  }
  return runs[0].count === pieces.length ? runs[0].form : new SplitForm(runs, pieces.length);
}

/** The rules beyond the ends. A grid continues no hole, and neither does its slice. */
function endRules(line: GridLine, x: Float64Array): [Extrapolation, Extrapolation] {
  const { knots, pieces, extrapolate } = line;
  const [low, high] = extrapolate.map((rule, side) => {
    const known = x.at(-side) === knots[side * (knots.length - 1)];
    const continues = rule === 'linear' ? pieces.at(-side) : known;
    return rule === 'error' || continues || line.period ? rule : 'nan';
  });
  return [low, high];
}

/**
 * A line through a grid as a Curve. It claims the bounds and the direction that the grid keeps, and
 * any direction that its own pieces have.
 */
export function sliceCurve(line: GridLine): Curve {
  const { knots, report, direction, period } = line;
  const positive = report.shapes.includes('positive');
  const holds = positive ? [...line.bounds, ZERO_FLOOR] : line.bounds;
  const known = knownJoints(line);
  const joints = line.continued ? holdLine(known, holds, line.at) : known;
  const x = Float64Array.from(joints, (joint) => joint.x);
  const given = joints.map((joint) => joint.y);
  const y = Float64Array.from(direction ? inOrder(given, direction, 0) : given);
  // Outside a grid, bounds may cross, and then one gives way.
  const bounds = holds.filter(
    (bound) => !line.continued || y.every((value, i) => clearance(bound, x[i], value) >= 0),
  );
  const pieces = joints
    .slice(0, -1)
    .map(({ piece }, i) =>
      typeof piece === 'object' ? settled(piece, y[i], y[i + 1], direction, bounds) : piece,
    );
  const monotone =
    direction !== 0 ||
    pieces.every((piece) => piece !== 'function' && (!piece || isMonotone(piece)));
  const has = (shape: Shape): boolean => {
    if (shape === 'positive') return positive;
    if (shape === 'bounded') return line.bounds.length > 0 && bounds.length === holds.length;
    const sign = directionOf(shape);
    if (!sign) return monotone && shape === 'monotone';
    return monotone && y.every((value, i) => i === 0 || sign * (value - y[i - 1]) >= 0);
  };
  const { scheme, continuity, parameters, adjusted } = report;
  return new PiecewiseCurve({
    x,
    y,
    form: formOf(line, x, pieces),
    bounds,
    extrapolate: endRules(line, x),
    periodic: period !== undefined,
    extent: [knots[0], Math.max(knots[knots.length - 1], x[x.length - 1])],
    claims: { scheme, shapes: shapesOf('curve').filter(has), continuity, parameters, adjusted },
  });
}
