// Where a surface is beyond the data around it. Samples only say where to mark: whether the shape
// 'between' holds is for its certificate to say.
import type { ScatteredSurface, Surface } from '@shapekeep/core';
import { SOLID } from '@shapekeep/core/authoring';
import { bisect } from '@shapekeep/core/internal';
import { neighbourhoodRanges } from '@shapekeep/core/internal-scattered';
import { ROUNDING } from './bounds.js';
import type { Raster } from './raster.js';

type Places = Pick<Raster, 'xs' | 'ys'>;

/** Takes the range of the data around a sample, which is given by its place in the flat rows. */
type Visit = (sample: number, low: number, high: number) => void;

function visitCells(surface: Surface, { xs, ys }: Places, visit: Visit): void {
  const { x, y } = surface.knots();
  // Only the lines beside a sample are read, since a grid may be far finer than the picture.
  const beside = (axis: Float64Array, places: Float64Array): number[] =>
    Array.from(places).flatMap((at) => {
      const i = bisect(axis, at, 0, axis.length - 2);
      return [axis[i], axis[i + 1]];
    });
  const corners = surface.resample(beside(x, xs), beside(y, ys));
  for (let j = 0; j < ys.length; j++) {
    for (let i = 0; i < xs.length; i++) {
      const below = 4 * j * xs.length + 2 * i;
      const above = below + 2 * xs.length;
      const own = [corners[below], corners[below + 1], corners[above], corners[above + 1]];
      visit(j * xs.length + i, Math.min(...own), Math.max(...own));
    }
  }
}

/** The first of some ascending places that is not below `at`. */
function firstFrom(places: Float64Array, at: number): number {
  const i = bisect(places, at, 0, places.length - 1);
  return places[i] < at ? i + 1 : i;
}

function visitTriangles(surface: ScatteredSurface, { xs, ys }: Places, visit: Visit): void {
  const { x, y } = surface.knots();
  const corners = surface.triangles();
  // A site that is in no triangle has no value, and is no one's neighbour.
  const z = new Float64Array(x.length);
  for (const site of new Set(corners)) z[site] = surface.at(x[site], y[site]);
  const states = new Uint8Array(corners.length / 3).fill(SOLID);
  const { ends } = neighbourhoodRanges({ mesh: { corners, states }, z });
  for (let t = 0; t < states.length; t++) {
    const [low, middle, top] = corners.slice(3 * t, 3 * t + 3).sort((a, b) => y[a] - y[b]);
    for (let j = firstFrom(ys, y[low]); ys[j] < y[top]; j++) {
      const cut = (a: number, b: number): number =>
        x[a] + ((ys[j] - y[a]) / (y[b] - y[a])) * (x[b] - x[a]);
      const sides = [cut(low, top), ys[j] < y[middle] ? cut(low, middle) : cut(middle, top)];
      for (let i = firstFrom(xs, Math.min(...sides)); xs[i] <= Math.max(...sides); i++)
        visit(j * xs.length + i, ends[2 * t], ends[2 * t + 1]);
    }
  }
}

/** How far each sample is beyond the data around it, less rounding; NaN where there is no surface. */
export function overshoot(surface: Surface, places: Places): Float64Array {
  // A raster's own values show spikes, which may belong to the cell next door.
  const values = surface.resample(places.xs, places.ys);
  const excess = values.map(() => NaN);
  const visit: Visit = (k, low, high) => {
    const noise = ROUNDING * Math.max(-low, high);
    excess[k] = Math.max(low - values[k], values[k] - high) - noise;
  };
  if (surface.kind === 'grid') visitCells(surface, places, visit);
  else visitTriangles(surface as ScatteredSurface, places, visit);
  return excess;
}
