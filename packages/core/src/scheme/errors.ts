import { type OptionPart, type Part, type Phrase, type PlacePart, say } from './phrases.js';

/** Why a call was refused. A code keeps its meaning from release to release; wording may change. */
export type ErrorCode =
  | 'invalid-data'
  | 'length-mismatch'
  | 'too-few-points'
  | 'duplicate-point'
  | 'missing-value'
  | 'not-periodic'
  | 'invalid-option'
  | 'unknown-option'
  | 'invalid-parameter'
  | 'unknown-parameter'
  | 'shape-violated'
  | 'shape-unsupported'
  | 'invalid-query'
  | 'out-of-domain'
  | 'not-invertible'
  | 'invalid-scheme'
  | 'unknown-scheme'
  | 'duplicate-scheme'
  | 'not-serializable'
  | 'invalid-json'
  | 'invalid-table'
  | 'too-large'
  | 'not-converged';

/** Every refusal. The message gives the place, the value and the way out. */
export class ShapekeepError extends Error {
  override readonly name: string = 'ShapekeepError';
  declare readonly code: ErrorCode;
  /** The positions that the message speaks of, in the arrays as the caller gave them. */
  declare readonly indices: readonly number[];

  /** The message in pieces. Like the fields below, they are plain data, which a worker can post. */
  declare readonly parts: readonly Part[];
  /** The option at fault, if the message names one. */
  declare readonly option: string | undefined;
  /** The entries of the caller's arrays that the message names, with the values that it gives. */
  declare readonly places: readonly PlacePart[];
  /** The changes of options that the message offers. */
  declare readonly waysOut: readonly OptionPart[];

  /** Unless `indices` are given, they are those of the places that `message` names. */
  constructor(code: ErrorCode, message: string | Phrase, indices: readonly number[] = []) {
    const { message: text, parts } = say`${message}`;
    super(text);
    this.code = code;
    this.parts = parts;
    this.option = parts.find((part): part is OptionPart => part.kind === 'option')?.option;
    this.places = parts.filter((part) => part.kind === 'place');
    this.waysOut = parts.filter((part): part is OptionPart => part.kind === 'way-out');
    this.indices = indices.length ? indices : [...new Set(this.places.map(({ index }) => index))];
  }
}

/** Throws a {@link ShapekeepError}. */
export function refuse(code: ErrorCode, message: string | Phrase, ...indices: number[]): never {
  throw new ShapekeepError(code, message, indices);
}

/** Any value as a message shows it: short, and with text in quotes. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (value instanceof Date) return value.toJSON() ?? 'an invalid Date';
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return value !== null && typeof value === 'object' ? 'an object' : String(value);
}
