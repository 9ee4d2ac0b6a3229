import Delaunator from 'delaunator';
import { EPSILON } from '../numeric/rounding.js';
import { refuse } from '../scheme/errors.js';
import { isFolded, joinInOrder } from './folds.js';
import { distance, doubleArea, linkEdges, type Mesh, nextEdge, SLIVER, SOLID } from './mesh.js';

/**
 * Circles are tested as very slightly tilted ellipses. Four sites on one circle, as on a lattice,
 * then get the same diagonal wherever rounding has put them.
 */
const SHEAR = 2 ** -17;
const STRETCH = 0.618 * SHEAR;

type Triangles = Pick<Mesh, 'points' | 'corners' | 'twins'>;

/** Whether d lies inside the circle through a, b and c, by more than the test's own rounding. */
function encroaches(points: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const u = points[2 * d];
  const v = points[2 * d + 1];
  const au = points[2 * a] - u;
  const av = points[2 * a + 1] - v;
  const bu = points[2 * b] - u;
  const bv = points[2 * b + 1] - v;
  const cu = points[2 * c] - u;
  const cv = points[2 * c + 1] - v;
  const la = au * au + av * (av + SHEAR * au + STRETCH * av);
  const lb = bu * bu + bv * (bv + SHEAR * bu + STRETCH * bv);
  const lc = cu * cu + cv * (cv + SHEAR * cu + STRETCH * cv);
  const size =
    la * (Math.abs(bu * cv) + Math.abs(bv * cu)) +
    lb * (Math.abs(cu * av) + Math.abs(cv * au)) +
    lc * (Math.abs(au * bv) + Math.abs(av * bu));
  return (
    la * (bu * cv - bv * cu) + lb * (cu * av - cv * au) + lc * (au * bv - av * bu) > 1e-14 * size
  );
}

/** The sites, distorted so that plain circles through them are those ellipses. */
function sheared(points: Float64Array): Float64Array {
  const height = Math.sqrt(1 + STRETCH - (SHEAR * SHEAR) / 4);
  return points.map((value, k) => (k & 1 ? height * value : value + (SHEAR / 2) * points[k + 1]));
}

/** Flips edges until no site encroaches on a neighbouring triangle (Lawson). False if `most` flips are too few. */
function flipEdges({ points, corners, twins }: Triangles, most: number): boolean {
  let flips = 0;
  const pending: number[] = [];
  const link = (edge: number, twin: number): void => {
    twins[edge] = twin;
    if (twin >= 0) twins[twin] = edge;
  };
  for (let first = 0; first < corners.length; first++) {
    if (twins[first] > first) pending.push(first);
    for (let edge = pending.pop(); edge !== undefined; edge = pending.pop()) {
      const twin = twins[edge];
      if (twin < 0) continue;
      const fromC = nextEdge(nextEdge(edge));
      const fromD = nextEdge(nextEdge(twin));
      const [a, b, c, d] = [corners[edge], corners[twin], corners[fromC], corners[fromD]];
      if (
        !encroaches(points, a, b, c, d) ||
        doubleArea(points, d, b, c) <= 0 ||
        doubleArea(points, c, a, d) <= 0
      )
        continue;
      if (++flips > most) return false;
      const outerC = twins[fromC];
      corners[edge] = d;
      corners[twin] = c;
      link(edge, twins[fromD]);
      link(twin, outerC);
      link(fromC, fromD);
      pending.push(edge, twin, nextEdge(edge), nextEdge(twin));
    }
  }
  return true;
}

/** Splits the triangle that best holds each site which the sweep, misled by rounding, passed over. */
function insertSites(
  points: Float64Array,
  triangles: Int32Array,
  lost: readonly number[],
): Int32Array {
  const corners = Array.from(triangles);
  for (const site of lost) {
    let [best, deepest] = [0, -Infinity];
    for (let first = 0; first < corners.length; first += 3) {
      let depth = Infinity;
      for (let edge = first; edge < first + 3; edge++) {
        const [a, b] = [corners[edge], corners[nextEdge(edge)]];
        depth = Math.min(depth, doubleArea(points, site, a, b) / distance(points, a, b));
      }
      if (depth > deepest) [best, deepest] = [first, depth];
    }
    corners.push(
      corners[best + 1],
      corners[best + 2],
      site,
      corners[best + 2],
      corners[best],
      site,
    );
    corners[best + 2] = site;
  }
  return Int32Array.from(corners);
}

