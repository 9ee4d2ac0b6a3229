// Resampling a tensor product: along x once for each grid line, and then along y for each row. Like
// the kernels, it repeats the arithmetic of `TensorForm.value` step for step.

import {
  type FaceEnds,
  faceEnds,
  followFaces,
  type Ranges,
  type RangeWriter,
  writeRanges,
} from '../../grid/faces.js';
import type { GridLimits, RowWriter } from '../../grid/form.js';
import type { AxisBasis } from './axis-basis.js';
import type { TensorForm } from './form.js';
import { strays, weighAll } from './kernels.js';
import { vectorRows } from './simd-rows.js';

/** The value and the slope in y at each place on one grid line. */
interface Line {
  readonly values: Float64Array;
  readonly slopes: Float64Array;
}

/** The places along x: where each run in one column of cells ends, and their factors. */
interface Places {
  readonly columns: Int32Array;
  readonly runEnds: Int32Array;
  readonly inX: Float64Array;
  readonly cross: Float64Array;
}

function runEndsOf(columns: Int32Array): Int32Array {
  return columns.map((_, n) => n + 1).filter((n) => columns[n] !== columns[n - 1]);
}

/** Fills in grid line j, and returns whether any value strays from a `monotone` order. */
function traceLine(
  form: TensorForm,
  { columns, runEnds, inX, cross }: Places,
  j: number,
  monotone: boolean,
  { values, slopes }: Line,
): boolean {
  const { nodes } = form;
  const start = (j * form.alongX.knots.length) | 0;
  const ordered = +monotone | 0;
  const blend = +(form.cross.rule.type === 'blend') | 0;
  let stray = false;
  for (let run = 0, n = 0; run < runEnds.length; run++) {
    const k = (start + columns[n]) << 2;
    const first = nodes[k];
    const leaving = nodes[k + 1];
    const firstSlope = nodes[k + 2];
    const firstTwist = nodes[k + 3];
    const last = nodes[k + 4];
    const arriving = nodes[k + 5];
    const lastSlope = nodes[k + 6];
    const lastTwist = nodes[k + 7];
    const rise = last - first;
    const turn = lastSlope - firstSlope;
    for (const end = runEnds[run]; n < end; n++) {
      const f = n << 2;
      const f0 = inX[f];
      const f1 = inX[f | 1];
      const lean = inX[f | 2] * leaving + inX[f | 3] * arriving;
      const value = f1 > f0 ? last + (lean - f0 * rise) : first + (lean + f1 * rise);
      values[n] = value;
      if (ordered !== 0 && strays(value, first, last)) stray = true;
      const c0 = cross[f];
      const c1 = cross[f | 1];
      const twist = cross[f | 2] * firstTwist + cross[f | 3] * lastTwist;
      if (blend !== 0) slopes[n] = c0 * firstSlope + c1 * lastSlope;
      else slopes[n] = c1 > c0 ? lastSlope + (twist - c0 * turn) : firstSlope + (twist + c1 * turn);
    }
  }
  return stray;
}

/**
 * One row between two lines, by its `factors`. Returns whether every value is within its
 * range and, if the surface is `ordered` along y, between the lines.
 */
function writeRow(
  lower: Line,
  upper: Line,
  factors: Float64Array,
  { lows, highs }: Ranges,
  ordered: boolean,
  out: Float64Array,
): boolean {
  const fromAbove = +(factors[1] > factors[0]);
  const firsts = lower.values;
  const lasts = upper.values;
  const share = fromAbove ? -factors[0] : factors[1];
  const lowerSlopes = lower.slopes;
  const upperSlopes = upper.slopes;
  const leaving = factors[2];
  const arriving = factors[3];
  const count = out.length | 0;
  let clean = true;
  // Two loops spare the usual one a test, and keep this function too long to be inlined into its
  // caller, where it would run short of registers.
  if (ordered) {
    for (let n = 0; n < count; n++) {
      const first = firsts[n];
      const last = lasts[n];
      const step = leaving * lowerSlopes[n] + arriving * upperSlopes[n] + share * (last - first);
      const value = (fromAbove !== 0 ? last : first) + step;
      const inOrder =
        first < last ? value >= first && value <= last : value <= first && value >= last;
      if (inOrder && value >= lows[n] && value <= highs[n]) out[n] = value;
      else {
        out[n] = NaN;
        clean = false;
      }
    }
    return clean;
  }
  for (let n = 0; n < count; n++) {
    const first = firsts[n];
    const last = lasts[n];
    const step = leaving * lowerSlopes[n] + arriving * upperSlopes[n] + share * (last - first);
    const value = (fromAbove !== 0 ? last : first) + step;
    if (value >= lows[n] && value <= highs[n]) out[n] = value;
    else {
      out[n] = NaN;
      clean = false;
    }
  }
  return clean;
}

