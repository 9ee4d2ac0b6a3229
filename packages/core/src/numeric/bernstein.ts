/** A ratio of Bernstein polynomials on [0, 1], by its control values and positive weights. */
export interface Net {
  readonly values: readonly number[];
  readonly weights: readonly number[];
}

/** The polynomial with these Bernstein coefficients, at t. No coefficients make it 0. */
export function bernsteinValue(coefficients: readonly number[], t: number): number {
  const degree = coefficients.length - 1;
  let sum = 0;
  let factor = 1;
  for (let k = 0; k <= degree; k++) {
    sum = sum * (1 - t) + factor * coefficients[k];
    factor *= (t * (degree - k)) / (k + 1);
  }
  return sum;
}

/** The Bernstein coefficients of a polynomial's derivative. */
export function bernsteinDerivative(coefficients: readonly number[]): number[] {
  return coefficients
    .slice(1)
    .map((next, k) => (coefficients.length - 1) * (next - coefficients[k]));
}

/** {@link bernsteinValue}, or its derivative of order 1 or 2, for the coefficients from `from` up to `to`. */
export function bernsteinAt(
  c: Float64Array,
  from: number,
  to: number,
  t: number,
  order: number,
): number {
  const n = to - from - 1;
  let sum = 0;
  let factor = 1;
  for (let k = 0, at = from; k <= n - order; k++, at++) {
    let term = order === 0 ? c[at] : n * (c[at + 1] - c[at]);
    if (order === 2) term = (n - 1) * (n * (c[at + 2] - c[at + 1]) - term);
    sum = sum * (1 - t) + factor * term;
    factor *= (t * (n - order - k)) / (k + 1);
  }
  return sum;
}

/** The numerator of a net less a level, and its denominator, scaled so that neither overflows. */
export function netFraction({ values, weights }: Net, level: number): [number[], number[]] {
  const largest = Math.max(...weights);
  const denominator = weights.map((weight) => weight / largest);
  return [values.map((value, k) => denominator[k] * (value - level)), denominator];
}
