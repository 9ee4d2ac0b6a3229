import { interpolateScattered } from 'shapekeep';
import type { Inputs } from '../job.js';
import type { Kind } from './cases.js';

/** The data around each sample. A sample that is in no cell leaves a hole. */
type Around = (inputs: Inputs) => readonly (readonly number[])[];

/** The interval of an ascending axis that holds each place. */
function intervalsOf(axis: Float64Array, places: Float64Array): number[] {
  return Array.from(places, (at) =>
    Math.max(
      0,
      axis.subarray(0, -1).findLastIndex((knot) => knot <= at),
    ),
  );
}

const aroundCurve: Around = ({ x, y, queries }) =>
  intervalsOf(x, queries).map((i) => [y[i], y[i + 1]]);

const aroundGrid: Around = ({ x, y, z, xs, ys }) => {
  const columns = intervalsOf(x, xs);
  return intervalsOf(y, ys).flatMap((j) =>
    columns.map((i) => [0, 1, x.length, x.length + 1].map((step) => z[j * x.length + i + step])),
  );
};

/** The corners of a sample's Delaunay triangle, and their neighbours. On an edge both triangles count. */
const aroundSites: Around = ({ x: givenX, y: givenY, z: givenZ, xs, ys }) => {
  const flat = interpolateScattered(
    { x: givenX, y: givenY, z: givenZ },
    { scheme: 'triangle-linear' },
  );
  const { x, y } = flat.knots();
  const [z, indices] = [flat.evaluate(x, y), flat.triangles()];
  const triangles = Array.from({ length: indices.length / 3 }, (_, t) => [
    ...indices.subarray(3 * t, 3 * t + 3),
  ]);
  const near = Array.from(x, (): number[] => []);
  for (const corners of triangles)
    for (const site of corners) near[site].push(...corners.map((other) => z[other]));
  const spanned = (places: Float64Array, ends: number[]): number[] => {
    const [low, high] = [Math.min(...ends), Math.max(...ends)];
    return [...places.keys()].filter((k) => places[k] >= low && places[k] <= high);
  };
  const around: number[][] = [];
  for (const corners of triangles) {
    const data = corners.flatMap((site) => near[site]);
    const columns = spanned(
      xs,
      corners.map((site) => x[site]),
    );
    for (const j of spanned(
      ys,
      corners.map((site) => y[site]),
    )) {
      for (const i of columns) {
        const inside = corners.every((a, k) => {
          const b = corners[(k + 1) % 3];
          return (x[b] - x[a]) * (ys[j] - y[a]) - (y[b] - y[a]) * (xs[i] - x[a]) >= -1e-15;
        });
        const k = j * xs.length + i;
        if (inside) around[k] = [Math.min(...data), Math.max(...data), ...(around[k] ?? [])];
      }
    }
  }
  return around;
};

const AROUND: Record<Kind, Around> = {
  curve: aroundCurve,
  grid: aroundGrid,
  scattered: aroundSites,
};

/** The most by which samples are beyond the data around them: 0 if none is, and NaN if one is NaN. */
export function greatestOvershoot(kind: Kind, inputs: Inputs, values: ArrayLike<number>): number {
  return AROUND[kind](inputs).reduce(
    (worst, data, k) =>
      Math.max(worst, Math.min(...data) - values[k], values[k] - Math.max(...data)),
    0,
  );
}
