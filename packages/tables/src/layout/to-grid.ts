import { copyNumbers } from '@shapekeep/core/internal';
import { refuse, show } from '@shapekeep/core/internal-messages';
import { findGrid, GRID_SHARE } from './lattice.js';

/** Named columns of places, and one of values, as a grid whose last axis runs fastest. */
function gather(
  places: readonly (readonly [name: string, column: ArrayLike<number>])[],
  [name, column]: readonly [string, ArrayLike<number>],
  share: number,
  order: (columns: Float64Array[]) => Float64Array[] = (columns) => columns,
): { axes: Float64Array[]; values: Float64Array } | undefined {
  const columns = places.map(([title, list]) => copyNumbers(title, list, true));
  const values = copyNumbers(name, column, false);
  if (columns.some(({ length }) => length !== values.length)) {
    refuse(
      'length-mismatch',
      `${places.map(([title]) => title).join(', ')} and ${name} have ${columns.map(({ length }) => length).join(', ')} and ${values.length} values. Give one of each for every row.`,
    );
  }
  columns.forEach((list, k) => {
    const row = list.findIndex((place) => !Number.isFinite(place));
    if (row < 0) return;
    refuse(
      'invalid-data',
      `${places[k][0]}[${row}] is ${list[row]}. Give every row a finite place.`,
      row,
    );
  });
  const grid = values.length > 0 && findGrid(order(columns), share);
  if (!grid || grid.nodeOf.some((node, row) => grid.rowAt[node] !== row)) return undefined;
  return {
    axes: [...grid.knots],
    values: Float64Array.from(grid.rowAt, (row) => values[row] ?? NaN),
  };
}

/**
 * Rows of x, y and z as a grid, with ascending axes, z in flat rows and NaN at a node that has no
 * row. It is `undefined` if they are scattered sites: if they fill under 80% of the nodes, give a
 * node twice, or span fewer than two lines each way.
 */
export function toGrid(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  z: ArrayLike<number>,
): { x: Float64Array; y: Float64Array; z: Float64Array } | undefined {
  const places = [
    ['x', x],
    ['y', y],
  ] as const;
  const grid = gather(places, ['z', z], GRID_SHARE.found, (columns) => columns.toReversed());
  if (!grid || grid.axes.some(({ length }) => length < 2)) return undefined;
  return { x: grid.axes[1], y: grid.axes[0], z: grid.values };
}

/**
 * Rows in any order, given as a column for each axis and one of values, as the data of
 * `interpolateNd`: ascending axes, and flat values with NaN at a node that has no row. Rows that
 * fill under 10% of the nodes, give a node twice or have a stray coordinate are refused.
 */
export function toNdGrid(
  columns: readonly ArrayLike<number>[],
  values: ArrayLike<number>,
): { axes: Float64Array[]; values: Float64Array } {
  if (!Array.isArray(columns) || columns.length === 0)
    refuse(
      'invalid-data',
      `columns is ${show(columns)}. Give an array with a column for each axis.`,
    );
  const places = Array.from(columns, (column, k) => [`columns[${k}]`, column] as const);
  return (
    gather(places, ['values', values], GRID_SHARE.asked) ??
    refuse(
      'invalid-data',
      `The ${values.length} rows form no grid, with ${columns.map((column) => new Set(Array.from(column)).size).join(' × ')} distinct coordinates. Give one row for each combination, and write each coordinate alike wherever it stands.`,
    )
  );
}
