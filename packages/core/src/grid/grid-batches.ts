// Many queries on a grid, on their way through a form's kernels.
import { type IntervalIndex, locateBlock } from '../numeric/interval-index.js';
import type { GridSurface } from '../surface/types.js';
import type { GridBlock, GridForm, GridLimits } from './form.js';

/** What a batch needs of a surface. */
export interface GridLookup {
  readonly form: GridForm;
  readonly domain: GridSurface['domain'];
  readonly limits: GridLimits;
  readonly across: IntervalIndex;
  readonly down: IntervalIndex;
  /** The careful way to one value. `position` is the query's place in a batch, or −1. */
  query(x: number, y: number, position: number): number;
}

const BLOCK = 1024;

/** Room for the cells and values of `count` queries. */
export function blockOf(
  xs: Float64Array,
  ys: Float64Array,
  count: number,
): { -readonly [K in keyof GridBlock]: GridBlock[K] } {
  const [columns, rows] = [new Int32Array(count), new Int32Array(count)];
  return { count, xs, ys, columns, rows, values: new Float64Array(count) };
}

/** The indices of some places, from the lowest place to the highest. */
function ascendingOrder(places: Float64Array): number[] {
  const order: number[] = [];
  for (let n = 0; n < places.length; n++) order.push(n);
  return order.sort((a, b) => places[a] - places[b] || 0);
}

/** The values on the grid `xs` × `ys`, as flat rows. */
export function resampleRows(
  lookup: GridLookup,
  xs: Float64Array,
  ys: Float64Array,
  out: Float64Array,
): void {
  const { form, domain, limits, across, down, query } = lookup;
  const {
    x: [left, right],
    y: [bottom, top],
  } = domain;
  const inside = xs.slice();
  const outside: number[] = [];
  for (let n = 0; n < xs.length; n++) {
    if (xs[n] >= left && xs[n] <= right) continue;
    inside[n] = left;
    outside.push(n);
  }
  const columns = new Int32Array(xs.length);
  locateBlock(across, inside, 0, xs.length, columns);
  const writeRow = form.rowWriter?.(inside, columns, limits);
  // Rows are written from the bottom up, so that a form meets each row of cells once.
  for (const row of ascendingOrder(ys)) {
    const y = ys[row];
    const offset = row * xs.length;
    const fast = writeRow && y >= bottom && y <= top;
    const clean = fast && writeRow(down.locate(y), y, out, offset);
    if (!fast) out.fill(NaN, offset, offset + xs.length);
    for (const n of outside) out[offset + n] = query(xs[n], y, -1);
    for (let n = 0; !clean && n < xs.length; n++) {
      if (Number.isNaN(out[offset + n])) out[offset + n] = query(xs[n], y, -1);
    }
  }
}

/** Copies a block's values to `out[offset]` on, from `first` up to one that needs care, which it returns. */
function accept(
  { xs, ys, values, count }: GridBlock,
  { domain, limits }: GridLookup,
  out: Float64Array,
  offset: number,
  first: number,
): number {
  const left = +domain.x[0];
  const right = +domain.x[1];
  const bottom = +domain.y[0];
  const top = +domain.y[1];
  const low = +limits.low;
  const high = +limits.high;
  let n = first | 0;
  for (; n < count; n++) {
    const inside = xs[n] >= left && xs[n] <= right && ys[n] >= bottom && ys[n] <= top;
    if (!(inside && values[n] >= low && values[n] <= high)) break;
    out[offset + n] = values[n];
  }
  return n;
}

/** The values at the points `(xs[n], ys[n])`. */
export function evaluateBlocks(
  lookup: GridLookup,
  xs: Float64Array,
  ys: Float64Array,
  out: Float64Array,
): void {
  const { form, limits, across, down, query } = lookup;
  const block = blockOf(xs, ys, Math.min(BLOCK, out.length));
  const { columns, rows } = block;
  for (let from = 0; from < out.length; from += BLOCK) {
    const to = Math.min(from + BLOCK, out.length);
    locateBlock(across, xs, from, to, columns);
    locateBlock(down, ys, from, to, rows);
    block.count = to - from;
    block.xs = xs.subarray(from, to);
    block.ys = ys.subarray(from, to);
    form.fill?.(block, limits);
    for (let n = accept(block, lookup, out, from, 0); n < block.count; ) {
      out[from + n] = query(xs[from + n], ys[from + n], from + n);
      n = accept(block, lookup, out, from, n + 1);
    }
  }
}
