// Derivatives, lines and means of one cell, from its piece. Only a mere function has none.
import { FunctionForm } from '../forms/curve-function/form.js';
import { type GridNet, netMean as wholeMean } from '../forms/grid-nets/form.js';
import { bernsteinDerivative, bernsteinValue, type Net } from '../numeric/bernstein.js';
import { netMean } from '../numeric/net-mean.js';
import {
  bernsteinProduct,
  crossDifference,
  netOfPoints,
  netPoint,
  subNet,
} from '../numeric/net-parts.js';
import { EPSILON } from '../numeric/rounding.js';

/** The derivative of order a in u and b in v, each up to 2, where u and v run from 0 to 1 over a cell. */
export type Partials = (a: number, b: number) => number;

function derivativesAt(coefficients: readonly number[], t: number): number[] {
  const slope = bernsteinDerivative(coefficients);
  return [coefficients, slope, bernsteinDerivative(slope)].map((c) => bernsteinValue(c, t));
}

function polynomialPartials(rows: GridNet['values'], u: number, v: number): number[][] {
  const alongU = rows.map((row) => derivativesAt(row, u));
  return [0, 1, 2].map((a) =>
    derivativesAt(
      alongU.map((orders) => orders[a]),
      v,
    ),
  );
}

/** The partials of a net less `level`, which should be near its value so that no digits are lost. */
export function netPartials(
  { values, weights }: GridNet,
  u: number,
  v: number,
  level: number,
): Partials {
  const numerator = values.map((row, j) => row.map((value, i) => (value - level) * weights[j][i]));
  const f = polynomialPartials(numerator, u, v);
  const d = polynomialPartials(weights, u, v);
  const choose = (n: number, k: number): number => (n === 2 && k === 1 ? 2 : 1);
  // Leibniz's rule for the numerator f·d, solved for its highest term.
  for (let a = 0; a < 3; a++) {
    for (let b = 0; b < 3; b++) {
      for (let p = 0; p <= a; p++)
        for (let q = 0; q <= b && p + q < a + b; q++)
          f[a][b] -= choose(a, p) * choose(b, q) * f[p][q] * d[a - p][b - q];
      f[a][b] /= d[0][0];
    }
  }
  return (a, b) => f[a][b];
}

/** The partials of a function of u and v, by differences within the cell. */
export function functionPartials(
  scheme: string,
  f: (u: number, v: number) => number,
  u: number,
  v: number,
): Partials {
  const along = (g: (t: number) => number, t: number, order: number): number =>
    order ? new FunctionForm(scheme, Float64Array.of(0, 1), g).derivative(0, t, order) : g(t);
  return (a, b) => along((p) => along((q) => f(p, q), v, b), u, a);
}

/** The lines of control points that run along an axis. */
function linesAlong({ values, weights }: GridNet, axis: number): Net[] {
  if (axis === 0) return values.map((row, j) => ({ values: row, weights: weights[j] }));
  return values[0].map((_, i) => ({
    values: values.map((row) => row[i]),
    weights: weights.map((row) => row[i]),
  }));
}

/** The curve across a cell on which u (axis 0) or v (axis 1) is t. */
export function netLine(net: GridNet, axis: number, t: number): Net {
  return netOfPoints(linesAlong(net, axis).map((line) => netPoint(line, t)));
}

/** Whether each weight is a factor of its column times one of its row, as in every built-in form. */
function isSeparable({ weights }: GridNet): boolean {
  const [first] = weights;
  return weights.every((row) =>
    row.every((w, i) => Math.abs(w / row[0] / (first[i] / first[0]) - 1) <= 64 * EPSILON),
  );
}

/** {@link netLine}, moved along its tangents by `run` widths of the cell. */
export function continuedLine(net: GridNet, axis: number, t: number, run: number): Net {
  const edge = netLine(net, axis, t);
  const lines = linesAlong(net, axis);
  const slopeOf = (c: readonly number[]): number => bernsteinValue(bernsteinDerivative(c), t);
  const rises = (level: (k: number) => number): number[] =>
    lines.map(({ values, weights }, k) =>
      slopeOf(values.map((value, n) => (value - level(k)) * weights[n])),
    );
  if (isSeparable(net)) {
    const slopes = rises((k) => edge.values[k]);
    return {
      ...edge,
      values: edge.values.map((value, k) => value + (run * slopes[k]) / edge.weights[k]),
    };
  }
  // The quotient rule puts the slopes over the square of the denominator.
  const [level] = edge.values;
  const top = edge.values.map((value, k) => (value - level) * edge.weights[k]);
  const moved = rises(() => level).map((rise, k) => top[k] + run * rise);
  const turning = lines.map(({ weights }) => run * slopeOf(weights));
  const weights = bernsteinProduct(edge.weights, edge.weights);
  const numerator = crossDifference(moved, edge.weights, top, turning);
  return { values: numerator.map((term, k) => level + term / weights[k]), weights };
}

/** The mean of a net over a range of u and one of v. */
export function partMean(
  net: GridNet,
  [u0, u1]: readonly number[],
  [v0, v1]: readonly number[],
): number {
  const rows = linesAlong(net, 0).map((row) => subNet(row, u0, u1));
  if (isSeparable(net)) {
    const column = { values: rows.map(netMean), weights: net.weights.map(([weight]) => weight) };
    return netMean(subNet(column, v0, v1));
  }
  const joined = (lines: Net[]): GridNet => ({
    values: lines.map(({ values }) => values),
    weights: lines.map(({ weights }) => weights),
  });
  return wholeMean(joined(linesAlong(joined(rows), 1).map((column) => subNet(column, v0, v1))));
}
