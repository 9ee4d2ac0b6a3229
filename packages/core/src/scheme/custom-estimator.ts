import {
  fromCallerUnits,
  type GradientEstimator,
  gradientEstimator,
  showSites,
  type TriangulatedSites,
} from '../scattered/gradient-estimator.js';
import { checkSlopes, type Estimator, estimatorScheme } from './estimator-scheme.js';
import type { ParameterValues } from './parameters.js';
import type { SchemeInfo } from './scheme.js';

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

/** Makes a Scheme of an estimator's definition. */
export function customEstimator(
  definition: EstimatorDefinition | GradientEstimatorDefinition,
): Estimator | GradientEstimator {
  const { id } = definition;
  if ('gradients' in definition) {
    return gradientEstimator(definition, (field, parameters) =>
      fromCallerUnits(id, definition.gradients({ ...showSites(field), parameters }), field),
    );
  }
  return estimatorScheme(definition, (x, y, parameters) =>
    checkSlopes(id, definition.slopes({ x: x.slice(), y: y.slice(), parameters }), x.length),
  );
}
