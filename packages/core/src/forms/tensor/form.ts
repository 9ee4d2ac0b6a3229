import type { GridBlock, GridForm, GridLimits, RowWriter } from '../../grid/form.js';
import { type Grid, SLOPE_X, SLOPE_Y, TWIST } from '../../grid/problem.js';
import { settle } from '../../numeric/rounding.js';
import type { GridPiece } from '../../surface/types.js';
import { AxisBasis, type AxisRule } from './axis-basis.js';
import { fillCubic, fillTensor, strays } from './kernels.js';
import { tensorRowWriter } from './rows.js';
import { vectorFillCubic } from './simd-points.js';

/**
 * Two values and their slopes, combined by the four factors from `factors[at]` on. It starts from the
 * nearer value, so that knots and flat steps are exact.
 */
function combine(
  factors: ArrayLike<number>,
  at: number,
  first: number,
  last: number,
  leaving: number,
  arriving: number,
): number {
  const slopes = factors[at + 2] * leaving + factors[at + 3] * arriving;
  return factors[at + 1] > factors[at]
    ? last + (slopes - factors[at] * (last - first))
    : first + (slopes + factors[at + 1] * (last - first));
}

function between(value: number, first: number, last: number): number {
  if (!strays(value, first, last)) return value;
  return settle(
    value,
    Math.min(first, last),
    Math.max(first, last),
    Math.abs(first) + Math.abs(last),
  );
}

/**
 * A tensor product: along x on the two grid lines of a cell, for the values and for their slopes in y,
 * and then along y between the results. The slopes in y may follow a rule of their own.
 */
export class TensorForm implements GridForm {
  readonly nodes: Float64Array;
  readonly alongX: AxisBasis;
  readonly alongY: AxisBasis;
  /** How the slopes in y run along x. Its denominators are those of `alongX`. */
  readonly cross: AxisBasis;
  /** Set in the cubic case, whose kernel needs no setting up. */
  readonly fillsOne: boolean;
  private readonly factors: Float64Array = new Float64Array(12);
  private means?: Float64Array[];

  constructor({ x, y, nodes }: Grid, alongX: AxisRule, alongY: AxisRule, cross: AxisRule = alongX) {
    this.nodes = nodes;
    this.alongX = new AxisBasis(x, alongX);
    this.alongY = new AxisBasis(y, alongY);
    this.cross = cross === alongX ? this.alongX : new AxisBasis(x, cross);
    this.fillsOne = alongX.type === 'cubic' && alongY.type === 'cubic' && cross === alongX;
  }

  /** The value on grid line j in column i, by factors along x. */
  lineValue(
    i: number,
    j: number,
    factors: ArrayLike<number>,
    at: number,
    monotone: boolean,
  ): number {
    const { nodes } = this;
    const k = 4 * (j * this.alongX.knots.length + i);
    const value = combine(
      factors,
      at,
      nodes[k],
      nodes[k + 4],
      nodes[k + SLOPE_X],
      nodes[k + 4 + SLOPE_X],
    );
    return monotone ? between(value, nodes[k], nodes[k + 4]) : value;
  }

  /** The slope in y on grid line j in column i, by factors of `cross`. */
  lineSlope(i: number, j: number, factors: ArrayLike<number>, at: number): number {
    const { nodes } = this;
    const k = 4 * (j * this.alongX.knots.length + i);
    const first = nodes[k + SLOPE_Y];
    const last = nodes[k + 4 + SLOPE_Y];
    // The factors of a blend do not sum to 1, so it cannot start from the nearer slope.
    if (this.cross.rule.type === 'blend') return factors[at] * first + factors[at + 1] * last;
    return combine(factors, at, first, last, nodes[k + TWIST], nodes[k + 4 + TWIST]);
  }

  value(i: number, j: number, x: number, y: number, limits: GridLimits): number {
    const { factors } = this;
    const cross = this.weigh(i, j, x, y);
    const first = this.lineValue(i, j, factors, 0, limits.alongX);
    const last = this.lineValue(i, j + 1, factors, 0, limits.alongX);
    const value = combine(
      factors,
      4,
      first,
      last,
      this.lineSlope(i, j, factors, cross),
      this.lineSlope(i, j + 1, factors, cross),
    );
    return limits.alongY ? between(value, first, last) : value;
  }

