import type { ScatteredSurface } from '@shapekeep/core';
import { type Mesh, nextEdge, solidTwin } from '@shapekeep/core/authoring';
import { EPSILON } from '@shapekeep/core/internal';
import {
  cellsOf,
  lengthOf,
  type Point,
  pointOf,
  rotationsOf,
  type Triangle,
  turnOf,
  valuesAt,
} from '../../triangles.js';

/** A rule of three equal weights that is exact on quadratics, and so on a cubic's energy. */
const NODES = [
  [1 / 6, 1 / 6],
  [2 / 3, 1 / 6],
  [1 / 6, 2 / 3],
];
/** The step of a difference, as a part of a side. It stays within the triangle from every node. */
const STEP = 1 / 8;
/** A node, and a step either way along each side. */
const STENCIL = [
  [0, 0],
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, -1],
  [-1, 1],
];
const GAUSS = [-1, 1].map((side) => (1 + side / Math.sqrt(3)) / 2);
const MOST_PANELS = 8000;

/** The energy on one triangle, from second differences along its sides, which are exact on a cubic. */
function panelEnergy(f: ScatteredSurface, triangle: Triangle): number {
  const [a, b, c] = rotationsOf(triangle).reduce((best, other) =>
    lengthOf(other[0], other[1]) > lengthOf(best[0], best[1]) ? other : best,
  );
  const base = lengthOf(a, b);
  const height = Math.abs(turnOf(a, b, c)) / base;
  const foot = (1 + (lengthOf(a, c) / base) ** 2 - (lengthOf(b, c) / base) ** 2) / 2;
  const reach = (Math.abs(a[0]) + Math.abs(a[1])) / (STEP * base);
  const values = valuesAt(
    f,
    NODES.flatMap(([s, t]) =>
      STENCIL.map(([ds, dt]) => pointOf([a, b, c], s + STEP * ds, t + STEP * dt)),
    ),
  );
  let sum = 0;
  for (let k = 0; k < values.length; k += STENCIL.length) {
    const [ab, ac, bc] = [1, 3, 5].map((n) => values[k + n] - 2 * values[k] + values[k + n + 1]);
    const rise = Math.abs(values[k + 1] - values[k]) + Math.abs(values[k + 3] - values[k]);
    // Divided by the height of a sliver, rounding would outweigh all else.
    const noise = 32 * EPSILON * (Math.abs(values[k]) + rise * (1 + reach));
    const bend = (difference: number): number =>
      Math.abs(difference) > noise ? difference / STEP ** 2 : 0;
    const mixed = (ab + ac - bc) / 2;
    const along = bend(ab) / base / base;
    const twist = bend(mixed - foot * ab) / base / height;
    const across = bend(ac - 2 * foot * mixed + foot * foot * ab) / height / height;
    sum += along ** 2 + 2 * twist ** 2 + across ** 2;
  }
  return (sum * base * height) / 6 || 0;
}

/** A triangle cut into `parts`² like it. */
function* panelsOf(triangle: Triangle, parts: number): Generator<Triangle> {
  const at = (i: number, j: number): Point => pointOf(triangle, i / parts, j / parts);
  for (let j = 0; j < parts; j++) {
    for (let i = 0; i + j < parts; i++) {
      yield [at(i, j), at(i + 1, j), at(i, j + 1)];
      if (i > 0) yield [at(i, j), at(i, j + 1), at(i - 1, j + 1)];
    }
  }
}

/** Each edge's turn, spread evenly over half the height of the triangle on either side. */
function creaseEnergy(f: ScatteredSurface, mesh: Mesh, site: (index: number) => Point): number {
  let energy = 0;
  for (let edge = 0; edge < mesh.corners.length; edge++) {
    const twin = solidTwin(mesh, edge);
    if (twin < edge || solidTwin(mesh, twin) < 0) continue;
    const [a, b, c, d] = [edge, twin, nextEdge(nextEdge(edge)), nextEdge(nextEdge(twin))].map((k) =>
      site(mesh.corners[k]),
    );
    const length = lengthOf(a, b);
    const spread = (turnOf(a, b, c) - turnOf(a, b, d)) / (2 * length);
    for (const t of GAUSS) {
      const [left, right] = [c, d].map((apex) => f.gradient(...pointOf([a, b, apex], t, 2 ** -10)));
      energy += (lengthOf(left, right) ** 2 * length) / (2 * spread) || 0;
    }
  }
  return energy;
}

/**
 * The integral of fxx² + 2fxy² + fyy² over a surface's triangles: exact on cubic pieces, and else by
 * quadrature. A crease along an edge of the mesh counts as it does in `plateEnergy`.
 */
export function triangleEnergy(
  f: ScatteredSurface,
  { x, y, mesh }: { x: Float64Array; y: Float64Array; mesh: Mesh },
): number {
  const [first] = f.pieces() ?? [];
  const fine = Math.min(16, Math.ceil(Math.sqrt(MOST_PANELS / mesh.states.length)));
  const parts = first && first.values.length <= 4 ? 1 : fine;
  let energy = f.report.continuity === 'C0' ? creaseEnergy(f, mesh, (i) => [x[i], y[i]]) : 0;
  for (const cell of cellsOf(f)) {
    for (const panel of panelsOf(cell, parts)) energy += panelEnergy(f, panel);
  }
  return energy;
}
