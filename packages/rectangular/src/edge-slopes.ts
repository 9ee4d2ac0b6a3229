import type { GridProblem } from '@shapekeep/core/authoring';
import { axesOf, heightAbove } from '@shapekeep/core/internal-surfaces';
import { countMarks } from './count-marks.js';
import { clipSlopes, sweepCrossSlopes } from './limit-monotone.js';

/**
 * The most that a slope may use up over one edge, in multiples of the room that the shape leaves it.
 * It bounds the tension that any edge can need. Short of it, only slopes with no room at all change.
 */
export const STEEPEST = 1e12;

function holdToBound(problem: GridProblem, axis: number, side: number, changed: Uint8Array): void {
  const { x, y, nodes } = problem;
  const plane = side > 0 ? problem.floor : problem.ceiling;
  if (!plane) return;
  const [{ knots, step, slope }] = axesOf(problem, axis);
  const tilt = axis ? plane.slopeY : plane.slopeX;
  for (let j = 0, k = 0; j < y.length; j++) {
    for (let i = 0; i < x.length; i++, k += 4) {
      const n = axis ? j : i;
      const room = side * heightAbove(plane, x[i], y[j], nodes[k]);
      // The slope nears the bound on one side of the node only.
      const way = side * (nodes[k + slope] - tilt) < 0 ? 1 : -1;
      if (n + way < 0 || n + way >= knots.length || Number.isNaN(nodes[k + way * step])) continue;
      const allowed = (STEEPEST * room) / Math.abs(knots[n + way] - knots[n]);
      if (!(Math.abs(nodes[k + slope] - tilt) > allowed)) continue;
      nodes[k + slope] = tilt - side * way * allowed;
      changed[k / 4] = 1;
    }
  }
}

/** Changes just those slopes that no tension on the edges could mend, and counts their nodes. */
export function limitEdgeSlopes(problem: GridProblem): number {
  const changed = new Uint8Array(problem.nodes.length / 4);
  const monotone = [0, 1].filter((axis) => problem.directions[axis] !== 0);
  for (const axis of monotone) clipSlopes(problem, axis, STEEPEST, changed);
  for (const axis of [0, 1]) for (const side of [1, -1]) holdToBound(problem, axis, side, changed);
  for (const axis of monotone) sweepCrossSlopes(problem, axis, STEEPEST, changed);
  return countMarks(changed);
}
