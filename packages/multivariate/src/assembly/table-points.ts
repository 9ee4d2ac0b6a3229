// AssemblyScript. Evaluates a cubic table at points in no order, with the arithmetic of `weigh` and
// `contract` in ../form.ts step for step. The two lanes hold two queries while they are weighed, and
// then a number and its derivative along the last axis.

export const BLOCK: i32 = 256;
const MOST_AXES = 6;
/** The bytes of one double for each query. */
const ROW = 8 * BLOCK;

export const PLACES: usize = memory.data(ROW * MOST_AXES, 16);
export const CELLS: usize = memory.data(4 * BLOCK * MOST_AXES, 16);
export const VALUES: usize = memory.data(ROW, 16);
/** For each axis: where its knots are, its stride in bytes, and its unit. */
const AXES: usize = memory.data(16 * MOST_AXES, 16);
/** For each query, the address of its nearest node. */
const NEAREST: usize = memory.data(ROW, 16);
/** For each axis and query: three weights, and the bytes to the far side of the cell and of the face. */
const LEAVING: usize = memory.data(ROW * MOST_AXES, 16);
const ARRIVING: usize = memory.data(ROW * MOST_AXES, 16);
const RISE: usize = memory.data(ROW * MOST_AXES, 16);
const FAR: usize = memory.data(ROW * MOST_AXES, 16);
const FACE: usize = memory.data(ROW * MOST_AXES, 16);
export const FREE: usize = memory.data(16, 16);

export function setAxis(axis: i32, knotsAt: usize, strideBytes: i32, unit: f64): void {
  store<usize>(16 * axis, knotsAt, AXES);
  store<i32>(16 * axis, strideBytes, AXES + 4);
  store<f64>(16 * axis, unit, AXES + 8);
}

function weighAxis(axis: i32, count: i32): void {
  const knots = load<usize>(16 * axis, AXES);
  const stride = i32x4.splat(load<i32>(16 * axis, AXES + 4));
  const unit = v128.load64_splat(16 * axis, AXES + 8);
  const one = f64x2.splat(1);
  const zero = f64x2.splat(0);
  const cells: usize = CELLS + 4 * BLOCK * axis;
  // An odd query out has a partner too, which must be in some interval.
  if (count & 1) store<i32>(cells + 4 * count, 0);
  for (let n = 0; n < count; n += 2) {
    const at: usize = ROW * axis + 8 * n;
    const first = v128.load(knots + 8 * load<i32>(cells + 4 * n));
    const second = v128.load(knots + 8 * load<i32>(cells + 4 * n, 4));
    const start = v128.shuffle<f64>(first, second, 0, 2);
    const end = v128.shuffle<f64>(first, second, 1, 3);
    const x = v128.load(at, PLACES);
    const upper = f64x2.lt(f64x2.sub(end, x), f64x2.sub(x, start));
    const near = v128.bitselect(end, start, upper);
    const h = f64x2.sub(v128.bitselect(start, end, upper), near);
    const t = f64x2.div(f64x2.sub(x, near), h);
    const s = f64x2.sub(one, t);
    const lean = f64x2.mul(f64x2.mul(t, s), f64x2.div(h, unit));
    const rise = f64x2.mul(f64x2.mul(t, t), f64x2.add(one, f64x2.add(s, s)));
    v128.store(at, f64x2.mul(lean, s), LEAVING);
    v128.store(at, f64x2.neg(f64x2.mul(lean, t)), ARRIVING);
    // A lane of ones is a NaN.
    v128.store(at, v128.or(rise, v128.or(f64x2.lt(x, start), f64x2.gt(x, end))), RISE);
    // Of each lane of integers only the lower half is read. `upper` is −1 or 0.
    const far = i32x4.sub(v128.xor(stride, upper), upper);
    v128.store(at, far, FAR);
    v128.store(at, v128.andnot(far, f64x2.eq(t, zero)), FACE);
    const knot = i32x4.sub(v128.load32x2_u(cells + 4 * n), upper);
    v128.store(8 * n, i32x4.add(v128.load(8 * n, NEAREST), i32x4.mul(knot, stride)), NEAREST);
  }
}

/** Removes one axis. `at` is the query's place in that axis's rows. */
function step(at: usize, near: v128, nearSlope: v128, far: v128, farSlope: v128): v128 {
  const lean = f64x2.add(
    f64x2.mul(v128.load64_splat(at, LEAVING), nearSlope),
    f64x2.mul(v128.load64_splat(at, ARRIVING), farSlope),
  );
  return f64x2.add(
    near,
    f64x2.add(lean, f64x2.mul(v128.load64_splat(at, RISE), f64x2.sub(far, near))),
  );
}

