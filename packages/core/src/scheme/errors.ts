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
  | 'too-large';

/** Every refusal. The message gives the place, the value and the way out. */
export class ShapekeepError extends Error {
  override readonly name: string = 'ShapekeepError';
  declare readonly code: ErrorCode;
  /** The positions that the message speaks of, in the arrays as the caller gave them. */
  declare readonly indices: readonly number[];

  constructor(code: ErrorCode, message: string, indices: readonly number[] = []) {
    super(message);
    this.code = code;
    this.indices = indices;
  }
}

/** Throws a {@link ShapekeepError}. */
export function refuse(code: ErrorCode, message: string, ...indices: number[]): never {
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
