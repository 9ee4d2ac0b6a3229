// The loops that most queries on a grid go through. `TensorForm.value` is their plain counterpart:
// they repeat its arithmetic step for step, and leave NaN where it would remove rounding.

import { leavesCorners } from '../../grid/faces.js';
import type { GridBlock, GridLimits } from '../../grid/form.js';
import type { AxisBasis } from './axis-basis.js';
import type { TensorForm } from './form.js';

/** Whether a value is beyond both ends. Along a monotone axis these branches always go one way. */
export const strays = (value: number, first: number, last: number): boolean =>
  (value < first && value < last) || (value > first && value > last);

/** `AxisBasis.weigh` for many places, four factors to each. */
export function weighAll(
  basis: AxisBasis,
  places: Float64Array,
  intervals: Int32Array,
  count: number,
  out: Float64Array,
): Float64Array {
  for (let n = 0; n < count; n++) basis.weigh(intervals[n], places[n], out, 4 * n);
  return out;
}

/** For each query, the value and the slope in y on the grid line below it (0) or `above` it (1). */
function alongLines(
  form: TensorForm,
  block: GridBlock,
  inX: Float64Array,
  cross: Float64Array,
  above: number,
  monotone: boolean,
  lines: Float64Array,
): void {
  const { nodes } = form;
  const { columns, rows } = block;
  const width = form.alongX.knots.length;
  const count = block.count | 0;
  const blend = +(form.cross.rule.type === 'blend') | 0;
  const ordered = +monotone | 0;
  for (let n = 0; n < count; n++) {
    const k = (Math.imul((rows[n] + above) | 0, width) + columns[n]) << 2;
    const m = (k + 4) | 0;
    const f = n << 2;
    const first = nodes[k];
    const last = nodes[m];
    const near = +(inX[f | 1] > inX[f]);
    const step = inX[f | (near ^ 1)] * (1 - 2 * near) * (last - first);
    const value =
      nodes[(k + (near << 2)) | 0] + (inX[f | 2] * nodes[k | 1] + inX[f | 3] * nodes[m | 1] + step);
    lines[f | above] = value;
    if (ordered !== 0 && strays(value, first, last)) lines[f | above] = NaN;
    if (blend !== 0) {
      lines[f | 2 | above] = cross[f] * nodes[k | 2] + cross[f | 1] * nodes[m | 2];
      continue;
    }
    const nearSlope = +(cross[f | 1] > cross[f]);
    const turn = cross[f | (nearSlope ^ 1)] * (1 - 2 * nearSlope) * (nodes[m | 2] - nodes[k | 2]);
    lines[f | 2 | above] =
      nodes[(k + (nearSlope << 2)) | 2] +
      (cross[f | 2] * nodes[k | 3] + cross[f | 3] * nodes[m | 3] + turn);
  }
}

/** The cubic case in one pass, with every factor in a register and no branch that is a matter of chance. */
export function fillCubic(
  form: TensorForm,
  block: GridBlock,
  limits: GridLimits,
  ends: Float64Array,
): void {
  const { nodes } = form;
  const { xs, ys, columns, rows, values } = block;
  const x = form.alongX.knots;
  const y = form.alongY.knots;
  const stride = x.length << 2;
  const count = block.count | 0;
  const alongX = +limits.alongX | 0;
  const alongY = +limits.alongY | 0;
  const between = +limits.between | 0;
  for (let n = 0; n < count; n++) {
    const i = columns[n];
    const j = rows[n];
    const k = (Math.imul(j, stride) + (i << 2)) | 0;
    const m = (k + stride) | 0;
    const left = x[i];
    const h = x[(i + 1) | 0] - left;
    const t = (xs[n] - left) / h;
    const s = 1 - t;
    const f0 = s * s * (1 + 2 * t);
    const f1 = t * t * (1 + 2 * s);
    const f2 = t * s * s * h;
    const f3 = -t * t * s * h;
    const near = +(f1 > f0);
    ends[0] = f1;
    ends[1] = -f0;
    const share = ends[near];
    const a = nodes[k];
    const b = nodes[(k + 4) | 0];
    const c = nodes[m];
    const d = nodes[(m + 4) | 0];
    const first =
      nodes[(k + (near << 2)) | 0] +
      (f2 * nodes[(k + 1) | 0] + f3 * nodes[(k + 5) | 0] + share * (b - a));
    const last =
      nodes[(m + (near << 2)) | 0] +
      (f2 * nodes[(m + 1) | 0] + f3 * nodes[(m + 5) | 0] + share * (d - c));
    const leaving =
      nodes[(k + 2 + (near << 2)) | 0] +
      (f2 * nodes[(k + 3) | 0] +
        f3 * nodes[(k + 7) | 0] +
        share * (nodes[(k + 6) | 0] - nodes[(k + 2) | 0]));
    const arriving =
      nodes[(m + 2 + (near << 2)) | 0] +
      (f2 * nodes[(m + 3) | 0] +
        f3 * nodes[(m + 7) | 0] +
        share * (nodes[(m + 6) | 0] - nodes[(m + 2) | 0]));
    const bottom = y[j];
    const g = y[(j + 1) | 0] - bottom;
    const v = (ys[n] - bottom) / g;
    const u = 1 - v;
    const g0 = u * u * (1 + 2 * v);
    const g1 = v * v * (1 + 2 * u);
    const upper = +(g1 > g0);
    ends[0] = g1;
    ends[1] = -g0;
    ends[2] = first;
    ends[3] = last;
    const value =
      ends[upper | 2] +
      (v * u * u * g * leaving + -v * v * u * g * arriving + ends[upper] * (last - first));
    values[n] = value;
    if (alongX !== 0 && (strays(first, a, b) || strays(last, c, d))) values[n] = NaN;
    if (alongY !== 0 && strays(value, first, last)) values[n] = NaN;
    if (between === 0) continue;
    if (leavesCorners(value, a, b, c, d)) values[n] = NaN;
    if (t * s === 0 && strays(value, first, last)) values[n] = NaN;
    if (v * u === 0 && (upper ? strays(value, c, d) : strays(value, a, b))) values[n] = NaN;
  }
}

const workspaces = new WeakMap<GridBlock, Float64Array[]>();

/**
 * `GridForm.fill` for any tensor product. Of those that are not cubic, only the bilinear one keeps
 * `between`, and it does so exactly: each step starts from the nearer end.
 */
export function fillTensor(form: TensorForm, block: GridBlock, limits: GridLimits): void {
  const { xs, ys, columns, rows, values } = block;
  const count = block.count | 0;
  const space = workspaces.get(block) ?? [0, 1, 2].map(() => new Float64Array(4 * values.length));
  workspaces.set(block, space);
  const [factors, other, lines] = space;
  const inX = weighAll(form.alongX, xs, columns, count, factors);
  const cross = form.cross === form.alongX ? inX : weighAll(form.cross, xs, columns, count, other);
  alongLines(form, block, inX, cross, 0, limits.alongX, lines);
  alongLines(form, block, inX, cross, 1, limits.alongX, lines);
  const inY = weighAll(form.alongY, ys, rows, count, factors);
  const monotone = limits.alongY;
  for (let n = 0; n < count; n++) {
    const f = n << 2;
    const first = lines[f];
    const last = lines[f + 1];
    const near = +(inY[f + 1] > inY[f]);
    const step = inY[f + 1 - near] * (1 - 2 * near) * (last - first);
    const value = lines[f + near] + (inY[f + 2] * lines[f + 2] + inY[f + 3] * lines[f + 3] + step);
    values[n] = value;
    if (monotone && strays(value, first, last)) values[n] = NaN;
  }
}
