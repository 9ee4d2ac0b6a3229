import type { GridPiece } from '../../surface/types.js';
import {
  type EdgeCurve,
  isCubic,
  multiplyTerms,
  raiseTerms,
  sagTerms,
  skewOf,
} from './edge-curve.js';

/** One control point along an axis, measured from the nearer end. */
interface Control {
  readonly near: number;
  readonly weight: number;
  /** The cubic blend's share of the farther end. */
  readonly blend: number;
  /** For each of the two opposite edges, its offset from the value at the nearer end. */
  readonly offsets: readonly number[];
}

/** An edge's sag and denominator, with the factors s + t that they share taken out. */
function lowestTerms(curve: EdgeCurve): [sag: number[], denominator: readonly number[]] {
  const { weights: w } = curve;
  const [p, r, k] = sagTerms(curve);
  if (isCubic(curve)) return [[0, p / w[0], r / w[0], 0], [1]];
  // The lighter end has kept more of the inner weight's digits.
  const inner = w[0] < w[3] ? w[1] - w[0] : w[2] - w[3];
  if (skewOf(curve) !== 0 || inner < 0) return [[0, p, p + r + k, r, 0], w];
  return [
    [0, p, r, 0],
    [w[0], inner, w[3]],
  ];
}

/** Two opposite edges and the cubic blend, over one denominator. */
function controls(curves: readonly EdgeCurve[]): Control[] {
  const [[lowSag, low], [highSag, high]] = curves.map(lowestTerms);
  const shared = low.length === high.length && low.every((weight, k) => weight === high[k]);
  const common = shared ? low : multiplyTerms(low, high);
  const degree = common.length + 2;
  const sags = (
    shared ? [lowSag, highSag] : [multiplyTerms(lowSag, high), multiplyTerms(highSag, low)]
  ).map((sag) => raiseTerms(sag, degree));
  const over = (cubic: number[]): number[] => multiplyTerms(cubic, common);
  const lines = [over([0, 1, 2, 1]), over([1, 2, 1, 0])];
  const blends = [over([0, 0, 3, 1]), over([1, 3, 0, 0])];
  const binomials = raiseTerms([1], degree);
  return raiseTerms(common, degree).map((term, k) => {
    const near = +(lines[0][k] > lines[1][k]);
    const along = ((1 - 2 * near) * lines[near][k]) / term;
    return {
      near,
      weight: term / binomials[k],
      blend: blends[near][k] / term,
      offsets: curves.map(({ first, last }, n) => along * (last - first) - sags[n][k] / term),
    };
  });
}

/** A Coons patch in rational Bernstein form, from its lower and upper, and its left and right edges. */
export function coonsNet(
  alongX: readonly EdgeCurve[],
  alongY: readonly EdgeCurve[],
): Pick<GridPiece, 'values' | 'weights'> {
  const [columns, rows] = [controls(alongX), controls(alongY)];
  const corners = alongX.map(({ first, last }) => [first, last]);
  const value = (u: Control, v: Control): number => {
    const [own, far] = [corners[v.near], corners[1 - v.near]];
    const twist = far[1 - u.near] - own[1 - u.near] - (far[u.near] - own[u.near]);
    const [inX, inY] = [u.offsets[v.near], v.offsets[u.near]];
    const drift = u.offsets[1 - v.near] - inX - u.blend * twist;
    return own[u.near] + (inX + v.blend * drift + (inY + u.blend * (v.offsets[1 - u.near] - inY)));
  };
  return {
    values: rows.map((v) => columns.map((u) => value(u, v))),
    weights: rows.map((v) => columns.map((u) => u.weight * v.weight)),
  };
}
