import type { NdGrid, NdGridPiece } from '@shapekeep/core';
import { Box } from '../../certify/box.js';
import { digitsOf, perSizes } from '../../certify/net.js';
import type { Subject } from '../../certify/subject.js';
import { latticeSubject } from '../lattice-subject.js';

/** Where a piece keeps each value of a net, whose first axis runs fastest; and a polynomial's weights. */
const layoutOf = /* @__PURE__ */ perSizes((sizes) => {
  const sources = digitsOf(sizes).map((digits) =>
    digits.reduce((index, digit, axis) => index * sizes[axis] + digit, 0),
  );
  return { sources, ones: sources.map(() => 1) };
});

/** A table's pieces as boxes. */
export function* boxesOf(pieces: Iterable<NdGridPiece>): Generator<Box> {
  for (const { from, to, sizes, values, weights } of pieces) {
    const { sources, ones } = layoutOf(sizes);
    // A list of the wrong length is left as it is, for the audit to find.
    const turned = (list: readonly number[]): readonly number[] =>
      list.length === sources.length ? sources.map((source) => list[source]) : list;
    yield new Box(from, to, {
      sizes,
      values: turned(values),
      weights: weights ? turned(weights) : ones,
    });
  }
}

/** A table of any number of axes, as `certify` sees it. */
export function tableSubject(f: NdGrid): Subject<Box> {
  const knots = f.knots();
  const boxes = (): Iterable<Box> | undefined => {
    const pieces = f.pieces();
    return pieces && boxesOf(pieces);
  };
  const order = [...knots.keys()].reverse();
  return latticeSubject(
    {
      knots,
      order,
      boxes,
      toJSON: () => f.toJSON(),
      at: (point) => f.at(point),
      gradient: (point) => f.gradient(point),
    },
    [],
  );
}
