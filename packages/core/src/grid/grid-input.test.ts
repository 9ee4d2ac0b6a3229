import { certify, interpolateGrid, registry } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { gridFault } from '../../../../test/support/grid-faults.js';
import { linspace, seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { roughGrid } from '../../../../test/support/rough-grids.js';

const DATA = {
  x: [0, 1, 3, 4],
  y: [0, 2, 3],
  z: [
    [1, 0, 7, 2],
    [3, 9, 0.5, 4],
    [2, 1, 6, 8],
  ],
};
const { x, y, z } = DATA;
const sample = (f) => f.resample(linspace(...f.domain.x, 9), linspace(...f.domain.y, 9));
const near = (values, digits) => Array.from(values, (value) => expect.closeTo(value, digits));

describe.each(registry.list({ kind: 'grid' }))('$id', (scheme) => {
  const { build } = scheme;
  const monotone = scheme.shapes.includes('monotone');

  test('takes flat, typed, unsorted and repeated lines and Dates alike, and copies them', () => {
    const expected = sample(build(DATA));
    const flat = Float64Array.from(z.flat());
    const copied = build({ x, y, z: flat });
    flat.fill(0);
    expect(sample(copied)).toEqual(expected);
    expect(
      sample(build({ x: x.map((t) => new Date(t)), y, z: z.map((row) => Float32Array.from(row)) })),
    ).toEqual(expected);
    const across = (row) => [2, 0, 3, 1, 0].map((i) => row[i]);
    const shuffle = (rows) => rows.map(across).toReversed();
    expect(sample(build({ x: across(x), y: y.toReversed(), z: shuffle(z) }))).toEqual(expected);
    expect(
      sample(
        build({
          x: across(x),
          y: y.toReversed(),
          z: shuffle(z),
          dx: shuffle(z),
          dy: shuffle(z).flat(),
        }),
      ),
    ).toEqual(sample(build({ ...DATA, dx: z, dy: z })));
    expect(copied.at(new Date(1), new Date(2))).toBe(9);
  });

  test('gives the same surface for a descending axis', () => {
    const data = {
      x: [0, 1, 2],
      y: [50, 40, 30],
      z: [
        [1, 2, 3],
        [2, 3, 6],
        [4, 7, 9],
      ],
    };
    expect(build(data).toJSON()).toEqual(
      build({ x: data.x, y: data.y.toReversed(), z: data.z.toReversed() }).toJSON(),
    );
  });

  test.each([[[0, 1]], [[0, 1, 3]]])('gives the plane on two columns and the rows %j', (y) => {
    const f = build({ x: [0, 1], y, z: y.map((q) => [q, 2 + q]) });
    expect([f.at(0.3, 0.8), ...f.gradient(0.3, 0.8)]).toEqual(near([1.4, 2, 1], 13));
    expect(f.integral()).toBeCloseTo(y.at(-1) + y.at(-1) ** 2 / 2, 12);
  });

  test('keeps both directions of a stepped grid, or refuses to', () => {
    const data = {
      x: [0, 1, 2, 3],
      y: [0, 1, 2, 3],
      z: [
        [0, 1, 1, 1],
        [0, 2, 11, 30],
        [0, 11, 11, 30],
        [0, 11, 30, 30],
      ],
    };
    if (!monotone)
      return void expectRefusal(() => build(data, { shape: 'increasing' }), 'shape-unsupported');
    const f = build(data);
    expect(f.report).toMatchObject({
      scheme: scheme.id,
      shapes: [
        'positive',
        ...(/^bi(cubic|linear)$/.test(scheme.id) ? ['between'] : []),
        'monotone',
        'increasing',
        'increasing-x',
        'increasing-y',
      ],
      continuity: scheme.role === 'baseline' ? 'C0' : 'C1',
    });
    expect(gridFault(f, data)).toBeUndefined();
    expect(certify(f, { shape: 'increasing' }).status).toBe('proved');
  });

  test("names a missing node, and under 'split' empties only its cell", () => {
    const data = {
      x: [0, 1, 2, 3],
      y: [0, 1, 2],
      z: [
        [1, 2, 3, 4],
        [2, 3, 4, 5],
        [3, 4, 5, null],
      ],
    };
    expectRefusal(() => build(data), 'missing-value', /z\[2\]\[3\], at \(3, 2\).*'split'/);
    const f = build(data, { missing: 'split' });
    const [xs, ys] = [linspace(0, 3, 13), linspace(0, 2, 9)];
    const expected = ys.flatMap((q) =>
      xs.map((p) => (p > 2 && q > 1 ? NaN : expect.closeTo(1 + p + q, 13))),
    );
    expect([...f.resample(xs, ys)]).toEqual(expected);
    expect([
      ...f.evaluate(
        ys.flatMap(() => xs),
        ys.flatMap((q) => xs.map(() => q)),
      ),
    ]).toEqual(expected);
    expect([f.gradient(2.5, 1.5), f.gradient(2, 1.5)]).toEqual([[NaN, NaN], near([1, 1], 12)]);
    expect([f.integral(), [...f.pieces()].length]).toEqual([expect.closeTo(16, 12), 5]);
  });

  test('bridges a gap no wider than maxGap', () => {
    const data = {
      x: [0, 1, 3],
      y: [0, 4, 5],
      z: [
        [0, 1, 3],
        [4, null, 7],
        [5, 6, 8],
      ],
    };
    const at = (maxGap) => build(data, { missing: 'bridge', maxGap }).at(1.5, 3);
    expect([undefined, 3, 2.9].map(at)).toEqual([...near([4.5, 4.5], 13), NaN]);
  });

  test('claims only what holds around bridged nodes', () => {
    const random = seeded(5);
    for (let trial = 0; trial < 25; trial++) {
      const { data } = roughGrid(
        random,
        random.pick([['increasing'], ['decreasing-x'], ['positive']]),
      );
      data.z = data.z.map((row) => row.map((value) => (random() < 0.35 ? null : value)));
      expect(
        gridFault(build(data, { missing: 'bridge' }), data),
        JSON.stringify(data),
      ).toBeUndefined();
    }
  });

  test.each([
    [1e200, 1, 1, 0],
    [1, 1e-200, 1, 0],
    [1, 1, 1e200, 0],
    [1, 1, 1e-200, 0],
    [1e-200, 1, 1e-200, 0],
    [1e200, 1e200, 1, 0],
    [1e-200, 1e-200, 1, 0],
    [1e200, 1e-200, 1, 0],
    [1e200, 1e200, 1e200, 0],
    [1e-200, 1e-200, 1e-200, 0],
    [1e100, 1e100, 1e-150, 0],
    [1, 1, 1, 1.7e12],
  ])('is the same with x, y and z scaled by %d, %d and %d, and shifted by %d', (a, b, c, shift) => {
    for (const rows of [
      z,
      [
        [0, 0, 1.1, 9],
        [0.3, 2, 2.3, 9.7],
        [5, 5.9, 31, 32],
      ],
    ]) {
      const f = build({ x, y, z: rows });
      const g = build({
        x: x.map((p) => a * p + shift),
        y: y.map((q) => b * q - shift),
        z: rows.map((row) => row.map((value) => c * value)),
      });
      expect(Array.from(sample(g), (value) => value / c)).toEqual(near(sample(f), 9));
      expect(g.report.shapes).toEqual(f.report.shapes);
    }
  });
});

test.each([
  ['a ragged row', { z: z.with(1, [1, 2]) }, 'length-mismatch', /z\[1\] has 2 values, but x has 4/],
  ['an absent first row', { z: z.with(0, null) }, 'invalid-data', /z\[0\] is null/],
  [
    'a transposed z',
    { z: x.map((_, i) => z.map((row) => row[i])) },
    'length-mismatch',
    /looks transposed/,
  ],
  ['too few rows', { z: z.slice(1) }, 'length-mismatch', /2 rows, but y has 3 values. Give a row/],
  ['a short flat z', { z: z.flat().slice(1) }, 'length-mismatch', /11 values.*make 12/],
  ['ragged slopes', { dy: z.with(2, []) }, 'length-mismatch', /dy\[2\] has 0/],
  [
    'a repeated x',
    { x: [0, 1, 3, 1] },
    'duplicate-point',
    /x\[1\] and x\[3\].*z\[0\]\[1\] = 0.*'mean'/,
  ],
  ['a repeated y', { y: [0, 2, 2] }, 'duplicate-point', /y\[1\] and y\[2\]/],
  ['a single line', { y: [0], z: [z[0]] }, 'too-few-points', /values of y/],
  ['a hole in an axis', { y: [0, null, 3] }, 'missing-value', /y\[1\]/],
  ['text', { z: z.with(2, [1, '2', 3, 4]) }, 'invalid-data', /z\[2\]\[1\]/],
  ['an infinite value', { z: z.flat().with(5, Infinity) }, 'invalid-data', /z\[5\], at \(1, 2\)/],
  ['no z', { z: undefined }, 'invalid-data', /z is undefined/],
])('%s is refused by its place', (_, change, code, message) => {
  expectRefusal(() => interpolateGrid({ ...DATA, ...change }), code, message);
});

test.each(registry.list({ kind: 'grid', shape: 'bounded' }))(
  '$id refuses a bound too steep for a double, and keeps one that just fits',
  ({ build }) => {
    const above = (slopeX) =>
      build(DATA, { shape: 'none', min: { intercept: -1, slopeX, slopeY: 0 } });
    expectRefusal(() => above(-1e308), 'invalid-option', /does not fit.*smaller slopes/);
    expect(above(-1e307).at(0.5, 1)).toBe(build(DATA, { shape: 'none' }).at(0.5, 1));
  },
);

test('repeated lines merge as duplicates says', () => {
  const at = (duplicates) => interpolateGrid({ ...DATA, x: [0, 1, 3, 1] }, { duplicates }).at(1, 2);
  expect(['mean', 'first', 'last'].map(at)).toEqual([6.5, 9, 4]);
});

test("a shape that the data lack is refused by the caller's own indices", () => {
  const data = {
    x: [1, 0],
    y: [0, 1],
    z: [
      [-1, 2],
      [3, 4],
    ],
  };
  const refused = (options, message) =>
    expectRefusal(() => interpolateGrid(data, options), 'shape-violated', message);
  refused({ shape: 'positive' }, /z\[0\]\[0\] = -1 is negative/);
  refused({ shape: 'increasing' }, /z\[0\]\[0\] = -1 is below z\[0\]\[1\] = 2.*in x/);
  refused({ max: 3 }, /z\[1\]\[1\] = 4 is above max/);
  expect(interpolateGrid(data).report.shapes).toEqual([
    'between',
    'monotone',
    'decreasing-x',
    'increasing-y',
  ]);
  const min = { intercept: -5, slopeX: 1, slopeY: 0 };
  expect(interpolateGrid(data, { min }).report.shapes).toEqual(['bounded']);
  expectRefusal(() => interpolateGrid(data, { min, shape: 'monotone' }), 'shape-unsupported');
});

test('lines that are each in order, around a gap that no value fits, are not called increasing', () => {
  const data = {
    x: [0, 1, 2],
    y: [0, 1, 2],
    z: [
      [0, 10, null],
      [1, null, 5],
      [2, 11, 12],
    ],
  };
  const f = interpolateGrid(data, { missing: 'bridge' });
  expect(f.report.shapes).not.toContain('increasing');
  expect(gridFault(f, data)).toBeUndefined();
  expectRefusal(
    () => interpolateGrid(data, { missing: 'bridge', shape: 'increasing' }),
    'shape-violated',
    /z\[1\]\[1\] \(bridged\)/,
  );
});

test('a bridged value that ends a level column does not leave it called level', () => {
  const data = {
    x: [0, 1, 2],
    y: [0, 1],
    z: [
      [0, 1, 9],
      [0, null, 9],
    ],
  };
  expect(gridFault(interpolateGrid(data, { missing: 'bridge' }), data)).toBeUndefined();
});
