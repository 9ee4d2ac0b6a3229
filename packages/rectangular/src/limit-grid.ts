import { type GridProblem, SLOPE_X, VALUE } from '@shapekeep/core/authoring';
import { type LineRule, nodeField } from '@shapekeep/core/internal-surfaces';
import { countMarks } from './count-marks.js';
import { isLevel } from './grid-shapes.js';
import { limitByKernel } from './limiter/kernel.js';
import { limitTable } from './limiter/limit-table.js';
import type { TableAxis } from './limiter/table.js';

/** Taking the mean of both makes the surface the same whichever axis is called x. */
const BOTH_ORDERS: readonly (readonly number[])[] = [
  [0, 1],
  [1, 0],
];

/**
 * Gives a grid's nodes slopes and twists that keep its directions, its constant bounds and
 * `'between'`. Returns at how many nodes a shape changed them.
 */
export function limitGrid(
  problem: GridProblem,
  slopeRule: LineRule,
  given: readonly boolean[],
): number {
  const { x, y, nodes, floor, ceiling } = problem;
  const axes = [x, y].map(
    (knots, axis): TableAxis => ({
      knots,
      stride: axis ? x.length : 1,
      direction: problem.directions[axis],
      level: isLevel(problem, axis),
      slopes: given[axis] ? nodeField(problem, SLOPE_X + axis) : undefined,
    }),
  );
  const table = {
    axes,
    values: nodeField(problem, VALUE),
    low: floor?.intercept ?? -Infinity,
    high: ceiling?.intercept ?? Infinity,
    between: problem.shapes.includes('between'),
    slopeRule,
  };
  if (given.includes(true)) for (let k = 0; k < nodes.length; k += 4) nodes.fill(0, k + 1, k + 4);
  const changed = new Uint8Array(table.values.length);
  if (!limitByKernel(table, { nodes, changed })) limitTable(table, BOTH_ORDERS, { nodes, changed });
  return countMarks(changed);
}
