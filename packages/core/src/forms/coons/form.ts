import type { GridBlock, GridForm, GridLimits, RowWriter } from '../../grid/form.js';
import type { Grid } from '../../grid/problem.js';
import { netMean } from '../../numeric/net-mean.js';
import { settle } from '../../numeric/rounding.js';
import type { GridPiece } from '../../surface/types.js';
import {
  type EdgeCurve,
  edgeCurve,
  edgeIndex,
  isCubic,
  sagTerms,
  slopeTerms,
  termsValue,
} from './edge-curve.js';
import { edgeOffset, farShare, fillCoons } from './kernels.js';
import { coonsNet } from './net.js';
import { coonsRowWriter } from './rows.js';

/** The mean of an edge, less that of its chord. */
function meanBulge(curve: EdgeCurve): number {
  const { first, last, leaving, arriving, weights: w } = curve;
  if (isCubic(curve)) return (leaving - arriving) / 12;
  const half = (last - first) / 2;
  return netMean({
    values: [-half, (w[0] / w[1]) * leaving - half, half - (w[3] / w[2]) * arriving, half],
    weights: [w[0], w[1] / 3, w[2] / 3, w[3]],
  });
}

/** The eight numbers that the kernels read for each edge. */
function edgeTable(grid: Grid, weights: Float64Array): Float64Array {
  const table = new Float64Array(2 * weights.length);
  for (let axis = 0; axis < 2; axis++)
    for (let j = 0; j < grid.y.length - axis; j++) tabulateRow(grid, weights, axis, j, table);
  return table;
}

function tabulateRow(
  grid: Grid,
  weights: Float64Array,
  axis: number,
  j: number,
  table: Float64Array,
): void {
  for (let i = 0, e = 8 * edgeIndex(grid, axis, 0, j); i < grid.x.length - 1 + axis; i++, e += 8) {
    const curve = edgeCurve(grid, weights, axis, i, j);
    const sag = sagTerms(curve);
    table[e] = curve.weights[0];
    table[e + 1] = curve.weights[1];
    table[e + 2] = curve.weights[2];
    table[e + 3] = curve.weights[3];
    table[e + 4] = sag[0];
    table[e + 5] = sag[1];
    table[e + 6] = sag[2];
    table[e + 7] = curve.last - curve.first;
  }
}

/**
 * Partially blended (Coons) patches: each edge is a rational cubic with four weights of its own, and
 * a cell mixes its edges by the cubic Hermite blends. They meet C¹ for any weights, and use no twists.
 */
export class CoonsForm implements GridForm {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly nodes: Float64Array;
  readonly table: Float64Array;
  private readonly weights: Float64Array;

  /** `weights` holds those of s³, ts², t²s and t³ for each edge, in the order of `edgeIndex`. */
  constructor({ x, y, nodes }: Grid, weights: Float64Array) {
    this.x = x;
    this.y = y;
    this.nodes = nodes;
    this.weights = weights;
    this.table = edgeTable({ x, y, nodes }, weights);
  }

  value(i: number, j: number, atX: number, atY: number, limits: GridLimits): number {
    const { x, y, nodes, table } = this;
    const u = (atX - x[i]) / (x[i + 1] - x[i]);
    const v = (atY - y[j]) / (y[j + 1] - y[j]);
    const column = i + +(u > 0.5);
    const row = j + +(v > 0.5);
    const farColumn = 2 * i + 1 - column;
    const farRow = 2 * j + 1 - row;
    const own = nodes[4 * (row * x.length + column)];
    const beside = nodes[4 * (row * x.length + farColumn)];
    const over = nodes[4 * (farRow * x.length + column)];
    const opposite = nodes[4 * (farRow * x.length + farColumn)];
    const inX = edgeOffset(table, edgeIndex(this, 0, i, row), u);
    const farX = edgeOffset(table, edgeIndex(this, 0, i, farRow), u);
    const inY = edgeOffset(table, edgeIndex(this, 1, column, j), v);
    const farY = edgeOffset(table, edgeIndex(this, 1, farColumn, j), v);
    const a = farShare(u);
    const drift = farX - inX - a * (opposite - beside - (over - own));
    let value = own + (inX + farShare(v) * drift + (inY + a * (farY - inY)));
    if (!(limits.alongX || limits.alongY)) return value;

    const size = Math.abs(own) + Math.abs(beside) + Math.abs(over) + Math.abs(opposite);
    const hold = (...ends: number[]): number => {
      const [low, high] = [Math.min(...ends), Math.max(...ends)];
      // A zero that is in range keeps its sign, as it does in the kernels.
      if (value >= low && value <= high) return value;
      return settle(value, low, high, size + Math.abs(inX) + Math.abs(inY));
    };
    if (limits.alongX) value = hold(own + inY, beside + farY);
    if (limits.alongY) value = hold(own + inX, over + farX);
    return limits.alongX && limits.alongY ? hold(own, beside, over, opposite) : value;
  }

  gradient(i: number, j: number, atX: number, atY: number): [number, number] {
    const { x, y, table } = this;
    const sizes = [x[i + 1] - x[i], y[j + 1] - y[j]];
    const places = [(atX - x[i]) / sizes[0], (atY - y[j]) / sizes[1]];
    const slope = (axis: number): number => {
      const [t, across] = [places[axis], places[1 - axis]];
      const [near, share] = [+(across > 0.5), farShare(across)];
      const slopes = this.edges(axis, i, j).map(
        (curve) => termsValue(slopeTerms(curve), t) / termsValue(curve.weights, t) ** 2,
      );
      // How far each edge across this axis departs from the cubic blend of its ends.
      const [before, after] = [0, 1].map((side) => {
        const edge = edgeIndex(this, 1 - axis, i + side * (1 - axis), j + side * axis);
        return edgeOffset(table, edge, across) - (1 - 2 * near) * share * table[8 * edge + 7];
      });
      const blended = slopes[near] + share * (slopes[1 - near] - slopes[near]);
      return (blended + 6 * t * (1 - t) * (after - before)) / sizes[axis];
    };
    return [slope(0), slope(1)];
  }

  piece(i: number, j: number): Pick<GridPiece, 'values' | 'weights'> {
    return coonsNet(this.edges(0, i, j), this.edges(1, i, j));
  }

  mean(i: number, j: number): number {
    let sum = 0;
    for (const curve of [...this.edges(0, i, j), ...this.edges(1, i, j)])
      sum += (curve.first + curve.last) / 8 + meanBulge(curve) / 2;
    return sum;
  }

  fill(block: GridBlock, limits: GridLimits): void {
    fillCoons(this, block, limits);
  }

  rowWriter(xs: Float64Array, columns: Int32Array, limits: GridLimits): RowWriter {
    return coonsRowWriter(this, xs, columns, limits);
  }

  store(): object {
    return { type: 'coons', weights: this.weights };
  }

  /** The two edges of a cell that run along an axis. */
  private edges(axis: number, i: number, j: number): EdgeCurve[] {
    return [
      edgeCurve(this, this.weights, axis, i, j),
      edgeCurve(this, this.weights, axis, i + axis, j + 1 - axis),
    ];
  }
}

/** Patches blended from rational cubic edges. `weights` holds four for each edge. */
export function coonsForm(grid: Grid, weights: Float64Array): GridForm {
  return new CoonsForm(grid, weights);
}
