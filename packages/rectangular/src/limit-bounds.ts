import { type GridProblem, SLOPE_X, SLOPE_Y, TWIST } from '@shapekeep/core/authoring';
import { heightAbove, isSloped, safeGradient } from '@shapekeep/core/internal-surfaces';

/**
 * What {@link limitToBounds} scales: slopes and twist together; the slopes, as if there were no
 * twist; or the twist, with the slopes as they are.
 */
export type Scaled = 'all' | 'slopes' | 'twist';

/** The steps from each knot to its control points before and after it; 0 past an end. */
function controlSteps(knots: Float64Array, parts: number): Float64Array {
  const steps = new Float64Array(2 * knots.length);
  for (let i = 1; i < knots.length; i++) {
    steps[2 * i - 1] = (knots[i] - knots[i - 1]) / parts;
    steps[2 * i] = -steps[2 * i - 1];
  }
  return steps;
}

/**
 * Scales each node by the largest factor up to 1 that keeps the bicubic control points around it
 * between floor and ceiling. Slopes move toward a gradient that is known to be safe, which is 0 for
 * constant bounds. Each node that changes is marked in `changed`. Under tension the control
 * points lie nearer than a third of a cell: at one of `parts` parts of it.
 */
export function limitToBounds(
  problem: GridProblem,
  scaled: Scaled,
  changed: Uint8Array,
  parts = 3,
): void {
  const { x, y, nodes, floor, ceiling } = problem;
  const [stepsX, stepsY] = [controlSteps(x, parts), controlSteps(y, parts)];
  const sloped = isSloped(floor) || isSloped(ceiling);
  const safe = new Float64Array(3);
  const withTwist = +(scaled !== 'slopes');
  const withSlopes = +(scaled !== 'twist');
  const low = floor ? +floor.intercept : -Infinity;
  const high = ceiling ? +ceiling.intercept : Infinity;
  // On rough data a branch is a matter of chance, so choices are looked up: 0 is for the ceiling, and
  // 1 for the floor.
  const tiltsX = Float64Array.of(ceiling?.slopeX ?? 0, floor?.slopeX ?? 0);
  const tiltsY = Float64Array.of(ceiling?.slopeY ?? 0, floor?.slopeY ?? 0);
  const rooms = new Float64Array(2);
  const factors = new Float64Array(3);
  for (let j = 0, k = 0; j < y.length; j++) {
    for (let i = 0; i < x.length; i++, k += 4) {
      let below = nodes[k] - low;
      let above = high - nodes[k];
      if (sloped) {
        if (floor) below = heightAbove(floor, x[i], y[j], nodes[k]);
        if (ceiling) above = -heightAbove(ceiling, x[i], y[j], nodes[k]);
        safeGradient(problem, x[i], y[j], nodes[k], safe);
      }
      const slopeX = nodes[k + SLOPE_X] - safe[0];
      const slopeY = nodes[k + SLOPE_Y] - safe[1];
      const twist = withTwist * nodes[k + TWIST];
      const reachX = stepsX[2 * i + 1] - stepsX[2 * i];
      const reachY = stepsY[2 * j + 1] - stepsY[2 * j];
      const swing =
        Math.abs(reachX * slopeX) + Math.abs(reachY * slopeY) + Math.abs(reachX * twist * reachY);
      if (Number.isNaN(nodes[k]) || (!sloped && swing <= below && swing <= above)) continue;
      let factor = 1;
      // Control points on the grid lines are means of those beside them, so the corners suffice.
      for (let corner = 0; corner < 4; corner++) {
        const p = stepsX[2 * i + (corner & 1)];
        const q = stepsY[2 * j + (corner >> 1)];
        const tilt = p * slopeX + q * slopeY;
        const moving = withSlopes * tilt + p * twist * q;
        if (moving === 0) continue;
        const side = +(moving < 0);
        const drift =
          (1 - withSlopes) * tilt + p * (safe[0] - tiltsX[side]) + q * (safe[1] - tiltsY[side]);
        rooms[0] = above - drift;
        rooms[1] = below + drift;
        const room = rooms[side];
        factors[0] = factor;
        factors[2] = room / Math.abs(moving);
        // The factor stays (0) if there is room for it. Else it fits the room (2), or there is none (1).
        factor = factors[+(room < factor * Math.abs(moving)) << +(room > 0)];
      }
      if (factor === 1) continue;
      changed[k >> 2] = 1;
      if (withTwist) nodes[k + TWIST] = factor * twist + 0;
      if (!withSlopes) continue;
      nodes[k + SLOPE_X] = safe[0] + factor * slopeX;
      nodes[k + SLOPE_Y] = safe[1] + factor * slopeY;
    }
  }
}
