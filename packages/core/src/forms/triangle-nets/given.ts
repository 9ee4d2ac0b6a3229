// The pieces that a scheme's rule gives, checked and brought into barycentric coordinates.

import { SOLID } from '../../mesh/mesh.js';
import { EPSILON } from '../../numeric/rounding.js';
import type { Field } from '../../scattered/problem.js';
import { checkPieceCount } from '../../scheme/custom-form.js';
import { refuse, show } from '../../scheme/errors.js';
import { cornerCheck } from '../../scheme/missed-data.js';
import { TriangleNetForm } from './form.js';
import { copyRows, tiledNets, WHOLE } from './tiling.js';

/** A polynomial on a triangle or on a part of it, as a scheme gives it. */
export interface GivenTrianglePiece {
  /** Each as [x, y], or as its three barycentric coordinates. By default those of the triangle. */
  readonly corners?: readonly ArrayLike<number>[];
  /** As in `TrianglePiece`. */
  readonly values: readonly ArrayLike<number>[];
}

/** The barycentric coordinates of a point. One that is on an edge but for rounding is put on it. */
function barycentric([x, y]: readonly number[], xs: number[], ys: number[]): number[] {
  const site = xs.findIndex((at, k) => at === x && ys[k] === y);
  if (site >= 0) return [...WHOLE[site]];
  const [width, height] = [xs, ys].map((axis) => Math.max(...axis) - Math.min(...axis));
  const [us, vs] = [xs.map((at) => (at - x) / width), ys.map((at) => (at - y) / height)];
  const blur = 4 * EPSILON * (2 + Math.abs(x) / width + Math.abs(y) / height);
  const areas = [1, 2, 0].map((k) => us[k] * vs[(k + 1) % 3] - vs[k] * us[(k + 1) % 3]);
  const least = Math.min(...areas);
  // In a triangle so thin that rounding spans much of it, a point inside is left where it is.
  const reach = Math.min(blur, Math.max(-least, (areas[0] + areas[1] + areas[2]) / 1024));
  const kept = areas.map((area) => (Math.abs(area) <= reach ? 0 : area));
  return kept.map((area) => area / (kept[0] + kept[1] + kept[2]));
}

/** The form of what scheme `id` gave: one piece, or a list of them, for each solid triangle. */
export function givenTriangleNets(
  id: string,
  { mesh, x, y, z }: Field & { readonly x: Float64Array; readonly y: Float64Array },
  given: unknown,
): TriangleNetForm {
  const count = mesh.states.filter((state) => state === SOLID).length;
  checkPieceCount(id, given, count, ', or lists of pieces: one for each triangle');
  const check = cornerCheck(id, z);
  let next = 0;
  const nets = Array.from(mesh.states, (state, t) => {
    if (state !== SOLID) return [];
    const index = next++;
    const sites = Array.from(mesh.corners.subarray(3 * t, 3 * t + 3));
    const [xs, ys] = [x, y].map((axis) => sites.map((site) => axis[site]));
    const parts = [given[index]].flat().map((part) => {
      const { corners = WHOLE, values } = Object(part) as GivenTrianglePiece;
      return {
        corners: copyRows(corners).map((p) => (p.length === 2 ? barycentric(p, xs, ys) : p)),
        values: copyRows(values),
      };
    });
    return tiledNets(
      parts,
      (need) =>
        refuse(
          'invalid-scheme',
          `Piece ${index} of scheme ${show(id)} is malformed. It needs ${need}.`,
        ),
      (k, value) => check(index, () => `(${xs[k]}, ${ys[k]})`, value, z[sites[k]]),
    );
  });
  return new TriangleNetForm(mesh, nets);
}
