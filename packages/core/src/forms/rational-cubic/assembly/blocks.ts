// AssemblyScript. Evaluates pieces two queries at a time, with the arithmetic of their form's `value`
// step for step. Values take the place of their queries; a query that needs care stays as it is, and
// is listed in PASSED. Each loop is written once, and inlining compiles it anew for each form.

const RATIONAL_CUBIC = 0;
const WEIGHTED = 1;
const QUARTIC = 2;

const MOST_QUERIES = 1024;
export const MOST_KNOTS: i32 = 32768;

export const QUERIES: usize = memory.data(8 * (MOST_QUERIES + 2), 16);
export const INTERVALS: usize = memory.data(4 * (MOST_QUERIES + 2), 16);
export const PASSED: usize = memory.data(4 * (MOST_QUERIES + 2), 16);
const PASSED_ROWS: usize = memory.data(4 * (MOST_QUERIES + 2), 16);
/** A row for each interval, as src/curve/piece-rows.ts lays them out. */
export const ROWS: usize = memory.data(96 * MOST_KNOTS, 64);

/** V8 would build a literal anew in every turn of a loop, but keeps one that it has loaded. */
const CONSTANTS: usize = memory.data<f64>([1, 0.5, 134217729], 16);

function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

function within(value: v128, low: v128, high: v128): v128 {
  return v128.and(f64x2.ge(value, low), f64x2.le(value, high));
}

/** Entry k of rows a and b, which may be known to be the `same`. */
function entry(a: usize, b: usize, k: usize, same: bool = false): v128 {
  if (same) return v128.load64_splat(a + 8 * k);
  const first = v128.load(a + 8 * (k & ~1));
  const second = v128.load(b + 8 * (k & ~1));
  return k & 1 ? v128.shuffle<f64>(first, second, 1, 3) : v128.shuffle<f64>(first, second, 0, 2);
}

function pass(j: i32, row: usize, passed: i32): i32 {
  store<i32>(4 * passed, j, PASSED);
  store<usize>(4 * passed, row, PASSED_ROWS);
  return passed + 1;
}

/** Settles query j, which a loop has left: a knot takes its value, and any other is passed over. */
function settle(j: i32, row: usize, passed: i32): i32 {
  if (load<f64>(8 * j, QUERIES) !== load<f64>(row)) return inline.always(pass(j, row, passed));
  store<f64>(8 * j, load<f64>(row, 16), QUERIES);
  return passed;
}

/** The sag at t, or NaN if it has no room to be steady. A `cubic` piece needs no division. */
function sagOf(form: i32, cubic: bool, a: usize, b: usize, same: bool, one: v128, t: v128): v128 {
  const s = sub(one, t);
  const ts = mul(t, s);
  const p = inline.always(entry(a, b, 4, same));
  const q = inline.always(entry(a, b, 5, same));
  const room = inline.always(entry(a, b, 7, same));
  let sag = add(mul(p, s), mul(q, t));
  if (form === RATIONAL_CUBIC) {
    const weight = cubic
      ? ts
      : inline.always(f64x2.div(ts, add(one, mul(entry(a, b, 6, same), ts))));
    sag = mul(weight, sag);
  } else if (form === WEIGHTED) {
    const left = inline.always(add(entry(a, b, 8, same), mul(entry(a, b, 10, same), t)));
    const right = inline.always(add(entry(a, b, 9, same), mul(entry(a, b, 11, same), s)));
    const w = f64x2.div(ts, add(mul(mul(s, s), left), mul(mul(t, t), right)));
    const rise = inline.always(sub(entry(a, b, 3, same), entry(a, b, 2, same)));
    sag = inline.always(add(mul(w, sag), mul(mul(w, mul(entry(a, b, 6, same), ts)), rise)));
  } else {
    let left = inline.always(entry(a, b, 10, same));
    let right = inline.always(entry(a, b, 11, same));
    if (!cubic) {
      left = inline.always(f64x2.div(left, add(one, mul(entry(a, b, 8, same), t))));
      right = inline.always(f64x2.div(right, add(one, mul(entry(a, b, 9, same), s))));
    }
    const pull0 = mul(sub(p, left), s);
    const pull1 = mul(add(q, right), t);
    sag = mul(ts, add(pull0, pull1));
    const size = mul(ts, add(f64x2.abs(pull0), f64x2.abs(pull1)));
    return v128.or(sag, f64x2.gt(f64x2.pmax(size, f64x2.abs(add(sag, sag))), room));
  }
  return v128.or(sag, f64x2.gt(f64x2.abs(sag), room));
}

