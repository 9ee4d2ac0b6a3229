import { roughKnots } from './rough-curves.js';

/**
 * Rough values on axes of the given `sizes`, flat with the last axis fastest. They have plateaus, and
 * the direction (1, −1 or 0) given for each axis.
 */
export function roughTable(random, sizes, directions) {
  const axes = sizes.map((size) => roughKnots(random, size));
  const strides = sizes.map((_, a) => sizes.slice(a + 1).reduce((p, q) => p * q, 1));
  const rising = new Float64Array(strides[0] * sizes[0]);
  const values = rising.slice();
  for (let n = 0; n < rising.length; n++) {
    const index = strides.map((stride, a) => Math.floor(n / stride) % sizes[a]);
    const before = strides.map((stride, a) => (directions[a] && index[a] ? rising[n - stride] : 0));
    rising[n] = Math.max(...before) + (random() < 0.3 ? 0 : random.decades(4));
    const mirrored = index.map((i, a) => strides[a] * (directions[a] < 0 ? sizes[a] - 1 - i : i));
    values[mirrored.reduce((p, q) => p + q)] = rising[n];
  }
  return { axes, strides, values };
}
