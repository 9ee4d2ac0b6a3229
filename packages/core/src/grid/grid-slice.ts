import type { LineBound } from '../curve/line-bounds.js';
import { type GridLine, sliceCurve } from '../curve/slice-curve.js';
import type { Curve } from '../curve/types.js';
import { bisect } from '../numeric/arrays.js';
import { refuse } from '../scheme/errors.js';
import { checkKeys } from '../scheme/options.js';
import { say, setTo } from '../scheme/phrases.js';
import { readCoordinate } from '../scheme/queries.js';
import { planeAt } from '../surface/plane-bounds.js';
import type { SlicePlace } from '../surface/types.js';
import { wrapInto } from './axis-options.js';
import { continuedLine, netLine } from './cell-calculus.js';
import { directionsOf } from './grid-shapes.js';
import { type GridView, inAxisOrder, shareOf, slopeAlong } from './grid-view.js';
import { isWholeCell } from './problem.js';

const NAMES = ['x', 'y'] as const;

/** The axis that is held, and where. */
function readPlace(place: SlicePlace): [axis: number, at: number] {
  checkKeys(place, NAMES, 'axis', 'invalid-query');
  if ((place.x === undefined) === (place.y === undefined))
    refuse('invalid-query', 'A slice holds one coordinate. Give { x } or { y }.');
  const axis = +(place.x === undefined);
  const at = readCoordinate(NAMES[axis], place[NAMES[axis]]);
  if (Number.isFinite(at)) return [axis, at];
  return refuse('invalid-query', `${NAMES[axis]} is ${at}. Give a finite number.`);
}

/** The intervals that hold a place, each with the share of it that lies before. A knot has two. */
function stripsAt(knots: Float64Array, at: number, wraps: boolean): number[][] {
  const last = knots.length - 2;
  const i = bisect(knots, at, 0, last);
  const strips = [[i, shareOf(knots, i, at)]];
  if (at === knots[i] && (i > 0 || wraps)) strips.push([i > 0 ? i - 1 : last, 1]);
  if (at === knots[last + 1] && wraps) strips.push([0, 0]);
  return strips;
}

/** The Curve along which one coordinate of a surface is held. */
export function sliceGrid(view: GridView, place: SlicePlace): Curve {
  const [axis, given] = readPlace(place);
  const free = 1 - axis;
  const [held, knots] = inAxisOrder(axis, view.x, view.y);
  const [start, end] = [held[0], held[held.length - 1]];
  const { period } = view.ends[axis];
  const wrapped = period ? wrapInto(given, start, end, period) : given;
  const rule = view.rule(axis, wrapped);
  if (rule === 'error' || rule === 'nan') {
    refuse(
      'out-of-domain',
      say`${NAMES[axis]} = ${given} is outside the grid, which has ${NAMES[axis]} from ${start} to ${end}. Use ${setTo('extrapolate', 'clamp', 'linear')}.`,
    );
  }
  const edge = Math.min(Math.max(wrapped, start), end);
  const continued = rule === 'linear';
  const at = continued ? wrapped : edge;
  const strips = stripsAt(held, edge, period !== undefined);
  const pieces = Array.from(knots.subarray(1), (_, n): GridLine['pieces'][number] => {
    const strip = strips.find(([i]) => isWholeCell(view, ...inAxisOrder(axis, i, n)));
    if (!strip) return undefined;
    const [i, t] = strip;
    const net = view.form.piece(...inAxisOrder(axis, i, n));
    if (!net) return 'function';
    return continued
      ? continuedLine(net, axis, t, (at - edge) / (held[i + 1] - held[i]))
      : netLine(net, axis, t);
  });
  const bounds = [view.floor, view.ceiling].flatMap((plane, k): LineBound[] => {
    if (!plane) return [];
    const intercept = planeAt(plane, ...inAxisOrder(axis, at, 0));
    return [{ side: k ? -1 : 1, intercept, slope: slopeAlong(plane, free) }];
  });
  return sliceCurve({
    ...view.ends[free],
    knots,
    at: (along) => view.at(...inAxisOrder(axis, at, along)),
    pieces,
    report: view.report,
    direction: continued ? 0 : directionsOf(view.report.shapes)[free],
    bounds,
    continued,
  });
}
