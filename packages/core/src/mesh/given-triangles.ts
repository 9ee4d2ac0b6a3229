import { copyNumbers, isList } from '../numeric/arrays.js';
import type { Sites } from '../scattered/sites.js';
import { refuse, show } from '../scheme/errors.js';
import { BoxTree } from './box-tree.js';
import { distance, doubleArea, linkEdges, type Mesh, nextEdge } from './mesh.js';

function readIndices(triangles: unknown): Float64Array {
  if (!isList(triangles) || !isList(triangles[0]))
    return copyNumbers('triangles', triangles, false);
  const flat = new Float64Array(3 * triangles.length);
  for (let t = 0; t < triangles.length; t++) {
    const corners = copyNumbers(`triangles[${t}]`, triangles[t], false);
    if (corners.length !== 3)
      refuse('invalid-data', `triangles[${t}] has ${corners.length} corners. Give 3.`);
    flat.set(corners, 3 * t);
  }
  return flat;
}

/**
 * Refuses a site in a triangle that does not have it as a corner, and edges that cross: the surface
 * would miss the one and have two values at the other. Triangles that pair up along their inner edges
 * can only overlap if the outline does, so only the outline and the unused sites are looked at.
 */
function checkOverlaps(mesh: Mesh, slack: number, { rows, z }: Sites): void {
  const { points, corners, twins } = mesh;
  const tree = new BoxTree(
    mesh,
    Int32Array.from(mesh.states, (_, t) => 3 * t),
    3,
  );
  const boxAround = (a: number, b: number): number[] =>
    [Math.min, Math.max].flatMap((pick) =>
      [0, 1].map((axis) => pick(points[2 * a + axis], points[2 * b + axis])),
    );
  const side = (a: number, b: number, site: number): number => {
    const area = doubleArea(points, a, b, site);
    return Math.abs(area) > (slack / 4) * distance(points, a, b) ? Math.sign(area) : 0;
  };
  const check = (a: number, b: number, owner: number): void =>
    tree.visitWithin(boxAround(a, b), (first) => {
      const t = first / 3;
      let holds = true;
      for (let edge = first; edge < first + 3; edge++) {
        const [c, d] = [corners[edge], corners[nextEdge(edge)]];
        const start = side(c, d, a);
        holds &&= c !== a && start >= 0;
        if (start * side(c, d, b) < 0 && side(a, b, c) * side(a, b, d) < 0)
          refuse('invalid-data', `Triangles ${owner} and ${t} overlap. Leave one out.`);
      }
      if (!holds) return;
      refuse(
        'invalid-data',
        `Site ${rows[a]} lies in triangle ${t} but is not one of its corners. Split the triangle there, or leave the site out.`,
        rows[a],
      );
    });
  const used = new Uint8Array(z.length);
  for (let edge = 0; edge < corners.length; edge++) {
    used[corners[edge]] = 1;
    if (twins[edge] < 0) check(corners[edge], corners[nextEdge(edge)], Math.floor(edge / 3));
  }
  for (let site = 0; site < z.length; site++)
    if (!used[site] && !Number.isNaN(z[site])) check(site, site, -1);
}

/** The caller's own triangles, checked and each turned anticlockwise. */
export function readTriangles(
  triangles: unknown,
  points: Float64Array,
  slack: number,
  sites: Sites,
): Mesh {
  const { siteOf } = sites;
  const rows = readIndices(triangles);
  if (rows.length === 0 || rows.length % 3 !== 0) {
    refuse(
      'invalid-data',
      `triangles has ${rows.length} indices. Give 3 for each triangle, or leave it out.`,
    );
  }
  const corners = Int32Array.from(
    rows,
    (row, k) =>
      siteOf[row] ??
      refuse(
        'invalid-data',
        `Triangle ${Math.floor(k / 3)} has the corner ${show(row)}. Give whole numbers from 0 to ${siteOf.length - 1}.`,
      ),
  );
  for (let k = 0; k < corners.length; k += 3) {
    const [a, b, c] = [corners[k], corners[k + 1], corners[k + 2]];
    const area = doubleArea(points, a, b, c);
    if (
      !(Math.abs(area) > (slack / 2) * Math.max(distance(points, a, b), distance(points, a, c)))
    ) {
      const named = rows.subarray(k, k + 3);
      refuse(
        'invalid-data',
        `The corners of triangle ${k / 3}, sites ${named.join(', ')}, lie on one line. Leave it out.`,
        ...named,
      );
    }
    if (area < 0) [corners[k + 1], corners[k + 2]] = [c, b];
  }
  const twins = linkEdges(corners, points.length / 2, (first, second) =>
    refuse(
      'invalid-data',
      `Triangles ${first} and ${second} overlap along an edge that they share. Leave one out.`,
    ),
  );
  const mesh = {
    points,
    corners,
    twins,
    states: new Uint8Array(corners.length / 3),
    convex: false,
  };
  checkOverlaps(mesh, slack, sites);
  return mesh;
}
