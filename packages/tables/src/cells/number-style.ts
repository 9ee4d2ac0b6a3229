import { faulty, say, setTo, show } from '@shapekeep/core/internal-messages';
import type { DecimalMark } from '../types.js';
import { inOrder, type Sighting, type Surroundings, type Voice, withRoom } from './column-place.js';
import { hasUnit, isDoubtful, parseWrittenNumber, type WrittenNumber } from './written-numbers.js';

const MARK_NAMES = { '.': 'point', ',': 'comma' };
const OTHER = { '.': ',', ',': '.' } as const;

/** How the numbers of a column are written: what its cells show, and what follows for all of them. */
export class NumberStyle {
  readonly #certain: Partial<Record<DecimalMark, Sighting>> = {};
  readonly #doubtful: Partial<Record<DecimalMark, Sighting>> = {};
  /** For each row whose mark may group thousands, the mark's character code. */
  #doubts: Uint32Array = new Uint32Array(0);
  #bare: Sighting | undefined;
  #signed: (Sighting & WrittenNumber) | undefined;
  #otherSign: Sighting | undefined;
  #signedCount = 0;

  /** The decimal marks that some cell can only be read with. */
  get marks(): DecimalMark[] {
    return Object.keys(this.#certain) as DecimalMark[];
  }

  /** Takes note of a cell that is stored as a number. */
  addExact(row: number, value: number): void {
    if (value !== 0) this.#bare ??= { row, text: String(value) };
  }

  /** Takes note of a number that `Number` reads. */
  addPlain(row: number, text: string, value: number): void {
    if (value !== 0) this.#bare ??= { row, text };
    // Once a point is certain, no other point can turn out to group thousands.
    if (this.#certain['.'] && this.#doubtful['.']) return;
    if (text[text.length - 4] === '.') this.#addMark(row, text, '.', isDoubtful(text));
    else if (!this.#certain['.'] && text.includes('.')) this.#addMark(row, text, '.', false);
  }

  add(row: number, text: string, number: WrittenNumber): void {
    const { mark, doubtful, prefix, suffix, value } = number;
    if (mark) this.#addMark(row, text, mark, doubtful);
    if (prefix || suffix) {
      this.#signed ??= { row, text, ...number };
      this.#signedCount++;
      if (signOf(number) !== signOf(this.#signed)) this.#otherSign ??= { row, text };
    } else if (value !== 0) {
      this.#bare ??= { row, text };
    }
  }

  /** Settles the decimal mark, and turns the values that group thousands into what they are. */
  settle(values: Float64Array, table: Surroundings, voice: Voice): void {
    this.#checkSigns(values.length, voice);
    const grouping = OTHER[this.#decide(table, voice)].charCodeAt(0);
    this.#doubts.forEach((code, row) => {
      if (code === grouping) values[row] = Math.round(values[row] * 1000);
    });
    this.#doubts = new Uint32Array(0);
  }

  /** A number with the column's decimal mark and sign, and no grouping. */
  spell(value: number, table: Surroundings): string {
    const usual = table.delimiter === ';' && !this.#doubtful['.'] ? ',' : '.';
    const mark = this.marks[0] ?? table.reading.decimal ?? markOfTable(table) ?? usual;
    const { prefix = '', suffix = '' } = this.#signed ?? {};
    return `${value < 0 ? '-' : ''}${prefix}${String(Math.abs(value)).replace('.', mark)}${suffix}`;
  }

  #addMark(row: number, text: string, mark: DecimalMark, doubtful: boolean): void {
    (doubtful ? this.#doubtful : this.#certain)[mark] ??= { row, text };
    if (!doubtful || this.#certain[mark]) return;
    this.#doubts = withRoom(this.#doubts, row);
    this.#doubts[row] = mark.charCodeAt(0);
  }

  #checkSigns(rowCount: number, voice: Voice): void {
    const signed = this.#signed;
    if (!signed) return;
    // An amount of money means the same without its sign; 0.5 among percentages does not.
    const needed = hasUnit(signed) || /[%‰]/.test(signed.suffix);
    const other = this.#otherSign ?? (needed ? this.#bare : undefined);
    if (other) {
      const rare = other === this.#bare && 2 * this.#signedCount < rowCount;
      const [usual, odd] = rare ? [other, signed] : [signed, other];
      voice.refuse(
        odd,
        `is not a number in the same unit as ${voice.cite(usual)}. Write the whole column in one unit.`,
      );
    }
    voice.note(`left off ${show(signOf(signed))}, and took the numbers as they stand.`);
  }

  #decide(table: Surroundings, voice: Voice): DecimalMark {
    const { '.': point, ',': comma } = this.#certain;
    if (point && comma) {
      const [usual, odd] = inOrder(point, comma);
      voice.refuse(
        odd,
        `has another decimal mark than ${voice.cite(usual)}. Write the whole column in one way.`,
      );
    }
    const [own] = this.marks;
    const { decimal } = table.reading;
    const doubt = this.#doubtful[','] ?? this.#doubtful['.'];
    if (!doubt) return own ?? '.';
    const certain = point ?? comma;
    if (certain && decimal === OTHER[own]) {
      voice.refuse(
        certain,
        say`does not fit ${faulty('decimal', decimal)}, which decides what ${voice.cite(doubt)} means. Correct one or the other.`,
      );
    }
    return decimal ?? this.#infer(doubt, table, voice);
  }

  #infer(doubt: Sighting, table: Surroundings, voice: Voice): DecimalMark {
    const [own] = this.marks;
    const shown = this.#doubtful[','] ? ',' : '.';
    if (own === shown && !this.#doubtful[OTHER[own]]) return own;
    const { delimiter } = table;
    const around = markOfTable(table);
    let mark: DecimalMark | undefined = own ?? around;
    if (!own && shown === '.' && delimiter !== ';') {
      // Where commas part the cells, or the format has numbers of its own, a point is the rule.
      const usual = delimiter === ',' || delimiter === undefined;
      if (around === '.' || (usual && !around)) return '.';
      if (usual) mark = undefined;
      else mark ??= '.';
    }
    if (!mark) {
      const value = parseWrittenNumber(doubt.text)?.value ?? NaN;
      return voice.refuse(
        doubt,
        say`may be ${value} or ${Math.round(value * 1000)}. If the decimal mark is a comma, add ${setTo('decimal', ',')}; if a point, add ${setTo('decimal', '.')}.`,
      );
    }
    const example = this.#doubtful[OTHER[mark]] ?? doubt;
    const role = this.#doubtful[OTHER[mark]]
      ? `${MARK_NAMES[OTHER[mark]]} in ${show(example.text)} to group thousands`
      : `${MARK_NAMES[mark]} in ${show(example.text)} for a decimal mark`;
    voice.note(
      say`took the ${role}.${own ? '' : say` If it is not so, add ${setTo('decimal', OTHER[mark])}.`}`,
    );
    return mark;
  }
}

function signOf({ prefix, suffix }: WrittenNumber): string {
  return prefix.trim() + suffix.trim();
}

function markOfTable(table: Surroundings): DecimalMark | undefined {
  const marks = [...table.decimalMarks()];
  return marks.length === 1 ? marks[0] : undefined;
}
