import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';

export { bernsteinDerivative, bernsteinValue } from '@shapekeep/core/internal';

const pascal: number[][] = [[1]];

/** Refuses a degree whose binomial coefficients are too large to work with. */
export function checkDegree(degree: number): void {
  if (degree > 1000) refuse('too-large', `Degree ${degree} overflows a double. Keep it to 1000.`);
}

/** The binomial coefficients C(degree, k), for every k. */
export function binomials(degree: number): readonly number[] {
  checkDegree(degree);
  while (pascal.length <= degree) {
    const row = pascal[pascal.length - 1];
    pascal.push([...row.map((entry, k) => entry + (row[k - 1] ?? 0)), 1]);
  }
  return pascal[degree];
}

/** The Bernstein coefficients of the product of two polynomials. */
export function bernsteinProduct(a: readonly number[], b: readonly number[]): number[] {
  if (a.length === 0 || b.length === 0) return [];
  const inA = binomials(a.length - 1);
  const inB = binomials(b.length - 1);
  const inProduct = binomials(a.length + b.length - 2);
  const product: number[] = [];
  for (let k = 0; k < inProduct.length; k++) {
    let sum = 0;
    for (let i = Math.max(0, k + 1 - b.length); i <= k && i < a.length; i++) {
      sum += ((inA[i] * inB[k - i]) / inProduct[k]) * a[i] * b[k - i];
    }
    product.push(sum);
  }
  return product;
}

/** The same polynomial, written in a degree that is higher `by` so much. */
export function bernsteinRaise(coefficients: readonly number[], by: number = 1): number[] {
  if (!Number.isInteger(by) || by < 0) {
    refuse('invalid-option', `A degree cannot be raised by ${show(by)}. Give 0, 1, 2 and so on.`);
  }
  return bernsteinProduct(
    coefficients,
    binomials(by).map(() => 1),
  );
}

/** The polynomial on [0, t] and on [t, 1], each stretched to [0, 1] (de Casteljau). */
export function bernsteinSplit(
  coefficients: readonly number[],
  t: number = 0.5,
): [number[], number[]] {
  const right = [...coefficients];
  const left: number[] = [];
  for (let count = right.length; count > 0; count--) {
    left.push(right[0]);
    for (let k = 0; k < count - 1; k++) right[k] = (1 - t) * right[k] + t * right[k + 1];
  }
  return [left, right];
}
