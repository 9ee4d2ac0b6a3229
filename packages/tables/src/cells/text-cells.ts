import { looksLikeNumber } from './numbers.js';
import { parseTimeOfDay } from './written-dates.js';

/** Cells of text that are tried as numbers and dates before a column with neither is given up. */
const PATIENCE = 1000;

/** What the cells of a column that are neither numbers nor dates show of it. */
export class TextCells {
  #count = 0;
  #numberLikeCount = 0;
  #first: string | undefined;
  #varied = false;
  #times: number[] | undefined = [];

  /** Whether more cells would tell nothing new. */
  get settled(): boolean {
    return this.#count > PATIENCE && !this.#times;
  }

  add(row: number, text: string): void {
    this.#count++;
    if (looksLikeNumber(text)) this.#numberLikeCount++;
    this.#first ??= text;
    this.#varied ||= text !== this.#first;
    if (!this.#times) return;
    const time = parseTimeOfDay(text);
    if (time === undefined) this.#times = undefined;
    else this.#times[row] = time;
  }

  /**
   * Whether the column is one of labels, given how many numbers it has. Numbers in a notation that
   * is not read must be refused, not passed over; and one word among numbers is a mark, however common.
   */
  areLabels(numberCount: number): boolean {
    if (numberCount > 0 && !this.#varied) return false;
    return this.#count - this.#numberLikeCount > this.#numberLikeCount + numberCount;
  }

  /** If all are times of day, the time in each of so many rows, or NaN. */
  timesOfDay(length: number): Float64Array | undefined {
    const times = this.#count > 0 ? this.#times : undefined;
    return times && Float64Array.from({ length }, (_, row) => times[row] ?? NaN);
  }
}
