// Whether the 4×4 control net of a tensor-product cell has the shapes. Each condition is linear in
// each reach and is also checked at reach 0, so a net that passes still does with any shorter reaches.
import type { Plane } from '@shapekeep/core';
import { type GridProblem, SLOPE_X, SLOPE_Y, TWIST } from '@shapekeep/core/authoring';
import { EPSILON } from '@shapekeep/core/internal';
import { heightAbove } from '@shapekeep/core/internal-surfaces';
import { BOTH, COLUMN, ROW } from './strips.js';

/**
 * For x and for y, the steps from the two ends of each interval to their control points: a positive
 * one and a negative one.
 */
export type NetSteps = readonly Float64Array[];

/** The strips to raise for a cell's net to lie above (`side` 1) or below (−1) a plane. */
function boundFault(
  { x, y, nodes }: GridProblem,
  steps: NetSteps,
  plane: Plane,
  side: number,
  i: number,
  j: number,
): number {
  for (let corner = 0; corner < 4; corner++) {
    const right = corner & 1;
    const up = corner >> 1;
    const k = 4 * ((j + up) * x.length + i + right);
    const p = steps[0][2 * i + right];
    const q = steps[1][2 * j + up];
    // A slope that follows the plane does so only up to rounding, which no tension can remove.
    const room =
      side * heightAbove(plane, x[i + right], y[j + up], nodes[k]) +
      4 * EPSILON * (Math.abs(p * plane.slopeX) + Math.abs(q * plane.slopeY));
    const alongX = side * p * (nodes[k + SLOPE_X] - plane.slopeX);
    const alongY = side * q * (nodes[k + SLOPE_Y] - plane.slopeY);
    if (room + alongX < 0) return COLUMN;
    if (room + alongY < 0) return ROW;
    if (room + alongX + alongY + side * p * nodes[k + TWIST] * q < 0) return BOTH;
  }
  return 0;
}

/**
 * The strips to raise for the rows of a cell's net to be in order along an axis. The first and last
 * step of each row are so already, by the signs that `limitForTension` leaves.
 */
function orderFault(
  { x, nodes, directions }: GridProblem,
  steps: NetSteps,
  axis: number,
  i: number,
  j: number,
): number {
  const sign = directions[axis];
  const along = axis ? 4 * x.length : 4;
  const slope = axis ? SLOPE_Y : SLOPE_X;
  const cross = axis ? SLOPE_X : SLOPE_Y;
  const leaving = steps[axis][2 * (axis ? j : i)];
  const arriving = steps[axis][2 * (axis ? j : i) + 1];
  for (let side = 0; side < 2; side++) {
    const from = 4 * (j * x.length + i) + side * (axis ? 4 : 4 * x.length);
    const to = from + along;
    const onEdge =
      nodes[to] - nodes[from] + arriving * nodes[to + slope] - leaving * nodes[from + slope];
    if (sign * onEdge < 0) return axis ? ROW : COLUMN;
    const inward =
      nodes[to + cross] -
      nodes[from + cross] +
      arriving * nodes[to + TWIST] -
      leaving * nodes[from + TWIST];
    if (sign * (onEdge + steps[1 - axis][2 * (axis ? i : j) + side] * inward) < 0) return BOTH;
  }
  return 0;
}

/** The strips to raise for the net of cell (i, j) to have every shape, or 0 if it has them. */
export function netFault(problem: GridProblem, steps: NetSteps, i: number, j: number): number {
  const { directions, floor, ceiling } = problem;
  const unordered =
    (directions[0] && orderFault(problem, steps, 0, i, j)) ||
    (directions[1] && orderFault(problem, steps, 1, i, j));
  // A net in order along both axes lies between its corners.
  if (unordered || (directions[0] && directions[1])) return unordered;
  return (
    (floor ? boundFault(problem, steps, floor, 1, i, j) : 0) ||
    (ceiling ? boundFault(problem, steps, ceiling, -1, i, j) : 0)
  );
}
