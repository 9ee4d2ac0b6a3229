import type { TrianglePiece } from '@shapekeep/core';
import { bernsteinValue } from '@shapekeep/core/internal';
import type { Rig } from '../../conformance/rig.js';
import { firstFault, mismatch, sizeOf } from '../../conformance/suite.js';
import {
  gradientFault,
  moveSurface,
  seamFault,
  surfaceField,
} from '../../conformance/surface-checks.js';
import {
  cellsOf,
  lengthOf,
  type Point,
  pointOf,
  rotationsOf,
  type Triangle,
  trianglesAt,
  turnOf,
  valuesAt,
} from '../../triangles.js';
import {
  reverseScatter,
  type Scatter,
  scatteredTrials,
  sitesOf,
  smallestScatters,
} from './trials.js';

/** Two points near a corner and a side, and one well inside, all exact in binary. */
function pointsIn(triangle: Triangle): Point[] {
  return [
    pointOf(triangle, 1 / 32, 1 / 16),
    pointOf(triangle, 19 / 32, 1 / 32),
    pointOf(triangle, 1 / 4, 7 / 16),
  ];
}

/** Points that any surface on the data must cover, whatever triangles it draws. */
function innerPoints(data: Scatter): Point[] {
  const triples = data.x.flatMap((_, i) => [i, i + 1, 2 * i + 2].map((row) => row % data.x.length));
  return Array.from(trianglesAt(data, data.triangles ?? triples), pointsIn).flat();
}

/** The least height of a triangle, as its extent along both axes. */
function widthsOf(triangle: Triangle): Point {
  const heights = rotationsOf(triangle).map(
    ([a, b, c]) => Math.abs(turnOf(a, b, c)) / lengthOf(a, b),
  );
  return [Math.min(...heights), Math.min(...heights)];
}

/** The value of the piece that holds a point, which is a polynomial in b/(1 − c) on each row of its net. */
function pieceValue(pieces: readonly TrianglePiece[], at: Point): number {
  for (const { corners, values } of pieces) {
    const [c, a, b] = rotationsOf(corners).map(([p, q, r]) => turnOf(p, q, at) / turnOf(p, q, r));
    if (Math.min(a, b, c) < -1e-13) continue;
    const along = a + b > 0 ? b / (a + b) : 0;
    return bernsteinValue(
      values.map((row) => bernsteinValue(row, along)),
      c,
    );
  }
  return NaN;
}

/** How `checkScheme` tries a scheme for scattered sites. */
export const scatteredRig: Rig<'scattered', Scatter> = {
  trials: scatteredTrials,
  smallest: smallestScatters,
  given: (data) => ({ points: sitesOf(data), values: data.z }),
  innerPoints,
  move: moveSurface,
  at: (surface, [x, y]) => surface.at(x, y),

  methods(surface, data) {
    const [points, found] = [innerPoints(data), surface.pieces()];
    const pieces = found && Array.from(found);
    const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
    const raster = surface.resample(xs, ys);
    return {
      evaluate: valuesAt(surface, points),
      resample: points.map((_, k) => raster[k * xs.length + k]),
      pieces: pieces && points.map((point) => pieceValue(pieces, point)),
    };
  },

  // Each cell is followed out to its corners and sides, so every seam is met from all around.
  continuity: (surface, { z }) =>
    firstFault([...cellsOf(surface)], (cell) => {
      const [x, y] = pointOf(cell, 1 / 3, 1 / 3);
      const widths = widthsOf(cell);
      const rim = rotationsOf(cell).flatMap((turned) => [turned[0], pointOf(turned, 5 / 16, 0)]);
      return firstFault(rim, (at) =>
        seamFault(surfaceField(surface), { at, widths }, [[x - at[0], y - at[1]]], sizeOf(z)),
      );
    }),

  derivatives: (surface, { z }) =>
    firstFault([...cellsOf(surface)], (cell) =>
      firstFault(pointsIn(cell), (at) =>
        gradientFault(surfaceField(surface), { at, widths: widthsOf(cell) }, sizeOf(z)),
      ),
    ),

  consistency(surface, data, rebuild) {
    const points = innerPoints(data);
    const triangles = [...trianglesAt(surface.knots(), surface.triangles())];
    const covers = (at: Point, triangle: Triangle): boolean =>
      rotationsOf(triangle).every(([p, q]) => turnOf(p, q, at) >= 0);
    const bare = points.find((at) => !triangles.some((triangle) => covers(at, triangle)));
    if (bare) return `No anticlockwise triangle of triangles() covers (${bare.join(', ')}).`;
    const reversed = rebuild(reverseScatter(data));
    return firstFault(points, (at) => {
      const what = `With the rows in reverse order, the value at (${at.join(', ')})`;
      return mismatch(what, reversed.at(...at), surface.at(...at), 1e-9 * sizeOf(data.z));
    });
  },
};
