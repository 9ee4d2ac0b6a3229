import { curveRig } from '../kinds/curve/rig.js';
import { roughSeries, type Series, smallestSeries } from '../kinds/curve/trials.js';
import { type Check, firstFault, mismatch, type Suite, sizeOf } from './suite.js';

/** One finite slope for each point, in the order that the points were given. */
const consistency: Check<'estimator'> = (slopes, { data, options }, scheme) => {
  const { x, y } = data as Series;
  if (!(slopes instanceof Float64Array) || slopes.length !== x.length) {
    return `The result should be a Float64Array of ${x.length} slopes.`;
  }
  const reversed = scheme.build({ x: [...x].reverse(), y: [...y].reverse() }, options);
  return firstFault(x, (at, i) =>
    mismatch(
      `With the points in reverse order, the slope at x = ${at}`,
      reversed[x.length - 1 - i],
      slopes[i],
      1e-12 * sizeOf(y),
    ),
  );
};

/** On close samples of a smooth function, any estimator comes near the derivative. */
const derivatives: Check<'estimator'> = (_, { data, options }, scheme) => {
  const x = (data as Series).x.map((at) => at / 2 ** 16);
  return firstFault([1, -1], (sign) => {
    const slopes = scheme.build({ x, y: x.map((at) => sign * Math.exp(at)) }, options);
    return firstFault(x, (at, i) =>
      mismatch(
        `On ${sign > 0 ? '' : '-'}exp(x) at the trial's x / 65536, slopes[${i}]`,
        slopes[i],
        sign * Math.exp(at),
        2e-3,
      ),
    );
  });
};

/** The checks of a slope estimator. */
export const estimatorSuite: Suite<'estimator'> = {
  trials: (_, random) =>
    (['monotone', 'increasing', 'concave'] as const).map((shape) => ({
      data: roughSeries(random, shape),
      options: {},
    })),
  smallest: () => smallestSeries().map((data) => ({ data, options: {} })),
  checks: { derivatives, consistency },
  sample: (slopes) => Array.from(slopes),

  reframe: (trial, places, values) => ({
    before: trial,
    after: { data: curveRig.move(trial.data as Series, places, values), options: trial.options },
    back: (slope) => (slope * places.scale) / values.scale,
  }),
};
