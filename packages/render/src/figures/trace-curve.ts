import { isRefusal } from '@shapekeep/analysis/internal';
import type { Curve, CurveData, Shape } from '@shapekeep/core';
import { copyNumbers, enableBatchLoops } from '@shapekeep/core/internal';
import { type SlopeLimits, stepTest } from './astray.js';
import type { Range } from './axes.js';
import { type Bound, excess, limitsValues } from './bounds.js';
import type { Point } from './paths.js';
import { ThinnedLine } from './thinned-line.js';

/** A curve as lines to draw, with the stretches on which it fails. */
export interface Trace {
  readonly line: Point[][];
  readonly beyond: readonly { bound: Bound; runs: Point[][] }[];
  /** Where it slopes or bends the wrong way, and is not marked as beyond a bound. */
  readonly astray: Point[][];
}

/** The fewest steps across an interval: enough to show an overshoot narrower than a pixel. */
const LEAST_STEPS = 8;

/** Outside its domain a curve has values only if it was built to extrapolate. */
function valuesAt(curve: Curve, xs: Float64Array, out: Float64Array): void {
  enableBatchLoops();
  try {
    curve.evaluate(xs, { out });
  } catch (error) {
    if (!isRefusal(error) || error.code !== 'out-of-domain') throw error;
    out.fill(NaN);
  }
}

/**
 * Samples every interval in view, however narrow. Samples only say where to mark the shapes in
 * `violated`: whether a shape holds is for its certificate to say.
 */
export function traceCurve(
  curve: Curve,
  view: Range,
  columns: number,
  violated: readonly Shape[],
  bounds: readonly Bound[],
  slopes: SlopeLimits = {},
): Trace {
  const [from, to] = view;
  const open = (): ThinnedLine => new ThinnedLine(view, columns);
  const [line, astray] = [open(), open()];
  const broken = bounds.filter(({ shape }) => violated.includes(shape));
  const beyond = broken.map(open);
  const turns = violated
    .filter((shape) => !limitsValues(shape))
    .map((shape) => stepTest(curve, shape, slopes));
  const knots = curve.knots();
  let [xs, ys] = [new Float64Array(0), new Float64Array(0)];
  for (let i = -1; i < knots.length; i++) {
    const [left, right] = [knots[i] ?? -Infinity, knots[i + 1] ?? Infinity];
    const [x0, x1] = [Math.max(left, from), Math.min(right, to)];
    if (!(x0 < x1)) continue;
    const steps = Math.max(LEAST_STEPS, Math.ceil(3 * columns * ((x1 - x0) / (to - from))));
    if (xs.length !== steps + 1)
      [xs, ys] = [new Float64Array(steps + 1), new Float64Array(steps + 1)];
    for (let k = 0; k <= steps; k++) xs[k] = k < steps ? x0 + (k / steps) * (x1 - x0) : x1;
    valuesAt(curve, xs, ys);
    const judged = Number.isFinite(right - left);
    const samples = { interval: i, xs, ys };
    let inBounds = false;
    for (let k = 0; k <= steps; k++) {
      line.add(xs[k], ys[k]);
      const wasInBounds = inBounds;
      inBounds = judged;
      for (let b = 0; b < broken.length; b++) {
        const out = judged && excess(broken[b], ys[k], xs[k]) > 0;
        beyond[b].add(xs[k], out ? ys[k] : NaN);
        if (out) inBounds = false;
      }
      if (k === 0 || turns.length === 0) continue;
      // Each test sees every step, since one may depend on the steps before it.
      const failed = judged ? turns.filter((fails) => fails(samples, k)) : [];
      const wrong = wasInBounds && inBounds && failed.length > 0;
      if (wrong) astray.add(xs[k - 1], ys[k - 1]);
      astray.add(xs[k], wrong ? ys[k] : NaN);
    }
  }
  return {
    line: line.finish(),
    beyond: broken.map((bound, b) => ({ bound, runs: beyond[b].finish() })),
    astray: astray.finish(),
  };
}

/** The points in view; or, if they would crowd it, the lowest and the highest of every few pixels. */
export function visiblePoints(
  data: CurveData,
  [from, to]: Range,
  columns: number,
): { points: Point[]; count: number } {
  const [x, y] = [copyNumbers('x', data.x, true), copyNumbers('y', data.y, false)];
  const rows: number[] = [];
  for (let row = 0; row < x.length; row++) {
    if (x[row] >= from && x[row] <= to && Number.isFinite(y[row])) rows.push(row);
  }
  let kept: Iterable<number> = rows;
  if (rows.length > 2 * columns) {
    const extremes: number[] = [];
    for (const row of rows) {
      const slot = 2 * Math.floor((((x[row] - from) / (to - from)) * columns) / 2);
      if (!(y[row] >= y[extremes[slot]])) extremes[slot] = row;
      if (!(y[row] <= y[extremes[slot + 1]])) extremes[slot + 1] = row;
    }
    kept = new Set(extremes.flat());
  }
  return { points: Array.from(kept, (row) => [x[row], y[row]]), count: rows.length };
}
