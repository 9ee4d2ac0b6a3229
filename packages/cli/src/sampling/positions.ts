import { refuse } from '@shapekeep/core/authoring';

/** The places to sample, worked out one at a time so that their number costs no memory. */
export interface Positions {
  readonly count: number;
  at(index: number): number;
}

/** A range's first and last x. */
export type Range = readonly [number, number];

/** The most rows that the command works out. */
export const MAX_ROWS = 100_000_000;

/** Refuses, before any work, a count of rows that can only be a slip. */
export function checkRowCount(count: number, flag: string, advice: string): void {
  if (count <= MAX_ROWS) return;
  refuse(
    'too-large',
    `${flag} would give ${count.toPrecision(3)} rows, and the limit is ${MAX_ROWS.toLocaleString('en')}. ${advice}`,
  );
}

/** The positions from `start` up to `end`. */
export function slicePositions(positions: Positions, start: number, end: number): Float64Array {
  const values = new Float64Array(end - start);
  for (let i = start; i < end; i++) values[i - start] = positions.at(i);
  return values;
}
