import { compare, defineScheme, interpolate, registry } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { linspace, seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';

const STEP = { x: [0, 1, 2, 3, 4, 5], y: [0, 0, 0, 10, 10, 10] };
const sample = (f, x) => ({ x, y: x.map(f) });
const SQUARES = sample((x) => x * x, [0, 1, 2, 3, 4]);
const statuses = ({ shapes }) =>
  Object.fromEntries(Object.entries(shapes).map(([shape, { status }]) => [shape, status]));
const shapesOf = (data, options) => Object.keys(compare(['linear'], data, options)[0].shapes);

describe('the shapes', () => {
  test('of the data are judged for every scheme, whatever it can guarantee', () => {
    const [kept, lost] = compare(['tension', registry.get('spline')], STEP);
    expect(statuses(kept)).toEqual({
      positive: 'proved',
      monotone: 'proved',
      increasing: 'proved',
    });
    expect(statuses(lost)).toEqual({
      positive: 'violated',
      monotone: 'violated',
      increasing: 'violated',
    });
    expect([kept.guaranteed.length, lost.guaranteed.length]).toEqual([3, 0]);
    expect(interpolate(STEP, { scheme: 'spline' }).at(lost.shapes.positive.witness.x)).toBeLessThan(
      0,
    );
  });

  test('that are named, and bounds, are asked only of schemes that keep them', () => {
    const rows = compare(['tension', 'hermite'], STEP, { shape: 'increasing', max: 10 });
    expect(rows.map(statuses)).toEqual([
      { bounded: 'proved', increasing: 'proved' },
      { bounded: 'violated', increasing: 'violated' },
    ]);
  });

  test("are judged but not asked for under 'none'", () => {
    expect(statuses(compare(['tension'], STEP, { shape: 'none' })[0]).positive).toBe('violated');
  });

  test('are found in unsorted, repeated, dated and rounded data', () => {
    const line = sample((x) => 0.3 - 0.7 * x, linspace(0.1, 1.7, 50));
    expect(shapesOf(line)).toEqual(['monotone', 'decreasing', 'convex', 'concave']);
    const x = [2, 0, 1, 1].map((day) => new Date(day * 864e5));
    expect(shapesOf({ x, y: [4, 0, -3, 5] }, { duplicates: 'mean' })).toEqual([
      'positive',
      'monotone',
      'increasing',
      'convex',
    ]);
    expect(shapesOf({ x: [0, 1, 2], y: [1, -1, 1] }, { periodic: true })).toEqual(['monotone']);
  });

  test('agree with those that the default scheme finds by its own rules', () => {
    const random = seeded(3);
    for (let trial = 0; trial < 60; trial++) {
      const [a, b, c] = [0, 0, 0].map(() => random.pick([0, random.between(-2, 2)]));
      const data = sample((x) => a + b * x + c * x * x, Array.from({ length: 6 }, random));
      expect(shapesOf(data)).toEqual(interpolate(data).report.shapes);
    }
  });

  test('that the data lack are refused, with the rows as given', () => {
    const data = { x: [2, 0, 1], y: [3, 0, 2] };
    const error = expectRefusal(
      () => compare(['spline'], data, { shape: 'convex' }),
      'shape-violated',
      /y\[2\] = 2 lies above/,
    );
    expect(error.indices).toEqual([2, 1, 0]);
    expectRefusal(
      () => compare(['spline'], data, { max: { intercept: 0, slope: 1.5 } }),
      'shape-violated',
      /y\[2\] = 2 is above max/,
    );
  });
});

describe('the figures', () => {
  test('of straight lines through a parabola are the closed forms', () => {
    const [row] = compare(['linear'], SQUARES, { truth: (x) => x * x });
    expect(row.holdoutError).toBeCloseTo(1, 12);
    expect(row.trueError).toBeCloseTo(1 / 4, 12);
    // Three corners, each a turn of 2 spread over a width of 1.
    expect(row.roughness).toBeCloseTo(12, 9);
    expect(Math.min(row.buildTime, row.evaluateTime)).toBeGreaterThan(0);
  });

  test('of a scheme that reproduces the parabola are no error, and the integral of 2²', () => {
    const [row] = compare(['hermite'], SQUARES, {
      estimator: 'arithmetic-mean',
      truth: (x) => x * x,
    });
    expect(row.holdoutError + row.trueError).toBeLessThan(1e-13);
    expect(row.roughness).toBeCloseTo(16, 9);
  });

  test('count the bending at the ends of a taut piece', () => {
    const [data, options] = [
      { x: [0, 1], y: [0, 0], slopes: [1, -1] },
      { shape: 'none', parameters: { tension: 1e5 } },
    ];
    // Near an end the slope is 1 / (1 + rt)², whose derivative's square integrates to 4r / 5.
    expect(compare(['tension'], data, options)[0].roughness / (2 * 0.8e5)).toBeCloseTo(1, 3);
  });

  test('take as many builds for 2000 points as there are folds, and miss no inner point', () => {
    const shown = [];
    const counted = defineScheme({
      id: 'counted',
      kind: 'curve',
      title: '',
      slopes: ({ x }) => {
        shown.push(x.length);
        return x.map(() => 0);
      },
    });
    compare([counted], sample(Math.sin, linspace(0, 9, 2002)), { folds: 4 });
    expect(shown.filter((count) => count < 2002)).toEqual([1502, 1502, 1502, 1502]);
  });

  test('keep to the runs between gaps, and thin a parameter given for each interval', () => {
    const data = { x: [0, 1, 2, 3, 4, 5, 6], y: [0, 1, 4, null, 116, 125, 136] };
    const rows = compare(['linear', 'tension'], data, {
      missing: 'split',
      parameters: { tension: [1, 2, 3, 4, 5] },
    });
    expect(rows.map(({ error }) => error)).toEqual([undefined, undefined]);
    expect(rows[0].holdoutError).toBeCloseTo(1, 12);
  });

  test('have no hold-out error for two points', () => {
    expect(compare(['tension'], { x: [0, 1], y: [0, 1] })[0]).toMatchObject({
      holdoutError: NaN,
      roughness: 0,
    });
  });
});

test('a scheme that throws gets a row with its error, and the others theirs', () => {
  const broken = { ...registry.get('linear'), id: 'broken', build: () => JSON.parse('{') };
  const [bad, good] = compare([broken, 'pchip'], STEP);
  expect(bad).toMatchObject({
    scheme: 'broken',
    shapes: {},
    roughness: NaN,
    error: expect.stringMatching(/JSON/),
  });
  expect(good).not.toHaveProperty('error');
});

test.each([
  [[], STEP, {}, 'invalid-scheme'],
  ['tension', STEP, {}, 'invalid-scheme'],
  [['tensoin'], STEP, {}, 'unknown-scheme'],
  [['tension', 'fourth-order'], STEP, {}, 'invalid-scheme'],
  [['fourth-order'], STEP, {}, 'invalid-scheme'],
  [['tension'], { x: [0, 1], y: [0] }, {}, 'length-mismatch'],
  [['tension'], STEP, { fold: 3 }, 'unknown-option'],
  [['tension'], STEP, { folds: 1 }, 'invalid-option'],
  [['tension'], STEP, { truth: 1 }, 'invalid-option'],
  [['tension'], STEP, { shape: 'convx' }, 'invalid-option'],
  [['tension'], STEP, { published: true }, 'invalid-option'],
  [['tension'], STEP, { parameters: { tensoin: 1 } }, 'unknown-parameter'],
])('a bad call is refused as a whole (%#)', (schemes, data, options, code) => {
  expectRefusal(() => compare(schemes, data, options), code);
});
