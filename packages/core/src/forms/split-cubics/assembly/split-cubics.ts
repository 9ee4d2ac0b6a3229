// AssemblyScript. Paints small Clough–Tocher triangles on a raster, two points at a time, with the
// arithmetic of src/scattered/raster.ts and of `netValue` step for step.

export const MOST_PLACES: i32 = 65536;
export const MOST_TRIANGLES: i32 = 32;
/** The most points in a triangle's box. */
export const MOST_POINTS: i32 = 1024;
const ROOM = MOST_TRIANGLES * MOST_POINTS + 2;

export const COLUMNS: usize = memory.data(8 * (MOST_PLACES + 2), 16);
export const ROWS: usize = memory.data(8 * (MOST_PLACES + 2), 16);
export const COLUMN_SLOTS: usize = memory.data(4 * (MOST_PLACES + 2), 16);
export const ROW_SLOTS: usize = memory.data(4 * (MOST_PLACES + 2), 16);
/** For each triangle, 50 doubles: its net, and in the last eight its range and u and v of each corner. */
export const NETS: usize = memory.data(400 * MOST_TRIANGLES, 16);
/** For each triangle, the first column and row that are not before each corner. */
export const FIRSTS: usize = memory.data(24 * MOST_TRIANGLES, 16);
/** The results: where each value goes, and the value. NaN is for a site, or a value out of range. */
export const SLOTS: usize = memory.data(4 * ROOM, 16);
export const VALUES: usize = memory.data(8 * ROOM, 16);
const OWNERS: usize = memory.data(4 * ROOM + 320, 16);
const WEIGHTS_B: usize = memory.data(8 * ROOM + 320, 16);
const WEIGHTS_C: usize = memory.data(8 * ROOM + 320, 16);

// The layout of ../net.ts, in bytes.
const ONWARD = 8;
const BACK = 16;
const RING = 24;
const MIDDLE = 32;
const INNER = 40;
const SHARE = 48;
const PER_SHARE = 56;
const ROW = 64;
const CENTRE = 256;
const BASE = 264;
const LOW = 336;
const HIGH = 344;
const CORNERS = 352;

function cross(pu: v128, pv: v128, qu: v128, qv: v128): v128 {
  return f64x2.sub(f64x2.mul(pu, qv), f64x2.mul(pv, qu));
}

/** Adds the points in one triangle to the `found` ones, with their first weight in VALUES. */
function find(net: usize, firsts: usize, found: i32): i32 {
  const a = v128.load64_zero(firsts);
  const b = v128.load64_zero(firsts, 8);
  const c = v128.load64_zero(firsts, 16);
  const from = i32x4.min_s(i32x4.min_s(a, b), c);
  const to = i32x4.max_s(i32x4.max_s(a, b), c);
  const left = i32x4.extract_lane(from, 0);
  const right = i32x4.extract_lane(to, 0);
  const bottom = i32x4.extract_lane(from, 1);
  const pairs = ((right - left + 1) >> 1) * (i32x4.extract_lane(to, 1) - bottom);
  let count = found;
  // One loop over the whole box has one end for the processor to guess wrong, and not one a row.
  for (let n = 0, i = left, j = bottom; n < pairs; n++) {
    const u = v128.load(8 * i, COLUMNS);
    const v = v128.load64_splat(8 * j, ROWS);
    const au = f64x2.sub(v128.load64_splat(net, CORNERS), u);
    const av = f64x2.sub(v128.load64_splat(net, CORNERS + 8), v);
    const bu = f64x2.sub(v128.load64_splat(net, CORNERS + 16), u);
    const bv = f64x2.sub(v128.load64_splat(net, CORNERS + 24), v);
    const cu = f64x2.sub(v128.load64_splat(net, CORNERS + 32), u);
    const cv = f64x2.sub(v128.load64_splat(net, CORNERS + 40), v);
    const wa = cross(bu, bv, cu, cv);
    const wb = cross(cu, cv, au, av);
    const wc = cross(au, av, bu, bv);
    const inside = i64x2.bitmask(f64x2.ge(f64x2.pmin(f64x2.pmin(wa, wb), wc), v128.xor(u, u)));
    const rowSlot = load<i32>(4 * j, ROW_SLOTS);
    // Both points are written down, and only those inside are counted.
    v128.store64_lane(8 * count, wa, 0, VALUES);
    v128.store64_lane(8 * count, wb, 0, WEIGHTS_B);
    v128.store64_lane(8 * count, wc, 0, WEIGHTS_C);
    store<i32>(4 * count, net, OWNERS);
    store<i32>(4 * count, rowSlot + load<i32>(4 * i, COLUMN_SLOTS), SLOTS);
    count += inside & 1;
    v128.store64_lane(8 * count, wa, 1, VALUES);
    v128.store64_lane(8 * count, wb, 1, WEIGHTS_B);
    v128.store64_lane(8 * count, wc, 1, WEIGHTS_C);
    store<i32>(4 * count, net, OWNERS);
    store<i32>(4 * count, rowSlot + load<i32>(4 * i, COLUMN_SLOTS + 4), SLOTS);
    count += (inside >> 1) & i32(i + 1 < right);
    const wraps = i32(i + 2 >= right);
    i += 2 + ((left - i - 2) & -wraps);
    j += wraps;
  }
  return count;
}

