import type {
  Curve,
  CurveData,
  DataOf,
  GridData,
  GridSurface,
  OptionsOf,
  ResultOf,
  ScatteredData,
  ScatteredSurface,
  Scheme,
} from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import { accelerate } from '@shapekeep/univariate';
import { shortTension } from '@shapekeep/univariate/internal';
import { registry } from './registry.js';

/** A kind's options, with a scheme to use and with ids in place of Schemes. */
export type InterpolateOptions<K extends 'curve' | 'grid' | 'scattered' = 'curve'> = Omit<
  OptionsOf<K>,
  'estimator'
> & {
  /** An id in the registry, or a Scheme. The default is the first of its kind. */
  scheme?: string | Scheme<K>;
  /** An id in the registry, or an estimator Scheme. */
  estimator?: string | Scheme<'estimator'>;
};

function build<K extends 'curve' | 'grid' | 'scattered'>(
  kind: K,
  data: DataOf<K>,
  options: InterpolateOptions<K> | undefined,
): ResultOf<K> {
  const given = options ?? ({} as InterpolateOptions<K>);
  if (typeof given !== 'object' || Array.isArray(given)) {
    refuse(
      'invalid-option',
      `The options are ${show(given)}. Call with ({ x, y }, { option: value }).`,
    );
  }
  const { scheme = registry.list({ kind })[0], estimator, ...rest } = given;
  const chosen = typeof scheme === 'string' ? registry.get(scheme, kind) : scheme;
  if (chosen?.kind !== kind || typeof chosen.build !== 'function') {
    refuse(
      'invalid-option',
      `scheme cannot be ${show(scheme)}. Give an id or a Scheme of kind '${kind}'.`,
    );
  }
  const slopes = typeof estimator === 'string' ? registry.get(estimator, 'estimator') : estimator;
  return chosen.build(
    data,
    (slopes === undefined ? rest : { ...rest, estimator: slopes }) as OptionsOf<K>,
  );
}

/** A curve through the points. By default it keeps every shape that they have. */
export function interpolate(data: CurveData, options?: InterpolateOptions): Curve {
  accelerate();
  return (options === undefined && shortTension(data)) || build('curve', data, options);
}

/** A surface through values on a rectangular grid. By default it keeps every shape that they have. */
export function interpolateGrid(data: GridData, options?: InterpolateOptions<'grid'>): GridSurface {
  return build('grid', data, options);
}

/** A surface through values at sites anywhere in the plane. By default it stays positive if they are. */
export function interpolateScattered(
  data: ScatteredData,
  options?: InterpolateOptions<'scattered'>,
): ScatteredSurface {
  return build('scattered', data, options);
}
