import { copyNumbers } from '@shapekeep/core/internal';
import { refuse } from '@shapekeep/core/internal-messages';
import { findGrid, GRID_SHARE } from './lattice.js';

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
  const [xs, ys] = [copyNumbers('x', x, true), copyNumbers('y', y, true)];
  const zs = copyNumbers('z', z, false);
  if (xs.length !== ys.length || xs.length !== zs.length) {
    refuse(
      'length-mismatch',
      `x, y and z have ${xs.length}, ${ys.length} and ${zs.length} values. Give one of each for every row.`,
    );
  }
  for (const [name, places] of [
    ['x', xs],
    ['y', ys],
  ] as const) {
    const row = places.findIndex((place) => !Number.isFinite(place));
    if (row < 0) continue;
    refuse(
      'invalid-data',
      `${name}[${row}] is ${places[row]}. Give every row a finite place.`,
      row,
    );
  }
  const grid = findGrid([ys, xs], GRID_SHARE.found);
  if (!grid || grid.knots.some(({ length }) => length < 2)) return undefined;
  if (grid.nodeOf.some((node, row) => grid.rowAt[node] !== row)) return undefined;
  const [down, across] = grid.knots;
  return { x: across, y: down, z: Float64Array.from(grid.rowAt, (row) => zs[row] ?? NaN) };
}
