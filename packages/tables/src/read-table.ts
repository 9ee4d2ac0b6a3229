import { readRows } from './formats/read-rows.js';
import { findColumn } from './layout/find-column.js';
import { startReading } from './read-options.js';
import type { ReadOptions, Table, TableSource } from './types.js';

/**
 * Reads delimited or aligned text, JSON, JSON Lines or an xlsx workbook, whichever the content is.
 * Delimited text is never held whole: a table keeps a double for each cell of a column of numbers
 * or dates, and nothing for other columns. What is skipped or assumed goes into `notes`.
 */
export async function readTable(source: TableSource, options: ReadOptions = {}): Promise<Table> {
  const reading = startReading('readTable', source, options);
  const { name, notes } = reading;
  const { top, set, layout } = await readRows(source, reading);
  const columns = set.columns.filter(
    ({ kind, position }) => kind !== 'empty' || top.names[position],
  );
  return {
    name,
    columns,
    layout,
    notes,
    column: (wanted) => findColumn(name, columns, wanted),
    lineOf: set.lineOf,
    placeOf: set.placeOf,
  };
}
