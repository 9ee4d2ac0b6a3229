import type { TensorPatch } from '@shapekeep/bases';
import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import { squareLattice, triangleLattice } from './lattices.js';
import {
  checkTriangleCount,
  faceNormal,
  type Mesh,
  type MeshOptions,
  type MeshSettings,
  placeSheet,
  readMeshOptions,
  sizeOf,
} from './mesh.js';
import { weld } from './weld.js';

/** A surface in space on barycentric coordinates, such as a result of `trianglePatch` or `joinPatch`. */
export interface BarycentricPatch {
  at(t: number, s: number, w: number): ArrayLike<number>;
  normal(t: number, s: number, w: number): ArrayLike<number>;
}

type Patch = Record<'at' | 'normal', (...place: number[]) => ArrayLike<number>>;

/** Where a patch is sampled, and the triangles between those places. */
interface Pattern {
  readonly places: readonly number[][];
  readonly indices: Uint32Array;
}

const SEGMENTS = [32, 32] as const;

function readPatches(given: unknown, maker: string, coordinates: number): Patch[] {
  const patches = Array.isArray(given) ? given : [given];
  for (const [k, patch] of patches.entries()) {
    const takes = typeof patch?.at === 'function' ? patch.normal?.length : undefined;
    if (takes === coordinates || takes === 0) continue;
    const name = patches === given ? `patches[${k}]` : 'patch';
    refuse(
      'invalid-data',
      `${name} is ${show(patch)}, and no patch of ${coordinates} coordinates. Give a result of ${maker}.`,
      k,
    );
  }
  return patches;
}

function sample(patch: Patch, method: keyof Patch, place: number[]): ArrayLike<number> {
  const vector = patch[method](...place);
  if (vector?.length === 3 && Number.isFinite(vector[0] + vector[1] + vector[2])) return vector;
  return refuse(
    'invalid-data',
    `A patch's ${method}(${place.join(', ')}) gives ${show(vector)}. A mesh needs 3 finite coordinates.`,
  );
}

/** Whether a patch's normals are on the side from which its triangles run clockwise. */
function isTurnedOver(
  positions: Float64Array,
  normals: Float64Array,
  indices: Uint32Array,
): boolean {
  const unit = sizeOf(positions);
  let agreement = 0;
  for (let t = 0; t < indices.length / 3; t++) {
    const face = faceNormal({ positions, indices }, t, unit);
    for (let axis = 0; axis < 3; axis++)
      agreement += face[axis] * normals[3 * indices[3 * t] + axis];
  }
  return agreement < 0;
}

function patchMesh(patches: Patch[], pattern: Pattern, settings: MeshSettings): Mesh {
  const { places } = pattern;
  const [positions, normals] = [0, 1].map(
    () => new Float64Array(3 * places.length * patches.length),
  );
  const indices = new Uint32Array(pattern.indices.length * patches.length);
  const rims: number[] = [];
  patches.forEach((patch, p) => {
    const first = p * places.length;
    places.forEach((place, k) => {
      positions.set(sample(patch, 'at', place), 3 * (first + k));
      normals.set(sample(patch, 'normal', place), 3 * (first + k));
      if (place.includes(0) || place.includes(1)) rims.push(first + k);
    });
    const [own, facing] = [positions, normals].map((values) =>
      values.subarray(3 * first, 3 * (first + places.length)),
    );
    const wound = isTurnedOver(own, facing, pattern.indices)
      ? pattern.indices.toReversed()
      : pattern.indices;
    indices.set(
      wound.map((index) => first + index),
      p * wound.length,
    );
  });
  return placeSheet(weld({ positions, normals, indices }, rims), settings, false);
}

/**
 * A result of `tensorPatch`, or several, as one mesh. Each is wound to face along its own normals.
 * Vertices are shared along smooth seams and at poles.
 */
export function tensorPatchMesh(
  patch: Pick<TensorPatch, 'at' | 'normal'> | readonly Pick<TensorPatch, 'at' | 'normal'>[],
  options: MeshOptions = {},
): Mesh {
  const patches = readPatches(patch, 'tensorPatch', 2);
  const settings = readMeshOptions(options, true);
  const [columns, rows] = settings.segments ?? SEGMENTS;
  checkTriangleCount(2 * columns * rows * Math.max(patches.length, 1));
  const places = Array.from({ length: (columns + 1) * (rows + 1) }, (_, k) => [
    (k % (columns + 1)) / columns,
    Math.floor(k / (columns + 1)) / rows,
  ]);
  return patchMesh(patches, { places, indices: squareLattice(columns, rows) }, settings);
}

/** As {@link tensorPatchMesh}, for results of `trianglePatch` and `joinPatch`. */
export function trianglePatchMesh(
  patch: BarycentricPatch | readonly BarycentricPatch[],
  options: MeshOptions & { segments?: number } = {},
): Mesh {
  const patches = readPatches(patch, 'trianglePatch or joinPatch', 3);
  const settings = readMeshOptions(options, false);
  const [n] = settings.segments ?? SEGMENTS;
  checkTriangleCount(n * n * Math.max(patches.length, 1));
  const { shares, indices } = triangleLattice(n);
  const places = shares.map((share) => share.map((part) => part / n));
  return patchMesh(patches, { places, indices }, settings);
}
