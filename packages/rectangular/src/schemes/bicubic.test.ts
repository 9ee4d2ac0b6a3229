import { describe, expect, test } from 'vitest';
import { gridFault } from '../../../../test/support/grid-faults.js';
import { linspace, seeded } from '../../../../test/support/random.js';
import { roughGrid } from '../../../../test/support/rough-grids.js';
import { franke } from '../../../../test/support/test-functions.js';
import { bicubic, bilinear } from './index.js';

const COMBINATIONS = [
  ['positive'],
  ['min', 'max'],
  ['min-plane'],
  ['min-plane', 'max-plane'],
  ['positive', 'max-plane'],
  ['increasing'],
  ['decreasing', 'positive'],
  ['increasing-x', 'decreasing-y'],
  ['decreasing-x'],
  ['increasing-y', 'positive'],
  ['increasing-x', 'min', 'max'],
  ['between'],
  ['between', 'min', 'max'],
  ['between', 'decreasing-y'],
  ['between', 'increasing-x', 'decreasing-y'],
];

describe.each([bicubic, bilinear])('$id', (scheme) => {
  test.each(COMBINATIONS.map((shapes) => [shapes]))(
    'keeps %j on rough grids, with gaps and given slopes too',
    (shapes) => {
      const random = seeded(shapes.join().length);
      for (let trial = 0; trial < (scheme === bicubic ? 60 : 12); trial++) {
        const { data, options } = roughGrid(random, shapes);
        const wild = () =>
          data.z.map((row) => row.map(() => random.between(-1, 1) * random.decades(6)));
        if (trial % 3 === 1) Object.assign(data, { dx: wild(), dy: wild() });
        if (trial % 4 > 1) {
          options.missing = trial % 2 ? 'split' : 'bridge';
          data.z = data.z.map((row) => row.map((value) => (random() < 0.15 ? null : value)));
        }
        const fault = gridFault(scheme.build(data, options), data, options);
        expect(fault, JSON.stringify({ data, options })).toBeUndefined();
      }
    },
  );
});

test('the checker finds the faults of an unlimited bicubic', () => {
  const data = {
    x: [0, 1, 2, 3],
    y: [0, 1],
    z: [
      [0, 0, 0.1, 9],
      [0, 0.1, 0.2, 9],
    ],
  };
  const surface = bicubic.build(data, { shape: 'none' });
  expect(gridFault(surface, data)).toBeUndefined();
  for (const options of [{ shape: 'positive' }, { shape: 'increasing' }, { shape: 'between' }])
    expect(gridFault(surface, data, options)).toBeDefined();
});

test.each([
  ["Franke's function", franke, 'positive'],
  [
    'a smooth increasing function',
    (x, y) => Math.exp(x + y / 2) + Math.atan(3 * x * y),
    'increasing',
  ],
])('bicubic is of order 3.7 or more on %s', (_, f, shape) => {
  const places = linspace(0, 1, 401);
  const [coarse, fine] = [33, 257].map((count) => {
    const knots = linspace(0, 1, count);
    const z = knots.map((y) => knots.map((x) => f(x, y)));
    const values = bicubic.build({ x: knots, y: knots, z }, { shape }).resample(places, places);
    return values.reduce(
      (worst, value, k) =>
        Math.max(worst, Math.abs(value - f(places[k % 401], places[Math.floor(k / 401)]))),
      0,
    );
  });
  expect(Math.log2(coarse / fine) / 3).toBeGreaterThanOrEqual(3.7);
});

test('bicubic reproduces a bicubic polynomial, with its gradient and integral', () => {
  const f = (x, y) => (x ** 3 - x) * (y ** 3 + 2 * y * y) + x * y;
  const [x, y] = [
    [0, 0.5, 2, 2.5, 3],
    [-1, 0, 0.25, 1],
  ];
  const surface = bicubic.build(
    { x, y, z: y.map((q) => x.map((p) => f(p, q))) },
    { shape: 'none' },
  );
  expect(surface.at(1.5, 0.5)).toBeCloseTo(f(1.5, 0.5), 12);
  expect(surface.gradient(1.5, 0.5)).toEqual([
    expect.closeTo(5.75 * 0.625 + 0.5, 12),
    expect.closeTo(1.875 * 2.75 + 1.5, 12),
  ]);
  expect(surface.integral()).toBeCloseTo(21, 12);
});
