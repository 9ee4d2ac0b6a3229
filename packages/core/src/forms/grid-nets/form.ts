import { leavesCorners } from '../../grid/faces.js';
import type { GridBlock, GridForm, GridLimits, RowWriter } from '../../grid/form.js';
import type { Grid } from '../../grid/problem.js';
import { startsOf } from '../../numeric/arrays.js';
import { bernsteinAt, bernsteinValue } from '../../numeric/bernstein.js';
import { gradedMean } from '../../numeric/net-mean.js';
import type { GridPiece } from '../../surface/types.js';
import {
  type FlatGridNets,
  fetchCells,
  netRowWriter,
  SUMS,
  sumBicubicRows,
  sumColumn,
  sumRows,
  U,
  V,
  VALUE,
} from './kernels.js';

/** A cell's control values and weights. */
export type GridNet = Pick<GridPiece, 'values' | 'weights'>;
type Rows = GridNet['values'];

/** The numerator less a level, and the denominator. */
function fraction({ values, weights }: GridNet, level: number): [Rows, Rows] {
  return [values.map((row, j) => row.map((value, i) => (value - level) * weights[j][i])), weights];
}

/** The mean of a cell: each quarter is measured from its own corner, toward which tension crowds. */
export function netMean(net: GridNet): number {
  const weights = net.weights.flat();
  const reach = Math.min(...weights) / Math.max(...weights) / 4;
  if (reach === 1 / 4)
    return net.values.flat().reduce((sum, value) => sum + value) / weights.length;
  let sum = 0;
  for (const corner of [0, 1, 2, 3]) {
    const [top, bottom] = fraction(net, 0).map((rows) =>
      (corner & 2 ? rows.toReversed() : rows).map((row) => (corner & 1 ? row.toReversed() : row)),
    );
    const along = (u: number): number => {
      const [n, d] = [top, bottom].map((rows) => rows.map((row) => bernsteinValue(row, u)));
      return gradedMean((v) => bernsteinValue(n, v) / bernsteinValue(d, v), reach, 0, 0.5);
    };
    sum += gradedMean(along, reach, 0, 0.5);
  }
  return sum / 4;
}

/** Cells of any degree, each given by its control values and weights. A gap has none. */
export class GridNetForm implements GridForm {
  private readonly nets: FlatGridNets;
  /** Room for one query, and for the lines of sums that a gradient needs. */
  private readonly record: Float64Array;
  private readonly lines: Float64Array[];

  constructor(grid: Grid, nets: readonly (GridNet | undefined)[]) {
    const heights = Int32Array.from(nets, (net) => net?.values.length ?? 0);
    const widths = Int32Array.from(nets, (net) => net?.values[0].length ?? 0);
    const starts = startsOf(nets.map((_, cell) => heights[cell] * widths[cell]));
    const [values, weights] = [0, 1].map(() => new Float64Array(starts[nets.length]));
    nets.forEach((net, cell) => {
      for (let j = 0; net && j < heights[cell]; j++) {
        values.set(net.values[j], starts[cell] + j * widths[cell]);
        weights.set(net.weights[j], starts[cell] + j * widths[cell]);
      }
    });
    const [height, width] = [heights, widths].map((all) => all.reduce((a, b) => Math.max(a, b), 1));
    const bicubic =
      heights.every((rows, k) => rows === 4 && widths[k] === 4) && weights.every((w) => w === 1);
    const stride = SUMS + 2 * height;
    this.nets = { grid, starts, heights, widths, values, weights, bicubic, stride };
    this.record = new Float64Array(stride);
    this.lines = [width, height, height, height].map((length) => new Float64Array(length));
  }

  value(i: number, j: number, x: number, y: number): number {
    this.record[U] = x;
    this.record[V] = y;
    this.evaluate(i, j);
    return this.record[VALUE];
  }

  fill({ count, xs, ys, columns, rows, values }: GridBlock, { between }: GridLimits): void {
    const { record } = this;
    const { x, nodes } = this.nets.grid;
    fetchCells(this.nets, columns, rows, count, values);
    for (let n = 0; n < count; n++) {
      record[U] = xs[n];
      record[V] = ys[n];
      this.evaluate(columns[n], rows[n]);
      const value = record[VALUE];
      const below = 4 * (rows[n] * x.length + columns[n]);
      const above = below + 4 * x.length;
      const needsCare =
        between &&
        (!(record[U] * (1 - record[U]) * record[V] * (1 - record[V]) > 0) ||
          leavesCorners(value, nodes[below], nodes[below + 4], nodes[above], nodes[above + 4]));
      values[n] = needsCare ? NaN : value;
    }
  }

