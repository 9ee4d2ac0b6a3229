// AssemblyScript. Evaluates a table at points in no order, with the arithmetic of `weigh` and
// `contract` in ../form.ts step for step. The two lanes hold two queries while they are weighed, and
// then a number and its derivative along the last axis.

export const BLOCK: i32 = 1056;
/** The queries that are worked on together. Their cells fit in the fastest cache. */
const GROUP = 32;
const MOST_AXES = 6;
/** The bytes of one double for each query of a group. */
const ROW = 8 * GROUP;

export const PLACES: usize = memory.data(8 * BLOCK * MOST_AXES, 16);
export const CELLS: usize = memory.data(4 * BLOCK * MOST_AXES, 16);
export const VALUES: usize = memory.data(8 * BLOCK, 16);
/** For each axis: where its knots are, its stride in bytes, and its unit. */
const AXES: usize = memory.data(16 * MOST_AXES, 16);
/** For each query, the address of its nearest node. */
const NEAREST: usize = memory.data(ROW, 16);
/** For each query, the least value of its face, and the greatest with its sign changed. */
const RANGES: usize = memory.data(2 * ROW, 16);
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

function weighAxis(axis: i32, from: i32, count: i32, cubic: bool): void {
  const knots = load<usize>(16 * axis, AXES);
  const stride = i32x4.splat(load<i32>(16 * axis, AXES + 4));
  const unit = v128.load64_splat(16 * axis, AXES + 8);
  const one = f64x2.splat(1);
  const zero = f64x2.splat(0);
  const cells: usize = CELLS + 4 * (BLOCK * axis + from);
  const places: usize = PLACES + 8 * (BLOCK * axis + from);
  // An odd query out has a partner too, which must be in some interval.
  if (count & 1) store<i32>(cells + 4 * count, 0);
  for (let n = 0; n < count; n += 2) {
    const at: usize = ROW * axis + 8 * n;
    const first = v128.load(knots + 8 * load<i32>(cells + 4 * n));
    const second = v128.load(knots + 8 * load<i32>(cells + 4 * n, 4));
    const start = v128.shuffle<f64>(first, second, 0, 2);
    const end = v128.shuffle<f64>(first, second, 1, 3);
    const x = v128.load(places + 8 * n);
    const upper = f64x2.lt(f64x2.sub(end, x), f64x2.sub(x, start));
    const near = v128.bitselect(end, start, upper);
    const h = f64x2.sub(v128.bitselect(start, end, upper), near);
    const t = f64x2.div(f64x2.sub(x, near), h);
    const s = f64x2.sub(one, t);
    const lean = f64x2.mul(f64x2.mul(t, s), f64x2.div(h, unit));
    const rise = cubic ? f64x2.mul(f64x2.mul(t, t), f64x2.add(one, f64x2.add(s, s))) : t;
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

/** Removes one axis, given its three weights. */
function mix(
  leaving: v128,
  arriving: v128,
  rise: v128,
  near: v128,
  nearSlope: v128,
  far: v128,
  farSlope: v128,
): v128 {
  const lean = f64x2.add(f64x2.mul(leaving, nearSlope), f64x2.mul(arriving, farSlope));
  return f64x2.add(near, f64x2.add(lean, f64x2.mul(rise, f64x2.sub(far, near))));
}

/** `mix`, where `at` is the query's place in that axis's rows. */
function step(at: usize, near: v128, nearSlope: v128, far: v128, farSlope: v128): v128 {
  const leaving = v128.load64_splat(at, LEAVING);
  const arriving = v128.load64_splat(at, ARRIVING);
  return inline.always(
    mix(leaving, arriving, v128.load64_splat(at, RISE), near, nearSlope, far, farSlope),
  );
}

/** `mix` for the pairs at addresses k and m, whose slopes are `slope` bytes further on. */
function mixAt(leaving: v128, arriving: v128, rise: v128, k: usize, m: usize, slope: usize): v128 {
  return inline.always(
    mix(
      leaving,
      arriving,
      rise,
      v128.load(k),
      v128.load(k + slope),
      v128.load(m),
      v128.load(m + slope),
    ),
  );
}

/** The pair at address k without the first two axes. `slope` and `at` are those of the second. */
function withoutTwo(k: usize, slope: usize, at: usize): v128 {
  const m = k + load<usize>(at, FAR);
  const gap = load<usize>(at - ROW, FAR);
  const a = v128.load64_splat(at - ROW, LEAVING);
  const b = v128.load64_splat(at - ROW, ARRIVING);
  const c = v128.load64_splat(at - ROW, RISE);
  const near = inline.always(mixAt(a, b, c, k, k + gap, 2 * slope));
  const nearSlope = inline.always(mixAt(a, b, c, k + slope, k + slope + gap, 2 * slope));
  const far = inline.always(mixAt(a, b, c, m, m + gap, 2 * slope));
  const farSlope = inline.always(mixAt(a, b, c, m + slope, m + slope + gap, 2 * slope));
  return inline.always(step(at, near, nearSlope, far, farSlope));
}

/** The same without any number of axes. `slope` and `at` are those of the last of them. */
function without(axes: i32, k: usize, slope: usize, at: usize): v128 {
  if (axes === 2) return inline.always(withoutTwo(k, slope, at));
  if (axes === 0) return v128.load(k);
  const m = k + load<usize>(at, FAR);
  if (axes === 1)
    return step(at, v128.load(k), v128.load(k + slope), v128.load(m), v128.load(m + slope));
  const near = without(axes - 1, k, 2 * slope, at - ROW);
  const nearSlope = without(axes - 1, k + slope, 2 * slope, at - ROW);
  const far = without(axes - 1, m, 2 * slope, at - ROW);
  const farSlope = without(axes - 1, m + slope, 2 * slope, at - ROW);
  return inline.always(step(at, near, nearSlope, far, farSlope));
}

/** The value of cubic pieces. `at` is that of the last axis. Three axes, the usual number, need no call. */
function cubicValue(axes: i32, k: usize, at: usize): f64 {
  const m = k + load<usize>(at, FAR);
  const near =
    axes === 3 ? inline.always(withoutTwo(k, 16, at - ROW)) : without(axes - 1, k, 16, at - ROW);
  const far =
    axes === 3 ? inline.always(withoutTwo(m, 16, at - ROW)) : without(axes - 1, m, 16, at - ROW);
  const nearSlope = v128.shuffle<f64>(near, near, 1, 1);
  const farSlope = v128.shuffle<f64>(far, far, 1, 1);
  return f64x2.extract_lane(inline.always(step(at, near, nearSlope, far, farSlope)), 0);
}

/** The value of straight pieces. */
function straightValue(axes: i32, k: usize, at: usize): f64 {
  const m = k + load<usize>(at, FAR);
  const near = axes > 1 ? straightValue(axes - 1, k, at - ROW) : load<f64>(k);
  const far = axes > 1 ? straightValue(axes - 1, m, at - ROW) : load<f64>(m);
  return near + load<f64>(at, RISE) * (far - near);
}

/** The value at address k, and the same with its sign changed. */
function bothSigns(k: usize): v128 {
  return v128.xor(v128.load64_splat(k), f64x2(0, -0.0));
}

/** The range of the nodes at k and m, and of those `gap` bytes from them. */
function rangeOfFour(k: usize, m: usize, gap: usize): v128 {
  return f64x2.pmin(
    f64x2.pmin(bothSigns(k), bothSigns(k + gap)),
    f64x2.pmin(bothSigns(m), bothSigns(m + gap)),
  );
}

/** The range of a face along up to three axes. One that the table lacks counts as having no extent. */
function rangeOfEight(axes: i32, k: usize, at: usize): v128 {
  const m = k + load<usize>(at, FACE);
  const second: usize = axes > 1 ? load<usize>(at - ROW, FACE) : 0;
  const third: usize = axes > 2 ? load<usize>(at - 2 * ROW, FACE) : 0;
  return f64x2.pmin(
    inline.always(rangeOfFour(k, k + second, third)),
    inline.always(rangeOfFour(m, m + second, third)),
  );
}

function rangeOf(axes: i32, k: usize, at: usize): v128 {
  if (axes <= 3) return inline.always(rangeOfEight(axes, k, at));
  return f64x2.pmin(
    rangeOf(axes - 1, k, at - ROW),
    rangeOf(axes - 1, k + load<usize>(at, FACE), at - ROW),
  );
}

export function fill(
  total: i32,
  axes: i32,
  cubic: bool,
  nodesAt: usize,
  low: f64,
  high: f64,
  between: bool,
): void {
  const last: usize = ROW * (axes - 1);
  const bounds = f64x2(low, -high);
  for (let from = 0; from < total; from += GROUP) {
    const count = min(GROUP, total - from);
    for (let n = 0; n < count; n++) store<usize>(8 * n, nodesAt, NEAREST);
    for (let axis = 0; axis < axes; axis++) weighAxis(axis, from, count, cubic);
    // This short loop has many cells on their way into the cache at once, so it pays even without `between`.
    for (let n = 0; n < count; n++) {
      const k = load<usize>(8 * n, NEAREST);
      const at = last + 8 * n;
      v128.store(
        16 * n,
        axes > 3 ? rangeOf(axes, k, at) : inline.always(rangeOfEight(axes, k, at)),
        RANGES,
      );
    }
    for (let n = 0; n < count; n++) {
      const k = load<usize>(8 * n, NEAREST);
      const at = last + 8 * n;
      const value = cubic ? inline.always(cubicValue(axes, k, at)) : straightValue(axes, k, at);
      const strays = f64x2.lt(f64x2(value, -value), between ? v128.load(16 * n, RANGES) : bounds);
      store<f64>(8 * (from + n), v128.any_true(strays) ? NaN : value, VALUES);
    }
  }
}
