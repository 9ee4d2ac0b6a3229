import type { GridData, GridOptions, GridSurface, NumberSpec, Scheme } from '@shapekeep/core';
import { type Grid, gridScheme, SLOPE_X, SLOPE_Y, tensorForm } from '@shapekeep/core/authoring';
import { copyNumbers, isList, shapesOf } from '@shapekeep/core/internal';
import { plateEnergy } from './plate-energy.js';
import { dataOptions, type Study } from './study.js';
import { latticeDistance, refusedAt, surfaceWorkload, takesUp } from './surface-study.js';

/** Some of a grid's columns and rows, by index. */
type Lines = readonly [columns: number[], rows: number[]];

/** The flat indices of some columns and rows, in an array with rows of `width`. */
const indicesOf = ([columns, rows]: Lines, width: number, start = 0): number[] =>
  rows.flatMap((j) => columns.map((i) => start + j * width + i));

/** The grid as any scheme is given it: checked, merged and in order. */
function readPlain(data: GridData, options: GridOptions): { grid: Grid; surface: GridSurface } {
  let grid!: Grid;
  const surface = gridScheme({
    id: 'data',
    kind: 'grid',
    title: 'The data',
    shapes: ['positive', 'monotone', 'bounded'],
    fit(problem) {
      grid = problem;
      return { form: tensorForm(problem, { type: 'linear' }, { type: 'linear' }) };
    },
  }).build(data, options);
  return { grid, surface };
}

/** Which entries of a parameter's array go with the kept lines. Merged cells take their first's. */
function keptEntries({ x, y }: Grid, [columns, rows]: Lines, { per }: NumberSpec): number[] {
  const [across, up] = [columns.slice(0, -1), rows.slice(0, -1)];
  if (per === 'column') return across;
  if (per === 'row') return up;
  if (per === 'knot') return [...columns, ...rows.map((j) => x.length + j)];
  if (per === 'interval') return [...across, ...up.map((j) => x.length - 1 + j)];
  return [
    ...indicesOf([across, rows], x.length - 1),
    ...indicesOf([columns, up], x.length, (x.length - 1) * y.length),
  ];
}

/** The surface through some of the lines, with their own slopes and parameters. */
function buildOn(
  scheme: Scheme<'grid'>,
  grid: Grid,
  kept: Lines,
  { dx, dy }: GridData,
  options: GridOptions,
): GridSurface {
  const parameters = { ...options.parameters };
  for (const [name, value] of Object.entries(parameters)) {
    const spec = scheme.parameters[name];
    if (spec.choices || !isList(value)) continue;
    parameters[name] = keptEntries(grid, kept, spec).map((k) => (value as ArrayLike<number>)[k]);
  }
  const nodes = indicesOf(kept, grid.x.length);
  const field = (place: number): number[] => nodes.map((node) => grid.nodes[4 * node + place]);
  const [x, y] = [kept[0].map((i) => grid.x[i]), kept[1].map((j) => grid.y[j])];
  return scheme.build(
    { x, y, z: field(0), dx: dx && field(SLOPE_X), dy: dy && field(SLOPE_Y) },
    { ...options, parameters },
  );
}

/** The knots, with an even number of steps from each to the next: about 256 in all, or 4 each. */
function subdivide(knots: Float64Array): Float64Array {
  const parts = 2 * Math.max(2, Math.ceil(128 / (knots.length - 1)));
  return Float64Array.from({ length: parts * (knots.length - 1) + 1 }, (_, k) => {
    const [i, t] = [Math.floor(k / parts), (k % parts) / parts];
    return t ? knots[i] + t * (knots[i + 1] - knots[i]) : knots[i];
  });
}

/** What judging a grid scheme needs to know of its data. */
export function studyGrid(data: GridData, options: GridOptions): Study<'grid'> {
  const reading = dataOptions(options);
  const { surface } = readPlain(data, { ...reading, shape: 'auto' });
  // A bridged node is no datum, so nothing is measured against it.
  const { grid } = readPlain(data, { ...reading, missing: 'split', maxGap: undefined });
  const { x, y, nodes } = grid;
  const hasGaps = nodes.includes(NaN);
  const all: Lines = [Array.from(x.keys()), Array.from(y.keys())];
  const [givenX, givenY] = [copyNumbers('x', data.x, true), copyNumbers('y', data.y, true)];
  const locate = (index: number): { x: number; y: number; value: number } => {
    const [atX, atY] = [givenX[index % givenX.length], givenY[Math.floor(index / givenX.length)]];
    return { x: atX, y: atY, value: surface.at(atX, atY) };
  };
  const { shapes } = surface.report;
  return {
    data,
    candidates: shapesOf('grid'),
    has: (shape) => takesUp(shape, shapes, options),
    fault: (shape) =>
      refusedAt((request) => readPlain(data, { ...reading, ...request }), shape, options, locate),

    // A grid can lose only whole lines. Leaving out an outer one would measure extrapolation.
    holdOut(scheme, given, fold, folds) {
      const hides = (k: number, { length }: ArrayLike<number>): boolean =>
        k > 0 && k < length - 1 && (k - 1) % folds === fold;
      const [columns, rows] = all.map((lines) => lines.filter((k) => !hides(k, lines)));
      if (columns.length === x.length && rows.length === y.length) return [];
      const values = buildOn(scheme, grid, [columns, rows], data, given).resample(x, y);
      const misses: number[] = [];
      values.forEach((value, node) => {
        const miss = value - nodes[4 * node];
        const hidden = hides(node % x.length, x) || hides(Math.floor(node / x.length), y);
        if (hidden && !(hasGaps && Number.isNaN(miss))) misses.push(miss);
      });
      return misses;
    },

    distance: (result, truth) => latticeDistance(result, truth, subdivide(x), subdivide(y)),
    roughness: (result) => plateEnergy(result, x, y),
    workload: (count) => surfaceWorkload(surface.domain, count),
  };
}
