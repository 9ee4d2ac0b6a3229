// AssemblyScript. The lines and rows of a resampled tensor product, with the arithmetic of `traceLine`
// and `writeRow` in ../rows.ts step for step.

export const MOST_PLACES: i32 = 65536;
/** Room for two grid lines, each with values and slopes, for the row and for its ranges. */
export const ARRAYS: usize = memory.data(7 * 8 * (MOST_PLACES + 64), 64);
/** The nodes of one or two grid lines. */
export const NODES: usize = memory.data(64 * MOST_PLACES, 64);
/** Four factors for each place, and the column of its cell. */
export const FACTORS: usize = memory.data(32 * MOST_PLACES, 64);
export const COLUMNS: usize = memory.data(4 * MOST_PLACES, 64);
/** For each place, where the two ends of its face are in a line of nodes. */
export const LEFTS: usize = memory.data(4 * MOST_PLACES, 64);
export const RIGHTS: usize = memory.data(4 * MOST_PLACES, 64);

/** Puts the addresses of each place's first node and of its nearer one in place of its first factor. */
export function preparePlaces(count: i32): void {
  for (let n = 0; n < count; n++) {
    const at = FACTORS + 32 * n;
    const node = NODES + 32 * load<i32>(COLUMNS + 4 * n);
    const far = load<f64>(at, 8) > load<f64>(at);
    if (far) store<f64>(at, -load<f64>(at), 8);
    store<usize>(at, node);
    store<usize>(at, far ? node + 32 : node, 4);
  }
}

/**
 * Writes the value and the slope in y at each place, in one vector, from a line of `width` nodes.
 * Returns whether any value is beyond both ends of its cell.
 */
export function traceLine(values: usize, slopes: usize, count: i32, width: i32): bool {
  // Each node becomes its value and slope in y, and then their slopes in x.
  for (let at = NODES; at < NODES + 32 * width; at += 32) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    v128.store(at, v128.shuffle<f64>(a, b, 0, 2));
    v128.store(at, v128.shuffle<f64>(a, b, 1, 3), 16);
  }
  let strays = i64x2.splat(0);
  const end: usize = 8 * count;
  for (let n: usize = 0, at = FACTORS; n < end; n += 8, at += 32) {
    const node = load<usize>(at);
    const first = v128.load(node);
    const last = v128.load(node, 32);
    const lean = f64x2.add(
      f64x2.mul(v128.load64_splat(at, 16), v128.load(node, 16)),
      f64x2.mul(v128.load64_splat(at, 24), v128.load(node, 48)),
    );
    const rise = f64x2.mul(v128.load64_splat(at, 8), f64x2.sub(last, first));
    const both = f64x2.add(v128.load(load<usize>(at, 4)), f64x2.add(lean, rise));
    v128.store64_lane(values + n, both, 0);
    v128.store64_lane(slopes + n, both, 1);
    const below = f64x2.lt(both, f64x2.pmin(first, last));
    strays = v128.or(strays, v128.or(below, f64x2.gt(both, f64x2.pmax(first, last))));
  }
  return i64x2.extract_lane(strays, 0) !== 0;
}

/** `writeRanges` in src/grid/faces.ts, for the first and the last of one or two lines of `width` nodes. */
export function writeRanges(lows: usize, highs: usize, count: i32, width: i32, lines: i32): void {
  // Each node of the first line becomes its least value and its greatest one negated.
  const flip = f64x2(0, -0);
  for (let at = NODES, above = 32 * width * (lines - 1); at < NODES + 32 * width; at += 32) {
    const own = v128.xor(v128.load64_splat(at), flip);
    v128.store(at, f64x2.pmin(own, v128.xor(v128.load64_splat(at + above), flip)));
  }
  for (let n = 0; n < count; n++) {
    const left = v128.load(8 * load<i32>(4 * n, LEFTS), NODES);
    const range = v128.xor(f64x2.pmin(left, v128.load(8 * load<i32>(4 * n, RIGHTS), NODES)), flip);
    v128.store64_lane(lows + 8 * n, range, 0);
    v128.store64_lane(highs + 8 * n, range, 1);
  }
}

function between(
  firsts: usize,
  lasts: usize,
  nearest: usize,
  lowerSlopes: usize,
  upperSlopes: usize,
  row: usize,
  end: usize,
  leaving: v128,
  arriving: v128,
  share: v128,
  lows: usize,
  highs: usize,
  ordered: bool,
): bool {
  let faults = i64x2.splat(0);
  for (let n: usize = 0; n < end; n += 16) {
    const first = v128.load(firsts + n);
    const last = v128.load(lasts + n);
    const lean = f64x2.add(
      f64x2.mul(leaving, v128.load(lowerSlopes + n)),
      f64x2.mul(arriving, v128.load(upperSlopes + n)),
    );
    const step = f64x2.add(lean, f64x2.mul(share, f64x2.sub(last, first)));
    const value = f64x2.add(v128.load(nearest + n), step);
    const low = v128.load(lows + n);
    const high = v128.load(highs + n);
    const least = ordered ? f64x2.pmax(low, f64x2.pmin(first, last)) : low;
    const most = ordered ? f64x2.pmin(high, f64x2.pmax(first, last)) : high;
    // A lane of ones is a NaN.
    const fault = v128.not(v128.and(f64x2.ge(value, least), f64x2.le(value, most)));
    v128.store(row + n, v128.or(value, fault));
    faults = v128.or(faults, fault);
  }
  return !v128.any_true(faults);
}

/** Each `usize` is an address. Returns whether every value is within the limits. */
export function writeRow(
  firsts: usize,
  lasts: usize,
  nearest: usize,
  lowerSlopes: usize,
  upperSlopes: usize,
  row: usize,
  count: i32,
  leaving: f64,
  arriving: f64,
  share: f64,
  lows: usize,
  highs: usize,
  ordered: bool,
): bool {
  const end: usize = 8 * count;
  // An odd place is paired with a copy of itself.
  store<f64>(firsts + end, load<f64>(firsts + end - 8));
  store<f64>(lasts + end, load<f64>(lasts + end - 8));
  store<f64>(lowerSlopes + end, load<f64>(lowerSlopes + end - 8));
  store<f64>(upperSlopes + end, load<f64>(upperSlopes + end - 8));
  store<f64>(lows + end, load<f64>(lows + end - 8));
  store<f64>(highs + end, load<f64>(highs + end - 8));
  const a = f64x2.splat(leaving);
  const b = f64x2.splat(arriving);
  const c = f64x2.splat(share);
  // Each of the two copies of the loop loses its test of `ordered`.
  return ordered
    ? inline.always(
        between(
          firsts,
          lasts,
          nearest,
          lowerSlopes,
          upperSlopes,
          row,
          end,
          a,
          b,
          c,
          lows,
          highs,
          true,
        ),
      )
    : inline.always(
        between(
          firsts,
          lasts,
          nearest,
          lowerSlopes,
          upperSlopes,
          row,
          end,
          a,
          b,
          c,
          lows,
          highs,
          false,
        ),
      );
}
