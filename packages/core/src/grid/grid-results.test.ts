import { readFileSync } from 'node:fs';
import { interpolateGrid, registry, restore } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { linspace, seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { roughGrid } from '../../../../test/support/rough-grids.js';

const DATA = {
  x: [0, 1, 3],
  y: [0, 2, 3],
  z: [
    [1, 2, 7],
    [3, 9, 5],
    [2, 4, 6],
  ],
};
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

describe.each(registry.list({ kind: 'grid' }))('$id', ({ build }) => {
  test('extrapolates by the rule of each side', () => {
    const f = build(DATA);
    expectRefusal(() => f.evaluate([1, 4], [1, 1]), 'out-of-domain', /Query 1, \(4, 1\)/);
    expectRefusal(() => f.at(NaN, 1), 'invalid-query');
    expect(f.at(3 + 4e-16, 3)).toBe(6);
    const g = build(DATA, { extrapolate: ['nan', 'clamp'] });
    expect([...g.resample([-1, 1, Infinity], [9, -1, 2])]).toEqual([
      NaN,
      4,
      6,
      NaN,
      NaN,
      NaN,
      NaN,
      9,
      5,
    ]);
    expect([g.gradient(9, 1), g.gradient(-1, 1)]).toEqual([
      [0, f.gradient(3, 1)[1]],
      [NaN, NaN],
    ]);
  });

  test('gives the gradient of its own values, inside and beyond the edges', () => {
    const f = build(DATA, { extrapolate: 'linear', shape: 'none' });
    const slope = (g) => (4 * g(1e-5) - 3 * g(0) - g(2e-5)) / 2e-5;
    for (const [x, y] of [
      [0.4, 1],
      [2, 2.7],
      [5, 1],
      [5, 0],
      [5, 2],
      [0, -2],
      [-1, 7],
      [2, 4],
    ])
      expect(f.gradient(x, y), `${x}, ${y}`).toEqual(
        near([slope((h) => f.at(x + h, y)), slope((h) => f.at(x, y + h))], 5),
      );
  });

  test('holds a linear continuation at its bound, where it is level', () => {
    const f = build({ x: [0, 1], y: [0, 1], z: [1, 2, 3, 4] }, { extrapolate: 'linear' });
    expect([f.at(4, 3), ...f.gradient(4, 3)]).toEqual(near([11, 1, 2], 12));
    expect([f.at(-9, 0.5), ...f.gradient(-9, 0.5)]).toEqual([0, 0, 0]);
  });

  test('integrates its own values', () => {
    const f = build(DATA);
    const places = linspace(0, 3, 601);
    const weight = (k) => (k % 600 ? 2 + 2 * (k % 2) : 1) / 600;
    const simpson = f
      .resample(places, places)
      .reduce((sum, value, k) => sum + value * weight(k % 601) * weight(Math.floor(k / 601)), 0);
    expect(f.integral()).toBeCloseTo(simpson, 6);
  });

  test('may write its results over its queries', () => {
    const f = build(DATA, { extrapolate: 'clamp' });
    const xs = Float64Array.of(-1, 1, 4);
    expect([...f.resample(xs, [2], { out: xs })]).toEqual([3, 9, 5]);
  });

  test('comes back from JSON bit for bit', () => {
    const random = seeded(3);
    for (let trial = 0; trial < 8; trial++) {
      const { data } = roughGrid(random, random.pick([[], ['positive'], ['increasing']]));
      if (trial % 2) data.z[0][1] = null;
      const f = build(data, { missing: 'split', extrapolate: ['linear', 'clamp'] });
      const [xs, ys] = [data.x, data.y].map((axis) => [
        ...linspace(axis[0] - 1, axis.at(-1) + 1, 9),
        ...axis,
      ]);
      const all = (g) => [
        g.resample(xs, ys),
        g.gradient(xs[4], ys[4]),
        g.report,
        [...g.pieces()],
        g.integral(),
        g.toJSON(),
      ];
      expect(all(restore(JSON.stringify(f)))).toEqual(all(f));
    }
  });
});

test('a continuation that meets a sloped bound follows it', () => {
  const max = { intercept: 5, slopeX: 0.5, slopeY: 0.25 };
  const f = interpolateGrid(
    { x: [0, 1], y: [0, 1], z: [1, 2, 3, 4] },
    { max, extrapolate: 'linear' },
  );
  expect([f.at(20, 1), ...f.gradient(20, 1)]).toEqual([15.25, 0.5, 0.25]);
});

describe.each(registry.list({ kind: 'estimator' }).filter(({ scattered }) => !scattered))(
  '$id on a grid',
  (estimator) => {
    const [x, y] = [
      [3, 1, 2, 5],
      [4, 2, 1],
    ];
    const field = (f) => y.flatMap((q) => x.map((p) => f(p, q)));

    test("gives the slopes and twists of xy in the caller's order", () => {
      const { dx, dy, dxy } = estimator.build({ x, y, z: field((p, q) => p * q) });
      expect([[...dx], [...dy], [...dxy]]).toEqual(
        [(_, q) => q, (p) => p, () => 1].map((f) => near(field(f), 12)),
      );
    });

    test('gives a surface the slopes that it gives each line', () => {
      const f = interpolateGrid(DATA, { estimator: estimator.id, shape: 'none' });
      const lines = [
        { x: DATA.x, y: DATA.z[1] },
        { x: DATA.y, y: DATA.z.map((row) => row[1]) },
      ];
      expect(f.gradient(1, 2)).toEqual(
        near(
          lines.map((line) => estimator.build(line)[1]),
          12,
        ),
      );
    });
  },
);

// This file stands for what users have stored. It is never regenerated.
describe('grids in format version 1', () => {
  const cases = JSON.parse(
    readFileSync(new URL('../../../shapekeep/fixtures/grids-v1.json', import.meta.url), 'utf8'),
  );
  test.each(cases)('open: $name', ({ stored, xs, ys, values }) => {
    const f = restore(stored);
    expect(Array.from(f.resample(xs, ys), String)).toEqual(values);
    expect(f.report).toEqual(stored.report);
  });

  const [tensor, nets] = ['nonnegative-rational', 'nets'].map(
    (id) => cases.find(({ name }) => name === id).stored,
  );
  const withForm = (stored, change) => ({ ...stored, form: { ...stored.form, ...change } });
  test.each([
    [{ ...tensor, y: [0, 3, 2] }, /y\[2\]/],
    [{ ...tensor, nodes: tensor.nodes.slice(1) }, /nodes/],
    [{ ...tensor, nodes: tensor.nodes.with(5, 'NaN') }, /nodes\[5\]/],
    [{ ...tensor, nodes: tensor.nodes.with(4, 'Infinity') }, /nodes\[4\]/],
    [{ ...tensor, floor: { intercept: 0 } }, /floor\.slopeX/],
    [{ ...tensor, extrapolate: ['nan', 'wrap'] }, /extrapolate/],
    [{ ...tensor, report: undefined }, /report/],
    [withForm(tensor, { type: 'constructor' }), /form\.type/],
    [withForm(tensor, { alongY: { type: 'ball', weights: [1] } }), /form\.alongY\.weights/],
    [
      withForm(tensor, { cross: { type: 'blend', weights: Array(8).fill(0) } }),
      /form\.cross\.weights\[0\]/,
    ],
    [withForm(nets, { nets: [] }), /form\.nets/],
    [
      withForm(nets, { nets: nets.form.nets.with(1, { values: [[1]], weights: [[1]] }) }),
      /form\.nets\[1\]/,
    ],
  ])('are refused when damaged (%#)', (json, message) => {
    expectRefusal(() => restore(json), 'invalid-json', message);
  });
});
