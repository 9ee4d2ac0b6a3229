import { type OutputColumn, ShapekeepError, writeTable } from 'shapekeep';
import { extent } from 'shapekeep/plot';
import { derivativeName, derivativeUnit } from '../curves/derivatives.js';
import type { Range } from '../state/curve-view.js';
import type { Variable } from '../state/dataset.js';
import type { Bench } from '../worker/bench.js';

/** A spreadsheet holds little more. */
const MOST_ROWS = 1_000_000;

function csv(variables: readonly Variable[]): string {
  const columns = variables.map(
    ({ values, ...rest }): OutputColumn => ({
      ...rest,
      slice: (start, end) => values.subarray(start, end),
    }),
  );
  return [...writeTable({ rowCount: variables[0].values.length, columns })].join('');
}

/** The two axes of a grid, with an entry for each node. */
function nodes(x: Variable, y: Variable): Variable[] {
  const width = x.values.length;
  const blank = new Float64Array(width * y.values.length);
  return [
    { ...x, values: blank.map((_, k) => x.values[k % width]) },
    { ...y, values: blank.map((_, k) => y.values[Math.floor(k / width)]) },
  ];
}

function spread(variable: Variable, count: number, range?: Range): Variable {
  const [from, to] = range ?? extent([variable.values]);
  const values = Float64Array.from(
    { length: count },
    (_, k) => from + ((to - from) * k) / (count - 1),
  );
  values[count - 1] = to;
  return { ...variable, values: variable.kind === 'date' ? values.map(Math.round) : values };
}

/** The nearest place in a range to each of some places. */
function within([low, high]: Range, places: Float64Array): Float64Array {
  return places.map((place) => Math.min(Math.max(place, low), high));
}

const numbers = (name: string, values: Float64Array): Variable => ({
  name,
  kind: 'number',
  values,
});

export function dataCsv({ dataset: { kind, x, y, z } }: Bench, _input: null): string {
  return csv([...(kind === 'grid' ? nodes(x, y) : [x, y]), ...(z ? [z] : [])]);
}

interface Sampling {
  /** Along each axis. */
  readonly count: number;
  readonly range?: Range;
  readonly orders: readonly number[];
}

/** Every scheme's values at evenly spaced places. One outside a result's domain has no value. */
export function valuesCsv(bench: Bench, { count, range, orders }: Sampling): string {
  const { x, y, z } = bench.dataset;
  const most = z ? Math.sqrt(MOST_ROWS) : MOST_ROWS;
  if (!Number.isInteger(count) || count < 2 || count > most) {
    throw new ShapekeepError(
      'invalid-option',
      `Cannot take ${count} samples. Give a whole number from 2 to ${most}.`,
    );
  }
  if (z) {
    const [across, down] = [spread(x, count), spread(y, count)];
    const places = nodes(across, down);
    const columns = bench.fits<'grid' | 'scattered'>().flatMap(({ id, result }) => {
      if (!result) return [];
      const [xs, ys] = [
        within(result.domain.x, across.values),
        within(result.domain.y, down.values),
      ];
      const inside = (k: number): boolean =>
        xs[k % count] === places[0].values[k] && ys[Math.floor(k / count)] === places[1].values[k];
      return numbers(
        id,
        result.resample(xs, ys).map((value, k) => (inside(k) ? value : NaN)),
      );
    });
    return csv([...places, ...columns]);
  }
  const across = spread(x, count, range);
  const columns = bench.fits<'curve'>().flatMap(({ id, result }) => {
    if (!result) return [];
    const xs = within(result.domain, across.values);
    return orders.map((order) =>
      numbers(
        order > 0 ? `${id} ${derivativeName(x, order)}` : id,
        result
          .evaluate(xs, { order })
          .map((value, k) => (xs[k] === across.values[k] ? value * derivativeUnit(x, order) : NaN)),
      ),
    );
  });
  return csv([across, ...columns]);
}
