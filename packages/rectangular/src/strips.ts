// Patches meet C¹ only if a whole column of cells shares its weights along x, and a whole row those
// along y. So tension is raised a strip at a time.

import { type Grid, type GridProblem, isWholeCell, TWIST } from '@shapekeep/core/authoring';
import { axesOf } from '@shapekeep/core/internal-surfaces';
import { limitToBounds } from './limit-bounds.js';
import { clipSlopes, sweepCrossSlopes } from './limit-monotone.js';

/** Tension need never bring a control point nearer to its node than this share of the cell. */
export const LEAST_REACH: number = 2 ** -60;

/** The strips that a cell wants raised, as bits: its column, its row, or both. 0 is a sound cell. */
export const COLUMN = 1;
export const ROW = 2;
export const BOTH = 3;

/** Clips the twists so that the slope along a monotone axis keeps its sign half a cell to each side. */
function clipTwists(problem: GridProblem, axis: number, least: number, changed: Uint8Array): void {
  const { x, y, nodes } = problem;
  const sign = problem.directions[axis];
  const [{ slope }, { knots }] = axesOf(problem, axis);
  const last = knots.length - 1;
  for (let j = 0, k = 0; j < y.length; j++) {
    for (let i = 0; i < x.length; i++, k += 4) {
      const n = axis ? i : j;
      const before = n > 0 ? knots[n] - knots[n - 1] : 0;
      const after = n < last ? knots[n + 1] - knots[n] : 0;
      const twist = nodes[k + TWIST];
      // On its other side the twist may at most double the slope, at the least reach.
      const span = Math.max((sign * twist > 0 ? before : after) / 2, least * (before + after));
      const most = Math.abs(nodes[k + slope]) / span;
      if (!(Math.abs(twist) > most)) continue;
      nodes[k + TWIST] = Math.sign(twist) * most + 0;
      changed[k / 4] = 1;
    }
  }
}

/**
 * Limits the slopes that no tension can mend: those of the wrong sign, those at a bound or on a flat
 * step, and those too steep even for control points at `least` of a cell from their nodes. Afterwards
 * every control net that reaches no farther than that has the shapes, with room to spare.
 */
export function limitForTension(
  problem: GridProblem,
  changed: Uint8Array,
  least: number = LEAST_REACH,
): void {
  const axes = [0, 1].filter((axis) => problem.directions[axis] !== 0);
  const bounded = axes.length < 2 && Boolean(problem.floor ?? problem.ceiling);
  // Of an edge's rise, the end slopes with their twists then take up half, and the slopes across it a quarter.
  for (const axis of axes) clipSlopes(problem, axis, 1 / (8 * least), changed);
  if (bounded) limitToBounds(problem, 'slopes', changed, 1 / (2 * least));
  for (const axis of axes) sweepCrossSlopes(problem, axis, 1 / (4 * least), changed);
  for (const axis of axes) clipTwists(problem, axis, least, changed);
  if (bounded) limitToBounds(problem, 'twist', changed, 1 / (2 * least));
}

/**
 * One pass over the whole cells, raising the strips that `fault` names until each cell is sound.
 * `raise` doubles the tension of a column (axis 0) or a row (1), or returns false at its limit.
 *
 * @returns `'sound'` if no cell failed, `'stuck'` if one still failed at the limit, or else `'raised'`.
 * If more tension can spoil a sound cell, call again until the answer is not `'raised'`.
 */
export function raiseStrips(
  grid: Grid,
  fault: (i: number, j: number) => number,
  raise: (axis: number, strip: number) => boolean,
): 'sound' | 'raised' | 'stuck' {
  let raised = false;
  let stuck = false;
  for (let j = 0; j < grid.y.length - 1; j++) {
    for (let i = 0; i < grid.x.length - 1; i++) {
      if (!isWholeCell(grid, i, j)) continue;
      for (let strips = fault(i, j); strips !== 0; strips = fault(i, j)) {
        const column = (strips & COLUMN) !== 0 && raise(0, i);
        const row = (strips & ROW) !== 0 && raise(1, j);
        raised = true;
        if (column || row) continue;
        stuck = true;
        break;
      }
    }
  }
  return stuck ? 'stuck' : raised ? 'raised' : 'sound';
}
