import type { Surface } from '@shapekeep/core';
import { type Stencil, stencils } from '../stencils.js';

/** The ends of the panels of an interval. A taut piece bends at its ends, so they are finest there. */
const GRADINGS = [
  [0, 1 / 256, 1 / 64, 1 / 16, 1 / 4, 3 / 4, 15 / 16, 63 / 64, 255 / 256, 1],
  [0, 1 / 32, 1 / 5, 4 / 5, 31 / 32, 1],
  [0, 1 / 8, 7 / 8, 1],
  [0, 1],
];
const MOST_PANELS = 20_000;
const ROWS_AT_ONCE = 16;

/** The second derivative at a stencil, from three values. At a knot, the turn over its spread. */
function bend({ places, weight, atKnot }: Stencil, a: number, b: number, c: number): number {
  const turn = (c - b) / (places[2] - places[1]) - (b - a) / (places[1] - places[0]);
  return turn / (atKnot ? weight : (places[2] - places[0]) / 2);
}

/**
 * The integral of fxx² + 2fxy² + fyy² where a surface has values, by quadrature between the given
 * lines. A crease along one of them counts as a curve's corner does in `bendingEnergy`.
 */
export function plateEnergy(
  surface: Surface,
  x: Float64Array,
  y: Float64Array,
  wraps: readonly boolean[],
): number {
  const cells = (x.length - 1) * (y.length - 1);
  const ends = GRADINGS.find(({ length }) => cells * (length - 1) ** 2 <= MOST_PANELS) ?? [0, 1];
  const kinked = surface.report.continuity === 'C0';
  const [columns, rows] = [x, y].map((knots, axis) => stencils(knots, ends, kinked, wraps[axis]));
  const xs = Float64Array.from(columns.flatMap(({ places }) => places));
  const up = xs.length;
  let energy = 0;
  for (let from = 0; from < rows.length; from += ROWS_AT_ONCE) {
    const band = rows.slice(from, from + ROWS_AT_ONCE);
    const ys = band.flatMap(({ places }) => places);
    const z = surface.resample(xs, ys);
    for (let j = 0; j < band.length; j++) {
      for (let i = 0; i < columns.length; i++) {
        const [column, row, k] = [columns[i], band[j], (3 * j + 1) * up + 3 * i + 1];
        const xx = row.atKnot ? 0 : bend(column, z[k - 1], z[k], z[k + 1]);
        const yy = column.atKnot ? 0 : bend(row, z[k - up], z[k], z[k + up]);
        const twist = z[k + up + 1] - z[k + up - 1] - (z[k - up + 1] - z[k - up - 1]);
        const area = (column.places[2] - column.places[0]) * (row.places[2] - row.places[0]);
        const xy = row.atKnot || column.atKnot ? 0 : twist / area;
        energy += column.weight * row.weight * (xx * xx + 2 * xy * xy + yy * yy) || 0;
      }
    }
  }
  return energy;
}
