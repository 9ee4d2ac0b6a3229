/** The harmonic mean of two numbers of one sign, else 0. It never forms their product. */
function agreed(a: number, b: number): number {
  const share = b / (Math.abs(a) + Math.abs(b));
  // The terms are equal or cancel exactly. Rough data would make a branch a matter of chance.
  const mean = a * Math.abs(share) + Math.abs(a) * share;
  return Math.abs(mean) < Infinity ? mean : 0;
}

/**
 * The slopes at knots 2 to n − 3. Each step reads one new point, and carries the divided differences
 * along. Widths are multiplied by `unit`, so that their powers fit in a double.
 */
function innerSlopes(x: Float64Array, y: Float64Array, unit: number, slopes: Float64Array): void {
  let left = 0;
  let right = 0;
  let chord = 0;
  let second = 0;
  let third = 0;
  let parabola = 0;
  for (let i = 0; i < x.length - 1; i++) {
    const h = x[i + 1] - x[i];
    const next = h * unit;
    const nextChord = (y[i + 1] - y[i]) / h;
    const nextSecond = (nextChord - chord) / (right + next);
    const nextThird = (nextSecond - second) / (left + right + next);
    if (i > 2) slopes[i - 1] = parabola - left * right * agreed(third, nextThird);
    const slope = chord + right * nextSecond;
    parabola = Math.abs(slope) < Infinity ? slope : chord;
    left = right;
    right = next;
    chord = nextChord;
    second = nextSecond;
    third = nextThird;
  }
}

/** The slopes at an end knot and the next one `inward`, which share the nearest T. */
function endSlopes(
  x: Float64Array,
  y: Float64Array,
  end: number,
  inward: number,
  slopes: Float64Array,
): void {
  const i1 = end + inward;
  const i2 = i1 + inward;
  const i3 = i2 + inward;
  const i4 = i3 + inward;
  const unit = Math.abs(x[i2] - x[end]);
  const chord = (y[i1] - y[end]) / (x[i1] - x[end]);
  const chord1 = (y[i2] - y[i1]) / (x[i2] - x[i1]);
  const second = (chord1 - chord) / ((x[i2] - x[end]) / unit);
  let t = 0;
  if (x.length > 3) {
    const chord2 = (y[i3] - y[i2]) / (x[i3] - x[i2]);
    const second1 = (chord2 - chord1) / ((x[i3] - x[i1]) / unit);
    const third = (second1 - second) / ((x[i3] - x[end]) / unit);
    let third1 = third;
    if (x.length > 4) {
      const second2 = ((y[i4] - y[i3]) / (x[i4] - x[i3]) - chord2) / ((x[i4] - x[i2]) / unit);
      third1 = (second2 - second1) / ((x[i4] - x[i1]) / unit);
    }
    t = agreed(third, third1);
  }
  const near = (x[i1] - x[end]) / unit;
  const far = (x[i2] - x[i1]) / unit;
  slopes[end] = chord - near * (second - (near + far) * t);
  slopes[i1] = chord + near * (second - far * t);
}

/** What widths are multiplied by. */
export function widthUnit(x: Float64Array): number {
  return Math.min(1 / (x[x.length - 1] - x[0]), 1e308);
}

/** The rule of the estimator `fourth-order`, apart from the Scheme so that it bundles alone. */
export function fourthOrderSlopes(
  x: Float64Array,
  y: Float64Array,
  slopes: Float64Array = new Float64Array(x.length),
): Float64Array {
  const last = x.length - 1;
  if (last === 1) return slopes.fill((y[1] - y[0]) / (x[1] - x[0]));
  innerSlopes(x, y, widthUnit(x), slopes);
  endSlopes(x, y, 0, 1, slopes);
  endSlopes(x, y, last, -1, slopes);
  return slopes;
}
