import { copyNumbers, isList } from '../numeric/arrays.js';
import type { Output } from './common-types.js';
import { refuse, show } from './errors.js';

/** One coordinate of a query, as a number. */
export function readCoordinate(name: string, value: unknown): number {
  if (typeof value === 'number') return value;
  if (value instanceof Date) return value.getTime();
  return refuse('invalid-query', `${name} is ${show(value)}. Give a number or a Date.`);
}

/** Many coordinates, as doubles. A Float64Array is not copied. */
export function readCoordinates(name: string, values: unknown): Float64Array {
  return values instanceof Float64Array ? values : copyNumbers(name, values, true, 'invalid-query');
}

/**
 * `readCoordinates`, copied if writing to `out` could change them before they are read. Where each
 * result is `paired` with one query, it may replace that query.
 */
export function readQueries(
  name: string,
  values: unknown,
  out: Output | undefined,
  paired: boolean,
): Float64Array {
  const xs = readCoordinates(name, values);
  if (xs !== values || !(out instanceof Float64Array)) return xs;
  const shift = out.byteOffset - xs.byteOffset;
  if (shift >= xs.byteLength || -shift >= out.byteLength || (paired && shift === 0)) return xs;
  // Two SharedArrayBuffers may be one block of memory.
  const apart = xs.buffer !== out.buffer && xs.buffer instanceof ArrayBuffer;
  return apart ? xs : xs.slice();
}

/** Lets `fill` write `length` results, and returns them in `out` if the caller gave one. */
export function withOutput(
  out: Output | undefined,
  length: number,
  fill: (results: Float64Array) => void,
): Output {
  if (out !== undefined && !(isList(out) && out.length === length)) {
    refuse('invalid-query', `out must be an array of length ${length}. Resize it or leave it out.`);
  }
  const results = out instanceof Float64Array ? out : new Float64Array(length);
  fill(results);
  if (out && out !== results) for (let j = 0; j < length; j++) out[j] = results[j];
  return out ?? results;
}
