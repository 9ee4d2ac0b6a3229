import type { ResultOf } from '@shapekeep/core';
import { EPSILON } from '@shapekeep/core/internal';
import type { InterpolantKind } from '../kinds/index.js';
import type { Study } from './study.js';

/** The largest distance of a result from a known function, at the study's samples. */
export function distanceFrom<K extends InterpolantKind>(
  study: Study<K>,
  result: ResultOf<K>,
  truth: (...place: number[]) => number,
): number {
  let largest = 0;
  for (const { point, values, mayMiss } of study.samples()) {
    values(result).forEach((value, k) => {
      if (mayMiss && Number.isNaN(value)) return;
      largest = Math.max(largest, Math.abs(value - truth(...point(k))));
    });
  }
  return largest;
}

/**
 * Whether two results agree at all of the study's samples. Two formulas for one function round
 * differently, so they may differ by 64 ε of the largest value nearby.
 */
export function areSame<K extends InterpolantKind>(
  study: Study<K>,
  first: ResultOf<K>,
  second: ResultOf<K>,
): boolean {
  for (const { values } of study.samples()) {
    const [ours, theirs] = [values(first), values(second)];
    let size = 0;
    for (const value of ours) if (Number.isFinite(value)) size = Math.max(size, Math.abs(value));
    const agrees = (value: number, k: number): boolean =>
      Object.is(value, theirs[k]) || Math.abs(value - theirs[k]) <= 64 * EPSILON * size;
    if (!ours.every(agrees)) return false;
  }
  return true;
}
