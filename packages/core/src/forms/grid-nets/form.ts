import type { GridForm } from '../../grid/form.js';
import type { Grid } from '../../grid/problem.js';
import { bernsteinDerivative, bernsteinValue } from '../../numeric/bernstein.js';
import { gradedMean } from '../../numeric/net-mean.js';
import type { GridPiece } from '../../surface/types.js';

/** A cell's control values and weights. */
export type GridNet = Pick<GridPiece, 'values' | 'weights'>;
type Rows = GridNet['values'];

const same = (line: readonly number[]): readonly number[] => line;

/** A polynomial's value, or with `bernsteinDerivative` for one axis its slope. */
function valueAt(
  rows: Rows,
  u: number,
  v: number,
  inU: typeof same = same,
  inV: typeof same = same,
): number {
  return bernsteinValue(inV(rows.map((row) => bernsteinValue(inU(row), u))), v);
}

/** The numerator less a level, and the denominator. */
function fraction({ values, weights }: GridNet, level: number): [Rows, Rows] {
  return [values.map((row, j) => row.map((value, i) => (value - level) * weights[j][i])), weights];
}

/** The mean of a cell: each quarter is measured from its own corner, toward which tension crowds. */
function netMean(net: GridNet): number {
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
  private readonly grid: Grid;
  private readonly nets: readonly (GridNet | undefined)[];

  constructor(grid: Grid, nets: readonly (GridNet | undefined)[]) {
    this.grid = grid;
    this.nets = nets;
  }

  value(i: number, j: number, x: number, y: number): number {
    const net = this.piece(i, j);
    if (!net) return NaN;
    const [u, v] = this.place(i, j, x, y);
    // From the nearest corner, so that nodes and flat cells are exact.
    const level = net.values.at(v > 0.5 ? -1 : 0)?.at(u > 0.5 ? -1 : 0) ?? NaN;
    const [top, bottom] = fraction(net, level);
    return level + valueAt(top, u, v) / valueAt(bottom, u, v);
  }

  gradient(i: number, j: number, x: number, y: number): [number, number] {
    const net = this.piece(i, j);
    if (!net) return [NaN, NaN];
    const [u, v, width, height] = this.place(i, j, x, y);
    const [top, bottom] = fraction(net, this.value(i, j, x, y));
    const denominator = valueAt(bottom, u, v);
    return [
      valueAt(top, u, v, bernsteinDerivative) / denominator / width,
      valueAt(top, u, v, same, bernsteinDerivative) / denominator / height,
    ];
  }

  piece(i: number, j: number): GridNet | undefined {
    return this.nets[j * (this.grid.x.length - 1) + i];
  }

  mean(i: number, j: number): number {
    const net = this.piece(i, j);
    return net ? netMean(net) : NaN;
  }

  store(): object {
    return { type: 'nets', nets: this.nets.map((net) => net ?? null) };
  }

  private place(i: number, j: number, atX: number, atY: number): number[] {
    const { x, y } = this.grid;
    const [width, height] = [x[i + 1] - x[i], y[j + 1] - y[j]];
    return [(atX - x[i]) / width, (atY - y[j]) / height, width, height];
  }
}

/** A frozen copy of a net, or `undefined` unless it has two rows and columns or more, all valid. */
export function checkedNet(candidate: unknown): GridNet | undefined {
  const { values, weights } = Object(candidate) as Partial<GridNet>;
  const copy = (rows: unknown, valid: (entry: number) => boolean): Rows | undefined => {
    if (!Array.isArray(rows) || rows.length < 2 || rows.length !== values?.length) return undefined;
    const lines = rows.map((row) => Object.freeze(Array.from<number>(row ?? [])));
    const fits = lines.every(
      (line) => line.length > 1 && line.length === values[0]?.length && line.every(valid),
    );
    return fits ? Object.freeze(lines) : undefined;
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
