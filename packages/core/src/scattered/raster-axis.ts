import { IntervalIndex, locateBlock } from '../numeric/interval-index.js';

/** The places along one axis of a raster, ascending and between two sentinels, and where each came from. */
export interface RasterAxis {
  readonly places: Float64Array;
  readonly slots: Int32Array;
  /** For each site, the first place that is not before it. */
  readonly firsts: Int32Array;
}

function firstPlaces(places: Float64Array, points: Float64Array, axis: number): Int32Array {
  const coordinates = new Float64Array(points.length / 2);
  const firsts = new Int32Array(coordinates.length);
  for (let site = 0; site < firsts.length; site++) coordinates[site] = points[2 * site + axis];
  locateBlock(new IntervalIndex(places), coordinates, 0, firsts.length, firsts);
  for (let site = 0; site < firsts.length; site++) {
    let first = firsts[site] + 1;
    while (places[first - 1] >= coordinates[site]) first--;
    firsts[site] = first;
  }
  return firsts;
}

/** The places in [0, 1] among those `given`. Each one's slot is `stride` times its index. */
export function rasterAxis(
  given: Float64Array,
  points: Float64Array,
  axis: number,
  stride: number,
): RasterAxis {
  const order = Array.from(given.keys())
    .filter((n) => given[n] >= 0 && given[n] <= 1)
    .sort((a, b) => given[a] - given[b]);
  const places = Float64Array.from([-1 / 64, ...order.map((n) => given[n]), 1 + 1 / 64]);
  const firsts = firstPlaces(places, points, axis);
  return { places, slots: Int32Array.from([0, ...order], (n) => n * stride), firsts };
}
