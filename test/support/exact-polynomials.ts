// Polynomials on the unit square in whole numbers, with no rounding at all. `rows[j][i]` multiplies
// uⁱ(1 − u)ᵐ⁻ⁱ·vʲ(1 − v)ⁿ⁻ʲ, so a product is a convolution. One row is a polynomial in u alone.

/** A double, in units of the least one. */
export function exact(value) {
  const [bits] = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer);
  const [exponent, fraction] = [bits >> 52n, bits & (2n ** 52n - 1n)];
  const size = exponent ? (fraction + 2n ** 52n) << (exponent - 1n) : fraction;
  return value < 0 ? -size : size;
}

export const ONE = exact(1);

export function times(a, b) {
  const rows = Array.from({ length: a.length + b.length - 1 }, () =>
    new Array(a[0].length + b[0].length - 1).fill(0n),
  );
  for (const [j, first] of a.entries())
    for (const [l, second] of b.entries())
      for (const [i, p] of first.entries())
        for (const [k, q] of second.entries()) rows[j + l][i + k] += p * q;
  return rows;
}

export const scaled = (rows, factor) => times(rows, [[factor]]);
export const swapped = (rows) => rows[0].map((_, i) => rows.map((row) => row[i]));

/** The same polynomial with so many rows and columns. */
function raised(rows, height, width) {
  if (rows[0].length < width) return raised(times(rows, [[1n, 1n]]), height, width);
  return rows.length < height ? raised(times(rows, [[1n], [1n]]), height, width) : rows;
}

export function plus(a, b) {
  const size = [Math.max(a.length, b.length), Math.max(a[0].length, b[0].length)];
  const other = raised(b, ...size);
  return raised(a, ...size).map((row, j) => row.map((term, i) => term + other[j][i]));
}

/** From Bernstein coefficients. Rows that grow shorter are those of a triangle. */
export function fromBernstein(rows) {
  const binomials = (count) => raised([[1n]], 1, count)[0];
  return rows.map((row, j) => {
    const terms = row.map((c, i) => c * binomials(row.length)[i] * binomials(rows.length)[j]);
    return raised([terms], 1, rows[0].length)[0];
  });
}

/** The derivative along u of the ratio p/qᵏ, which is the result over qᵏ⁺¹. */
export function quotientRule(p, q, k) {
  const along = (rows) =>
    rows.map((row) =>
      row.slice(1).map((next, i) => BigInt(i + 1) * next - BigInt(row.length - 1 - i) * row[i]),
    );
  return plus(times(along(p), q), scaled(times(p, along(q)), -k));
}

/** The half at u = 0, stretched, and times a power of 2. */
function firstHalf(row) {
  const degree = row.length - 1;
  let half = [[row[0]]];
  for (let k = 1; k <= degree; k++) {
    half = times(half, [[2n, 1n]]);
    half[0][k] += row[k];
  }
  return half[0];
}

/** Whether a polynomial is nowhere negative. It must not touch 0 inside the square. */
export function isNonNegative(polynomial) {
  let parts = [polynomial];
  for (let depth = 0; depth < 400 && parts.length < 4000; depth++) {
    parts = parts.filter((rows) => rows.some((row) => row.some((term) => term < 0n)));
    if (parts.length === 0) return true;
    const corners = parts.flatMap((rows) =>
      [rows[0], rows.at(-1)].flatMap((r) => [r[0], r.at(-1)]),
    );
    if (corners.some((term) => term < 0n)) return false;
    parts = parts
      .flatMap((rows) => [rows.map(firstHalf), rows.map((row) => firstHalf(row.toReversed()))])
      .map((rows) => (rows.length > 1 ? swapped(rows) : rows));
  }
  throw new Error('The sign of the polynomial was not settled.');
}
