import type { CurveData } from '@shapekeep/core';
import { copyNumbers } from '@shapekeep/core/internal';
import type { Range } from './axes.js';
import type { Point } from './paths.js';

/** Data with a least and a greatest value for the curve at some rows. */
export type BandedData = Pick<CurveData, 'x' | 'y'> & {
  lower?: CurveData['y'];
  upper?: CurveData['y'];
};

/**
 * The bands in view as upright bars, at most one for each column of pixels. A band that is open on
 * one side runs to the row's value, or is a dot at its limit if the row has none.
 */
export function visibleBands(data: BandedData, [from, to]: Range, columns: number): Point[][] {
  const [lower, upper] = (['lower', 'upper'] as const).map(
    (side) => data[side] && copyNumbers(side, data[side], false),
  );
  if (!lower && !upper) return [];
  const [x, y] = [copyNumbers('x', data.x, true), copyNumbers('y', data.y, false)];
  const bars = new Map<number, [x: number, low: number, high: number]>();
  for (let row = 0; row < x.length; row++) {
    const limits = [lower?.[row] ?? NaN, upper?.[row] ?? NaN].filter(Number.isFinite);
    if (limits.length === 0 || !(x[row] >= from && x[row] <= to)) continue;
    if (limits.length === 1 && Number.isFinite(y[row])) limits.push(y[row]);
    const column = Math.floor(((x[row] - from) / (to - from)) * columns);
    const [place, ...held] = bars.get(column) ?? [x[row]];
    bars.set(column, [place, Math.min(...limits, ...held), Math.max(...limits, ...held)]);
  }
  return Array.from(bars.values(), ([place, low, high]) => [
    [place, low],
    [place, high],
  ]);
}
