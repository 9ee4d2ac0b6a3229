import type {
  Curve,
  CurveData,
  DataOf,
  GridData,
  GridResult,
  GridSurface,
  NdGrid,
  NdGridData,
  OptionsOf,
  ResultOf,
  ScatteredData,
  ScatteredResult,
  ScatteredSurface,
  Scheme,
} from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import { schemes as estimators } from '@shapekeep/derivatives';
import { lineEstimators } from '@shapekeep/derivatives/internal';
import { schemes as tables } from '@shapekeep/multivariate';
import { schemes as grids } from '@shapekeep/rectangular';
import { schemes as scattered } from '@shapekeep/triangular';
import { accelerate, schemes as curves } from '@shapekeep/univariate';
import type { CallOptions, SchemeChoice } from './known-schemes.js';
import { type BuiltIn, registryFor } from './lookup.js';

/** A kind's options, with a scheme to use and with ids in place of Schemes. */
export type InterpolateOptions<K extends 'curve' | 'grid' | 'scattered' | 'ndgrid' = 'curve'> =
  Omit<OptionsOf<K>, 'estimator'> & {
    /** An id in the registry, or a Scheme. The default is the first of its kind. */
    scheme?: SchemeChoice<K>;
    /** An id in the registry, or an estimator Scheme. */
    estimator?: SchemeChoice<'estimator'>;
  };

const CURVES: BuiltIn<Scheme<'curve'>> = { schemes: curves, estimators: lineEstimators };
const GRIDS: BuiltIn<Scheme<'grid'>> = { schemes: grids, estimators: lineEstimators };
const TABLES: BuiltIn<Scheme<'ndgrid'>> = { schemes: tables, estimators: lineEstimators };
const SCATTERED: BuiltIn<Scheme<'scattered'>> = { schemes: scattered, estimators };

function build<K extends 'curve' | 'grid' | 'scattered' | 'ndgrid'>(
  builtIn: BuiltIn<Scheme<K>>,
  data: DataOf<K>,
  options: InterpolateOptions<K> | undefined,
): ResultOf<K> {
  const [first] = builtIn.schemes;
  if (options === undefined || options === null) return first.build(data);
  const { kind } = first;
  const registry = registryFor(builtIn);
  if (typeof options !== 'object' || Array.isArray(options)) {
    refuse(
      'invalid-option',
      `The options are ${show(options)}. Call with ({ x, y }, { option: value }).`,
    );
  }
  const { scheme = first, estimator, ...rest } = options;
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
export function interpolate<S extends string | Scheme = never, const Given extends object = object>(
  data: CurveData,
  options?: CallOptions<'curve', S, Given>,
): Curve;
export function interpolate(data: CurveData, options?: InterpolateOptions): Curve {
  accelerate();
  return build(CURVES, data, options);
}

/** A surface through values on a rectangular grid. By default it keeps every shape that they have. */
export function interpolateGrid<
  S extends string | Scheme = never,
  const Given extends object = object,
>(data: GridData, options?: CallOptions<'grid', S, Given>): GridResult;
export function interpolateGrid(data: GridData, options?: InterpolateOptions<'grid'>): GridSurface {
  return build(GRIDS, data, options);
}

/** A surface through values at sites anywhere in the plane. By default it stays positive if they are. */
export function interpolateScattered<
  S extends string | Scheme = never,
  const Given extends object = object,
>(data: ScatteredData, options?: CallOptions<'scattered', S, Given>): ScatteredResult;
export function interpolateScattered(
  data: ScatteredData,
  options?: InterpolateOptions<'scattered'>,
): ScatteredSurface {
  return build(SCATTERED, data, options);
}

/** A function through a table with 1 to 6 axes. By default it keeps every shape that the values have. */
export function interpolateNd<
  S extends string | Scheme = never,
  const Given extends object = object,
>(data: NdGridData, options?: CallOptions<'ndgrid', S, Given>): NdGrid;
export function interpolateNd(data: NdGridData, options?: InterpolateOptions<'ndgrid'>): NdGrid {
  return build(TABLES, data, options);
}
