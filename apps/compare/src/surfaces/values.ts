import { excess, formatPlace, type Survey } from 'shapekeep/plot';
import type { Bench } from '../worker/bench.js';
import { boundsOf, fitsOf, settingOf } from './setting.js';

/** A place on a map, as shares of its width and of its height from the lower left corner. */
export type Spot = readonly [across: number, up: number];

/** Every scheme's value at one place. It is NaN in a gap, or outside the data. */
export interface Probe {
  readonly place: string;
  readonly readings: readonly { id: string; value: number; broken?: 'below' | 'above' }[];
}

function along([low, high]: readonly number[], share: number): number {
  return share < 1 ? Math.min(high, low + share * (high - low)) : high;
}

/** `count` even steps through a range, with both its ends. */
export function stepsThrough(range: readonly number[], count: number): Float64Array {
  return Float64Array.from({ length: count + 1 }, (_, k) => along(range, k / count));
}

export function probeSurfaces(bench: Bench, spot: Spot): Probe {
  const setting = settingOf(bench);
  const [x, y] = [setting.x, setting.y].map(({ range }, k) => along(range, spot[k]));
  const readings = fitsOf(bench).map((fit): Probe['readings'][number] => {
    const value = fit.result?.resample([x], [y])[0] ?? NaN;
    const bound = boundsOf(bench, fit).find((each) => excess(each, value, x, y) > 0);
    return { id: fit.id, value, broken: bound && (bound.side > 0 ? 'below' : 'above') };
  });
  return { place: `(${formatPlace(setting.x, x)}, ${formatPlace(setting.y, y)})`, readings };
}

function spotOf({ x, y, sites }: Survey, row: number): Spot {
  const share = ({ range: [low, high] }: Survey['x'], value: number): number =>
    (value - low) / (high - low);
  return [share(x, sites.x(row)), share(y, sites.y(row))];
}

/** Where a site or a node lies on the maps. */
export function spotOfRow(bench: Bench, row: number): Spot {
  const setting = settingOf(bench);
  return spotOf(setting, Math.min(row, setting.sites.z.length - 1));
}

/** The site or the node that looks nearest to a place on the maps. */
export function rowNear(bench: Bench, [across, up]: Spot): number {
  const setting = settingOf(bench);
  let [nearest, least] = [0, Infinity];
  for (let row = 0; row < setting.sites.z.length; row++) {
    const spot = spotOf(setting, row);
    const distance = Math.hypot(spot[0] - across, (spot[1] - up) * setting.aspect);
    if (distance < least) [nearest, least] = [row, distance];
  }
  return nearest;
}
