// For a piece N/D with D > 0, a derivative is a polynomial over a power of D. Every coefficient of
// that polynomial is raised by a bound on its own error, so a negative value is a fault of the piece.
import { bernsteinDerivative, bernsteinProduct } from '@shapekeep/bases/internal';
import type { Box } from './box.js';
import {
  binomialsOf,
  denominatorOf,
  digitsOf,
  indexOf,
  type Polynomial,
  perSizes,
  product,
  quotient,
  type Sizes,
  strideOf,
} from './net.js';
import { GRAIN, largest, rangeOf } from './rounding.js';
import type { SignClaim } from './types.js';
import type { Margin, Worst } from './worst.js';

/** What the heaviest weight is scaled to. Its cube fits, and light weights are far from underflow. */
const HEAVIEST = 2 ** 300;
/** Products of two weights below this may have lost a term of the derivative. */
const LIGHTEST_PAIR = 2 ** -650;
/** Products of rational nets take the square of their size, which is too much beyond this. */
const LARGEST_RATIONAL = 256;

/** The share that the step from control value `a` to `b` has in one term of N′D − ND′. */
interface Pair {
  readonly a: number;
  readonly b: number;
  readonly term: number;
  readonly share: number;
}

function planSlope(own: Sizes, axis: number): { sizes: Sizes; pairs: Pair[] } {
  const sizes = own.map((size, k) => 2 * size - (k === axis ? 3 : 1));
  const [digits, inOwn, inSlope] = [digitsOf(own), binomialsOf(own), binomialsOf(sizes)];
  const pairs = digits.flatMap((first, a) =>
    digits.flatMap((second, b) => {
      const steps = second[axis] - first[axis];
      if (steps <= 0) return [];
      const term = indexOf(first, sizes) + indexOf(second, sizes) - strideOf(sizes, axis);
      return { a, b, term, share: (steps * inOwn[a] * inOwn[b]) / inSlope[term] };
    }),
  );
  return { sizes, pairs };
}

const plansOf = /* @__PURE__ */ perSizes((): ReturnType<typeof planSlope>[] => []);

/**
 * N′D − ND′ along an axis, in the given unit, with a bound on the error of each term. It is a sum
 * over pairs of control values, so that no offset and no large weight has to cancel.
 */
function slopeNumerator(
  box: Box,
  weights: readonly number[],
  axis: number,
  unit: number,
): (Polynomial & { noise: number[] }) | undefined {
  const plans = plansOf(box.sizes);
  plans[axis] ??= planSlope(box.sizes, axis);
  const { sizes, pairs } = plans[axis];
  const { values } = box;
  const errors = box.noise();
  const terms = new Array<number>(strideOf(sizes, sizes.length)).fill(0);
  const noise = terms.slice();
  const mass = terms.slice();
  for (let k = 0; k < pairs.length; k++) {
    const { a, b, term, share } = pairs[k];
    const factor = share * weights[a] * weights[b];
    const step = values[b] / unit - values[a] / unit;
    terms[term] += factor * step;
    noise[term] += factor * (Math.abs((errors[a] + errors[b]) / unit) + GRAIN * Math.abs(step));
    mass[term] += factor;
  }
  return mass.every((sum) => sum >= LIGHTEST_PAIR) ? { sizes, terms, noise } : undefined;
}

const add = (a: readonly number[], b: readonly number[], factor: number): number[] =>
  a.map((term, k) => term + factor * b[k]);

/** M′D − 2MD′ on a curve, with M the numerator of the slope, and raised by the error that it inherits. */
function bendNumerator(m: readonly number[], noise: number[], d: readonly number[]): Polynomial {
  const derivativeBound = (c: readonly number[]): number[] =>
    c.slice(1).map((next, k) => (c.length - 1) * (next + c[k]));
  const raisedSlope = add(bernsteinDerivative(m), derivativeBound(noise), 1);
  const pull = add(
    bernsteinProduct(m, bernsteinDerivative(d)),
    bernsteinProduct(noise, derivativeBound(d)),
    -1,
  );
  const terms = add(bernsteinProduct(raisedSlope, d), pull, -2);
  return { sizes: [terms.length], terms };
}

/** M − kD² on a curve: the numerator of the slope less k, raised by the rounding of k. */
function lessSlope(m: Polynomial, d: Polynomial, k: number): Polynomial {
  if (k === 0) return m;
  const { sizes, terms } = product(m, { sizes: [3], terms: [1, 1, 1] });
  return { sizes, terms: add(terms, product(d, d).terms, GRAIN * Math.abs(k) - k) };
}

const isPolynomial = ({ weights }: Box): boolean => weights.every((w) => w === weights[0]);

