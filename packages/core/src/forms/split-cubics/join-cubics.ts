import { nextEdge, SOLID, solidTwin } from '../../mesh/mesh.js';
import { settle } from '../../numeric/rounding.js';
import type { ScatteredProblem } from '../../scattered/problem.js';
import { incentres, SplitCubicForm } from './form.js';

/**
 * The C¹ Clough–Tocher surface with the problem's gradients, and how many edges a bound has changed.
 *
 * The two middle ordinates of an edge must lie in one plane with its two inner ones, which leaves
 * their difference free. It is chosen to make the normal derivative linear along the edge, and then
 * moved as little as keeps both within the bounds. That is always possible if the inner ordinates are
 * within those of both triangles, because the segment between two incentres crosses their common edge.
 */
export function joinCubics(
  problem: Pick<ScatteredProblem, 'mesh' | 'z' | 'gradients' | 'bounds'>,
): { form: SplitCubicForm; clamped: number } {
  const { mesh, z, gradients, bounds } = problem;
  const { points, corners, states } = mesh;
  const centres = incentres(mesh);
  const middles = new Float64Array(corners.length);
  const [floor, ceiling] = [1, -1].map((side) => bounds.find((bound) => bound.side === side));
  const settleIn = (triangle: number, value: number, size: number): number =>
    settle(value, floor?.level(triangle) ?? -Infinity, ceiling?.level(triangle) ?? Infinity, size);
  let clamped = 0;
  for (let edge = 0; edge < corners.length; edge++) {
    const twin = solidTwin(mesh, edge);
    const triangle = (edge / 3) | 0;
    if (states[triangle] !== SOLID || twin > edge) continue;
    const other = twin < 0 ? triangle : (twin / 3) | 0;
    const a = corners[edge];
    const b = corners[nextEdge(edge)];
    const du = points[2 * b] - points[2 * a];
    const dv = points[2 * b + 1] - points[2 * a + 1];
    const square = du * du + dv * dv;
    // Each incentre, in lengths of the edge: how far along it from a, and how far off it.
    let along = 0;
    let off = 0;
    let otherAlong = 0;
    let otherOff = 0;
    for (let pass = twin < 0 ? 1 : 0; pass < 2; pass++) {
      const own = pass ? edge : twin;
      const apex = nextEdge(nextEdge(own));
      const cu = points[2 * corners[apex]] - points[2 * a];
      const cv = points[2 * corners[apex] + 1] - points[2 * a + 1];
      otherAlong = along;
      otherOff = off;
      along =
        centres[pass ? nextEdge(edge) : twin] + (centres[apex] * (cu * du + cv * dv)) / square;
      off = (centres[apex] * Math.abs(du * cv - dv * cu)) / square;
    }
    const share = otherOff > 0 ? off / (off + otherOff) : 1;
    const slide = twin < 0 ? 0 : along - otherAlong;
    const crossing = Math.min(Math.max(along - share * slide, 0), 1);
    const rise = off + otherOff;
    const stepA = (gradients[2 * a] * du + gradients[2 * a + 1] * dv) / 3;
    const stepB = -(gradients[2 * b] * du + gradients[2 * b + 1] * dv) / 3;
    const change = z[b] - z[a] + (stepB - stepA);
    const normal =
      (gradients[2 * a + 1] + gradients[2 * b + 1]) * du -
      (gradients[2 * a] + gradients[2 * b]) * dv;
    const wanted = (normal * rise) / 6 + slide * change;
    let difference = wanted;
    for (let k = 0; k < bounds.length; k++) {
      const bound = bounds[k];
      const { side, slopeU, slopeV } = bound;
      const step = (slopeU * du + slopeV * dv) / 3;
      const level = ((slopeV * du - slopeU * dv) * rise) / 3 + slide * step;
      const excess = side * (difference - level);
      // One middle ordinate moves toward the bound and the other away, so only its triangle matters.
      const near = excess < 0 ? triangle : other;
      const roomA = Math.max(bound.room(a, near) + side * (stepA - step), 0);
      const roomB = Math.max(bound.room(b, near) + side * (stepB + step), 0);
      const left = roomA + crossing * (roomB - roomA);
      if (-excess * share > left) difference = level - (side * left) / share;
      else if (excess * (1 - share) > left) difference = level + (side * left) / (1 - share);
    }
    clamped += +(Math.abs(difference - wanted) > 1e-12 * Math.abs(wanted));
    const mean = z[a] + (stepA + crossing * change);
    // An ordinate that was moved onto a bound must not keep the rounding of the larger values that it
    // came from: it also enters pieces that are far smaller than they are.
    const size =
      Math.abs(z[a]) +
      Math.abs(z[b]) +
      (Math.abs(gradients[2 * a]) + Math.abs(gradients[2 * b])) * Math.abs(du) +
      (Math.abs(gradients[2 * a + 1]) + Math.abs(gradients[2 * b + 1])) * Math.abs(dv);
    middles[edge] = settleIn(triangle, mean + share * difference, size);
    if (twin >= 0) middles[twin] = settleIn(other, mean - (1 - share) * difference, size);
  }
  return { form: new SplitCubicForm(problem, gradients, middles, centres), clamped };
}
