import { parseNumber } from '../cells/numbers.js';
import { parseWrittenDate } from '../cells/written-dates.js';
import { hasUnit, parseWrittenNumber } from '../cells/written-numbers.js';

/** A cell as a file gives it. */
export type RawCell = string | number;

/** A row as a file gives it. */
export interface RawRow {
  readonly cells: readonly RawCell[];
  readonly line: number;
  /** Its number from 1, in a format whose rows may share a line. */
  readonly record?: number;
}

const PLAIN_MARKS = /^(?:|n\.?a\.?|#?n\/a|<na>|-?nan|nat|null|none|missing|#nv|\\N)$/i;
const SIGN_MARKS = /^(?:-{1,3}|[–—−…?:]|\.{1,3}|\*+|n\.d\.)$/i;
const SPREADSHEET_ERROR = /^#(?:\p{Lu}[\p{Lu}/0]*[!?]|N\/A$|NV$|#+$)/u;

/** The trimmed text of a cell, which a short row may lack. */
export function textOf(cell: RawCell | undefined): string {
  return cell === undefined ? '' : String(cell).trim();
}

export function isBlank(cell: RawCell | undefined): boolean {
  return typeof cell !== 'number' && textOf(cell) === '';
}

/** Whether trimmed text is a sign that mostly marks a missing value, but may mean something else. */
export function isMissingSign(text: string): boolean {
  return SIGN_MARKS.test(text);
}

/** Whether trimmed text is one of the usual marks for a missing value. */
export function isMissingMark(text: string): boolean {
  return PLAIN_MARKS.test(text) || isMissingSign(text);
}

/** Whether a cell is a number, with or without a unit, or a date. */
export function isMeasure(cell: RawCell | undefined): boolean {
  return isValue(cell) || parseWrittenNumber(textOf(cell)) !== undefined;
}

/** Whether a cell is a number or a date. One with a unit does not count: `10 Yr` may be a name. */
export function isValue(cell: RawCell | undefined): boolean {
  if (typeof cell === 'number') return true;
  const text = textOf(cell);
  if (!Number.isNaN(parseNumber(text))) return true;
  if (!/\p{Nd}/u.test(text)) return false;
  const number = parseWrittenNumber(text);
  return number ? !hasUnit(number) : parseWrittenDate(text) !== undefined;
}

/** Whether text has digits and no letter, as a mistyped number or date does. */
export function isFigures(text: string): boolean {
  return /\d/.test(text) && !/\p{L}/u.test(text);
}

/** Whether a row starts with `#`, other than as a spreadsheet's error or as the name of a column. */
export function isComment(cells: readonly RawCell[]): boolean {
  const text = textOf(cells[0]);
  if (text === '#') return cells.every((cell, i) => i === 0 || isBlank(cell));
  return text[0] === '#' && !SPREADSHEET_ERROR.test(text);
}

/** Whether a row is only a drawn line, such as `-----` or `|---|---|`. */
export function isRule(cells: readonly RawCell[]): boolean {
  const drawn = cells.every((cell) => /^(?:[-=_+:|─━═┼ ]{2,})?$/.test(textOf(cell)));
  return drawn && cells.some((cell) => textOf(cell).length > 2);
}

/** The commonest of some numbers, and the greatest of those that tie. */
export function commonest(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort(([a, m], [b, n]) => n - m || b - a)[0]?.[0] ?? 0;
}
