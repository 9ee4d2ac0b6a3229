import { refuse } from '@shapekeep/core/internal-messages';
import type { ColumnTitle } from '../cells/column-reader.js';
import {
  isBlank,
  isComment,
  isMeasure,
  isRule,
  type RawCell,
  type RawRow,
} from '../formats/raw-cells.js';
import type { Reading } from '../read-options.js';
import { type ColumnPlan, ColumnSet } from './column-set.js';
import type { Body } from './find-body.js';
import { countTrailingData, isSummary } from './footnotes.js';
import { Skipped } from './skip-notes.js';
import { type HeaderRule, readTop, type Top } from './table-top.js';

/** The header and the start of the data are sought among the first rows: this many, or fewer if wide. */
const TOP_ROWS = 2000;
const TOP_CELLS = 50_000;
const FEWEST_TOP_ROWS = 20;
/** More rows than this at the end are not footnotes. */
const MOST_FOOTNOTES = 5000;

/** What sets a matrix apart from a table with names. */
export interface TableRules {
  readonly header?: HeaderRule;
  readonly title?: (position: number) => Partial<ColumnTitle>;
}

/**
 * The least count of cells in a row, which may leave off columns of remarks. Where a delimiter marks
 * each empty cell before the last value, as spreadsheets write them, it may end sooner still.
 */
function rowWidths(
  { body, names }: Top,
  rows: readonly RawRow[],
  delimiter?: string,
): Pick<ColumnPlan, 'needed' | 'mayEndEarly'> {
  const named = names.findLastIndex(Boolean) + 1;
  const valued = (body.valued.at(-1) ?? 0) + 1;
  const beyond = rows.slice(body.start).flatMap(({ cells }) => cells.slice(valued, named));
  // With no row as wide as the header, a name may hold the delimiter, and all after it be shifted.
  const whole = rows.slice(body.start).some(({ cells }) => cells.length >= named);
  const optional = delimiter !== ' ' && whole && !beyond.some(isMeasure);
  return {
    needed: Math.min(optional ? valued : Math.max(named, valued), names.length || body.width),
    mayEndEarly: delimiter !== undefined && delimiter !== ' ' && whole && named > 0,
  };
}

function startsWithDigit(cell: RawCell | undefined): boolean {
  if (typeof cell !== 'string') return cell !== undefined;
  const code = cell.charCodeAt(cell.charCodeAt(0) === 45 ? 1 : 0);
  return code >= 48 && code <= 57;
}

/**
 * Makes columns of the rows of a file, in whatever format. A row that may be a footnote waits: if
 * data follow, it is data too, and its bad cells are refused like any others.
 */
export class TableBuilder {
  readonly #reading: Reading;
  readonly #delimiter: string | undefined;
  readonly #rules: TableRules;
  readonly #comments = new Skipped();
  /** The first rows, and later those that may be footnotes. */
  #waiting: RawRow[] = [];
  #waitingCells = 0;
  #found: { top: Top; set: ColumnSet } | undefined;

  constructor(reading: Reading, delimiter: string | undefined, rules: TableRules) {
    this.#reading = reading;
    this.#delimiter = delimiter;
    this.#rules = rules;
  }

  readonly addRow = (cells: readonly RawCell[], line: number, record?: number): void => {
    const row = { cells, line, record };
    if (this.#found) this.#addToBody(row, this.#found.top.body, this.#found.set);
    else this.#addToTop(row);
  };

  finish(): { top: Top; set: ColumnSet } {
    const { top, set } = this.#found ?? this.#start();
    const { name, note } = this.#reading;
    this.#release(set, countTrailingData(this.#waiting, top.body, set.lastLine));
    if (set.rowCount === 0) {
      const problem = set.columns.length > 0 ? 'has a header but no rows' : 'is empty';
      refuse('invalid-table', `${name} ${problem}. Give a header and rows of data below it.`);
    }
    set.noteShortRows();
    this.#comments.tell(note, 'with # in front');
    new Skipped(this.#waiting).tell(note, 'below the data');
    return { top, set };
  }

  #addToTop(row: RawRow): void {
    const { cells, line } = row;
    if (cells.every(isBlank) || isRule(cells)) return;
    const rows = this.#waiting;
    const before = line < (this.#reading.header || 0);
    if (before && rows.length >= TOP_ROWS / 2) return;
    rows.push(row);
    if (before) return;
    this.#waitingCells += cells.length;
    const full = rows.length >= TOP_ROWS || this.#waitingCells >= TOP_CELLS;
    if (full && rows.length >= FEWEST_TOP_ROWS && rows.at(-FEWEST_TOP_ROWS)?.cells.some(isMeasure))
      this.#start();
    else if (rows.length >= 10 * TOP_ROWS) this.#start();
  }

  #start(): { top: Top; set: ColumnSet } {
    const rows = this.#waiting;
    const top = readTop(rows, this.#reading, this.#rules.header);
    const { body, header, names } = top;
    const titles = Array.from({ length: header ? names.length : body.width }, (_, position) => ({
      name: names[position] || `column ${position + 1}`,
      position,
      ...this.#rules.title?.(position),
    }));
    const set = new ColumnSet(this.#reading, {
      titles,
      ...rowWidths(top, rows, this.#delimiter),
      model: header ? `the header on line ${header.line}` : 'a usual row',
      delimiter: this.#delimiter,
      marks: [...this.#reading.marks, ...top.marks],
    });
    this.#found = { top, set };
    this.#waiting = [];
    for (const row of rows.slice(body.start)) this.#addToBody(row, body, set);
    return this.#found;
  }

  #addToBody(row: RawRow, { valued }: Body, set: ColumnSet): void {
    const { cells } = row;
    const key = valued[0] ?? 0;
    const plainly =
      cells.length === set.columns.length &&
      startsWithDigit(cells[0]) &&
      startsWithDigit(cells[key]) &&
      startsWithDigit(cells[valued[1] ?? key]) &&
      cells.length > 1;
    if (!plainly) {
      if (cells.every(isBlank) || isRule(cells)) return;
      const keyed = isMeasure(cells[key]);
      if (isComment(cells) && (key === 0 || !keyed || /^\s*#\s/.test(String(cells[0])))) {
        this.#comments.add(row);
        return;
      }
      const certain = valued.length === 0 || (keyed && !isSummary(cells));
      if (!certain && this.#waiting.length < MOST_FOOTNOTES) {
        this.#waiting.push(row);
        return;
      }
    }
    if (this.#waiting.length > 0) this.#release(set, this.#waiting.length);
    set.add(cells, row.line, row.record);
  }

  #release(set: ColumnSet, count: number): void {
    for (const { cells, line, record } of this.#waiting.splice(0, count))
      set.add(cells, line, record);
  }
}
