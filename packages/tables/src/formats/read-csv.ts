import Papa from 'papaparse';
import { READ_LIMITS } from '../read-limits.js';
import { refuseLine } from '../refuse-line.js';

/** Takes text in pieces, and hands on its whole rows. */
export interface RowSplitter {
  /** `more` is whether another piece may follow. */
  push(piece: string, more: boolean): void;
}

/** Each stray quote makes the rest of its piece be parsed again. */
const MAX_STRAY_QUOTES = 200;

function countBreaks(text: string): number {
  let count = 0;
  for (let i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) count++;
  return count;
}

/** The index at which the line after `count` line breaks starts, or else the length of the text. */
function afterLines(text: string, count: number): number {
  let at = 0;
  for (let k = 0; k < count && at < text.length; k++)
    at = text.indexOf('\n', at) + 1 || text.length;
  return at;
}

/** Refuses a row that does not end. */
export function checkRowLength(name: string, line: number, row: string): void {
  const limit = READ_LIMITS.rowCharacters;
  if (row.length <= limit) return;
  refuseLine(name, line, `the row is over ${limit} characters long. Give one row on each line.`);
}

/**
 * Splits delimited text into rows, holding no more than one piece at a time. On a line whose quotes
 * do not pair up, as in prose, they are ordinary characters.
 */
export function csvSplitter(
  delimiter: string,
  name: string,
  sink: (cells: string[], line: number) => void,
): RowSplitter {
  // Papa.parse streams only from Node streams and Files; its Parser takes pieces from anywhere.
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  const paddedQuote = new RegExp(`(^|\\u{${delimiter.codePointAt(0)?.toString(16)}}) +"`, 'gmu');
  let rest = '';
  let line = 1;
  let strayQuotes = 0;

  /** Hands on rows up to one with a stray quote, and tells whether there is such a row. */
  function takeRows(more: boolean): boolean {
    const quoted = rest.includes('"');
    if (quoted && rest.includes(' "')) rest = rest.replace(paddedQuote, '$1"');
    const end = more ? rest.lastIndexOf('\n') + 1 : rest.length;
    const parsed: Papa.ParseResult<string[]> = parser.parse(rest.slice(0, end), 0, more);
    const { data, errors, meta } = parsed;
    const firstLine = line;
    const count = Math.min(errors[0]?.row ?? Infinity, data.length);
    for (let row = 0; row < count; row++) {
      sink(data[row], line++);
      if (quoted) for (const cell of data[row]) line += countBreaks(cell);
    }
    const cursor = more ? meta.cursor : end;
    rest = rest.slice(errors.length > 0 ? afterLines(rest, line - firstLine) : cursor);
    return errors.length > 0 || rest.length > READ_LIMITS.rowCharacters;
  }

  return {
    push(piece, more) {
      rest += piece;
      while (takeRows(more)) {
        const text = rest.slice(0, afterLines(rest, 1));
        checkRowLength(name, line, text);
        if (++strayQuotes > MAX_STRAY_QUOTES) {
          refuseLine(
            name,
            line,
            'a quote is out of place, as on many lines before. Close each quote, and double any quote inside a cell.',
          );
        }
        sink(text.replace('\n', '').split(delimiter), line++);
        rest = rest.slice(text.length);
      }
    },
  };
}
