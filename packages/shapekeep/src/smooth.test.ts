import { existsSync, readFileSync } from 'node:fs';
import { restore as restoreInCore } from '@shapekeep/core';
import { expect, test } from 'vitest';
import { publicData } from '../../../test/support/public-data.js';
import { linspace, seeded } from '../../../test/support/random.js';
import { expectRefusal } from '../../../test/support/refusal.js';
import { certify, cubicSplineForm, restore, smooth, svgPath } from './index.js';

/** Noise, steps, spikes or a decay, on x from 0 to 1 that are even, random or crowded towards 0. */
function rough(random) {
  const count = random.pick([2, 4, 12, 60]);
  const place = random.pick([(i) => i / count, () => random(), () => 10 ** (-5 * random())]);
  const x = [0, 1, ...Array.from({ length: count - 2 }, (_, i) => place(i))];
  const value = random.pick([
    () => random.between(-1, 1),
    (at) => +(at > 0.5),
    () => +(random() < 0.2),
    (at) => Math.exp(-20 * at),
  ]);
  return { x, y: x.map(value) as number[], weights: x.map(() => random.decades(3)) };
}

const subsets = (...lists) =>
  lists.reduce((all, list) => all.flatMap((set) => [set, ...list.map((s) => [...set, s])]), [[]]);

const LIMITS = [
  {},
  { min: 0.1, max: 0.6 },
  { min: { intercept: -0.2, slope: 0.4 }, max: { intercept: 0.9, slope: -0.5 } },
  // These two meet at x = 0.
  { min: 0, max: { intercept: 0, slope: 1 } },
  { minSlope: -0.3, maxSlope: 0.5 },
  { min: 0.1, max: { intercept: 0.9, slope: -0.5 }, minSlope: -1, maxSlope: 0 },
];

test.each(
  subsets(['positive'], ['increasing', 'decreasing'], ['convex', 'concave']).map((set) => [set]),
)('%j is proved on rough data, with each kind of bound', (shape) => {
  const random = seeded(shape.join().length);
  for (const limits of LIMITS) {
    for (let k = 0; k < 8; k++) {
      const smoothing = k ? 10 ** random.between(-14, 2) : undefined;
      const f = smooth(rough(random), { shape, ...limits, smoothing });
      expect(f.report).toMatchObject({ continuity: 'C2', shapes: expect.arrayContaining(shape) });
      const { shapes } = f.report;
      expect(certify(f, { shape: shapes, ...limits })).toMatchObject({ status: 'proved', shapes });
    }
  }
});

test.each([
  [{ shape: ['convex', 'concave'] }, (x) => 1.4 + 1.7 * x],
  [{ shape: ['increasing', 'decreasing'] }, () => 4.8],
  [{ minSlope: 1, maxSlope: 1 }, (x) => 2.8 + x],
  [{ min: 2, max: 2 }, () => 2],
  [{ min: 0, max: 2, minSlope: 0.5 }, (x) => x / 2],
])('%j leaves only a line, which is found and proved', (options, line) => {
  const f = smooth({ x: [0, 1, 2, 3, 4], y: [0, 4, 6, 7, 7] }, options as object);
  for (const x of [0, 1.3, 4]) expect(f.at(x)).toBeCloseTo(line(x), 8);
  expect(certify(f, options as object).status).toBe('proved');
});

test('shapes are proved on timestamps and far from 0, where derivatives keep their signs exactly', () => {
  const random = seeded(3);
  for (let k = 0; k < 20; k++) {
    const { x, y } = rough(random);
    const data = { x: x.map((at) => 1.7e12 + 1e6 * at), y: y.map((value) => 1e9 + value) };
    const options = { shape: ['decreasing', 'convex'], min: 1e9, minSlope: -1e-6 } as const;
    const f = smooth(data, options);
    expect(certify(f, options).status).toBe('proved');
    const xs = linspace(...f.domain, 200);
    expect(f.evaluate(xs).every((value) => value >= 1e9)).toBe(true);
    expect(f.evaluate(xs, { order: 1 }).every((slope) => slope <= 0 && slope >= -1e-6)).toBe(true);
    expect(f.evaluate(xs, { order: 2 }).every((bend) => bend >= 0)).toBe(true);
  }
});

const line = { x: [0, 1, 2, 3, 4], y: [1, 3, 5, 7, 9] };

test('the result has the calculus of any curve, and its path', () => {
  const f = smooth(line, { shape: 'increasing', extrapolate: 'linear' });
  expect(f.integral()).toBeCloseTo(20, 10);
  expect(f.inverse(4)).toBeCloseTo(1.5, 10);
  expect(f.solve(6)).toEqual([expect.closeTo(2.5, 10)]);
  expect(f.at(10)).toBeCloseTo(21, 9);
  expect(svgPath(f)).toMatch(/^M/);
});

test('it is restored bit for bit, with its fit', () => {
  const f = smooth(
    { x: linspace(0, 1, 7), y: [5, 1, 2, -1, 0, 3, 4] },
    { shape: ['positive', 'convex'] },
  );
  const text = JSON.stringify(f);
  const xs = linspace(0, 1, 50);
  for (const g of [restore(text), restoreInCore(text, { forms: [cubicSplineForm] })]) {
    expect(g.report).toEqual(f.report);
    expect(g.toJSON()).toEqual(f.toJSON());
    for (const order of [0, 1, 2])
      expect(g.evaluate(xs, { order })).toEqual(f.evaluate(xs, { order }));
  }
});

test('a damaged fit or slope is refused', () => {
  const [badFit, badSide] = [0, 1].map(() => JSON.parse(JSON.stringify(smooth(line))));
  badFit.report.fit.smoothing = -1;
  badSide.form.sides[2] = 5;
  expectRefusal(() => restore(badFit), 'invalid-json', /report\.fit\.smoothing/);
  expectRefusal(() => restore(badSide), 'invalid-json', /sides/);
});

const quotes = publicData('spx_calls_all_noisy.csv');

test.skipIf(!existsSync(quotes))('option quotes give a density, inside every bid and ask', () => {
  const lines = readFileSync(quotes, 'utf8').trim().split('\n').slice(1);
  const [x, y, lower, upper] = [0, 1, 2, 3].map((k) => lines.map((row) => +row.split(',')[k]));
  const f = smooth({ x, y, lower, upper }, { shape: ['decreasing', 'convex'] });
  expect(x.filter((at, i) => f.at(at) >= lower[i] && f.at(at) <= upper[i])).toHaveLength(171);
  expect(certify(f, { shape: ['decreasing', 'convex'] }).status).toBe('proved');
  const density = f.evaluate(linspace(...f.domain, 5000), { order: 2 });
  expect(Math.min(...density)).toBeGreaterThanOrEqual(0);
  for (const knot of f.knots().slice(1, -1)) {
    const jump = f.at(knot, 2) - f.at(knot - 1e-9, 2);
    expect(Math.abs(jump)).toBeLessThan(1e-8 * Math.max(...density));
  }
});
