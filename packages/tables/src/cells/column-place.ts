import type { Phrase } from '@shapekeep/core';
import type { Reading } from '../read-options.js';
import type { DecimalMark } from '../types.js';

/** A cell that is kept to be shown in a message. */
export interface Sighting {
  readonly row: number;
  readonly text: string;
}

/** What a column may ask of another. */
export interface Neighbour {
  readonly name: string;
  /** Its cells in milliseconds since midnight, NaN where empty, if they are times of day. */
  timesOfDay(): Float64Array | undefined;
  /** Its cells, if they are stored as numbers from 0 up to 1, as a workbook's times of day are. */
  dayFractions(): Float64Array | undefined;
}

/** What the cells of a column need to know of their table. */
export interface Surroundings {
  readonly reading: Reading;
  /** What stands between the cells, if the table is text. */
  readonly delimiter: string | undefined;
  /** Marks for a missing value: those asked for, and those that the file declares. */
  readonly marks: readonly string[];
  lineOf(row: number): number;
  placeOf(...rows: number[]): string;
  columnAt(position: number): Neighbour | undefined;
  /** The decimal marks that the table's columns of numbers are certain of. */
  decimalMarks(): ReadonlySet<DecimalMark>;
}

/** How the cells of a column speak to the user. */
export interface Voice {
  /** A cell with its line, as in `"1,5" on line 3`. */
  cite(cell: Sighting): string;
  /** Refuses a cell, with a sentence that the cell starts. */
  refuse(cell: Sighting, problem: string | Phrase): never;
  /** Says what was assumed of the column. */
  note(message: string | Phrase): void;
}

/** Two sightings in the order of the file. */
export function inOrder(a: Sighting, b: Sighting): [Sighting, Sighting] {
  return a.row <= b.row ? [a, b] : [b, a];
}

/** An array with room for `index`: the one given, or a longer copy that is padded with zeros. */
export function withRoom(codes: Uint32Array, index: number): Uint32Array {
  if (index < codes.length) return codes;
  const longer = new Uint32Array(2 * index + 16);
  longer.set(codes);
  return longer;
}