function scatteredAs(form: i32, count: i32, low: f64, high: f64, monotone: bool): i32 {
  const stride = form === RATIONAL_CUBIC ? 64 : 96;
  const one = v128.load64_splat(CONSTANTS);
  const half = v128.load64_splat(CONSTANTS, 8);
  const floor = f64x2.splat(low);
  const ceiling = f64x2.splat(high);
  let passed = 0;
  store<i32>(4 * count, 0, INTERVALS);
  for (let j = 0; j < count; j += 2) {
    const a = ROWS + stride * load<i32>(4 * j, INTERVALS);
    const b = ROWS + stride * load<i32>(4 * j, INTERVALS + 4);
    const x = v128.load(8 * j, QUERIES);
    const t = inline.always(f64x2.div(sub(x, entry(a, b, 0)), entry(a, b, 1)));
    const sag = inline.always(sagOf(form, false, a, b, false, one, t));
    const y0 = inline.always(entry(a, b, 2));
    const y1 = inline.always(entry(a, b, 3));
    const near = f64x2.gt(t, half);
    const line = mul(sub(t, v128.and(one, near)), sub(y1, y0));
    const value = add(v128.bitselect(y1, y0, near), sub(line, sag));
    const held = monotone
      ? within(value, f64x2.pmin(y0, y1), f64x2.pmax(y0, y1))
      : within(value, floor, ceiling);
    const good = v128.and(held, f64x2.gt(mul(t, sub(one, t)), v128.xor(t, t)));
    const usable = i64x2.bitmask(good);
    if (form === QUARTIC) {
      // On rough data so many are passed over that a branch would be a matter of chance.
      v128.store(8 * j, v128.bitselect(value, x, good), QUERIES);
      passed = inline.always(pass(j, a, passed)) - (usable & 1);
      if (j + 1 < count) passed = inline.always(pass(j + 1, b, passed)) - (usable >> 1);
    } else if (usable === 3) {
      v128.store(8 * j, value, QUERIES);
    } else {
      v128.store(8 * j, v128.bitselect(value, x, good), QUERIES);
      if (!(usable & 1)) passed = inline.always(settle(j, a, passed));
      if (!(usable & 2) && j + 1 < count) passed = inline.always(settle(j + 1, b, passed));
    }
  }
  return passed;
}

/** For queries in no order, whose intervals are in INTERVALS. Returns how many it passed over. */
export function scattered(form: i32, count: i32, low: f64, high: f64, monotone: bool): i32 {
  if (form === RATIONAL_CUBIC)
    return inline.always(scatteredAs(RATIONAL_CUBIC, count, low, high, monotone));
  if (form === WEIGHTED) return inline.always(scatteredAs(WEIGHTED, count, low, high, monotone));
  return refine(inline.always(scatteredAs(QUARTIC, count, low, high, monotone)), monotone);
}

/** How many queries `sorted` has passed over. */
let skipped = 0;

