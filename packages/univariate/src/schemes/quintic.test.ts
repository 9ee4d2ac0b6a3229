import { restore as coreRestore } from '@shapekeep/core';
import { certify, d3Curve, errorBound, quintic, quinticForm, restore, tension } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { curveFault } from '../../../../test/support/curve-faults.js';
import { readPath, worstDistance } from '../../../../test/support/drawn-paths.js';
import { linspace, seeded } from '../../../../test/support/random.js';
import { roughCurve } from '../../../../test/support/rough-curves.js';

function worstError(f, x, options) {
  const xs = linspace(x[0], x.at(-1), 4001);
  const values = quintic.build({ x, y: x.map(f) }, options).evaluate(xs);
  return Math.max(...xs.map((at, j) => Math.abs(values[j] - f(at))));
}

const uneven = [1, 1.3, 2, 2.2, 3, 3.9, 4.4, 5];
const ROUGH = [
  [],
  ['positive'],
  ['monotone'],
  ['increasing'],
  ['convex'],
  ['monotone', 'min-line'],
];

describe('accuracy', () => {
  test.each([
    ['a line', (x) => 3 - 2 * x, 'auto'],
    ['a cubic that turns', (x) => x ** 3 - 9 * x * x + 24 * x, 'none'],
    ['a positive, rising and convex cubic', (x) => x ** 3 + x, 'auto'],
  ])('%s is reproduced', (_, f, shape) => {
    expect(worstError(f, uneven, { shape })).toBeLessThan(1e-12);
  });

  test.each([
    ['sin', (x) => Math.sin(3 * x), 'none'],
    ['2 + sin', (x) => 2 + Math.sin(3 * x), 'positive'],
    ['exp', Math.exp, 'auto'],
    ['atan', (x) => Math.atan(2 * x - 2), 'increasing'],
  ])('the error on %s is of order 3.8 or more', (_, f, shape) => {
    const [coarse, fine] = [41, 161].map((n) => worstError(f, linspace(0, 2, n), { shape }));
    expect(Math.log(coarse / fine) / Math.log(4)).toBeGreaterThanOrEqual(3.8);
  });

  test('between two flats it is 6t⁵ − 15t⁴ + 10t³', () => {
    const curve = quintic.build({ x: [-1, 0, 1, 2], y: [0, 0, 1, 1] });
    for (const t of linspace(0, 1, 11)) {
      expect(curve.at(t)).toBeCloseTo(6 * t ** 5 - 15 * t ** 4 + 10 * t ** 3, 14);
      expect(curve.at(t, 1)).toBeCloseTo(30 * (t * (1 - t)) ** 2, 13);
      expect(curve.at(t, 2)).toBeCloseTo(120 * t ** 3 - 180 * t * t + 60 * t, 12);
    }
    expect(curve.integral(0, 1)).toBeCloseTo(0.5, 14);
  });

  test('errorBound holds, and is not far above the error', () => {
    const x = linspace(0, 3, 13);
    const curve = quintic.build({ x, y: x.map(Math.sin) }, { shape: 'none' });
    const bounds = errorBound(curve, { fourthDerivative: 1, derivative: Math.cos });
    for (const { x0, x1, bound } of bounds) {
      for (const at of linspace(x0, x1, 21))
        expect(Math.abs(curve.at(at) - Math.sin(at))).toBeLessThanOrEqual(bound);
      expect(bound).toBeLessThan(1e-3);
    }
  });
});

