import { say, setTo, show } from '@shapekeep/core/internal-messages';
import type { Surroundings } from '../cells/column-place.js';
import { ColumnReader, type ColumnTitle } from '../cells/column-reader.js';
import { isBlank, type RawCell } from '../formats/raw-cells.js';
import { checkLimit, READ_LIMITS } from '../read-limits.js';
import type { Reading } from '../read-options.js';
import { refuseAt } from '../refuse-line.js';
import type { DecimalMark } from '../types.js';
import { RowPlaces } from './row-places.js';

/** What the rows of data are held against. */
export interface ColumnPlan {
  readonly titles: readonly ColumnTitle[];
  /** The least count of cells in a row of text. */
  readonly needed: number;
  /** Whether a row with fewer has left off empty cells at its end, and is not damaged. */
  readonly mayEndEarly: boolean;
  /** The row that sets that count, as in `the header on line 1`. */
  readonly model: string;
  readonly delimiter: string | undefined;
  readonly marks: readonly string[];
}

/** The columns of a table, filled row by row. */
export class ColumnSet implements Surroundings {
  readonly reading: Reading;
  readonly delimiter: string | undefined;
  readonly marks: readonly string[];
  readonly columns: ColumnReader[];
  /** More cells that are written like those of the columns, such as the first row of a matrix. */
  readonly others: ColumnReader[] = [];
  rowCount = 0;
  readonly #places = new RowPlaces();
  readonly lineOf: Surroundings['lineOf'] = this.#places.lineOf;
  readonly placeOf: Surroundings['placeOf'] = this.#places.placeOf;
  #short: { row: number; count: number } | undefined;
  readonly #plan: ColumnPlan;
  readonly #mostRows: number;
  #decimalMarks: Set<DecimalMark> | undefined;

  constructor(reading: Reading, plan: ColumnPlan) {
    checkLimit(reading.name, plan.titles.length, READ_LIMITS.columns, 'columns');
    this.reading = reading;
    this.delimiter = plan.delimiter;
    this.marks = plan.marks;
    this.#plan = plan;
    this.#mostRows = Math.min(READ_LIMITS.rows, READ_LIMITS.cells / plan.titles.length);
    this.columns = plan.titles.map((title) => new ColumnReader(title, this));
  }

  get lastLine(): number {
    return this.#places.lastLine;
  }

  readonly columnAt = (position: number): ColumnReader | undefined => this.columns[position];

  readonly decimalMarks = (): ReadonlySet<DecimalMark> => {
    this.#decimalMarks ??= new Set(
      [...this.columns, ...this.others].flatMap((column) => column.decimalMarks),
    );
    return this.#decimalMarks;
  };

  add(cells: readonly RawCell[], line: number, record?: number): void {
    const { columns } = this;
    this.#places.add(line, record);
    if (cells.length !== columns.length) this.#checkWidth(cells);
    if (++this.rowCount > this.#mostRows) {
      checkLimit(this.reading.name, this.rowCount, READ_LIMITS.rows, 'rows');
      checkLimit(this.reading.name, Infinity, READ_LIMITS.cells, 'cells');
    }
    for (let i = 0; i < columns.length; i++) columns[i].add(cells[i] ?? '');
  }

  /** Says what was made of rows that end early, since one may as well have lost a cell in its middle. */
  noteShortRows(): void {
    if (!this.#short) return;
    const { row, count } = this.#short;
    const rows = count === 1 ? '1 row has' : `${count} rows have`;
    this.reading.note(
      `${rows} fewer cells than ${this.#plan.model}, ${count === 1 ? '' : 'the first '}on ${this.placeOf(row)}. Took the cells at the end for missing.`,
    );
  }

  #checkWidth(cells: readonly RawCell[]): void {
    const { needed, mayEndEarly, model, delimiter = ',' } = this.#plan;
    const { length } = cells;
    if (length >= needed && cells.slice(this.columns.length).every(isBlank)) return;
    const text = cells.join(delimiter);
    if (length < needed && mayEndEarly && !text.includes('"')) {
      this.#short ??= { row: this.rowCount, count: 0 };
      this.#short.count++;
      return;
    }
    let advice = 'Give each row one cell for each column, or start the line with # to skip it.';
    if (text.includes('"')) advice = 'Close each quote, and double any quote inside a cell.';
    else if (length > needed && delimiter === ',') {
      advice = 'Give each row one cell for each column, with quotes around any that holds a comma.';
    }
    const start =
      this.rowCount === 0 ? say` If that is no header, add ${setTo('header', false)}.` : '';
    refuseAt(
      this.reading.name,
      this.placeOf(this.rowCount),
      say`${show(text)} has ${length} ${length === 1 ? 'cell' : 'cells'}, but ${model} has ${this.columns.length}. ${advice}${start}`,
    );
  }
}
