import type { Curve, CurveData, CurveOptions } from '../curve/types.js';
import type { NdGrid, NdGridData, NdGridOptions } from '../ndgrid/types.js';
import type {
  GridData,
  GridOptions,
  GridSurface,
  ScatteredData,
  ScatteredOptions,
  ScatteredSurface,
} from '../surface/types.js';
import type { BasisCurve, BasisData, BasisOptions } from './basis-types.js';
import type { ParameterSpecs } from './parameters.js';
import type { Shape } from './shapes.js';

/** What a scheme builds. */
export type Kind = keyof Signatures;

/** Where a scheme was published. */
export interface Citation {
  readonly authors: string;
  readonly year: number;
  readonly title: string;
  readonly venue?: string;
}

/** The data, options and result of each kind. A package that brings a kind adds its row by `declare module`. */
export interface Signatures {
  basis: [BasisData, BasisOptions, BasisCurve];
  estimator: [Pick<CurveData, 'x' | 'y'>, Pick<CurveOptions, 'parameters'>, Float64Array];
  curve: [CurveData, CurveOptions, Curve];
  grid: [GridData, GridOptions, GridSurface];
  scattered: [ScatteredData, ScatteredOptions, ScatteredSurface];
  ndgrid: [NdGridData, NdGridOptions, NdGrid];
}

/** The data that a scheme of kind `K` takes. */
export type DataOf<K extends Kind> = Signatures[K][0];
/** The options that a scheme of kind `K` takes. */
export type OptionsOf<K extends Kind> = Signatures[K][1];
/** What a scheme of kind `K` returns. */
export type ResultOf<K extends Kind> = Signatures[K][2];

/** A basis, an estimator or an interpolation method: one plain object. */
export interface Scheme<K extends Kind = Kind> {
  readonly id: string;
  readonly kind: K;
  readonly title: string;
  /** What it can guarantee. `'bounded'` stands for the options `min` and `max`. */
  readonly shapes: readonly Shape[];
  readonly parameters: ParameterSpecs;
  readonly source?: Citation;
  /** `'default'` for the first choice of its kind, `'baseline'` for one that is there to compare with. */
  readonly role?: 'default' | 'baseline';
  /** Whether it takes the option `published`. */
  readonly published?: boolean;
  /** Set on an estimator for scattered data. Any other serves curves and grids. */
  readonly scattered?: boolean;
  build(data: DataOf<K>, options?: OptionsOf<K>): ResultOf<K>;
}

/** A scheme without its `build`: all that reading its data and options depends on. */
export type SchemeFacts<K extends Kind> = Omit<Scheme<K>, 'build'>;

/** What an author says about a scheme, apart from its rule. */
export type SchemeInfo<K extends Kind> = Pick<
  Scheme<K>,
  'id' | 'kind' | 'title' | 'source' | 'role' | 'published'
> &
  Partial<Pick<Scheme<K>, 'shapes' | 'parameters'>>;

/** Joins what is said about a scheme with its `build`. */
export function assembleScheme<K extends Kind>(
  info: SchemeInfo<K>,
  build: Scheme<K>['build'],
): Scheme<K> {
  const { id, kind, title, shapes = [], parameters = {}, source, role, published } = info;
  return { id, kind, title, shapes, parameters, source, role, published, build };
}

/** The schemes that a module exports: the default first, and the baselines last. */
export function listSchemes<S extends Scheme>(module: Record<string, S>): readonly S[] {
  const rank = ({ role }: S): number => (role === 'default' ? 0 : role === 'baseline' ? 2 : 1);
  return Object.values(module).sort((a, b) => rank(a) - rank(b));
}
