import { LinearForm } from '../forms/linear-triangles/form.js';
import { MAX_SITE_TENSION, QuarticTriangleForm } from '../forms/quartic-triangles/form.js';
import { SplitCubicForm } from '../forms/split-cubics/form.js';
import { doubleArea, frameOf, GAP, linkEdges, placeSites, SLIVER, SOLID } from '../mesh/mesh.js';
import {
  damaged,
  type Fields,
  inRange,
  isSoundStep,
  isSurfaceValue,
  storedChoice,
  storedExtrapolation,
  storedNumbers,
  storedObject,
  storedReport,
} from '../storage/stored-fields.js';
import { storedPlanes } from '../surface/stored-planes.js';
import type { ScatteredSurface } from '../surface/types.js';
import type { Field, TriangleForm } from './problem.js';
import { PiecewiseTriangles } from './scattered-surface.js';
import { rangeOf } from './sites.js';

const FORM_READERS: Record<string, (fields: Fields, field: Field) => TriangleForm> = {
  linear: (_, field) => new LinearForm(field),

  quartic: (fields, field) =>
    new QuarticTriangleForm(
      field,
      storedNumbers('form.gradients', fields.gradients, 2 * field.z.length, isSoundStep),
      storedNumbers('form.tensions', fields.tensions, field.z.length, inRange(0, MAX_SITE_TENSION)),
    ),

  'split-cubic': (fields, field) =>
    new SplitCubicForm(
      field,
      storedNumbers('form.gradients', fields.gradients, 2 * field.z.length, isSoundStep),
      storedNumbers('form.middles', fields.middles, field.mesh.corners.length, isSoundStep),
    ),
};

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
export function restoreScattered(fields: Fields): ScatteredSurface {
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
  const form = storedObject('form', fields.form);
  const type = storedChoice('form.type', form.type, Object.keys(FORM_READERS));
  return new PiecewiseTriangles({
    x,
    y,
    z,
    mesh,
    frame,
    ...storedPlanes(fields, (visit) => {
      for (let i = 0; i < z.length; i++) visit(x[i], y[i], z[i]);
    }),
    form: FORM_READERS[type](form, { mesh, z }),
    extrapolate,
    report: storedReport(fields.report),
  });
}
