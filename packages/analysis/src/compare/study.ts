// What `compare` needs to know of one kind of data, and the parts that studies share.
import type {
  AxisOptions,
  NumberSpec,
  OptionsOf,
  Phrase,
  ResultOf,
  Scheme,
  Shape,
} from '@shapekeep/core';
import { isList, type SchemeFacts, shapesOf, withoutAdvice } from '@shapekeep/core/internal';
import type { Point } from '../certify/types.js';
import type { InterpolantKind } from '../kinds/index.js';
import { isRefusal } from '../thrown.js';

/** The option `axes`. */
export type AxesOption = readonly (AxisOptions | null | undefined)[];

/** Where data lack a shape. */
export interface DataFault extends Phrase {
  /** In a table, the first coordinate of `point`. */
  readonly x: number;
  readonly y?: number;
  /** In a table, the place: a coordinate for each axis. */
  readonly point?: readonly number[];
  readonly value: number;

  /** The caller's rows that the message names, the faulty one first. */
  readonly indices: readonly number[];
}

/** Some places close together in the domain, and a result's values at them. */
export interface Samples<K extends InterpolantKind> {
  point(k: number): Point;
  values(result: ResultOf<K>): number[] | Float64Array;
  /** Whether some of the places may be in a gap, where every result is NaN. */
  readonly mayMiss: boolean;
}

/** One data set, checked: all that judging a scheme on it needs to know of its kind. */
export interface Study<K extends InterpolantKind> {
  /** Whether the data have a shape that `'auto'` looks for, and it says something of them. */
  has(shape: Shape): boolean;
  fault(shape: Shape): DataFault | undefined;
  /** How many axes there are, if the option `axes` may ask for a direction along each. */
  readonly axes?: number;
  /** Where the data lack one of those directions. */
  directionFault?(axes: AxesOption): DataFault | undefined;
  /** The misses at the points of one fold of `folds`, by a build that was not shown them. */
  holdOut(scheme: Scheme<K>, options: OptionsOf<K>, fold: number, folds: number): number[];
  /** Places in every interval, cell or triangle. */
  samples(): Iterable<Samples<K>>;
  roughness(result: ResultOf<K>): number;
  /** Makes `count` places, and returns the job of evaluating a result at them. */
  workload(count: number): (result: ResultOf<K>) => unknown;
}

/** Data are read for no scheme in particular: every shape of their kind may be asked of them. */
export function anyScheme<K extends InterpolantKind>(kind: K): SchemeFacts<K> {
  return { id: 'data', kind, title: 'The data', shapes: shapesOf(kind), parameters: {} };
}

/** The option `axes`, of a kind that has it. */
export function axesIn(options: OptionsOf<InterpolantKind>): AxesOption | undefined {
  return (options as { axes?: AxesOption }).axes;
}

/** The option `axes` with only the directions that are to `stay`. What is no such option is left to be refused. */
export function withDirections(
  options: OptionsOf<InterpolantKind>,
  stay: (axis: number) => boolean,
): { axes?: AxesOption } {
  const axes = axesIn(options);
  if (!Array.isArray(axes)) return {};
  return {
    axes: axes.map((own, axis) => (own?.shape && !stay(axis) ? { ...own, shape: undefined } : own)),
  };
}

/** Options without what is a scheme's own, and with no shape: what reading the data takes. */
export function dataOptions<T extends OptionsOf<InterpolantKind>>(options: T): T {
  const none = { min: undefined, max: undefined, parameters: undefined, published: undefined };
  return { ...options, ...none, ...withDirections(options, () => false), shape: 'none' };
}

/** Where data lack a shape, if `check` refuses them for it. `locate` finds a row of the caller's data. */
export function faultOf(
  check: (() => unknown) | undefined,
  locate: (index: number) => Pick<DataFault, 'x' | 'y' | 'point' | 'value'>,
): DataFault | undefined {
  try {
    check?.();
    return undefined;
  } catch (error) {
    if (!isRefusal(error) || error.code !== 'shape-violated') throw error;
    // The way out depends on who asks.
    return { ...locate(error.indices[0]), ...withoutAdvice(error), indices: error.indices };
  }
}

/** The options for a build on part of the data: each parameter's array keeps the entries `kept`. */
export function thinParameters<K extends InterpolantKind>(
  scheme: Scheme<K>,
  options: OptionsOf<K>,
  kept: (spec: NumberSpec) => readonly number[],
): OptionsOf<K> {
  const parameters = { ...options.parameters };
  for (const [name, value] of Object.entries(parameters)) {
    const spec = scheme.parameters[name];
    if (spec.choices || !isList(value)) continue;
    parameters[name] = kept(spec).map((k) => (value as ArrayLike<number>)[k]);
  }
  return { ...options, parameters };
}
