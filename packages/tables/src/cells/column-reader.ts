import { say, setTo, show } from '@shapekeep/core/internal-messages';
import { isMissingMark, isMissingSign, type RawCell } from '../formats/raw-cells.js';
import { withTimesOfDay } from '../layout/date-and-time.js';
import { refuseAt } from '../refuse-line.js';
import type { Axis, Column, DecimalMark } from '../types.js';
import type { Sighting, Surroundings, Voice } from './column-place.js';
import { DateStyle } from './date-style.js';
import { NumberStyle } from './number-style.js';
import { parseNumber } from './numbers.js';
import { readNumericDates } from './numeric-dates.js';
import { suspectedSentinel } from './sentinels.js';
import { TextCells } from './text-cells.js';
import { parseWrittenDate, type WrittenDate } from './written-dates.js';
import { parseWrittenNumber } from './written-numbers.js';

/** What a cell can hold. A `'zoned'` date names its offset from UTC. */
type Sort = 'number' | 'date' | 'zoned' | 'missing' | 'sign' | 'text';

const SORT_NAMES = { number: 'a number', date: 'a date with no zone', zoned: 'a date with a zone' };

/** What a column is called. */
export interface ColumnTitle {
  readonly name: string;
  readonly position: number;
  /** What refusals call it. */
  readonly label?: string;
  /** What notes call it. */
  readonly subject?: string;
}

/**
 * Gathers one column. It keeps a double for each cell and the first cell of each sort, which is
 * enough to judge the whole column at the end without holding its text.
 */
export class ColumnReader implements Column {
  readonly name: string;
  readonly position: number;
  readonly #table: Surroundings;
  readonly #voice: Voice;
  readonly #first: Partial<Record<Sort, Sighting>> = {};
  readonly #numbers = new NumberStyle();
  readonly #dates = new DateStyle();
  readonly #texts = new TextCells();
  #values = new Float64Array(0);
  #length = 0;
  #numberCount = 0;

