// Small inputs of the kinds that break other libraries.

import { interpolate } from 'shapekeep';
import { expect, test } from 'vitest';
import { curveFault } from '../../../../test/support/curve-faults.js';
import { linspace } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';

const sample = (f, from = f.domain[0], to = f.domain[1]) => [
  ...f.evaluate(linspace(from, to, 2001)),
];
const levels = (f, from, to) => [...new Set(sample(f, from, to))];
const range = (f, from, to) => [Math.min(...sample(f, from, to)), Math.max(...sample(f, from, to))];
const indexed = (y) => ({ x: y.map((_, i) => i), y });

test('a spike among zeros does not go below zero', () => {
  const data = indexed([0, 0, 0, 7, 0, 1]);
  expect(range(interpolate(data))[0]).toBe(0);
  expect(range(interpolate(data, { shape: 'positive' }))[0]).toBe(0);
  expect(levels(interpolate(data, { shape: 'monotone' }), 0, 2)).toEqual([0]);
});

test('a plateau is not overshot, and extrema are at knots', () => {
  const data = indexed([20, 95, 100, 100, 100, 30]);
  const f = interpolate(data);
  expect(range(f)).toEqual([20, 100]);
  expect(levels(f, 2, 4)).toEqual([100]);
  expect(curveFault(f, data, { shape: 'monotone' })).toBeUndefined();
});

test('uneven spacing does not cause overshoot', () => {
  const x = [1700000000, 1700000300, 1700000700, 1700001500, 1700001510];
  const f = interpolate({ x, y: [5, 5, 5, 5, 6] });
  expect(levels(f, x[0], x[3])).toEqual([5]);
  expect(range(f, x[3], x[4])).toEqual([5, 6]);
});

test("data that rise and fall are taken by 'monotone' and refused by 'increasing'", () => {
  const data = { x: [0, 1, 3, 4], y: [5, 3, 4, 3.5] };
  expect(interpolate(data, { shape: 'monotone' }).report.shapes).toEqual(['monotone']);
  expectRefusal(
    () => interpolate(data, { shape: 'increasing' }),
    'shape-violated',
    /y\[1\] = 3 is below y\[0\] = 5.*'monotone'/,
  );
});

test.each(['auto', 'monotone', 'none'])("a line has no flat spots under '%s'", (shape) => {
  const f = interpolate({ x: [0, 1, 3, 4, 7], y: [1, 3, 7, 9, 15] }, { shape });
  for (const x of linspace(0, 7, 50)) {
    expect(f.at(x)).toBeCloseTo(2 * x + 1, 13);
    expect(f.at(x, 1)).toBeCloseTo(2, 13);
  }
});

test('a parabola is reproduced', () => {
  const f = interpolate({ x: [0, 1, 2, 4, 5], y: [0, 1, 4, 16, 25] });
  expect(f.at(3)).toBeCloseTo(9, 13);
  expect(f.at(0.5)).toBeCloseTo(0.25, 14);
});

test('a repeated x names both rows, or is merged', () => {
  const data = { x: [0, 1, 2, 2, 3, 4], y: [0, 2, 3, 5, 6, 6.5] };
  expect(
    expectRefusal(() => interpolate(data), 'duplicate-point', /x\[2\] and x\[3\]/).indices,
  ).toEqual([2, 3]);
  expect(
    ['mean', 'first', 'last'].map((duplicates) => interpolate(data, { duplicates }).at(2)),
  ).toEqual([4, 3, 5]);
});

test('two points give the straight line', () => {
  const f = interpolate({ x: [2, 6], y: [1, 9] });
  expect([f.at(3), f.at(3, 1)]).toEqual([3, 2]);
});

test('flat data are exactly flat', () => {
  const f = interpolate(indexed([4, 4, 4, 9, 4, 4]));
  expect(sample(f).every(Number.isFinite)).toBe(true);
  expect([levels(f, 0, 2), levels(f, 4, 5)]).toEqual([[4], [4]]);
});

test.each([1e200, 1e-200])('values of size %d neither overflow nor vanish', (scale) => {
  const y = [0, 1, 3, 9, 9.5, 9.6];
  const data = indexed(y.map((value) => value * scale));
  const plain = sample(interpolate(indexed(y)));
  expect(curveFault(interpolate(data), data, { shape: 'increasing' })).toBeUndefined();
  for (const [j, value] of sample(interpolate(data)).entries())
    expect(value / scale).toBeCloseTo(plain[j], 13);
});

test('a rise at rounding level stays in range and in order', () => {
  const f = interpolate(indexed([0, 0.9, 0.999999999999, 1]));
  const values = [...f.evaluate(linspace(0, 3, 100001))];
  expect(range(f)).toEqual([0, 1]);
  expect(values.every((value, j) => !(values[j - 1] - value > 2 * Number.EPSILON))).toBe(true);
});

test('a query past the last knot by rounding is inside', () => {
  expect(interpolate({ x: [0, 0.1, 0.2, 0.3], y: [0, 1, 3, 4] }).at(0.30000000000000004)).toBe(4);
});

test('timestamps and Dates give the curve of their offsets', () => {
  const [offsets, y, start] = [[0, 1, 3, 7, 8], [0, 1, 4, 5, 9], 1700000000000];
  const plain = interpolate({ x: offsets, y });
  const stamped = interpolate({ x: offsets.map((v) => start + v), y });
  const dated = interpolate({ x: offsets.map((v) => new Date(start + v)), y });
  for (const at of [0.5, 2, 5]) expect(stamped.at(start + at)).toBeCloseTo(plain.at(at), 14);
  expect(dated.at(new Date(start + 5))).toBe(stamped.at(start + 5));
});

test('a missing value is an error, a gap or bridged, and never 0', () => {
  const data = indexed([1, 2, 4, null, 5, 8, 9]);
  expectRefusal(() => interpolate(data), 'missing-value', /y\[3\].*'bridge'/);
  const split = interpolate(data, { missing: 'split' });
  expect([...split.evaluate([2, 2.001, 3, 3.999, 4])]).toEqual([4, NaN, NaN, NaN, 5]);
  expect(range(interpolate(data, { missing: 'bridge' }), 2, 4)).toEqual([4, 5]);
});

test('maxGap bridges short gaps only', () => {
  const f = interpolate(indexed([1, null, 3, 4, null, null, null, 8, 9]), {
    missing: 'bridge',
    maxGap: 2,
  });
  expect([...f.evaluate([1, 4, 5, 6])]).toEqual([2, NaN, NaN, NaN]);
});

test('extrapolation is refused unless asked for, and keeps the direction', () => {
  const data = indexed([0, 2, 7, 9]);
  expectRefusal(() => interpolate(data).at(10), 'out-of-domain', /x = 10.*0 to 3.*'clamp'/);
  expect(interpolate(data, { extrapolate: 'clamp' }).at(10)).toBe(9);
  expect(interpolate(data, { extrapolate: 'linear' }).at(10)).toBeGreaterThanOrEqual(9);
});

test('the inverse takes the left end of a plateau', () => {
  const f = interpolate(indexed([0, 0.4, 0.4, 0.9, 1]));
  for (const p of linspace(0, 1, 101)) expect(f.at(f.inverse(p))).toBeCloseTo(p, 15);
  expect(f.inverse(0.4)).toBe(1);
  expect(f.solve(0.4)).toEqual([1, 2]);
});
