// The allowance: how far rounding may have moved the numbers that a proof starts from.

import { boundError, EPSILON, productError, sumError } from '@shapekeep/core/internal';
import type { Bound, Point } from './types.js';

/** The relative error of a difference of values: a few roundings, from the scheme and the proof. */
export const GRAIN: number = 8 * EPSILON;

/** The largest magnitude in a list. */
export function largest(values: readonly number[]): number {
  let most = 0;
  for (let k = 0; k < values.length; k++) most = Math.max(most, Math.abs(values[k]));
  return most;
}

/** The least and the greatest in a list; NaN if it holds one. */
export function rangeOf(values: readonly number[]): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (let k = 0; k < values.length; k++) {
    low = Math.min(low, values[k]);
    high = Math.max(high, values[k]);
  }
  return [low, high];
}

/**
 * What underflow may cost a control value. Tiny numbers are rounded to a fixed step, and so are the
 * slopes, which a piece multiplies by its `widths`.
 */
export function underflowNoise(widths: readonly number[]): number {
  const gain = widths.reduce((product, width) => product * (1 + width), 1);
  return Number.MIN_VALUE * (2 * widths.length + Math.min(gain, 1 / EPSILON));
}

/**
 * The error of a control value that was reached from `datum` by steps along some axes. Each step has
 * a few roundings of its own size, which `other` stands for, but only the sum is rounded at the size
 * of the value. An offset from 0 so costs no more than it must.
 */
export function stepNoise(value: number, datum: number, other: number, axes: number): number {
  return axes * (2 * EPSILON * Math.abs(value) + 2 * GRAIN * Math.abs(other / 2 - datum / 2));
}

/** The same for any computed value among these, which may each have come from all of the others. */
export function spreadNoise(values: readonly number[], axes: number): number {
  const [low, high] = rangeOf(values);
  return stepNoise(Math.max(-low, high), low, high, axes);
}

/** The error granted to a function that gave these values, and whose arithmetic is unknown. */
export function sampleNoise(values: readonly number[]): number {
  const known = values.filter(Number.isFinite);
  return known.length > 0 ? spreadNoise(known, 8) + 8 * Number.MIN_VALUE : 0;
}

/** A bound's height as doubles give it, what their rounding took from it, and the size of its terms. */
function sumTerms({ intercept, slopes }: Bound, point: Point): [number, number, number] {
  let [level, error, tilt] = [intercept, 0, 0];
  slopes.forEach((slope, axis) => {
    const term = slope * point[axis];
    error += (productError(slope, point[axis]) || 0) + (sumError(level, term) || 0);
    level += term;
    tilt += Math.abs(term);
  });
  return [level, error, tilt && tilt + Math.abs(intercept)];
}

/** Whether a bound is the same everywhere. */
export function isLevel({ slopes }: Bound): boolean {
  return slopes.every((slope) => slope === 0);
}

/** A bound's height, to the last digit even where its terms cancel, as they do on timestamps. */
export function levelAt(bound: Bound, point: Point): number {
  if (isLevel(bound)) return bound.intercept;
  const [level, error] = sumTerms(bound, point);
  return level + error;
}

/**
 * How far a sloped bound gives way at a datum: by the rounding that its height really has there, and
 * by as much as the datum is past it, if rounding can have put it there.
 */
export function boundGrant(bound: Bound, point: Point, datum: number): number {
  if (isLevel(bound)) return 0;
  const [level, error, size] = sumTerms(bound, point);
  const past = bound.side * (level - datum);
  const excused = past > 0 && size > 0 && past <= boundError(size, level) ? past : 0;
  return Math.max(0, bound.side * error + excused) + EPSILON * Math.abs(level);
}

/** The most that rounding can put between a sloped bound and a value that was computed to lie on it. */
export function boundNoise(bound: Bound, point: Point): number {
  const [level, , size] = sumTerms(bound, point);
  return size && 2 * boundError(size, level);
}
