// AssemblyScript. The slopes along grid lines, two lines at a time, with the arithmetic of
// `fourthOrderSlopes` step for step. The lines share their knots, of which there are five or more.
// The curves' kernel cannot serve here: its two lanes are neighbouring knots of one line, so it would
// need each column copied out, and would work out the widths again for every line.

const ENDS: usize = memory.data(64, 64);
let knots: usize = 0;
let pitch: i32 = 0;

function knot(i: i32): f64 {
  return load<f64>(knots + 8 * i);
}

function times(factor: f64, pair: v128): v128 {
  return f64x2.mul(f64x2.splat(factor), pair);
}

function divided(after: v128, before: v128, width: f64): v128 {
  return f64x2.div(f64x2.sub(after, before), f64x2.splat(width));
}

function finiteOr(value: v128, other: v128): v128 {
  return v128.bitselect(value, other, f64x2.lt(f64x2.abs(value), f64x2.splat(Infinity)));
}

function agreed(a: v128, b: v128): v128 {
  const size = f64x2.abs(a);
  const part = f64x2.div(b, f64x2.add(size, f64x2.abs(b)));
  return finiteOr(f64x2.add(f64x2.mul(a, f64x2.abs(part)), f64x2.mul(size, part)), f64x2.splat(0));
}

function chordFrom(pair: usize, i: i32, inward: i32): v128 {
  const next = i + inward;
  return divided(v128.load(pair + pitch * next), v128.load(pair + pitch * i), knot(next) - knot(i));
}

/** Writes the slopes at an end knot and the next one to `out`. */
function endSlopes(pair: usize, end: i32, inward: i32, out: usize): void {
  const x0 = knot(end);
  const x1 = knot(end + inward);
  const x2 = knot(end + 2 * inward);
  const x3 = knot(end + 3 * inward);
  const x4 = knot(end + 4 * inward);
  const unit = abs(x2 - x0);
  const c0 = chordFrom(pair, end, inward);
  const c1 = chordFrom(pair, end + inward, inward);
  const c2 = chordFrom(pair, end + 2 * inward, inward);
  const s0 = divided(c1, c0, (x2 - x0) / unit);
  const s1 = divided(c2, c1, (x3 - x1) / unit);
  const s2 = divided(chordFrom(pair, end + 3 * inward, inward), c2, (x4 - x2) / unit);
  const t = agreed(divided(s1, s0, (x3 - x0) / unit), divided(s2, s1, (x4 - x1) / unit));
  const near = (x1 - x0) / unit;
  const far = (x2 - x1) / unit;
  v128.store(out, f64x2.sub(c0, times(near, f64x2.sub(s0, times(near + far, t)))));
  v128.store(out + 16, f64x2.add(c0, times(near, f64x2.sub(s0, times(far, t)))));
}

/** If `shift` is 0, each slope takes the place of a value that is done with. */
function innerSlopes(pair: usize, shift: usize, last: i32, unit: f64): void {
  let left: f64 = 0;
  let right: f64 = 0;
  let chord = f64x2.splat(0);
  let second = chord;
  let third = chord;
  let parabola = chord;
  for (let i = 0, at = pair; i < last; i++, at += pitch) {
    const h = knot(i + 1) - knot(i);
    const next = h * unit;
    const nextChord = divided(v128.load(at + pitch), v128.load(at), h);
    const nextSecond = divided(nextChord, chord, right + next);
    const nextThird = divided(nextSecond, second, left + right + next);
    const mean = inline.always(agreed(third, nextThird));
    if (i > 2) v128.store(at + shift - pitch, f64x2.sub(parabola, times(left * right, mean)));
    parabola = inline.always(finiteOr(f64x2.add(chord, times(right, nextSecond)), chord));
    left = right;
    right = next;
    chord = nextChord;
    second = nextSecond;
    third = nextThird;
  }
}

/**
 * The slopes down the first `lines` columns of a matrix with a row for each knot, `rowBytes` apart.
 * `slopes` may be `values` itself. `last` is the last knot's index.
 */
export function columnSlopes(
  knotsAt: usize,
  last: i32,
  unit: f64,
  values: usize,
  slopes: usize,
  lines: i32,
  rowBytes: i32,
): void {
  knots = knotsAt;
  pitch = rowBytes;
  for (let column = 0; column < 8 * lines; column += 16) {
    const out = slopes + column;
    endSlopes(values + column, 0, 1, ENDS);
    endSlopes(values + column, last, -1, ENDS + 32);
    innerSlopes(values + column, slopes - values, last, unit);
    v128.store(out, v128.load(ENDS));
    v128.store(out + pitch, v128.load(ENDS + 16));
    v128.store(out + pitch * last, v128.load(ENDS + 32));
    v128.store(out + pitch * (last - 1), v128.load(ENDS + 48));
  }
}
