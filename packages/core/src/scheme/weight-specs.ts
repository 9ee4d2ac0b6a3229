import type { NumberSpec } from './parameters.js';

/** The least weight that may be given. With the greatest, it keeps all their products sound doubles. */
export const LEAST_WEIGHT = 1e-9;

/** The weight of a knot's own value, on each interval. */
export function endWeight(description: string): NumberSpec {
  return { description, default: 1, min: LEAST_WEIGHT, max: 1e9, per: 'interval' };
}

/**
 * A tension or a weight that the shapes bound from below, or what is added to that bound. Up to its
 * limit, the products of two are sound doubles.
 */
export function innerWeight(description: string, more?: Partial<NumberSpec>): NumberSpec {
  return { description, min: 0, max: 1e30, per: 'interval', ...more };
}
