import { rangeOf } from '../numeric/arrays.js';
import { EPSILON } from '../numeric/rounding.js';
import { refuse } from '../scheme/errors.js';

/** The map from x and y to the unit square, in which all geometry is done: u = (x − left) / width. */
export interface Frame {
  readonly left: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
  /** How far the rounding of x and y can move a point, in the unit square. */
  readonly slack: number;
}

/** A triangle is part of the surface, or a sliver of no area on the hull, or left empty by a gap. */
export const SOLID = 0;
export const SLIVER = 1;
export const GAP = 2;

/** Triangles over sites. Edge `3t + k` runs from corner k of triangle t to the next, anticlockwise. */
export interface Mesh {
  /** u and v for each site. */
  readonly points: Float64Array;
  /** For each edge, the site where it starts. */
  readonly corners: Int32Array;
  /** For each edge, the one that runs back along it; −1 on the outline. */
  readonly twins: Int32Array;
  /** For each triangle. */
  readonly states: Uint8Array;
  /** Whether the triangles, solid or not, fill the convex hull. */
  readonly convex: boolean;
}

/** The edge after this one in its triangle. */
export function nextEdge(edge: number): number {
  return edge % 3 === 2 ? edge - 2 : edge + 1;
}

/** The edge that runs back along this one, if its triangle is solid; else −1. */
export function solidTwin({ twins, states }: Mesh, edge: number): number {
  const twin = twins[edge];
  return twin >= 0 && states[(twin / 3) | 0] === SOLID ? twin : -1;
}

/** Twice the area of the triangle abc; negative if it runs clockwise. */
export function doubleArea(points: Float64Array, a: number, b: number, c: number): number {
  const u = points[2 * a];
  const v = points[2 * a + 1];
  return (
    (points[2 * b] - u) * (points[2 * c + 1] - v) - (points[2 * b + 1] - v) * (points[2 * c] - u)
  );
}

/** The distance between two sites. */
export function distance(points: Float64Array, a: number, b: number): number {
  const u = points[2 * a] - points[2 * b];
  const v = points[2 * a + 1] - points[2 * b + 1];
  return Math.sqrt(u * u + v * v);
}

/** The x and y at barycentric coordinates. Measured from a near corner, a large offset is rounded only once. */
export function pointIn(
  x: Float64Array,
  y: Float64Array,
  { corners }: Mesh,
  triangle: number,
  weights: ArrayLike<number>,
): [number, number] {
  const near = corners[3 * triangle + (weights[0] > 0.5 ? 0 : weights[1] > 0.5 ? 1 : 2)];
  const along = (axis: Float64Array): number =>
    axis[near] +
    [0, 1, 2].reduce(
      (sum, k) => sum + weights[k] * (axis[corners[3 * triangle + k]] - axis[near]),
      0,
    );
  return [along(x), along(y)];
}

/** The frame of some sites. Unless they are rescaled, both axes shrink alike. */
export function frameOf(x: Float64Array, y: Float64Array, rescale: boolean | 'auto'): Frame {
  const [[left, right], [bottom, top]] = [rangeOf(x), rangeOf(y)];
  const ranges = [right - left, top - bottom];
  const [shorter, longer] = [Math.min(...ranges), Math.max(...ranges)];
  if (longer === Infinity)
    refuse('invalid-data', 'The range of the sites does not fit in a double. Rescale x or y.');
  const apart = shorter > 0 && (rescale === 'auto' ? longer > 100 * shorter : rescale);
  const [width, height] = apart ? ranges : [longer, longer];
  const offsets = Math.max(-left, right) / width + Math.max(-bottom, top) / height;
  return { left, bottom, width, height, slack: 2 * EPSILON * (offsets + 2) };
}

/** The sites in the unit square. */
export function placeSites(
  x: Float64Array,
  y: Float64Array,
  { left, bottom, width, height }: Frame,
): Float64Array {
  const points = new Float64Array(2 * x.length);
  for (let i = 0; i < x.length; i++) {
    points[2 * i] = (x[i] - left) / width;
    points[2 * i + 1] = (y[i] - bottom) / height;
  }
  return points;
}

/** Pairs up the edges. `overlap` gets two triangles that lie on the same side of one, and must throw. */
export function linkEdges(
  corners: Int32Array,
  sites: number,
  overlap: (first: number, second: number) => never,
): Int32Array {
  // Edges are chained by the higher of their two sites, and matched by the lower.
  const heads = new Int32Array(sites).fill(-1);
  const chain = new Int32Array(corners.length);
  const lower = (edge: number): number => Math.min(corners[edge], corners[nextEdge(edge)]);
  for (let edge = 0; edge < corners.length; edge++) {
    const site = Math.max(corners[edge], corners[nextEdge(edge)]);
    chain[edge] = heads[site];
    heads[site] = edge;
  }
  const twins = new Int32Array(corners.length).fill(-1);
  const seen = new Int32Array(sites).fill(-1);
  for (const head of heads) {
    for (let edge = head; edge >= 0; edge = chain[edge]) {
      const other = seen[lower(edge)];
      seen[lower(edge)] = edge;
      if (other < 0) continue;
      if (corners[other] === corners[edge]) overlap(Math.floor(edge / 3), Math.floor(other / 3));
      if (twins[other] >= 0) overlap(Math.floor(edge / 3), Math.floor(twins[other] / 3));
      twins[edge] = other;
      twins[other] = edge;
    }
    for (let edge = head; edge >= 0; edge = chain[edge]) seen[lower(edge)] = -1;
  }
  return twins;
}

/** For each site i, those joined to it by an edge of a solid triangle: from `starts[i]` to `starts[i + 1]`. */
export function neighboursOf(mesh: Mesh): { starts: Int32Array; sites: Int32Array } {
  const { corners, states } = mesh;
  const starts = new Int32Array(mesh.points.length / 2 + 2);
  let sites = new Int32Array(0);
  for (const filling of [false, true]) {
    for (let edge = 0; edge < corners.length; edge++) {
      if (states[(edge / 3) | 0] !== SOLID || solidTwin(mesh, edge) > edge) continue;
      const a = corners[edge];
      const b = corners[nextEdge(edge)];
      if (filling) {
        sites[starts[a + 1]++] = b;
        sites[starts[b + 1]++] = a;
      } else {
        starts[a + 2]++;
        starts[b + 2]++;
      }
    }
    if (filling) break;
    for (let i = 2; i < starts.length; i++) starts[i] += starts[i - 1];
    sites = new Int32Array(starts[starts.length - 1]);
  }
  return { starts, sites };
}
