import type { TypedScheme } from '@shapekeep/core';
import {
  joinCubics,
  nextEdge,
  type ScatteredProblem,
  SOLID,
  scatteredScheme,
  solidTwin,
} from '@shapekeep/core/authoring';
import { localFitGradients } from '@shapekeep/derivatives/authoring';

/** Gradients that are always safe: the two bounds' own, weighted by where a site's value lies between them. */
function safeGradients({ mesh: { corners }, bounds, gradients }: ScatteredProblem): Float64Array {
  const safe = new Float64Array(gradients.length);
  if (!bounds.some((bound) => bound.slopeU || bound.slopeV)) return safe;
  const [low, high = low] = bounds;
  for (let edge = 0; edge < corners.length; edge++) {
    const site = corners[edge];
    const below = low.room(site, (edge / 3) | 0);
    const share = below / (below + high.room(site, (edge / 3) | 0)) || 0;
    safe[2 * site] = low.slopeU + share * (high.slopeU - low.slopeU);
    safe[2 * site + 1] = low.slopeV + share * (high.slopeV - low.slopeV);
  }
  return safe;
}

/** A site touches a bound if its room is at most this part of its gradient's rise over an edge. */
const TOUCHING = 1e-9;

/**
 * A site on the outline may touch a bound and still rise from it inward. Where its gradient also falls
 * along the outline, if only by rounding, that part alone is removed: scaling would leave none of it.
 */
function turnInward({ mesh, gradients, bounds }: ScatteredProblem, changed: Uint8Array): void {
  const { points, corners, states } = mesh;
  for (const bound of bounds) {
    const { side, slopeU, slopeV } = bound;
    for (let edge = 0; edge < corners.length; edge++) {
      const triangle = (edge / 3) | 0;
      if (solidTwin(mesh, edge) >= 0 || states[triangle] !== SOLID) continue;
      const ends = [corners[edge], corners[nextEdge(edge)]];
      for (const [site, other] of [ends, [ends[1], ends[0]]]) {
        const u = side * (points[2 * other] - points[2 * site]);
        const v = side * (points[2 * other + 1] - points[2 * site + 1]);
        const [inU, inV] = [gradients[2 * site] - slopeU, gradients[2 * site + 1] - slopeV];
        const room = bound.room(site, triangle);
        if (room > TOUCHING * Math.abs(inV * u - inU * v)) continue;
        if (-(inU * u + inV * v) / 3 <= room + bound.leeway(triangle)) continue;
        const square = u * u + v * v;
        const across = (inV * u - inU * v) / square;
        // Enough to outweigh the rounding of the step, and nothing on an edge along an axis.
        const along = 8 * Number.EPSILON * Math.abs(across * ((u * v) / square));
        gradients[2 * site] = slopeU + (along * u - across * v);
        gradients[2 * site + 1] = slopeV + (along * v + across * u);
        changed[site] = 1;
      }
    }
  }
}

/** A smaller factor would be a denormal, with too few digits to stop at the bound. */
const LEAST_FACTOR = 2 ** -1022;

/**
 * Scales each gradient toward the safe one until f + ∇f·e/3 is within the bounds of the triangles on
 * both sides of every edge e at its site. Returns how many it changed.
 */
function limitGradients(problem: ScatteredProblem): number {
  const {
    mesh: { points, corners, states },
    gradients,
    bounds,
  } = problem;
  if (bounds.length === 0) return 0;
  const safe = safeGradients(problem);
  const turned = new Uint8Array(gradients.length / 2);
  turnInward(problem, turned);
  const factors = new Float64Array(gradients.length / 2).fill(1);
  for (let edge = 0; edge < corners.length; edge++) {
    const triangle = (edge / 3) | 0;
    if (states[triangle] !== SOLID) continue;
    const site = corners[edge];
    const safeU = safe[2 * site];
    const safeV = safe[2 * site + 1];
    for (let other = nextEdge(edge); other !== edge; other = nextEdge(other)) {
      // Rounded as the form rounds them, so that a site on a bound sees the very step that it will take.
      const u = (points[2 * corners[other]] - points[2 * site]) * (1 / 3);
      const v = (points[2 * corners[other] + 1] - points[2 * site + 1]) * (1 / 3);
      const fallU = (safeU - gradients[2 * site]) * u;
      const fallV = (safeV - gradients[2 * site + 1]) * v;
      // The two cancel where a steep gradient crosses the edge, and their rounding needs room as well.
      const rounding = 4 * Number.EPSILON * (Math.abs(fallU) + Math.abs(fallV));
      for (let k = 0; k < bounds.length; k++) {
        const bound = bounds[k];
        const { side, slopeU, slopeV } = bound;
        const left =
          bound.room(site, triangle) + side * (safeU - slopeU) * u + side * (safeV - slopeV) * v;
        const fall = side * (fallU + fallV) + (left > 0 ? rounding : 0);
        if (factors[site] * fall > left && fall > 0 && fall - left > bound.leeway(triangle))
          factors[site] = left / fall > LEAST_FACTOR ? left / fall : 0;
      }
    }
  }
  for (let k = 0; k < gradients.length; k++) {
    if (factors[k >> 1] < 1) gradients[k] = safe[k] + factors[k >> 1] * (gradients[k] - safe[k]);
  }
  return factors.reduce((count, factor, site) => count + (factor < 1 ? 1 : turned[site]), 0);
}

/**
 * The default surface through scattered sites: three cubics on each triangle, C¹, split at the incentre
 * so that every control value can be held within the bounds.
 */
export const cloughTocher: TypedScheme<'scattered'> = /* @__PURE__ */ scatteredScheme({
  id: 'clough-tocher',
  kind: 'scattered',
  title: 'Clough–Tocher cubics, held within bounds',
  role: 'default',
  shapes: ['positive', 'bounded', 'between'],
  gradientRule: localFitGradients,
  fit(problem) {
    const slopes = limitGradients(problem);
    const { form, clamped } = joinCubics(problem);
    return { form, adjusted: { slopes, pieces: clamped } };
  },
});
