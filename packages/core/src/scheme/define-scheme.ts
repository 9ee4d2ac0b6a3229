import type { CurveDefinition } from '../curve/custom-curve.js';
import type { GridDefinition } from '../grid/custom-grid.js';
import type { ScatteredDefinition } from '../scattered/custom-scattered.js';
import type { GradientEstimator } from '../scattered/gradient-estimator.js';
import { checkSchemeInfo } from './check-scheme-info.js';
import type { EstimatorDefinition, GradientEstimatorDefinition } from './custom-estimator.js';
import { refuse, show } from './errors.js';
import type { Estimator } from './estimator-scheme.js';
import { KIND_TABLE } from './kinds.js';
import type { ParameterSpecs } from './parameters.js';
import { assembleScheme, type Kind, type Scheme, type SchemeInfo } from './scheme.js';
import type { TypedScheme, ValuesOf, WithSpecs } from './typed-scheme.js';

/** A scheme of any kind that does all of its own work. */
export type BuildDefinition<K extends Kind> = SchemeInfo<K> &
  Pick<Scheme<K>, 'build' | 'scattered'>;

type None = Record<never, never>;
type Definition =
  | CurveDefinition
  | GridDefinition
  | ScatteredDefinition
  | EstimatorDefinition
  | GradientEstimatorDefinition
  | BuildDefinition<Kind>;

/**
 * Makes a Scheme of a rule, with the same data checks, options and result methods as the built-in
 * ones. The shapes that it lists are taken on trust.
 */
export function defineScheme<K extends Kind, const Specs extends ParameterSpecs = ParameterSpecs>(
  definition: BuildDefinition<K> & { readonly parameters?: Specs },
): TypedScheme<K, ValuesOf<Specs>>;
export function defineScheme<const Specs extends ParameterSpecs = None>(
  definition: WithSpecs<CurveDefinition, Specs>,
): TypedScheme<'curve', ValuesOf<Specs>>;
export function defineScheme<const Specs extends ParameterSpecs = None>(
  definition: WithSpecs<GridDefinition, Specs>,
): TypedScheme<'grid', ValuesOf<Specs>>;
export function defineScheme<const Specs extends ParameterSpecs = None>(
  definition: WithSpecs<ScatteredDefinition, Specs>,
): TypedScheme<'scattered', ValuesOf<Specs>>;
export function defineScheme<const Specs extends ParameterSpecs = None>(
  definition: WithSpecs<EstimatorDefinition, Specs>,
): Estimator;
export function defineScheme<const Specs extends ParameterSpecs = None>(
  definition: WithSpecs<GradientEstimatorDefinition, Specs>,
): GradientEstimator;
export function defineScheme(definition: Definition): Scheme {
  checkSchemeInfo(definition);
  const { id, kind } = definition;
  const { rules: own = [], define } = KIND_TABLE[kind] ?? {};
  const names = [...own, 'build'];
  const rules = names
    .map((name) => Reflect.get(definition, name))
    .filter((rule) => rule !== undefined);
  if (rules.length !== 1 || typeof rules[0] !== 'function') {
    refuse(
      'invalid-scheme',
      `Scheme ${show(id)} must have exactly one of the methods ${names.join(', ')}.`,
    );
  }
  if (define && !('build' in definition)) return define(definition as never);
  const whole = definition as BuildDefinition<Kind>;
  const scheme = assembleScheme(whole, (data, options) => whole.build(data, options));
  return whole.scattered ? { ...scheme, scattered: true } : scheme;
}
