// AssemblyScript. The limits of src/limiter on two slopes at a time, with their arithmetic step for step.
// A comparison with NaN is false, and pmin and pmax then return their first argument.

export function all(value: f64): v128 {
  return f64x2.splat(value);
}

/** The share of a step that there is room for. */
export function share(step: v128, room: v128): v128 {
  return v128.bitselect(f64x2.div(room, step), all(1), f64x2.gt(step, room));
}

/** `followChords`. `mayRise` and `mayFall` are masks. */
export function followChords(
  estimate: v128,
  before: v128,
  after: v128,
  shareBefore: f64,
  mayRise: v128,
  mayFall: v128,
): v128 {
  const rises = v128.andnot(mayRise, v128.or(f64x2.le(before, all(0)), f64x2.le(after, all(0))));
  const falls = v128.andnot(mayFall, v128.or(f64x2.ge(before, all(0)), f64x2.ge(after, all(0))));
  const signed = v128.xor(rises, falls);
  const sign = v128.and(falls, all(-0));
  const a = v128.xor(before, sign);
  const b = v128.xor(after, sign);
  let slope = v128.and(v128.xor(estimate, sign), signed);
  const wrong = f64x2.lt(slope, all(0));
  if (v128.any_true(wrong)) {
    const sum = f64x2.add(f64x2.div(all(shareBefore), a), f64x2.div(all(1 - shareBefore), b));
    const mean = f64x2.div(all(1), sum);
    const mirrored = v128.and(f64x2.pmin(f64x2.neg(slope), mean), f64x2.eq(mean, mean));
    slope = v128.bitselect(mirrored, slope, wrong);
  }
  slope = f64x2.pmin(f64x2.pmin(slope, f64x2.mul(all(3), a)), f64x2.mul(all(3), b));
  return v128.and(v128.xor(slope, sign), signed);
}

/** A slope, cut so that it rises by no more than `room` over a `step`. */
function clip(slope: v128, step: f64, room: v128): v128 {
  const over = f64x2.gt(f64x2.mul(slope, all(step)), room);
  return v128.any_true(over) ? v128.bitselect(f64x2.div(room, all(step)), slope, over) : slope;
}

/** `keepBounds`. */
export function keepBounds(
  slope: v128,
  entry: v128,
  low: f64,
  high: f64,
  before: f64,
  after: f64,
): v128 {
  const below = v128.and(f64x2.sub(entry, all(low)), f64x2.gt(entry, all(low)));
  const above = v128.and(f64x2.sub(all(high), entry), f64x2.lt(entry, all(high)));
  const rising = inline.always(clip(inline.always(clip(slope, after, above)), before, below));
  const falling = inline.always(clip(f64x2.neg(rising), after, below));
  return f64x2.neg(inline.always(clip(falling, before, above)));
}

/**
 * `faceKeeper` with one expanded axis, for the slopes of one sign: the factor of their weighted `mean`,
 * given how far the data go that way `ahead` of the node and `behind` it.
 */
export function faceFactor(mean: v128, before: f64, after: f64, ahead: v128, behind: v128): v128 {
  // The room that a missing neighbour leaves is NaN, which pmax keeps.
  const forward = share(f64x2.mul(mean, all(after)), f64x2.pmax(ahead, all(0)));
  return f64x2.pmin(forward, share(f64x2.mul(mean, all(before)), f64x2.pmax(behind, all(0))));
}
