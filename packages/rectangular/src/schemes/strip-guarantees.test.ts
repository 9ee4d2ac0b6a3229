// The two grid schemes that raise tension by strips, on rough data and with random free parameters.

import { bicubicBall, biquarticRational, certify, restore } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { gridFault } from '../../../../test/support/grid-faults.js';
import { linspace, seeded } from '../../../../test/support/random.js';
import { roughGrid } from '../../../../test/support/rough-grids.js';

const COMMON = [
  ['positive'],
  ['increasing'],
  ['decreasing'],
  ['increasing-x', 'decreasing-y'],
  ['decreasing-x'],
  ['increasing-y', 'positive'],
];
const BOUNDED = [
  ['min-plane'],
  ['max-plane'],
  ['min-plane', 'max-plane'],
  ['increasing-x', 'min', 'max'],
];

/** Each parameter is left out, one number, or one for each strip or grid line. */
function freeParameters(random, scheme, { x, y }) {
  const decades = random.pick([1, 4, 10]);
  return Object.fromEntries(
    Object.entries(scheme.parameters).map(([name, { per }]) => {
      const length = x.length + y.length - (per === 'knot' ? 0 : 2);
      const each = Array.from({ length }, () => random.decades(decades));
      return [name, random.pick([undefined, undefined, each[0], each])];
    }),
  );
}

const status = (surface, { shape, min, max }) => certify(surface, { shape, min, max }).status;
const like = ({ z }, make) => z.map((row) => row.map(make));

describe.each([
  ['bicubic-ball', bicubicBall, [...COMMON, ...BOUNDED]],
  ['biquartic-rational', biquarticRational, COMMON],
])('%s', (_, scheme, combinations) => {
  test.each(combinations.map((shapes, seed) => [shapes, seed]))(
    'is proved to keep %j on 500 rough grids, with gaps and given slopes too',
    (shapes, seed) => {
      const random = seeded(seed);
      for (let trial = 0; trial < 500; trial++) {
        const { data, options } = roughGrid(random, shapes);
        options.parameters = freeParameters(random, scheme, data);
        const wild = () => like(data, () => random.between(-1, 1) * random.decades(6));
        if (trial % 3 === 1) Object.assign(data, { dx: wild(), dy: wild() });
        if (trial % 5 > 2) {
          options.missing = trial % 2 ? 'split' : 'bridge';
          data.z = like(data, (value) => (random() < 0.15 ? null : value));
        }
        const surface = scheme.build(data, options);
        const input = JSON.stringify({ data, options });
        expect(status(surface, options), input).toBe('proved');
        // Sampling values and seams costs many times what the proof does.
        if (trial % 13 === 0) expect(gridFault(surface, data, options), input).toBeUndefined();
      }
    },
    30_000,
  );

  test.each(combinations.map((shapes) => [shapes]))(
    'keeps every slope of the right sign where data lie strictly inside %j',
    (shapes) => {
      const random = seeded(3);
      for (let trial = 0; trial < 30; trial++) {
        const { data, options } = roughGrid(random, shapes, { strict: true });
        const [dx, dy] = ['x', 'y'].map((axis) => {
          const has = (way) => +(shapes.includes(way) || shapes.includes(`${way}-${axis}`));
          const sign = has('increasing') - has('decreasing');
          return like(data, () => (sign || random.pick([1, -1])) * random.decades(4));
        });
        const surface = scheme.build({ ...data, dx, dy }, options);
        expect(status(surface, options)).toBe('proved');
        const ratios = data.y.flatMap((y, j) =>
          data.x.flatMap((x, i) => surface.gradient(x, y).map((d, n) => d / [dx, dy][n][j][i])),
        );
        expect(Math.max(...ratios.map((ratio) => Math.abs(ratio - 1)))).toBeLessThan(1e-9);
      }
    },
  );

  test.each([['positive'], ['increasing'], [['increasing-x', 'positive']]])(
    'keeps %j where steps and values are too small for any tension',
    (shape) => {
      const random = seeded(5);
      for (let trial = 0; trial < 40; trial++) {
        const { data } = roughGrid(random, ['increasing', 'positive']);
        const levels = [...new Set(data.z.flat())].sort((p, q) => p - q);
        const ladder = levels
          .map(() => random.pick([1 + random.integer(0, 3) * 2 ** -52, 10 ** (-323 * random())]))
          .sort((p, q) => p - q)
          .with(-1, 2);
        data.z = like(data, (value) => ladder[levels.indexOf(value)]);
        const wild = () => like(data, () => random.between(-1, 3));
        if (trial % 2) Object.assign(data, { dx: wild(), dy: wild() });
        const surface = scheme.build(data, { shape });
        expect(status(surface, { shape }), JSON.stringify(data)).toBe('proved');
        if (trial % 5 === 0) expect(gridFault(surface, data, { shape })).toBeUndefined();
      }
    },
  );

  test('changes only by rounding when its axes are scaled, and is restored bit for bit', () => {
    const random = seeded(8);
    for (let trial = 0; trial < 40; trial++) {
      const { data, options } = roughGrid(random, random.pick(COMMON));
      const [p, q, r] = [2 ** 40, 2 ** -30, 2 ** random.pick([-660, 660])];
      const times = (list, factor) => list.map((value) => value * factor);
      const [xs, ys] = [data.x, data.y].map((knots) => linspace(knots[0], knots.at(-1), 9));
      const scaled = scheme.build(
        { x: times(data.x, p), y: times(data.y, q), z: like(data, (value) => value * r) },
        options,
      );
      const values = scaled.resample(times(xs, p), times(ys, q));
      const size = Math.max(...data.z.flat().map(Math.abs));
      const plain = scheme.build(data, options).resample(xs, ys);
      for (const [k, value] of plain.entries())
        expect(Math.abs(values[k] / r - value)).toBeLessThanOrEqual(1e-12 * size);
      const restored = restore(JSON.parse(JSON.stringify(scaled)));
      expect(restored.resample(times(xs, p), times(ys, q))).toEqual(values);
    }
  });
});
