import type { ParameterValues } from '../scheme/parameters.js';
import type { Shape } from '../scheme/shapes.js';
import type { PlaneBounds } from '../surface/plane-bounds.js';

/** The places of a node's value, slopes and twist among its four numbers. */
export const VALUE = 0;
export const SLOPE_X = 1;
export const SLOPE_Y = 2;
export const TWIST = 3;

/** Ascending axes, and four numbers for each node, from `4 * (j * x.length + i)` on. */
export interface Grid {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** A missing node has the value NaN and slopes of 0. */
  readonly nodes: Float64Array;
}

/** What a grid scheme has to solve. The nodes hold the caller's or estimated slopes; it may change them. */
export interface GridProblem extends Grid, PlaneBounds {
  /** The shapes to keep; the data have them. `floor` and `ceiling` sum up the bounds among them. */
  readonly shapes: readonly Shape[];
  /** For x and for y: 1 to keep increasing, −1 decreasing, 0 neither. Never set with a sloped bound. */
  readonly directions: readonly [number, number];
  readonly parameters: Readonly<ParameterValues>;
  readonly published: boolean;
}

/** One axis of a grid, as seen by a rule that treats both alike. Steps are places in `nodes`. */
export interface GridAxis {
  readonly knots: Float64Array;
  readonly step: number;
  /** The place of the slope along this axis. */
  readonly slope: number;
}

/** An axis (0 for x, 1 for y), and the one across it. */
export function axesOf({ x, y }: Grid, axis: number): [along: GridAxis, across: GridAxis] {
  const alongX = { knots: x, step: 4, slope: SLOPE_X };
  const alongY = { knots: y, step: 4 * x.length, slope: SLOPE_Y };
  return axis === 0 ? [alongX, alongY] : [alongY, alongX];
}

/** One of the four numbers of every node, as flat rows. */
export function nodeField({ nodes }: Grid, field: number): Float64Array {
  const values = new Float64Array(nodes.length / 4);
  for (let k = 0; k < values.length; k++) values[k] = nodes[4 * k + field];
  return values;
}

/** The greatest size of a node's value. */
export function largestValue(nodes: Float64Array): number {
  let size = 0;
  for (let k = 0; k < nodes.length; k += 4)
    if (Math.abs(nodes[k]) > size) size = Math.abs(nodes[k]);
  return size;
}

/** Whether no corner of cell (i, j) is missing. */
export function isWholeCell({ x, nodes }: Grid, i: number, j: number): boolean {
  const below = 4 * (j * x.length + i);
  const above = below + 4 * x.length;
  return !Number.isNaN(nodes[below] + nodes[below + 4] + nodes[above] + nodes[above + 4]);
}
