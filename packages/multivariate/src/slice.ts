import type { Curve, NdGridReport } from '@shapekeep/core';
import { type GridLine, refuse, sliceCurve } from '@shapekeep/core/authoring';
import { hasCells } from './form.js';
import { bringInside, isInside, Lookup } from './lookup.js';
import type { Bounds } from './table-shapes.js';

function valueAt(lookup: Lookup, free: number, x: number): number {
  lookup.point[free] = x;
  return lookup.value(-1);
}

/** The piece on each interval of the free axis, from the table's values and slopes at its ends. */
function piecesAlong(lookup: Lookup, free: number): GridLine['pieces'] {
  const { knots } = lookup.axes[free];
  const ends = Array.from(knots, (x) => {
    const value = valueAt(lookup, free, x);
    return { value, slope: lookup.derivative(value, free) };
  });
  return ends.slice(1).map((end, i) => {
    const [start, width] = [ends[i], knots[i + 1] - knots[i]];
    if (Number.isNaN(valueAt(lookup, free, knots[i] + width / 2))) return undefined;
    const inner = [start.value + (width / 3) * start.slope, end.value - (width / 3) * end.slope];
    return { values: [start.value, ...(lookup.probe.form.cubic ? inner : []), end.value] };
  });
}

/** Whether the line is beyond the table's cells, where `'linear'` continues them. Refuses one with no values. */
function isContinued(lookup: Lookup, free: number): boolean {
  const beyond = lookup.axes.filter((axis, k) => {
    const x = lookup.point[k];
    if (k === free) return false;
    if (!Number.isFinite(x)) refuse('invalid-query', `point[${k}] is ${x}. Give a finite number.`);
    if (isInside(axis, bringInside(axis, x))) return false;
    if (axis.extrapolate[+(x > axis.knots[0])] !== 'linear') lookup.refuseOutside(k, -1);
    return true;
  });
  return beyond.some(hasCells);
}

/** The curve along one axis, through the point that `lookup` is set to. */
export function sliceTable(
  lookup: Lookup,
  free: number,
  report: NdGridReport,
  { floor, ceiling }: Bounds,
): Curve {
  const { axes, probe, point } = lookup;
  if (!hasCells(axes[free]))
    refuse(
      'too-few-points',
      `Axis ${free} has one node, and a curve needs 2. Slice along another axis.`,
    );
  point[free] = axes[free].knots[0];
  const continued = isContinued(lookup, free);
  // Outside, the pieces are those of the tangent planes before the bounds hold them.
  const unheld = continued
    ? new Lookup(axes, probe.form, { ...probe.limits, low: -Infinity, high: Infinity })
    : lookup;
  unheld.point.set(point);
  return sliceCurve({
    ...axes[free],
    at: (x) => valueAt(lookup, free, x),
    pieces: piecesAlong(unheld, free),
    report,
    direction: continued ? 0 : report.directions[free],
    bounds: [floor, ceiling].flatMap((intercept, k) =>
      intercept === undefined ? [] : { side: k ? -1 : 1, intercept, slope: 0 },
    ),
    continued,
  });
}
