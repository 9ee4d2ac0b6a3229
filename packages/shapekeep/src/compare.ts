import {
  type CompareOptions,
  type Comparison,
  compare as compareSchemes,
  type Variant,
} from '@shapekeep/analysis';
import type { DataOf, Scheme } from '@shapekeep/core';
import { registry } from './registry.js';

/** The same fields, with an estimator that may be an id. */
type ById<T> = Omit<T, 'estimator'> & { estimator?: string | Scheme<'estimator'> };

const findScheme = (scheme: unknown): unknown =>
  typeof scheme === 'string' ? registry.get(scheme) : scheme;

function findEstimator<T extends ById<object> | undefined>(holder: T): T {
  if (typeof holder?.estimator !== 'string') return holder;
  return { ...holder, estimator: registry.get(holder.estimator, 'estimator') };
}

/** Judges schemes and variants side by side on the same data. A scheme or an estimator may be an id in the registry. */
export function compare<K extends 'curve' | 'grid' | 'scattered' | 'ndgrid' = 'curve'>(
  schemes: readonly (
    | string
    | Scheme<K>
    | (Omit<ById<Variant<K>>, 'scheme'> & { scheme: string | Scheme<K> })
  )[],
  data: DataOf<K>,
  options?: ById<CompareOptions<K>>,
): Comparison[] {
  const chosen = Array.isArray(schemes)
    ? schemes.map((entry) =>
        entry?.scheme && !entry.build
          ? findEstimator({ ...entry, scheme: findScheme(entry.scheme) })
          : findScheme(entry),
      )
    : schemes;
  return compareSchemes(chosen as Scheme<K>[], data, findEstimator(options) as CompareOptions<K>);
}
