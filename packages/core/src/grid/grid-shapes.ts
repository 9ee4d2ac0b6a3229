import { refuse, show } from '../scheme/errors.js';
import { advise, say, setTo } from '../scheme/phrases.js';
import type { SchemeFacts } from '../scheme/scheme.js';
import {
  canKeep,
  directionOf,
  resolveShapes,
  SHAPES,
  type Shape,
  shapeTraits,
} from '../scheme/shapes.js';
import {
  heightAbove,
  isSloped,
  type PlaneBounds,
  positiveFloor,
  refuseBeyond,
  refuseCrossingFloors,
  refuseWithSlopedBound,
  ZERO_PLANE,
} from '../surface/plane-bounds.js';
import type { Plane } from '../surface/types.js';
import { type AxisSettings, faultyAxis } from './axis-options.js';
import type { GridProblem } from './problem.js';
import type { CheckedGrid } from './read-grid.js';

type Flaw = (() => never) | undefined;

/** Whether any value lies below (`side` 1) or above (−1) a level. */
function passes(nodes: Float64Array, level: number, side: number): boolean {
  for (let k = 0; k < nodes.length; k += 4) if (side * (nodes[k] - level) < 0) return true;
  return false;
}

/** Whether no node is missing and all are in order along an axis. */
function isInOrder(nodes: Float64Array, width: number, axis: number, sign: number): boolean {
  const pitch = width << 2;
  const step = axis ? pitch : 4;
  for (let row = axis ? pitch : 0; row < nodes.length; row += pitch) {
    for (let k = axis ? row : row + 4, end = row + pitch; k < end; k += 4) {
      if (!(sign * (nodes[k] - nodes[k - step]) >= 0)) return false;
    }
  }
  return true;
}

function boundFlaw(
  { x, y, nodes, name }: CheckedGrid,
  plane: Plane | undefined,
  side: number,
): Flaw {
  if (!plane || !(isSloped(plane) || passes(nodes, plane.intercept, side))) return undefined;
  for (let j = 0, k = 0; j < y.length; j++) {
    for (let i = 0; i < x.length; i++, k += 4) {
      if (!(side * heightAbove(plane, x[i], y[j], nodes[k]) < 0)) continue;
      return () => refuseBeyond(name(i, j, nodes[k]), plane, side, x[i], y[j]);
    }
  }
  return undefined;
}

/** Each value is held against the last known one before it along the axis. */
function directionFlaw({ x, y, nodes, name }: CheckedGrid, axis: number, sign: number): Flaw {
  if (isInOrder(nodes, x.length, axis, sign)) return undefined;
  const known = new Int32Array(axis ? x.length : y.length).fill(-1);
  for (let j = 0, node = 0; j < y.length; j++) {
    for (let i = 0; i < x.length; i++, node++) {
      const line = axis ? i : j;
      const before = known[line];
      if (Number.isNaN(nodes[4 * node])) continue;
      known[line] = node;
      if (before < 0 || sign * (nodes[4 * node] - nodes[4 * before]) >= 0) continue;
      const here = name(i, j, nodes[4 * node]);
      const there = name(before % x.length, Math.floor(before / x.length), nodes[4 * before]);
      const fault = say`${here} is ${sign > 0 ? 'below' : 'above'} ${there}, so the data are not ${sign > 0 ? 'in' : 'de'}creasing in ${axis ? 'y' : 'x'}.`;
      const advice = say`Use ${setTo('shape', 'monotone')} to keep the directions that they have.`;
      return () => refuse('shape-violated', advise(fault, advice));
    }
  }
  return undefined;
}

/** Along an axis that wraps, only level data have a direction. */
function wrapFlaw(grid: CheckedGrid, axis: number): Flaw {
  if (!(directionFlaw(grid, axis, 1) ?? directionFlaw(grid, axis, -1))) return undefined;
  const fault = say`The data vary along ${axis ? 'y' : 'x'}, which ${faultyAxis(axis, 'period')} wraps, so they have no direction along it.`;
  const advice = say`Use ${setTo('shape', 'monotone')} to keep the directions that they have.`;
  return () => refuse('shape-violated', advise(fault, advice));
}

/** The shapes that each need one direction along one axis. */
const DIRECTIONS = /* @__PURE__ */ SHAPES.filter((shape) => shapeTraits[shape].axis !== undefined);

