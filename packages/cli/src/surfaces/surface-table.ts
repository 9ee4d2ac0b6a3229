import type { Axis } from '@shapekeep/tables';
import { type Origin, showPoint } from '../retell.js';

/** The places along one axis, with the name that the file gives them. */
export type NamedAxis = Axis & { readonly name: string };

/** The data of a surface, as a file gave them. */
export interface SurfaceTable {
  readonly kind: 'grid' | 'scattered';
  /** The lines of a grid, or the coordinates of scattered sites. */
  readonly x: NamedAxis;
  readonly y: NamedAxis;
  /** Flat rows of a grid, or a value for each site. */
  readonly z: { readonly name: string; readonly values: Float64Array };
  readonly origin: Origin;
}

/** What a scheme builds on. */
export function surfaceData({ x, y, z }: SurfaceTable): Record<'x' | 'y' | 'z', Float64Array> {
  return { x: x.values, y: y.values, z: z.values };
}

/** Rows as sites, one for each. */
export function scatteredTable(
  table: Origin['table'],
  { x, y, z }: Pick<SurfaceTable, 'x' | 'y' | 'z'>,
): SurfaceTable {
  const names = { x: x.name, y: y.name, z: z.name };
  return { kind: 'scattered', x, y, z, origin: { table, names, axes: { x, y } } };
}

/** A grid whose node with a flat index is in the row `rowOf(index)` of the file, or −1 for none. */
export function gridTable(
  table: Origin['table'],
  { x, y, z }: Pick<SurfaceTable, 'x' | 'y' | 'z'>,
  rowOf: (index: number) => number,
): SurfaceTable {
  const width = x.values.length;
  const { origin } = scatteredTable(table, { x, y, z });
  const nodes = {
    width,
    rowOf,
    place: (index: number): string =>
      showPoint({ x, y }, x.values[index % width], y.values[Math.floor(index / width)]),
  };
  return { kind: 'grid', x, y, z, origin: { ...origin, nodes } };
}
