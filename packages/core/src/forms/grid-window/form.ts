import type { GridBlock, GridForm, GridLimits, RowWriter } from '../../grid/form.js';
import type { Grid } from '../../grid/problem.js';
import type { GridPiece } from '../../surface/types.js';

/** How many lines a wider grid has before and after a window, along x and along y. */
export type Margins = readonly [number, number];

/** For each row of a wider grid: where in its nodes that row starts, enters the window, leaves it and ends. */
export function windowRows({ x, y }: Pick<Grid, 'x' | 'y'>, [left, below]: Margins): number[][] {
  return Array.from(y, (_, j) => {
    const [start, end] = [4 * j * x.length, 4 * (j + 1) * x.length];
    const inside = j >= below && j < y.length - below;
    return inside ? [start, start + 4 * left, end - 4 * left, end] : [start, end, end, end];
  });
}

/** A form on a wider grid, of which only the middle shows. That is how a grid with a period is fitted. */
export class WindowForm implements GridForm {
  readonly opaque: boolean | undefined;
  readonly fillsOne: boolean | undefined;
  private readonly form: GridForm;
  private readonly wider: Grid;
  private readonly left: number;
  private readonly below: number;

  constructor(form: GridForm, wider: Grid, [left, below]: Margins) {
    this.opaque = form.opaque;
    this.fillsOne = form.fillsOne;
    this.form = form;
    this.wider = wider;
    this.left = left;
    this.below = below;
  }

  value(i: number, j: number, x: number, y: number, limits: GridLimits): number {
    return this.form.value(i + this.left, j + this.below, x, y, limits);
  }

  gradient(i: number, j: number, x: number, y: number): [number, number] {
    return this.form.gradient(i + this.left, j + this.below, x, y);
  }

  piece(i: number, j: number): Pick<GridPiece, 'values' | 'weights'> | undefined {
    return this.form.piece(i + this.left, j + this.below);
  }

  mean(i: number, j: number): number {
    return this.form.mean(i + this.left, j + this.below);
  }

  fill(block: GridBlock, limits: GridLimits): void {
    // Kernels keep a workspace for each block, so the block itself is moved, and moved back.
    this.shift(block, 1);
    if (this.form.fill) this.form.fill(block, limits);
    else block.values.fill(NaN);
    this.shift(block, -1);
  }

  rowWriter(xs: Float64Array, columns: Int32Array, limits: GridLimits): RowWriter | undefined {
    const write = this.form.rowWriter?.(
      xs,
      columns.map((i) => i + this.left),
      limits,
    );
    return write && ((j, y, out, offset) => write(j + this.below, y, out, offset));
  }

  store(): object {
    const { x, y, nodes } = this.wider;
    const margins: Margins = [this.left, this.below];
    const rim = windowRows(this.wider, margins).flatMap(([start, enters, leaves, end]) => [
      ...nodes.subarray(start, enters),
      ...nodes.subarray(leaves, end),
    ]);
    return { type: 'window', margins, x, y, rim, form: this.form.store() };
  }

  private shift({ count, columns, rows }: GridBlock, sign: number): void {
    const [right, up] = [sign * this.left, sign * this.below];
    for (let n = 0; n < count; n++) {
      columns[n] += right;
      rows[n] += up;
    }
  }
}