describe('options', () => {
  const wave = { x: uneven, y: [2, 0.01, 7, 6, 0, 3, 9, 2] };

  test.each(['none', 'positive', 'monotone'])('a %s periodic curve is C² at its seam', (shape) => {
    const curve = quintic.build(wave, { shape, periodic: true });
    expect(curve.report.continuity).toBe('C2');
    expect(certify(curve).status).toBe('proved');
    for (const order of [1, 2])
      expect(curve.at(5 - 1e-10, order)).toBeCloseTo(curve.at(1 + 1e-10, order), 5);
  });

  test('each run between gaps is a curve of its own', () => {
    const curve = quintic.build({ x: uneven, y: wave.y.with(4, NaN) }, { missing: 'split' });
    const run = quintic.build({ x: uneven.slice(0, 4), y: wave.y.slice(0, 4) });
    expect([curve.at(1.7), curve.at(3)]).toEqual([run.at(1.7), NaN]);
    expect(restore(JSON.stringify(curve)).at(1.7, 2)).toBe(run.at(1.7, 2));
  });

  test('given slopes are kept, however steeply they head for a bound', () => {
    const data = { x: [0, 1, 2], y: [1, 1e-3, 1], slopes: [-40, -9, 3] };
    const curve = quintic.build(data, { shape: 'positive' });
    expect(data.x.map((at) => curve.at(at, 1))).toEqual([-40, -9, 3]);
    expect(curve.report.adjusted).toEqual({ slopes: 0, pieces: 2 });
  });

  test('an estimated slope that heads for a bound is capped', () => {
    const data = { x: [0, 1, 2, 3, 4], y: [9, 9, 0.01, 0.02, 0.03] };
    const curve = quintic.build(data, { shape: 'positive' });
    expect(curve.at(2, 1)).toBeCloseTo(-0.05, 15);
    expect(curve.report.adjusted.slopes).toBeGreaterThan(0);
  });

  test('a payoff has its corner, and says C0', () => {
    const { report } = quintic.build({ x: [80, 90, 100, 110, 120], y: [0, 0, 0, 10, 20] });
    expect(report).toMatchObject({ continuity: 'C0', corners: [100] });
  });

  test.each([1e6, 1e300])('a tension of %d pulls it to the chord, and it stays C²', (value) => {
    const curve = quintic.build(wave, { shape: 'none', parameters: { tension: value } });
    expect(curve.at(2.6)).toBeCloseTo(3, 3);
    expect(curve.report).toMatchObject({ continuity: 'C2', adjusted: { pieces: 0 } });
  });

  test('it takes every shape that tension does', () => {
    expect(quintic.shapes).toEqual(tension.shapes);
  });

  test('moving one point changes nothing four knots away', () => {
    const x = linspace(0, 20, 21);
    const y = x.map((at) => 2 + Math.sin(at));
    const [a, b] = [y, y.with(10, 9)].map((y) => quintic.build({ x, y }, { shape: 'positive' }));
    const far = [...linspace(0, 6, 50), ...linspace(14, 20, 50)];
    expect(b.evaluate(far)).toEqual(a.evaluate(far));
  });
});

describe('in floating point', () => {
  test.each([
    [1e200, 1],
    [1e-200, 1],
    [1, 1e200],
    [1, 1e-200],
    [1e200, 1e200],
    [1e-200, 1e-200],
  ])('y times %d on x times %d is the same curve', (scaleY, scaleX) => {
    for (const [y, shape] of [
      [[2, 0.01, 7, 6, 0, 3, 9, 2], 'positive'],
      [[0, 0.01, 7, 7, 8, 30, 31, 90], 'increasing'],
      [[9, 5, 1, 0.5, 0, 0.1, 4, 90], 'convex'],
    ]) {
      const plain = quintic.build({ x: uneven, y }, { shape });
      const data = { x: uneven.map((at) => at * scaleX), y: y.map((value) => value * scaleY) };
      const scaled = quintic.build(data, { shape });
      for (const at of linspace(1.01, 4.99, 40))
        expect(scaled.at(at * scaleX) / scaleY).toBeCloseTo(plain.at(at), 10);
      expect([scaled.report.continuity, certify(scaled).status]).toEqual(['C2', 'proved']);
    }
  });

  test.each(['positive', 'auto'])('values that fall by 300 decades stay C² under %s', (shape) => {
    const x = linspace(0, 690, 70);
    const data = { x, y: x.map((at) => Math.exp(-at)) };
    const curve = quintic.build(data, { shape });
    expect(curveFault(curve, data)).toBeUndefined();
    expect([curve.report.continuity, certify(curve).status]).toEqual(['C2', 'proved']);
  });

  test('the kernels give the bits of at, in any order, and so does a restored curve', () => {
    const random = seeded(3);
    for (let trial = 0; trial < 120; trial++) {
      const { data, options } = roughCurve(random, random.pick(ROUGH));
      const curve = quintic.build(data, options);
      const again = restore(JSON.stringify(curve));
      const { x } = data;
      const sorted = x.slice(1).flatMap((end, i) => linspace(x[i], end, 60));
      for (const xs of [sorted, sorted.map(() => random.pick(sorted))]) {
        const wanted = Float64Array.from(xs, (at) => curve.at(at));
        expect(curve.evaluate(xs)).toEqual(wanted);
        expect(again.evaluate(xs)).toEqual(wanted);
      }
      expect(again.evaluate(sorted, { order: 2 })).toEqual(curve.evaluate(sorted, { order: 2 }));
      expect(again.toJSON()).toEqual(curve.toJSON());
    }
  });
});