/** Evaluates queries from `from` on, for as long as they lie in one half of an interval. */
function run(form: i32, cubic: bool, from: i32, row: usize, low: f64, high: f64): i32 {
  const near = (load<f64>(8 * from, QUERIES) - load<f64>(row)) / load<f64>(row, 8) > 0.5;
  const one = v128.load64_splat(CONSTANTS);
  const x0 = v128.load64_splat(row);
  const h = v128.load64_splat(row, 8);
  const base = v128.load64_splat(row + 8 * usize(near), 16);
  const rise = f64x2.splat(load<f64>(row, 24) - load<f64>(row, 16));
  const shift = f64x2.splat(near ? 1 : 0);
  // The doubles next to 0, 0.5 and 1, on the inside of this half.
  const first = f64x2.splat(near ? 0.5000000000000001 : 5e-324);
  const last = f64x2.splat(near ? 0.9999999999999999 : 0.5);
  const least = f64x2.splat(low);
  const most = f64x2.splat(high);
  let j = from;
  while (true) {
    const t = f64x2.div(sub(v128.load(8 * j, QUERIES), x0), h);
    const sag = inline.always(sagOf(form, cubic, row, row, true, one, t));
    const value = add(base, sub(mul(sub(t, shift), rise), sag));
    const inside = within(t, first, last);
    const usable = i64x2.bitmask(v128.and(inside, within(value, least, most)));
    if (usable === 3) {
      v128.store(8 * j, value, QUERIES);
    } else if (!usable && i64x2.all_true(inside)) {
      skipped = inline.always(pass(j + 1, row, pass(j, row, skipped)));
    } else {
      if (usable & 1) store<f64>(8 * j++, f64x2.extract_lane(value, 0), QUERIES);
      return j;
    }
    j += 2;
  }
}

/** A walk from one query's interval to the next one's gives up after this many steps. */
const LONGEST_WALK = 16;

/** For queries in order, rising or falling, the first of which is in interval `first`. */
export function sorted(
  form: i32,
  count: i32,
  low: f64,
  high: f64,
  monotone: bool,
  first: i32,
  last: i32,
): i32 {
  const stride = form === RATIONAL_CUBIC ? 64 : 96;
  let row = ROWS + stride * first;
  skipped = 0;
  store<f64>(8 * count, NaN, QUERIES);
  store<f64>(8 * count, NaN, QUERIES + 8);
  for (let j = 0; j < count; ) {
    const x = load<f64>(8 * j, QUERIES);
    for (let step = 0; step < LONGEST_WALK; step++) {
      if (row < ROWS + stride * last && x >= load<f64>(row + stride)) row += stride;
      else if (row > ROWS && x < load<f64>(row)) row -= stride;
      else break;
    }
    const least = monotone ? min(load<f64>(row, 16), load<f64>(row, 24)) : low;
    const most = monotone ? max(load<f64>(row, 16), load<f64>(row, 24)) : high;
    const cubic = load<f64>(row, 48) === 0;
    let end = j;
    if (form === RATIONAL_CUBIC && cubic)
      end = inline.always(run(RATIONAL_CUBIC, true, j, row, least, most));
    else if (form === RATIONAL_CUBIC)
      end = inline.always(run(RATIONAL_CUBIC, false, j, row, least, most));
    else if (form === WEIGHTED) end = inline.always(run(WEIGHTED, false, j, row, least, most));
    else if (cubic) end = inline.always(run(QUARTIC, true, j, row, least, most));
    else end = inline.always(run(QUARTIC, false, j, row, least, most));
    if (end > j) j = end;
    else skipped = inline.always(settle(j++, row, skipped));
  }
  return form === QUARTIC ? refine(skipped, monotone) : skipped;
}

function sumError(a: v128, b: v128): v128 {
  const part = sub(add(a, b), a);
  return add(sub(a, sub(add(a, b), part)), sub(b, part));
}

function productError(a: v128, b: v128, split: v128): v128 {
  const a1 = sub(mul(split, a), sub(mul(split, a), a));
  const b1 = sub(mul(split, b), sub(mul(split, b), b));
  const upper = add(sub(mul(a1, b1), mul(a, b)), mul(a1, sub(b, b1)));
  return add(add(upper, mul(sub(a, a1), b1)), mul(sub(a, a1), sub(b, b1)));
}

/** What rounding took from a ÷ d, where `dError` is what it had taken from d. */
function quotientError(a: v128, d: v128, dError: v128, split: v128): v128 {
  const q = f64x2.div(a, d);
  const rest = inline.always(sub(sub(a, mul(q, d)), productError(q, d, split)));
  return f64x2.div(sub(rest, mul(q, dError)), d);
}

/**
 * Gives the queries that were passed over on a monotone quartic the wide arithmetic of
 * `QuarticCurveForm.value`, less its terms that are 0. Returns how many are still left.
 */
