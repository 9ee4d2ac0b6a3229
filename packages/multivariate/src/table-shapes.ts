import { type NdGridReport, type Scheme, type Shape, shapeTraits } from '@shapekeep/core';
import {
  advise,
  beyondBound,
  faulty,
  faultyAxis,
  refuse,
  resolveShapes,
  say,
  setTo,
} from '@shapekeep/core/authoring';
import type { Axis } from './layout.js';
import type { CheckedTable } from './read-table.js';

type Flaw = (() => never) | undefined;

/** Constant bounds, as far as there are any. */
export interface Bounds {
  readonly floor?: number;
  readonly ceiling?: number;
}

/** What a table must keep. Its data have all of it. */
export interface Demands extends Pick<NdGridReport, 'shapes' | 'directions'> {
  /** For each axis, whether the opposite direction is kept as well. */
  readonly levels: readonly boolean[];
}

/** Every shape that a table can have. */
export const TABLE_SHAPES: readonly Shape[] = /* @__PURE__ */ (() =>
  (Object.keys(shapeTraits) as Shape[]).filter((shape) =>
    shapeTraits[shape].kinds.includes('ndgrid'),
  ))();

/** The least and the greatest value allowed; infinite where there is none. */
export function limitsOf(
  { floor = -Infinity, ceiling = Infinity }: Bounds,
  shapes: readonly Shape[],
): [low: number, high: number] {
  return [shapes.includes('positive') ? Math.max(floor, 0) : floor, ceiling];
}

/** The first node below (`side` 1) or above (−1) a level, or −1. */
export function firstBeyond(values: Float64Array, level: number, side: number): number {
  for (let n = 0; n < values.length; n++) if (side * values[n] < side * level) return n;
  return -1;
}

/** The first node that is out of order with the last known one before it, and that one. */
export function firstDisorder(
  values: Float64Array,
  { knots, stride }: Axis,
  sign: number,
): [number, number] | undefined {
  for (let start = 0; start < values.length; start += stride * knots.length) {
    for (let node = start + stride, end = start + stride * knots.length; node < end; node++) {
      if (sign * values[node] >= sign * values[node - stride] || Number.isNaN(values[node]))
        continue;
      let before = node - stride;
      while (before >= start + stride && Number.isNaN(values[before])) before -= stride;
      if (sign * values[node] < sign * values[before]) return [node, before];
    }
  }
  return undefined;
}

/** With no `level`, the bound is that of `'positive'`. */
function boundFlaw({ values, name }: CheckedTable, side: number, level?: number): Flaw {
  const node = firstBeyond(values, level ?? 0, side);
  if (node < 0) return undefined;
  return () => refuse('shape-violated', beyondBound(name(node, values[node]), side, level));
}

function directionFlaw({ axes, values, name }: CheckedTable, k: number, sign: number): Flaw {
  const shape = sign > 0 ? 'increasing' : 'decreasing';
  const advice = say`Use ${setTo('shape', 'monotone')} to keep the directions that they have.`;
  if (axes[k].period !== undefined) {
    const fault = say`${faulty('shape', shape)} speaks of every axis, but with ${faultyAxis(k, 'period')} the data come back to where they began.`;
    return () => refuse('shape-violated', advise(fault, advice));
  }
  const pair = firstDisorder(values, axes[k], sign);
  if (!pair) return undefined;
  const [here, there] = pair.map((node) => name(node, values[node]));
  const fault = say`${here} is ${sign > 0 ? 'below' : 'above'} ${there}, so the data are not ${shape} along ${faultyAxis(k)}.`;
  return () => refuse('shape-violated', advise(fault, advice));
}

/** The shapes that are asked for, by `option` or axis by axis, and under `'auto'` those that the data have. */
export function resolveDemands(
  scheme: Pick<Scheme<'ndgrid'>, 'id' | 'kind' | 'shapes'>,
  option: unknown,
  table: CheckedTable,
  { floor, ceiling }: Bounds,
): Demands {
  const { axes } = table;
  const flaws = axes.map(
    (_, k) => new Map([1, -1].map((sign) => [sign, directionFlaw(table, k, sign)])),
  );
  const has = (k: number, sign: number): boolean => !flaws[k].get(sign);
  const directed = axes.some(({ knots }, k) => knots.length > 1 && (has(k, 1) || has(k, -1)));
  const bounded = floor !== undefined || ceiling !== undefined;
  const asked = resolveShapes(scheme, option, bounded, (shape, byName) => {
    const { order, sign } = shapeTraits[shape];
    if (!TABLE_SHAPES.includes(shape))
      return () =>
        refuse(
          'shape-unsupported',
          say`${faulty('shape', shape)} has no meaning for a table. Give the direction of each axis in ${setTo('axes')}.`,
        );
    if (shape === 'bounded')
      return boundFlaw(table, 1, floor ?? -Infinity) ?? boundFlaw(table, -1, ceiling ?? Infinity);
    if (order === 0) return sign ? boundFlaw(table, sign) : undefined;
    if (sign) return flaws.map((along) => along.get(sign)).find(Boolean);
    // Asked for by name, 'monotone' keeps whichever directions there are, be it none.
    return directed || byName ? undefined : flaws.map((along) => along.get(1)).find(Boolean);
  });
  axes.forEach(({ direction }, k) => void flaws[k].get(direction)?.());

  const monotone = asked.includes('monotone');
  const keeps = (k: number, sign: number): boolean =>
    axes[k].direction === sign ||
    (monotone && has(k, sign)) ||
    asked.some((shape) => shapeTraits[shape].order === 1 && shapeTraits[shape].sign === sign);
  const everywhere = (sign: number): boolean => axes.every((_, k) => keeps(k, sign));
  const shapes = TABLE_SHAPES.filter((shape) => {
    const { order, sign } = shapeTraits[shape];
    return (
      asked.includes(shape) ||
      (shape === 'between' && monotone) ||
      (order === 1 && sign !== 0 && everywhere(sign))
    );
  });
  // A level axis has both directions, and reports the one that the others have.
  const signs = everywhere(-1) && !everywhere(1) ? ([-1, 1] as const) : ([1, -1] as const);
  return {
    shapes,
    directions: axes.map(
      ({ direction }, k) => direction || (signs.find((sign) => keeps(k, sign)) ?? 0),
    ),
    levels: axes.map((_, k) => keeps(k, 1) && keeps(k, -1)),
  };
}
