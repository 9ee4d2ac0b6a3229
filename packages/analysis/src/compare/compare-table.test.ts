import { compare, registry } from 'shapekeep';
import { expect, test } from 'vitest';
import { linspace } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { trySchemes } from './try-schemes.js';

const x = linspace(0, 1, 5);
const sampled = (g, axes = [x, x, x]) => ({
  axes,
  values: axes[0].flatMap((a) => axes[1].flatMap((b) => axes[2].map((c) => g(a, b, c)))),
});
const both = ['multicubic', 'multilinear'];
const up = { shape: 'increasing' };

test('the figures on a parabola are those of the closed forms', () => {
  const truth = (_a, _b, c) => c * c;
  const [cubic, linear] = compare(both, sampled(truth), { truth, shape: 'none' });
  expect(Object.keys(cubic.shapes)).toEqual(['positive', 'between', 'monotone', 'increasing']);
  expect(cubic.roughness).toBeCloseTo(4, 9);
  expect(cubic.trueError).toBeLessThan(1e-14);
  // Three creases that turn by 1/2, each spread over 1/4.
  expect(linear.roughness).toBeCloseTo(3, 6);
  expect(linear.trueError).toBeCloseTo(1 / 64, 3);
  // Of the 61 nodes that a fold hides, 25 are on the hidden line of the last axis and miss by 1/16.
  expect(linear.holdoutError).toBeCloseTo(Math.sqrt(25 / 61) / 16, 12);
  expect(linear.buildTime + linear.evaluateTime).toBeGreaterThan(0);
});

test('the energy of a large table is estimated to a percent', () => {
  const fine = linspace(0, 1, 15);
  const [row] = compare(
    ['multicubic'],
    sampled((a, b, c) => a * b * c, [fine, fine, fine]),
    { folds: 2 },
  );
  expect(row.roughness / 2).toBeCloseTo(1, 2);
});

test('rows are the same only if the results are', () => {
  const rows = (g) =>
    compare([...both, { scheme: 'multicubic', label: 'again' }], sampled(g)).map(
      (row) => row.sameAs,
    );
  expect(rows((a, b, c) => a * b * c)).toEqual([undefined, 'multicubic', 'multicubic']);
  expect(rows((a) => +(a > 0.6))).toEqual([undefined, undefined, 'multicubic']);
});

test('holes, a period and an axis of one node leave every figure finite', () => {
  const data = sampled((a, _, c) => 2 + a + Math.sin(5 * c), [x, [3], x]);
  data.values[0] = NaN;
  for (const row of compare(both, data, {
    missing: 'split',
    axes: [null, null, { period: 1.25 }],
  })) {
    expect(row.error).toBeUndefined();
    expect(row.holdoutError * row.roughness).toBeGreaterThan(0);
    expect(row.shapes.monotone.status).toBe('proved');
  }
});

test('a direction by axis is judged alone, and on a scheme that cannot keep it too', () => {
  const cubic = registry.get('multicubic');
  const free = { ...cubic, id: 'free', shapes: ['positive'] };
  const data = sampled((a, b) => +(a > 0.6) + +(b > 0.6));
  const rows = compare([cubic, free], data, { shape: 'positive', axes: [null, up, null] });
  expect(rows.map(({ shapes }) => shapes.monotone)).toMatchObject([
    { status: 'proved', directions: [0, 1, 0] },
    { status: 'violated', witness: { axisIndex: 1 } },
  ]);
});

test('a fault of the data has its point, on a descending axis too', () => {
  const data = sampled(
    (a, b, c) => (a === 0.25 && b === 1 && c === 0.5 ? -3 : b),
    [x, x.toReversed(), x],
  );
  const options = { shape: 'positive', axes: [null, up, null] };
  const { faults, attempts } = trySchemes([registry.get('multicubic')], data, options);
  const fault = { point: [0.25, 1, 0.5], value: -3 };
  expect(Object.fromEntries(faults)).toMatchObject({ positive: fault, monotone: fault });
  expect(attempts[0].thrown).toBeUndefined();
  expectRefusal(
    () => compare(both, data, { axes: options.axes }),
    'shape-violated',
    /that shape in axes/,
  );
});
