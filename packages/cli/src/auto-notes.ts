import { type Curve, type CurveData, type Shape, shapeTraits } from '@shapekeep/core';
import { BOUND_OPTIONS, show } from '@shapekeep/core/internal';
import { formatCell, type Notation } from '@shapekeep/tables';
import type { Context } from './context.js';
import type { CurveRecipe } from './flags/curve-flags.js';
import { inWords } from './retell.js';
import type { Range } from './sampling/positions.js';

/** A series, and the curve that was drawn through it. */
export interface Drawn {
  readonly name: string;
  readonly axis: Notation & { readonly name: string };
  readonly curve: Curve;
}

/** The shapes that `--shape` has to name. Bounds have flags of their own. */
function namedShapes({ report }: Curve): Shape[] {
  return report.shapes.filter((shape) => !BOUND_OPTIONS[shape]);
}

function shapeFlag(shapes: readonly Shape[]): string {
  return `--shape ${shapes.join(',') || 'none'}`;
}

/** Says where the shapes left no smooth curve. The flag that it offers has been tried. */
export function noteCorners(
  context: Context,
  { name, axis, curve }: Drawn,
  data: CurveData,
  { scheme, options }: CurveRecipe,
): void {
  const { corners } = curve.report;
  if (corners.length === 0) return;
  const isSmooth = (shapes: Shape[], given: CurveRecipe['options']): boolean =>
    scheme.build(data, { ...given, shape: shapes.length > 0 ? shapes : 'none' }).report.corners
      .length === 0;
  const { min, max, minSlope, maxSlope, ...unbounded } = options;
  // A scheme such as straight lines has corners whatever is asked of it.
  if (!isSmooth([], unbounded)) return;
  const shapes = namedShapes(curve);
  const kept = [2, 1, 0]
    .map((order) => shapes.filter((shape) => shapeTraits[shape].order < order))
    .find((fewer) => fewer.length < shapes.length && isSmooth(fewer, options));
  const cause = kept ? inWords(shapes.filter((shape) => !kept.includes(shape))) : 'in its bounds';
  const count = corners.length === 1 ? 'a corner' : `${corners.length} corners, the first`;
  const wayOut = kept ? `give ${shapeFlag(kept)}` : 'widen the bounds on its values or its slope';
  context.note(
    `Column ${show(name)}: to stay ${cause}, the curve has ${count} at ${show(axis.name)} = ${formatCell(corners[0], axis)}. For a smooth curve, ${wayOut}.`,
  );
}

/** Says where, within `reach`, a straight continuation stops at a zero that nobody asked for. */
export function noteHeldAtZero(
  context: Context,
  { name, axis, curve }: Drawn,
  { shape, min, extrapolate, periodic }: CurveRecipe['options'],
  reach: Range,
): void {
  const rules = typeof extrapolate === 'object' ? extrapolate : [extrapolate, extrapolate];
  if (periodic || min === 0 || [shape].flat().includes('positive')) return;
  const span = curve.domain[1] - curve.domain[0];
  curve.domain.forEach((edge, side) => {
    if (rules[side] !== 'linear' || !curve.report.shapes.includes('positive')) return;
    const outward = side ? 1 : -1;
    const slope = curve.at(edge, 1);
    const zero = edge - curve.at(edge) / slope;
    if (!(outward * slope < 0 && outward * (reach[side] - zero) > 0)) return;
    // A bound that was given may hold the line up before it gets there.
    const beyond = Number.isFinite(reach[side]) ? reach[side] : 2 * zero - edge + outward * span;
    if (curve.at(beyond) !== 0) return;
    const place = axis.kind === 'date' ? Math.round(zero) : Number(zero.toPrecision(12));
    const others = namedShapes(curve).filter((each) => each !== 'positive');
    context.note(
      `Column ${show(name)}: no value is negative, so the extrapolation is held at 0 ${side ? 'after' : 'before'} ${show(axis.name)} = ${formatCell(place, axis)}. To let it go below 0, give ${shapeFlag(others)}.`,
    );
  });
}
