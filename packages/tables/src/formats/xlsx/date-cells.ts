import { dateDecimals, dateFormatter } from '../../cells/iso-dates.js';
import type { Workbook } from './workbook.js';
import { readPart, walkXml } from './xml.js';

const DAY = 86_400_000;

/** What a style shows a number as. A `'time'` has no day: it is a time of day, or a duration. */
export type Display = 'number' | 'date' | 'time';

/** The formats that have a number and no code (ECMA-376, part 1, 18.8.30). */
function builtInDisplay(id: number): Display {
  const within = (low: number, high: number): boolean => id >= low && id <= high;
  if (within(18, 21) || within(32, 33) || within(45, 47) || within(75, 76) || within(78, 80)) {
    return 'time';
  }
  return within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81) ? 'date' : 'number';
}

function displayOf(code: string): Display {
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General|[AP]M/gi, '');
  // Some programs leave a unit unquoted, as in 0.0 mm. In a date, digits only follow the seconds.
  if (/[0#?]/.test(letters.replace(/s\]?[.,]0+/i, 's'))) return 'number';
  if (/[yd]/i.test(letters)) return 'date';
  return /[hs]|\[m/i.test(letters) ? 'time' : /m/i.test(letters) ? 'date' : 'number';
}

/** The display of each of a workbook's cell styles. */
export function readDisplays({ archive, stylesPath }: Workbook): Display[] {
  if (!stylesPath) return [];
  const codes = new Map<number, Display>();
  const ids: number[] = [];
  let list = '';
  walkXml(readPart(archive, stylesPath), archive.name, {
    open(tag, { numFmtId = '0', formatCode = '' }) {
      if (tag === 'numFmts' || tag === 'cellXfs') list = tag;
      else if (tag === 'numFmt' && list === 'numFmts') codes.set(+numFmtId, displayOf(formatCode));
      else if (tag === 'xf' && list === 'cellXfs') ids.push(+numFmtId);
    },
    close(tag) {
      if (tag === list) list = '';
    },
  });
  return ids.map((id) => codes.get(id) ?? builtInDisplay(id));
}

/**
 * A count of days as an ISO date with no zone, to the millisecond, which is all that it holds. Day 1
 * of the 1900 system is 1 January 1900, and day 60 a 29 February that never was.
 */
export function serialToIso(serial: number, from1904: boolean): string {
  if (!from1904 && Math.floor(serial) === 60) return '1900-02-29';
  const unixDay = from1904 ? 24_107 : serial >= 1 && serial < 60 ? 25_568 : 25_569;
  const time = Math.round(serial * DAY) - unixDay * DAY;
  if (!(Math.abs(time) < 8e15)) return '#NUM!';
  return dateFormatter(dateDecimals(time, undefined), undefined)(time);
}
