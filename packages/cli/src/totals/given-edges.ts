import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import { formatCell, parseCell } from '@shapekeep/tables';
import type { Context } from '../context.js';
import type { CurveTable } from '../fit-curves.js';
import { decimalParts } from '../sampling/decimal-steps.js';
import { shiftOnto } from '../sampling/listed-positions.js';
import { DAY, isMonthEnd, MINUTE, monthSteps } from '../sampling/month-steps.js';

/** The intervals of a table of totals: row `rows[i]` runs from `edges[i]` to `edges[i + 1]`. */
export interface Intervals {
  readonly edges: Float64Array;
  readonly rows: Uint32Array;
}

const MEAN_MONTH = 30.436875 * DAY;

function ascendingRows({ table, x }: CurveTable): Uint32Array {
  const { values } = x;
  const rows = new Uint32Array(values.length).map((_, row) => row);
  if (rows.some((row) => values[row] < values[row - 1])) rows.sort((a, b) => values[a] - values[b]);
  const repeat = rows.findIndex((row, i) => i > 0 && values[row] === values[rows[i - 1]]);
  if (repeat >= 0) {
    refuse(
      'duplicate-point',
      `${table.name}, ${table.placeOf(rows[repeat - 1], rows[repeat])}: two totals start at ${formatCell(values[rows[repeat]], x)}. Add them up, or correct one.`,
    );
  }
  return rows;
}

/** A rule for the i-th place, and the first place that breaks it, or −1. */
interface Rhythm {
  readonly at: (i: number) => number;
  readonly breaks: number;
}

/** Steps of calendar months, if the first two places are so many apart. */
function monthRhythm(places: Float64Array, offset: number | undefined): Rhythm | undefined {
  const months = Math.round((places[1] - places[0]) / MEAN_MONTH);
  if (months === 0) return undefined;
  const at = monthSteps([places[0], places[places.length - 1]], months, offset);
  const breaks = places.findIndex((place, i) => place !== at(i));
  return breaks === 0 || breaks === 1 ? undefined : { at, breaks };
}

function evenRhythm(places: Float64Array): Rhythm {
  const [first, last] = [places[0], places[places.length - 1]];
  const step = places[1] - first;
  const slack = 1e-9 * step + 8 * Number.EPSILON * Math.max(-first, last);
  const breaks = places.findIndex((place, i) => Math.abs(place - places[i - 1] - step) > slack);
  return { at: decimalParts([first, last], places.length - 1), breaks };
}

function readEnd({ x }: CurveTable, text: string, last: number): number {
  const cell = parseCell(text);
  const end = cell ? cell.value + shiftOnto(x, cell, text, '--end') : NaN;
  if (end > last) return end;
  return refuse(
    'invalid-option',
    `--end cannot be ${show(text)}. Give a ${x.kind} after ${formatCell(last, x)}, where the last interval starts.`,
  );
}

/** The edges of places that come at a steady pace. Anything else may hide a lost row, and is refused. */
function steadyEdges(
  context: Context,
  { table, x }: CurveTable,
  places: Float64Array,
  rows: Uint32Array,
): Float64Array {
  const count = places.length;
  if (count < 2) {
    refuse(
      'too-few-points',
      `${table.name} has one total, and nothing shows where its interval ends. Add --end.`,
    );
  }
  const monthly = x.kind === 'date' ? monthRhythm(places, x.offset) : undefined;
  const rhythms = monthly ? [monthly, evenRhythm(places)] : [evenRhythm(places)];
  const rhythm = rhythms.find(({ breaks }) => breaks < 0);
  if (!rhythm) {
    const odd = Math.max(...rhythms.map(({ breaks }) => breaks));
    refuse(
      'invalid-table',
      `${table.name}, ${table.placeOf(rows[odd])}: the step from ${formatCell(places[odd - 1], x)} to ${formatCell(places[odd], x)} differs from those before. If a row is left out, add it with an empty cell. If the intervals do differ, say where the last one ends with --end.`,
    );
  }
  const endsMonth = (place: number): boolean => {
    const local = place + (x.offset ?? 0) * MINUTE;
    return local % DAY === 0 && isMonthEnd(local);
  };
  const closing = rhythm === monthly && places.every(endsMonth);
  const edges = new Float64Array(count + 1);
  if (closing) edges.set(edges.map((_, i) => rhythm.at(i - 1) + DAY));
  else {
    edges.set(places);
    edges[count] = rhythm.at(count);
  }
  const [from, to] = [count - 1, count].map((i) => formatCell(edges[i], x));
  const reading = closing
    ? 'The dates are ends of months, so each total runs to the end of its day'
    : `Each total runs from its ${show(x.name)} to the next`;
  context.note(`${reading}, and the last from ${from} up to ${to}.`);
  return edges;
}

/** The interval of each row. `end` is the text of `--end`. */
export function readIntervals(
  context: Context,
  data: CurveTable,
  end: string | undefined,
): Intervals {
  const rows = ascendingRows(data);
  const places = data.x.values.map((_, i) => data.x.values[rows[i]]);
  if (end === undefined) return { edges: steadyEdges(context, data, places, rows), rows };
  const edges = new Float64Array(places.length + 1);
  edges.set(places);
  edges[places.length] = readEnd(data, end, places[places.length - 1]);
  return { edges, rows };
}
