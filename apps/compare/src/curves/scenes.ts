import { type Bound, extent, padded, readBounds } from 'shapekeep/plot';
import type { Range } from '../state/curve-view.js';
import type { Dataset } from '../state/dataset.js';
import type { SharedOptions } from '../state/settings.js';
import type { Drawing } from './trace-curves.js';

/** With more points than this in view, the curves alone show them. */
export const MOST_POINTS = 400;

/** The rows of the points in view, or `undefined` if they would crowd it. */
export function rowsInView({ x, y }: Dataset, [from, to]: Range): number[] | undefined {
  const rows: number[] = [];
  for (let row = 0; row < x.values.length && rows.length <= MOST_POINTS; row++) {
    if (x.values[row] >= from && x.values[row] <= to && !Number.isNaN(y.values[row]))
      rows.push(row);
  }
  return rows.length > MOST_POINTS ? undefined : rows;
}

/** The bounds that were asked for, and zero where staying positive is judged. */
export function boundsToDraw(
  options: Pick<SharedOptions, 'min' | 'max'>,
  positive: boolean,
): Bound[] {
  try {
    return readBounds(options, ['slope']).filter(({ shape }) => positive || shape === 'bounded');
  } catch {
    // Each scheme's heading says what is wrong with a bound.
    return [];
  }
}

/** Room for the drawings and the points, and for each bound that is near enough not to flatten them. */
export function heightRange(
  drawings: readonly Drawing[],
  values: Iterable<number>,
  levels: readonly number[],
): Range {
  const runs = drawings.flatMap(({ line }) => line.map((run) => run.map(([, y]) => y)));
  const own = extent([...runs, values]);
  const [low, high] = padded(own, 1);
  return padded(extent([own, levels.filter((level) => level >= low && level <= high)]), 0.07);
}
