// Delaunator tests circles in plain doubles. Beside a cluster a billion times smaller than the data,
// a wrong answer can flip an edge so that triangles lie on top of each other.
import { EPSILON } from '../numeric/rounding.js';
import { distance, doubleArea } from './mesh.js';

/** Whether some triangle runs clockwise, by more than the rounding of its corners explains. */
export function isFolded(points: Float64Array, corners: Int32Array): boolean {
  for (let first = 0; first < corners.length; first += 3) {
    const a = corners[first];
    const b = corners[first + 1];
    const c = corners[first + 2];
    const area = doubleArea(points, a, b, c);
    if (area < 0 && -area > 8 * EPSILON * (distance(points, a, b) + distance(points, a, c)))
      return true;
  }
  return false;
}

/**
 * Triangles that cannot fold, though they are far from Delaunay's: the sites are taken from left to
 * right, and each is joined to the edges that it sees on the lower and the upper hull.
 */
export function joinInOrder(points: Float64Array): Int32Array {
  const order = Array.from({ length: points.length / 2 }, (_, site) => site).sort(
    (a, b) => points[2 * a] - points[2 * b] || points[2 * a + 1] - points[2 * b + 1],
  );
  const corners: number[] = [];
  for (const side of [-1, 1]) {
    const hull: number[] = [];
    for (const site of order) {
      while (hull.length > 1) {
        const [a, b] = hull.slice(-2);
        if (side * doubleArea(points, a, b, site) <= 0) break;
        corners.push(side > 0 ? a : b, side > 0 ? b : a, site);
        hull.pop();
      }
      hull.push(site);
    }
  }
  return Int32Array.from(corners);
}
