// Polynomials here are listed by their coefficients of sⁿ, tsⁿ⁻¹, …, tⁿ, with s = 1 − t.

import { type Grid, SLOPE_X } from '../../grid/problem.js';
import { EPSILON } from '../../numeric/rounding.js';

/** A rational cubic along one edge of a grid. Its slopes are per unit of t. */
export interface EdgeCurve {
  readonly first: number;
  readonly last: number;
  readonly leaving: number;
  readonly arriving: number;
  /** The denominator, scaled so that its largest coefficient is 1. */
  readonly weights: readonly number[];
}

/** The number of edges of a grid. */
export function edgeCount({ x, y }: Grid): number {
  return (x.length - 1) * y.length + (y.length - 1) * x.length;
}

/** The number of the edge that leaves node (i, j) along an axis: those along x first, row by row. */
export function edgeIndex({ x, y }: Grid, axis: number, i: number, j: number): number {
  return axis ? (x.length - 1) * y.length + j * x.length + i : j * (x.length - 1) + i;
}

/** The curve that leaves node (i, j) along an axis. `weights` holds four for each edge. */
export function edgeCurve(
  grid: Grid,
  weights: Float64Array,
  axis: number,
  i: number,
  j: number,
): EdgeCurve {
  const { x, y, nodes } = grid;
  const step = axis ? 4 * x.length : 4;
  const slope = SLOPE_X + axis;
  const h = axis ? y[j + 1] - y[j] : x[i + 1] - x[i];
  const k = 4 * (j * x.length + i);
  const e = 4 * edgeIndex(grid, axis, i, j);
  const top = Math.max(weights[e], weights[e + 1], weights[e + 2], weights[e + 3]);
  return {
    first: nodes[k],
    last: nodes[k + step],
    leaving: h * nodes[k + slope],
    arriving: h * nodes[k + step + slope],
    weights: [weights[e] / top, weights[e + 1] / top, weights[e + 2] / top, weights[e + 3] / top],
  };
}

/** Ball's a − b, which is 0 where the curve reproduces lines. What rounding left of it is dropped. */
export function skewOf({ weights: w }: EdgeCurve): number {
  const skew = w[1] - w[0] - (w[2] - w[3]);
  return Math.abs(skew) > 4 * EPSILON ? skew : 0;
}

/** Whether the curve is a cubic polynomial. */
export function isCubic({ weights: w }: EdgeCurve): boolean {
  return w[1] === w[2] && w[0] === w[3] && Math.abs(w[1] - 3 * w[0]) <= 2 * EPSILON;
}

/** P, R and K such that the curve lies ts(Ps + Rt + Kts), over its denominator, below its chord. */
export function sagTerms(curve: EdgeCurve): [number, number, number] {
  const { first, last, leaving, arriving, weights } = curve;
  const rise = last - first;
  return [weights[0] * (rise - leaving), weights[3] * (arriving - rise), skewOf(curve) * rise];
}

/** The curve's slope, times the square of its denominator. */
export function slopeTerms({ first, last, leaving, arriving, weights: w }: EdgeCurve): number[] {
  const rise = last - first;
  return [
    w[0] * w[0] * leaving,
    2 * w[0] * (w[2] * rise - w[3] * arriving),
    (3 * w[0] * w[3] + w[1] * w[2]) * rise - w[0] * w[2] * leaving - w[1] * w[3] * arriving,
    2 * w[3] * (w[1] * rise - w[0] * leaving),
    w[3] * w[3] * arriving,
  ];
}

/** The product of two polynomials. */
export function multiplyTerms(a: readonly number[], b: readonly number[]): number[] {
  const product: number[] = [];
  for (let k = 0; k < a.length + b.length - 1; k++) {
    let sum = 0;
    for (let i = k < b.length ? 0 : k - b.length + 1; i <= k && i < a.length; i++)
      sum += a[i] * b[k - i];
    product.push(sum);
  }
  return product;
}

/** The same polynomial in a higher degree: times s + t, as often as it takes. */
export function raiseTerms(terms: readonly number[], degree: number): number[] {
  const raised = terms.slice();
  while (raised.length <= degree) {
    raised.push(0);
    for (let k = raised.length - 1; k > 0; k--) raised[k] += raised[k - 1];
  }
  return raised;
}

/** A polynomial's value at t. */
export function termsValue(terms: readonly number[], t: number): number {
  let sum = 0;
  for (let k = 0, power = 1; k < terms.length; k++, power *= t)
    sum = sum * (1 - t) + power * terms[k];
  return sum;
}
