import { defineScheme, restore } from '@shapekeep/core';
import { registry } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { curveFault } from '../../../../test/support/curve-faults.js';
import { linspace, seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { roughCurve } from '../../../../test/support/rough-curves.js';
import { certify } from './index.js';

const [tension, hermite, linear, spline, pchip] = [
  'tension',
  'hermite',
  'linear',
  'spline',
  'pchip',
].map((id) => registry.get(id));
const info = { id: 'mine', kind: 'curve', title: 'Mine' };
const through = (f, slope, x = [0, 1]) => hermite.build({ x, y: x.map(f), slopes: x.map(slope) });

describe('a fault of 1e-10 is found, and as little clearance is proved', () => {
  const c = 0.312345;
  test.each([
    [
      'positive',
      0,
      (e) =>
        through(
          (x) => (x - c) ** 2 + e,
          (x) => 2 * (x - c),
        ),
    ],
    [
      'increasing',
      1,
      (e) =>
        through(
          (x) => (x - c) ** 3 + e * x,
          (x) => 3 * (x - c) ** 2 + e,
        ),
    ],
    [
      'convex',
      2,
      (e) =>
        through(
          (x) => (x - c) ** 3 + (e * x * x) / 2,
          (x) => 3 * (x - c) ** 2 + e * x,
          [c, 1],
        ),
    ],
  ])('%s', (shape, order, make) => {
    expect(certify(make(1e-10), { shape }).status).toBe('proved');
    expect(certify(make(0), { shape }).status).toBe('proved');
    const { status, witness } = certify(make(-1e-10), { shape });
    expect(status).toBe('violated');
    expect(witness).toEqual({
      shape,
      order,
      x: expect.closeTo(c, 5),
      value: expect.closeTo(-1e-10, 11),
    });
    expect(
      Math.min(...make(-1e-10).evaluate(linspace(c + 1e-3, 1, 1000), { order })),
    ).toBeGreaterThan(0);
  });

  test('a sloped bound', () => {
    const f = through(
      (x) => -x * x,
      (x) => -2 * x,
    );
    const tangent = (gap) => ({ max: { intercept: 0.09 + gap, slope: -0.6 } });
    expect([0, -1e-10].map((gap) => certify(f, tangent(gap)).status)).toEqual([
      'proved',
      'violated',
    ]);
  });
});

test('the witness of a bound is its deepest violation', () => {
  const f = hermite.build({ x: [0, 1, 2, 3], y: [0, 0, 0, 0], slopes: [-1, 1, 8, -8] });
  const lowest = Math.min(...f.evaluate(linspace(0, 3, 30001)));
  expect(certify(f, { min: 0 }).witness.value).toBeCloseTo(lowest, 7);
});

test('faults at knots are found', () => {
  const peak = linear.build({ x: [0, 1, 2], y: [0, 1, 0] });
  expect(certify(peak, { shape: 'convex' }).witness).toEqual({
    shape: 'convex',
    x: 1,
    order: 2,
    value: -2,
  });
  expect(certify(peak, { shape: ['concave', 'monotone'] }).status).toBe('proved');
  const x = linspace(0, 1, 5001);
  expect(
    certify(linear.build({ x, y: x.map((v) => 1e6 - 0.01 * v * v) }), { shape: 'convex' }).status,
  ).toBe('violated');
  const nets = [0, 1].map((start) => ({ values: [start, 2], weights: [1, 1] }));
  const stored = linear.build({ x: [0, 1, 2], y: [0, 1, 2] }, { shape: 'none' }).toJSON();
  const saw = restore({ ...stored, form: { type: 'nets', nets } });
  expect(certify(saw, { shape: 'increasing' }).witness).toMatchObject({ x: 1, value: -1 });
});

test('a point alone between gaps counts', () => {
  const f = linear.build(
    { x: [0, 1, 2, 3, 4, 5, 6], y: [1, 2, null, -1, null, 3, 4] },
    { missing: 'split' },
  );
  expect(certify(f, { shape: 'positive' }).witness).toMatchObject({ x: 3, value: -1 });
  expect(['increasing', 'monotone'].map((shape) => certify(f, { shape }).status)).toEqual([
    'violated',
    'proved',
  ]);
});

test('it reads the pieces, where values would be held at the bound', () => {
  const liar = defineScheme({
    ...info,
    shapes: ['positive'],
    pieces: () => [{ values: [1, -1 - 1e-13, 1] }],
  });
  const f = liar.build({ x: [0, 1], y: [1, 1] });
  expect([f.at(0.5), certify(f).status]).toEqual([0, 'violated']);
});

test('a curve that is only a function is sampled', () => {
  const parabola = defineScheme({ ...info, function: () => (x) => x * x });
  expect(certify(parabola.build({ x: [-1, 2], y: [1, 4] }), { shape: 'monotone' }).status).toBe(
    'violated',
  );
  const f = parabola.build({ x: [-1, 0, 2], y: [1, 0, 4] });
  expect(certify(f, { shape: ['positive', 'convex', 'monotone'] }).status).toBe('sampled');
  for (const options of [{ shape: 'concave' }, { shape: 'increasing' }, { min: 0.1 }]) {
    expect(certify(f, options).status).toBe('violated');
  }
});

test('every combination of shapes is proved for tension, at any scale and tension', () => {
  const random = seeded(1);
  for (let trial = 0; trial < 3000; trial++) {
    const choices = [
      ['positive'],
      ['monotone', 'increasing', 'decreasing'],
      ['convex', 'concave'],
      ['min', 'min-line'],
      ['max', 'max-line'],
    ];
    const { data, options } = roughCurve(
      random,
      choices.filter(() => random() < 0.5).map(random.pick),
    );
    if (options.min === undefined && options.max === undefined) {
      const scale = random.pick([1, 2 ** 600, 2 ** -600]);
      data.y = data.y.map((value) => value * scale);
    }
    const f = tension.build(data, {
      ...options,
      parameters: { tension: random.pick([0, 0, random.decades(16)]) },
    });
    expect(certify(f, options).status, JSON.stringify({ data, options })).toBe('proved');
  }
});

test('sampling never contradicts a proof, and every witness is a real fault', () => {
  const random = seeded(2);
  const seen = new Set();
  for (let trial = 0; trial < 1000; trial++) {
    const shape = random.pick(['positive', 'increasing', 'decreasing', 'convex', 'concave']);
    const { data } = roughCurve(random, [shape]);
    const f = random.pick([hermite, spline, pchip]).build(data, { shape: 'none' });
    const { status, witness } = certify(f, { shape });
    seen.add(status);
    if (witness) {
      const side = /decreasing|concave/.test(shape) ? -1 : 1;
      expect(side * f.at(witness.x, witness.order), JSON.stringify({ data, witness })).toBeLessThan(
        0,
      );
    } else {
      // Unless a shape was asked for, nothing removes rounding from the values.
      expect(curveFault(f, data, { shape }) ?? '').not.toMatch(/wrong side|wrong bend/);
      const values = f.evaluate(linspace(...f.domain, 500));
      const noise = 1e-12 * Math.max(...values.map(Math.abs));
      const sign = { increasing: 1, decreasing: -1 }[shape] ?? 0;
      expect(
        values.some(
          (v, j) => sign * (v - values[j - 1]) < -noise || (shape === 'positive' && v < -noise),
        ),
      ).toBe(false);
    }
  }
  expect([...seen].sort()).toEqual(['proved', 'violated']);
});

test('bad input is refused', () => {
  const f = linear.build({ x: [0, 1], y: [0, 1] });
  expectRefusal(() => certify({ x: [], y: [] }), 'invalid-data');
  expectRefusal(() => certify(f, { shape: 'increasing-x' }), 'invalid-option');
  expectRefusal(() => certify(f, { shapes: 'positive' }), 'unknown-option');
  expectRefusal(() => certify(f, { shape: 'bounded' }), 'invalid-option');
});
