// AssemblyScript. Fits a curve on a window of knots, two at a time and with no branch that rough data
// would make a matter of chance. The arithmetic is that of `fourthOrderSlopes`, `limitSlopes` and the
// schemes' own rules, step for step. A window is small enough to stay in the cache.

export const WINDOW: i32 = 2048;
const BYTES = 8 * (WINDOW + 8);

// Each array has room before its first entry. Those of intervals are numbered by their left knot.
export const X: usize = memory.data(BYTES, 16) + 16;
export const Y: usize = memory.data(BYTES, 16) + 16;
export const CHORDS: usize = memory.data(BYTES, 16) + 16;
export const SLOPES: usize = memory.data(BYTES, 16) + 16;
export const TENSIONS: usize = memory.data(BYTES, 16) + 16;
/** A second weight for each interval, or a tension for each knot. */
export const WEIGHTS: usize = memory.data(BYTES, 16) + 16;
const WIDTHS: usize = memory.data(BYTES, 16) + 16;
const SECONDS: usize = memory.data(BYTES, 16) + 16;
const THIRDS: usize = memory.data(BYTES, 16) + 16;

function isFiniteLane(value: v128): v128 {
  return f64x2.lt(f64x2.abs(value), f64x2.splat(Infinity));
}

/** The last of one pair and the first of the next. */
function straddle(before: v128, after: v128): v128 {
  return v128.shuffle<f64>(before, after, 1, 2);
}

/** The chords of `count` knots, and the slopes of all but two at either end. */
export function estimate(count: i32, unit: f64): void {
  const end: usize = 8 * count;
  let widths = f64x2.splat(1);
  let chords = f64x2.splat(0);
  let seconds = chords;
  for (let i: usize = 0; i < end; i += 16) {
    const h = f64x2.sub(v128.load(i, X + 8), v128.load(i, X));
    const width = f64x2.mul(h, f64x2.splat(unit));
    const chord = f64x2.div(f64x2.sub(v128.load(i, Y + 8), v128.load(i, Y)), h);
    const right = straddle(widths, width);
    const second = f64x2.div(f64x2.sub(chord, straddle(chords, chord)), f64x2.add(right, width));
    const span = f64x2.add(f64x2.add(widths, right), width);
    v128.store(i, f64x2.div(f64x2.sub(second, straddle(seconds, second)), span), THIRDS);
    v128.store(i, width, WIDTHS);
    v128.store(i, chord, CHORDS);
    v128.store(i, second, SECONDS);
    widths = width;
    chords = chord;
    seconds = second;
  }
  for (let i: usize = 16; i < end; i += 16) {
    const left = v128.load(i, WIDTHS - 8);
    const chord = v128.load(i, CHORDS - 8);
    const parabola = f64x2.add(chord, f64x2.mul(left, v128.load(i, SECONDS)));
    const a = v128.load(i, THIRDS);
    const b = v128.load(i, THIRDS + 8);
    const share = f64x2.div(b, f64x2.add(f64x2.abs(a), f64x2.abs(b)));
    const mean = f64x2.add(f64x2.mul(a, f64x2.abs(share)), f64x2.mul(f64x2.abs(a), share));
    const area = f64x2.mul(left, v128.load(i, WIDTHS));
    const correction = f64x2.mul(area, v128.and(mean, isFiniteLane(mean)));
    const start = v128.bitselect(parabola, chord, isFiniteLane(parabola));
    v128.store(i, f64x2.sub(start, correction), SLOPES);
  }
}

function total(counts: v128): i32 {
  return i32(i64x2.extract_lane(counts, 0) + i64x2.extract_lane(counts, 1));
}

/**
 * Limits the slopes from knot `from` up to `to` for a monotone curve, in pairs. Returns how many
 * moved noticeably, where a move counts for so many `sides` of its knot.
 */