function refine(count: i32, monotone: bool): i32 {
  if (!monotone || !count) return count;
  const one = v128.load64_splat(CONSTANTS);
  const half = v128.load64_splat(CONSTANTS, 8);
  const split = v128.load64_splat(CONSTANTS, 16);
  pass(load<i32>(4 * count, PASSED - 4), load<usize>(4 * count, PASSED_ROWS - 4), count);
  let passed = 0;
  for (let k = 0; k < count; k += 2) {
    const j0 = load<i32>(4 * k, PASSED);
    const j1 = load<i32>(4 * k, PASSED + 4);
    const a = load<usize>(4 * k, PASSED_ROWS);
    const b = load<usize>(4 * k, PASSED_ROWS + 4);
    const x = v128.load64_lane(8 * j1, v128.load64_zero(8 * j0, QUERIES), 1, QUERIES);
    const t = inline.always(f64x2.div(sub(x, entry(a, b, 0)), entry(a, b, 1)));
    const s = sub(one, t);
    const sError = inline.always(sumError(one, f64x2.neg(t)));
    const r0 = inline.always(add(one, entry(a, b, 8)));
    const r1 = inline.always(add(one, entry(a, b, 9)));
    const d0 = add(s, mul(r0, t));
    const d1 = add(mul(r1, s), t);
    const d0Error = inline.always(
      add(sumError(s, mul(r0, t)), add(sError, productError(r0, t, split))),
    );
    const d1Error = inline.always(
      add(sumError(mul(r1, s), t), add(productError(r1, s, split), mul(r1, sError))),
    );
    const k0 = inline.always(f64x2.neg(entry(a, b, 10)));
    const k1 = inline.always(entry(a, b, 11));
    const p = inline.always(entry(a, b, 4));
    const q = inline.always(entry(a, b, 5));
    const left = add(p, f64x2.div(k0, d0));
    const right = add(q, f64x2.div(k1, d1));
    const leftError = inline.always(
      add(sumError(p, f64x2.div(k0, d0)), quotientError(k0, d0, d0Error, split)),
    );
    const rightError = inline.always(
      add(sumError(q, f64x2.div(k1, d1)), quotientError(k1, d1, d1Error, split)),
    );
    const error0 = inline.always(
      add(productError(left, s, split), add(mul(left, sError), mul(leftError, s))),
    );
    const error1 = inline.always(add(productError(right, t, split), mul(rightError, t)));
    const bulge = add(mul(left, s), mul(right, t));
    const bulgeError = inline.always(
      add(sumError(mul(left, s), mul(right, t)), add(error0, error1)),
    );
    const ts = mul(t, s);
    const tsError = inline.always(add(productError(t, s, split), mul(t, sError)));
    const sagError = inline.always(
      add(productError(ts, bulge, split), add(mul(ts, bulgeError), mul(tsError, bulge))),
    );
    const y0 = inline.always(entry(a, b, 2));
    const y1 = inline.always(entry(a, b, 3));
    const near = f64x2.gt(t, half);
    const base = v128.bitselect(y1, y0, near);
    const along = sub(t, v128.and(one, near));
    const line = mul(along, sub(y1, y0));
    const offset = sub(line, mul(ts, bulge));
    const error = inline.always(
      add(productError(along, sub(y1, y0), split), sumError(line, f64x2.neg(mul(ts, bulge)))),
    );
    const value = inline.always(
      add(add(base, offset), add(sumError(base, offset), sub(error, sagError))),
    );
    // A steady sag was passed over for another reason, and keeps its plain arithmetic.
    const sag = inline.always(sagOf(QUARTIC, false, a, b, false, one, t));
    const due = v128.andnot(f64x2.gt(ts, v128.xor(t, t)), f64x2.eq(sag, sag));
    const held = within(value, f64x2.pmin(y0, y1), f64x2.pmax(y0, y1));
    const usable = i64x2.bitmask(v128.and(due, held));
    if (usable & 1) v128.store64_lane(8 * j0, value, 0, QUERIES);
    else passed = inline.always(settle(j0, a, passed));
    if (k + 1 === count) break;
    if (usable & 2) v128.store64_lane(8 * j1, value, 1, QUERIES);
    else passed = inline.always(settle(j1, b, passed));
  }
  return passed;
}
