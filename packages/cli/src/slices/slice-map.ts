import { defineScheme, type GridSurface, type NdGrid, type NdGridPiece } from '@shapekeep/core';
import type { Cut } from './choose-slice.js';

/** A Bernstein polynomial at t. It is exact at the ends and on a plateau, which may lie on a bound. */
function deCasteljau(values: readonly number[], t: number): number {
  if (t === 1 || values.length === 1) return values[values.length - 1];
  return deCasteljau(
    values.slice(1).map((next, k) => values[k] + t * (next - values[k])),
    t,
  );
}

/** The Bernstein net that is left over the two free axes, in rows along the first of them. */
function cutNet({ from, to, sizes }: NdGridPiece, net: readonly number[], cut: Cut): number[][] {
  let [values, stride] = [net, 1];
  for (let k = cut.length - 1; k >= 0; k--) {
    const [place, size, whole, step] = [cut[k], sizes[k], values, stride];
    if (place === null) {
      stride *= size;
      continue;
    }
    const t = size > 1 ? (place - from[k]) / (to[k] - from[k]) : 0;
    values = Array.from({ length: whole.length / size }, (_, index) => {
      const start = (index - (index % step)) * size + (index % step);
      return deCasteljau(
        Array.from({ length: size }, (_, m) => whole[start + m * step]),
        t,
      );
    });
  }
  const [width, height] = sizes.filter((_, k) => cut[k] === null);
  return Array.from({ length: height }, (_, j) =>
    Array.from({ length: width }, (_, i) => values[i * height + j]),
  );
}

function cutPiece(piece: NdGridPiece, cut: Cut): { values: number[][]; weights?: number[][] } {
  if (!piece.weights) return { values: cutNet(piece, piece.values, cut) };
  const weighted = piece.weights.map((weight, k) => weight * piece.values[k]);
  const weights = cutNet(piece, piece.weights, cut);
  const values = cutNet(piece, weighted, cut).map((row, j) =>
    row.map((value, i) => value / weights[j][i]),
  );
  return { values, weights };
}

/** The surface that a table has over two of its axes. It is made of the table's own pieces, so it can be proved. */
export function sliceMap(table: NdGrid, cut: Cut): GridSurface {
  const [across, down] = [cut.indexOf(null), cut.lastIndexOf(null)];
  const [x, y] = table.knots().filter((_, k) => cut[k] === null);
  const columns = x.length - 1;
  const nets = new Array<ReturnType<typeof cutPiece> | undefined>(columns * (y.length - 1)).fill(
    undefined,
  );
  const z = new Float64Array(x.length * y.length).fill(NaN);
  const node = (i: number, j: number, corner: number): number =>
    (j + (corner >> 1)) * x.length + i + (corner & 1);
  const corners = [0, 1, 2, 3];
  for (const piece of table.pieces()) {
    const { from, to } = piece;
    if (cut.some((place, k) => place !== null && (place < from[k] || place > to[k]))) continue;
    const [i, j] = [x.indexOf(from[across]), y.indexOf(from[down])];
    const net = cutPiece(piece, cut);
    nets[j * columns + i] = net;
    for (const corner of corners)
      z[node(i, j, corner)] = net.values.at(-(corner >> 1))?.at(-(corner & 1)) as number;
  }
  // A grid knows a gap only by a missing corner, and the cells around a gap may have given it all four.
  nets.forEach((net, cell) => {
    const nodes = corners.map((corner) => node(cell % columns, Math.floor(cell / columns), corner));
    if (!net && !nodes.some((k) => Number.isNaN(z[k]))) z[nodes[0]] = NaN;
  });
  const scheme = defineScheme({ id: 'slice', kind: 'grid', title: 'A slice', pieces: () => nets });
  return scheme.build({ x, y, z }, { missing: 'split' });
}
