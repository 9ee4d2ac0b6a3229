import type { ScatteredData, ScatteredOptions, ScatteredSurface, Scheme } from '@shapekeep/core';
import { nextEdge, SOLID, solidTwin } from '@shapekeep/core/authoring';
import {
  type CheckedField,
  readScattered,
  siteFlaw,
  startingGradients,
} from '@shapekeep/core/internal-scattered';
import { readPlaneBounds } from '@shapekeep/core/internal-surfaces';
import {
  anyScheme,
  dataOptions,
  faultOf,
  type Study,
  thinParameters,
} from '../../compare/study.js';
import { evenPlaces, isRuledOut } from '../../compare/surface-study.js';
import { latticeOf, pointOf, trianglesAt, valuesAt } from '../../triangles.js';
import { removeSites } from './remove-sites.js';
import { triangleEnergy } from './triangle-energy.js';

/** The sites with surface all around. Leaving out one on the outline or at a gap would measure extrapolation. */
function innerSites({ mesh, z }: CheckedField): number[] {
  const inner = new Uint8Array(z.length);
  for (const site of mesh.corners) inner[site] = 1;
  mesh.corners.forEach((site, edge) => {
    if (mesh.states[Math.floor(edge / 3)] === SOLID && solidTwin(mesh, edge) >= 0) return;
    inner[site] = 0;
    inner[mesh.corners[nextEdge(edge)]] = 0;
  });
  return Array.from(inner.keys()).filter((site) => inner[site]);
}

/** The surface through all but some of the sites, with their own gradients and parameters. */
function buildWithout(
  scheme: Scheme<'scattered'>,
  field: CheckedField,
  hidden: ReadonlySet<number>,
  triangles: readonly number[] | undefined,
  options: ScatteredOptions,
): ScatteredSurface {
  const kept = Array.from(field.z.keys()).filter((site) => !hidden.has(site));
  const rowOf = new Int32Array(field.z.length);
  for (let row = 0; row < kept.length; row++) rowOf[kept[row]] = row;
  const pick = (values: Float64Array): number[] => kept.map((site) => values[site]);
  const { x, y, z, dx, dy } = field;
  return scheme.build(
    {
      x: pick(x),
      y: pick(y),
      z: pick(z),
      dx: dx && pick(dx),
      dy: dy && pick(dy),
      triangles: triangles?.map((site) => rowOf[site]),
    },
    thinParameters(scheme, options, () => kept.map((site) => field.rows[site])),
  );
}

/** What judging a scheme for scattered sites needs to know of its data. */
export function studyScattered(data: ScatteredData, options: ScatteredOptions): Study<'scattered'> {
  const { field } = readScattered(anyScheme('scattered'), data, dataOptions(options));
  // This refuses values and given gradients that are too large for any scheme.
  startingGradients(field, undefined);
  const { x, y, z, rows, mesh, frame } = field;
  const corners = mesh.corners.filter((_, edge) => mesh.states[Math.floor(edge / 3)] === SOLID);
  const count = corners.length / 3;
  const inner = innerSites(field);
  const locate = (row: number): { x: number; y: number; value: number } => {
    const site = rows.indexOf(row);
    return { x: x[site], y: y[site], value: z[site] };
  };
  return {
    has: (shape) => !siteFlaw(field, {}, shape) && !isRuledOut(shape, options),
    fault: (shape) => faultOf(siteFlaw(field, readPlaneBounds(options), shape), locate),

    // Sites are in order along a curve that fills the plane, so each fold is spread over all of it.
    holdOut(scheme, given, fold, folds) {
      const chosen = inner.filter((_, k) => k % folds === fold);
      const { removed, triangles } =
        data.triangles === undefined
          ? { removed: chosen, triangles: undefined }
          : removeSites(mesh, chosen, frame.slack);
      if (removed.length === 0) return [];
      const result = buildWithout(scheme, field, new Set(removed), triangles, given);
      return removed.map((site) => result.at(x[site], y[site]) - z[site]);
    },

    *samples() {
      // A multiple of 6 takes in the middle of each side, and of the triangle.
      const parts = 6 * Math.ceil(Math.sqrt(2048 / count));
      for (const triangle of trianglesAt(field, corners)) {
        const points = latticeOf(triangle, parts);
        yield { point: (k) => points[k], values: (f) => valuesAt(f, points), mayMiss: true };
      }
    },

    roughness: (result) => triangleEnergy(result, field),

    workload(queries) {
      const placeOf = evenPlaces(2);
      const points = Array.from({ length: queries }, (_, k) => {
        const first = 3 * Math.floor(count * ((k * Math.SQRT2) % 1));
        const [triangle] = trianglesAt(field, corners.subarray(first, first + 3));
        const [b, c] = placeOf(k);
        return b + c > 1 ? pointOf(triangle, 1 - b, 1 - c) : pointOf(triangle, b, c);
      });
      const [xs, ys] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));
      return (result) => result.evaluate(xs, ys);
    },
  };
}
