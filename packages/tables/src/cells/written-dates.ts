import type { DateOrder } from '../types.js';
import { parseDate, startOfDay } from './iso-dates.js';
import { monthNumber } from './month-names.js';
import { plainCharacters } from './written-numbers.js';

/** The three numbers of a date such as `03/04/2025`, whose order the cell does not tell. */
export type DateFields = readonly [number, number, number];

/** A date as people write it. */
export interface WrittenDate {
  /** Milliseconds since 1970; or, if there are `fields`, since the start of their day in UTC. */
  readonly value: number;
  readonly offset?: number;
  readonly fields?: DateFields;
  /** Whether the year has only two digits. */
  readonly shortYear?: boolean;
}

/** The first year that two digits stand for, as in POSIX. */
export const FIRST_SHORT_YEAR = 1969;
export const DATE_ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd'];

const LONGEST = 80;
const CLOCK =
  /(?:T|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?|(?= ?[ap]\.?m))(?: ?([ap])\.?m\.?)? ?(?:(Z|UTC|GMT)?([+-]\d\d(?::?\d\d)?)?)$/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const YEAR_LAST = /^(\d\d?)([/.-]) ?(\d\d?)\2 ?([1-9]\d{3}|\d\d)\.?$/;
const YEAR = String.raw`(?<year>\d{4})`;
const ANY_YEAR = String.raw`(?<year>\d{4}|\d\d)`;
const NAME = String.raw`(?<name>\p{L}{3,})\.?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|er|\.)?`;
const GAP = '(?: de |, ?|[ /.-])';
/** The forms that can be read in one way only. */
const FORMS = [
  String.raw`${YEAR}([/.-]) ?(?<month>\d\d?)\2 ?(?<day>\d\d?)\.?`,
  String.raw`${YEAR}(?:[/-]|-?M)(?<month>\d\d?)`,
  String.raw`(?<month>\d\d?)[/-]${YEAR}`,
  String.raw`${YEAR}年(?<month>\d\d?)月(?:(?<day>\d\d?)日)?`,
  `${DAY}${GAP}?${NAME}${GAP}?${ANY_YEAR}`,
  `${NAME}${GAP}${DAY}${GAP}${ANY_YEAR}`,
  `${YEAR}${GAP}${NAME}(?:${GAP}${DAY})?`,
  `${NAME}${GAP}?${YEAR}`,
  String.raw`${NAME}[/'-](?<year>\d\d)`,
  `${YEAR}[ -]?Q(?<quarter>[1-4])`,
  `Q(?<quarter>[1-4])[ /-]${YEAR}`,
].map((form) => new RegExp(`^${form}$`, 'iu'));

function fullYear(short: number): number {
  return FIRST_SHORT_YEAR + ((short + 2000 - FIRST_SHORT_YEAR) % 100);
}

/** The start of the day that fields name in one order, or NaN if there is no such day. */
export function dayOfFields([first, second, last]: DateFields, order: DateOrder): number {
  if (order === 'ymd') return startOfDay(fullYear(first), second, last);
  const year = last < 100 ? fullYear(last) : last;
  return order === 'dmy' ? startOfDay(year, second, first) : startOfDay(year, first, second);
}

/** A time of day, as that time on the first day of 1970. */
function readClock(match: RegExpExecArray): WrittenDate | undefined {
  const [, hours, minute = '00', second = '00', fraction = '0', half, utc, offset] = match;
  if (half && Number(hours) > 12) return undefined;
  const hour = half ? String((Number(hours) % 12) + (/p/i.test(half) ? 12 : 0)) : hours;
  const zone = offset ?? (utc ? 'Z' : '');
  return parseDate(
    `1970-01-01T${hour.padStart(2, '0')}:${minute}:${second}.${fraction.slice(0, 6)}${zone}`,
  );
}

/** The milliseconds since midnight of a time of day that stands alone, such as `6:30 PM`. */
export function parseTimeOfDay(text: string): number | undefined {
  const match = text.length < LONGEST ? CLOCK.exec(`T${plainCharacters(text)}`) : null;
  const time = match?.index === 0 ? readClock(match) : undefined;
  return time?.offset === undefined ? time?.value : undefined;
}

function readDay(text: string, { value, offset }: WrittenDate): WrittenDate | undefined {
  const numbers = YEAR_LAST.exec(text);
  if (numbers) {
    const fields: DateFields = [Number(numbers[1]), Number(numbers[3]), Number(numbers[4])];
    const exists = DATE_ORDERS.some((order) => !Number.isNaN(dayOfFields(fields, order)));
    return exists ? { value, offset, fields, shortYear: fields[2] < 100 } : undefined;
  }
  for (const form of FORMS) {
    const parts = form.exec(text)?.groups;
    if (!parts) continue;
    const { year, name, quarter, month = 3 * Number(quarter) - 2, day = 1 } = parts;
    const shortYear = year.length === 2;
    const start = startOfDay(
      shortYear ? fullYear(Number(year)) : Number(year),
      name ? monthNumber(name) : Number(month),
      Number(day),
    );
    return Number.isNaN(start) ? undefined : { value: start + value, offset, shortYear };
  }
  return undefined;
}

/** The date in trimmed text: ISO, dotted, slashed or with a month's name, and with any time of day. */
export function parseWrittenDate(cell: string): WrittenDate | undefined {
  const iso = parseDate(cell);
  if (iso || cell.length > LONGEST || !/\d\d/.test(cell)) return iso;
  const text = plainCharacters(cell).replace(/ {2,}/g, ' ').replace(WEEKDAY, '');
  const time = CLOCK.exec(text);
  const clock = time ? readClock(time) : { value: 0 };
  return clock && readDay(time ? text.slice(0, time.index) : text, clock);
}