/** Room for two lines, and a way to write the rows between them. */
export interface RowKernel {
  readonly lines: readonly Line[];
  readonly ranges: Ranges;
  readonly write: typeof writeRow;
  /** `writeRanges` for these ranges and lines of `width` nodes, if it would pay. */
  rangeWriter?(width: number, ends: FaceEnds): RangeWriter | undefined;
  /** {@link traceLine} where the slopes in y have the factors of the values, if it would pay. */
  tracer?(
    nodes: Float64Array,
    width: number,
    columns: Int32Array,
    factors: Float64Array,
  ): ((j: number, line: Line) => boolean) | undefined;
}

function plainRows(count: number): RowKernel {
  const line = (): Line => ({ values: new Float64Array(count), slopes: new Float64Array(count) });
  const ranges = { lows: new Float64Array(count), highs: new Float64Array(count) };
  return { lines: [line(), line()], ranges, write: writeRow };
}

/** `GridForm.rowWriter` for a tensor product. */
export function tensorRowWriter(
  form: TensorForm,
  xs: Float64Array,
  columns: Int32Array,
  limits: GridLimits,
): RowWriter {
  const count = xs.length;
  const weighed = (basis: AxisBasis): Float64Array =>
    weighAll(basis, xs, columns, count, new Float64Array(4 * count));
  const inX = weighed(form.alongX);
  const cross = form.cross === form.alongX ? inX : weighed(form.cross);
  const { lines, ranges, write, tracer, rangeWriter } = vectorRows(count) ?? plainRows(count);
  const quick =
    cross === inX ? tracer?.(form.nodes, form.alongX.knots.length, columns, inX) : undefined;
  let places: Places | undefined;
  const trace = (j: number, line: Line): void => {
    if (quick) {
      if (!quick(j, line) || !limits.alongX) return;
    } else {
      places ??= { columns, runEnds: runEndsOf(columns), inX, cross };
      if (!traceLine(form, places, j, limits.alongX, line)) return;
    }
    for (let n = 0; n < count; n++)
      line.values[n] = form.lineValue(columns[n], j, inX, 4 * n, true);
  };
  ranges.lows.fill(limits.low);
  ranges.highs.fill(limits.high);
  const grid = { x: form.alongX.knots, y: form.alongY.knots, nodes: form.nodes };
  // Faces lie within the constant bounds, since the data do.
  const ends = limits.between ? faceEnds(grid.x, xs, columns) : undefined;
  const narrowToFaces =
    ends &&
    followFaces(
      grid,
      rangeWriter?.(grid.x.length, ends) ??
        ((nodes) => writeRanges(nodes, grid.x.length, ends, ranges)),
    );
  let [lower, upper] = lines;
  const factors = new Float64Array(4);
  let current = -2;
  return (j, y, out, offset) => {
    if (j !== current) {
      if (j === current + 1) [lower, upper] = [upper, lower];
      else trace(j, lower);
      trace(j + 1, upper);
      current = j;
    }
    form.alongY.weigh(j, y, factors, 0);
    narrowToFaces?.(j, y);
    return write(
      lower,
      upper,
      factors,
      ranges,
      limits.alongY,
      out.subarray(offset, offset + count),
    );
  };
}
