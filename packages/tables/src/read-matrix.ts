import { refuse, say, setTo, show, without } from '@shapekeep/core/internal-messages';
import { ColumnReader } from './cells/column-reader.js';
import { isBlank, isMeasure, type RawRow, textOf } from './formats/raw-cells.js';
import { readRows } from './formats/read-rows.js';
import { findBody } from './layout/find-body.js';
import { startReading } from './read-options.js';
import { refuseLine } from './refuse-line.js';
import type { Matrix, ReadOptions, TableSource } from './types.js';

const FORM =
  'A matrix has a corner cell and then each x in its first row, and each y in its first column.';

/** A corner such as `lat\lon` names both axes, and any other text the one below it. */
function axisNames(corner: string): [x: string, y: string] {
  const [y, x] = corner.split('\\').map((name) => name.trim());
  return [x || (y === 'x' ? 'column' : 'x'), y || (x === 'y' ? 'row' : 'y')];
}

/** The first row that has places after its corner, or else the one just above the values. */
function findFirstRow(name: string, rows: readonly RawRow[]): RawRow | undefined {
  const { start, width, valued } = findBody(rows, false);
  const [corner = 0] = valued;
  const last = valued.at(-1) ?? 0;
  const isPlaces = ({ cells }: RawRow): boolean =>
    cells.length >= width &&
    last > corner &&
    isMeasure(cells[corner + 1]) &&
    isMeasure(cells[last]);
  let at = Math.min(start, rows.length - 1);
  while (at > 0 && isPlaces(rows[at - 1])) at--;
  const row = rows[at];
  if (!row || rows.length === 1 || !isMeasure(row.cells[corner])) return row;
  const above = rows[at - 1];
  if (above?.cells.length >= width && !above.cells.slice(corner + 1).every(isBlank)) return above;
  // Bare values with no axes would otherwise lose their first row and column without a word.
  return refuseLine(
    name,
    row.line,
    say`the corner cell is ${show(textOf(row.cells[corner]))}. ${FORM} Add them, or if this is such a row, add ${setTo('header', row.line)}.`,
  );
}

/**
 * Reads a table whose first row holds each x, after a corner cell, and whose first column holds
 * each y. It takes the same files as `readTable`.
 */
export async function readMatrix(source: TableSource, options: ReadOptions = {}): Promise<Matrix> {
  const reading = startReading('readMatrix', source, options);
  const { name, notes } = reading;
  if (reading.header === false) {
    refuse('invalid-option', say`${FORM} Leave out ${without('header', false)}.`);
  }
  const { top, set } = await readRows(source, reading, {
    header: (rows) => findFirstRow(name, rows),
    title: (i) => ({ name: '', label: `column ${i + 1}`, subject: 'The matrix' }),
  });
  const { cells, line } = top.header as RawRow;
  const used = set.columns.filter(({ kind, position }) => kind !== 'empty' || top.names[position]);
  const [side, ...columns] = used;
  const corner = top.names[side.position];
  const odd = columns.find(({ position }) => !isMeasure(cells[position]));
  if (odd || columns.length === 0) {
    const text = odd && top.names[odd.position];
    let problem = `${show(corner)} stands alone`;
    if (odd) problem = `column ${odd.position + 1} has values but no x`;
    if (text) problem = `${show(text)} in column ${odd.position + 1} is not a number or a date`;
    refuseLine(name, line, `${problem}. ${FORM} Correct it, or remove the column.`);
  }
  const [xName, yName] = axisNames(corner);
  const across = new ColumnReader(
    { name: xName, position: 0, label: 'the first row', subject: 'The first row' },
    { ...set, lineOf: () => line, placeOf: () => `line ${line}`, columnAt: () => undefined },
  );
  for (const { position } of columns) across.add(cells[position]);
  set.others.push(across);
  const x = { ...across.axis(), name: xName };
  const y = { ...side.axis(yName), name: yName };
  const width = columns.length;
  const z = new Float64Array(width * y.values.length);
  columns.forEach((column, i) => {
    const values = column.series();
    for (let j = 0; j < values.length; j++) z[j * width + i] = values[j];
  });
  return { name, x, y, z, notes, lineOf: set.lineOf, placeOf: set.placeOf };
}
