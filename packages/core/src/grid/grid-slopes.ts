import type { SlopeRule } from '../curve/problem.js';
import type { AxisUnits } from '../forms/scaled-grid/form.js';
import { refuse } from '../scheme/errors.js';
import { differentiate } from './differentiate.js';
import { axesOf, type Grid, largestValue, SLOPE_X, SLOPE_Y, TWIST, VALUE } from './problem.js';

/** Whether a node has a known neighbour along an axis. Without one, its slope there is no estimate. */
function hasNeighbour({ x, y, nodes }: Grid, node: number, axis: number): boolean {
  const [step, length] = axis ? [x.length, y.length] : [1, x.length];
  const place = axis ? Math.floor(node / x.length) : node % x.length;
  return (
    (place > 0 && !Number.isNaN(nodes[4 * (node - step)])) ||
    (place < length - 1 && !Number.isNaN(nodes[4 * (node + step)]))
  );
}

/**
 * Gives each `lone` node the slope of its neighbour across the axis. No cell uses that slope, but a
 * limiter that holds neighbours together would otherwise pull the others toward 0.
 */
function lendSlopes(grid: Grid, axis: number, lone: Set<number>): void {
  const { nodes } = grid;
  const [{ slope }, { knots, step }] = axesOf(grid, axis);
  for (const way of [1, -1]) {
    for (const k of way > 0 ? [...lone] : [...lone].reverse()) {
      const [from, line] = [k - way * step, (Math.floor(k / step) % knots.length) - way];
      if (line < 0 || line === knots.length || Number.isNaN(nodes[from]) || lone.has(from))
        continue;
      nodes[k + slope] = nodes[from + slope];
      lone.delete(k);
    }
  }
}

/**
 * Fills in the slopes that are not `given`, by running a rule along each line, and the twists, as the
 * mean of its two orders of application.
 */
export function estimateGridSlopes(grid: Grid, rule: SlopeRule, given: readonly boolean[]): void {
  const { nodes } = grid;
  const whole = [0, 1].map(
    (axis) => !given[axis] && differentiate(grid, axis, rule, VALUE, SLOPE_X + axis, 1),
  );
  const hasGaps = !whole.includes(true);
  for (const axis of [0, 1]) {
    // A lone node's slope of 0 must not bend the twists beside it, so it counts as missing here.
    const lone = new Map<number, number>();
    for (let k = 0; hasGaps && !given[axis] && k < nodes.length; k += 4) {
      if (!Number.isNaN(nodes[k]) && !hasNeighbour(grid, k / 4, axis)) lone.set(k, nodes[k]);
    }
    for (const k of lone.keys()) nodes[k] = NaN;
    differentiate(grid, 1 - axis, rule, SLOPE_X + axis, TWIST, 0.5);
    for (const [k, value] of lone) nodes[k] = value;
    lendSlopes(grid, axis, new Set(lone.keys()));
  }
}

/** Where slopes are `given`, estimates them for the nodes that were bridged: NaN in `original`. */
export function estimateAtBridges(
  grid: Grid,
  rule: SlopeRule,
  given: readonly boolean[],
  original: Float64Array,
): void {
  const { nodes } = grid;
  given.forEach((isGiven, axis) => {
    if (!isGiven) return;
    // The twists are not known yet, so their place is free.
    differentiate(grid, axis, rule, VALUE, TWIST, 1);
    original.forEach((value, node) => {
      if (Number.isNaN(value)) nodes[4 * node + SLOPE_X + axis] = nodes[4 * node + TWIST];
      nodes[4 * node + TWIST] = 0;
    });
  });
}

/** The most that a node's slopes and twist add up to over the whole grid; NaN if one is. */
function reachOf(
  nodes: Float64Array,
  width: number,
  height: number,
  unitX: number,
  unitY: number,
): number {
  // A slope that overflows in the caller's units makes the reach infinite.
  const perX = 1 / unitX;
  const perY = 1 / unitY;
  const count = nodes.length;
  let reach = 0;
  for (let k = 0; k < count; k += 4) {
    const steps =
      Math.abs(nodes[k + SLOPE_X] * perX * (width * unitX)) +
      Math.abs(nodes[k + SLOPE_Y] * perY * (height * unitY)) +
      Math.abs(nodes[k + TWIST] * width * height);
    if (!(steps <= reach)) reach = Math.max(reach, steps);
  }
  return reach;
}

/**
 * Refuses a grid whose slopes or twists overflow, or are so small that they have lost their digits.
 * If it is in other `units`, its slopes must fit in the caller's too.
 */
export function checkGridScale({ x, y, nodes }: Grid, [unitX, unitY]: AxisUnits = [1, 1]): void {
  const [width, height] = [x[x.length - 1] - x[0], y[y.length - 1] - y[0]];
  const size = largestValue(nodes);
  const reach = reachOf(nodes, width, height, unitX, unitY);
  const smallest = Math.min(size / width / unitX, size / height / unitY, size / width / height);
  if (!(reach + size < 1e305) || (size > 0 && smallest < 1e-295)) refuseGridScale();
}

/** Refuses a grid whose slopes or twists are beyond a double. */
export function refuseGridScale(): never {
  return refuse(
    'invalid-data',
    'The slopes or twists of these data do not fit in a double. Rescale x, y or z.',
  );
}
