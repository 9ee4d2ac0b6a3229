import type { Phrase } from '@shapekeep/core';
import { advise, show } from '@shapekeep/core/internal-messages';
import { type RawRow, textOf } from '../formats/raw-cells.js';

/** Rows that are skipped for one reason. Only the first is kept. */
export class Skipped {
  #first: RawRow | undefined;
  #lastLine = 0;
  #count = 0;

  constructor(rows: readonly RawRow[] = []) {
    for (const row of rows) this.add(row);
  }

  add(row: RawRow): void {
    this.#first ??= row;
    this.#lastLine = row.line;
    this.#count++;
  }

  /** Tells of the rows, if there are any. `where` is such as `above the header`. */
  tell(note: (message: string | Phrase) => void, where: string, advice?: Phrase): void {
    if (!this.#first) return;
    const { cells, line } = this.#first;
    const text = show(cells.map(textOf).filter(Boolean).join(' '));
    const told =
      this.#count === 1
        ? `Skipped line ${line} ${where}: ${text}.`
        : `Skipped ${this.#count} lines ${where}, from line ${line} to ${this.#lastLine}, the first ${text}.`;
    note(advice ? advise(told, advice) : told);
  }
}
