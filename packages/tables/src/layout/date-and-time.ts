import { show } from '@shapekeep/core/internal-messages';
import type { Neighbour, Surroundings, Voice } from '../cells/column-place.js';
import { DAY, dateDecimals } from '../cells/iso-dates.js';
import { refuseAt } from '../refuse-line.js';

const TIME = /^(?:time|(?:uhr)?zeit|heure|hora|ora|tijd|tid)(?: ?[([].*)?$/i;

/** Times of sunrise are no part of the place. Text needs the name or repeated days; numbers need both. */
function timesBeside(days: Float64Array, next: Neighbour): Float64Array | undefined {
  const named = TIME.test(next.name);
  const repeat = (): boolean => new Set(days).size < days.length;
  const times = next.timesOfDay();
  if (times) return named || repeat() ? times : undefined;
  const fractions = named ? next.dayFractions() : undefined;
  return fractions && repeat() ? fractions.map((part) => Math.round(part * DAY)) : undefined;
}

/** Days with the times of the next column added, as loggers write them. */
export function withTimesOfDay(
  days: Float64Array,
  position: number,
  table: Surroundings,
  voice: Voice,
): Float64Array {
  const next = table.columnAt(position + 1);
  const times = next && timesBeside(days, next);
  if (!next || !times || days.some((day) => dateDecimals(day, undefined) >= 0)) return days;
  const gap = times.findIndex(Number.isNaN);
  if (gap >= 0) {
    refuseAt(
      table.reading.name,
      table.placeOf(gap),
      `column ${show(next.name)} has no time of day. Fill in the cell, or remove the row.`,
    );
  }
  voice.note(`added the times of day in column ${show(next.name)}.`);
  return days.map((day, row) => day + times[row]);
}
