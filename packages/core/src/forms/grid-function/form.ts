import type { GridForm } from '../../grid/form.js';
import { type Grid, isWholeCell } from '../../grid/problem.js';
import { gaussMean } from '../../numeric/gauss.js';
import { refuse, show } from '../../scheme/errors.js';
import { FunctionForm } from '../curve-function/form.js';

/** A surface that is known only as a function: along each axis it is treated as such a curve is. */
export class GridFunctionForm implements GridForm {
  readonly opaque: boolean = true;
  private readonly scheme: string;
  private readonly grid: Grid;
  private readonly f: (x: number, y: number) => number;

  constructor(scheme: string, grid: Grid, f: (x: number, y: number) => number) {
    this.scheme = scheme;
    this.grid = grid;
    this.f = f;
  }

  value(i: number, j: number, x: number, y: number): number {
    if (!isWholeCell(this.grid, i, j)) return NaN;
    const value = this.f(x, y);
    if (Number.isFinite(value)) return value;
    return refuse(
      'invalid-scheme',
      `The function of scheme ${show(this.scheme)} gave ${show(value)} at (${x}, ${y}). It must give a finite number.`,
    );
  }

  gradient(i: number, j: number, atX: number, atY: number): [number, number] {
    const { x, y } = this.grid;
    const alongX = this.line(x, (p) => this.value(i, j, p, atY));
    const alongY = this.line(y, (q) => this.value(i, j, atX, q));
    return [
      alongX.derivative(i, (atX - x[i]) / (x[i + 1] - x[i]), 1),
      alongY.derivative(j, (atY - y[j]) / (y[j + 1] - y[j]), 1),
    ];
  }

  piece(): undefined {
    return undefined;
  }

  mean(i: number, j: number): number {
    const { x, y } = this.grid;
    return gaussMean(
      (q) => gaussMean((p) => this.value(i, j, p, q), x[i], x[i + 1]),
      y[j],
      y[j + 1],
    );
  }

  store(): never {
    return this.line(this.grid.x, () => NaN).store();
  }

  private line(knots: Float64Array, f: (at: number) => number): FunctionForm {
    return new FunctionForm(this.scheme, knots, f);
  }
}