function both(first: usize, second: usize, offset: usize): v128 {
  return v128.load64_lane(second + offset, v128.load64_zero(first + offset), 1);
}

function mix(a: v128, first: v128, b: v128, second: v128): v128 {
  return f64x2.add(f64x2.mul(a, first), f64x2.mul(b, second));
}

/** Replaces the first weights of two points by their values. */
function evaluate(n: i32, one: v128, three: v128): void {
  const net = load<usize>(4 * n, OWNERS);
  const other = load<usize>(4 * n, OWNERS + 4);
  const total = f64x2.add(
    f64x2.add(v128.load(8 * n, VALUES), v128.load(8 * n, WEIGHTS_B)),
    v128.load(8 * n, WEIGHTS_C),
  );
  const wa = f64x2.div(v128.load(8 * n, VALUES), total);
  const wb = f64x2.div(v128.load(8 * n, WEIGHTS_B), total);
  const wc = f64x2.div(v128.load(8 * n, WEIGHTS_C), total);
  const w0 = f64x2.mul(wa, both(net, other, PER_SHARE));
  const w1 = f64x2.mul(wb, both(net, other, ROW + PER_SHARE));
  const w2 = f64x2.mul(wc, both(net, other, 2 * ROW + PER_SHARE));
  const first = v128.and(f64x2.le(w2, w0), f64x2.le(w2, w1));
  const second = f64x2.le(w0, w1);
  // A true lane is −1.
  const side = v128.andnot(i64x2.add(i64x2.splat(2), second), first);
  const p = net + ROW * i32x4.extract_lane(side, 0);
  const q = other + ROW * i32x4.extract_lane(side, 2);
  const w = v128.bitselect(w2, v128.bitselect(w0, w1, second), first);
  const start = v128.bitselect(wa, v128.bitselect(wb, wc, second), first);
  const end = v128.bitselect(wb, v128.bitselect(wc, wa, second), first);
  const a = f64x2.sub(start, f64x2.mul(w, both(p, q, SHARE)));
  const b = f64x2.sub(end, f64x2.mul(w, both(p, q, ROW + SHARE)));
  const aa = f64x2.mul(a, a);
  const nearA = mix(a, both(p, q, 0), f64x2.mul(three, b), both(p, q, ONWARD));
  const nearB = mix(f64x2.mul(three, a), both(p, q, ROW + BACK), b, both(p, q, ROW));
  const edge = mix(aa, nearA, f64x2.mul(b, b), nearB);
  const beside = mix(f64x2.add(a, a), both(p, q, MIDDLE), b, both(p, q, ROW + RING));
  const ring = mix(aa, both(p, q, RING), b, beside);
  const around = mix(a, both(p, q, INNER), b, both(p, q, ROW + INNER));
  const inner = mix(three, ring, w, mix(three, around, w, both(net, other, CENTRE)));
  const value = f64x2.add(both(net, other, BASE), f64x2.add(edge, f64x2.mul(w, inner)));
  const atSite = v128.or(f64x2.eq(a, one), f64x2.eq(b, one));
  const below = f64x2.lt(value, both(net, other, LOW));
  const above = f64x2.gt(value, both(net, other, HIGH));
  v128.store(8 * n, v128.or(v128.or(value, atSite), v128.or(below, above)), VALUES);
}

/** Finds and evaluates the points of the first triangles. Returns how many there are. */
export function paint(triangles: i32): i32 {
  let count = 0;
  for (let t = 0; t < triangles; t++) count = find(NETS + 400 * t, FIRSTS + 24 * t, count);
  store<usize>(4 * count, NETS, OWNERS);
  for (let n = 0; n < count; n += 2) evaluate(n, f64x2.splat(1), f64x2.splat(3));
  return count;
}
