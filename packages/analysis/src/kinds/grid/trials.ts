import type { GridOptions, Scheme, Shape } from '@shapekeep/core';
import { canKeep } from '@shapekeep/core/internal';
import {
  roughAxis,
  roughSizes,
  runningSums,
  withRandomSigns,
} from '../../conformance/rough-data.js';
import { pickInteger, type Random, type Trial } from '../../conformance/suite.js';
import { rangeTrials, type SurfaceData } from '../../conformance/surface-checks.js';
import type { Point } from '../../triangles.js';
import { axisTrials } from '../lattice-rig.js';

/** The places of a grid's nodes, row by row. */
export function nodesOf({ x, y }: SurfaceData): Point[] {
  return y.flatMap((q) => x.map((p) => [p, q] as const));
}

/** Each shape, with the direction of its data along x and y. */
const FAMILIES: readonly (readonly [Shape, number, number])[] = [
  ['positive', 0, 0],
  ['increasing', 1, 1],
  ['decreasing', -1, -1],
  ['monotone', 1, -1],
  ['decreasing-x', -1, 0],
  ['increasing-y', 0, 1],
];

/** Uneven, rough and not negative; in order along each axis whose direction is not 0. */
function roughTable(random: Random, alongX: number, alongY: number): SurfaceData {
  const [x, y] = [0, 1].map(() => roughAxis(random, pickInteger(random, 3, 5)));
  let rows = y.map(() => roughSizes(random, x.length));
  if (alongX) rows = rows.map((row) => runningSums(row, 0));
  // Running maxima leave the order along x as it is, and make steps that sums would smooth away.
  for (let j = 1; alongY && j < y.length; j++) {
    const rises = roughSizes(random, 1)[0];
    rows[j] = rows[j].map((value, i) => Math.max(value, rows[j - 1][i] + rises));
  }
  if (alongX < 0) for (const row of rows) row.reverse();
  if (alongY < 0) rows.reverse();
  return { x, y, z: rows.flat() };
}

/** Data of each shape, under `'auto'` and with the shape by name if the scheme lists it. */
export function gridTrials(scheme: Scheme<'grid'>, random: Random): Trial<'grid'>[] {
  const trials = FAMILIES.flatMap(([shape, alongX, alongY]): Trial<'grid'>[] => {
    const data = roughTable(random, alongX, alongY);
    const named = canKeep(scheme, shape) ? [{ data, options: { shape } }] : [];
    return [...named, { data, options: {} }];
  });
  const { x, y, z } = roughTable(random, 0, 0);
  const add = (values: number[], options: GridOptions): void => {
    trials.push({ data: { x, y, z: values }, options });
  };
  add(withRandomSigns(random, z), { shape: 'none' });
  for (const { values, options } of rangeTrials(scheme, random, nodesOf({ x, y, z }), z))
    add(values, options);
  return [...trials, ...axisTrials(scheme, roughTable(random, -1, 0), { x, y, z }, [x, y])];
}

/** Two and three lines each way: a saddle, a slope, level, zero, a ridge, a step and a pit. */
export function smallestTables(): SurfaceData[] {
  const tables: [width: number, z: number[]][] = [
    [2, [0, 3, 2, 0]],
    [2, [1, 2, 4, 9]],
    [2, [5, 5, 5, 5]],
    [2, [0, 0, 0, 0]],
    [3, [0, 4, 0, 1, 8, 1]],
    [2, [0, 0, 0, 1, 8, 8]],
    [3, [4, 4, 4, 4, 0, 4, 4, 4, 4]],
  ];
  return tables.map(([width, z]) => ({
    x: [0, 1, 3].slice(0, width),
    y: [-2, 2, 3].slice(0, z.length / width),
    z,
  }));
}