test('d3Curve draws it, with control points that never step back', () => {
  const data = { x: uneven, y: [0, 0.01, 7, 7, 8, 30, 31, 90] };
  const calls = [];
  const record =
    (letter) =>
    (...numbers) =>
      calls.push(letter + numbers.join());
  const context = { moveTo: record('M'), lineTo: record('L'), bezierCurveTo: record('C') };
  const pen = d3Curve(quintic, { shape: 'monotone', onFallback: expect.unreachable })(context);
  pen.lineStart();
  for (const [i, at] of data.x.entries()) pen.point(at, data.y[i]);
  pen.lineEnd();
  const curve = quintic.build(data, { shape: 'monotone' });
  const heights = readPath(calls.join('')).flatMap((points) => points.map(([, y]) => y));
  expect(heights).toEqual(heights.toSorted((a, b) => a - b));
  expect(worstDistance(calls.join(''), (at) => curve.at(at))).toBeLessThan(0.1);
});

describe('storage', () => {
  const curve = quintic.build({ x: [0, 1, 2, 3], y: [0, 1, 5, 6] });

  test('the restore of core needs the form', () => {
    expect(() => coreRestore(curve.toJSON())).toThrow(/"quintic"|'quintic'/);
    expect(coreRestore(curve.toJSON(), { forms: [quinticForm] }).at(1.4)).toBe(curve.at(1.4));
    expect(restore(curve.toJSON(), { forms: [quinticForm] }).at(1.4)).toBe(curve.at(1.4));
  });

  test('a restored curve has even the slightest corner', () => {
    const bent = quintic.build({ x: [0, 1, 2, 3, 4], y: [0, 1, 2, 3 + 1e-10, 4 + 2e-10] });
    expect(bent.report.corners).toEqual([2]);
    expect(restore(bent.toJSON()).report).toEqual(bent.report);
  });

  test.each([
    ['slopes', 1, 'NaN'],
    ['slopes', 2, 1e308],
    ['seconds', 3, 'Infinity'],
    ['seconds', 4, -1e308],
    ['tension', 0, -1],
    ['tension', 1, 1e61],
    ['tension', 2, null],
  ])('form.%s[%d] of %s is refused by name', (field, index, value) => {
    const stored = JSON.parse(JSON.stringify(curve));
    stored.form[field][index] = value;
    expect(() => restore(stored)).toThrow(`form.${field}[${index}] is damaged`);
  });

  test.each(['slopes', 'arriving', 'seconds', 'tension'])('a short form.%s is refused', (field) => {
    const stored = curve.toJSON();
    const form = { ...stored.form, [field]: [0] };
    expect(() => restore({ ...stored, form })).toThrow(`form.${field} is damaged`);
  });
});
