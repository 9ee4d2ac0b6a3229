import type { Gradients } from '@shapekeep/core';
import {
  reverseScatter,
  roughScatters,
  type Scatter,
  smallestScatters,
} from '../kinds/scattered/trials.js';
import { type Check, firstFault, mismatch, type Suite, sizeOf } from './suite.js';
import { moveSurface } from './surface-checks.js';

const COMPONENTS = ['dx', 'dy'] as const;

/** The kind `'estimator'` is typed for slopes along a line, and this one gives gradients. */
const gradientsOf = (result: unknown): Gradients => result as Gradients;

/** One finite gradient for each site, in the order that the sites were given. */
const consistency: Check<'estimator'> = (result, trial, scheme) => {
  const data = trial.data as Scatter;
  const { length } = data.x;
  const reversed = gradientsOf(scheme.build(reverseScatter(data), trial.options));
  return firstFault(COMPONENTS, (name) => {
    const slopes = gradientsOf(result)[name];
    if (!(slopes instanceof Float64Array) || slopes.length !== length) {
      return `The result's ${name} should be a Float64Array of ${length} slopes.`;
    }
    return firstFault(data.x, (x, i) =>
      mismatch(
        `With the rows in reverse order, ${name} at (${x}, ${data.y[i]})`,
        reversed[name][length - 1 - i],
        slopes[i],
        1e-9 * sizeOf(data.z),
      ),
    );
  });
};

/** On close samples of a smooth function, any estimator comes near the gradient, on thin triangles too. */
const derivatives: Check<'estimator'> = (_, trial, scheme) => {
  const data = trial.data as Scatter;
  const [x, y] = [data.x, data.y].map((axis) => axis.map((at) => at / 2 ** 30));
  return firstFault([1, -1], (sign) => {
    const z = x.map((at, i) => sign * Math.exp(at - 2 * y[i]));
    const close: Scatter = { ...data, x, y, z };
    const gradients = gradientsOf(scheme.build(close, trial.options));
    return firstFault(COMPONENTS, (name, axis) =>
      firstFault(z, (value, i) =>
        mismatch(
          `On ${sign > 0 ? '' : '-'}exp(x - 2y) at the trial's sites / 2^30, ${name}[${i}]`,
          gradients[name][i],
          axis ? -2 * value : value,
          2e-3,
        ),
      ),
    );
  });
};

/** The checks of an estimator for scattered sites. */
export const gradientSuite: Suite<'estimator'> = {
  trials: (_, random) => roughScatters(random).map((data) => ({ data, options: {} })),
  smallest: () => smallestScatters().map((data) => ({ data, options: {} })),
  checks: { derivatives, consistency },
  sample: (result) => COMPONENTS.flatMap((name) => Array.from(gradientsOf(result)[name])),

  reframe: (trial, places, values) => ({
    before: trial,
    after: { data: moveSurface(trial.data as Scatter, places, values), options: trial.options },
    back: (slope) => (slope * places.scale) / values.scale,
  }),
};
