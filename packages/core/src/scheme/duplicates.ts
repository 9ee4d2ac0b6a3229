import type { Settings } from './options.js';

/**
 * The one value that stands for several at the same place, listed in the order they were given.
 * Missing ones are passed over. `conflict` gets the positions of two that differ, and must throw.
 */
export function mergeDuplicates(
  values: readonly number[],
  rule: Settings['duplicates'],
  conflict: (first: number, second: number) => never,
): number {
  const known = values.filter((value) => !Number.isNaN(value));
  const other = known.find((value) => value !== known[0]);
  if (other === undefined || rule === 'first') return known[0] ?? NaN;
  if (rule === 'last') return known[known.length - 1];
  if (rule === 'mean') return known.reduce((sum, value) => sum + value) / known.length;
  return conflict(values.indexOf(known[0]), values.indexOf(other));
}