export function limit(from: i32, to: i32, noticeable: f64, sides: f64): i32 {
  const zero = f64x2.splat(0);
  const one = f64x2.splat(1);
  let changed = i64x2.splat(0);
  for (let i: usize = 8 * from, end: usize = 8 * to; i < end; i += 16) {
    const before = v128.load(i, CHORDS - 8);
    const after = v128.load(i, CHORDS);
    const rising = v128.and(one, f64x2.gt(f64x2.pmin(before, after), zero));
    const sign = f64x2.sub(rising, v128.and(one, f64x2.lt(f64x2.pmax(before, after), zero)));
    const gentler = f64x2.pmin(f64x2.abs(before), f64x2.abs(after));
    const proposed = v128.load(i, SLOPES);
    const size = f64x2.mul(sign, proposed);
    const capped = f64x2.pmin(size, f64x2.mul(f64x2.splat(3), gentler));
    let slope = f64x2.add(f64x2.mul(sign, capped), zero);
    const wrong = f64x2.lt(size, zero);
    if (v128.any_true(wrong)) {
      const rest = f64x2.sub(one, f64x2.div(gentler, f64x2.abs(f64x2.add(before, after))));
      const mirrored = f64x2.pmin(f64x2.neg(size), f64x2.mul(f64x2.add(gentler, gentler), rest));
      slope = v128.bitselect(f64x2.mul(sign, mirrored), slope, wrong);
    }
    v128.store(i, slope, SLOPES);
    const slack = f64x2.mul(f64x2.splat(noticeable), f64x2.abs(proposed));
    const moved = f64x2.mul(f64x2.splat(sides), f64x2.abs(f64x2.sub(slope, proposed)));
    changed = i64x2.sub(changed, f64x2.gt(moved, slack));
  }
  return total(changed);
}

/** The lanes in which levelling a slope is a noticeable change. */
function isSloped(slope: v128): v128 {
  return v128.and(isFiniteLane(slope), f64x2.ne(slope, f64x2.splat(0)));
}

/** Levels each slope that would cross a constant bound which its knot touches. Returns how many. */
export function hold(from: i32, to: i32, level: f64, side: f64): i32 {
  const zero = f64x2.splat(0);
  const sign = f64x2.splat(side);
  const epsilon = f64x2.splat(f64.EPSILON);
  let changed = i64x2.splat(0);
  for (let i: usize = 8 * from, end: usize = 8 * to; i < end; i += 16) {
    const y = v128.load(i, Y);
    const room = f64x2.mul(sign, f64x2.sub(y, f64x2.splat(level)));
    const slope = v128.load(i, SLOPES);
    const leaving = f64x2.lt(f64x2.mul(sign, slope), zero);
    const neighbour = v128.bitselect(v128.load(i, Y + 8), v128.load(i, Y - 8), leaving);
    const touches = f64x2.le(room, f64x2.mul(epsilon, f64x2.abs(f64x2.sub(neighbour, y))));
    const crosses = v128.and(touches, f64x2.gt(f64x2.abs(slope), zero));
    v128.store(i, v128.andnot(slope, crosses), SLOPES);
    changed = i64x2.sub(changed, v128.and(crosses, isFiniteLane(slope)));
  }
  return total(changed);
}

/**
 * Makes each flat piece at `level` straight, or at any level if that is NaN, and gives its knots the
 * slope of its chord. Returns how many slopes that changes.
 */
export function straighten(from: i32, to: i32, level: f64): i32 {
  let changed = i64x2.splat(0);
  for (let i: usize = 8 * from, end: usize = 8 * to; i < end; i += 16) {
    const y = v128.load(i, Y);
    const elsewhere = f64x2.gt(f64x2.abs(f64x2.sub(y, f64x2.splat(level))), f64x2.splat(0));
    const left = v128.andnot(f64x2.eq(y, v128.load(i, Y - 8)), elsewhere);
    const right = v128.andnot(f64x2.eq(y, v128.load(i, Y + 8)), elsewhere);
    const proposed = v128.load(i, SLOPES);
    const slope = v128.bitselect(v128.load(i, CHORDS - 8), proposed, left);
    v128.store(i, v128.bitselect(v128.load(i, CHORDS), slope, right), SLOPES);
    const tension = v128.and(f64x2.splat(Infinity), left);
    v128.store(i, v128.or(v128.load(i, TENSIONS - 8), tension), TENSIONS - 8);
    changed = i64x2.sub(changed, v128.and(v128.or(left, right), isSloped(proposed)));
  }
  return total(changed);
}

/** The tension of each interval that ends at one of those knots. Returns how many are raised. */
export function tensionRule(from: i32, to: i32): i32 {
  let raised = 0;
  for (let i: usize = 8 * from, end: usize = 8 * to; i < end; i += 16) {
    const chord = v128.load(i, CHORDS - 8);
    const sum = f64x2.add(v128.load(i, SLOPES - 8), v128.load(i, SLOPES));
    const steep = f64x2.gt(f64x2.abs(sum), f64x2.mul(f64x2.splat(3), f64x2.abs(chord)));
    let tension = f64x2.splat(2);
    if (v128.any_true(steep)) {
      tension = v128.bitselect(f64x2.sub(f64x2.div(sum, chord), f64x2.splat(1)), tension, steep);
      raised += popcnt(i64x2.bitmask(steep));
    }
    v128.store(i, tension, TENSIONS - 8);
  }
  return raised;
}

