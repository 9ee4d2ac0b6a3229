// What `checkScheme` needs to know of a kind of interpolant, and the parts that rigs share.
import type { DataOf, OptionsOf, ResultOf, Scheme } from '@shapekeep/core';
import type { Box } from '../certify/box.js';
import { netValue } from '../certify/net.js';
import type { Point } from '../certify/types.js';
import type { InterpolantKind } from '../kinds/index.js';
import { type Affine, pickInteger, type Random, type Trial } from './suite.js';

/** The data to try on one kind of scheme, and where to look at its results. `D` is the form of those data. */
export interface Rig<K extends InterpolantKind, D = DataOf<K>> {
  /** One round of ordinary inputs. Their numbers are short in binary, so moving them is exact. */
  trials(scheme: Scheme<K>, random: Random): Trial<K>[];
  smallest(): D[];
  /** The places of the data, and the values there. */
  given(data: D): { points: readonly Point[]; values: readonly number[] };
  /** Points between the data, which move with them. */
  innerPoints(data: D): readonly Point[];
  /** The data with their places and their values moved. */
  move(data: D, places: Affine, values: Affine): D;
  at(result: ResultOf<K>, point: Point): number;
  /** The values at the inner points by each method other than `at`, under its name. */
  methods(result: ResultOf<K>, data: D): Record<string, ArrayLike<number> | undefined>;
  /** Where the result is less smooth than its report says. */
  continuity(result: ResultOf<K>, data: D, options: OptionsOf<K>): string | undefined;
  /** Where its derivatives do not match differences. */
  derivatives(result: ResultOf<K>, data: D): string | undefined;
  /** Any further way in which it contradicts itself. `rebuild` repeats the build on other data. */
  consistency?(
    result: ResultOf<K>,
    data: D,
    rebuild: (data: D) => ResultOf<K>,
    options: OptionsOf<K>,
  ): string | undefined;
}

/** Each number, moved. */
export function moveAll(list: readonly number[], { scale, shift }: Affine): number[] {
  return list.map((value) => scale * value + shift);
}

/** The value at each point of the box that holds it; NaN where none does. */
export function boxValues(pieces: Iterable<Box>, points: readonly Point[]): number[] {
  const boxes = Array.from(pieces);
  return points.map((point) => {
    const box = boxes.find(({ from, to }) => point.every((x, k) => from[k] <= x && x <= to[k]));
    if (!box) return NaN;
    const place = point.map((x, axis) => (x - box.from[axis]) / box.width(axis));
    return netValue(box, place);
  });
}

/**
 * Values that touch constant bounds on both sides, a sloped bound below, and one above. `gaps` are
 * their distances from it, 0 or more, and `slopeNames` the fields of a sloped bound.
 */
export function boundedValues<K extends InterpolantKind>(
  random: Random,
  points: readonly Point[],
  gaps: number[],
  slopeNames: readonly string[],
): { values: number[]; options: OptionsOf<K> }[] {
  const slopes = slopeNames.map(() => pickInteger(random, -8, 8) / 4);
  const bound = {
    intercept: 3,
    ...Object.fromEntries(slopeNames.map((name, k) => [name, slopes[k]])),
  };
  const heights = points.map((point) =>
    point.reduce((sum, x, k) => sum + slopes[k] * x, bound.intercept),
  );
  const trial = (values: number[], bounds: object) => ({
    values,
    options: { shape: 'bounded', ...bounds } as OptionsOf<K>,
  });
  const beside = (side: number): number[] => gaps.map((gap, k) => heights[k] + side * gap);
  return [
    trial(gaps, { min: Math.min(...gaps), max: Math.max(...gaps) + 1 / 64 }),
    trial(beside(1), { min: bound }),
    trial(beside(-1), { max: bound }),
  ];
}
