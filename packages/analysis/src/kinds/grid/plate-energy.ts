import type { Surface } from '@shapekeep/core';

/** Three places about a node of a quadrature rule, and its weight; or about a knot, and its spread. */
interface Stencil {
  readonly places: readonly [number, number, number];
  readonly weight: number;
  readonly atKnot: boolean;
}

/** Gauss's rule on [0, 1] with four nodes, which is exact on a bicubic's energy. */
const GAUSS = [-1, 1].flatMap((side) =>
  [-1, 1].map((outer) => ({
    t: (1 + side * Math.sqrt((3 + 2 * outer * Math.sqrt(1.2)) / 7)) / 2,
    weight: (18 - outer * Math.sqrt(30)) / 72,
  })),
);
/** The ends of the panels of an interval. A taut piece bends at its ends, so they are finest there. */
const GRADINGS = [
  [0, 1 / 256, 1 / 64, 1 / 16, 1 / 4, 3 / 4, 15 / 16, 63 / 64, 255 / 256, 1],
  [0, 1 / 32, 1 / 5, 4 / 5, 31 / 32, 1],
  [0, 1 / 8, 7 / 8, 1],
  [0, 1],
];
const MOST_PANELS = 20_000;
const ROWS_AT_ONCE = 16;

function stencils(knots: Float64Array, ends: readonly number[], kinked: boolean): Stencil[] {
  const list: Stencil[] = [];
  const add = (at: number, step: number, weight: number, atKnot: boolean): void => {
    const apart = Math.max(step, Number.EPSILON * Math.abs(at));
    list.push({ places: [at - apart, at, at + apart], weight, atKnot });
  };
  for (let i = 0; i < knots.length - 1; i++) {
    const h = knots[i + 1] - knots[i];
    if (kinked && i > 0) {
      const before = knots[i] - knots[i - 1];
      add(knots[i], Math.min(h, before) / 65536, (h + before) / 2, true);
    }
    for (let k = 1; k < ends.length; k++) {
      const [start, width] = [knots[i] + ends[k - 1] * h, (ends[k] - ends[k - 1]) * h];
      for (const { t, weight } of GAUSS) add(start + t * width, width / 256, weight * width, false);
    }
  }
  return list;
}

/** The second derivative at a stencil, from three values. At a knot, the turn over its spread. */
function bend({ places, weight, atKnot }: Stencil, a: number, b: number, c: number): number {
  const turn = (c - b) / (places[2] - places[1]) - (b - a) / (places[1] - places[0]);
  return turn / (atKnot ? weight : (places[2] - places[0]) / 2);
}

/**
 * The integral of fxx² + 2fxy² + fyy² where a surface has values, by quadrature between the given
 * lines. A crease along one of them counts as a curve's corner does in `bendingEnergy`.
 */
export function plateEnergy(surface: Surface, x: Float64Array, y: Float64Array): number {
  const cells = (x.length - 1) * (y.length - 1);
  const ends = GRADINGS.find(({ length }) => cells * (length - 1) ** 2 <= MOST_PANELS) ?? [0, 1];
  const kinked = surface.report.continuity === 'C0';
  const [columns, rows] = [x, y].map((knots) => stencils(knots, ends, kinked));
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
