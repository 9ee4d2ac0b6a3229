import type { Coordinate, Values } from '@shapekeep/core';
import { copyNumbers, placeIn, refuse, say } from '@shapekeep/core/authoring';
import { checkKeys } from '@shapekeep/core/internal';

/** Noisy points in any order. An x may repeat, and a row whose y is missing gives only its band. */
export interface SmoothData {
  x: ArrayLike<Coordinate>;
  y: Values;
  /** How much each row counts, 0 or more: the reciprocal of its variance. Only their ratios matter. */
  weights?: Values;
  /** What the curve must not be below at each x, whatever the weight. A missing entry sets no limit. */
  lower?: Values;
  /** What the curve must not be above at each x, whatever the weight. A missing entry sets no limit. */
  upper?: Values;
}

/** One side of the bands: `lower` (side 1) or `upper` (side −1), with NaN where there is no limit. */
export interface BandSide {
  readonly name: 'lower' | 'upper';
  readonly side: 1 | -1;
  readonly limits: Float64Array;
}

/** Checked data, in the caller's order. */
export interface Rows {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** They add up to 1, and are 0 where y is missing. */
  readonly weights: Float64Array;
  /** The number of rows of positive weight. */
  readonly count: number;
  readonly bands: readonly BandSide[];
  /** The least and the greatest x of the rows that have a y or a band. */
  readonly domain: readonly [number, number];
  /** The x of the rows that have weight or a band. */
  readonly sites: Float64Array;
}

function readColumn(name: string, list: unknown, length: number): Float64Array {
  const column = copyNumbers(name, list, false);
  if (column.length === length) return column;
  return refuse(
    'length-mismatch',
    `x has ${length} values, but ${name} has ${column.length}. Give one for each x.`,
  );
}

function refuseEntry(name: string, list: Float64Array, i: number, wanted: string): never {
  const entry = Number.isNaN(list[i])
    ? say`${placeIn(name, i)} is missing`
    : say`${placeIn(name, i, list[i])} cannot be used`;
  return refuse('invalid-data', say`${entry}. Give ${wanted}.`);
}

function readBands(data: SmoothData, length: number): BandSide[] {
  const bands = ([1, -1] as const).flatMap((side): BandSide[] => {
    const name = side > 0 ? 'lower' : 'upper';
    if (data[name] === undefined) return [];
    const limits = readColumn(name, data[name], length);
    for (let i = 0; i < length; i++) {
      if (limits[i] === side * Infinity) refuseEntry(name, limits, i, 'a finite number, or null');
      if (limits[i] === -side * Infinity) limits[i] = NaN;
    }
    return [{ name, side, limits }];
  });
  const [lower, upper] = bands.map(({ limits }) => limits);
  const i = upper ? lower.findIndex((limit, row) => limit > upper[row]) : -1;
  if (i < 0) return bands;
  return refuse(
    'invalid-data',
    say`${placeIn('lower', i, lower[i])} is above ${placeIn('upper', i, upper[i])}. Correct one, or leave it missing.`,
  );
}

function readWeights(list: unknown, y: Float64Array): Float64Array {
  const weights =
    list === undefined ? new Float64Array(y.length).fill(1) : readColumn('weights', list, y.length);
  let most = 0;
  for (let i = 0; i < y.length; i++) {
    if (Number.isNaN(y[i])) weights[i] = 0;
    if (!(weights[i] >= 0 && weights[i] < Infinity))
      refuseEntry('weights', weights, i, 'a finite number, 0 or more');
    most = Math.max(most, weights[i]);
  }
  if (most === 0) return weights;
  let sum = 0;
  for (let i = 0; i < y.length; i++) sum += weights[i] / most;
  for (let i = 0; i < y.length; i++) weights[i] = weights[i] / most / sum;
  return weights;
}

/** Checks the data of `smooth`. */
export function readRows(data: SmoothData): Rows {
  checkKeys(data, ['x', 'y', 'weights', 'lower', 'upper'], 'field', 'invalid-data');
  const x = copyNumbers('x', data.x, true);
  const y = readColumn('y', data.y, x.length);
  const weights = readWeights(data.weights, y);
  const bands = readBands(data, x.length);
  const sites = new Float64Array(x.length);
  let [start, end, count, used, weighted] = [Infinity, -Infinity, 0, 0, NaN];
  let spread = false;
  for (let i = 0; i < x.length; i++) {
    let banded = false;
    for (let k = 0; k < bands.length; k++) banded ||= !Number.isNaN(bands[k].limits[i]);
    if (!banded && Number.isNaN(y[i])) continue;
    if (!Number.isFinite(x[i])) refuseEntry('x', x, i, 'a finite number, or a valid Date');
    if (Math.abs(y[i]) === Infinity) refuseEntry('y', y, i, 'a finite number, or null');
    start = Math.min(start, x[i]);
    end = Math.max(end, x[i]);
    if (banded || weights[i] > 0) sites[used++] = x[i];
    if (weights[i] === 0) continue;
    spread ||= count > 0 && x[i] !== weighted;
    count++;
    weighted = x[i];
  }
  if (!spread) {
    refuse(
      'too-few-points',
      `${count ? 'Only one x has' : 'No x has'} a value of positive weight. Give values at 2 different x or more.`,
    );
  }
  return { x, y, weights, count, bands, domain: [start, end], sites: sites.subarray(0, used) };
}
