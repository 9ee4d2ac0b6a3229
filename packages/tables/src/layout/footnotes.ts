import {
  isBlank,
  isFigures,
  isMeasure,
  isMissingMark,
  type RawCell,
  type RawRow,
  textOf,
} from '../formats/raw-cells.js';
import type { Body } from './find-body.js';

const SUMMARY =
  /^(?:(?:grand |sub-?)?totals?|sum|summe|gesamt|insgesamt|totale|totaal|suma|soma|average|avg|mean|median|mittelwert|moyenne|min(?:imum)?|max(?:imum)?|count|std|stdev)(?!\p{L})/iu;
const SOURCE = /:$|^(?:source|notes?|quelle|stand|exported|generated|created|updated)\b/i;

/** Whether a row sums up the others, as one that starts with "Total" does. */
export function isSummary(cells: readonly RawCell[]): boolean {
  const label = cells.find((cell) => !isBlank(cell));
  return typeof label === 'string' && SUMMARY.test(label.trim());
}

/** Whether a row that has no number or date for its key is a damaged row of data all the same. */
function isDamagedData({ cells }: RawRow, { width, valued }: Body, apart: boolean): boolean {
  if (isSummary(cells)) return false;
  const key = textOf(cells[valued[0]]);
  const others = valued.slice(1).map((i) => textOf(cells[i]));
  if (isFigures(key) && !/^(?:[([]?\d[)\]]|[-=_]{3}.*)$/.test(key)) return true;
  if (width === 1) return !apart && !/\s|^`/.test(key);
  if (cells.length < width || SOURCE.test(textOf(cells[0]))) return false;
  // A label and then only missing cells, where the first column holds labels.
  if (valued[0] > 0 && isMissingMark(key) && key !== '' && !apart) return true;
  const count = others.filter(isMeasure).length;
  return count > 0 && (!apart || key === '' || /^\d/.test(key) || count > 1);
}

/** How many of the rows after the last certain row of data, on `line`, are data and not footnotes. */
export function countTrailingData(rows: readonly RawRow[], body: Body, line: number): number {
  let count = 0;
  let last = line;
  rows.forEach((row, i) => {
    if (!isDamagedData(row, body, row.line > last + 1)) return;
    [count, last] = [i + 1, row.line];
  });
  return count;
}
