import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../../test/support/refusal.js';
import { nodesOf, sampled } from '../../../test/support/sampled-tables.js';
import { multicubic, multilinear } from './index.js';

const { build } = multicubic;
const axes = [
  [0, 1],
  [0, 1, 3],
  [0, 2, 3, 4],
];
const plane = (x, y, z) => 1 + x + 2 * y + 4 * z;
const flat = sampled(axes, plane);
const nested = () => axes[0].map((x) => axes[1].map((y) => axes[2].map((z) => plane(x, y, z))));

describe('data', () => {
  test('nested, flat, typed, descending and shuffled data give one table', () => {
    const stored = build(flat).toJSON();
    expect(build({ axes, values: nested() }).toJSON()).toEqual(stored);
    expect(build({ axes, values: Float32Array.from(flat.values) }).toJSON()).toEqual(stored);
    expect(
      build(
        sampled(
          [
            [1, 0],
            [1, 3, 0],
            [4, 3, 2, 2, 0],
          ],
          plane,
        ),
      ).toJSON(),
    ).toEqual(stored);
  });

  test('Dates are coordinates', () => {
    const day = (n) => new Date(Date.UTC(2024, 0, n));
    expect(
      build({
        axes: [
          [day(1), day(3)],
          [0, 1],
        ],
        values: [0, 1, 4, 5],
      }).at([day(2), 0]),
    ).toBe(2);
  });

  test('along an axis of one node the table is constant, and ends there', () => {
    const data = { axes: [[7], [0, 2]], values: [[1, 5]] };
    const f = build(data);
    expect([f.at([7, 1]), f.gradient([7, 1])]).toEqual([3, [0, 2]]);
    expect([...f.pieces()]).toMatchObject([{ from: [7, 0], to: [7, 2], sizes: [1, 4] }]);
    expectRefusal(() => f.at([8, 1]), 'out-of-domain', /axis 0 runs from 7 to 7/);
    expect(build(data, { extrapolate: 'linear' }).at([8, 3])).toBe(7);
    expect(build({ axes: [[1], [2]], values: [9] }).resample([[1], [2, 2]])).toEqual(
      Float64Array.of(9, 9),
    );
  });

  test.each([
    [[1, 2, 3], /values has 3 entries.*shape 2 × 3 × 4.*24 values/],
    [[nested()[0], nested()[1].slice(1)], /values\[1\] has 2 entries.*2 × 3 × 4/],
    [
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
      /values\[0\]\[0\] is 1.*2 × 3 × 4/,
    ],
  ])('values of another size name the shape expected: %#', (values, message) => {
    expectRefusal(() => build({ axes, values }), 'length-mismatch', message);
  });

  test.each([
    [undefined, 'invalid-data'],
    [{ axes: [0, 1], values: [0, 1] }, 'invalid-data'],
    [{ axes: [[]], values: [] }, 'too-few-points'],
    [{ axes: [[0, NaN]], values: [0, 1] }, 'missing-value'],
    [{ axes: [[0, 1]], values: [0, Infinity] }, 'invalid-data'],
    [{ axes: [[0], [0, 1]], values: [[0, '1']] }, 'invalid-data'],
    [{ axes: [[0, 1]], values: [-1e308, 1e308] }, 'invalid-data'],
    [{ axes: [[-1e308, 1e308]], values: [0, 1] }, 'invalid-data'],
    [{ axes: Array(7).fill([0]), values: [0] }, 'too-large'],
  ])('%j is refused as %s', (data, code) => {
    expectRefusal(() => build(data), code);
  });

  test('a table beyond the limit is refused before a value is read', () => {
    const axis = Array.from({ length: 257 }, (_, i) => i);
    expectRefusal(
      () => build({ axes: [axis, axis, axis], values: [] }),
      'too-large',
      /257 × 257 × 257.*1 GiB/,
    );
  });

  test('a repeated line that differs is refused, or merged as asked', () => {
    const data = {
      axes: [
        [0, 1],
        [0, 1, 1],
      ],
      values: [
        [0, 1, 1],
        [0, 2, 4],
      ],
    };
    const error = expectRefusal(
      () => build(data),
      'duplicate-point',
      /axes\[1\]\[1\] and axes\[1\]\[2\] are equal, but values\[1\]\[1\] = 2 and values\[1\]\[2\] = 4/,
    );
    expect(error.indices).toEqual([4, 5]);
    expect(
      ['first', 'mean', 'last'].map((duplicates) => build(data, { duplicates }).at([1, 1])),
    ).toEqual([2, 3, 4]);
  });
});

