import { bernsteinDerivative, bernsteinValue, netFraction } from '../numeric/bernstein.js';
import { EPSILON } from '../numeric/rounding.js';
import type { CurveForm } from './form.js';

/** The double at which f is nearest 0, between two places where it has opposite signs. */
export function crossing(f: (x: number) => number, from: number, to: number): number {
  const sign = Math.sign(f(from));
  let low = from;
  let high = to;
  for (let x = low + (high - low) / 2; x > low && x < high; x = low + (high - low) / 2) {
    const value = sign * f(x);
    if (value === 0) return x;
    if (value > 0) low = x;
    else high = x;
  }
  return Math.abs(f(low)) < Math.abs(f(high)) ? low : high;
}

/** Where a polynomial changes sign in (0, 1), from the derivatives above it. */
export function signChanges(coefficients: readonly number[]): number[] {
  if (coefficients.every((c) => c >= 0) || coefficients.every((c) => c <= 0)) return [];
  const f = (t: number): number => bernsteinValue(coefficients, t);
  const cuts = [0, ...signChanges(bernsteinDerivative(coefficients)), 1];
  return cuts
    .slice(1)
    .flatMap((to, k) => (Math.sign(f(cuts[k])) * f(to) < 0 ? crossing(f, cuts[k], to) : []));
}

/** A curve as the root finder sees it. */
export interface Solvable {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly form: CurveForm;
  readonly monotone: boolean;
  valueIn(i: number, x: number): number;
}

/** The roots strictly inside piece i; `undefined` if all of it is at the level. */
function innerRoots(curve: Solvable, i: number, level: number): number[] | undefined {
  const { x, y, form, monotone } = curve;
  const f = (at: number): number => curve.valueIn(i, at) - level;
  // A gap has no sign at all, and nothing below holds for it.
  if (Number.isNaN(form.value(i, 0.5, false))) return [];
  const net = !monotone && form.piece(i);
  const turns = net
    ? signChanges(bernsteinDerivative(netFraction(net, level)[0]))
    : !monotone && form.turns?.(i);
  const cuts = [x[i], ...(turns || []).map((t) => x[i] + t * (x[i + 1] - x[i])), x[i + 1]];
  const noise = 4 * EPSILON * Math.max(Math.abs(y[i]), Math.abs(y[i + 1]), Math.abs(level));
  const signs = cuts.map((at, k) => {
    const residual = f(at);
    return k > 0 && k < cuts.length - 1 && Math.abs(residual) <= noise ? 0 : Math.sign(residual);
  });
  if (signs.every((sign) => sign === 0)) return undefined;
  return cuts.slice(1).flatMap((to, k) => {
    if (signs[k] * signs[k + 1] < 0) return crossing(f, cuts[k], to);
    // A turn that touches the level is a root, unless it is only the flat side of one beside it.
    return signs[k] && signs[k + 1] === 0 && signs.slice(k + 2).some(Boolean) ? to : [];
  });
}

/** Every x where the curve is at a level, ascending, with only the two ends of each plateau. */
export function solveCurve(curve: Solvable, level: number): number[] {
  const { x, y, monotone } = curve;
  const roots: number[] = [];
  const add = (root: number): void => {
    if (root !== roots[roots.length - 1]) roots.push(root);
  };
  let flatBefore = false;
  for (let i = 0; i < x.length - 1; i++) {
    if (monotone && Math.sign(y[i] - level) * (y[i + 1] - level) > 0) continue;
    const inner = innerRoots(curve, i, level);
    if (y[i] === level && (inner || !flatBefore)) add(x[i]);
    inner?.forEach(add);
    flatBefore = !inner;
  }
  if (y[y.length - 1] === level) add(x[x.length - 1]);
  return roots;
}

/** The leftmost x where a curve that only rises (sign 1) or falls (−1) is at a level in its range. */
export function invertCurve(curve: Solvable, sign: number, level: number): number {
  const { x, y, form } = curve;
  let low = -1;
  let high = y.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (sign * (y[middle] - level) < 0) low = middle;
    else high = middle;
  }
  if (y[high] === level) return x[high];
  if (Number.isNaN(form.value(low, 0.5, false))) return NaN;
  return crossing((at) => curve.valueIn(low, at) - level, x[low], x[high]);
}
