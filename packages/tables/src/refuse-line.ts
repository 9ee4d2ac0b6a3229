import type { Phrase } from '@shapekeep/core';
import { refuse, say } from '@shapekeep/core/internal-messages';

/** Refuses a table for what stands at a place in it, such as `record 3`. */
export function refuseAt(table: string, place: string, message: string | Phrase): never {
  return refuse('invalid-table', say`${table}, ${place}: ${message}`);
}

/** Refuses a table for what stands on one of its lines. */
export function refuseLine(table: string, line: number, message: string | Phrase): never {
  return refuseAt(table, `line ${line}`, message);
}