/** The slope of a polynomial, whose control values are the steps between its own. */
function stepMargin(box: Box, axis: number, side: number, unit: number): Margin {
  const { values } = box;
  const errors = box.noise();
  const stride = strideOf(box.sizes, axis);
  const line = stride * box.sizes[axis];
  const steps: number[] = [];
  for (let k = stride; k < values.length; k++) {
    if (k % line < stride) continue;
    const step = side * (values[k] / unit - values[k - stride] / unit);
    steps.push(step + GRAIN * Math.abs(step) + (errors[k] + errors[k - stride]) / unit);
  }
  const sizes = box.sizes.map((size, k) => size - +(k === axis));
  const logUnit = Math.log(unit) + Math.log(sizes[axis]) - Math.log(box.width(axis));
  return { sizes, values: steps, weights: steps.map(() => 1), logUnit };
}

/** Whether the control values never step back along an axis, where that is enough for a direction. */
function isOrdered(box: Box, axis: number, side: number): boolean {
  const { sizes, values } = box;
  if (sizes.length > 1 && sizes[axis] > 1 && !isPolynomial(box)) return false;
  const stride = strideOf(sizes, axis);
  const line = stride * sizes[axis];
  for (let k = stride; k < values.length; k++) {
    if (k % line >= stride && side * values[k] < side * values[k - stride]) return false;
  }
  return true;
}

/**
 * A derivative of a piece, times `side` and raised by the allowance; or `'passed'`, if it is plain
 * that the piece cannot be the worst. Second derivatives and levels are for curves.
 */
export function derivativeMargin(
  box: Box,
  { order, axis, level = 0 }: SignClaim,
  side: number,
  worst: Worst,
): Margin | 'passed' | 'undecided' {
  if (order === 1 ? side * level <= 0 && isOrdered(box, axis, side) : box.values.length < 3) {
    return 'passed';
  }
  const ramp = level && side * level * box.width(axis);
  if (!Number.isFinite(ramp)) return 'undecided';
  const size = Math.max(largest(box.values), Math.abs(ramp), Number.MIN_VALUE);
  const unit = 2 ** Math.min(Math.ceil(Math.log2(size)), 1023);
  if (box.sizes.length > 2) {
    if (isPolynomial(box)) return stepMargin(box, axis, side, unit);
    if (box.values.length > LARGEST_RATIONAL) return 'undecided';
  }
  const d = denominatorOf(box, HEAVIEST);
  const slope = slopeNumerator(box, d.terms, axis, side * unit);
  if (!slope) return 'undecided';
  const numerator =
    order === 1
      ? lessSlope({ sizes: slope.sizes, terms: add(slope.terms, slope.noise, 1) }, d, ramp / unit)
      : bendNumerator(slope.terms, slope.noise, d.terms);
  const [least] = rangeOf(numerator.terms);
  if (least >= 0) return 'passed';
  const logUnit = Math.log(unit) - order * Math.log(box.width(axis));
  const floor = least / rangeOf(d.terms)[0] ** (order + 1);
  if (floor > worst.ceiling(logUnit)) return 'passed';
  const square = product(d, d);
  return { ...quotient(numerator, order === 1 ? square : product(square, d)), logUnit };
}

/** The step from one face to another in the same place, times `side` and raised by the allowance, if it can be had. */
export function seamMargin(
  before: Box,
  after: Box,
  side: number,
  allowance: number,
): Margin | undefined {
  const base = before.values[0];
  const steps = [...before.values, ...after.values].map((value) => value - base);
  const unit = Math.max(largest(steps), allowance);
  const { values, weights } = after;
  const alike = before.sizes.every((size, k) => size === after.sizes[k]);
  if (alike && weights.every((weight, k) => weight === before.weights[k])) {
    const rises = values.map((value, k) => (side * (value - before.values[k]) + allowance) / unit);
    return { sizes: after.sizes, values: rises, weights, logUnit: Math.log(unit) };
  }
  if (after.sizes.length > 2 && values.length > LARGEST_RATIONAL) return undefined;
  const [[first, firstWeights], [second, secondWeights]] = [before, after].map((face, k) => {
    const d = denominatorOf(face, HEAVIEST);
    const terms = d.terms.map(
      (weight, n) => weight * ((side * (face.values[n] - base) + k * allowance) / unit),
    );
    return [{ sizes: d.sizes, terms }, d];
  });
  const { sizes, terms } = product(second, firstWeights);
  const step = { sizes, terms: add(terms, product(first, secondWeights).terms, -1) };
  return { ...quotient(step, product(firstWeights, secondWeights)), logUnit: Math.log(unit) };
}
