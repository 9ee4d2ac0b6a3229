import { show } from '@shapekeep/core/internal';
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
  tell(note: (message: string) => void, where: string, advice = ''): void {
    if (!this.#first) return;
    const { cells, line } = this.#first;
    const text = show(cells.map(textOf).filter(Boolean).join(' '));
    note(
      this.#count === 1
        ? `Skipped line ${line} ${where}: ${text}.${advice}`
        : `Skipped ${this.#count} lines ${where}, from line ${line} to ${this.#lastLine}, the first ${text}.${advice}`,
    );
  }
}
