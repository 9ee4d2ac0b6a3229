import { alignedCells } from '../../formats/aligned-columns.js';
import { byLine, type Change, type Edit, type Rows } from './edits.js';
import { lineStarts } from './line-starts.js';

const SAMPLE_ROWS = 200;

/** Where each cell stands on its line, or nothing if it is blank. */
type Spans = (readonly [start: number, end: number] | undefined)[];

function locate(line: string, cells: readonly string[]): Spans {
  let end = 0;
  return cells.map((cell) => {
    const start = cell === '' ? -1 : line.indexOf(cell, end);
    if (start < 0) return undefined;
    end = start + cell.length;
    return [start, end];
  });
}

/** A line with new text in some cells. Each cell stays at its place, or as near it as there is room. */
function setCells(line: string, spans: Spans, places: Spans, texts: readonly string[]): string {
  let out = '';
  let done = 0;
  for (let k = 0; k < Math.max(spans.length, texts.length); k++) {
    const span = spans[k];
    if (span) {
      const space = line.slice(done, span[0]) || (out ? ' ' : '');
      out += space + (texts[k] ?? line.slice(...span));
      done = span[1];
    } else if (texts[k] !== undefined) {
      const next = spans.slice(k).find(Boolean)?.[0] ?? Infinity;
      const start = Math.max((places[k]?.[1] ?? 0) - texts[k].length, out ? done + 1 : 0);
      out += ' '.repeat(start - done) + texts[k];
      done = Math.max(done, Math.min(start + texts[k].length, next - 1));
    }
  }
  return out + line.slice(done);
}

/**
 * The edits that make some changes in columns aligned with spaces. A blank cell is known only by
 * where it stands, so once a value has pushed others aside, each blank before another cell becomes NA.
 */
export function alignedEdits(text: string, rows: Rows, changes: readonly Change[]): Edit[] {
  const startOf = lineStarts(text);
  const rest = /[^\r\n]*/y;
  const starts = Array.from({ length: rows.rowCount }, (_, row) => startOf(rows.lineOf(row)));
  const lines = starts.map((start) => {
    rest.lastIndex = start;
    return rest.exec(text)?.[0] ?? '';
  });
  const cellsOf = alignedCells(lines.slice(0, SAMPLE_ROWS));
  const spans = lines.map((line) => locate(line, cellsOf(line)));
  const places: Spans = [];
  for (const row of spans) for (const [k, span] of row.entries()) places[k] ??= span;
  const inRows = byLine(changes, (row) => row);

  function rewrite(line: string, row: number, marking: boolean): string {
    const texts: string[] = [];
    for (const { position, text: value } of inRows.get(row) ?? []) {
      texts[position] = value.includes(' ') && !line.includes('"') ? `"${value}"` : value;
    }
    const last = Math.max(spans[row].findLastIndex(Boolean), texts.length - 1);
    for (let k = 0; marking && k < last; k++) if (!spans[row][k]) texts[k] ??= 'NA';
    return texts.length > 0 ? setCells(line, spans[row], places, texts) : line;
  }

  const pushed = [...inRows.keys()].some(
    (row) => rewrite(lines[row], row, false).length !== lines[row].length,
  );
  return lines.flatMap((line, row) => {
    const edited = rewrite(line, row, pushed);
    const start = starts[row];
    return edited === line ? [] : [{ start, end: start + line.length, text: edited }];
  });
}
