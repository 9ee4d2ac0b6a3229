// A twist is a value over a width and a height, so it can be beyond a double where values and slopes
// are not. Such a grid is solved on axes in other units. These are powers of 2, which round nothing.

import type { GridBlock, GridForm, GridLimits, RowWriter } from '../../grid/form.js';
import { type Grid, type GridProblem, largestValue, SLOPE_X, SLOPE_Y } from '../../grid/problem.js';
import type { GridPiece, Plane } from '../../surface/types.js';

/** The lengths along x and along y that count as 1. */
export type AxisUnits = readonly [number, number];

/** Units about as long as the axes, if the grid's twists come near the limits of a double without. */
export function unitsForTwists({ x, y, nodes }: Grid): AxisUnits | undefined {
  const size = largestValue(nodes);
  const [width, height] = [x, y].map((knots) => knots[knots.length - 1] - knots[0]);
  const decades = Math.log10(size || 1) - Math.log10(width) - Math.log10(height);
  if (Math.abs(decades) < 250 || !Number.isFinite(decades)) return undefined;
  const unit = (length: number): number => 2 ** Math.min(Math.floor(Math.log2(length)), 1023);
  return [unit(width), unit(height)];
}

/** The same nodes on axes in the given units. */
export function gridInUnits({ x, y, nodes }: Grid, [unitX, unitY]: AxisUnits): Grid {
  return { x: x.map((at) => at / unitX), y: y.map((at) => at / unitY), nodes };
}

/** A problem in the given units. The slopes that its nodes hold so far are converted in place. */
export function problemInUnits(problem: GridProblem, units: AxisUnits): GridProblem {
  const { nodes } = problem;
  for (let k = 0; k < nodes.length; k += 4) {
    nodes[k + SLOPE_X] *= units[0];
    nodes[k + SLOPE_Y] *= units[1];
  }
  const [floor, ceiling] = [problem.floor, problem.ceiling].map(
    (plane): Plane | undefined =>
      plane && { ...plane, slopeX: plane.slopeX * units[0], slopeY: plane.slopeY * units[1] },
  );
  return { ...problem, ...gridInUnits(problem, units), floor, ceiling };
}

/** A form that was fitted in other units, as seen in the caller's. */
export class ScaledForm implements GridForm {
  private readonly form: GridForm;
  private readonly units: AxisUnits;
  private readonly blocks: WeakMap<GridBlock, GridBlock> = new WeakMap();

  constructor(form: GridForm, units: AxisUnits) {
    this.form = form;
    this.units = units;
  }

  value(i: number, j: number, x: number, y: number, limits: GridLimits): number {
    return this.form.value(i, j, x / this.units[0], y / this.units[1], limits);
  }

  gradient(i: number, j: number, x: number, y: number): [number, number] {
    const [unitX, unitY] = this.units;
    const [slopeX, slopeY] = this.form.gradient(i, j, x / unitX, y / unitY);
    return [slopeX / unitX, slopeY / unitY];
  }

  piece(i: number, j: number): Pick<GridPiece, 'values' | 'weights'> | undefined {
    return this.form.piece(i, j);
  }

  mean(i: number, j: number): number {
    return this.form.mean(i, j);
  }

  fill(block: GridBlock, limits: GridLimits): void {
    // Kernels keep a workspace for each block, so one stand-in serves for all its turns.
    const scaled = Object.assign(this.blocks.get(block) ?? {}, block, {
      xs: block.xs.map((x) => x / this.units[0]),
      ys: block.ys.map((y) => y / this.units[1]),
    });
    this.blocks.set(block, scaled);
    if (this.form.fill) this.form.fill(scaled, limits);
    else block.values.fill(NaN);
  }

  rowWriter(xs: Float64Array, columns: Int32Array, limits: GridLimits): RowWriter | undefined {
    const [unitX, unitY] = this.units;
    const places = xs.map((x) => x / unitX);
    const write = this.form.rowWriter?.(places, columns, limits);
    return write && ((j, y, out, offset) => write(j, y / unitY, out, offset));
  }

  store(): object {
    return { type: 'scaled', units: Float64Array.from(this.units), form: this.form.store() };
  }
}
