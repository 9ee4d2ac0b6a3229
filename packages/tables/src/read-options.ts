import type { Phrase } from '@shapekeep/core';
import { readChoice } from '@shapekeep/core/internal';
import { faulty, phrase, refuse, say, setTo, show } from '@shapekeep/core/internal-messages';
import { DATE_ORDERS } from './cells/written-dates.js';
import type { NumericDates, ReadOptions, TableSource } from './types.js';

/** The options of one reading, checked, and the notes that it gathers. */
export interface Reading extends Omit<ReadOptions, 'missingValues' | 'onNote' | 'onNoteParts'> {
  readonly name: string;
  readonly marks: readonly string[];
  readonly numericDates: NumericDates;
  readonly notes: readonly string[];
  /** Says, once, what was skipped or assumed. */
  note(message: string | Phrase): void;
}

const KEYS: readonly (keyof ReadOptions)[] = [
  'name',
  'missingValues',
  'encoding',
  'delimiter',
  'header',
  'sheet',
  'decimal',
  'dateOrder',
  'numericDates',
  'onNote',
  'onNoteParts',
];
const NUMERIC_DATES = ['auto', 'excel', 'excel-1904', 'compact', 'none'] as const;

/** An option at fault, under the name that a sentence gives it. */
function subject(option: keyof ReadOptions, text: string): Phrase {
  return phrase({ kind: 'option', option, text });
}

function standardEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return refuse(
      'invalid-option',
      `The encoding ${show(label)} is not known. Give one such as utf-8, utf-16le, windows-1252, windows-1251 or shift_jis.`,
    );
  }
}

function checkLayout({ delimiter, header, sheet }: ReadOptions): void {
  const one = typeof delimiter === 'string' && /^[^\p{L}\p{N}"\r\n]$/u.test(delimiter);
  if (delimiter !== undefined && !one) {
    refuse(
      'invalid-option',
      say`${subject('delimiter', 'The delimiter')} cannot be ${show(delimiter)}. Give one character that is no letter, digit or quote.`,
    );
  }
  if (header !== undefined && header !== false && !(Number.isInteger(header) && header > 0)) {
    refuse(
      'invalid-option',
      say`${subject('header', 'The header')} cannot be ${show(header)}. Give its line, from 1, or ${setTo('header', false)} if there is none.`,
    );
  }
  if (sheet !== undefined && typeof sheet !== 'string') {
    refuse(
      'invalid-option',
      say`${subject('sheet', 'The sheet')} cannot be ${show(sheet)}. Give its name or number as text.`,
    );
  }
}

/** Checks the arguments of a reader. */
export function startReading(reader: string, source: TableSource, options: ReadOptions): Reading {
  for (const key in options) readChoice(say`An option of ${reader}`, key, KEYS, 'unknown-option');
  const { name = 'The table', missingValues = [], encoding, decimal, dateOrder } = options;
  const { onNote, onNoteParts } = options;
  if (!Array.isArray(missingValues)) {
    refuse('invalid-option', `missingValues is ${show(missingValues)}. List them in an array.`);
  }
  for (const [option, listener] of Object.entries({ onNote, onNoteParts })) {
    if (listener === undefined || typeof listener === 'function') continue;
    refuse('invalid-option', say`${faulty(option)} is ${show(listener)}. Give a function.`);
  }
  const whole = typeof source === 'string' || ArrayBuffer.isView(source);
  if (!whole && !source?.[Symbol.asyncIterator]) {
    refuse('invalid-table', `${name} is ${show(source)}. Give text, bytes or a stream of bytes.`);
  }
  checkLayout(options);
  if (decimal !== undefined && decimal !== '.' && decimal !== ',') {
    refuse(
      'invalid-option',
      say`${subject('decimal', 'The decimal mark')} cannot be ${show(decimal)}. Give "." or ",".`,
    );
  }
  readChoice(subject('dateOrder', 'The order of dates'), dateOrder, DATE_ORDERS);
  const notes: string[] = [];
  const said = new Set<string>();
  return {
    ...options,
    name,
    marks: missingValues.map((mark) => String(mark).trim()),
    // Text is decoded already, whatever its file's encoding was.
    encoding: typeof source === 'string' ? 'utf-8' : encoding && standardEncoding(encoding),
    numericDates: readChoice(
      subject('numericDates', 'The rule for numeric dates'),
      options.numericDates,
      NUMERIC_DATES,
    ),
    notes,
    note(told) {
      const { message, parts } = say`${told}`;
      if (said.has(message)) return;
      said.add(message);
      notes.push(message);
      onNote?.(message);
      onNoteParts?.(parts);
    },
  };
}
