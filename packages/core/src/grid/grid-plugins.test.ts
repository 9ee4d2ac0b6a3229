import { certify, defineScheme, restore } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/refusal.js';

const define = (rule) =>
  defineScheme({ id: 'mine', kind: 'grid', title: 'Mine', shapes: [], ...rule });
const saddle = (x, y) => 1 + x * y;
const [x, y] = [
  [3, 1, 0],
  [0, 1, 2],
];
const DATA = { x, y, z: y.map((q) => x.map((p) => saddle(p, q))) };
const RULES = {
  slopes: ({ dx, dy, dxy }) => ({ dx, dy, dxy }),
  pieces: ({ x, y, z }) =>
    Array.from(y.subarray(1)).flatMap((_, j) =>
      Array.from(x.subarray(1), (_, i) => ({
        values: [j, j + 1].map((row) => z.subarray(row * x.length + i, row * x.length + i + 2)),
      })),
    ),
  function: () => saddle,
};

describe.each(Object.keys(RULES))('a grid scheme that gives its %s', (way) => {
  const { build } = define({ [way]: RULES[way] });

  test('has values, gradients, an integral and extrapolation', () => {
    const f = build(DATA, { extrapolate: 'linear' });
    const results = [
      f.at(2, 0.5),
      ...f.gradient(2, 0.5),
      f.integral(),
      ...f.resample([0.5, 4], [1.5]),
    ];
    expect(results).toEqual([2, 0.5, 2, 15, 1.75, 7].map((value) => expect.closeTo(value, 9)));
    expect(f.report.continuity).toBe(way === 'slopes' ? 'C1' : 'C0');
  });

  test('has the checks and the gaps of a built-in one', () => {
    expectRefusal(() => build({ ...DATA, z: [1] }), 'length-mismatch');
    expectRefusal(() => build(DATA, { shape: 'positive' }), 'shape-unsupported');
    const f = build({ ...DATA, z: DATA.z.with(1, [4, null, 1]) }, { missing: 'split' });
    expect([f.at(0.5, 0.5), f.at(3, 1), ...f.gradient(3, 1), f.integral()]).toEqual([
      NaN,
      4,
      NaN,
      NaN,
      0,
    ]);
  });

  test('is proved and stored, unless it is only a function', () => {
    const f = build(DATA);
    expect(certify(f, { shape: 'positive' }).status).toBe(
      way === 'function' ? 'sampled' : 'proved',
    );
    if (way === 'function') expectRefusal(() => f.toJSON(), 'not-serializable');
    else expect(restore(JSON.stringify(f)).at(0.3, 0.7)).toBe(f.at(0.3, 0.7));
  });
});

test('a rational piece has the integral of its closed form', () => {
  const pieces = () => [
    {
      values: [
        [0, 1],
        [0, 1],
      ],
      weights: [
        [1, 2],
        [1, 2],
      ],
    },
  ];
  const f = define({ pieces }).build({ x: [0, 1], y: [0, 1], z: [0, 1, 0, 1] });
  expect(f.integral()).toBeCloseTo(2 - 2 * Math.LN2, 13);
});

test.each([
  [{}, /exactly one/],
  [RULES, /exactly one/],
  [{ slopes: () => undefined }, /dx/],
  [{ slopes: ({ dx }) => ({ dx, dy: [1] }) }, /1 slopes.*9 finite/],
  [{ pieces: () => [] }, /4 pieces/],
  [{ pieces: () => Array(4).fill({ values: [[1, 2], [3]] }) }, /Piece 0/],
  [{ function: () => 3 }, /function of x and y/],
  [{ function: () => () => NaN }, /NaN at \(2, 0.5\)/],
])('a faulty grid scheme is refused (%#)', (rule, message) => {
  expectRefusal(() => define(rule).build(DATA).at(2, 0.5), 'invalid-scheme', message);
});
