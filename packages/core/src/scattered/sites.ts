import { copyNumbers, rangeOf } from '../numeric/arrays.js';
import { mergeDuplicates } from '../scheme/duplicates.js';
import { refuse, show } from '../scheme/errors.js';
import type { Settings } from '../scheme/options.js';
import { orTo, placeIn, repeated, say, setTo } from '../scheme/phrases.js';
import type { ScatteredData } from '../surface/types.js';

/** The most sites: an index must share a double with 30 bits of position. */
const MAX_SITES = 2 ** 23;

/** Checked copies of scattered data, each site once, in an order that depends only on where they are. */
export interface Sites {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** NaN where it is missing. */
  readonly z: Float64Array;
  readonly dx?: Float64Array;
  readonly dy?: Float64Array;
  /** For each site, one of the caller's rows. */
  readonly rows: Int32Array;
  /** For each of the caller's rows, its site. */
  readonly siteOf: Int32Array;
}

/** Spreads 15 bits out to every other place. */
function spread(bits: number): number {
  let n = (bits | (bits << 8)) & 0x00ff00ff;
  n = (n | (n << 4)) & 0x0f0f0f0f;
  n = (n | (n << 2)) & 0x33333333;
  return (n | (n << 1)) & 0x55555555;
}

/** Rows along a Z-order curve, so that neighbours in the plane are neighbours in memory. */
function spatialOrder(x: Float64Array, y: Float64Array): Int32Array {
  const [[left, right], [bottom, top]] = [rangeOf(x), rangeOf(y)];
  const keys = x
    .map((_, row) => {
      // The odd offset keeps the points of a lattice away from the steps of the rounding.
      const column = ((x[row] - left) / (right - left)) * 32767 + 0.382;
      const line = ((y[row] - bottom) / (top - bottom)) * 32767 + 0.382;
      return (spread(column | 0) | (spread(line | 0) << 1)) * MAX_SITES + row;
    })
    .sort();
  const order = new Int32Array(keys.map((key) => key - Math.floor(key / MAX_SITES) * MAX_SITES));
  for (let from = 0, to = 1; from < order.length; from = to++) {
    while (to < order.length && keys[to] - order[to] === keys[from] - order[from]) to++;
    if (to > from + 1) order.subarray(from, to).sort((a, b) => x[a] - x[b] || y[a] - y[b] || a - b);
  }
  return order;
}

function readColumns(
  data: ScatteredData,
  missing: Settings['missing'],
): Record<string, Float64Array> {
  if (data?.x === undefined)
    refuse('invalid-data', `The data are ${show(data)} with no x. Give { x, y, z }, three arrays.`);
  const columns: Record<string, Float64Array> = {};
  for (const name of ['x', 'y', 'z', 'dx', 'dy'] as const) {
    if (name[0] === 'd' && data[name] === undefined) continue;
    const values = copyNumbers(name, data[name], name === 'x' || name === 'y');
    columns[name] = values;
    if (values.length !== columns.x.length) {
      refuse(
        'length-mismatch',
        `x has ${columns.x.length} values and ${name} has ${values.length}. Give one for each site.`,
      );
    }
    for (let row = 0; row < values.length; row++) {
      if (Number.isFinite(values[row])) continue;
      const absent = Number.isNaN(values[row]);
      if (absent && columns.z && Number.isNaN(columns.z[row]) && missing !== 'error') continue;
      const wayOut =
        absent && name === 'z'
          ? say`Use ${setTo('missing', 'bridge')} to leave the site out, or ${orTo('missing', 'split')} to leave a hole around it.`
          : 'Give a finite number, or leave the site out.';
      refuse(
        absent ? 'missing-value' : 'invalid-data',
        say`${placeIn(name, row)} is ${absent ? 'missing' : values[row]}. ${wayOut}`,
      );
    }
  }
  if (columns.x.length > MAX_SITES)
    refuse(
      'too-large',
      `${columns.x.length} sites are more than ${MAX_SITES}. Cut the data into tiles.`,
    );
  return columns;
}

/** The one place where scattered data are checked and put in order. */
export function readSites(
  data: ScatteredData,
  rules: Pick<Settings, 'duplicates' | 'missing'>,
): Sites {
  const columns = readColumns(data, rules.missing);
  const { x, y, z, dx, dy } = columns;
  const order = spatialOrder(x, y);
  const siteOf = new Int32Array(x.length);
  let count = 0;
  for (let from = 0, to = 1; from < order.length; from = to++, count++) {
    let row = order[from];
    while (to < order.length && x[order[to]] === x[row] && y[order[to]] === y[row]) to++;
    for (let k = from; k < to; k++) siteOf[order[k]] = count;
    if (to > from + 1) {
      const group = Array.from(order.subarray(from, to)).filter((i) => !Number.isNaN(z[i]));
      // A mean is summed in order of size, so that the order of the rows cannot change its rounding.
      if (rules.duplicates === 'mean') group.sort((a, b) => z[a] - z[b]);
      row = group.at(rules.duplicates === 'last' ? -1 : 0) ?? row;
      for (const name of Object.keys(columns).slice(2)) {
        const values = columns[name];
        values[row] = mergeDuplicates(
          group.map((i) => values[i]),
          rules.duplicates,
          (first, second) => {
            const [a, b] = [group[first], group[second]];
            return refuse(
              'duplicate-point',
              say`${repeated(['x', 'y'], a, b, `Sites ${a} and ${b} are both at (${x[a]}, ${y[a]})`)}, but ${placeIn(name, a, values[a])} and ${placeIn(name, b, values[b])}. Use ${setTo('duplicates', 'mean', 'first', 'last')}.`,
            );
          },
        );
      }
    }
    order[count] = row;
  }
  return selectSites(
    { x, y, z, dx, dy, rows: order.map((_, row) => row), siteOf },
    order.subarray(0, count),
  );
}

/** Some of the sites, in the order given. `siteOf` is left as it is. */
export function selectSites({ x, y, z, dx, dy, rows, siteOf }: Sites, chosen: Int32Array): Sites {
  const pick = (values: Float64Array): Float64Array => {
    const picked = new Float64Array(chosen.length);
    for (let i = 0; i < picked.length; i++) picked[i] = values[chosen[i]];
    return picked;
  };
  return {
    x: pick(x),
    y: pick(y),
    z: pick(z),
    dx: dx && pick(dx),
    dy: dy && pick(dy),
    rows: chosen.map((i) => rows[i]),
    siteOf,
  };
}
