import type { Mesh } from '@shapekeep/core/authoring';
import { lengthOf, type Point, turnOf } from '../../triangles.js';

/** How far d is inside the circle through a, b and c, as a part of the square of its distance from a. */
function intrusion(a: Point, b: Point, c: Point, d: Point): number {
  const lift = (p: Point): number => lengthOf(a, p) ** 2;
  return (lift(b) * turnOf(a, d, c) + lift(c) * turnOf(a, b, d)) / turnOf(a, b, c) / lift(d) - 1;
}

/**
 * Triangles that fill an anticlockwise ring of sites, by cutting off the ear whose circle is emptiest.
 * Those are Delaunay's, where the ring allows. Undefined if only ears thinner than `slack` are left.
 */
function fillRing(
  sites: readonly number[],
  place: (site: number) => Point,
  slack: number,
): number[][] | undefined {
  const ring = [...sites];
  const triangles: number[][] = [];
  const leftBy = (a: Point, b: Point, p: Point): number => turnOf(a, b, p) / lengthOf(a, b);
  const earAt = (k: number): number[] => [0, 1, 2].map((n) => ring[(k + n) % ring.length]);
  const crowding = (ear: number[]): number => {
    const [a, b, c] = ear.map(place);
    if (Math.min(leftBy(a, b, c), leftBy(b, c, a), leftBy(c, a, b)) <= slack) return Infinity;
    let worst = -Infinity;
    for (const site of ring) {
      if (ear.includes(site)) continue;
      const d = place(site);
      if (Math.min(leftBy(a, b, d), leftBy(b, c, d), leftBy(c, a, d)) >= -slack) return Infinity;
      worst = Math.max(worst, intrusion(a, b, c, d));
    }
    return worst;
  };
  while (ring.length > 2) {
    let [best, least] = [-1, Infinity];
    for (let k = 0; k < ring.length && least > 1e-9; k++) {
      const score = crowding(earAt(k));
      if (score < least) [best, least] = [k, score];
    }
    if (best < 0) return undefined;
    triangles.push(earAt(best));
    ring.splice((best + 1) % ring.length, 1);
  }
  return triangles;
}

/**
 * A mesh without some inner sites. Only the triangles around each are redrawn, so the outline, the
 * holes and every other edge stay. A site whose place only slivers could fill is not `removed`.
 */
export function removeSites(
  { points, corners }: Mesh,
  sites: readonly number[],
  slack: number,
): { removed: number[]; triangles: number[] } {
  const place = (site: number): Point => [points[2 * site], points[2 * site + 1]];
  const all = new Set<number[]>();
  const around = new Map(sites.map((site) => [site, [] as number[][]]));
  const add = (triangle: number[]): void => {
    all.add(triangle);
    for (const site of triangle) around.get(site)?.push(triangle);
  };
  for (let k = 0; k < corners.length; k += 3) add([corners[k], corners[k + 1], corners[k + 2]]);
  const removed: number[] = [];
  for (const [site, touching] of around) {
    const fan = touching.filter((triangle) => all.has(triangle));
    const after = (triangle: number[], n: number): number =>
      triangle[(triangle.indexOf(site) + n) % 3];
    const next = new Map(fan.map((triangle) => [after(triangle, 1), after(triangle, 2)]));
    const ring = [after(fan[0], 1)];
    while (ring.length < fan.length) ring.push(next.get(ring[ring.length - 1]) as number);
    const filling = fillRing(ring, place, 4 * slack);
    if (!filling) continue;
    for (const triangle of fan) all.delete(triangle);
    filling.forEach(add);
    removed.push(site);
  }
  return { removed, triangles: [...all].flat() };
}
