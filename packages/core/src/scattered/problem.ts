import type { SplitCubics } from '../forms/split-cubics/net.js';
import type { Mesh } from '../mesh/mesh.js';
import type { ParameterValues } from '../scheme/parameters.js';
import type { Shape } from '../scheme/shapes.js';

/** Values at the sites of a mesh. */
export interface Field {
  readonly mesh: Mesh;
  /** NaN at a missing site, which no solid triangle touches. */
  readonly z: Float64Array;
}

/** Gradients per unit of u and v, two numbers for each site, in a new array. */
export type GradientRule = (field: Field) => Float64Array;

/** A bound, as the sites see it. Each triangle may have it at a height of its own. */
export interface SiteBound {
  /** 1 for a floor, −1 for a ceiling. */
  readonly side: number;
  readonly slopeU: number;
  readonly slopeV: number;
  /** How far a corner of a triangle is on the right side of that triangle's bound. */
  room(site: number, triangle: number): number;
  /** Its height over a triangle; infinitely far off if it slopes. */
  level(triangle: number): number;
  /** How far past it a control value may lie, as rounding that the surface settles. */
  leeway(triangle: number): number;
}

/** What a scheme for scattered data has to solve. All of it is in the unit square of the mesh. */
export interface ScatteredProblem extends Field {
  /** The caller's gradients, or estimated ones; the scheme may change them. */
  readonly gradients: Float64Array;
  readonly shapes: readonly Shape[];
  /** At most one floor and one ceiling, in that order. */
  readonly bounds: readonly SiteBound[];
  /** An array has one number for each site. */
  readonly parameters: Readonly<ParameterValues>;
  readonly published: boolean;
}

/** A polynomial piece of a triangle. */
export interface TriangleNet {
  /** The barycentric coordinates of its three corners. */
  readonly corners: readonly (readonly number[])[];
  /** As in `TrianglePiece`. */
  readonly values: readonly (readonly number[])[];
}

/** How a surface runs over the triangles of its mesh. `weights` are barycentric coordinates. */
export interface TriangleForm {
  /** Set if the surface is made of these, which a raster has a kernel for. */
  readonly cubics?: SplitCubics;
  /** The value, never clamped. */
  value(triangle: number, weights: Float64Array): number;
  /** `value` for the first `count` points of a block, bit for bit. */
  fill?(block: TriangleBlock, count: number): void;
  /** The slopes per unit of u and of v. */
  gradient(triangle: number, weights: Float64Array): [number, number];
  mean(triangle: number): number;
  /** Left out if the surface is not made of polynomials. */
  nets?(triangle: number): TriangleNet[];
  /** The fields to store beside the mesh, with the `type` that `restore` knows them by. */
  store(): object;
}

/** The gradient of the plane with the values a, b and c at three points, given as u and v in turn. */
export function planeGradient(
  points: ArrayLike<number>,
  a: number,
  b: number,
  c: number,
): [number, number] {
  const [bu, bv, cu, cv] = [
    points[2] - points[0],
    points[3] - points[1],
    points[4] - points[0],
    points[5] - points[1],
  ];
  const area = bu * cv - bv * cu;
  return [((b - a) * cv - (c - a) * bv) / area, ((c - a) * bu - (b - a) * cu) / area];
}

/** The u and v of a triangle's corners, in turn. */
export function cornerPoints({ points, corners }: Mesh, triangle: number): number[] {
  return [0, 1, 2, 3, 4, 5].map((k) => points[2 * corners[3 * triangle + (k >> 1)] + (k & 1)]);
}

/** Points by their triangle and their three barycentric coordinates in it, with room for their values. */
export interface TriangleBlock {
  readonly triangles: Int32Array;
  readonly weights: Float64Array;
  readonly values: Float64Array;
}

/** Writes a form's values at the first `count` points of a block. */
export function fillTriangles(form: TriangleForm, block: TriangleBlock, count: number): void {
  if (form.fill) {
    form.fill(block, count);
    return;
  }
  const point = new Float64Array(3);
  for (let n = 0; n < count; n++) {
    for (let k = 0; k < 3; k++) point[k] = block.weights[3 * n + k];
    block.values[n] = form.value(block.triangles[n], point);
  }
}
