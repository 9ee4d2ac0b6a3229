import { vectorPainter } from '../forms/split-cubics/simd-raster.js';
import { type Mesh, SOLID } from '../mesh/mesh.js';
import { bisect } from '../numeric/arrays.js';
import { fillTriangles, type TriangleBlock, type TriangleForm } from './problem.js';
import type { Ranges } from './ranges.js';
import { type RasterAxis, rasterAxis } from './raster-axis.js';

/** Points in a block: their coordinates stay in the fastest cache. */
const BLOCK = 512;
/** A triangle that spans more columns than this has the ends of each row worked out, not tried. */
const NARROW = 16;

/** Points of a raster that have been found in a triangle, and wait for their values. */
interface Found extends TriangleBlock {
  readonly slots: Int32Array;
  /** Writes the values of the first `count`. */
  flush(count: number): void;
}

/** Where a row meets the edge from p to q, whose ends are this far above it; `otherwise` if nowhere. */
function cut(p: number, pv: number, q: number, qv: number, otherwise: number): number {
  return pv * qv <= 0 && pv !== qv ? p + ((q - p) * pv) / (pv - qv) : otherwise;
}

/** Adds the points in triangle t to the `waiting` ones, and returns how many wait then. */
function findPoints(
  { points, corners }: Mesh,
  t: number,
  across: RasterAxis,
  up: RasterAxis,
  found: Found,
  waiting: number,
): number {
  const { places: columns, slots: columnSlots, firsts: firstColumns } = across;
  const { places: rows, slots: rowSlots, firsts: firstRows } = up;
  const { triangles, weights, slots } = found;
  const a = corners[3 * t];
  const b = corners[3 * t + 1];
  const c = corners[3 * t + 2];
  const left = Math.min(firstColumns[a], firstColumns[b], firstColumns[c]);
  const right = Math.max(firstColumns[a], firstColumns[b], firstColumns[c]);
  const top = Math.max(firstRows[a], firstRows[b], firstRows[c]);
  const ua = points[2 * a];
  const ub = points[2 * b];
  const uc = points[2 * c];
  let count = waiting | 0;
  for (let j = Math.min(firstRows[a], firstRows[b], firstRows[c]); j < top; j++) {
    const av = points[2 * a + 1] - rows[j];
    const bv = points[2 * b + 1] - rows[j];
    const cv = points[2 * c + 1] - rows[j];
    const rowSlot = rowSlots[j];
    let i = left;
    let end = right;
    if (right - left > NARROW) {
      const ab = cut(ua, av, ub, bv, cut(ub, bv, uc, cv, ua));
      const bc = cut(ub, bv, uc, cv, ab);
      const ca = cut(uc, cv, ua, av, ab);
      i = bisect(columns, Math.min(ab, bc, ca), left, right);
      end = Math.min(bisect(columns, Math.max(ab, bc, ca), i, right) + 1, right);
    }
    for (; i < end; i++) {
      const u = columns[i];
      const wa = (ub - u) * cv - bv * (uc - u);
      const wb = (uc - u) * av - cv * (ua - u);
      const wc = (ua - u) * bv - av * (ub - u);
      // Every point is written down and only those inside are counted, which spares a branch.
      const k = (3 * count) | 0;
      weights[k] = wa;
      weights[(k + 1) | 0] = wb;
      weights[(k + 2) | 0] = wc;
      triangles[count] = t;
      slots[count] = (rowSlot + columnSlots[i]) | 0;
      count = (count + (+(wa >= 0) & +(wb >= 0) & +(wc >= 0))) | 0;
    }
    if (count >= BLOCK) {
      found.flush(count);
      count = 0;
    }
  }
  return count;
}

/**
 * Writes a form's values on the raster `us` × `vs`, one triangle at a time, so that no point has to be
 * searched for. Points that no triangle holds, or whose value is out of its range, are left NaN.
 * The coordinates are the ones that `Locator.locate` gives, bit for bit.
 */
export function paintRaster(
  mesh: Mesh,
  form: TriangleForm,
  us: Float64Array,
  vs: Float64Array,
  ranges: Ranges,
  out: Float64Array,
): void {
  const across = rasterAxis(us, mesh.points, 0, 1);
  const up = rasterAxis(vs, mesh.points, 1, us.length);
  // A block ends with a row of a triangle, however long that is.
  const room = BLOCK + us.length;
  const found: Found = {
    triangles: new Int32Array(room),
    weights: new Float64Array(3 * room),
    values: new Float64Array(room),
    slots: new Int32Array(room),
    flush: (count) => writeValues(form, found, count, ranges, out),
  };
  const painter = form.cubics && vectorPainter(form.cubics, ranges, across, up, out);
  let waiting = 0;
  for (let t = 0; t < mesh.states.length; t++) {
    if (mesh.states[t] !== SOLID || painter?.take(t)) continue;
    waiting = findPoints(mesh, t, across, up, found, waiting);
  }
  painter?.finish();
  found.flush(waiting);
}

function writeValues(
  form: TriangleForm,
  found: Found,
  count: number,
  { ends, stride }: Ranges,
  out: Float64Array,
): void {
  const { triangles, weights, values, slots } = found;
  for (let k = 0; k < 3 * count; k += 3) {
    const total = weights[k] + weights[k + 1] + weights[k + 2];
    weights[k] /= total;
    weights[k + 1] /= total;
    weights[k + 2] /= total;
  }
  fillTriangles(form, found, count);
  for (let n = 0; n < count; n++) {
    const at = triangles[n] * stride;
    if (values[n] >= ends[at] && values[n] <= ends[at + 1]) out[slots[n]] = values[n];
  }
}

/** The first place from `from` on that has no value yet; the length if there is none. */
export function nextNaN(values: Float64Array, from: number): number {
  let n = from;
  while (n < values.length && !Number.isNaN(values[n])) n++;
  return n;
}
