import { isValue } from '../../formats/raw-cells.js';
import type { Table } from '../../types.js';
import { applyEdits, byLine, type Change, type Decline, type Edit } from './edits.js';
import { exactText } from './exact-text.js';
import { lineStarts } from './line-starts.js';

type Span = readonly [start: number, end: number];

/** `=A1`, `@SUM(…)` or `-A1*2` on one line, perhaps in quotes; but not a dash, or a misspelt number. */
const FORMULA = /^(?:[=@]=*[^=]|[+-].*(?:[\w)][+*/(|!]|[A-Z]\d))/;

function isFormula(cell: string): boolean {
  const text = cell.replaceAll('"', '').trim();
  return FORMULA.test(text) && !/[\r\n]/.test(cell) && !isValue(text);
}

/** Finds the cells of the row that starts at an offset. A quoted one may run over several lines. */
function cellFinder(text: string, delimiter: string): (start: number) => Span[] {
  const plain = `[^\\u{${delimiter.codePointAt(0)?.toString(16)}}\\r\\n]`;
  const cell = new RegExp(` *"[^"]*(?:""[^"]*)*" *(?!${plain})|${plain}*`, 'uy');
  return (start) => {
    const spans: Span[] = [];
    for (let at = start; ; at = cell.lastIndex + delimiter.length) {
      cell.lastIndex = at;
      cell.test(text);
      spans.push([at, cell.lastIndex]);
      if (!text.startsWith(delimiter, cell.lastIndex)) return spans;
    }
  };
}

function quoted(text: string, delimiter: string): string {
  return text.includes(delimiter) ? `"${text}"` : text;
}

/** Replaces what a cell holds, and keeps its padding and its quotes. */
function replaceCell(text: string, [from, to]: Span, value: string, delimiter: string): Edit {
  const cell = text.slice(from, to);
  const content = cell.trim();
  const start = content ? to - cell.trimStart().length : Math.min(from + 1, to);
  const end = start + content.length;
  return { start, end, text: content[0] === '"' ? `"${value}"` : quoted(value, delimiter) };
}

/** The edits that make some changes in delimited text. A short row gets the cells that it lacks. */
export function delimitedEdits(
  text: string,
  delimiter: string,
  changes: readonly Change[],
  lineOf: (row: number) => number,
  decline: Decline,
): Edit[] {
  const [cellsAt, startOf] = [cellFinder(text, delimiter), lineStarts(text)];
  const edits: Edit[] = [];
  for (const [line, inRow] of byLine(changes, lineOf)) {
    const spans = cellsAt(startOf(line));
    let last = spans.length - 1;
    const [, end] = spans[last];
    for (const change of inRow) {
      const { position, text: value } = change;
      if (position > last) {
        const added = delimiter.repeat(position - last) + quoted(value, delimiter);
        edits.push({ start: end, end, text: added });
        last = position;
      } else if (isFormula(text.slice(...spans[position]))) decline(change, 'formula');
      else edits.push(replaceCell(text, spans[position], value, delimiter));
    }
  }
  return edits;
}

/**
 * A copy of a table's file in which the formulas of delimited text are empty cells. Their values are
 * unknown, as those of missing cells are, and the numbers around them can then be read.
 */
export function withoutFormulas(bytes: Uint8Array, { layout, lineOf }: Table): Uint8Array {
  const { encoding, delimiter = ' ' } = layout;
  if (delimiter === ' ') return bytes;
  const { text, encode } = exactText(bytes, encoding);
  if (!/[=@]|(?:^|\W)[+-][^\s,;]{0,80}(?:[+*/(|!]|[A-Z]\d)/.test(text)) return bytes;
  const cellsAt = cellFinder(text, delimiter);
  const edits: Edit[] = [];
  for (let at = lineStarts(text)(lineOf(0)); at < text.length; ) {
    const spans = cellsAt(at);
    // A rule or a footnote, alone on its line, is for the reader to judge.
    for (const [start, end] of spans.slice(Number(spans.length === 1))) {
      if (isFormula(text.slice(start, end))) edits.push({ start, end, text: '' });
    }
    at = spans[spans.length - 1][1] + 1;
  }
  return edits.length > 0 ? encode(applyEdits(text, edits)) : bytes;
}
