// The limits that the schemes with tension put on slopes first, where no tension could keep a direction.

import type { GridProblem } from '@shapekeep/core/authoring';
import { axesOf } from '@shapekeep/core/internal-surfaces';
import { isLevel } from './grid-shapes.js';

/** The chord to a missing node is NaN, and caps nothing. */
function capped(size: number, chord: number, cap: number): number {
  if (chord === 0) return 0;
  if (size > cap * chord) return cap * chord;
  return size;
}

/**
 * Clips the slopes along a monotone axis to its sign, and to `cap` times the chord of each edge
 * beside them. An infinite cap still levels the ends of a flat edge.
 */
export function clipSlopes(
  problem: GridProblem,
  axis: number,
  cap: number,
  changed: Uint8Array,
): void {
  const { x, y, nodes } = problem;
  const sign = problem.directions[axis];
  const [along] = axesOf(problem, axis);
  const { knots } = along;
  const step = along.step | 0;
  const slope = along.slope | 0;
  const width = x.length | 0;
  const last = (knots.length - 1) | 0;
  for (let j = 0, k = 0; j < y.length; j++) {
    for (let i = 0; i < width; i++, k += 4) {
      const n = axis ? j : i;
      const own = nodes[k | slope];
      let size = sign * own;
      if (n > 0)
        size = capped(size, (sign * (nodes[k] - nodes[k - step])) / (knots[n] - knots[n - 1]), cap);
      if (n < last)
        size = capped(size, (sign * (nodes[k + step] - nodes[k])) / (knots[n + 1] - knots[n]), cap);
      const clipped = size > 0 ? sign * size : 0;
      if (clipped !== own) changed[k >> 2] = 1;
      nodes[k | slope] = clipped;
    }
  }
}

/**
 * Whether the slopes across each edge along an axis differ by well under what `cap` allows in any
 * cell. A sweep then has nothing to do, and this is the quicker way to learn it.
 */
function isCalm(problem: GridProblem, axis: number, cap: number): boolean {
  const { x, y, nodes } = problem;
  const [along, { knots, slope }] = axesOf(problem, axis);
  const step = along.step | 0;
  const limit = 0.5 * cap * problem.directions[axis];
  const spans = knots.map((at, n) =>
    Math.max(at - (knots[n - 1] ?? at), (knots[n + 1] ?? at) - at),
  );
  for (let j = axis; j < y.length; j++) {
    for (let i = 1 - axis, k = 4 * (j * x.length + i); i < x.length; i++, k += 4) {
      const lead = Math.abs(nodes[k | slope] - nodes[(k - step) | slope]);
      if (!(lead * spans[axis ? i : j] < limit * (nodes[k] - nodes[k - step])) && lead !== 0)
        return false;
    }
  }
  return true;
}

/**
 * Pulls the slopes across a monotone axis toward 0, in one sweep each way, until neighbours differ by
 * no more than `cap` allows. An infinite cap still makes them equal over a flat edge. Pulling toward
 * 0 undoes no clipping, but clipping afterwards would undo this.
 */
export function sweepCrossSlopes(
  problem: GridProblem,
  axis: number,
  cap: number,
  changed: Uint8Array,
): void {
  if (isCalm(problem, axis, cap)) return;
  const { x, y, nodes } = problem;
  const sign = problem.directions[axis];
  const [along, { knots, slope }] = axesOf(problem, axis);
  const level = isLevel(problem, axis);
  for (const way of [1, -1]) {
    // Nodes go in the order of memory, or its reverse: either way each line is swept in turn.
    for (let row = 0; row < y.length; row++) {
      for (let column = 0; column < x.length; column++) {
        const i = way > 0 ? column : x.length - 1 - column;
        const j = way > 0 ? row : y.length - 1 - row;
        if ((axis ? row : column) === 0) continue;
        const k = 4 * (j * x.length + i);
        const from = k - way * along.step;
        const rise = way * (nodes[k] - nodes[from]) * sign;
        const own = nodes[k + slope];
        const lead = Math.sign(own) * (own - nodes[from + slope]);
        if (!(lead > 0 && rise >= 0)) continue;
        // A lead on one side closes the rise in the cell beyond the line, on the other before it.
        const line = axis ? i : j;
        const cell = sign * way * own > 0 ? line - 1 : line;
        // Both directions together leave no side free.
        if (!level && (cell < 0 || cell >= knots.length - 1)) continue;
        const allowed = rise && (cap * rise) / (knots[cell + 1] - knots[cell]);
        if (lead <= allowed) continue;
        nodes[k + slope] =
          own > 0
            ? Math.max(nodes[from + slope] + allowed, 0)
            : Math.min(nodes[from + slope] - allowed, 0);
        changed[k / 4] = 1;
      }
    }
  }
}
