import { doubleArea, frameOf, GAP, linkEdges, placeSites, SLIVER, SOLID } from '../mesh/mesh.js';
import { rangeOf } from '../numeric/arrays.js';
import type { ReadForm } from '../storage/define-form.js';
import {
  damaged,
  type Fields,
  isSurfaceValue,
  storedChoice,
  storedExtrapolation,
  storedNumbers,
  storedReport,
} from '../storage/stored-fields.js';
import { StoredForm } from '../storage/stored-form.js';
import { storedPlanes } from '../surface/stored-planes.js';
import type { ScatteredSurface } from '../surface/types.js';
import type { Field } from './problem.js';
import { PiecewiseTriangles } from './scattered-surface.js';

/** The sites' places along one axis, which have a range that is not 0 and fits in a double. */
function readPlaces(name: string, stored: unknown, length?: number): Float64Array {
  const places = storedNumbers(name, stored, length);
  const [low, high] = rangeOf(places);
  if (high - low > 0 && high - low < Infinity) return places;
  return damaged(name, stored, `from ${low} to ${high}`);
}

/** A triangle of the surface has an area, and only a gap has a corner without a value. */
function checkTriangles({ mesh: { points, corners, states }, z }: Field): void {
  states.forEach((state, t) => {
    const [a, b, c] = [corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]];
    const bare = [a, b, c].find((site) => Number.isNaN(z[site]));
    if (state !== GAP && bare !== undefined)
      damaged(`z[${bare}]`, NaN, `but states[${t}] says that its triangle is no gap`);
    if (state === SOLID && !(doubleArea(points, a, b, c) > 0)) {
      const why = `and by their x and y the sites ${a}, ${b} and ${c} do not run anticlockwise`;
      damaged(`triangles[${3 * t}]`, a, why);
    }
  });
}

/** A surface through scattered sites from its stored fields, each of which is checked. */
export function restoreScattered(
  fields: Fields,
  readForm: ReadForm<'scattered'>,
): ScatteredSurface {
  const x = readPlaces('x', fields.x);
  const y = readPlaces('y', fields.y, x.length);
  const z = storedNumbers('z', fields.z, x.length, isSurfaceValue);
  const states = new Uint8Array(
    storedNumbers('states', fields.states, undefined, (state) =>
      [SOLID, SLIVER, GAP].includes(state),
    ),
  );
  const corners = new Int32Array(
    storedNumbers(
      'triangles',
      fields.triangles,
      3 * states.length,
      (site) => x[site] !== undefined,
    ),
  );
  const frame = frameOf(x, y, storedChoice('rescaled', fields.rescaled, [false, true]));
  if (states.length === 0) damaged('triangles', fields.triangles);
  const twins = linkEdges(corners, x.length, () => damaged('triangles', fields.triangles));
  const convex = storedChoice('convex', fields.convex, [false, true]);
  const mesh = { points: placeSites(x, y, frame), corners, twins, states, convex };
  checkTriangles({ mesh, z });
  const [extrapolate, other] = storedExtrapolation(fields);
  if (other !== extrapolate)
    damaged('extrapolate[1]', other, 'but sites have one rule for all sides');
  return new PiecewiseTriangles({
    x,
    y,
    z,
    mesh,
    frame,
    ...storedPlanes(fields, (visit) => {
      for (let i = 0; i < z.length; i++) visit(x[i], y[i], z[i]);
    }),
    form: readForm(new StoredForm('form', fields.form), { mesh, z }),
    extrapolate,
    report: storedReport(fields.report),
  });
}
