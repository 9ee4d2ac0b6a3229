// Second derivatives in the unit square of the mesh, from the rates at which the gradient changes.
import { FunctionForm } from '../forms/curve-function/form.js';
import { dot, sidesOf } from '../forms/triangle-nets/tiling.js';
import type { Hessian } from '../surface/types.js';
import {
  cornerPoints,
  type Field,
  planeGradient,
  type TriangleForm,
  type TriangleNet,
} from './problem.js';

type Rows = TriangleNet['values'];
type Patches = Pick<Field, 'mesh'> & { readonly form: TriangleForm };

/** The first or second derivative of the gradient, on the way from corner `from` to corner `to`. */
type Rate = (from: number, to: number, order: number) => number[];

/** One step of de Casteljau's algorithm. With a direction in place of a point, it differentiates. */
function step(rows: Rows, [a, b, c]: readonly number[]): Rows {
  return rows
    .slice(1)
    .map((above, j) => above.map((top, i) => a * rows[j][i] + b * rows[j][i + 1] + c * top));
}

function netRate(points: number[], nets: readonly TriangleNet[], weights: number[]): Rate {
  // A point is in the piece that it is deepest in.
  const { sides, place, values } = nets
    .map(({ corners, values }) => {
      const unscaled = sidesOf(corners);
      const share = dot(corners[0], unscaled[0]);
      const sides = unscaled.map((side) => side.map((part) => part / share));
      return { sides, place: sides.map((side) => dot(side, weights)), values };
    })
    .reduce((best, next) => (Math.min(...next.place) > Math.min(...best.place) ? next : best));
  return (from, to, order) => {
    if (values.length < order + 2) return [0, 0];
    let rows: Rows = values.map((row) => row.map((value) => value - values[0][0]));
    for (let k = 0; k < order; k++)
      rows = step(
        rows,
        sides.map((side) => (rows.length - 1) * (side[to] - side[from])),
      );
    const degree = rows.length - 1;
    while (rows.length > 2) rows = step(rows, place);
    const [a, b, c] = [0, 1, 2].map(
      (k) =>
        degree *
        dot(
          rows.flat(),
          sides.map((side) => side[k]),
        ),
    );
    return planeGradient(points, a, b, c);
  };
}

/** Differences stay within the triangle, since the weight of `from` is the greatest. */
function differenceRate(form: TriangleForm, triangle: number, weights: number[]): Rate {
  return (from, to, order) => {
    // A rational patch changes the faster, the nearer a point is to a corner.
    const reach = Math.max(1 - weights[from], 2 ** -8);
    const gradientAt = (run: number): number[] => {
      const place = Float64Array.from(weights);
      place[from] -= run;
      place[to] += run;
      return form.gradient(triangle, place);
    };
    return [0, 1].map((axis) =>
      new FunctionForm('', Float64Array.of(0, reach), (run) => gradientAt(run)[axis]).derivative(
        0,
        0,
        order,
      ),
    );
  };
}

function rateAt({ mesh, form }: Patches, triangle: number, weights: number[]): Rate {
  return form.nets
    ? netRate(cornerPoints(mesh, triangle), form.nets(triangle), weights)
    : differenceRate(form, triangle, weights);
}

/** The second derivatives at the point that has `weights` in a triangle. */
export function hessianIn(patches: Patches, triangle: number, weights: number[]): Hessian {
  const rate = rateAt(patches, triangle, weights);
  const from = weights.indexOf(Math.max(...weights));
  const [a, b, c] = [0, 1, 2].map((to) => (to === from ? [0, 0] : rate(from, to, 1)));
  const points = cornerPoints(patches.mesh, triangle);
  const [inU, inV] = [0, 1].map((axis) => planeGradient(points, a[axis], b[axis], c[axis]));
  return [inU[0], (inU[1] + inV[0]) / 2, inV[1]];
}

/**
 * The second derivatives at (u, v) of a surface continued from its nearest point, as in
 * `continuedGradient`. With s along the edge and d away from it, that surface is f(s) under `'clamp'`,
 * and f(s) + d·∂f/∂d(s) under `'linear'`. Beyond a corner it is a plane.
 */
export function continuedHessian(
  patches: Patches,
  linear: boolean,
  triangle: number,
  weights: number[],
  u: number,
  v: number,
): Hessian {
  if (weights.includes(1)) return [0, 0, 0];
  const [, to, from] = [0, 1, 2].sort((a, b) => weights[a] - weights[b]);
  const points = cornerPoints(patches.mesh, triangle);
  const [du, dv] = [0, 1].map((axis) => points[2 * to + axis] - points[2 * from + axis]);
  const length = Math.hypot(du, dv);
  const [tu, tv] = [du / length, dv / length];
  const along = ([p, q]: number[]): number => p * tu + q * tv;
  const away = ([p, q]: number[]): number => q * tu - p * tv;
  const rate = rateAt(patches, triangle, weights);
  const turning = rate(from, to, 1);
  const distance = away([u - points[2 * from], v - points[2 * from + 1]]);
  const ss =
    (along(turning) + (linear ? (distance * away(rate(from, to, 2))) / length : 0)) / length;
  const sd = linear ? away(turning) / length : 0;
  return [
    ss * tu * tu - 2 * sd * tu * tv,
    ss * tu * tv + sd * (tu * tu - tv * tv),
    ss * tv * tv + 2 * sd * tu * tv,
  ];
}
