import type { Scheme } from './scheme.js';
import type { Shape } from './shapes.js';

/** A place on an axis. A Date stands for its milliseconds since 1970. */
export type Coordinate = number | Date;

/** Values in a plain or typed array. `null`, `undefined` and `NaN` are missing values. */
export type Values = ArrayLike<number | null | undefined>;

/** What a query outside the domain gets. */
export type Extrapolation = 'error' | 'nan' | 'clamp' | 'linear';

/** A scheme's parameter: a number, one for each interval or knot, or the name of a choice. */
export type ParameterValue = number | ArrayLike<number> | string;

/** The options that curves and surfaces share. */
export interface InterpolationOptions {
  /** What to guarantee. The default, `'auto'`, is all that the data have and the scheme can keep. */
  shape?: Shape | 'auto' | 'none' | readonly (Shape | 'auto' | 'none')[];
  /** The scheme's own parameters. */
  parameters?: Readonly<Record<string, ParameterValue | undefined>>;
  /** Follow the scheme's paper, false conditions included. The report claims only what is true. */
  published?: boolean;
  /** Where slopes come from when the data give none. */
  estimator?: Scheme<'estimator'>;
  /** One rule, or a pair for the low and the high side. The default is `'error'`. */
  extrapolate?: Extrapolation | readonly [Extrapolation, Extrapolation];
  /** What to do with different values at one place. Identical points always merge. */
  duplicates?: 'error' | 'mean' | 'first' | 'last';
  /** What to do with missing values. The default is `'error'`. */
  missing?: 'error' | 'bridge' | 'split';
  /** With `missing: 'bridge'`, the greatest distance between two known values that is bridged. */
  maxGap?: number;
}

/** How many derivatives are continuous. */
export type Continuity = 'C0' | 'C1' | 'C2';

/** How a curve from `smooth` fits its data. */
export interface FitReport {
  /** The weight of bending against misfit, as given or as chosen. It has no units. */
  readonly smoothing: number;
  /** How many free parameters the fit is worth: 2 for a line, and fewer where a shape binds it. */
  readonly degreesOfFreedom: number;
  /** The root of the weighted mean of the squared residuals, in the units of y. */
  readonly rmsResidual: number;
}

/** What was built, and what it guarantees. */
export interface Report {
  /** The scheme's id. */
  readonly scheme: string;
  /** The shapes that hold on the whole domain. */
  readonly shapes: readonly Shape[];
  readonly continuity: Continuity;
  /** The x of each knot where a curve's slope jumps. */
  readonly corners: readonly number[];
  /** The scheme's parameters as they were used, defaults included. */
  readonly parameters: Readonly<Record<string, number | readonly number[] | string>>;
  /** How many points had their slopes changed, and how many pieces their tension raised, for a shape. */
  readonly adjusted: { readonly slopes: number; readonly pieces: number };
  /** Only on a curve from `smooth`. */
  readonly fit?: FitReport;
}

/** What `toJSON` returns and `restore` reads. */
export interface StoredInterpolant<K extends string = string> {
  readonly format: 'shapekeep';
  readonly version: number;
  readonly kind: K;
  readonly [field: string]: unknown;
}

/** An array that results can be written to. */
export type Output = Float64Array | Float32Array | number[];