describe('shapes', () => {
  const mixed = sampled(axes, (x, y, z) => x - y + (z - 2) ** 2);

  test("'auto' finds the direction of each axis", () => {
    expect(build(mixed).report).toMatchObject({
      shapes: ['between', 'monotone'],
      directions: [1, -1, 0],
    });
    expect(build(flat).report.shapes).toEqual(['positive', 'between', 'monotone', 'increasing']);
    expect(build(sampled(axes, (_, y, z) => -y - z)).report.directions).toEqual([-1, -1, -1]);
  });

  test('a direction may be asked of one axis alone', () => {
    const { report } = build(mixed, { shape: 'none', axes: [null, { shape: 'decreasing' }, null] });
    expect(report).toMatchObject({ shapes: [], directions: [0, -1, 0] });
  });

  test.each([
    [{ shape: 'positive' }, 'shape-violated', /values\[5\] = -1 is negative/],
    [{ max: 4 }, 'shape-violated', /values\[12\] = 5 is above max/],
    [{ shape: 'increasing' }, 'shape-violated', /values\[4\] = 3 is below values\[0\] = 4.*axis 1/],
    [{ axes: [null, null, { shape: 'decreasing' }] }, 'shape-violated', /axis 2/],
    [{ shape: 'convex' }, 'shape-unsupported', /convex/],
    [{ shape: 'increasing-x' }, 'shape-unsupported', /increasing-x/],
    [{ min: { intercept: 0 } }, 'invalid-option', /no sloped bound/],
    [{ periodic: true }, 'unknown-option', /periodic/],
  ])('%j is refused', (options, code, message) => {
    expectRefusal(() => build(mixed, options), code, message);
  });

  test('an estimator gives the slopes', () => {
    const estimator = {
      id: 'level',
      kind: 'estimator',
      parameters: {},
      build: ({ x }) => new Float64Array(x.length),
    };
    expect(build(flat, { estimator }).gradient([0, 1, 2])).toEqual([0, 0, 0]);
  });
});

describe('missing nodes', () => {
  const values = nested();
  values[0][1][2] = null;
  const data = { axes, values };

  test('are refused by default', () => {
    const error = expectRefusal(
      () => build(data),
      'missing-value',
      /values\[0\]\[1\]\[2\], at \(0, 1, 3\)/,
    );
    expect(error.waysOut.map(({ value }) => value)).toEqual(['bridge', 'split']);
  });

  test("'split' empties their cells, but not the faces of whole ones, nor any node", () => {
    const f = build(data, { missing: 'split' });
    expect([f.at([0.5, 2, 2.5]), f.at([0.5, 2, 2]), f.at([1, 3, 4])]).toEqual([NaN, 13.5, 24]);
    expect(f.gradient([0.5, 2, 2.5])).toEqual([NaN, NaN, NaN]);
    expect([...f.pieces()]).toHaveLength(2);
  });

  test("'bridge' fills them in, within maxGap", () => {
    expect(build(data, { missing: 'bridge' }).at([0, 1, 3])).toBe(15);
    expect(build(data, { missing: 'bridge', maxGap: 1.5 }).at([0, 1, 3])).toBeNaN();
  });

  test('a bridge keeps the directions', () => {
    const steep = [
      [0, 0, 0],
      [0, null, 1],
      [0, 99, 99],
    ];
    const f = build(
      {
        axes: [
          [0, 1, 2],
          [0, 1, 2],
        ],
        values: steep,
      },
      { missing: 'bridge' },
    );
    expect([f.at([1, 1]), f.report.directions]).toEqual([1, [1, 1]]);
  });

  test('a bridge crosses a seam', () => {
    const f = build(
      { axes: [[0, 1, 2, 3]], values: [null, null, 6, 0] },
      { missing: 'bridge', axes: [{ period: 4 }] },
    );
    expect([0, 1, 4].map((x) => f.at([x]))).toEqual([2, 4, 2]);
  });
});

describe('a period', () => {
  const options = { axes: [null, { period: 360 }] };
  const wind = (height, angle) => height + [3, 9, 4, 1][(angle / 90) % 4];
  const open = sampled(
    [
      [0, 1],
      [0, 90, 180, 270],
    ],
    wind,
  );

  test('wraps whether or not the last line repeats the first', () => {
    const closed = sampled(
      [
        [0, 1],
        [0, 90, 180, 270, 360],
      ],
      wind,
    );
    expect(build(closed, options).toJSON()).toEqual(build(open, options).toJSON());
    expect(multilinear.build(open, options).at([0, -45])).toBe(2);
    closed.values[4] = 5;
    expectRefusal(
      () => build(closed, options),
      'not-periodic',
      /values\[0\] = 3 and values\[4\] = 5/,
    );
  });

  test('does not depend on where the seam is', () => {
    const [f, turned] = [
      open,
      sampled(
        [
          [0, 1],
          [180, 270, 360, 450],
        ],
        wind,
      ),
    ].map((data) => build(data, options));
    expect(f.gradient([0.3, 360])).toEqual(f.gradient([0.3, 0]));
    for (const point of nodesOf([[0.3], [-400, 0, 20, 179, 350]]))
      expect(f.at(point)).toBeCloseTo(turned.at(point), 13);
  });

  test('has no direction', () => {
    expectRefusal(
      () => build(open, { ...options, shape: 'increasing' }),
      'shape-violated',
      /period/,
    );
  });
});
