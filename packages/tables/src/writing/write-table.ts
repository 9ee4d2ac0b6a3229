import { readChoice } from '@shapekeep/core/internal';
import { dateDecimals, dateFormatter } from '../cells/iso-dates.js';
import type { OutputColumn, OutputFormat, OutputTable } from '../types.js';
import { LAYOUTS, type Layout } from './output-layouts.js';

const CELLS_IN_BLOCK = 4096;

/** Stretches of rows that are small enough to write at once. */
export function* blocks(rowCount: number, width: number): Generator<[number, number]> {
  const size = Math.ceil(CELLS_IN_BLOCK / width);
  for (let start = 0; start < rowCount; start += size) {
    yield [start, Math.min(start + size, rowCount)];
  }
}

/**
 * Numbers as `String` spells them. One call of `JSON.stringify` takes half the time of a call of
 * `String` for each, whose results go through a cache that keeps them from being collected young.
 */
export function numberCells(values: Float64Array, { missing }: Layout): string[] {
  const list: number[] = [];
  for (let i = 0; i < values.length; i++) list.push(values[i]);
  const text = JSON.stringify(list).slice(1, -1).replaceAll('null', missing);
  return values.length > 0 ? text.split(',') : [];
}

function finestDecimals({ slice, offset }: OutputColumn, rowCount: number): number {
  let decimals = -1;
  for (const [start, end] of blocks(rowCount, 1)) {
    const times = slice(start, end);
    for (let i = 0; i < times.length; i++) {
      // A whole second can add nothing to a time of day, and this test is far cheaper.
      if (decimals >= 0 && Math.round(times[i] / 1000) * 1000 === times[i]) continue;
      if (Number.isFinite(times[i])) decimals = Math.max(decimals, dateDecimals(times[i], offset));
    }
  }
  return decimals;
}

/** Turns values into cells. All dates of a column are written alike, as finely as the finest needs. */
export function formatter(
  column: OutputColumn,
  rowCount: number,
  layout: Layout,
): (values: Float64Array) => string[] {
  if (column.kind === 'number') return (values) => numberCells(values, layout);
  const format = dateFormatter(finestDecimals(column, rowCount), column.offset);
  const { dateQuote, missing } = layout;
  return (times) => {
    const cells: string[] = [];
    for (let i = 0; i < times.length; i++) {
      cells.push(Number.isFinite(times[i]) ? dateQuote + format(times[i]) + dateQuote : missing);
    }
    return cells;
  };
}

/** The option `format`, checked. */
export function readOutputFormat(format: unknown): OutputFormat {
  return readChoice('format', format, Object.keys(LAYOUTS) as OutputFormat[]);
}

/**
 * The text of a table in pieces, as CSV (the default) or a JSON array of records. Numbers read back
 * to the same double; one that is not finite is written as missing. No name can run as a
 * spreadsheet's formula or a terminal's escape.
 */
export function* writeTable(
  { rowCount, columns }: OutputTable,
  options: { format?: OutputFormat } = {},
): Generator<string> {
  const format = readOutputFormat(options.format);
  const layout = LAYOUTS[format](columns.map(({ name }) => name));
  const formatters = columns.map((column) => formatter(column, rowCount, layout));
  let text = layout.head;
  for (const [start, end] of blocks(rowCount, columns.length)) {
    const cells = columns.map((column, i) => formatters[i](column.slice(start, end)));
    for (let row = 0; row < end - start; row++) {
      if (start + row > 0) text += layout.betweenRows;
      for (let i = 0; i < cells.length; i++) text += layout.beforeCells[i] + cells[i][row];
      text += layout.afterRow;
    }
    yield text;
    text = '';
  }
  yield text + layout.tail;
}
