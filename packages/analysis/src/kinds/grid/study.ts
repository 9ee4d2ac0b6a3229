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
import { isRuledOut } from '../../compare/surface-study.js';
import { hiddenMisses, keptLines, spreadColumns, subdivide } from '../lattice-study.js';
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

/** What judging a grid scheme needs to know of its data. */
export function studyGrid(data: GridData, options: GridOptions): Study<'grid'> {
  const read = (request: GridOptions): PosedGrid =>
    poseGrid(anyScheme('grid'), {}, data, { ...dataOptions(options), ...request });
  const bridged = read({ shape: 'auto' }).problem;
  // A bridged node is no datum, so nothing is measured against it.
  const known = read({ missing: 'split', maxGap: undefined });
  const { x, y, nodes, hasGaps } = known.grid;
  const wraps = [0, 1].map((axis) => options.axes?.[axis]?.period !== undefined);
  const [givenX, givenY] = [copyNumbers('x', data.x, true), copyNumbers('y', data.y, true)];
  const locate = (index: number): { x: number; y: number; value: number } => {
    const [atX, atY] = [givenX[index % givenX.length], givenY[Math.floor(index / givenX.length)]];
    const node = y.indexOf(atY) * x.length + x.indexOf(atX);
    return { x: atX, y: atY, value: bridged.nodes[4 * node] };
  };
  const { min, max } = options;
  return {
    axes: 2,
    has: (shape) => bridged.shapes.includes(shape) && !isRuledOut(shape, options),
    directionFault: (axes) => faultOf(() => read({ axes }), locate),
    fault: (shape) =>
      faultOf(() => read(shape === 'bounded' ? { shape, min, max } : { shape }), locate),

    holdOut(scheme, given, fold, folds) {
      const kept = keptLines([x, y], fold, folds);
      return hiddenMisses(
        [x, y].map(({ length }, axis) => ({ size: length, kept: kept[axis], wraps: wraps[axis] })),
        () => buildOn(scheme, known, [kept[0], kept[1]], data, given).resample(x, y),
        (node) => nodes[4 * node],
        hasGaps,
      );
    },

    *samples() {
      // An even number of steps in each interval: about 256 in all, or 4 each.
      const [xs, ys] = [x, y].map((knots) =>
        subdivide(knots, 2 * Math.max(2, Math.ceil(128 / (knots.length - 1)))),
      );
      for (const at of ys) {
        yield { point: (k) => [xs[k], at], values: (f) => f.resample(xs, [at]), mayMiss: true };
      }
    },

    roughness: (result) => plateEnergy(result, x, y, wraps),

    workload(length) {
      const [xs, ys] = spreadColumns([x, y], length);
      return (result) => result.evaluate(xs, ys);
    },
  };
}
