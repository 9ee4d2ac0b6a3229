// AssemblyScript. Evaluates a bicubic grid at points in no order, with the arithmetic of `fillCubic` in
// ../kernels.ts step for step. The two lanes hold x and y, and then a value and its slope.

const MOST_QUERIES = 1024;
export const MOST_LINES: i32 = 4096;
export const MOST_NODES: i32 = 1 << 19;

export const XS: usize = memory.data(8 * MOST_QUERIES, 16);
export const YS: usize = memory.data(8 * MOST_QUERIES, 16);
export const COLUMNS: usize = memory.data(4 * MOST_QUERIES, 16);
export const ROWS: usize = memory.data(4 * MOST_QUERIES, 16);
export const VALUES: usize = memory.data(8 * MOST_QUERIES, 16);
export const ACROSS: usize = memory.data(8 * MOST_LINES, 16);
export const DOWN: usize = memory.data(8 * MOST_LINES, 16);
export const NODES: usize = memory.data(32 * MOST_NODES, 64);

function firsts(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

function seconds(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

/** Turns each node as it was copied in, f fx fy fxy, into f fy fx fxy. */
export function arrange(nodes: i32): void {
  for (let k: usize = 0, end: usize = 32 * nodes; k < end; k += 32) {
    const a = v128.load(k, NODES);
    const b = v128.load(k, NODES + 16);
    v128.store(k, firsts(a, b), NODES);
    v128.store(k, seconds(a, b), NODES + 16);
  }
}

function strays(value: v128, first: v128, last: v128): v128 {
  return v128.or(
    f64x2.lt(value, f64x2.pmin(first, last)),
    f64x2.gt(value, f64x2.pmax(first, last)),
  );
}

/** Whether the second lane of a value is beyond the nodes at k and m and those `right` of them. */
function leavesCorners(value: v128, k: usize, m: usize, right: usize): v128 {
  const a = v128.load64_splat(k);
  const b = v128.load64_splat(k + right);
  const c = v128.load64_splat(m);
  const d = v128.load64_splat(m + right);
  return v128.or(
    f64x2.lt(value, f64x2.pmin(f64x2.pmin(a, b), f64x2.pmin(c, d))),
    f64x2.gt(value, f64x2.pmax(f64x2.pmax(a, b), f64x2.pmax(c, d))),
  );
}

/** What is added to the nearer of two ends. */
function step(
  leaving: v128,
  start: v128,
  arriving: v128,
  end: v128,
  share: v128,
  rise: v128,
): v128 {
  const lean = f64x2.add(f64x2.mul(leaving, start), f64x2.mul(arriving, end));
  return f64x2.add(lean, f64x2.mul(share, rise));
}

/** The value and the slope in y between the node at address k and the next. */
function line(k: usize, near: usize, leaving: v128, arriving: v128, share: v128): v128 {
  const rise = f64x2.sub(v128.load(k, 32), v128.load(k));
  const added = step(leaving, v128.load(k, 16), arriving, v128.load(k, 48), share, rise);
  return f64x2.add(v128.load(k + near), added);
}

export function fill(count: i32, width: i32, alongX: bool, alongY: bool, between: bool): void {
  const one = f64x2.splat(1);
  for (let n = 0; n < count; n++) {
    const i = load<i32>(4 * n, COLUMNS);
    const j = load<i32>(4 * n, ROWS);
    const xEnds = v128.load(8 * i, ACROSS);
    const yEnds = v128.load(8 * j, DOWN);
    const start = firsts(xEnds, yEnds);
    const h = f64x2.sub(seconds(xEnds, yEnds), start);
    const place = v128.load64_lane(8 * n, v128.load64_zero(8 * n, XS), 1, YS);
    const t = f64x2.div(f64x2.sub(place, start), h);
    const s = f64x2.sub(one, t);
    const f0 = f64x2.mul(f64x2.mul(s, s), f64x2.add(one, f64x2.add(t, t)));
    const f1 = f64x2.mul(f64x2.mul(t, t), f64x2.add(one, f64x2.add(s, s)));
    const f2 = f64x2.mul(f64x2.mul(f64x2.mul(t, s), s), h);
    const f3 = f64x2.neg(f64x2.mul(f64x2.mul(f64x2.mul(t, t), s), h));
    const far = f64x2.gt(f1, f0);
    const share = v128.bitselect(f64x2.neg(f0), f1, far);
    const near: usize = i32x4.extract_lane(far, 0) & 32;
    const k = NODES + 32 * (j * width + i);
    const m = k + 32 * width;
    const lower = inline.always(
      line(k, near, firsts(f2, f2), firsts(f3, f3), firsts(share, share)),
    );
    const upper = inline.always(
      line(m, near, firsts(f2, f2), firsts(f3, f3), firsts(share, share)),
    );
    // From here on only the second lane counts, where the factors of y are.
    const first = firsts(lower, lower);
    const last = firsts(upper, upper);
    const added = step(f2, lower, f3, upper, share, f64x2.sub(last, first));
    let value = f64x2.add(v128.bitselect(last, first, far), added);
    // A lane of ones is a NaN.
    if (alongY) value = v128.or(value, strays(value, first, last));
    if (alongX) {
      const left = firsts(v128.load(k), v128.load(m));
      const right = firsts(v128.load(k, 32), v128.load(m, 32));
      const faults = strays(firsts(lower, upper), left, right);
      value = v128.or(value, v128.or(faults, firsts(faults, faults)));
    }
    if (between) {
      // On a grid line, the corners that have no weight give way to those that have.
      const atStart = i64x2.bitmask(f64x2.eq(t, f64x2.splat(0)));
      const atEnd = i64x2.bitmask(f64x2.eq(t, one));
      let fault = inline.always(leavesCorners(value, k, m, 32));
      if (atStart | atEnd) {
        const left: usize = atEnd & 1 ? 32 : 0;
        const right: usize = (atStart | atEnd) & 1 ? 0 : 32;
        fault = leavesCorners(
          value,
          (atEnd & 2 ? m : k) + left,
          (atStart & 2 ? k : m) + left,
          right,
        );
      }
      value = v128.or(value, fault);
    }
    v128.store64_lane(8 * n, value, 1, VALUES);
  }
}
