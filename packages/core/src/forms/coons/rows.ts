// Resampling Coons patches: along x once for each grid line, and then along y for each row. Like the
// kernels, it repeats the arithmetic of `CoonsForm.value` step for step.

import type { GridLimits, RowWriter } from '../../grid/form.js';
import { type EdgeTable, edgeOffset, farShare } from './kernels.js';

/** What a row of a resampling is made of. A run is a stretch of places in one half of a column. */
interface RowParts {
  readonly form: EdgeTable;
  readonly columns: Int32Array;
  /** For each place, t in its column, and the blend's share of the farther side. */
  readonly ts: Float64Array;
  readonly shares: Float64Array;
  /** For each run: where it ends, and the nearer and the farther grid line. */
  readonly runs: Int32Array;
  /** For each place, in a half row of cells: the offset along x, its drift, and the two limits. */
  readonly cells: Float64Array;
  /** For each grid line that is `used`, its offset along y and its nearer node. */
  readonly lines: Float64Array;
  readonly used: Int32Array;
}

/** The offset at each place on grid line j. */
function traceLine({ form, columns, ts }: RowParts, j: number, out: Float64Array): void {
  const { table } = form;
  const start = (j * (form.x.length - 1)) | 0;
  for (let n = 0; n < ts.length; n++) out[n] = edgeOffset(table, (start + columns[n]) | 0, ts[n]);
}

/** Fills in `cells` from the nearer and the farther grid line and their offsets. */
function prepareCells(
  { form, shares, runs, cells }: RowParts,
  nearRow: number,
  farRow: number,
  nearOffsets: Float64Array,
  farOffsets: Float64Array,
  { low, high, alongX, alongY }: GridLimits,
): void {
  const { nodes } = form;
  const near = (nearRow * form.x.length) | 0;
  const far = (farRow * form.x.length) | 0;
  for (let r = 0, n = 0; r < runs.length; r += 3) {
    const own = nodes[(near + runs[r + 1]) << 2];
    const beside = nodes[(near + runs[r + 2]) << 2];
    const over = nodes[(far + runs[r + 1]) << 2];
    const opposite = nodes[(far + runs[r + 2]) << 2];
    const twist = opposite - beside - (over - own);
    const least = alongX && alongY ? Math.max(low, Math.min(own, beside, over, opposite)) : +low;
    const most = alongX && alongY ? Math.min(high, Math.max(own, beside, over, opposite)) : +high;
    for (const end = runs[r]; n < end; n++) {
      const f = n << 2;
      const inX = nearOffsets[n];
      const farX = farOffsets[n];
      cells[f] = inX;
      cells[f | 1] = farX - inX - shares[n] * twist;
      cells[f | 2] = least;
      cells[f | 3] = most;
      if (!alongY) continue;
      const first = own + inX;
      const last = over + farX;
      const rising = first < last;
      const lower = rising ? first : last;
      const upper = rising ? last : first;
      if (lower > least) cells[f | 2] = lower;
      if (upper < most) cells[f | 3] = upper;
    }
  }
}

/** Fills in `lines` at v in the row of cells j. */
function crossLines({ form, lines, used }: RowParts, j: number, v: number): void {
  const { x, y, nodes, table } = form;
  const firstEdge = ((x.length - 1) * y.length + j * x.length) | 0;
  const firstNode = ((j + +(v > 0.5)) * x.length) | 0;
  for (let n = 0; n < used.length; n++) {
    const line = used[n];
    lines[line << 1] = edgeOffset(table, (firstEdge + line) | 0, v);
    lines[(line << 1) | 1] = nodes[(firstNode + line) << 2];
  }
}

/** One row, by the `share` of the farther grid line. Returns whether every value is within the limits. */
function writeRow(
  { cells, shares, runs, lines }: RowParts,
  share: number,
  monotone: boolean,
  out: Float64Array,
): boolean {
  const b = +share;
  const ordered = +monotone | 0;
  const count = runs.length | 0;
  let clean = true;
  for (let r = 0, n = 0; r < count; r = (r + 3) | 0) {
    const near = runs[(r + 1) | 0] << 1;
    const far = runs[(r + 2) | 0] << 1;
    const inY = lines[near];
    const own = lines[near | 1];
    const gap = lines[far] - inY;
    let least = -Infinity;
    let most = Infinity;
    if (ordered !== 0) {
      const first = own + inY;
      const last = lines[far | 1] + lines[far];
      const rising = first < last;
      least = rising ? first : last;
      most = rising ? last : first;
    }
    for (const end = runs[r]; n < end; n++) {
      const f = n << 2;
      const value = own + (cells[f] + b * cells[f | 1] + (inY + shares[n] * gap));
      if (value >= least && value <= most && value >= cells[f | 2] && value <= cells[f | 3])
        out[n] = value;
      else {
        out[n] = NaN;
        clean = false;
      }
    }
  }
  return clean;
}

/** `GridForm.rowWriter` for Coons patches. */
export function coonsRowWriter(
  form: EdgeTable,
  xs: Float64Array,
  columns: Int32Array,
  limits: GridLimits,
): RowWriter {
  const { x, y } = form;
  const count = xs.length;
  const ts = xs.map((at, n) => (at - x[columns[n]]) / (x[columns[n] + 1] - x[columns[n]]));
  const runs: number[] = [];
  for (let n = 0; n < count; n++) {
    const right = +(ts[n] > 0.5);
    if (n + 1 === count || columns[n + 1] !== columns[n] || +(ts[n + 1] > 0.5) !== right)
      runs.push(n + 1, columns[n] + right, columns[n] + 1 - right);
  }
  const parts = {
    form,
    columns,
    ts,
    shares: ts.map(farShare),
    runs: Int32Array.from(runs),
    cells: new Float64Array(4 * count),
    lines: new Float64Array(2 * x.length),
    used: Int32Array.from(new Set(runs.filter((_, r) => r % 3 > 0))),
  };
  // Neighbouring grid lines take turns in two places, so that each is traced once on the way up.
  const offsets = [new Float64Array(count), new Float64Array(count)];
  const traced = [-1, -1];
  const offsetsOn = (line: number): Float64Array => {
    if (traced[line & 1] !== line) traceLine(parts, line, offsets[line & 1]);
    traced[line & 1] = line;
    return offsets[line & 1];
  };
  let current = -1;
  return (j, at, out, offset) => {
    const v = (at - y[j]) / (y[j + 1] - y[j]);
    const top = +(v > 0.5);
    const [near, far] = [j + top, j + 1 - top];
    if (j + near !== current)
      prepareCells(parts, near, far, offsetsOn(near), offsetsOn(far), limits);
    current = j + near;
    crossLines(parts, j, v);
    return writeRow(parts, farShare(v), limits.alongX, out.subarray(offset, offset + count));
  };
}
