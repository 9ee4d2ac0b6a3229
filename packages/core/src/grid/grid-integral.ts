// The integral of a surface over a rectangle.
import { adaptiveMean } from '../forms/curve-function/form.js';
import { bisect } from '../numeric/arrays.js';
import { gaussMean } from '../numeric/gauss.js';
import { refuseQuery, valueBeyond } from '../surface/beyond.js';
import { planeAt, ZERO_PLANE } from '../surface/plane-bounds.js';
import type { Plane } from '../surface/types.js';
import { wrapInto } from './axis-options.js';
import { partMean } from './cell-calculus.js';
import { type GridView, inAxisOrder, shareOf, slopeAlong } from './grid-view.js';
import { isWholeCell } from './problem.js';

/** A stretch of an axis that lies within one interval, or beyond the end of one. */
interface Span {
  readonly interval: number;
  readonly from: number;
  readonly to: number;
  /** Its length, times the number of periods in which it comes. */
  readonly length: number;
  /** The end of the axis that it lies beyond, and whether the surface goes on from there with a slope. */
  readonly edge?: number;
  readonly linear?: boolean;
}

function spansWithin(knots: Float64Array, a: number, b: number, times: number = 1): Span[] {
  const spans: Span[] = [];
  const last = knots.length - 2;
  for (let i = bisect(knots, a, 0, last); times > 0 && i <= last && knots[i] < b; i++) {
    const [from, to] = [Math.max(a, knots[i]), Math.min(b, knots[i + 1])];
    if (from < to) spans.push({ interval: i, from, to, length: times * (to - from) });
  }
  return spans;
}

/** The spans from a to b, for a ≤ b. */
function spansOf(view: GridView, axis: number, a: number, b: number): Span[] {
  const knots = axis ? view.y : view.x;
  const [start, end] = [knots[0], knots[knots.length - 1]];
  const { period } = view.ends[axis];
  if (period) {
    const [p, q] = [a, b].map((at) => wrapInto(at, start, end, period));
    const seams = Math.round((b - q - (a - p)) / period);
    if (seams <= 0) return spansWithin(knots, p, seams < 0 ? p : q);
    return [
      ...spansWithin(knots, p, end),
      ...spansWithin(knots, start, end, seams - 1),
      ...spansWithin(knots, start, q),
    ];
  }
  const beyond = (
    far: number,
    interval: number,
    edge: number,
    from: number,
    to: number,
  ): Span[] => {
    const rule = from < to && view.rule(axis, far);
    return rule ? [{ interval, from, to, length: to - from, edge, linear: rule === 'linear' }] : [];
  };
  return [
    ...beyond(a, 0, start, a, Math.min(b, start)),
    ...spansWithin(knots, a, b),
    ...beyond(b, knots.length - 2, end, Math.max(a, end), b),
  ];
}

function meanInCell(view: GridView, across: Span, down: Span): number {
  const { x, y, form } = view;
  const [i, j] = [across.interval, down.interval];
  if (!isWholeCell(view, i, j)) return NaN;
  if (across.from === x[i] && across.to === x[i + 1] && down.from === y[j] && down.to === y[j + 1])
    return form.mean(i, j);
  const net = form.piece(i, j);
  if (!net) {
    const row = (q: number): number => gaussMean((p) => view.at(p, q), across.from, across.to);
    return gaussMean(row, down.from, down.to);
  }
  const shares = (knots: Float64Array, { interval, from, to }: Span): number[] =>
    [from, to].map((at) => shareOf(knots, interval, at));
  return partMean(net, shares(x, across), shares(y, down));
}

/** The mean over a span, from the means between the `cuts` that lie within it. */
function meanByParts(
  { from, to }: Span,
  cuts: readonly number[],
  mean: (a: number, b: number) => number,
): number {
  const ends = [from, ...cuts.filter((at) => at > from && at < to).sort((a, b) => a - b), to];
  return ends
    .slice(1)
    .reduce((sum, b, k) => sum + ((b - ends[k]) / (to - from)) * mean(ends[k], b), 0);
}

/**
 * The mean where a span of one axis is `outside` the grid. Going outward the surface is straight
 * between the places where it meets a bound, so only the way `beside` the edge needs quadrature.
 */
