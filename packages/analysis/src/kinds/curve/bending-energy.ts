import type { Curve } from '@shapekeep/core';
import { EPSILON } from '@shapekeep/core/internal';
import type { Knot } from './knots.js';

/**
 * The integral of g over [0, 1] by Simpson's rule, halving where it is not settled. The rule reads
 * the ends, which is where a taut piece does all of its bending.
 */
function integrate(g: (t: number) => number, floor: number): number {
  // Noise in g never settles, so the work is limited.
  let budget = 1000;
  const refine = (a: number, b: number, ga: number, gm: number, gb: number): number => {
    const width = b - a;
    const [left, right] = [g(a + width / 4), g(b - width / 4)];
    const coarse = (width * (ga + 4 * gm + gb)) / 6;
    const fine = (width * (ga + 4 * left + 2 * gm + 4 * right + gb)) / 12;
    const unsettled = Math.abs(fine - coarse) > 1e-4 * fine + floor;
    if (!unsettled || width < 2 ** -44 || budget-- < 0) return fine + (fine - coarse) / 15 || fine;
    return refine(a, a + width / 2, ga, left, gm) + refine(a + width / 2, b, gm, right, gb);
  };
  return refine(0, 1, g(0), g(0.5), g(1));
}

/**
 * The integral of f″². A corner's would be infinite, so it counts as if its turn were spread evenly
 * over the nearer half of each interval beside it.
 */
export function bendingEnergy(curve: Curve, knots: readonly Knot[]): number {
  const kinked = curve.report.continuity === 'C0';
  let energy = 0;
  for (let i = 0; i < knots.length; i++) {
    if (!knots[i].joined) continue;
    const [{ x: x0, y: y0 }, { x: x1, y: y1, joined }] = [knots[i], knots[i + 1]];
    const h = x1 - x0;
    // At x1 itself the next piece would answer.
    const end = Math.max(x0, x1 - EPSILON * Math.max(Math.abs(x1), h));
    const floor = 1e-12 * ((Math.abs(y1 - y0) + 1e-3 * Math.abs(y0)) / h / h) ** 2;
    energy += h * integrate((t) => curve.at(Math.min(x0 + t * h, end), 2) ** 2, floor);
    if (kinked && joined) {
      energy += (curve.at(x1, 1) - curve.at(end, 1)) ** 2 / ((knots[i + 2].x - x0) / 2);
    }
  }
  return energy;
}