  constructor({ name, position, label, subject }: ColumnTitle, table: Surroundings) {
    const { reading, placeOf } = table;
    this.name = name;
    this.position = position;
    this.#table = table;
    this.#voice = {
      cite: ({ row, text }) => `${show(text)} on ${placeOf(row)}`,
      refuse: ({ row, text }, problem) =>
        refuseAt(
          reading.name,
          placeOf(row),
          say`${show(text)} in ${label ?? `column ${show(name)}`} ${problem}`,
        ),
      note: (message) => reading.note(say`${subject ?? `Column ${show(name)}`}: ${message}`),
    };
  }

  get kind(): Column['kind'] {
    const { number, date, zoned, text } = this.#first;
    const labels = text && this.#texts.areLabels(this.#numberCount);
    if (number && !labels) return 'number';
    if (date || zoned) return 'date';
    if (!text) return 'empty';
    return labels ? 'text' : 'number';
  }

  /** The decimal marks that its cells are certain of, if none of them is text. */
  get decimalMarks(): DecimalMark[] {
    return this.#first.text ? [] : this.#numbers.marks;
  }

  add(cell: RawCell): void {
    const row = this.#length++;
    const value = typeof cell === 'number' ? this.#take(row, cell) : this.#read(row, cell.trim());
    if (Number.isNaN(value)) return;
    this.#numberCount++;
    if (row >= this.#values.length) this.#grow(2 * row + 16);
    this.#values[row] = value;
  }

  /** `name` may tell that numbers are dates. */
  axis(name: string = this.name): Axis {
    const { missing, sign, text, number } = this.#first;
    const voice: Voice = this.#voice;
    if (text) {
      const heads =
        this.kind !== 'text' && !/\d|^[+-]?inf/i.test(text.text) && text.row < this.#length - 1;
      const start = heads
        ? say` If the table starts there, add ${setTo('header', this.#table.lineOf(text.row))}.`
        : '';
      voice.refuse(
        text,
        say`is not a number or a date. Write it like 1234.5, 2025-01-31 or 2025-01-31T18:30, or remove the row.${start}`,
      );
    }
    const gap = missing ?? sign;
    if (gap)
      voice.refuse(gap, 'leaves the row with no place. Fill in the cell, or remove the row.');
    const [usual, odd] = (['number', 'date', 'zoned'] as const)
      .flatMap((sort) => (this.#first[sort] ? [{ ...this.#first[sort], sort }] : []))
      .sort((a, b) => a.row - b.row);
    if (odd) {
      voice.refuse(
        odd,
        `is ${SORT_NAMES[odd.sort]}, but ${voice.cite(usual)} is ${SORT_NAMES[usual.sort]}. Write the whole column in one way.`,
      );
    }
    const values = this.#cells();
    const { dateOrder, numericDates } = this.#table.reading;
    if (!number) {
      this.#dates.settle(values, dateOrder, voice);
      const { offset } = this.#dates;
      const times =
        offset === undefined && withTimesOfDay(values, this.position, this.#table, voice);
      return { kind: 'date', offset, values: times || values };
    }
    this.#numbers.settle(values, this.#table, voice);
    const dates = readNumericDates({ name, first: number, values }, numericDates, voice);
    return dates ? { kind: 'date', offset: undefined, values: dates } : { kind: 'number', values };
  }

  series(): Float64Array {
    const { text, sign, date, zoned } = this.#first;
    const voice: Voice = this.#voice;
    const dated = date ?? zoned;
    if (dated) voice.refuse(dated, 'is a date, not a number. Correct it, or use another column.');
    if (text) {
      voice.refuse(
        text,
        say`is not a number. If it marks a missing value, add ${setTo('missingValues', [text.text.slice(0, 60)])}.`,
      );
    }
    let values = this.#cells();
    this.#numbers.settle(values, this.#table, voice);
    if (sign) voice.note(`took ${show(sign.text)} for a missing value.`);
    const marks = this.#table.marks.flatMap((mark) => parseWrittenNumber(mark)?.value ?? []);
    if (marks.length > 0) values = values.map((value) => (marks.includes(value) ? NaN : value));
    const suspect = suspectedSentinel(values);
    if (suspect !== undefined) {
      voice.note(
        say`kept ${suspect} as a value, far from all others. If it marks a missing one, add ${setTo('missingValues', [String(suspect)])}.`,
      );
    }
    return values;
  }

  timesOfDay(): Float64Array | undefined {
    return this.#texts.timesOfDay(this.#length);
  }

  dayFractions(): Float64Array | undefined {
    const isStored = this.#table.delimiter === undefined && this.kind === 'number';
    const cells = isStored && !this.#first.text ? this.#cells() : undefined;
    return cells?.some((value) => value < 0 || value >= 1) ? undefined : cells;
  }

  spell(value: number): string {
    return this.#numbers.spell(value, this.#table);
  }

  #take(row: number, value: number): number {
    if (!Number.isFinite(value)) return this.#read(row, String(value));
    this.#first.number ??= { row, text: String(value) };
    this.#numbers.addExact(row, value);
    return value;
  }

  #read(row: number, text: string): number {
    const first = this.#first;
    if (this.#table.marks.length > 0 && this.#table.marks.includes(text)) {
      return this.#addMark(row, text);
    }
    const expected = first.date || first.zoned ? parseWrittenDate(text) : undefined;
    if (expected) return this.#addDate(row, text, expected);
    const value = parseNumber(text);
    if (!Number.isNaN(value)) {
      first.number ??= { row, text };
      this.#numbers.addPlain(row, text, value);
      return value;
    }

    if (this.#texts.settled) return NaN;
    const number = text === '' ? undefined : parseWrittenNumber(text);
    if (number) {
      first.number ??= { row, text };
      this.#numbers.add(row, text, number);
      return number.value;
    }
    if (isMissingMark(text)) {
      first[isMissingSign(text) ? 'sign' : 'missing'] ??= { row, text };
      return NaN;
    }
    const date = parseWrittenDate(text);
    if (date) return this.#addDate(row, text, date);
    first.text ??= { row, text };
    this.#texts.add(row, text);
    return NaN;
  }

  /** A mark that is a number stays one, for an axis, but tells nothing of how others are written. */
  #addMark(row: number, text: string): number {
    const value = parseWrittenNumber(text)?.value;
    this.#first[value === undefined ? 'missing' : 'number'] ??= { row, text };
    return value ?? NaN;
  }

  #addDate(row: number, text: string, date: WrittenDate): number {
    if (date.offset === undefined) this.#first.date ??= { row, text };
    else this.#first.zoned ??= { row, text };
    this.#dates.add(row, text, date);
    return date.value;
  }

  #grow(size: number): void {
    const values = new Float64Array(size);
    values.set(this.#values);
    this.#values = values.fill(NaN, this.#values.length);
  }

  #cells(): Float64Array {
    if (this.#values.length < this.#length) this.#grow(this.#length);
    return this.#values.subarray(0, this.#length);
  }
}
