import type { GridPiece, GridSurface } from '@shapekeep/core';
import { Box } from '../../certify/box.js';
import type { Subject } from '../../certify/subject.js';
import { latticeSubject } from '../lattice-subject.js';

function flatten(rows: readonly (readonly number[])[]): number[] {
  const flat: number[] = [];
  for (const row of rows) for (const entry of row) flat.push(entry);
  return flat;
}

/** A grid's pieces as boxes. */
export function* boxesOf(pieces: Iterable<GridPiece>): Generator<Box> {
  for (const { x0, x1, y0, y1, values, weights } of pieces) {
    const sizes = [values[0]?.length ?? 0, values.length];
    yield new Box([x0, y0], [x1, y1], {
      sizes,
      values: flatten(values),
      weights: flatten(weights),
    });
  }
}

/** A surface on a grid, as `certify` sees it. */
export function gridSubject(f: GridSurface): Subject<Box> {
  const { x, y } = f.knots();
  return latticeSubject(
    {
      knots: [x, y],
      order: [0, 1],
      at: (point) => f.at(point[0], point[1]),
      gradient: (point) => f.gradient(point[0], point[1]),
      toJSON: () => f.toJSON(),
      boxes() {
        const pieces = f.pieces();
        return pieces && boxesOf(pieces);
      },
    },
    ['slopeX', 'slopeY'],
  );
}
