// A grid with a period is closed by its first line, and then fitted with copies of its lines on both
// sides. A rule that looks only so far treats both ends alike, and so wraps without knowing of it.
import { type Margins, windowRows } from '../forms/grid-window/form.js';
import { refuse } from '../scheme/errors.js';
import type { NumberSpec, ParameterSpecs, ParameterValues } from '../scheme/parameters.js';
import { faulty, say } from '../scheme/phrases.js';
import type { PlaneBounds } from '../surface/plane-bounds.js';
import { type AxisEnds, checkRepeat, closeAxis, faultyAxis } from './axis-options.js';
import { slopeAlong } from './grid-view.js';
import { axesOf, type Grid, type GridProblem, SLOPE_X, SLOPE_Y, VALUE } from './problem.js';
import type { CheckedGrid } from './read-grid.js';

/** For each line of a new grid, along x and along y, the line of the old one that it copies. */
type Sources = readonly (readonly number[])[];

/** The rows and columns that `sources` name, of flat rows of `width` entries with `size` numbers each. */
function gather(
  old: ArrayLike<number>,
  width: number,
  size: number,
  [columns, rows]: Sources,
): Float64Array {
  const picked = new Float64Array(size * columns.length * rows.length);
  let k = 0;
  for (const j of rows)
    for (const i of columns)
      for (let n = size * (j * width + i), end = n + size; n < end; n++) picked[k++] = old[n];
  return picked;
}

/** Calls `visit` with the places in `nodes` of each node on an axis's first line and on its last. */
export function eachPair(
  grid: Grid,
  axis: number,
  visit: (first: number, last: number) => void,
): void {
  const [along, across] = axesOf(grid, axis);
  for (let line = 0, k = 0; line < across.knots.length; line++, k += across.step)
    visit(k, k + (along.knots.length - 1) * along.step);
}

/** Makes the last line of each axis that wraps a copy of its first. */
export function repeatFirstLines(grid: Grid, axes: readonly AxisEnds[]): void {
  axes.forEach(({ period }, axis) => {
    if (period)
      eachPair(grid, axis, (first, last) => grid.nodes.copyWithin(last, first, first + 4));
  });
}

/** Checks a last line that the caller gave against the first, and fills the holes of each from the other. */
function mergeRepeat(grid: CheckedGrid, axis: number): void {
  const { x, nodes } = grid;
  const sizes = [0, 0, 0, 0];
  for (let k = 0; k < nodes.length; k++)
    sizes[k & 3] = Math.max(sizes[k & 3], Math.abs(nodes[k]) || 0);
  eachPair(grid, axis, (first, last) => {
    if (Number.isNaN(nodes[first])) nodes.copyWithin(first, last, last + 4);
    for (const field of Number.isNaN(nodes[last]) ? [] : [VALUE, SLOPE_X, SLOPE_Y]) {
      const name = (k: number): ReturnType<CheckedGrid['name']> =>
        grid.name((k / 4) % x.length, Math.floor(k / 4 / x.length), nodes[k + field], field);
      checkRepeat(axis, nodes[first + field], nodes[last + field], sizes[field], () => [
        name(first),
        name(last),
      ]);
    }
    nodes.copyWithin(last, first, first + 4);
  });
}

/** The grid with the first line of each axis that wraps repeated, one period on. */
export function closeGrid(
  grid: CheckedGrid,
  axes: readonly AxisEnds[],
  bounds: PlaneBounds,
): CheckedGrid {
  const closed = grid.axes.map((given, axis) => {
    const { period } = axes[axis];
    if (!period) return given;
    for (const [option, plane] of [
      ['min', bounds.floor],
      ['max', bounds.ceiling],
    ] as const) {
      if (!plane || slopeAlong(plane, axis) === 0) continue;
      refuse(
        'invalid-option',
        say`${faulty(option)} slopes along an axis that ${faultyAxis(axis, 'period')} wraps, so the surface would cross it. Make it level along that axis.`,
      );
    }
    const knots = closeAxis(axis, given.knots, period);
    if (knots !== given.knots) return { ...given, knots, lines: [...given.lines, given.lines[0]] };
    mergeRepeat(grid, axis);
    return given;
  });
  const [x, y] = closed.map(({ knots }) => knots);
  if (x === grid.x && y === grid.y) return grid;
  const sources = closed.map(({ knots }, axis) =>
    Array.from(knots, (_, i) => i % grid.axes[axis].knots.length),
  );
  return {
    x,
    y,
    axes: [closed[0], closed[1]],
    nodes: gather(grid.nodes, grid.x.length, 4, sources),
    hasGaps: grid.hasGaps,
    name: (i, j, value, field) => grid.name(sources[0][i], sources[1][j], value, field),
  };
}

