import { halfMean, mirror, netMean } from '../numeric/net-mean.js';
import type { CurveForm } from './form.js';

/** The integral of piece i from a to b, both within it. */
function pieceIntegral(form: CurveForm, x: Float64Array, i: number, a: number, b: number): number {
  if (a === b) return 0;
  const x0 = x[i];
  const x1 = x[i + 1];
  const h = x1 - x0;
  const net = form.piece(i);
  if (!net) return (b - a) * (form.mean?.(i, (a - x0) / h, (b - x0) / h) ?? NaN);
  if (a === x0 && b === x1) return h * netMean(net);
  // The right half is measured from the right end, where 1 − t would have lost its digits.
  const middle = Math.min(Math.max(x0 + h / 2, a), b);
  const left = a < middle ? (middle - a) * halfMean(net, (a - x0) / h, (middle - x0) / h) : 0;
  const right =
    middle < b ? (b - middle) * halfMean(mirror(net), (x1 - b) / h, (x1 - middle) / h) : 0;
  return left + right;
}

/**
 * Integrates over [a, b], which starts in interval `first` and ends in interval `last`. Whole pieces
 * are summed in a tree whose nodes are kept: a later call takes logarithmic time and, unlike a
 * difference of running totals, loses nothing to the size of the curve elsewhere.
 */
export type Integrator = (a: number, first: number, b: number, last: number) => number;

/** The {@link Integrator} of a form. */
export function createIntegrator(form: CurveForm, x: Float64Array): Integrator {
  // A leaf is kept at the odd place between its knots, an inner node at twice its middle knot.
  const known = new Float64Array(2 * x.length);
  const sum = (from: number, to: number, low: number, high: number): number => {
    if (from >= high || to <= low) return 0;
    const middle = (low + high) >> 1;
    const leaf = middle === low;
    const slot = from <= low && high <= to ? 2 * middle + +leaf : 0;
    if (slot && known[slot] !== 0) return known[slot];
    known[slot] = leaf
      ? pieceIntegral(form, x, low, x[low], x[high])
      : sum(from, to, low, middle) + sum(from, to, middle, high);
    return known[slot];
  };
  return (a, first, b, last) =>
    first === last
      ? pieceIntegral(form, x, first, a, b)
      : pieceIntegral(form, x, first, a, x[first + 1]) +
        sum(first + 1, last, 0, x.length - 1) +
        pieceIntegral(form, x, last, x[last], b);
}
