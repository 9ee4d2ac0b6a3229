import { faulty, say, setTo, show } from '@shapekeep/core/internal-messages';
import type { DateOrder } from '../types.js';
import { formatCell } from './cell.js';
import { inOrder, type Sighting, type Voice, withRoom } from './column-place.js';
import {
  DATE_ORDERS,
  type DateFields,
  dayOfFields,
  FIRST_SHORT_YEAR,
  type WrittenDate,
} from './written-dates.js';

const FIRST_FIELD = { dmy: 'day', mdy: 'month', ymd: 'year' };

function pack([first, second, last]: DateFields): number {
  return (first << 23) | (second << 16) | last;
}

function unpack(code: number): DateFields {
  return [code >>> 23, (code >>> 16) & 127, code & 65_535];
}

/** How the dates of a column are written: what its cells show, and what follows for all of them. */
export class DateStyle {
  /** The offset that all the dates name, or 0 if they name several. */
  offset: number | undefined;
  /** For each row whose day depends on the order, its packed fields; 0 for the others. */
  #fields: Uint32Array = new Uint32Array(0);
  /** For each order, the first cell that it cannot read. */
  readonly #against: Partial<Record<DateOrder, Sighting>> = {};
  #first: Sighting | undefined;
  /** The first cell that is one day with the day first, and another with the month first. */
  #twofold: Sighting | undefined;
  #shortYear: Sighting | undefined;

  add(row: number, text: string, { offset, fields, shortYear }: WrittenDate): void {
    this.offset = (this.offset ?? offset) === offset ? offset : 0;
    if (shortYear) this.#shortYear ??= { row, text };
    if (!fields) return;
    this.#first ??= { row, text };
    if (fields[0] !== fields[1]) this.#twofold ??= { row, text };
    this.#fields = withRoom(this.#fields, row);
    this.#fields[row] = pack(fields);
    for (const order of DATE_ORDERS) {
      if (!this.#against[order] && Number.isNaN(dayOfFields(fields, order))) {
        this.#against[order] = { row, text };
      }
    }
  }

  /** Settles the order of day, month and year, and adds their days to the values that wait for it. */
  settle(values: Float64Array, given: DateOrder | undefined, voice: Voice): void {
    if (this.#first) {
      const order = given ?? this.#infer(this.#twofold ?? this.#first, voice);
      const misfit = this.#against[order];
      if (misfit) {
        voice.refuse(
          misfit,
          say`is no date under ${faulty('dateOrder', order)}. Correct one or the other.`,
        );
      }
      this.#fields.forEach((code, row) => {
        if (code !== 0) values[row] += dayOfFields(unpack(code), order);
      });
      this.#first = undefined;
      this.#fields = new Uint32Array(0);
    }
    if (this.#shortYear) {
      const { text, row } = this.#shortYear;
      voice.note(
        `read ${show(text)} as ${formatCell(values[row], { kind: 'date', offset: this.offset })}, and all years of two digits as ${FIRST_SHORT_YEAR} to ${FIRST_SHORT_YEAR + 99}.`,
      );
    }
  }

  #span(order: DateOrder): number {
    let [least, most] = [Infinity, -Infinity];
    for (const code of this.#fields) {
      if (code === 0) continue;
      const day = dayOfFields(unpack(code), order);
      [least, most] = [Math.min(least, day), Math.max(most, day)];
    }
    return most - least;
  }

  #infer(example: Sighting, voice: Voice): DateOrder {
    const { dmy, mdy, ymd } = this.#against;
    if (dmy && mdy && ymd) {
      const [usual, odd] = inOrder(dmy, mdy);
      voice.refuse(
        odd,
        `has its day and month in another order than ${voice.cite(usual)}. Write the whole column in one way.`,
      );
    }
    let orders = DATE_ORDERS.filter((order) => order !== 'ymd' && !this.#against[order]);
    // Nobody who writes dots puts the month first.
    const dotted = orders.length === 2 && /^\D*\d+\./.test(example.text);
    if (dotted || !this.#twofold) orders = orders.slice(0, 1);
    // Most dates with short years also read year first, which few write: it is a rival only if it
    // brings them closer together.
    if (!ymd && orders.every((order) => this.#span('ymd') < this.#span(order))) orders.push('ymd');
    if (orders.length > 1) {
      const fields = unpack(this.#fields[example.row]);
      const days = orders.map((order) => formatCell(dayOfFields(fields, order), { kind: 'date' }));
      const ways = orders
        .map((order) => say`${setTo('dateOrder', order)} if the ${FIRST_FIELD[order]} is first`)
        .reduce((list, way) => say`${list}, or ${way}`);
      voice.refuse(
        example,
        say`may be ${[...new Set(days)].join(' or ')}, and no other date in the column tells which. Add ${ways}.`,
      );
    }
    if (dotted && this.#twofold) {
      voice.note(
        say`read ${show(example.text)} with the day first. If not, add ${setTo('dateOrder', 'mdy')}.`,
      );
    }
    return orders[0];
  }
}
