import type { DataOf, NdGrid, OptionsOf, ResultOf, Surface } from '@shapekeep/core';
import type { Axis } from '@shapekeep/tables';
import { type Origin, showPoint } from '../retell.js';

/** The places along one axis, with the name that the file gives them. */
export type NamedAxis = Axis & { readonly name: string };

/** The kinds of result whose values stand in one column, over the axes in others. */
export type SurfaceKind = 'grid' | 'scattered' | 'ndgrid';
export type SurfaceOptions = OptionsOf<'grid'> & OptionsOf<'scattered'> & OptionsOf<'ndgrid'>;
export type SurfaceResult = ResultOf<SurfaceKind>;

/** The data of a surface, or of a grid with any number of axes, as a file gave them. */
export interface SurfaceTable {
  readonly kind: SurfaceKind;
  /** The lines of a grid, or the coordinates of scattered sites. A surface has x and then y. */
  readonly axes: readonly NamedAxis[];
  /** A value for each node, in the order of {@link slowestFirst}, or for each site. */
  readonly z: { readonly name: string; readonly values: Float64Array };
  readonly origin: Origin;
}

type Columns = Pick<SurfaceTable, 'kind' | 'axes' | 'z'>;

/**
 * Something of each axis, in the order that flat values nest: on a surface x runs fastest, and on
 * an 'ndgrid' the last axis does. A second call gives the axes' own order back.
 */
export function slowestFirst<T>(kind: SurfaceKind, items: readonly T[]): readonly T[] {
  return kind === 'ndgrid' ? items : items.toReversed();
}

/** The index along each axis of a flat index, with the last axis running fastest. */
export function unravel(index: number, sizes: readonly number[]): number[] {
  const indices = sizes.map(() => 0);
  for (let k = sizes.length - 1, rest = index; k >= 0; k--) {
    indices[k] = rest % sizes[k];
    rest = (rest - indices[k]) / sizes[k];
  }
  return indices;
}

/** The place of the value with a flat index. */
export function pointOf({ kind, axes }: Columns, index: number): number[] {
  if (kind === 'scattered') return axes.map(({ values }) => values[index]);
  const sizes = slowestFirst(kind, axes).map(({ values }) => values.length);
  return slowestFirst(kind, unravel(index, sizes)).map((line, k) => axes[k].values[line]);
}

/** What a scheme builds on. */
export function surfaceData({ kind, axes, z }: SurfaceTable): DataOf<SurfaceKind> {
  const lines = axes.map(({ values }) => values);
  if (kind === 'ndgrid') return { axes: lines, values: z.values };
  return { x: lines[0], y: lines[1], z: z.values };
}

/** A result's value at a point. */
export function valueAt({ kind }: Columns, result: SurfaceResult, point: number[]): number {
  if (kind === 'ndgrid') return (result as NdGrid).at(point);
  return (result as Surface).at(point[0], point[1]);
}

/** A result's flat values on a grid. */
export function valuesOn(
  { kind }: Columns,
  result: SurfaceResult,
  lines: readonly ArrayLike<number>[],
): Float64Array {
  if (kind === 'ndgrid') return (result as NdGrid).resample([...lines]);
  return (result as Surface).resample(lines[0], lines[1]);
}

/** Columns with their origin. On a grid, `rowOf` gives the file's row for a node, or −1 for none. */
export function surfaceTable(
  table: Origin['table'],
  columns: Columns,
  rowOf?: (index: number) => number,
): SurfaceTable {
  const { kind, axes, z } = columns;
  const array = kind === 'ndgrid' ? 'values' : 'z';
  const keyed = axes.map((axis, k) => [kind === 'ndgrid' ? `axes[${k}]` : 'xy'[k], axis] as const);
  const place = (index: number): string => showPoint(axes, pointOf(columns, index));
  const origin: Origin = {
    table,
    names: { ...Object.fromEntries(keyed.map(([key, { name }]) => [key, name])), [array]: z.name },
    axes: Object.fromEntries(keyed),
    nodes: rowOf && { array, rowOf, place },
  };
  return { ...columns, origin };
}
