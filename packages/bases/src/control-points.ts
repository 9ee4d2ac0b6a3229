import type { BasisData } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { checkKeys, copyNumbers, show } from '@shapekeep/core/internal';

/** Checked copies of control points and of their weights. */
export interface Controls {
  readonly points: readonly Float64Array[];
  readonly weights?: Float64Array;
}

/** Beyond this, binomial coefficients leave too little of a double's range for the data. */
export const MAX_DEGREE = 500;

/** Weights further apart than this could underflow when they are multiplied. */
const MAX_WEIGHT_RATIO = 1e100;

/** Refuses anything but an array with something in it, and no more than the highest degree takes. */
export function checkFilled(name: string, list: unknown, item: string): asserts list is unknown[] {
  if (!Array.isArray(list) || list.length === 0) {
    refuse(
      Array.isArray(list) ? 'too-few-points' : 'invalid-data',
      `${name} is ${show(list)}. Give an array of at least one ${item}.`,
    );
  }
  if (list.length > MAX_DEGREE + 1) {
    refuse(
      'too-large',
      `${name} has ${list.length} entries, and the limit is ${MAX_DEGREE + 1}. Join several pieces of lower degree.`,
    );
  }
}

/** A copy of a point with `dimension` finite coordinates, or any number of them above 0. */
export function readPoint(
  name: string,
  given: unknown,
  dimension: number | undefined,
  ...indices: number[]
): Float64Array {
  const point = copyNumbers(name, given, false);
  const wanted = dimension ?? (point.length || 1);
  if (point.length !== wanted) {
    refuse(
      'length-mismatch',
      `${name} has ${point.length} coordinates. Give every point ${wanted}.`,
      ...indices,
    );
  }
  const fault = point.findIndex((value) => !Number.isFinite(value));
  if (fault >= 0) {
    refuse(
      Number.isNaN(point[fault]) ? 'missing-value' : 'invalid-data',
      `${name}[${fault}] is ${show((given as unknown[])[fault])}. Give a finite number.`,
      ...indices,
    );
  }
  return point;
}

/** Copies of points that all have `dimension` finite coordinates, or as many as the first has. */
export function readPoints(name: string, points: unknown, dimension?: number): Float64Array[] {
  checkFilled(name, points, 'point, such as [[0, 1], [2, 3]]');
  let wanted = dimension;
  return Array.from(points, (given, i) => {
    const point = readPoint(`${name}[${i}]`, given, wanted, i);
    wanted = point.length;
    return point;
  });
}

/** A copy of `count` positive weights. */
export function readWeights(name: string, given: unknown, count: number): Float64Array {
  const weights = copyNumbers(name, given, false);
  if (weights.length !== count) {
    refuse(
      'length-mismatch',
      `${name} has ${weights.length} values. Give ${count}: one for each point.`,
    );
  }
  const fault = weights.findIndex((weight) => !(weight > 0 && weight < Infinity));
  if (fault >= 0) {
    refuse(
      'invalid-data',
      `${name}[${fault}] is ${show((given as unknown[])[fault])}. Give a finite number above 0.`,
      fault,
    );
  }
  return weights;
}

/** The weights as shares of the largest. Only their ratios shape a curve. */
export function relativeWeights(weights: Float64Array): Float64Array {
  const largest = weights.reduce((a, b) => Math.max(a, b));
  const smallest = weights.reduce((a, b) => Math.min(a, b));
  if (largest / smallest > MAX_WEIGHT_RATIO) {
    refuse(
      'too-large',
      `The weights run from ${smallest} to ${largest}. Keep them within a factor of ${MAX_WEIGHT_RATIO}.`,
    );
  }
  return weights.map((weight) => weight / largest);
}

/** Checks the control points of a curve. */
export function readControls(data: BasisData): Controls {
  checkKeys(data, ['points', 'weights'], 'field', 'invalid-data');
  const points = readPoints('points', data.points);
  if (data.weights === undefined) return { points };
  return { points, weights: readWeights('weights', data.weights, points.length) };
}