/** Marks the triangles that only rounding keeps from being a stretch of the hull, from outside in. */
function markSlivers({ points, corners, twins, states }: Mesh, slack: number): void {
  const exposed = new Uint8Array(points.length / 2);
  const outline: number[] = [];
  for (let edge = 0; edge < twins.length; edge++) {
    if (twins[edge] >= 0) continue;
    outline.push(edge);
    exposed[corners[edge]] = 1;
  }
  for (let edge = outline.pop(); edge !== undefined; edge = outline.pop()) {
    const inner = [nextEdge(edge), nextEdge(nextEdge(edge))];
    const [a, b, apex] = [edge, ...inner].map((side) => corners[side]);
    const base = distance(points, a, b);
    const between = base > distance(points, a, apex) && base > distance(points, b, apex);
    if (exposed[apex] || !between || doubleArea(points, a, b, apex) > slack * base) continue;
    states[Math.floor(edge / 3)] = SLIVER;
    exposed[apex] = 1;
    outline.push(...inner.map((side) => twins[side]));
  }
  for (let t = 0; t < states.length; t++) {
    if (!(doubleArea(points, corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]) > 0))
      states[t] = SLIVER;
  }
}

function unusedSites({ points, corners, states }: Omit<Mesh, 'twins' | 'convex'>): number[] {
  const used = new Uint8Array(points.length / 2);
  for (let edge = 0; edge < corners.length; edge++)
    used[corners[edge]] |= +(states[(edge / 3) | 0] === SOLID);
  const unused: number[] = [];
  for (let site = used.indexOf(0); site >= 0; site = used.indexOf(0, site + 1)) unused.push(site);
  return unused;
}

function checkSpread(points: Float64Array, slack: number): void {
  const count = points.length / 2;
  if (count < 3)
    refuse(
      'too-few-points',
      `A surface needs values at 3 different sites, and the data have ${count}. Add sites.`,
    );
  const furthest = (measure: (site: number) => number): number => {
    let best = 0;
    for (let site = 1, most = measure(0); site < count; site++) {
      if (measure(site) > most) [best, most] = [site, measure(site)];
    }
    return best;
  };
  const a = furthest((site) => distance(points, 0, site));
  const b = furthest((site) => distance(points, a, site));
  const area = (site: number): number => Math.abs(doubleArea(points, a, b, site));
  if (area(furthest(area)) <= 4 * slack * distance(points, a, b)) {
    refuse(
      'invalid-data',
      'The sites all lie on one line, so they cover no area. Add a site off the line, or build a curve along it.',
    );
  }
}

/** A site within rounding of another, where the triangles may fold over and hide one of the two; else −1. */
function mergedSite(points: Float64Array, corners: Int32Array): number {
  for (let edge = 0; edge < corners.length; edge++) {
    const a = 2 * corners[edge];
    const b = 2 * corners[nextEdge(edge)];
    if (
      Math.abs(points[a] - points[b]) <= 2 * EPSILON &&
      Math.abs(points[a + 1] - points[b + 1]) <= 2 * EPSILON
    )
      return corners[edge];
  }
  return -1;
}

/** The most sites that are inserted one by one, each at the cost of a pass over the triangles. */
const MAX_LOST = 256;

/** Delaunay's triangles for the sites as they are `shown`, with every one of them a corner. */
function sweep(
  points: Float64Array,
  shown: Float64Array,
  crowded: (site: number) => never,
): Triangles {
  // Delaunator's triangles run clockwise when y points up, so it is shown the mirror image.
  const { triangles, halfedges } = new Delaunator(
    shown.map((value, k) => (k & 1 ? -value : value)),
  );
  const swept = new Int32Array(triangles);
  const lost = unusedSites({ points, corners: swept, states: new Uint8Array(swept.length / 3) });
  if (lost.length > MAX_LOST || swept.length === 0) crowded(lost[0]);
  let corners: Int32Array = lost.length > 0 ? insertSites(points, swept, lost) : swept;
  if (isFolded(points, corners)) corners = joinInOrder(points);
  if (corners === swept) return { points, corners, twins: halfedges.slice() };
  return {
    points,
    corners,
    twins: linkEdges(corners, points.length / 2, () => crowded(lost[0] ?? 0)),
  };
}

/** The Delaunay triangulation of some sites, with every one of them a corner. `rows` name them in errors. */
export function triangulate(points: Float64Array, slack: number, rows: Int32Array): Mesh {
  checkSpread(points, slack);
  const crowded = (site: number): never =>
    refuse(
      'duplicate-point',
      `Site ${rows[site]} is within rounding of another one. Round x and y so that the two are equal, or leave one out.`,
      rows[site],
    );
  let triangles = sweep(points, points, crowded);
  // Sorting out n sites on one circle takes about n² flips. A sweep that sees the ellipses leaves none,
  // but it is the second choice: rounding in the shear bends every straight row of sites.
  if (!flipEdges(triangles, 4 * rows.length + 4096)) {
    triangles = sweep(points, sheared(points), crowded);
    flipEdges(triangles, Infinity);
  }
  const { corners, twins } = triangles;
  const merged = mergedSite(points, corners);
  if (merged >= 0) crowded(merged);
  const mesh = { points, corners, twins, states: new Uint8Array(corners.length / 3), convex: true };
  markSlivers(mesh, slack);
  unusedSites(mesh).forEach(crowded);
  return mesh;
}
