import { refuse } from '@shapekeep/core/authoring';
import { EPSILON, show } from '@shapekeep/core/internal';

const MAX_ORDER = 100;

/** A place on [0, 1]. One within rounding of an end is that end. */
export function readPlace(name: string, value: unknown): number {
  if (typeof value !== 'number' || Number.isNaN(value)) {
    refuse('invalid-query', `${name} is ${show(value)}. Give a number from 0 to 1.`);
  }
  const held = Math.min(Math.max(value, 0), 1);
  if (Math.abs(held - value) > 4 * EPSILON) {
    refuse('out-of-domain', `${name} = ${value} is outside the domain. Give a number from 0 to 1.`);
  }
  return held;
}

/** The order of a derivative. */
export function readOrder(name: string, value: number): number {
  if (Number.isInteger(value) && value >= 0 && value <= MAX_ORDER) return value;
  return refuse(
    'invalid-query',
    `${name} is ${show(value)}. Give a whole number from 0 to ${MAX_ORDER}.`,
  );
}
