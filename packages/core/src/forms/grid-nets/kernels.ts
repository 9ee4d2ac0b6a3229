// A cell's value is found in two steps: each row of its net is summed at u, and those sums at v. A
// raster keeps the first step's sums from one row to the next. Doubles pass between the steps in
// arrays, since a call may box any that it is given.
import { faceEnds, followFaces, writeRanges } from '../../grid/faces.js';
import type { GridLimits, RowWriter } from '../../grid/form.js';
import type { Grid } from '../../grid/problem.js';

/** The nets of all cells, one after another, each row by row. */
export interface FlatGridNets {
  readonly grid: Grid;
  /** Where each cell's net starts in `values` and `weights`, and then where the last one ends. */
  readonly starts: Int32Array;
  /** The rows and the columns of each cell's net; 0 for a gap. */
  readonly heights: Int32Array;
  readonly widths: Int32Array;
  readonly values: Float64Array;
  readonly weights: Float64Array;
  /** Whether every cell has a net of 4 × 4, with weights of 1. */
  readonly bicubic: boolean;
  /** The length of a record: see {@link sumRows}. */
  readonly stride: number;
}

/** The places in a record. After `SUMS` come a numerator and a denominator for each row of the net. */
export const U = 0;
export const V = 1;
export const VALUE = 2;
const LEVEL = 3;
const LOW = 4;
const HIGH = 5;
export const SUMS = 6;

/**
 * Brings the nets and corners of some cells into the cache, by summing a few of their numbers into
 * `scratch`. In so short a loop the processor waits for many cells at once, and not for each in turn.
 */
export function fetchCells(
  { grid: { x, nodes }, starts, heights, values }: FlatGridNets,
  columns: Int32Array,
  rows: Int32Array,
  count: number,
  scratch: Float64Array,
): void {
  for (let n = 0; n < count; n++) {
    const cell = rows[n] * (x.length - 1) + columns[n];
    const first = starts[cell];
    const last = starts[cell + 1] - 1;
    if (heights[cell] === 0) continue;
    const node = 4 * (cell + rows[n]);
    const corners = nodes[node] + nodes[node + 4 * x.length];
    scratch[n] = values[first] + values[(first + last) >> 1] + values[last] + corners;
  }
}

/** Sums each row of a cell's net at the U of the record that starts at `at`. `upper` is 1 if v > ½. */
export function sumRows(
  { starts, heights, widths, values, weights }: FlatGridNets,
  cell: number,
  upper: number,
  records: Float64Array,
  at: number,
): void {
  const u = records[at + U];
  const s = 1 - u;
  const width = widths[cell];
  const end = starts[cell + 1];
  let k = starts[cell];
  // From the nearest corner, so that nodes and flat cells are exact.
  const level = values[k + upper * (heights[cell] - 1) * width + +(u > 0.5) * (width - 1)];
  records[at + LEVEL] = level;
  for (let sum = at + SUMS; k < end; k += width, sum += 2) {
    let bottom = weights[k];
    let top = 0 + (values[k] - level) * bottom;
    for (let n = 1, factor = 1; n < width; n++) {
      factor *= (u * (width - n)) / n;
      top = top * s + factor * ((values[k + n] - level) * weights[k + n]);
      bottom = bottom * s + factor * weights[k + n];
    }
    records[sum] = top;
    records[sum + 1] = bottom;
  }
}

/** {@link sumRows} for a bicubic polynomial, whose rows all have one denominator. */
export function sumBicubicRows(
  { starts, values }: FlatGridNets,
  cell: number,
  upper: number,
  records: Float64Array,
  at: number,
): void {
  const u = records[(at + U) | 0];
  const s = 1 - u;
  const f1 = u * 3;
  const f2 = f1 * u;
  const f3 = f2 * (u / 3);
  const bottom = ((s + f1) * s + f2) * s + f3;
  const first = starts[cell];
  const level = values[(first + 12 * upper + 3 * +(u > 0.5)) | 0];
  records[(at + LEVEL) | 0] = level;
  for (let row = 0; row < 4; row++) {
    const k = (first + 4 * row) | 0;
    const top = (0 + (values[k] - level)) * s + f1 * (values[(k + 1) | 0] - level);
    records[(at + SUMS + 2 * row) | 0] =
      (top * s + f2 * (values[(k + 2) | 0] - level)) * s + f3 * (values[(k + 3) | 0] - level);
    records[(at + SUMS + 2 * row + 1) | 0] = bottom;
  }
}

