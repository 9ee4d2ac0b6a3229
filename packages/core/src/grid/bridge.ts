import { planeAt } from '../surface/plane-bounds.js';
import type { AxisEnds } from './axis-options.js';
import { bridgeTable } from './bridge-table.js';
import { repeatFirstLines } from './periods.js';
import { type GridProblem, nodeField, VALUE } from './problem.js';

/** Fills a grid's missing nodes as {@link bridgeTable} does, within its bounds. */
export function bridgeGaps(problem: GridProblem, maxGap: number, ends: readonly AxisEnds[]): void {
  const { x, y, nodes, directions, floor, ceiling } = problem;
  const values = nodeField(problem, VALUE);
  const axes = [x, y].map((knots, axis) => ({
    knots,
    stride: axis ? x.length : 1,
    direction: directions[axis],
    period: ends[axis].period,
  }));
  bridgeTable(axes, values, maxGap, (value, node) => {
    const [atX, atY] = [x[node % x.length], y[Math.floor(node / x.length)]];
    const held = floor ? Math.max(value, planeAt(floor, atX, atY)) : value;
    return ceiling ? Math.min(held, planeAt(ceiling, atX, atY)) : held;
  });
  for (let node = 0; node < values.length; node++) nodes[4 * node] = values[node];
  repeatFirstLines(problem, ends);
}