  rowWriter(xs: Float64Array, columns: Int32Array, limits: GridLimits): RowWriter {
    return netRowWriter(this.nets, xs, columns, limits);
  }

  gradient(i: number, j: number, atX: number, atY: number): [number, number] {
    const { grid, starts, heights, widths, values, weights } = this.nets;
    const { x, y } = grid;
    const cell = j * (x.length - 1) + i;
    const [width, height] = [widths[cell], heights[cell]];
    if (height === 0) return [NaN, NaN];
    // Less the value itself, the numerator is 0 here, and the quotient rule has only one term.
    const level = this.value(i, j, atX, atY);
    const [u, v] = [this.record[U], this.record[V]];
    const [line, tops, slopes, bottoms] = this.lines;
    for (let row = 0, k = starts[cell]; row < height; row++, k += width) {
      for (let n = 0; n < width; n++) line[n] = (values[k + n] - level) * weights[k + n];
      tops[row] = bernsteinAt(line, 0, width, u, 0);
      slopes[row] = bernsteinAt(line, 0, width, u, 1);
      bottoms[row] = bernsteinAt(weights, k, k + width, u, 0);
    }
    const denominator = bernsteinAt(bottoms, 0, height, v, 0);
    return [
      bernsteinAt(slopes, 0, height, v, 0) / denominator / (x[i + 1] - x[i]),
      bernsteinAt(tops, 0, height, v, 1) / denominator / (y[j + 1] - y[j]),
    ];
  }

  piece(i: number, j: number): GridNet | undefined {
    return this.netOf(j * (this.nets.grid.x.length - 1) + i);
  }

  mean(i: number, j: number): number {
    const net = this.piece(i, j);
    return net ? netMean(net) : NaN;
  }

  store(): object {
    return { type: 'nets', nets: Array.from(this.nets.heights, (_, k) => this.netOf(k) ?? null) };
  }

  private netOf(cell: number): GridNet | undefined {
    const { starts, heights, widths, values, weights } = this.nets;
    const rows = (all: Float64Array): Rows =>
      Array.from({ length: heights[cell] }, (_, j) => {
        const first = starts[cell] + j * widths[cell];
        return Array.from(all.subarray(first, first + widths[cell]));
      });
    return heights[cell] > 0 ? { values: rows(values), weights: rows(weights) } : undefined;
  }

  /** Turns the x and y in the record into the u and v of cell (i, j), and finds the value there. */
  private evaluate(i: number, j: number): void {
    const { nets, record } = this;
    const { x, y } = nets.grid;
    const cell = j * (x.length - 1) + i;
    record[U] = (record[U] - x[i]) / (x[i + 1] - x[i]);
    record[V] = (record[V] - y[j]) / (y[j + 1] - y[j]);
    const upper = +(record[V] > 0.5);
    if (nets.bicubic) sumBicubicRows(nets, cell, upper, record, 0);
    else sumRows(nets, cell, upper, record, 0);
    sumColumn(nets.heights[cell], record, 0);
  }
}

/** A copy of a net, or `undefined` unless it has two rows and columns or more, all valid. */
export function checkedNet(candidate: unknown): GridNet | undefined {
  const { values, weights } = Object(candidate) as Partial<GridNet>;
  const copy = (rows: unknown, valid: (entry: number) => boolean): Rows | undefined => {
    if (!Array.isArray(rows) || rows.length < 2 || rows.length !== values?.length) return undefined;
    const lines = rows.map((row) => Array.from<number>(row ?? []));
    const fits = lines.every(
      (line) => line.length > 1 && line.length === values[0]?.length && line.every(valid),
    );
    return fits ? lines : undefined;
  };
  const top = copy(values, Number.isFinite);
  const bottom = copy(
    weights ?? top?.map((row) => row.map(() => 1)),
    (w) => Number.isFinite(w) && w > 0,
  );
  if (!top || !bottom) return undefined;
  const net = { values: top, weights: bottom };
  // A value is worked out from the nearest corner, by products that must not overflow.
  const corners = [top[0], top[top.length - 1]].flatMap((row) => [row[0], row[row.length - 1]]);
  const fits = (level: number): boolean => fraction(net, level)[0].flat().every(Number.isFinite);
  return [Math.min(...corners), Math.max(...corners)].every(fits) ? net : undefined;
}
