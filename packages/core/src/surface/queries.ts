import type { Coordinate, Output } from '../scheme/common-types.js';
import { refuse } from '../scheme/errors.js';
import { checkOptions } from '../scheme/options.js';
import { readQueries, withOutput } from '../scheme/queries.js';

/** The most values that one call returns: 8 GiB of doubles. */
const MAX_RESULTS = 2 ** 30;

/** Checks the arguments of `evaluate` (`paired`) or `resample`, and lets `fill` write the results. */
export function withSurfaceQueries(
  queryX: ArrayLike<Coordinate>,
  queryY: ArrayLike<Coordinate>,
  options: { out?: Output },
  paired: boolean,
  fill: (xs: Float64Array, ys: Float64Array, out: Float64Array) => void,
): Output {
  checkOptions(options, ['out']);
  const xs = readQueries('xs', queryX, options.out, paired);
  const ys = readQueries('ys', queryY, options.out, paired);
  if (paired && xs.length !== ys.length) {
    refuse(
      'length-mismatch',
      `xs has ${xs.length} values and ys has ${ys.length}. Give pairs, or use resample for a grid.`,
    );
  }
  const length = paired ? xs.length : xs.length * ys.length;
  if (length > MAX_RESULTS) {
    refuse(
      'too-large',
      `${xs.length} × ${ys.length} values are more than ${MAX_RESULTS}. Resample a band of rows at a time.`,
    );
  }
  return withOutput(options.out, length, (out) => fill(xs, ys, out));
}
