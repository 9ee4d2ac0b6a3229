/** The numbers of rows, which mostly go up by one. Only the rows where they do not are recorded. */
class Numbering {
  readonly #rows: number[] = [];
  readonly #numbers: number[] = [];
  last = -1;

  add(row: number, number: number): void {
    if (number !== this.last + 1) {
      this.#rows.push(row);
      this.#numbers.push(number);
    }
    this.last = number;
  }

  of(row: number): number {
    let [low, high] = [0, this.#rows.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#rows[middle] <= row) low = middle;
      else high = middle - 1;
    }
    return this.#numbers[low] + row - this.#rows[low];
  }
}

/** Where the rows of data stand in their file. */
export class RowPlaces {
  readonly #lines = new Numbering();
  readonly #records = new Numbering();
  #count = 0;
  #sharesLines = false;

  get lastLine(): number {
    return this.#lines.last;
  }

  /** `record` counts from 1, in a format whose rows may share a line. */
  add(line: number, record?: number): void {
    if (record !== undefined) {
      this.#sharesLines ||= line === this.lastLine;
      this.#records.add(this.#count, record);
    }
    this.#lines.add(this.#count++, line);
  }

  readonly lineOf = (row: number): number => this.#lines.of(row);

  readonly placeOf = (...rows: number[]): string => {
    const [unit, numbering] = this.#sharesLines ? ['record', this.#records] : ['line', this.#lines];
    const numbers = [...new Set(rows.map((row) => numbering.of(row)))].sort((a, b) => a - b);
    const last = numbers.pop();
    return numbers.length > 0 ? `${unit}s ${numbers.join(', ')} and ${last}` : `${unit} ${last}`;
  };
}
