import { faulty, say, setTo, show } from '@shapekeep/core/internal-messages';
import type { NumericDates } from '../types.js';
import { formatCell } from './cell.js';
import type { Sighting, Voice } from './column-place.js';
import { startOfDay } from './iso-dates.js';

const DAY = 86_400_000;
const NAMES_DATES = /(?<!\p{L})(?:dat(?:e|es|um|etime)|fecha|dato|timestamp)(?!\p{L})/iu;
const NAMES_TIMES = /dat[aeu]|day|time|month|period|zeit|tag|jour/i;
const NAMES_MONTHS = /month|period|monat|mois|yyyymm/i;

type Conversion = (value: number) => number;

/** A count of days, to the millisecond. Only those of 1927 to 2173 are taken for dates. */
function serial(epoch: number): Conversion {
  return (days) => (days >= 10_000 && days < 100_000 ? epoch + Math.round(days * DAY) : NaN);
}

function recentDay(year: number, month: number, day: number): number {
  return year >= 1800 && year < 2200 && Number.isInteger(day) ? startOfDay(year, month, day) : NaN;
}

const SERIALS = { excel: serial(Date.UTC(1899, 11, 30)), 'excel-1904': serial(Date.UTC(1904, 0)) };

const compactDay: Conversion = (value) =>
  recentDay(Math.floor(value / 10_000), Math.floor(value / 100) % 100, value % 100);

/** Dates in digits that also read as numbers, by the look of their first cell. */
const COMPACT_FORMS: readonly (readonly [RegExp, Conversion])[] = [
  [/^\d{8}$/, compactDay],
  [/^\d{6}$/, (value) => compactDay(value * 100 + 1)],
  [
    /^\d\d?\.\d{4}$/,
    (value) => {
      const digits = Math.round(value * 10_000);
      return digits / 10_000 === value ? recentDay(digits % 10_000, Math.floor(value), 1) : NaN;
    },
  ],
];

/**
 * The dates that an axis of numbers stands for, if it does: a spreadsheet's counts of days, or
 * digits such as `20250131`, `202501` and `01.2025`.
 */
export function readNumericDates(
  column: { name: string; first: Sighting; values: Float64Array },
  rule: NumericDates,
  voice: Voice,
): Float64Array | undefined {
  if (rule === 'none') return undefined;
  const { first, values } = column;
  const name = column.name.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  const fits = (convert: Conversion): boolean => values.every((v) => !Number.isNaN(convert(v)));
  const take = (convert: Conversion, what: string): Float64Array => {
    const date = formatCell(convert(values[0]), { kind: 'date' });
    const undo =
      rule === 'auto' ? say` If they are plain numbers, add ${setTo('numericDates', 'none')}.` : '';
    voice.note(say`read the numbers as ${what}, so ${show(first.text)} is ${date}.${undo}`);
    return values.map(convert);
  };
  const compact = COMPACT_FORMS.find(([form, convert]) => form.test(first.text) && fits(convert));
  if (rule !== 'auto') {
    const convert = rule === 'compact' ? compact?.[1] : SERIALS[rule];
    if (convert && fits(convert)) return take(convert, 'dates');
    voice.note(
      say`kept plain numbers, since not all are dates under ${faulty('numericDates', rule)}.`,
    );
    return undefined;
  }
  const named = NAMES_DATES.test(name) && !/julian|jd/i.test(name);
  if (compact && (named || NAMES_MONTHS.test(name))) return take(compact[1], 'dates');
  if (compact && /^(?:\d{8}$|0)/.test(first.text)) {
    voice.refuse(
      first,
      say`may be a date or a number. Add ${setTo('numericDates', 'compact')} for dates, or ${setTo('numericDates', 'none')} for numbers.`,
    );
  }
  if (!NAMES_TIMES.test(name) && !named) return undefined;
  if (!values.every((value) => value > 15_000 && value < 75_000)) return undefined;
  if (named) return take(SERIALS.excel, "a spreadsheet's serial dates");
  voice.note(
    say`kept plain numbers. If they are a spreadsheet's serial dates, add ${setTo('numericDates', 'excel')}.`,
  );
  return undefined;
}
