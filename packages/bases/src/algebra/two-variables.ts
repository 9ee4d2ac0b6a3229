import { bernsteinSplit, binomials } from './one-variable.js';

/** A polynomial on the unit square: `rows[j][i]` multiplies Bᵢ(u)·Bⱼ(v). */
export type Bernstein2D = readonly (readonly number[])[];

function transpose(rows: Bernstein2D): number[][] {
  return (rows[0] ?? []).map((_, i) => rows.map((row) => row[i]));
}

/** The polynomial with each of its rows (along u) or columns (along v) changed. */
export function along(
  rows: Bernstein2D,
  axis: 'u' | 'v',
  change: (line: readonly number[]) => number[],
): number[][] {
  return axis === 'u'
    ? rows.map((row) => change(row))
    : transpose(transpose(rows).map((line) => change(line)));
}

/** The polynomial on either side of a cut across an axis, each part stretched to the unit square. */
export function bernsteinSplit2D(
  rows: Bernstein2D,
  axis: 'u' | 'v',
  t: number = 0.5,
): [number[][], number[][]] {
  const cuts = (axis === 'u' ? rows : transpose(rows)).map((line) => bernsteinSplit(line, t));
  const [low, high] = [0, 1].map((side) => cuts.map((cut) => cut[side]));
  return axis === 'u' ? [low, high] : [transpose(low), transpose(high)];
}

/** The product of two polynomials. */
export function bernsteinProduct2D(a: Bernstein2D, b: Bernstein2D): number[][] {
  // With the binomials taken into the coefficients, a product is a plain convolution.
  const [p, q] = [a, b].map((rows) => {
    const [inU, inV] = [binomials(rows[0].length - 1), binomials(rows.length - 1)];
    return rows.map((row, j) => row.map((entry, i) => entry * inU[i] * inV[j]));
  });
  const inU = binomials(p[0].length + q[0].length - 2);
  const inV = binomials(p.length + q.length - 2);
  const sums = inV.map(() => inU.map(() => 0));
  for (let j = 0; j < p.length; j++) {
    for (let l = 0; l < q.length; l++) {
      const [first, second, sum] = [p[j], q[l], sums[j + l]];
      for (let i = 0; i < first.length; i++) {
        for (let k = 0; k < second.length; k++) sum[i + k] += first[i] * second[k];
      }
    }
  }
  return sums.map((row, j) => row.map((sum, i) => sum / (inU[i] * inV[j])));
}