  gradient(i: number, j: number, x: number, y: number): [number, number] {
    const { nodes, factors } = this;
    const cross = this.weigh(i, j, x, y);
    const inX = this.alongX.slopes(i, x);
    const inCross = cross ? this.cross.slopes(i, x) : inX;
    const inY = this.alongY.slopes(j, y);
    const lines = [j, j + 1];
    const [lower, upper] = lines.map((line) => {
      const k = 4 * (line * this.alongX.knots.length + i);
      return (
        inX[1] * (nodes[k + 4] - nodes[k]) +
        inX[2] * nodes[k + SLOPE_X] +
        inX[3] * nodes[k + 4 + SLOPE_X]
      );
    });
    const [lowerTwist, upperTwist] = lines.map((line) => {
      const k = 4 * (line * this.alongX.knots.length + i);
      return (
        inCross[0] * nodes[k + SLOPE_Y] +
        inCross[1] * nodes[k + 4 + SLOPE_Y] +
        (inCross[2] * nodes[k + TWIST] + inCross[3] * nodes[k + 4 + TWIST])
      );
    });
    const [first, last] = lines.map((line) => this.lineValue(i, line, factors, 0, false));
    const [leaving, arriving] = lines.map((line) => this.lineSlope(i, line, factors, cross));
    return [
      combine(factors, 4, lower, upper, lowerTwist, upperTwist),
      inY[1] * (last - first) + inY[2] * leaving + inY[3] * arriving,
    ];
  }

  piece(i: number, j: number): Pick<GridPiece, 'values' | 'weights'> {
    const controls = (basis: AxisBasis, interval: number): number[][] => {
      const { functions, weights } = basis.net(interval);
      const h = basis.knots[interval + 1] - basis.knots[interval];
      return weights.map((_, k) => functions.map((values, n) => values[k] * (n < 2 ? 1 : h)));
    };
    const cross = controls(this.cross, i);
    const columns = controls(this.alongX, i).map((factors, k) => [
      this.lineValue(i, j, factors, 0, false),
      this.lineValue(i, j + 1, factors, 0, false),
      this.lineSlope(i, j, cross[k], 0),
      this.lineSlope(i, j + 1, cross[k], 0),
    ]);
    return {
      values: controls(this.alongY, j).map((factors) =>
        columns.map((c) => combine(factors, 0, c[0], c[1], c[2], c[3])),
      ),
      weights: this.alongY
        .net(j)
        .weights.map((inY) => this.alongX.net(i).weights.map((inX) => inX * inY)),
    };
  }

  mean(i: number, j: number): number {
    this.means ??= [this.alongX, this.alongY, this.cross].map((basis) => basis.means());
    const [inX, inY, cross] = this.means;
    return combine(
      inY,
      4 * j,
      this.lineValue(i, j, inX, 4 * i, false),
      this.lineValue(i, j + 1, inX, 4 * i, false),
      this.lineSlope(i, j, cross, 4 * i),
      this.lineSlope(i, j + 1, cross, 4 * i),
    );
  }

  fill(block: GridBlock, limits: GridLimits): void {
    if (!this.fillsOne) fillTensor(this, block, limits);
    else if (block.count === 1 || !vectorFillCubic(this, block, limits)) {
      fillCubic(this, block, limits, this.factors);
    }
  }

  rowWriter(xs: Float64Array, columns: Int32Array, limits: GridLimits): RowWriter {
    return tensorRowWriter(this, xs, columns, limits);
  }

  store(): object {
    const cross = this.cross === this.alongX ? undefined : this.cross.rule;
    return { type: 'tensor', alongX: this.alongX.rule, alongY: this.alongY.rule, cross };
  }

  /** Puts the factors along x at 0 and along y at 4, and returns where those of `cross` are. */
  private weigh(i: number, j: number, x: number, y: number): number {
    this.alongX.weigh(i, x, this.factors, 0);
    this.alongY.weigh(j, y, this.factors, 4);
    if (this.cross === this.alongX) return 0;
    this.cross.weigh(i, x, this.factors, 8);
    return 8;
  }
}

/** The tensor product of a rule along x and one along y. `cross` carries the slopes in y along x. */
export function tensorForm(
  grid: Grid,
  alongX: AxisRule,
  alongY: AxisRule,
  cross?: AxisRule,
): GridForm {
  return new TensorForm(grid, alongX, alongY, cross);
}
