import type { DataOf, OptionsOf, Phrase, ResultOf, Scheme, Shape } from '@shapekeep/core';

/** The kinds of scheme that interpolate data. */
export type InterpolantKind = 'curve' | 'grid' | 'scattered';

/** Where data lack a shape. */
export interface DataFault extends Phrase {
  readonly x: number;
  readonly y?: number;
  readonly value: number;

  /** The caller's rows that the message names, the faulty one first. */
  readonly indices: readonly number[];
}

/** One data set, checked: all that judging a scheme on it needs to know of its kind. */
export interface Study<K extends InterpolantKind> {
  readonly data: DataOf<K>;
  /** The shapes that data of this kind can have. */
  readonly candidates: readonly Shape[];
  /** Whether `'auto'` takes up a shape: the data have it, and it says something of them. */
  has(shape: Shape): boolean;
  fault(shape: Shape): DataFault | undefined;
  /** The misses at the points of one fold of `folds`, by a build that was not shown them. */
  holdOut(scheme: Scheme<K>, options: OptionsOf<K>, fold: number, folds: number): number[];
  /** The largest distance from a known function. */
  distance(result: ResultOf<K>, truth: (...place: number[]) => number): number;
  roughness(result: ResultOf<K>): number;
  /** Makes `count` places, and returns the job of evaluating a result at them. */
  workload(count: number): (result: ResultOf<K>) => unknown;
}

/** Options without what is a scheme's own, and with no shape: what reading the data takes. */
export function dataOptions<T extends OptionsOf<InterpolantKind>>(options: T): T {
  const none = { min: undefined, max: undefined, parameters: undefined, published: undefined };
  return { ...options, ...none, shape: 'none' };
}