/** The directions that a shape stands for: both axes' for `'increasing'`, and none for `'monotone'`. */
function partsOf(shape: Shape): Shape[] {
  return DIRECTIONS.filter(
    (part) => directionOf(shape, shapeTraits[part].axis) === shapeTraits[part].sign,
  );
}

/**
 * What a grid must keep. A smooth surface cannot always be monotone, or between its nodes, above
 * a sloped plane, nor lie above two floors that cross: `'auto'` then leaves those shapes out, and
 * asking for them is refused. A scheme that is not `smooth` can keep anything together.
 */
export function resolveGridShapes(
  scheme: SchemeFacts<'grid'>,
  option: unknown,
  grid: CheckedGrid,
  bounds: PlaneBounds,
  smooth: boolean,
  axes: readonly AxisSettings[],
): Pick<GridProblem, 'shapes' | 'directions' | 'floor' | 'ceiling'> {
  const { x, y } = grid;
  const corners = [x[0], x[x.length - 1]].flatMap((at) => [
    [at, y[0]],
    [at, y[y.length - 1]],
  ]);
  const floor = positiveFloor(bounds.floor, corners);
  const tilted = smooth && (isSloped(bounds.floor) || isSloped(bounds.ceiling));
  const flaws = new Map<string, Flaw>();
  const flawOf = (direction: Shape): Flaw => {
    const { axis = 0, sign } = shapeTraits[direction];
    const find = (): Flaw =>
      axes[axis].period ? wrapFlaw(grid, axis) : directionFlaw(grid, axis, sign);
    if (!flaws.has(direction)) flaws.set(direction, find());
    return flaws.get(direction);
  };
  const asked = resolveShapes(
    scheme,
    option,
    Boolean(bounds.floor ?? bounds.ceiling),
    (shape, byName) => {
      if (shape === 'bounded')
        return boundFlaw(grid, bounds.floor, 1) ?? boundFlaw(grid, bounds.ceiling, -1);
      if (shape === 'positive')
        return (
          boundFlaw(grid, ZERO_PLANE, 1) ?? (smooth && !floor ? refuseCrossingFloors : undefined)
        );
      if (shape === 'between')
        return tilted ? () => refuseWithSlopedBound(scheme.id, shape) : undefined;
      const directed = shape !== 'monotone' || DIRECTIONS.some((direction) => !flawOf(direction));
      if (!directed && byName) return undefined;
      const unsupported = (): never => refuseWithSlopedBound(scheme.id, shape);
      return (
        partsOf(shape).map(flawOf).find(Boolean) ?? (tilted || !directed ? unsupported : undefined)
      );
    },
  );
  for (const shape of DIRECTIONS) {
    const { axis = 0, sign } = shapeTraits[shape];
    if (axes[axis].direction !== sign) continue;
    if (!canKeep(scheme, shape)) {
      refuse(
        'shape-unsupported',
        say`Scheme ${show(scheme.id)} cannot guarantee ${faultyAxis(axis, 'shape')}. Leave it out, or use a scheme that lists '${shape}'.`,
      );
    }
    flawOf(shape)?.();
    if (tilted) refuseWithSlopedBound(scheme.id, shape);
    asked.push(shape);
  }
  const kept = asked.flatMap((shape) =>
    shape === 'monotone' ? DIRECTIONS.filter((direction) => !flawOf(direction)) : partsOf(shape),
  );
  const follows = (parts: Shape[]): boolean =>
    parts.length > 0 && parts.every((part) => kept.includes(part));
  const has = (shape: Shape): boolean =>
    asked.includes(shape) ||
    (shape === 'between' && asked.includes('monotone') && canKeep(scheme, shape) && !tilted) ||
    follows(partsOf(shape));
  const shapes = SHAPES.filter(has);
  return {
    shapes,
    directions: directionsOf(shapes),
    floor: asked.includes('positive') ? (floor ?? bounds.floor) : bounds.floor,
    ceiling: bounds.ceiling,
  };
}

/** The direction along x and along y that some shapes promise. */
export function directionsOf(shapes: readonly Shape[]): [number, number] {
  const along = (axis: number): number =>
    DIRECTIONS.map((shape) => (shapes.includes(shape) ? directionOf(shape, axis) : 0)).find(
      Boolean,
    ) ?? 0;
  return [along(0), along(1)];
}
