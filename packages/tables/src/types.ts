import type { Part } from '@shapekeep/core';

/** Text, bytes, or a stream of bytes such as a file being read. */
export type TableSource = string | Uint8Array | AsyncIterable<Uint8Array>;

/** What parts the whole of a number from its fraction. */
export type DecimalMark = '.' | ',';

/** The order of day, month and year in a date such as `03/04/25`. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/**
 * Whether numbers on an axis are dates: a spreadsheet's counts of days (`'excel'`, `'excel-1904'`),
 * digits such as 20250131 (`'compact'`), or neither (`'none'`). `'auto'` goes by the column's name.
 */
export type NumericDates = 'auto' | 'excel' | 'excel-1904' | 'compact' | 'none';

/** How to read a table. What is left out is found from the file. */
export interface ReadOptions {
  /** What messages call the table, such as its file's name. */
  name?: string;
  /** More marks for a missing value. One that is a number matches however it is spelled. */
  missingValues?: readonly string[];
  /** The encoding of bytes that have no byte-order mark, as `TextDecoder` names it. */
  encoding?: string;
  /** The character between cells, or `' '` for columns aligned with spaces. */
  delimiter?: string;
  /** The line, from 1, that names the columns, or `false` if none does. */
  header?: number | false;
  /** A workbook's sheet, by its name or its number from 1. */
  sheet?: string;
  /** Settles numbers such as `1,234`. */
  decimal?: DecimalMark;
  /** Settles dates such as `03/04/2025`. */
  dateOrder?: DateOrder;
  /** Default: `'auto'`. */
  numericDates?: NumericDates;
  /** Is called with each note as it is made. */
  onNote?: (note: string) => void;
  /** The same, with each note in parts, as a `ShapekeepError` has them. */
  onNoteParts?: (parts: readonly Part[]) => void;
}

/** What the values of a column are. Dates are held as milliseconds since 1970. */
export interface Notation {
  readonly kind: 'number' | 'date';
  /** Minutes east of UTC. Absent for dates that name no zone, which are counted as if in UTC. */
  readonly offset?: number;
}

/** A number or a date. */
export interface Cell extends Notation {
  readonly value: number;
}

/** A column of places, none of them missing. Dates at several offsets have the offset 0. */
export interface Axis extends Notation {
  readonly values: Float64Array;
}

/** A column of a table that was read. A bad cell is refused only when its column is asked for. */
export interface Column {
  readonly name: string;
  /** Where its cell stands in a row of the file, from 0. */
  readonly position: number;
  /** What it appears to hold. A column of `'number'` may still have cells that cannot be read. */
  readonly kind: 'number' | 'date' | 'text' | 'empty';
  /** The cells as numbers or dates. Marks for a missing value do not apply: 0 or -99 is a place. */
  axis(): Axis;
  /** The cells as numbers, with NaN for those that are missing. */
  series(): Float64Array;
  /** A number as this column writes them: with its decimal mark, and its percent or currency sign. */
  spell(value: number): string;
}

/** How a table was stored. */
export interface TableLayout {
  readonly format: 'text' | 'json' | 'xlsx';
  /** As `TextDecoder` names it, such as `'utf-8'`, `'utf-16le'` or `'windows-1252'`. */
  readonly encoding: string;
  /** What stands between the cells of text. It is `' '` for columns aligned with spaces. */
  readonly delimiter?: string;
  /** The sheet of a workbook that was read. */
  readonly sheet?: string;
}

/** A table that was read. */
export interface Table {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly layout: TableLayout;
  /** What was skipped or assumed, in sentences. Asking for a column's cells may add to them. */
  readonly notes: readonly string[];
  /** The column with this name, in any case, or else at this place in the file, from 1. */
  column(nameOrNumber: string): Column;
  /** The line, from 1, on which a row of data, from 0, starts. */
  lineOf(row: number): number;
  /** Where rows stand, for a message: `line 3`, `lines 3 and 7`, or `record 2` if they share lines. */
  placeOf(...rows: number[]): string;
}

/** A column to write. */
export interface OutputColumn extends Notation {
  readonly name: string;
  /** The values of the rows from `start` up to `end`, NaN where missing. May be asked for twice. */
  slice(start: number, end: number): Float64Array;
}

/** A table to write, whose rows are worked out as they are needed. */
export interface OutputTable {
  readonly rowCount: number;
  readonly columns: readonly OutputColumn[];
}

/** What a table can be written as. */
export type OutputFormat = 'csv' | 'json';

/**
 * Takes the rows of a file, in whatever format, with the line that each starts on. A cell that is a
 * number is exact; text is read by its column's rules; a cell stored as a date comes as ISO text.
 * Rows that may share a line also come with their number, from 1.
 */
export type RowSink = (cells: readonly (string | number)[], line: number, record?: number) => void;

/** Values with the places of their columns (x) and rows (y), in the order of the file. */
export interface Matrix {
  readonly name: string;
  readonly x: Axis & { readonly name: string };
  readonly y: Axis & { readonly name: string };
  /** Flat rows: `z[j * nx + i]` is at `(x[i], y[j])`, and NaN where it is missing. */
  readonly z: Float64Array;
  /** What was skipped or assumed, in sentences. */
  readonly notes: readonly string[];
  /** The line, from 1, on which a row of values, from 0, starts. */
  lineOf(row: number): number;
  /** Where rows stand, for a message: `line 3`, `lines 3 and 7`, or `record 2` if they share lines. */
  placeOf(...rows: number[]): string;
}

/** A matrix to write, whose values are worked out as they are needed. */
export interface OutputMatrix {
  readonly x: OutputColumn & { readonly count: number };
  readonly y: OutputColumn & { readonly count: number };
  /** The values from `start` up to `end` of the flat rows, NaN where missing. */
  slice(start: number, end: number): Float64Array;
}
