import { refuse } from '@shapekeep/core/authoring';
import { checkOptions, isList, rangeOf, readChoice, show } from '@shapekeep/core/internal';

/** Three coordinates. */
export type Vector = [number, number, number];

/** Triangles that share their vertices, in the arrays that a `BufferGeometry` of three.js takes. */
export interface Mesh {
  /** x, y and z of each vertex: its place less `origin`, times `scale`. */
  readonly positions: Float32Array | Float64Array;
  /** The surface's own unit normal at each vertex, after scaling. */
  readonly normals: Float32Array | Float64Array;
  /** Three vertices for each triangle, anticlockwise when seen from where the normals point. */
  readonly indices: Uint32Array;
  readonly origin: Vector;
  readonly scale: Vector;
}

/** The options of a mesh. */
export interface MeshOptions {
  /** Into how many parts each edge of a cell, triangle or patch is cut. A pair is along x and y, or u and v. */
  segments?: number | readonly [number, number];
  /** The place that becomes (0, 0, 0), or `'center'` for the middle of the bounding box. */
  origin?: ArrayLike<number> | 'center';
  /** A positive factor, one for each axis, or `'unit'` to make each side of the bounding box 1. */
  scale?: number | ArrayLike<number> | 'unit';
  /** `'single'` (the default) for Float32Arrays, or `'double'` for Float64Arrays. */
  precision?: 'single' | 'double';
}

/** A mesh in the surface's own units. Its normals may have any length. */
export interface Sheet {
  readonly positions: Float64Array;
  readonly normals: Float64Array;
  readonly indices: Uint32Array;
}

const MAX_TRIANGLES = 10_000_000;
/** The most that single precision may move a vertex, as a part of the mesh's size. */
const MAX_ROUNDING = 1e-4;

/** Refuses more triangles than `limit`. */
export function checkTriangleCount(
  count: number,
  limit: number = MAX_TRIANGLES,
  wayOut: string = 'Use fewer segments, or less data.',
): void {
  if (count <= limit) return;
  refuse('too-large', `The mesh has ${count} triangles, and the limit is ${limit}. ${wayOut}`);
}

function readVector(name: 'origin' | 'scale', value: unknown, wanted: string): Vector {
  const terms = isList(value) ? Array.from(value) : name === 'scale' ? [value, value, value] : [];
  const fits = (term: unknown): boolean =>
    Number.isFinite(term) && (name === 'origin' || (term as number) > 0);
  if (terms.length === 3 && terms.every(fits)) return terms as Vector;
  return refuse('invalid-option', `${name} cannot be ${show(value)}. Give ${wanted}.`);
}

/** Checked options. */
export interface MeshSettings {
  readonly segments?: readonly [number, number];
  readonly origin: Vector | 'center';
  readonly scale: Vector | 'unit';
  readonly single: boolean;
}

/** Checks the options. Only a mesh with two directions of its own takes a pair of `segments`. */
export function readMeshOptions(options: MeshOptions, pairs: boolean): MeshSettings {
  checkOptions(options, ['segments', 'origin', 'scale', 'precision']);
  const { segments, origin = [0, 0, 0], scale = 1, precision } = options;
  const counts = pairs && Array.isArray(segments) ? segments : [segments, segments];
  if (
    segments !== undefined &&
    !(counts.length === 2 && counts.every((n) => Number.isInteger(n) && n > 0))
  ) {
    refuse(
      'invalid-option',
      `segments cannot be ${show(segments)}. Give a whole number from 1${pairs ? ', or a pair' : ''}.`,
    );
  }
  return {
    segments: segments === undefined ? undefined : [counts[0], counts[1]],
    origin: origin === 'center' ? origin : readVector('origin', origin, "[x, y, z] or 'center'"),
    scale:
      scale === 'unit' ? scale : readVector('scale', scale, "a positive number, three, or 'unit'"),
    single: readChoice('precision', precision, ['single', 'double']) === 'single',
  };
}

/** The least and the greatest coordinate along each axis. */
export function boxOf(positions: ArrayLike<number>): [number, number][] {
  return [0, 1, 2].map((axis) => (positions.length > 0 ? rangeOf(positions, axis, 3) : [0, 0]));
}

/**
 * Refuses positions that `round` would visibly move. In a `graph` of z over x and y, those two may be
 * in different units, and each is held to its own range.
 */
export function checkRounding(
  positions: ArrayLike<number>,
  round: (value: number) => number,
  graph: boolean,
): void {
  const sides = boxOf(positions).map(([low, high]) => high - low);
  const sizes = sides.map((side, axis) => (graph && axis < 2 ? side : Math.max(...sides)));
  for (let k = 0; k < positions.length; k++) {
    const value = positions[k];
    if (Math.abs(round(value) - value) <= MAX_ROUNDING * sizes[k % 3]) continue;
    refuse(
      'invalid-option',
      `${'xyz'[k % 3]} = ${value} would be stored as ${round(value)}, in a mesh of size ${sizes[k % 3]}. Make the mesh with origin: 'center' or scale: 'unit'.`,
    );
  }
}

/** Moves, scales and rounds a sheet, whose arrays it takes over. */
export function placeSheet(
  { positions, normals, indices }: Sheet,
  settings: MeshSettings,
  graph: boolean,
): Mesh {
  const box = boxOf(positions);
  const origin =
    settings.origin === 'center'
      ? (box.map(([low, high]) => low / 2 + high / 2) as Vector)
      : settings.origin;
  const scale =
    settings.scale === 'unit'
      ? (box.map(([low, high]) => 1 / (high - low || 1)) as Vector)
      : settings.scale;
  for (let k = 0; k < positions.length; k += 3) {
    for (let axis = 0; axis < 3; axis++) {
      positions[k + axis] = (positions[k + axis] - origin[axis]) * scale[axis];
      normals[k + axis] /= scale[axis];
    }
    const length = Math.hypot(normals[k], normals[k + 1], normals[k + 2]);
    for (let axis = 0; axis < 3; axis++) normals[k + axis] = normals[k + axis] / length + 0;
  }
  checkRounding(positions, settings.single ? Math.fround : Number, graph);
  const [placed, turned] = [positions, normals].map((values) =>
    settings.single ? new Float32Array(values) : values,
  );
  return { positions: placed, normals: turned, indices, origin, scale };
}

/** A triangle's normal, as long as twice its area. Lengths are in a `unit` that keeps it from overflowing. */
export function faceNormal(
  { positions: p, indices }: Pick<Mesh, 'positions' | 'indices'>,
  triangle: number,
  unit: number,
): Vector {
  const [a, b, c] = [0, 1, 2].map((corner) => 3 * indices[3 * triangle + corner]);
  const [u, v] = [b, c].map((to) => [0, 1, 2].map((axis) => (p[to + axis] - p[a + axis]) / unit));
  return [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
}

/** The longest side of the bounding box; 1 if there is none. */
export function sizeOf(positions: ArrayLike<number>): number {
  return Math.max(...boxOf(positions).map(([low, high]) => high - low)) || 1;
}