/** The pair at address k without the first axis, whose slopes are `slope` bytes further on. */
function withoutOne(k: usize, slope: usize, at: usize): v128 {
  const m = k + load<usize>(at, FAR);
  return inline.always(
    step(at, v128.load(k), v128.load(k + slope), v128.load(m), v128.load(m + slope)),
  );
}

/** The same without the first two axes. `slope` and `at` are those of the second. */
function withoutTwo(k: usize, slope: usize, at: usize): v128 {
  const m = k + load<usize>(at, FAR);
  const near = inline.always(withoutOne(k, 2 * slope, at - ROW));
  const nearSlope = inline.always(withoutOne(k + slope, 2 * slope, at - ROW));
  const far = inline.always(withoutOne(m, 2 * slope, at - ROW));
  const farSlope = inline.always(withoutOne(m + slope, 2 * slope, at - ROW));
  return inline.always(step(at, near, nearSlope, far, farSlope));
}

/** The same without any number of axes. `slope` and `at` are those of the last of them. */
function without(axes: i32, k: usize, slope: usize, at: usize): v128 {
  if (axes === 2) return inline.always(withoutTwo(k, slope, at));
  if (axes === 1) return inline.always(withoutOne(k, slope, at));
  if (axes === 0) return v128.load(k);
  const m = k + load<usize>(at, FAR);
  const near = without(axes - 1, k, 2 * slope, at - ROW);
  const nearSlope = without(axes - 1, k + slope, 2 * slope, at - ROW);
  const far = without(axes - 1, m, 2 * slope, at - ROW);
  const farSlope = without(axes - 1, m + slope, 2 * slope, at - ROW);
  return inline.always(step(at, near, nearSlope, far, farSlope));
}

/** Bit 0 is set if a corner of the face is at most the value, and bit 1 if one is at least that. */
function sides(axes: i32, k: usize, at: usize, value: f64): i32 {
  const m = k + load<usize>(at, FACE);
  if (axes > 1) {
    const found = sides(axes - 1, k, at - ROW, value);
    return found === 3 ? 3 : found | sides(axes - 1, m, at - ROW, value);
  }
  const a = load<f64>(k);
  const b = load<f64>(m);
  return i32(a <= value) | i32(b <= value) | ((i32(a >= value) | i32(b >= value)) << 1);
}

/** Whether a value is within the corners of its face. */
function isBetween(axes: i32, k: usize, at: usize, value: f64): bool {
  // Mostly the nearest corner and the farthest enclose it.
  let m = k;
  for (let axis = 0; axis < axes; axis++) m += load<usize>(at - ROW * axis, FACE);
  const a = load<f64>(k);
  const b = load<f64>(m);
  if ((i32(a <= value) | i32(b <= value)) & (i32(a >= value) | i32(b >= value))) return true;
  return sides(axes, k, at, value) === 3;
}

export function fill(
  count: i32,
  axes: i32,
  nodesAt: usize,
  low: f64,
  high: f64,
  between: bool,
): void {
  for (let n = 0; n < count; n++) store<usize>(8 * n, nodesAt, NEAREST);
  for (let axis = 0; axis < axes; axis++) weighAxis(axis, count);
  const last: usize = ROW * (axes - 1);
  for (let n = 0; n < count; n++) {
    const at = last + 8 * n;
    const k = load<usize>(8 * n, NEAREST);
    const near = without(axes - 1, k, 16, at - ROW);
    const far = without(axes - 1, k + load<usize>(at, FAR), 16, at - ROW);
    const nearSlope = v128.shuffle<f64>(near, near, 1, 1);
    const farSlope = v128.shuffle<f64>(far, far, 1, 1);
    v128.store64_lane(8 * n, inline.always(step(at, near, nearSlope, far, farSlope)), 0, VALUES);
  }
  // The checks have a pass of their own, so that their branches do not hold up the loads above.
  for (let n = 0; n < count; n++) {
    const value = load<f64>(8 * n, VALUES);
    const k = load<usize>(8 * n, NEAREST);
    const kept = between ? isBetween(axes, k, last + 8 * n, value) : value >= low && value <= high;
    if (!kept) store<f64>(8 * n, NaN, VALUES);
  }
}
