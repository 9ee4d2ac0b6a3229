import type { ScatteredData, ScatteredOptions, ScatteredSurface, Scheme } from '@shapekeep/core';
import {
  linearTriangleForm,
  nextEdge,
  SOLID,
  scatteredScheme,
  solidTwin,
} from '@shapekeep/core/authoring';
import { isList } from '@shapekeep/core/internal';
import type { CheckedField } from '@shapekeep/core/internal-scattered';
import { latticeOf, pointOf, trianglesAt, valuesAt } from '../triangles.js';
import { removeSites } from './remove-sites.js';
import { dataOptions, type Study } from './study.js';
import { evenPlace, refusedAt, takesUp } from './surface-study.js';
import { triangleEnergy } from './triangle-energy.js';

/** The sites as any scheme is given them: checked, merged, in order and with triangles. */
function readPlain(
  data: ScatteredData,
  options: ScatteredOptions,
): { field: CheckedField; surface: ScatteredSurface } {
  let field!: CheckedField;
  const surface = scatteredScheme({
    id: 'data',
    kind: 'scattered',
    title: 'The data',
    shapes: ['positive', 'bounded'],
    fit(problem, sites) {
      field = sites;
      return { form: linearTriangleForm(problem) };
    },
  }).build(data, options);
  return { field, surface };
}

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
  const parameters = { ...options.parameters };
  for (const [name, value] of Object.entries(parameters)) {
    if (scheme.parameters[name].choices || !isList(value)) continue;
    parameters[name] = kept.map((site) => (value as ArrayLike<number>)[field.rows[site]]);
  }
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
    { ...options, parameters },
  );
}

/** What judging a scheme for scattered sites needs to know of its data. */
export function studyScattered(data: ScatteredData, options: ScatteredOptions): Study<'scattered'> {
  const reading = dataOptions(options);
  const { field, surface } = readPlain(data, { ...reading, shape: 'auto' });
  const { x, y, z, rows, mesh, frame } = field;
  const corners = surface.triangles();
  const count = corners.length / 3;
  const inner = innerSites(field);
  const locate = (row: number): { x: number; y: number; value: number } => {
    const site = rows.indexOf(row);
    return { x: x[site], y: y[site], value: z[site] };
  };
  return {
    data,
    candidates: ['positive', 'bounded', 'between'],
    has: (shape) => takesUp(shape, surface.report.shapes, options),
    fault: (shape) =>
      refusedAt((request) => readPlain(data, { ...reading, ...request }), shape, options, locate),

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

    distance(result, truth) {
      // A multiple of 6 takes in the middle of each side, and of the triangle.
      const parts = 6 * Math.ceil(Math.sqrt(2048 / count));
      let largest = 0;
      for (const triangle of trianglesAt(field, corners)) {
        const points = latticeOf(triangle, parts);
        valuesAt(result, points).forEach((value, k) => {
          if (Number.isNaN(value)) return;
          largest = Math.max(largest, Math.abs(value - truth(...points[k])));
        });
      }
      return largest;
    },

    roughness: (result) => triangleEnergy(result, field),

    workload(queries) {
      const points = Array.from({ length: queries }, (_, k) => {
        const first = 3 * Math.floor(count * ((k * Math.SQRT2) % 1));
        const [triangle] = trianglesAt(field, corners.subarray(first, first + 3));
        const [b, c] = evenPlace(k);
        return b + c > 1 ? pointOf(triangle, 1 - b, 1 - c) : pointOf(triangle, b, c);
      });
      const [xs, ys] = [0, 1].map((axis) => Float64Array.from(points, (point) => point[axis]));
      return (result) => result.evaluate(xs, ys);
    },
  };
}
