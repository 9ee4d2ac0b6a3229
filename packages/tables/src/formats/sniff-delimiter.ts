import { say, setTo, show } from '@shapekeep/core/internal-messages';
import type { Reading } from '../read-options.js';
import { refuseLine } from '../refuse-line.js';
import { alignedCells } from './aligned-columns.js';
import { commonest, isBlank, isComment, isMeasure, isRule, isValue } from './raw-cells.js';
import { csvSplitter } from './read-csv.js';

/** In order of preference: the earlier ones seldom stand inside a cell. */
const DELIMITERS = ['\t', ';', '|', ',', ' '];
/** The cells of a row that are looked at. */
const GLANCE = 40;

/** How well a delimiter makes a table of some lines. */
interface Fit {
  readonly delimiter: string;
  /** The count of rows of the commonest width that hold values. */
  readonly rows: number;
  /** The share of their cells that are values. */
  readonly purity: number;
  /** Whether a row of names as wide stands just above one of them. */
  readonly headed: boolean;
}

function rowsOf(lines: readonly string[], delimiter: string): string[][] {
  if (delimiter === ' ') return lines.map(alignedCells(lines));
  const rows: string[][] = [];
  try {
    csvSplitter(delimiter, '', (cells) => rows.push(cells)).push(lines.join('\n'), false);
  } catch {
    // Quotes out of place on every line only show that this is not the delimiter.
  }
  return rows;
}

function fit(lines: readonly string[], delimiter: string): Fit {
  const rows = rowsOf(lines, delimiter)
    .filter((cells) => !cells.every(isBlank) && !isRule(cells))
    .map((cells) => {
      const seen = cells.slice(0, GLANCE).filter((cell) => !isBlank(cell));
      const share = (test: typeof isValue): number => seen.filter(test).length / (seen.length || 1);
      const purity = share(isMeasure);
      const prose = delimiter === ' ' && (purity < 0.3 || seen.some((cell) => /[,;|]$/.test(cell)));
      const padding = delimiter === '\t' && seen.slice(0, -1).every((cell) => /[,;] *$/.test(cell));
      const data = cells.length > 1 && purity > 0 && !prose && !(padding && seen.length > 1);
      return { width: cells.length, purity, data, named: share(isValue) < purity || purity === 0 };
    });
  const width = commonest(rows.filter(({ data }) => data).map((row) => row.width));
  const body = rows.filter((row) => row.data && row.width === width);
  return {
    delimiter,
    rows: body.length,
    purity: body.reduce((sum, { purity }) => sum + purity, 0) / body.length,
    headed: rows.some(
      (row, i) =>
        row.named && row.width === width && rows[i + 1]?.data && rows[i + 1].width === width,
    ),
  };
}

/** Whether each line, below any text, is a single value although it holds a comma or a space. */
function isList(lines: readonly string[], { name, decimal }: Reading): boolean {
  const filled = lines.filter((line) => !isBlank(line));
  const start = filled.findIndex(isValue);
  const values = filled.slice(start, filled.findLastIndex(isValue) + 1);
  const above = filled[start - 1] ?? '';
  if (start < 0 || !values.every(isValue) || /[,;|\t]/.test(above)) return false;
  if (values.some((line) => /\d +\d{3}/.test(line) && !/[\p{L}:]/u.test(line))) return false;
  const pairs = values.filter((line) => /^[^\p{L}:]*,[^\p{L}:]*$/u.test(line));
  if (pairs.length < values.length || decimal === ',') return true;
  if (start !== 1 || !isBlank(lines[0]) === isBlank(lines[1])) return false;
  return refuseLine(
    name,
    lines.indexOf(values[0]) + 1,
    say`${show(values[0])} may be one number under the name ${show(above)}, or two cells under a title. Add ${setTo('decimal', ',')} for one column with decimal commas, or ${setTo('delimiter', ',')} for two columns.`,
  );
}

/** What stands between the cells of these lines; `undefined` if each line is a single cell. */
export function sniffDelimiter(sample: readonly string[], reading: Reading): string | undefined {
  const lines = sample.map((line) => (isComment([line]) && !/^#[,;|\t]/.test(line) ? '' : line));
  if (isList(lines, reading)) return undefined;
  const fits = DELIMITERS.filter((mark) => lines.some((line) => line.includes(mark))).map((mark) =>
    fit(lines, mark),
  );
  const most = Math.max(1, ...fits.map(({ rows }) => rows));
  let rivals = fits.filter(({ rows }) => 2 * rows >= most);
  if (rivals.some(({ headed }) => headed)) rivals = rivals.filter(({ headed }) => headed);
  const [best, next] = rivals;
  if (!best) return DELIMITERS.slice(0, 3).find((mark) => lines[0]?.includes(mark)) ?? ',';
  const spaced = best.delimiter === ',' && next && next.purity > best.purity;
  return spaced ? next.delimiter : best.delimiter;
}
