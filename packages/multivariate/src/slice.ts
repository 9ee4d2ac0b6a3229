import type { Curve, Extrapolation, NdGridReport, Shape } from '@shapekeep/core';
import { CUBIC, cubicForm, curveScheme, refuse, STRAIGHT } from '@shapekeep/core/authoring';
import { bringInside, isInside, type Lookup } from './lookup.js';
import { type Bounds, TABLE_SHAPES } from './table-shapes.js';

interface Points {
  readonly x: number[];
  readonly y: number[];
  readonly slopes: number[];
}

/** The table at each knot of the free axis, with a missing point in each interval where it has no value. */
function readAlong(lookup: Lookup, free: number): Points {
  const { knots } = lookup.axes[free];
  const points: Points = { x: [], y: [], slopes: [] };
  const read = (x: number): number => {
    lookup.point[free] = x;
    return lookup.value(-1);
  };
  const add = (x: number): void => {
    const y = read(x);
    points.x.push(x);
    points.y.push(y);
    points.slopes.push(lookup.derivative(y, free) || 0);
  };
  knots.forEach((x, i) => {
    const middle = x - (x - knots[i - 1]) / 2;
    if (i > 0 && Number.isNaN(read(middle))) add(middle);
    add(x);
  });
  return points;
}

/**
 * Removes the rounding that could make a slice step back. Its control values are means of the table's,
 * which are in order, so in exact arithmetic nothing here would change.
 */
function mendOrder({ x, y, slopes }: Points, sign: number): void {
  let reached = -Infinity;
  y.forEach((value, i) => {
    if (sign * value < reached) y[i] = sign * reached;
    else if (!Number.isNaN(value)) reached = sign * value;
  });
  slopes.forEach((slope, i) => {
    if (sign * slope < 0) slopes[i] = 0;
    for (const j of [i - 1, i + 1]) {
      const most = (3 * (y[j] - y[i])) / (x[j] - x[i]);
      if (sign * slopes[i] > sign * most) slopes[i] = most;
    }
  });
}

/** Turns one period of points so that it starts and ends on the same known one. */
function startAtKnown({ x, y, slopes }: Points, period: number): void {
  const first = y.findIndex(Number.isFinite);
  x.push(...x.slice(1, first + 1).map((at) => at + period));
  for (const list of [y, slopes]) list.push(...list.slice(1, first + 1));
  for (const list of [x, y, slopes]) list.splice(0, first);
  // Straight pieces arrive at the seam with another slope than they leave it, and use neither.
  slopes[slopes.length - 1] = slopes[0];
}

/** The curve along one axis, through the point that `lookup` is set to. */
export function sliceTable(
  lookup: Lookup,
  free: number,
  report: NdGridReport,
  { floor, ceiling }: Bounds,
): Curve {
  const { knots, period, extrapolate } = lookup.axes[free];
  if (knots.length < 2)
    refuse(
      'too-few-points',
      `Axis ${free} has one node, and a curve needs 2. Slice along another axis.`,
    );
  lookup.axes.forEach((axis, k) => {
    const x = lookup.point[k];
    if (k === free || isInside(axis, bringInside(axis, x))) return;
    refuse(
      Number.isFinite(x) ? 'out-of-domain' : 'invalid-query',
      `point[${k}] = ${x} is outside its axis, which runs from ${axis.knots[0]} to ${axis.knots.at(-1)}. Slice within the table, where its shapes hold.`,
    );
  });
  const points = readAlong(lookup, free);
  if (points.y.filter(Number.isFinite).length < 2)
    refuse(
      'too-few-points',
      'The table has no two values on that line. Slice elsewhere, or bridge its missing nodes.',
    );
  if (period !== undefined) startAtKnown(points, period);
  const shape: Shape[] = report.shapes.filter((kept) => kept === 'positive');
  const direction = report.directions[free];
  if (direction) {
    mendOrder(points, direction);
    shape.push(direction > 0 ? 'increasing' : 'decreasing');
  }
  const tension = lookup.probe.form.cubic ? CUBIC : STRAIGHT;
  const scheme = curveScheme({
    id: report.scheme,
    kind: 'curve',
    title: 'A slice of a table',
    shapes: TABLE_SHAPES,
    continuity: report.continuity,
    fit: (problem) => ({ form: cubicForm(problem, problem.slopes as Float64Array, tension) }),
  });
  // A curve would be continued from its last known point, across nodes where the table has no value.
  const ruleAt = (side: number): Extrapolation =>
    extrapolate[side] !== 'error' && Number.isNaN(points.y.at(-side)) ? 'nan' : extrapolate[side];
  const ends =
    period === undefined ? { extrapolate: [ruleAt(0), ruleAt(1)] as const } : { periodic: true };
  return scheme.build(points, { shape, min: floor, max: ceiling, missing: 'split', ...ends });
}
