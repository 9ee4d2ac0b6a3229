import { defineScheme, restore } from '@shapekeep/core';
import { bicubic, bilinear } from '@shapekeep/rectangular';
import { expect, test } from 'vitest';
import { linspace, seeded } from '../../../../test/support/random.js';
import { roughGrid } from '../../../../test/support/rough-grids.js';
import { certify } from './index.js';

const info = { id: 'mine', kind: 'grid', title: 'Mine' };
const x = [0, 0.25, 0.75, 1];
const sampled = (f) => ({ x, y: x, z: x.map((q) => x.map((p) => f(p, q))) });
const exactly = (f) => bicubic.build(sampled(f), { shape: 'none' });

test('a dip of 1e-10 is found, and as little clearance is proved', () => {
  const bowl = (floor) => exactly((p, q) => (p - 0.4123) ** 2 + (q - 0.6321) ** 2 + floor);
  expect(certify(bowl(1e-10), { shape: 'positive' }).status).toBe('proved');
  const [px, py, value] = [
    expect.closeTo(0.4123, 5),
    expect.closeTo(0.6321, 5),
    expect.closeTo(-1e-10, 12),
  ];
  expect(certify(bowl(-1e-10), { shape: 'positive' }).witness).toEqual({
    shape: 'positive',
    x: px,
    y: py,
    order: 0,
    value,
  });
  const tangent = (gap) => ({
    min: {
      intercept: 0.4123 ** 2 + 0.6321 ** 2 - 0.5 + gap,
      slopeX: 1 - 0.8246,
      slopeY: 1 - 1.2642,
    },
  });
  expect([-1e-10, 1e-10].map((gap) => certify(bowl(0), tangent(gap)).status)).toEqual([
    'proved',
    'violated',
  ]);
});

test('a slope of the wrong sign is found along its own axis alone', () => {
  const wave = (lift) => exactly((p, q) => -p + (q - 0.4) ** 3 + q * ((p - 0.6) ** 2 / 4 + lift));
  expect(certify(wave(1e-9), { shape: ['decreasing-x', 'increasing-y', 'monotone'] }).status).toBe(
    'proved',
  );
  expect(certify(wave(-1e-9), { shape: 'decreasing-x' }).status).toBe('proved');
  expect(certify(wave(-1e-9), { shape: 'monotone' }).witness).toMatchObject({
    axis: 'y',
    order: 1,
    value: expect.closeTo(-1e-9, 11),
  });
  expect(certify(wave(1), { shape: 'increasing' }).witness.axis).toBe('x');
});

test('a step down between two cells, and a lone node, are found', () => {
  const ones = [1, 1];
  const nets = [0, 1].map((start) => ({
    values: Array(2).fill([start, 2]),
    weights: [ones, ones],
  }));
  const data = {
    x: [0, 1, 2],
    y: [0, 1],
    z: [
      [0, 1, 2],
      [0, 1, 2],
    ],
  };
  const stored = bilinear.build(data, { shape: 'none' }).toJSON();
  const saw = restore({ ...stored, form: { type: 'nets', nets } });
  expect(certify(saw, { shape: 'increasing-x' }).witness).toMatchObject({
    x: 1,
    value: expect.closeTo(-1, 6),
  });
  const lone = bilinear.build(
    {
      ...data,
      z: [
        [0, 1, -2],
        [0, 1, null],
      ],
    },
    { missing: 'split' },
  );
  expect(certify(lone, { shape: 'positive' }).witness).toMatchObject({ x: 2, y: 0, value: -2 });
});

test('a surface that is only a function is sampled', () => {
  const f = (p, q) => p + (q - 0.5) ** 2;
  const surface = defineScheme({ ...info, function: () => f }).build(sampled(f));
  expect(certify(surface, { shape: ['positive', 'monotone'] }).status).toBe('sampled');
  expect([{ min: 0.01 }, { shape: 'increasing-y' }].map((o) => certify(surface, o).status)).toEqual(
    ['violated', 'violated'],
  );
});

test.each(
  [
    ['positive'],
    ['min', 'max'],
    ['min-plane', 'max-plane'],
    ['increasing'],
    ['decreasing-x', 'min', 'max'],
    ['increasing-y'],
    ['increasing-x', 'decreasing-y', 'positive'],
  ].map((shapes) => [shapes]),
)('%j is proved for bicubic on 500 rough grids', (shapes) => {
  const random = seeded(7);
  for (let trial = 0; trial < 500; trial++) {
    const { data, options } = roughGrid(random, shapes);
    expect(
      certify(bicubic.build(data, options), options).status,
      JSON.stringify({ data, options }),
    ).toBe('proved');
  }
});

test('sampling never contradicts a proof, and every witness is a real fault', () => {
  const random = seeded(8);
  const seen = new Set();
  for (let trial = 0; trial < 200; trial++) {
    const shape = random.pick(['positive', 'increasing-y']);
    const f = bicubic.build(roughGrid(random, [shape]).data, { shape: 'none' });
    const { status, witness } = certify(f, { shape });
    seen.add(status);
    if (witness)
      expect(
        witness.order ? f.gradient(witness.x, witness.y)[1] : f.at(witness.x, witness.y),
      ).toBeLessThan(0);
    else {
      const values = f.resample(linspace(...f.domain.x, 40), linspace(...f.domain.y, 40));
      const noise = 1e-12 * Math.max(...values.map(Math.abs));
      expect(values.some((v, k) => v - (shape === 'positive' ? 0 : values[k - 40]) < -noise)).toBe(
        false,
      );
    }
  }
  expect([...seen].sort()).toEqual(['proved', 'violated']);
});

test('a shape of curves is refused as such, and not taken for a misspelling', () => {
  const f = bilinear.build({ x: [0, 1], y: [0, 1], z: [0, 1, 2, 3] });
  expect(() => certify(f, { shape: 'convex' })).toThrow(/not defined for this kind of result/);
});
