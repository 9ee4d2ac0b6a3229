import { type ErrorCode, refuse, show } from '../scheme/errors.js';
import { placeIn, say } from '../scheme/phrases.js';

/** The most numbers in one array of data. Indices and their small multiples then fit in 31 bits. */
const MOST_VALUES = 200_000_000;

/** The longest array that shares its memory, and the doubles in a block that is shared. */
const MOST_SHARED = 64;
const BLOCK = 2048;
let block: ArrayBuffer | undefined;
let used = 0;

/**
 * A new array of zeros. Short ones are cut from a common block, which lasts as long as any of them,
 * since a buffer of its own costs more than building a short curve. Give callers a `slice` of it.
 */
export function newDoubles(length: number): Float64Array {
  if (length > MOST_SHARED) return new Float64Array(length);
  if (!block || used + length > BLOCK) [block, used] = [new ArrayBuffer(8 * BLOCK), 0];
  used += length;
  return new Float64Array(block, 8 * (used - length), length);
}

/** Whether a value is a plain or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/**
 * A copy of an array as doubles, with NaN for what is missing. Text is refused, never converted.
 * Dates are taken where `dates` is set. The caller decides about NaN and infinities.
 */
export function copyNumbers(
  name: string,
  list: unknown,
  dates: boolean,
  code: ErrorCode = 'invalid-data',
  allocate: (length: number) => Float64Array = (length) => new Float64Array(length),
): Float64Array {
  if (!isList(list)) refuse(code, `${name} is ${show(list)}. Give an array of numbers.`);
  if (list.length > MOST_VALUES) {
    refuse('too-large', `${name} has ${list.length} values. Give ${MOST_VALUES} at most.`);
  }
  if (!Array.isArray(list) && typeof list[0] === 'number' && list.length > MOST_SHARED) {
    return new Float64Array(list as ArrayLike<number>);
  }
  const copy = allocate(list.length);
  for (let i = 0; i < copy.length; i++) {
    const item = list[i];
    if (typeof item === 'number') copy[i] = item;
    else if (item === null || item === undefined) copy[i] = NaN;
    else if (dates && item instanceof Date) copy[i] = item.getTime();
    else refuse(code, say`${placeIn(name, i)} = ${show(item)} is not a number. Convert it to one.`);
  }
  return copy;
}

/** The least and the greatest of some numbers, or of every `step`th from `start`, passing over NaN. */
export function rangeOf(
  values: ArrayLike<number>,
  start: number = 0,
  step: number = 1,
): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (let k = start; k < values.length; k += step) {
    const value = values[k];
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** Where each of some lists starts when they are laid end to end, and then where the last one ends. */
export function startsOf(lengths: readonly number[]): Int32Array {
  const starts = new Int32Array(lengths.length + 1);
  for (let i = 0; i < lengths.length; i++) starts[i + 1] = starts[i] + lengths[i];
  return starts;
}

/** The last index from `low` to `high` whose entry is at most `value`; `low` if there is none. */
export function bisect(sorted: Float64Array, value: number, low: number, high: number): number {
  let base = low;
  for (let size = high - low + 1; size > 1; ) {
    const half = size >> 1;
    // Arithmetic in place of a branch, which the processor would guess wrong half of the time.
    base += half & -(sorted[base + half] <= value);
    size -= half;
  }
  return base;
}
