import type { BasisCurve } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import type { Controls } from './control-points.js';

/** Control points in plain arrays, with weights if the curve is rational. */
export type ControlPolygon = ReturnType<BasisCurve['toBezier']>;

/**
 * A basis in Bézier form. Row k of `shares` gives Bézier point k as a combination of the control
 * points; `weights` are the Bernstein coefficients of a rational basis's common denominator.
 */
export interface BezierMap {
  readonly shares: readonly (readonly number[])[];
  readonly weights?: readonly number[];
}

/** The map of functions whose numerators have these Bernstein coefficients and sum to the denominator. */
export function bezierMap(numerators: readonly number[][], rational: boolean): BezierMap {
  const rows = numerators[0].map((_, k) => numerators.map((numerator) => numerator[k]));
  if (!rational) return { shares: rows };
  const weights = rows.map((row) => row.reduce((a, b) => a + b));
  return { shares: rows.map((row, k) => row.map((share) => share / weights[k])), weights };
}

/** The Bézier points and weights of a curve. */
export function applyMap(map: BezierMap, { points, weights }: Controls): ControlPolygon {
  const result = { points: [] as number[][], weights: [] as number[] };
  map.shares.forEach((row, k) => {
    const shares = weights ? row.map((share, i) => share * weights[i]) : row;
    const whole = weights ? shares.reduce((a, b) => a + b) : 1;
    const weight = whole * (map.weights?.[k] ?? 1);
    if (weight === 0) {
      refuse(
        'too-large',
        `Bézier weight ${k} is too small for a double. Scale the weights up, or lower the tension.`,
      );
    }
    result.weights.push(weight);
    result.points.push(
      Array.from(points[0], (_, c) =>
        shares.reduce((sum, share, i) => sum + (share / whole) * points[i][c], 0),
      ),
    );
  });
  return weights || map.weights ? result : { points: result.points };
}
