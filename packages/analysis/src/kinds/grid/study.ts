import type { GridData, GridOptions, GridSurface, NumberSpec, Scheme } from '@shapekeep/core';
import { type Grid, SLOPE_X, SLOPE_Y, VALUE } from '@shapekeep/core/authoring';
import { copyNumbers } from '@shapekeep/core/internal';
import { type PosedGrid, poseGrid } from '@shapekeep/core/internal-surfaces';
import {
  anyScheme,
  dataOptions,
  faultOf,
  type Study,
  thinParameters,
} from '../../compare/study.js';
import { evenPlace, isRuledOut } from '../../compare/surface-study.js';
import { plateEnergy } from './plate-energy.js';

/** Some of a grid's columns and rows, by index. */
type Lines = readonly [columns: number[], rows: number[]];

/** The flat indices of some columns and rows, in an array with rows of `width`. */
const indicesOf = ([columns, rows]: Lines, width: number, start = 0): number[] =>
  rows.flatMap((j) => columns.map((i) => start + j * width + i));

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
  { grid, units }: PosedGrid,
  kept: Lines,
  { dx, dy }: GridData,
  options: GridOptions,
): GridSurface {
  const nodes = indicesOf(kept, grid.x.length);
  const field = (place: number, unit: number = 1): number[] =>
    nodes.map((node) => grid.nodes[4 * node + place] / unit);
  const [x, y] = [kept[0].map((i) => grid.x[i]), kept[1].map((j) => grid.y[j])];
  return scheme.build(
    {
      x,
      y,
      z: field(VALUE),
      dx: dx && field(SLOPE_X, units?.[0]),
      dy: dy && field(SLOPE_Y, units?.[1]),
    },
    thinParameters(scheme, options, (spec) => keptEntries(grid, kept, spec)),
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
  const read = (request: GridOptions): PosedGrid =>
    poseGrid(anyScheme('grid'), {}, data, { ...dataOptions(options), ...request });
  const bridged = read({ shape: 'auto' }).problem;
  // A bridged node is no datum, so nothing is measured against it.
  const known = read({ missing: 'split', maxGap: undefined });
  const { x, y, nodes, hasGaps } = known.grid;
  const all: Lines = [Array.from(x.keys()), Array.from(y.keys())];
  const [givenX, givenY] = [copyNumbers('x', data.x, true), copyNumbers('y', data.y, true)];
  const locate = (index: number): { x: number; y: number; value: number } => {
    const [atX, atY] = [givenX[index % givenX.length], givenY[Math.floor(index / givenX.length)]];
    const node = y.indexOf(atY) * x.length + x.indexOf(atX);
    return { x: atX, y: atY, value: bridged.nodes[4 * node] };
  };
  const { min, max } = options;
  return {
    has: (shape) => bridged.shapes.includes(shape) && !isRuledOut(shape, options),
    fault: (shape) =>
      faultOf(() => read(shape === 'bounded' ? { shape, min, max } : { shape }), locate),

    // A grid can lose only whole lines. Leaving out an outer one would measure extrapolation.
    holdOut(scheme, given, fold, folds) {
      const hides = (k: number, { length }: ArrayLike<number>): boolean =>
        k > 0 && k < length - 1 && (k - 1) % folds === fold;
      const [columns, rows] = all.map((lines) => lines.filter((k) => !hides(k, lines)));
      if (columns.length === x.length && rows.length === y.length) return [];
      const values = buildOn(scheme, known, [columns, rows], data, given).resample(x, y);
      const misses: number[] = [];
      values.forEach((value, node) => {
        const miss = value - nodes[4 * node];
        const hidden = hides(node % x.length, x) || hides(Math.floor(node / x.length), y);
        if (hidden && !(hasGaps && Number.isNaN(miss))) misses.push(miss);
      });
      return misses;
    },

    *samples() {
      const xs = subdivide(x);
      for (const at of subdivide(y)) {
        yield { point: (k) => [xs[k], at], values: (f) => f.resample(xs, [at]), mayMiss: true };
      }
    },

    roughness: (result) => plateEnergy(result, x, y),

    workload(length) {
      const [xs, ys] = [x, y].map((knots, axis) => {
        const span = knots[knots.length - 1] - knots[0];
        return Float64Array.from({ length }, (_, k) => knots[0] + span * evenPlace(k)[axis]);
      });
      return (result) => result.evaluate(xs, ys);
    },
  };
}
