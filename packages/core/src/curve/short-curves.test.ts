import { interpolate } from 'shapekeep';
import { expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';

test('short curves share memory, and no later one disturbs an earlier one', () => {
  const random = seeded(8);
  const steps = [() => random() - 0.5, random, () => -random(), () => Math.floor(2 * random())];
  const sets = Array.from({ length: 1000 }, (_, k) => {
    const x = Array.from({ length: 2 + (k % 67) }, (_, i) => i + 0.99 * random());
    let level = k % 3;
    const y = x.map(() => (level += steps[k % 4]()));
    return k % 2 ? { x, y } : { x: Float64Array.from(x), y: Float64Array.from(y) };
  });
  const built = sets.map((data) => {
    const curve = interpolate(data);
    return { curve, stored: JSON.stringify(curve) };
  });
  built.forEach(({ curve, stored }, k) => {
    expect(JSON.stringify(curve)).toBe(stored);
    expect([...curve.evaluate(sets[k].x)]).toEqual([...sets[k].y]);
  });
});

test('a change to one report does not reach the next curve', () => {
  const data = { x: [0, 1, 2, 3], y: [0, 3, 1, 2] };
  const before = JSON.stringify(interpolate(data));
  const { report } = interpolate(data);
  report.parameters.tension = 9;
  report.shapes.length = 0;
  expect(JSON.stringify(interpolate(data))).toBe(before);
});

test('a short curve keeps copies of its data, and gives out copies with memory of their own', () => {
  const data = { x: [0, 1, 2, 3], y: [0, 3, 1, 2] };
  const f = interpolate(data);
  data.y[1] = 9;
  f.knots().fill(7);
  expect(f.at(1)).toBe(3);
  expect(f.knots().buffer.byteLength).toBe(32);
});

test('data that need care get it', () => {
  const x = [0, 1, 2, 3];
  expect(interpolate({ x: [3, 2, 1, 0], y: [0, 3, 1, 2] }).at(2)).toBe(3);
  expect(interpolate({ x, y: [0, 3, 1, 2], slopes: [5, 0, 0, 1] }).at(0, 1)).toBe(5);
  expectRefusal(() => interpolate({ x, y: [0, '3', 1, 2] }), 'invalid-data', /y\[1\]/);
  expectRefusal(() => interpolate({ x, y: [0, NaN, 1, 2] }), 'missing-value', /y\[1\]/);
  expectRefusal(() => interpolate({ x, y: [0, 3, 1, 2, 4] }), 'length-mismatch', /y has 5/);
  expectRefusal(() => interpolate({ x: [], y: [] }), 'too-few-points', /have 0/);
});

test('an array too long to hold is refused before it is read', () => {
  const x = new Array(200_000_001);
  expectRefusal(() => interpolate({ x, y: x }), 'too-large', /x has 200000001 values/);
});
