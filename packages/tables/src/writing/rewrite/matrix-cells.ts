import { isBlank } from '../../formats/raw-cells.js';
import { readRows } from '../../formats/read-rows.js';
import { findColumn } from '../../layout/find-column.js';
import { startReading } from '../../read-options.js';
import type { Matrix, ReadOptions, Table } from '../../types.js';

/** The file of a matrix as a table: the column of y, and then a column for each x. */
export async function readMatrixCells(
  bytes: Uint8Array,
  options: ReadOptions,
  matrix: Matrix,
): Promise<Table> {
  const reading = startReading('readMatrix', bytes, {
    ...options,
    onNote: undefined,
    onNoteParts: undefined,
  });
  const { name, notes } = reading;
  const { top, set, layout } = await readRows(bytes, reading, {
    // In JSON, the first row shares its line with the values.
    header: (rows) =>
      rows.findLast(({ line, cells }) => line < matrix.lineOf(0) && !cells.every(isBlank)) ??
      rows[0],
  });
  const columns = set.columns.filter(
    (column) => column.kind !== 'empty' || top.names[column.position],
  );
  const column: Table['column'] = (wanted) => findColumn(name, columns, wanted);
  return { name, columns, layout, notes, column, lineOf: set.lineOf, placeOf: set.placeOf };
}
