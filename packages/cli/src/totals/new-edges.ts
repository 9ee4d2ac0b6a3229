import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import { formatCell } from '@shapekeep/tables';
import type { Context } from '../context.js';
import { readDistance } from '../flags/distance.js';
import { listedPositions, type Target } from '../sampling/listed-positions.js';
import { DAY, MINUTE } from '../sampling/month-steps.js';
import type { Positions, Range } from '../sampling/positions.js';
import { countPositions, wholeSteps } from '../sampling/range-positions.js';

/** The flags that say where to sample. */
export interface PlaceFlags {
  step?: string;
  count?: string;
  at?: string;
}

/** The start of the day, month, quarter or year that a place is in, if the step is such a one. */
function calendarStart(place: number, text: string, x: Target): number {
  const { size, inMonths } = readDistance('--step', text, x);
  if (x.kind !== 'date' || (!inMonths && size % DAY !== 0)) return place;
  const shift = (x.offset ?? 0) * MINUTE;
  const day = new Date(Math.floor((place + shift) / DAY) * DAY);
  if (inMonths) {
    const month = day.getUTCMonth();
    const period = size % 12 === 0 || 12 % size === 0 ? size : 1;
    day.setUTCMonth(month - (month % period), 1);
  }
  return day.getTime() - shift;
}

/** Steps that cover the whole range, so that no part of a total is lost: an end one may be short. */
function stepEdges(context: Context, text: string, [first, last]: Range, x: Target): Positions {
  const origin = calendarStart(first, text, x);
  const steps = wholeSteps(text, [origin, last], x);
  const fallsShort = steps.at(steps.count - 1) !== last;
  const count = steps.count + Number(fallsShort);
  const at = (i: number): number => (i === 0 ? first : i === count - 1 ? last : steps.at(i));
  const noteShort = (which: string, i: number): void =>
    context.note(
      `The ${which} row covers only ${formatCell(at(i), x)} up to ${formatCell(at(i + 1), x)}, less than --step ${show(text)}.`,
    );
  if (origin < first) noteShort('first', 0);
  if (fallsShort && (count > 2 || origin === first)) noteShort('last', count - 2);
  return { count, at };
}

async function listedEdges(
  context: Context,
  text: string,
  range: Range,
  x: Target,
): Promise<Positions> {
  const edges = await listedPositions(context, text, x);
  const advice = 'With --rebin, give two edges or more, ascending';
  const [from, to] = range.map((end) => formatCell(end, x));
  if (edges.count < 2) refuse('invalid-query', `--at has one place. ${advice}.`);
  for (let i = 0; i < edges.count; i++) {
    const edge = edges.at(i);
    if (edge < range[0] || edge > range[1]) {
      refuse(
        'out-of-domain',
        `--at ${formatCell(edge, x)} is outside the totals, which run from ${from} to ${to}. Keep within them.`,
      );
    }
    if (i > 0 && edge <= edges.at(i - 1)) {
      refuse(
        'invalid-query',
        `--at ${formatCell(edge, x)} is not after the place before it. ${advice}.`,
      );
    }
  }
  if (edges.at(0) > range[0] || edges.at(edges.count - 1) < range[1]) {
    context.note(`The totals run from ${from} to ${to}. What lies outside --at is left out.`);
  }
  return edges;
}

/** The edges of the intervals to write: one more than there will be rows. */
export async function chooseEdges(
  context: Context,
  { step, count, at = '' }: PlaceFlags,
  range: Range,
  x: Target,
): Promise<Positions> {
  if (step !== undefined) return stepEdges(context, step, range, x);
  if (count !== undefined) return countPositions(count, range, x, 'intervals');
  return listedEdges(context, at, range, x);
}