/** Sets the VALUE of the record that starts at `at`, from its V and the sums of `height` rows. */
export function sumColumn(height: number, records: Float64Array, at: number): void {
  const v = records[at + V];
  let top = 0 + records[at + SUMS];
  let bottom = records[at + SUMS + 1];
  for (let n = 1, factor = 1; n < height; n++) {
    factor *= (v * (height - n)) / n;
    top = top * (1 - v) + factor * records[at + SUMS + 2 * n];
    bottom = bottom * (1 - v) + factor * records[at + SUMS + 2 * n + 1];
  }
  records[at + VALUE] = height > 0 ? records[at + LEVEL] + top / bottom : NaN;
}

/** {@link sumRows} for each column of a raster, in the row of cells j. It notes their `cells`. */
function sumAllRows(
  nets: FlatGridNets,
  j: number,
  columns: Int32Array,
  upper: number,
  cells: Int32Array,
  records: Float64Array,
): void {
  const first = j * (nets.grid.x.length - 1);
  for (let n = 0; n < columns.length; n++) {
    cells[n] = first + columns[n];
    if (nets.bicubic) sumBicubicRows(nets, cells[n], upper, records, n * nets.stride);
    else sumRows(nets, cells[n], upper, records, n * nets.stride);
  }
}

/** Writes a row of a raster from one record for each column, with NaN for what is out of its range. */
function writeRow(
  { heights, stride }: FlatGridNets,
  cells: Int32Array,
  records: Float64Array,
  v: number,
  out: Float64Array,
): void {
  for (let n = 0, at = 0; n < cells.length; n++, at += stride) {
    records[at + V] = v;
    sumColumn(heights[cells[n]], records, at);
    const value = records[at + VALUE];
    out[n] = value >= records[at + LOW] && value <= records[at + HIGH] ? value : NaN;
  }
}

/** {@link writeRow} for bicubic polynomials. It returns whether it wrote no NaN. */
function writeBicubicRow(records: Float64Array, v: number, out: Float64Array): boolean {
  const s = 1 - v;
  const f1 = v * 3;
  const f2 = f1 * v;
  const f3 = f2 * (v / 3);
  let faults = 0;
  for (let n = 0; n < out.length; n++) {
    const at = Math.imul(n, SUMS + 8);
    const k = (at + SUMS) | 0;
    const d = records[(k + 1) | 0];
    const top = ((0 + records[k]) * s + f1 * records[(k + 2) | 0]) * s + f2 * records[(k + 4) | 0];
    const bottom = ((d * s + f1 * d) * s + f2 * d) * s + f3 * d;
    const value = records[(at + LEVEL) | 0] + (top * s + f3 * records[(k + 6) | 0]) / bottom;
    out[n] = value;
    if (value >= records[(at + LOW) | 0] && value <= records[(at + HIGH) | 0]) continue;
    out[n] = NaN;
    faults = 1;
  }
  return faults === 0;
}

/** `GridForm.rowWriter` for nets. */
export function netRowWriter(
  nets: FlatGridNets,
  xs: Float64Array,
  columns: Int32Array,
  limits: GridLimits,
): RowWriter {
  const { grid, stride } = nets;
  const { x, y } = grid;
  const records = new Float64Array(stride * xs.length);
  const cells = new Int32Array(xs.length);
  const faces = { lows: xs.map(() => -Infinity), highs: xs.map(() => Infinity) };
  const ends = faceEnds(x, xs, columns);
  const follow = followFaces(grid, (lines) => {
    if (limits.between) writeRanges(lines, x.length, ends, faces);
    for (let n = 0; n < xs.length; n++) {
      records[n * stride + LOW] = Math.max(limits.low, faces.lows[n]);
      records[n * stride + HIGH] = Math.min(limits.high, faces.highs[n]);
    }
  });
  columns.forEach((i, n) => {
    records[n * stride + U] = (xs[n] - x[i]) / (x[i + 1] - x[i]);
  });
  let summed = -1;
  return (j, atY, out, offset) => {
    const v = (atY - y[j]) / (y[j + 1] - y[j]);
    const upper = +(v > 0.5);
    if (summed !== 2 * j + upper) sumAllRows(nets, j, columns, upper, cells, records);
    summed = 2 * j + upper;
    follow(j, atY);
    const row = out.subarray(offset, offset + xs.length);
    if (nets.bicubic) return writeBicubicRow(records, v, row);
    writeRow(nets, cells, records, v, row);
    return false;
  };
}
