import type { Cell } from '../types.js';

const MINUTE = 60_000;
/** In milliseconds. */
export const DAY: number = 86_400_000;
/** Every field up to the seconds has a fixed place. */
const ISO_DATE =
  /^\d{4}-\d\d(?:-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,6}0*)?)? ?(?:Z|[+-]\d\d(?::?\d\d)?)?)?)?$/i;
const ZERO = '0'.charCodeAt(0);

/** The start of a day in UTC, or NaN if the calendar has no such day. */
export function startOfDay(year: number, month: number, day: number): number {
  // Date.UTC takes the years 0 to 99 for 1900 to 1999; the calendar repeats every 400 years.
  const time = Date.UTC(year + 400, month - 1, day);
  const exists =
    month >= 1 && month <= 12 && day >= 1 && (day <= 28 || time < Date.UTC(year + 400, month));
  return exists ? time - 146_097 * DAY : NaN;
}

function parseOffset(zone: string): number {
  if (zone.length === 1) return 0;
  const hours = Number(zone.slice(1, 3));
  const minutes = zone.length > 3 ? Number(zone.slice(-2)) : 0;
  if (hours > 23 || minutes > 59) return NaN;
  return zone[0] === '-' ? 0 - (hours * 60 + minutes) : hours * 60 + minutes;
}

function twoDigits(text: string, at: number): number {
  return 10 * (text.charCodeAt(at) - ZERO) + text.charCodeAt(at + 1) - ZERO;
}

/** An ISO 8601 month, day or time, to the microsecond. The machine's zone plays no part. */
export function parseDate(text: string): Cell | undefined {
  if (!ISO_DATE.test(text)) return undefined;
  const { length } = text;
  const year = 100 * twoDigits(text, 0) + twoDigits(text, 2);
  const start = startOfDay(year, twoDigits(text, 5), length > 7 ? twoDigits(text, 8) : 1);
  const hour = length > 10 ? twoDigits(text, 11) : 0;
  const minute = length > 10 ? twoDigits(text, 14) : 0;
  const hasSeconds = length > 16 && text[16] === ':';
  const second = hasSeconds ? twoDigits(text, 17) : 0;
  let at = hasSeconds ? 19 : 16;
  let micros = 0;
  if (at < length && text[at] === '.') {
    for (let unit = 1e5; ++at < length && text[at] >= '0' && text[at] <= '9'; unit /= 10)
      micros += unit * (text.charCodeAt(at) - ZERO);
  }
  const clock = ((hour * 60 + minute) * 60 + second) * 1000;
  if (minute > 59 || second > 59 || clock + micros / 1000 > DAY) return undefined;
  const zone = text.slice(at).trimStart();
  const offset = zone ? parseOffset(zone) : undefined;
  const value = start + clock - (offset ?? 0) * MINUTE + micros / 1000;
  return Number.isNaN(value) ? undefined : { kind: 'date', value, offset };
}

/** The decimals of a second that a date needs: 0, 3 or 6, or −1 if it needs no time of day. */
export function dateDecimals(time: number, offset: number | undefined): number {
  if (offset === undefined && time % DAY === 0) return -1;
  return time % 1000 === 0 ? 0 : Number.isInteger(time) ? 3 : 6;
}

function pad(value: number, width = 2): string {
  return String(value).padStart(width, '0');
}

function formatOffset(offset: number | undefined): string {
  if (!offset) return offset === 0 ? 'Z' : '';
  const size = Math.abs(offset);
  return `${offset < 0 ? '-' : '+'}${pad(Math.floor(size / 60))}:${pad(size % 60)}`;
}

/** Writes dates in ISO 8601 with the given {@link dateDecimals}. */
export function dateFormatter(
  decimals: number,
  offset: number | undefined,
): (time: number) => string {
  const zone = formatOffset(offset);
  // Rows in order mostly share their day, and toISOString is the costly part.
  let lastDay = NaN;
  let dayText = '';
  return (time) => {
    const local = time + (offset ?? 0) * MINUTE;
    const day = Math.floor(local / DAY);
    if (day !== lastDay) dayText = new Date(day * DAY).toISOString().slice(0, -14);
    lastDay = day;
    if (decimals < 0) return dayText;
    const micros = Math.min(Math.round((local - day * DAY) * 1000), DAY * 1000 - 1);
    const seconds = Math.floor(micros / 1e6);
    const clock = `${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}:${pad(seconds % 60)}`;
    const fraction = decimals > 0 ? `.${pad(micros % 1e6, 6).slice(0, decimals)}` : '';
    return `${dayText}T${clock}${fraction}${zone}`;
  };
}
