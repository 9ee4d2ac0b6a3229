import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import type { Column, Table } from '@shapekeep/tables';
import type { Context } from '../context.js';
import type { ColumnFlags } from './column-flags.js';
import { splitList } from './values.js';

const REASONS = { text: 'holds text', date: 'holds dates', empty: 'is empty' };

/** Whether a column only numbers the rows, from 0 or 1, under no name or one that says so. */
function countsRows(column: Column): boolean {
  if (column.kind !== 'number') return false;
  if (!/^(?:column 1|#|id|index|no\.?|nr\.?|record|row|unnamed: 0)$/i.test(column.name))
    return false;
  const { values } = column.axis();
  return values[0] <= 1 && values.every((value, row) => value === values[0] + row);
}

/** The column that `--x` names, or the first; or, if that holds labels, the only one of dates. */
export function chooseX(context: Context, table: Table, flags: ColumnFlags): Column {
  if (flags.x !== undefined) return table.column(flags.x);
  const [first, ...others] = table.columns;
  const dated = others.filter(({ kind }) => kind === 'date');
  if (first.kind === 'text' && dated.length === 1) {
    context.note(`Took ${show(dated[0].name)} for x, since ${show(first.name)} holds text.`);
    return dated[0];
  }
  const places = others.filter(({ kind }) => kind === 'date' || kind === 'number');
  if (first.kind === 'text' && places.length > 1) {
    const names = places.slice(0, 5).map(({ name }) => show(name));
    refuse(
      'invalid-table',
      `${table.name}: the first column, ${show(first.name)}, holds text and cannot be x. Name a column of numbers or dates with --x, such as ${names.join(', ')}.`,
    );
  }
  if (dated.length > 0 && countsRows(first)) {
    context.note(
      `Took ${show(first.name)} for x, though it only counts the rows. To go by the dates in ${show(dated[0].name)}, name it with --x.`,
    );
  }
  return first;
}

/** The columns that a flag lists. A text that is a column's whole name is not split at its commas. */
export function readColumnList(table: Table, texts: readonly string[]): Column[] {
  const isName = (text: string): boolean => table.columns.some(({ name }) => name === text);
  return texts.flatMap((text) => (isName(text) ? text : splitList(text))).map(table.column);
}

/** The columns of the series. Each of `candidates` that is passed over unasked gets a note. */
export function chooseSeries(
  context: Context,
  table: Table,
  x: Column,
  flags: ColumnFlags,
  candidates: readonly Column[] = table.columns,
): Column[] {
  if (flags.y) {
    const series = [...new Set(readColumnList(table, flags.y))];
    if (series.includes(x)) {
      refuse(
        'invalid-option',
        `Column ${show(x.name)} is both x and a series. Name another with --x or --y.`,
      );
    }
    return series;
  }
  const series: Column[] = [];
  for (const column of candidates) {
    if (column === x) continue;
    if (column.kind === 'number') series.push(column);
    else context.note(`Left out column ${show(column.name)}, which ${REASONS[column.kind]}.`);
  }
  if (series.length === 0) {
    refuse(
      'invalid-table',
      `${table.name} has no column of numbers besides x, ${show(x.name)}. Name another x with --x, or if the columns were not told apart, give --delimiter.`,
    );
  }
  return series;
}
