import { triangulate } from '../mesh/delaunay.js';
import { readTriangles } from '../mesh/given-triangles.js';
import { Locator } from '../mesh/locator.js';
import {
  distance,
  doubleArea,
  type Frame,
  frameOf,
  GAP,
  type Mesh,
  nextEdge,
  placeSites,
  SOLID,
} from '../mesh/mesh.js';
import { refuse } from '../scheme/errors.js';
import type { Settings } from '../scheme/options.js';
import { placeIn, say, setTo, without } from '../scheme/phrases.js';
import type { ScatteredData } from '../surface/types.js';
import type { Field } from './problem.js';
import { readSites, type Sites, selectSites } from './sites.js';

/** Checked sites, with their triangles. */
export interface CheckedField extends Field, Sites {
  readonly frame: Frame;
}

/** Empties each triangle that covers a missing site and has a side longer than `maxGap`. */
function leaveWideGaps(all: Sites, { x, y, mesh, frame }: CheckedField, maxGap: number): void {
  const locator = new Locator(mesh, frame.slack);
  const points = placeSites(all.x, all.y, frame);
  const covering = new Set<number>();
  all.z.forEach((value, site) => {
    const [u, v] = [points[2 * site], points[2 * site + 1]];
    const t = Number.isNaN(value) ? locator.locate(u, v) : -1;
    if (t < 0) return;
    covering.add(t);
    // A site on an edge, as on a lattice, is covered from both sides.
    const area = doubleArea(
      mesh.points,
      mesh.corners[3 * t],
      mesh.corners[3 * t + 1],
      mesh.corners[3 * t + 2],
    );
    for (let k = 0; k < 3; k++) {
      const edge = 3 * t + k;
      const length = distance(mesh.points, mesh.corners[edge], mesh.corners[nextEdge(edge)]);
      if (mesh.twins[edge] >= 0 && locator.weights[(k + 2) % 3] * area <= 4 * frame.slack * length)
        covering.add(Math.floor(mesh.twins[edge] / 3));
    }
  });
  for (const t of covering) {
    for (const edge of [3 * t, 3 * t + 1, 3 * t + 2]) {
      const [a, b] = [mesh.corners[edge], mesh.corners[nextEdge(edge)]];
      if (Math.hypot(x[a] - x[b], y[a] - y[b]) > maxGap) mesh.states[t] = GAP;
    }
  }
}

function emptyAroundMissing({ corners, states }: Mesh, z: Float64Array): void {
  for (let edge = 0; edge < corners.length; edge++) {
    if (Number.isNaN(z[corners[edge]])) states[Math.floor(edge / 3)] = GAP;
  }
  if (!states.includes(SOLID))
    refuse(
      'too-few-points',
      say`Every triangle touches a missing value. Use ${setTo('missing', 'bridge')}, or add sites.`,
    );
}

/** Checks scattered data and puts triangles on them: the caller's, or Delaunay's. */
export function readField(
  data: ScatteredData,
  rules: Pick<Settings, 'duplicates' | 'missing' | 'maxGap'>,
  rescale: boolean | 'auto',
): CheckedField {
  const all = readSites(data, rules);
  const gap = all.z.findIndex(Number.isNaN);
  const bridged = gap >= 0 && rules.missing === 'bridge';
  if (bridged && data.triangles !== undefined) {
    refuse(
      'missing-value',
      say`${placeIn('z', all.rows[gap])} is missing, and given triangles cannot be redrawn without it. Use ${setTo('missing', 'split')}, or leave out ${without('triangles')}.`,
    );
  }
  const known = (): Int32Array =>
    Int32Array.from(all.z.keys()).filter((site) => !Number.isNaN(all.z[site]));
  const sites = bridged ? selectSites(all, known()) : all;
  const frame = frameOf(sites.x, sites.y, rescale);
  const points = placeSites(sites.x, sites.y, frame);
  const mesh =
    data.triangles === undefined
      ? triangulate(points, frame.slack, sites.rows)
      : readTriangles(data.triangles, points, frame.slack, sites);
  const field = { ...sites, frame, mesh };
  if (bridged && rules.maxGap < Infinity) leaveWideGaps(all, field, rules.maxGap);
  if (gap >= 0 && !bridged) emptyAroundMissing(mesh, sites.z);
  return field;
}
