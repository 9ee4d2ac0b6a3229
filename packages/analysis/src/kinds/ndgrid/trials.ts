import type { NdGridOptions, Scheme, Shape } from '@shapekeep/core';
import { canKeep } from '@shapekeep/core/internal';
import { digitsOf, strideOf } from '../../certify/net.js';
import { roughAxis, roughSizes, withRandomSigns } from '../../conformance/rough-data.js';
import { pickInteger, type Random, type Trial } from '../../conformance/suite.js';
import { axisTrials } from '../lattice-rig.js';

/** The data of a trial, in plain flat arrays. */
export interface TableData {
  axes: number[][];
  values: number[];
}

/** Each shape, with the direction of its data along each axis. */
const FAMILIES: readonly (readonly [Shape, ...number[]])[] = [
  ['positive', 0, 0, 0],
  ['increasing', 1, 1, 1],
  ['decreasing', -1, -1],
  ['monotone', 1, 0, -1, 0],
  ['monotone', 1],
];

/** Uneven, rough and not negative; in order along each axis whose direction is not 0. */
function roughTable(random: Random, directions: readonly number[]): TableData {
  const most = directions.length > 3 ? 3 : 4;
  const axes = directions.map(() => roughAxis(random, pickInteger(random, most - 1, most)));
  // Counted from the last axis, which runs fastest.
  const [sizes, sides] = [axes.map(({ length }) => length).reverse(), [...directions].reverse()];
  const nodes = digitsOf(sizes);
  const rising = roughSizes(random, nodes.length);
  nodes.forEach((digits, k) => {
    const before = digits.map((digit, n) =>
      sides[n] && digit ? rising[k - strideOf(sizes, n)] : 0,
    );
    rising[k] += Math.max(...before);
  });
  const mirrored = (digits: readonly number[]): number =>
    digits.reduce((k, i, n) => k + strideOf(sizes, n) * (sides[n] < 0 ? sizes[n] - 1 - i : i), 0);
  return { axes, values: nodes.map((digits) => rising[mirrored(digits)]) };
}

/** Data of each shape, under `'auto'` and with the shape by name if the scheme lists it. */
export function tableTrials(scheme: Scheme<'ndgrid'>, random: Random): Trial<'ndgrid'>[] {
  const trials: Trial<'ndgrid'>[] = [];
  const add = (data: TableData, shape: Shape, bounds?: NdGridOptions): void => {
    if (canKeep(scheme, shape)) trials.push({ data, options: { shape, ...bounds } });
  };
  for (const [shape, ...directions] of FAMILIES) {
    const data = roughTable(random, directions);
    add(data, shape);
    trials.push({ data, options: {} });
  }
  const rough = roughTable(random, [0, 0, 0]);
  const { axes, values } = rough;
  const signed = { axes, values: withRandomSigns(random, values) };
  trials.push({ data: signed, options: { shape: 'none' } });
  add(signed, 'between');
  add(rough, 'bounded', { min: Math.min(...values), max: Math.max(...values) + 1 / 64 });
  return [...trials, ...axisTrials(scheme, roughTable(random, [-1, 0, 1]), rough, axes)];
}

/** Two or three nodes on one to three axes: a step, a saddle, a slope, level, zero and a peak. */
export function smallestTables(): TableData[] {
  const [two, three] = [
    [-2, 2],
    [0, 1, 3],
  ];
  const cube = [two, two, two];
  return [
    { axes: [two], values: [1, 4] },
    { axes: [three, two], values: [0, 0, 0, 1, 8, 8] },
    { axes: cube, values: [0, 3, 2, 0, 5, 0, 0, 1] },
    { axes: cube, values: [1, 2, 4, 9, 2, 2, 5, 9] },
    { axes: cube, values: new Array(8).fill(5) },
    { axes: cube, values: new Array(8).fill(0) },
    { axes: [two, three, two], values: [0, 0, 4, 0, 0, 0, 1, 1, 8, 1, 1, 1] },
  ];
}