function meanBeyond(view: GridView, axis: number, outside: Span, beside: Span): number {
  const { floor, ceiling, positive } = view;
  const planes = [floor, ceiling, positive ? ZERO_PLANE : undefined].filter((plane) => !!plane);
  const edgeAt = (along: number): [number, number] =>
    inAxisOrder(axis, outside.edge as number, beside.edge ?? along);
  if (!outside.linear) {
    if (beside.edge !== undefined) return view.at(...edgeAt(0));
    return adaptiveMean((along) => view.at(...edgeAt(along)), beside.from, beside.to);
  }
  const placeOf = (out: number, along: number): [number, number] =>
    inAxisOrder(axis, out, beside.linear ? along : (beside.edge ?? along));
  /** Where, along axis `way` from a point, the tangent plane at `edge` and the bounds meet each other. */
  const kinks = (
    edge: number[],
    value: number,
    slopes: number[],
    point: number[],
    way: number,
  ): number[] => {
    const tangent: Plane = { intercept: value, slopeX: slopes[0], slopeY: slopes[1] };
    const lines = [
      [planeAt(tangent, point[0] - edge[0], point[1] - edge[1]), slopes[way]],
      ...planes.map((plane) => [planeAt(plane, point[0], point[1]), slopeAlong(plane, way)]),
    ];
    return lines.flatMap((p, k) =>
      lines.slice(k + 1).map((q) => point[way] + (p[0] - q[0]) / (q[1] - p[1])),
    );
  };
  const outward = (along: number): number => {
    const [x, y] = edgeAt(along);
    const [value, slopes] = [view.at(x, y), view.gradient(x, y)];
    const edge = { x, y, value, gradient: () => slopes };
    const cuts = kinks([x, y], value, slopes, placeOf(outside.edge as number, along), axis);
    return meanByParts(outside, cuts, (a, b) =>
      valueBeyond('linear', edge, ...placeOf(a / 2 + b / 2, along), view),
    );
  };
  // Beyond a corner a span may be so long that quadrature would not notice where a bound takes over.
  const corner = edgeAt(beside.from);
  const cuts = (beside.linear ? [outside.from, outside.to] : []).flatMap((out) =>
    kinks(
      corner,
      view.at(...corner),
      view.gradient(...corner),
      placeOf(out, beside.edge as number),
      1 - axis,
    ),
  );
  return meanByParts(beside, cuts, (a, b) => adaptiveMean(outward, a, b));
}

function meanOver(view: GridView, across: Span, down: Span): number {
  if (across.edge === undefined && down.edge === undefined) return meanInCell(view, across, down);
  const atCorner = across.edge !== undefined && down.edge !== undefined;
  // Quadrature would work long and in vain on a hole. Only a clamped corner needs no cell.
  if (
    !isWholeCell(view, across.interval, down.interval) &&
    (!atCorner || across.linear || down.linear)
  )
    return NaN;
  return across.edge === undefined || (down.linear && !across.linear)
    ? meanBeyond(view, 1, down, across)
    : meanBeyond(view, 0, across, down);
}

/** The integral from x0 to x1 and from y0 to y1. It is NaN if a part of that rectangle has no values. */
export function rectangleIntegral(view: GridView, [x0, x1, y0, y1]: readonly number[]): number {
  const corners = [
    [x0, y0],
    [x1, y1],
    [x0, y1],
    [x1, y0],
  ];
  for (const [x, y] of corners) {
    if (!Number.isFinite(x) || !Number.isFinite(y)) refuseQuery(x, y, -1, '');
    // Each corner gets the checks of any query.
    view.at(x, y);
  }
  const isVoid = (axis: number, at: number): boolean =>
    !view.ends[axis].period && view.rule(axis, at) === 'nan';
  if (corners.some(([x, y]) => isVoid(0, x) || isVoid(1, y))) return NaN;
  const columns = spansOf(view, 0, Math.min(x0, x1), Math.max(x0, x1));
  let total = 0;
  for (const down of spansOf(view, 1, Math.min(y0, y1), Math.max(y0, y1))) {
    let row = 0;
    for (const across of columns) row += meanOver(view, across, down) * across.length;
    total += row * down.length;
  }
  return x0 > x1 === y0 > y1 ? total : 0 - total;
}