/** The sources of a closed grid's lines (`extra` 1) or intervals (0), with margins of copies. */
function sourcesOf({ x, y }: Grid, margins: Margins, extra: readonly number[]): number[][] {
  return [x.length - 1, y.length - 1].map((cells, axis) =>
    Array.from({ length: cells + extra[axis] + 2 * margins[axis] }, (_, k) => {
      const i = k - margins[axis];
      return i >= 0 && i < cells + extra[axis] ? i : ((i % cells) + cells) % cells;
    }),
  );
}

/** An array with `size` numbers for each node of a closed grid, with margins of copies. */
export function widenNodes(
  grid: Grid,
  values: Float64Array,
  size: number,
  margins: Margins,
): Float64Array {
  return gather(values, grid.x.length, size, sourcesOf(grid, margins, [1, 1]));
}

function widenList(
  grid: Grid,
  list: readonly number[],
  per: NumberSpec['per'],
  margins: Margins,
): number[] {
  const [width, height] = [grid.x.length, grid.y.length];
  if (per === 'edge') {
    return [
      ...gather(list, width - 1, 1, sourcesOf(grid, margins, [0, 1])),
      ...gather(list.slice((width - 1) * height), width, 1, sourcesOf(grid, margins, [1, 0])),
    ];
  }
  const extra = +(per === 'knot');
  const [columns, rows] = sourcesOf(grid, margins, [extra, extra]);
  const both = [...columns, ...rows.map((j) => width - 1 + extra + j)];
  return (per === 'column' ? columns : per === 'row' ? rows : both).map((k) => list[k]);
}

/** A closed problem with margins of copies: of its lines, and of the parameters that are lists. */
export function widenProblem(
  problem: GridProblem,
  specs: ParameterSpecs,
  margins: Margins,
): GridProblem {
  const sources = sourcesOf(problem, margins, [1, 1]);
  const [x, y] = [problem.x, problem.y].map((knots, axis) => {
    const cells = knots.length - 1;
    const wider = Float64Array.from(sources[axis], (i, k) => {
      const turns = (k - margins[axis] - i) / cells;
      return turns ? knots[i] + turns * (knots[cells] - knots[0]) : knots[i];
    });
    if (wider.every((at, k) => Number.isFinite(at) && !(at <= wider[k - 1]))) return wider;
    return refuse(
      'invalid-data',
      say`Moved by ${faultyAxis(axis, 'period')}, the lines of that axis do not fit in a double, or cannot be told apart. Rescale the axis, or merge its closest lines.`,
    );
  });
  const parameters: ParameterValues = { ...problem.parameters };
  for (const [name, value] of Object.entries(parameters)) {
    if (typeof value === 'object')
      parameters[name] = widenList(problem, value, (specs[name] as NumberSpec).per, margins);
  }
  return {
    ...problem,
    x,
    y,
    nodes: gather(problem.nodes, problem.x.length, 4, sources),
    parameters,
  };
}

/** Copies the middle of a wider grid's nodes to `nodes`. */
export function takeWindow(wider: Grid, margins: Margins, nodes: Float64Array): void {
  let k = 0;
  for (const [, enters, leaves] of windowRows(wider, margins)) {
    nodes.set(wider.nodes.subarray(enters, leaves), k);
    k += leaves - enters;
  }
}
