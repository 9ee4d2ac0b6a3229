// The algebra as users get it: each function checks its arguments, and hands them to the arithmetic.

import { refuse } from '@shapekeep/core/authoring';
import { readChoice, show } from '@shapekeep/core/internal';
import * as line from './one-variable.js';
import { readPolynomial, readRows } from './read-polynomial.js';
import * as square from './two-variables.js';

type Polynomial = ArrayLike<number>;
type Rows = readonly ArrayLike<number>[];

/** A polynomial has values beyond [0, 1] too. */
function readArgument(name: string, value: number): number {
  if (Number.isFinite(value)) return value;
  return refuse('invalid-query', `${name} is ${show(value)}. Give a finite number.`);
}

function readAxis(axis: unknown): 'u' | 'v' {
  return readChoice('axis', axis ?? null, ['u', 'v']);
}

function derivativeOf(p: readonly number[]): number[] {
  return p.length > 1 ? line.bernsteinDerivative(p) : [0];
}

/** The polynomial with these Bernstein coefficients, at t. */
export function bernsteinValue(p: Polynomial, t: number): number {
  return line.bernsteinValue(readPolynomial('p', p), readArgument('t', t));
}

/** The Bernstein coefficients of a polynomial's derivative. That of a constant is `[0]`. */
export function bernsteinDerivative(p: Polynomial): number[] {
  return derivativeOf(readPolynomial('p', p));
}

/** The Bernstein coefficients of the product of two polynomials. */
export function bernsteinProduct(p: Polynomial, q: Polynomial): number[] {
  return line.bernsteinProduct(readPolynomial('p', p), readPolynomial('q', q));
}

/** The same polynomial, written in a degree that is higher `by` so much. */
export function bernsteinRaise(p: Polynomial, by: number = 1): number[] {
  return line.bernsteinRaise(readPolynomial('p', p), by);
}

/** The polynomial on [0, t] and on [t, 1], each stretched to [0, 1] (de Casteljau). */
export function bernsteinSplit(p: Polynomial, t: number = 0.5): [number[], number[]] {
  return line.bernsteinSplit(readPolynomial('p', p), readArgument('t', t));
}

/** The value at (u, v) of the polynomial in which `p[j][i]` multiplies Bᵢ(u)·Bⱼ(v). */
export function bernsteinValue2D(p: Rows, u: number, v: number): number {
  const values = readRows('p', p).map((row) => line.bernsteinValue(row, readArgument('u', u)));
  return line.bernsteinValue(values, readArgument('v', v));
}

/** The partial derivative along an axis. */
export function bernsteinDerivative2D(p: Rows, axis: 'u' | 'v'): number[][] {
  return square.along(readRows('p', p), readAxis(axis), derivativeOf);
}

/** The product of two polynomials in two variables. */
export function bernsteinProduct2D(p: Rows, q: Rows): number[][] {
  return square.bernsteinProduct2D(readRows('p', p), readRows('q', q));
}

/** The same polynomial, with its degrees in u and v raised by so much. */
export function bernsteinRaise2D(p: Rows, byU: number, byV: number): number[][] {
  const wider = square.along(readRows('p', p), 'u', (row) => line.bernsteinRaise(row, byU));
  return square.along(wider, 'v', (column) => line.bernsteinRaise(column, byV));
}

/** The polynomial on either side of a cut across an axis, each part stretched to the unit square. */
export function bernsteinSplit2D(
  p: Rows,
  axis: 'u' | 'v',
  t: number = 0.5,
): [number[][], number[][]] {
  return square.bernsteinSplit2D(readRows('p', p), readAxis(axis), readArgument('t', t));
}
