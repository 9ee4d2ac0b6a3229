import type { ScatteredSurface, TrianglePiece } from '@shapekeep/core';
import { named, probes, rejectPiece, UnsoundPieces } from '../../certify/audit.js';
import { rangeClaims } from '../../certify/claims.js';
import { sampleNoise } from '../../certify/rounding.js';
import type { Region, Subject } from '../../certify/subject.js';
import type { Point, Violation } from '../../certify/types.js';
import { datumViolation, worse } from '../../certify/worst.js';
import { isRefusal } from '../../thrown.js';
import type { Triangle } from '../../triangles.js';
import { frameOf, type MeshTriangle, pointIn, TrianglePatch } from './triangle-patch.js';

/** The samples along each side of a triangle; more where there are few triangles. */
const LEAST_SAMPLES = 5;
const SAMPLES_IN_ALL = 40000;

/** The triangles of a mesh, by number. */
interface Mesh {
  readonly count: number;
  triangle(t: number): MeshTriangle;
}

function meshOf(f: ScatteredSurface, sites: Triangle, data: readonly number[]): Mesh {
  const indices = f.triangles();
  const spans = [f.domain.x, f.domain.y].map(([low, high]) => high - low);
  const cornersOf = (t: number): number[] => [0, 1, 2].map((k) => indices[3 * t + k]);
  const [lows, highs] = [[...data], [...data]];
  for (let t = 0; 3 * t < indices.length; t++) {
    const own = cornersOf(t);
    const [a, b, c] = own.map((site) => data[site]);
    for (const site of own) {
      lows[site] = Math.min(lows[site], a, b, c);
      highs[site] = Math.max(highs[site], a, b, c);
    }
  }
  return {
    count: indices.length / 3,
    triangle(t) {
      const [a, b, c] = cornersOf(t);
      return {
        corners: [sites[a], sites[b], sites[c]],
        data: [data[a], data[b], data[c]],
        around: [Math.min(lows[a], lows[b], lows[c]), Math.max(highs[a], highs[b], highs[c])],
        spans,
      };
    },
  };
}

/** Whether a piece starts along an edge of a triangle. No rounding blurs that. */
function startsAlong({ corners: [p, q] }: TrianglePiece, { corners }: MeshTriangle): boolean {
  const is = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];
  return corners.some((corner, k) => is(corner, p) && is(corners[(k + 1) % 3], q));
}

/** The share of a triangle that a piece covers; NaN if the piece is not inside it. */
function shareOf(piece: TrianglePiece, { coordinates, blur }: ReturnType<typeof frameOf>): number {
  const [p, q, r] = piece.corners.map(coordinates);
  if ([p, q, r].some(([b, c]) => Math.min(b, c, 1 - b - c) < -blur)) return NaN;
  return Math.abs((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]));
}

/** The pieces must fill the triangles of the mesh, one triangle after another. */
function* patchesOf(pieces: Iterable<TrianglePiece>, mesh: Mesh): Generator<TrianglePatch> {
  const open = (t: number) => {
    if (t >= mesh.count) return undefined;
    const triangle = mesh.triangle(t);
    return { t, triangle, frame: frameOf(triangle.corners, triangle.spans), covered: 0 };
  };
  let [current, next] = [open(0), open(1)];
  const close = (): void => {
    // Rounding leaves a sliver no area to speak of, but it still needs a piece.
    const slack = current && current.covered !== 0 ? 4 * current.frame.blur : 0;
    if (current && Math.abs(current.covered - 1) > slack) {
      const corners = current.triangle.corners.map(named).join(', ');
      throw new UnsoundPieces(`The pieces do not fill the triangle ${corners}.`);
    }
    [current, next] = [next, next && open(next.t + 1)];
  };
  for (const piece of pieces) {
    if (current && next && !startsAlong(piece, current.triangle)) {
      if (startsAlong(piece, next.triangle) || Number.isNaN(shareOf(piece, current.frame))) close();
    }
    const share = current ? shareOf(piece, current.frame) : NaN;
    if (!current || (Number.isNaN(share) && current.frame.blur < 1)) {
      rejectPiece(piece.corners[0], 'is in no triangle of the mesh, or is out of order');
    }
    current.covered += share || Number.MIN_VALUE;
    yield new TrianglePatch(piece, current.triangle);
  }
  while (current) close();
}

function* regionsOf(mesh: Mesh, at: Subject['at']): Generator<Region> {
  for (let t = 0; t < mesh.count; t++) {
    const { corners, data, around } = mesh.triangle(t);
    const point = (place: Point): Point => pointIn(corners, place);
    yield { axes: 2, point, around, noise: sampleNoise([...data, at(point([0.5, 1 / 3]))]) };
  }
}

/** A surface through scattered sites, as `certify` sees it. */
export function scatteredSubject(f: ScatteredSurface): Subject<TrianglePatch> {
  const at = ([x, y]: Point): number => {
    try {
      return f.at(x, y);
    } catch (error) {
      // A site may be in none of the triangles that were given.
      if (isRefusal(error) && error.code === 'out-of-domain') return NaN;
      throw error;
    }
  };
  const { x, y } = f.knots();
  const sites: Triangle = Array.from(x, (each, i) => [each, y[i]]);
  const data = sites.map(at);
  const mesh = meshOf(f, sites, data);
  function* audited(patches: Iterable<TrianglePatch>): Generator<TrianglePatch> {
    const places = probes(3 * mesh.count, 2);
    for (const patch of patches) {
      patch.audit(places(), at);
      yield patch;
    }
  }
  return {
    slopeNames: ['slopeX', 'slopeY'],
    claimsOf: rangeClaims,
    at,
    patches(audit) {
      const pieces = f.pieces();
      return pieces && (audit ? audited(patchesOf(pieces, mesh)) : patchesOf(pieces, mesh));
    },
    regions: () => ({
      regions: regionsOf(mesh, at),
      parts: Math.max(LEAST_SAMPLES, Math.ceil(Math.sqrt(SAMPLES_IN_ALL / mesh.count))),
    }),
    dataViolation(claim) {
      const bound = claim.order === 0 && claim.bound;
      const fault = (worst: Violation | undefined, site: Point, i: number) =>
        bound ? worse(worst, datumViolation(claim, bound, site, data[i])) : worst;
      return sites.reduce(fault, undefined);
    },
  };
}
