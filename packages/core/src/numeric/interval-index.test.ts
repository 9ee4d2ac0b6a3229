import { expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { IntervalIndex, locateBlock } from './interval-index.js';

const random = seeded(11);
const steps = {
  even: () => 1,
  uneven: () => 0.01 + random(),
  logarithmic: (i, count) => 1e12 ** (i / count),
  'endlessly spread': (i, count) => 10 ** (600 * (i / count) - 300),
  clustered: () => 10 ** (-9 * random()),
};
const cases = Object.keys(steps).flatMap((spacing) =>
  [2, 3, 50, 20_000].map((count) => ({ spacing, count })),
);

test.each(cases)('finds every interval of $count $spacing knots', ({ spacing, count }) => {
  const knots = new Float64Array(count);
  for (let i = 1; i < count; i++) knots[i] = knots[i - 1] + steps[spacing](i, count);
  const queries = [-1, NaN, knots[count - 1], Infinity];
  const expected = [0, 0, count - 2, count - 2];
  for (let i = 0; i < count - 1; i++) {
    queries.push(knots[i], (knots[i] + knots[i + 1]) / 2, knots[i + 1] * (1 - 2 ** -53));
    expected.push(i, i, i);
  }
  const index = new IntervalIndex(knots);
  const block = new Int32Array(queries.length);
  locateBlock(index, Float64Array.from(queries), 0, queries.length, block);
  expect(queries.map((x) => index.locate(x))).toEqual(expected);
  expect([...block]).toEqual(expected);
});
