import type { Curve, Shape } from 'shapekeep';
import { type Bound, readBounds, type Trace, traceCurve } from 'shapekeep/plot';
import type { Range } from '../state/curve-view.js';
import type { Bench, Fit } from '../worker/bench.js';
import { derivativeUnit } from './derivatives.js';

export type Point = readonly [number, number];

/** One scheme's curve, or one of its derivatives, as lines to draw. */
export interface Drawing {
  readonly id: string;
  readonly line: Trace['line'];
  /** Outlines of what lies beyond a bound. */
  readonly beyond: Point[][];
  readonly astray: Trace['astray'];
  /** Where the certificates found a shape to fail. */
  readonly witnesses: readonly { shape: Shape; point: Point }[];
}

interface Window {
  readonly range: Range;
  readonly columns: number;
  readonly orders: readonly number[];
}

/** As much of a curve as tracing reads. */
function derivative(curve: Curve, order: number, unit: number): Curve {
  const evaluate = (xs: Float64Array, { out }: { out: Float64Array }): Float64Array => {
    curve.evaluate(xs, { order, out });
    for (let k = 0; k < out.length; k++) out[k] *= unit;
    return out;
  };
  return { knots: () => curve.knots(), evaluate } as Curve;
}

function draw(
  fit: Fit<'curve'>,
  order: number,
  unit: number,
  window: Window,
  bounds: Bound[],
): Drawing {
  const { id, result: curve } = fit;
  if (!curve) return { id, line: [], beyond: [], astray: [], witnesses: [] };
  const failures = [...fit.certificates.values()].flatMap(({ witnesses }) => witnesses ?? []);
  const shapes = order === 0 ? failures.map(({ shape }) => shape) : [];
  const traced = order === 0 ? curve : derivative(curve, order, unit);
  const { line, beyond, astray } = traceCurve(traced, window.range, window.columns, shapes, bounds);
  return {
    id,
    line,
    astray,
    beyond: beyond.flatMap(({ bound, runs }) => {
      const foot = ([x]: Point): Point => [x, bound.at(x)];
      return runs.map((run) => [foot(run[0]), ...run, foot(run[run.length - 1])]);
    }),
    witnesses: failures
      .filter((witness) => order === 0 || witness.order === order)
      .map(({ shape, x }) => ({ shape, point: [x, unit * curve.at(x, order)] })),
  };
}

/** A fit that has not changed is not traced again. */
const traced = new WeakMap<Fit<'curve'>, { key: string; drawings: Drawing[] }>();

/** For each chosen scheme, a drawing at the index of each order that is asked for. */
export function traceCurves(bench: Bench, window: Window): Drawing[][] {
  const key = JSON.stringify(window);
  return bench.fits<'curve'>().map((fit) => {
    const held = traced.get(fit);
    if (held?.key === key) return held.drawings;
    const bounds = fit.result ? readBounds(bench.settings.options, ['slope']) : [];
    const drawings: Drawing[] = [];
    for (const order of window.orders) {
      drawings[order] = draw(fit, order, derivativeUnit(bench.dataset.x, order), window, bounds);
    }
    traced.set(fit, { key, drawings });
    return drawings;
  });
}

/** Each scheme's value and two derivatives at x, where it has them. */
export function probeCurves(bench: Bench, x: number): { x: number; values: Map<string, number[]> } {
  const values = new Map<string, number[]>();
  for (const { id, result } of bench.fits<'curve'>()) {
    if (!result || x < result.domain[0] || x > result.domain[1]) continue;
    values.set(
      id,
      [0, 1, 2].map((order) => derivativeUnit(bench.dataset.x, order) * result.at(x, order)),
    );
  }
  return { x, values };
}
