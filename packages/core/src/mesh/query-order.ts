import type { Frame } from './mesh.js';

/** Tiles along each axis: each then holds so little of a mesh that it stays in the cache. */
const TILES = 64;

/** The indices of many queries, tile by tile. It is a counting sort, so each tile keeps its order. */
export function tileOrder(
  xs: Float64Array,
  ys: Float64Array,
  { left, bottom, width, height }: Frame,
): Int32Array {
  const tiles = new Uint16Array(xs.length);
  const starts = new Int32Array(TILES * TILES + 1);
  for (let n = 0; n < xs.length; n++) {
    const column = (((xs[n] - left) / width) * TILES) & (TILES - 1);
    const row = (((ys[n] - bottom) / height) * TILES) & (TILES - 1);
    tiles[n] = row * TILES + column;
    starts[tiles[n] + 1]++;
  }
  for (let tile = 1; tile < starts.length; tile++) starts[tile] += starts[tile - 1];
  const order = new Int32Array(xs.length);
  for (let n = 0; n < xs.length; n++) order[starts[tiles[n]]++] = n;
  return order;
}
