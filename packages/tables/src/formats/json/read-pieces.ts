import { refuse } from '@shapekeep/core/internal-messages';
import type { RowSink } from '../../types.js';
import { findGrid } from './find-grid.js';
import { eachField, toCell } from './grids.js';
import { isJsonLines, lineParser } from './json-lines.js';
import { lineFinder } from './line-finder.js';
import { checkLength, parseJson } from './parse-json.js';

/** Records that share few keys make a table far larger than their text. */
const MAX_CELLS = 30_000_000;

function checkCells(name: string, rows: number, columns: number): void {
  if (rows * columns <= MAX_CELLS) return;
  refuse(
    'too-large',
    `${name} has ${columns} different keys in ${rows} records, which is over ${MAX_CELLS / 1e6} million cells. Save it as CSV, which may be far larger.`,
  );
}

function readDocument(text: string, name: string, sink: RowSink): string[] {
  const { grid, notes } = findGrid(parseJson(text, name), name);
  const lineAt = lineFinder(text);
  if (grid.rowCount === 0) return notes;
  if (grid.header) {
    checkCells(name, grid.rowCount, grid.header.length);
    sink(grid.header, lineAt(grid.start(0)));
  }
  for (let row = 0; row < grid.rowCount; row++) {
    sink(grid.cells(row).map(toCell), lineAt(grid.start(row)), row + 1);
  }
  return notes;
}

/**
 * Takes JSON Lines a line at a time. The last record may bring a new key, and the header must come
 * first, so the cells of records wait in columns until the end.
 */
function lineReader(name: string, sink: RowSink): { add(text: string): void; finish(): void } {
  const parse = lineParser(name);
  const columns = new Map<string, (string | number)[]>();
  const lines: number[] = [];
  let line = 0;
  return {
    add(text) {
      const item = parse(text, ++line);
      if (!item) return;
      if (!item.keys) return sink(item.values.map(toCell), line);
      eachField(item, (key, value) => {
        const column = columns.get(key) ?? [];
        if (column.length === 0) columns.set(key, column);
        column[lines.length] = toCell(value);
      });
      checkCells(name, lines.push(line), columns.size);
    },
    finish() {
      if (lines.length > 0) sink([...columns.keys()], lines[0]);
      const cells = [...columns.values()];
      for (let row = 0; row < lines.length; row++) {
        sink(
          cells.map((column) => column[row] ?? ''),
          lines[row],
        );
      }
    },
  };
}

/** Hands `sink` the header and then each row of JSON or JSON Lines, whose lines end with `\n`. */
export async function readPieces(
  text: AsyncIterable<string>,
  name: string,
  sink: RowSink,
): Promise<{ notes: string[] }> {
  let held = '';
  let lines: ReturnType<typeof lineReader> | undefined;
  let decided = false;
  for await (const piece of text) {
    held += piece;
    checkLength(held.length, name);
    if (!piece.includes('\n')) continue;
    if (!decided && /\S[^\S\n]*\n\s*\S/.test(held)) {
      decided = true;
      if (isJsonLines(held)) lines = lineReader(name, sink);
    }
    if (!lines) continue;
    const whole = held.split('\n');
    held = whole.pop() as string;
    whole.forEach(lines.add);
  }
  if (!decided && isJsonLines(held)) lines = lineReader(name, sink);
  if (!lines) return { notes: readDocument(held, name, sink) };
  held.split('\n').forEach(lines.add);
  lines.finish();
  return { notes: [] };
}
