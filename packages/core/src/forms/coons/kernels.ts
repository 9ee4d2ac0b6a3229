// The loops that most queries on Coons patches go through. `CoonsForm.value` is their plain
// counterpart: they repeat its arithmetic step for step, and leave NaN where it would remove rounding.
import type { GridBlock, GridLimits } from '../../grid/form.js';
import type { Grid } from '../../grid/problem.js';

/** A grid with eight numbers for each edge: its four weights, its `sagTerms` and its rise. */
export interface EdgeTable extends Grid {
  readonly table: Float64Array;
}

/** An edge's value at t, less that at its nearer end; so nodes and flat edges are exact. */
export function edgeOffset(table: Float64Array, edge: number, t: number): number {
  const e = edge << 3;
  const s = 1 - t;
  const ts = t * s;
  const below =
    s * s * (table[e] * s + table[e | 1] * t) + t * t * (table[e | 2] * s + table[e | 3] * t);
  const sag = (ts / below) * (table[e | 4] * s + table[e | 5] * t + table[e | 6] * ts);
  return (t - +(t > 0.5)) * table[e | 7] - sag;
}

/** The share that the cubic blend gives the farther end. */
export function farShare(t: number): number {
  const r = Math.abs(t - +(t > 0.5));
  return r * r * (3 - 2 * r);
}

/** 1 if a value is between two others, in either order, and else 0: found with no branch. */
function isBetween(value: number, first: number, last: number): number {
  return (+(value >= first) & +(value <= last)) | (+(value <= first) & +(value >= last));
}

/**
 * Reads a little of all that a block will need. The loop is so short that many of its cache misses
 * are served at once, where the arithmetic would wait for them in turn.
 */
function fetchCells({ table, nodes, x, y }: EdgeTable, block: GridBlock, out: Float64Array): void {
  const { columns, rows } = block;
  const width = x.length | 0;
  const start = Math.imul(width - 1, y.length);
  const count = block.count | 0;
  for (let n = 0; n < count; n++) {
    const node = (Math.imul(rows[n], width) + columns[n]) | 0;
    const lower = (node - rows[n]) << 3;
    const upper = (lower + ((width - 1) << 3)) | 0;
    const left = (start + node) << 3;
    out[n] =
      table[lower] +
      table[lower | 7] +
      (table[upper] + table[upper | 7]) +
      (table[left] + table[left | 7] + table[(left + 15) | 0]) +
      (nodes[node << 2] + nodes[(node + width) << 2]);
  }
}

/** For each query, its place t along one axis, and the offsets of the cell's two edges along it. */
function alongEdges(form: EdgeTable, block: GridBlock, axis: number, out: Float64Array): void {
  const { table, x, y } = form;
  const { columns, rows } = block;
  const knots = axis ? y : x;
  const places = axis ? block.ys : block.xs;
  const intervals = axis ? rows : columns;
  const width = (x.length - 1 + axis) | 0;
  const start = (axis * (x.length - 1) * y.length) | 0;
  const opposite = (axis ? 1 : width) | 0;
  const count = block.count | 0;
  for (let n = 0; n < count; n++) {
    const i = intervals[n];
    const t = (places[n] - knots[i]) / (knots[(i + 1) | 0] - knots[i]);
    const edge = (start + Math.imul(rows[n], width) + columns[n]) | 0;
    const f = n << 2;
    out[f] = edgeOffset(table, edge, t);
    out[f | 1] = edgeOffset(table, (edge + opposite) | 0, t);
    out[f | 2] = t;
  }
}

/** Mixes the edges that {@link alongEdges} found. */
function blendEdges(
  form: EdgeTable,
  block: GridBlock,
  limits: GridLimits,
  xs: Float64Array,
  ys: Float64Array,
): void {
  const { columns, rows, values } = block;
  const { nodes } = form;
  const alongX = +limits.alongX | 0;
  const alongY = +limits.alongY | 0;
  const width = form.x.length | 0;
  const count = block.count | 0;
  for (let n = 0; n < count; n++) {
    const f = n << 2;
    const right = +(xs[f | 2] > 0.5);
    const top = +(ys[f | 2] > 0.5);
    const a = farShare(xs[f | 2]);
    const nearRow = (Math.imul((rows[n] + top) | 0, width) + columns[n]) | 0;
    const farRow = (Math.imul((rows[n] + (top ^ 1)) | 0, width) + columns[n]) | 0;
    const own = nodes[(nearRow + right) << 2];
    const beside = nodes[(nearRow + (right ^ 1)) << 2];
    const over = nodes[(farRow + right) << 2];
    const opposite = nodes[(farRow + (right ^ 1)) << 2];
    const inX = xs[f | top];
    const inY = ys[f | right];
    const farX = xs[f | (top ^ 1)];
    const farY = ys[f | (right ^ 1)];
    const drift = farX - inX - a * (opposite - beside - (over - own));
    const value = own + (inX + farShare(ys[f | 2]) * drift + (inY + a * (farY - inY)));
    let sound = 1;
    if (alongX !== 0) sound &= isBetween(value, own + inY, beside + farY);
    if (alongY !== 0) sound &= isBetween(value, own + inX, over + farX);
    if ((alongX & alongY) !== 0)
      sound &= isBetween(value, own, opposite) | isBetween(value, beside, over);
    values[n] = value;
    if (sound === 0) values[n] = NaN;
  }
}

const workspaces = new WeakMap<GridBlock, Float64Array[]>();

/** `GridForm.fill` for Coons patches. */
export function fillCoons(form: EdgeTable, block: GridBlock, limits: GridLimits): void {
  const { length } = block.values;
  const space = workspaces.get(block) ?? [0, 1].map(() => new Float64Array(4 * length));
  workspaces.set(block, space);
  const [xs, ys] = space;
  fetchCells(form, block, xs);
  alongEdges(form, block, 0, xs);
  alongEdges(form, block, 1, ys);
  blendEdges(form, block, limits, xs, ys);
}
