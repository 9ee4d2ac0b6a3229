import { type CurveDefinition, customCurveScheme } from '../curve/custom-curve.js';
import { customGridScheme, type GridDefinition } from '../grid/custom-grid.js';
import { customScatteredScheme, type ScatteredDefinition } from '../scattered/custom-scattered.js';
import {
  fromCallerUnits,
  type GradientEstimator,
  gradientEstimator,
  showSites,
  type TriangulatedSites,
} from '../scattered/gradient-estimator.js';
import { checkSchemeInfo } from './check-scheme-info.js';
import { refuse, show } from './errors.js';
import { checkSlopes, type Estimator, estimatorScheme } from './estimator-scheme.js';
import type { ParameterValues } from './parameters.js';
import { assembleScheme, type Kind, type Scheme, type SchemeInfo } from './scheme.js';

/** A custom slope estimator. */
export interface EstimatorDefinition extends SchemeInfo<'estimator'> {
  /** The slope at each knot. There are two knots or more, strictly ascending. */
  slopes(points: {
    x: Float64Array;
    y: Float64Array;
    parameters: ParameterValues;
  }): ArrayLike<number>;
}

/** A custom estimator for scattered data. */
export interface GradientEstimatorDefinition extends SchemeInfo<'estimator'> {
  /** The gradient at each site. */
  gradients(sites: TriangulatedSites & { parameters: ParameterValues }): {
    dx: ArrayLike<number>;
    dy: ArrayLike<number>;
  };
}

/** A scheme of any kind that does all of its own work. */
export type BuildDefinition<K extends Kind> = SchemeInfo<K> &
  Pick<Scheme<K>, 'build' | 'scattered'>;

type Definition =
  | CurveDefinition
  | GridDefinition
  | ScatteredDefinition
  | EstimatorDefinition
  | GradientEstimatorDefinition
  | BuildDefinition<Kind>;

/** The methods by which each kind may give its rule. */
const RULES: Record<Kind, readonly string[]> = {
  curve: ['slopes', 'pieces', 'function', 'build'],
  grid: ['slopes', 'pieces', 'function', 'build'],
  scattered: ['gradients', 'function', 'build'],
  estimator: ['slopes', 'gradients', 'build'],
  basis: ['build'],
};

/**
 * Makes a Scheme of a rule, with the same data checks, options and result methods as the built-in
 * ones. The shapes that it lists are taken on trust.
 */
export function defineScheme(definition: CurveDefinition): Scheme<'curve'>;
export function defineScheme(definition: GridDefinition): Scheme<'grid'>;
export function defineScheme(definition: ScatteredDefinition): Scheme<'scattered'>;
export function defineScheme(definition: EstimatorDefinition): Estimator;
export function defineScheme(definition: GradientEstimatorDefinition): GradientEstimator;
export function defineScheme<K extends Kind>(definition: BuildDefinition<K>): Scheme<K>;
export function defineScheme(definition: Definition): Scheme {
  checkSchemeInfo(definition);
  const { id, kind } = definition;
  const rules = RULES[kind]
    .map((name) => Reflect.get(definition, name))
    .filter((rule) => rule !== undefined);
  if (rules.length !== 1 || typeof rules[0] !== 'function') {
    refuse(
      'invalid-scheme',
      `Scheme ${show(id)} must have exactly one of the methods ${RULES[kind].join(', ')}.`,
    );
  }
  if ('build' in definition) {
    const scheme = assembleScheme(definition, (data, options) => definition.build(data, options));
    return definition.scattered ? { ...scheme, scattered: true } : scheme;
  }
  if (definition.kind === 'curve') return customCurveScheme(definition);
  if (definition.kind === 'grid') return customGridScheme(definition);
  if (definition.kind === 'scattered') return customScatteredScheme(definition);
  if ('gradients' in definition) {
    return gradientEstimator(definition, (field, parameters) =>
      fromCallerUnits(id, definition.gradients({ ...showSites(field), parameters }), field),
    );
  }
  return estimatorScheme(definition, (x, y, parameters) =>
    checkSlopes(id, definition.slopes({ x: x.slice(), y: y.slice(), parameters }), x.length),
  );
}
