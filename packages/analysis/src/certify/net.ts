// Bernstein polynomials on the unit box, with any number of axes. Coefficients lie flat, and the
// first axis runs fastest.
import { binomials } from '@shapekeep/bases/internal';
import { largest } from './rounding.js';
import type { Place } from './types.js';

/** For each axis, the number of coefficients along it: one more than the degree. */
export type Sizes = readonly number[];

/** A polynomial. */
export interface Polynomial {
  readonly sizes: Sizes;
  readonly terms: readonly number[];
}

/** A ratio of polynomials. Its weights are positive, so it lies within its values. */
export interface Net {
  readonly sizes: Sizes;
  readonly values: readonly number[];
  readonly weights: readonly number[];
}

/** The step in the flat index from one coefficient to the next along an axis. */
export function strideOf(sizes: Sizes, axis: number): number {
  let stride = 1;
  for (let k = 0; k < axis; k++) stride *= sizes[k];
  return stride;
}

/** The flat index of the coefficient that is `digits[k]` along each axis k. */
export function indexOf(digits: readonly number[], sizes: Sizes): number {
  return digits.reduce((index, digit, axis) => index + digit * strideOf(sizes, axis), 0);
}

/** Keeps what depends on the sizes alone, since nearly all pieces share theirs. */
export function perSizes<T>(make: (sizes: Sizes) => T): (sizes: Sizes) => T {
  const known = new Map<string, T>();
  let last: Sizes = [];
  let found: T;
  return (sizes) => {
    let same = sizes.length === last.length;
    for (let k = 0; same && k < sizes.length; k++) same = sizes[k] === last[k];
    if (same) return found;
    const key = sizes.length === 1 ? `${sizes[0]}` : sizes.join();
    if (!known.has(key)) known.set(key, make(sizes));
    last = sizes;
    found = known.get(key) as T;
    return found;
  };
}

/** For each coefficient, how far it is along each axis. */
export const digitsOf: (sizes: Sizes) => readonly number[][] = /* @__PURE__ */ perSizes((sizes) =>
  Array.from({ length: strideOf(sizes, sizes.length) }, (_, index) =>
    sizes.map((size, axis) => Math.floor(index / strideOf(sizes, axis)) % size),
  ),
);

/** For each coefficient, the product of its binomial coefficients. */
export const binomialsOf: (sizes: Sizes) => readonly number[] = /* @__PURE__ */ perSizes((sizes) =>
  digitsOf(sizes).map((digits) =>
    digits.reduce((product, digit, axis) => product * binomials(sizes[axis] - 1)[digit], 1),
  ),
);

/** The coefficients at the corners, which are values of the function, and their places. */
export const cornersOf: (sizes: Sizes) => readonly { index: number; place: Place }[] =
  /* @__PURE__ */ perSizes((sizes) =>
    digitsOf(sizes).flatMap((digits, index) =>
      digits.every((digit, axis) => digit === 0 || digit === sizes[axis] - 1)
        ? { index, place: digits.map(Math.sign) }
        : [],
    ),
  );

/** The product of two polynomials. */
export function product(a: Polynomial, b: Polynomial): Polynomial {
  const sizes = a.sizes.map((size, axis) => size + b.sizes[axis] - 1);
  const [inA, inB, inProduct] = [a.sizes, b.sizes, sizes].map(binomialsOf);
  const [fromA, fromB] = [a, b].map((p) => digitsOf(p.sizes).map((at) => indexOf(at, sizes)));
  const terms = inProduct.map(() => 0);
  for (let i = 0; i < fromA.length; i++) {
    for (let j = 0; j < fromB.length; j++) {
      const k = fromA[i] + fromB[j];
      terms[k] += ((inA[i] * inB[j]) / inProduct[k]) * a.terms[i] * b.terms[j];
    }
  }
  return { sizes, terms };
}

/** A net's weights, scaled so that the heaviest is `top`. */
export function denominatorOf({ sizes, weights }: Net, top: number): Polynomial {
  const heaviest = largest(weights);
  const scale = top / heaviest;
  const fits = scale < Infinity && scale > 2 ** -1000;
  return { sizes, terms: weights.map((w) => (fits ? w * scale : (w / heaviest) * top)) };
}

/** A polynomial over a positive one of the same degrees or higher, as a net. */
export function quotient(numerator: Polynomial, { sizes, terms }: Polynomial): Net {
  const lift = sizes.map((size, axis) => size - numerator.sizes[axis] + 1);
  const raised = product(numerator, { sizes: lift, terms: digitsOf(lift).map(() => 1) }).terms;
  // A weight is raised where the value would overflow. Their product, and so every sign, stays.
  const weights = terms.map((w, k) => Math.max(w, Math.abs(raised[k]) * 2 ** -1000, 2 ** -1000));
  return { sizes, values: raised.map((term, k) => term / weights[k]), weights };
}

/** A net's value at a place. */
export function netValue({ sizes, values, weights }: Net, place: Place): number {
  const size = largest(values) || 1;
  const heaviest = largest(weights);
  const digits = digitsOf(sizes);
  const factors = binomialsOf(sizes);
  let numerator = 0;
  let denominator = 0;
  for (let k = 0; k < values.length; k++) {
    let share = factors[k] * (weights[k] / heaviest);
    for (let axis = 0; axis < sizes.length; axis++) {
      const t = place[axis];
      for (let n = 1; n < sizes[axis]; n++) share *= n <= digits[k][axis] ? t : 1 - t;
    }
    numerator += share * (values[k] / size);
    denominator += share;
  }
  return size * (numerator / denominator);
}