/** The a of a monotone `rational-ball` on the same intervals. Returns how many are raised. */
export function rationalBallRule(from: i32, to: i32): i32 {
  const two = f64x2.splat(2);
  let raised = i64x2.splat(0);
  for (let i: usize = 8 * from, end: usize = 8 * to; i < end; i += 16) {
    const h = f64x2.sub(v128.load(i, X), v128.load(i, X - 8));
    const rise = f64x2.sub(v128.load(i, Y), v128.load(i, Y - 8));
    const sum = f64x2.add(
      f64x2.mul(h, v128.load(i, SLOPES - 8)),
      f64x2.mul(h, v128.load(i, SLOPES)),
    );
    // On a flat piece this is 0/0, which `pmax` passes over.
    const least = f64x2.pmax(two, f64x2.sub(f64x2.div(sum, rise), f64x2.splat(1)));
    const endless = v128.and(f64x2.splat(Infinity), f64x2.ge(least, f64x2.splat(1e300)));
    v128.store(i, f64x2.pmax(least, v128.or(endless, v128.load(i, TENSIONS - 8))), TENSIONS - 8);
    raised = i64x2.sub(raised, f64x2.gt(least, two));
  }
  return total(raised);
}

function positiveWeight(step: v128, slope: v128, y: v128): v128 {
  const least = f64x2.div(f64x2.mul(step, slope), y);
  return f64x2.pmax(f64x2.splat(3), v128.and(least, f64x2.gt(y, f64x2.splat(0))));
}

/** v − 1 and w − 1 of `rational-cubic` on the same intervals. Returns how many are raised. */
export function rationalCubicRule(from: i32, to: i32): i32 {
  const one = f64x2.splat(1);
  const straight = f64x2.splat(Infinity);
  let raised = i64x2.splat(0);
  for (let i: usize = 8 * from, end: usize = 8 * to; i < end; i += 16) {
    const h = f64x2.sub(v128.load(i, X), v128.load(i, X - 8));
    const v = inline.always(
      positiveWeight(f64x2.neg(h), v128.load(i, SLOPES - 8), v128.load(i, Y - 8)),
    );
    const w = inline.always(positiveWeight(h, v128.load(i, SLOPES), v128.load(i, Y)));
    const curved = f64x2.lt(v128.load(i, TENSIONS - 8), straight);
    const sound = v128.and(curved, f64x2.lt(f64x2.add(v, w), f64x2.splat(1e300)));
    v128.store(i, v128.bitselect(f64x2.sub(v, one), straight, sound), TENSIONS - 8);
    v128.store(i, v128.bitselect(f64x2.sub(w, one), straight, sound), WEIGHTS - 8);
    raised = i64x2.sub(raised, v128.and(curved, f64x2.gt(f64x2.pmax(v, w), f64x2.splat(3))));
  }
  return total(raised);
}

/**
 * The tension of a monotone `quartic-rational` at those knots. Returns how many of the same intervals
 * have some, or −1 if a slope is not a number.
 */
export function quarticRationalRule(from: i32, to: i32): i32 {
  const two = f64x2.splat(2);
  let before = v128.load64_splat(8 * from, WEIGHTS - 8);
  let raised = i64x2.splat(0);
  for (let i: usize = 8 * from, end: usize = 8 * to; i < end; i += 16) {
    const slope = v128.load(i, SLOPES);
    if (v128.any_true(f64x2.ne(slope, slope))) return -1;
    const left = f64x2.mul(two, f64x2.div(slope, v128.load(i, CHORDS - 8)));
    const right = f64x2.mul(two, f64x2.div(slope, v128.load(i, CHORDS)));
    const tension = f64x2.sub(f64x2.pmax(f64x2.pmax(two, left), right), two);
    v128.store(i, tension, WEIGHTS);
    const tense = f64x2.gt(f64x2.add(straddle(before, tension), tension), f64x2.splat(0));
    raised = i64x2.sub(raised, v128.and(tense, f64x2.lt(v128.load(i, X - 8), v128.load(i, X))));
    before = tension;
  }
  return total(raised);
}
