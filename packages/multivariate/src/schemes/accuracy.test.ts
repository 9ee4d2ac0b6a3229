import { readFileSync } from 'node:fs';
import { bicubic } from '@shapekeep/rectangular';
import { expect, test } from 'vitest';
import { linspace, seeded } from '../../../../test/support/random.js';
import { columnsOf, sampled } from '../../../../test/support/sampled-tables.js';
import { multicubic, multilinear } from '../index.js';

const { cases } = JSON.parse(
  readFileSync(new URL('../../fixtures/linear-scipy.json', import.meta.url), 'utf8'),
);
const random = seeded(1);
const pointsIn = (axes, count) =>
  Array.from({ length: count }, () => Array.from({ length: axes }, random));
const points = pointsIn(3, 20_000);

function rmsError(scheme, f, side, options) {
  const axis = linspace(0, 1, side);
  const values = scheme.build(sampled([axis, axis, axis], f), options).evaluate(columnsOf(points));
  return Math.sqrt(
    points.reduce((sum, point, n) => sum + (values[n] - f(...point)) ** 2, 0) / points.length,
  );
}

test.each(cases)(
  "multilinear equals SciPy's RegularGridInterpolator on $axes.length axes",
  ({ axes, values, columns, expected }) => {
    const found = multilinear.build({ axes, values }).evaluate(columns);
    for (const [n, value] of expected.entries()) expect(found[n]).toBeCloseTo(value, 12);
  },
);

const smooth = {
  rising: (x, y, z) => Math.exp(x + 0.5 * y + x * z + z),
  mixed: (x, y, z) => Math.tanh(2 * x - y + 1.5 * z - 1),
};

test.each(Object.entries(smooth))('multicubic has order 3.7 or more on smooth %s data', (_, f) => {
  expect(Math.log2(rmsError(multicubic, f, 17) / rmsError(multicubic, f, 33))).toBeGreaterThan(3.7);
});

test.each(Object.entries(smooth))(
  "it has a tenth of multilinear's error on %s data at 12 nodes an axis",
  (_, f) => {
    expect(rmsError(multicubic, f, 12)).toBeLessThan(rmsError(multilinear, f, 12) / 10);
  },
);

test('it has order 3.7 or more across the seam of a period', () => {
  const f = (x, y, z) => Math.sin(2 * Math.PI * x + 1) * (1 + y) + z;
  const options = { shape: 'none', axes: [{ period: 1 }, null, { shape: 'increasing' }] };
  expect(
    Math.log2(rmsError(multicubic, f, 17, options) / rmsError(multicubic, f, 33, options)),
  ).toBeGreaterThan(3.7);
});

test.each([1, 2, 3, 4, 5, 6])(
  'the product of %i coordinates is reproduced, with its derivatives',
  (count) => {
    const product = (...point) => point.reduce((a, b) => a * b, 1);
    const axes = [
      [0, 0.1, 0.5, 0.6, 1],
      [0, 0.7, 1],
      [0, 0.2, 0.3, 1],
      [0, 1],
      [0, 0.4, 1],
      [0, 1],
    ].slice(0, count);
    for (const scheme of [multicubic, multilinear]) {
      const f = scheme.build(sampled(axes, product));
      for (const point of pointsIn(count, 10)) {
        const without = (...left) =>
          expect.closeTo(product(...point.filter((_, k) => !left.includes(k))), 11);
        expect(f.at(point)).toEqual(without());
        expect(f.gradient(point)).toEqual(point.map((_, k) => without(k)));
        expect(f.hessian(point)).toEqual(
          point.map((_, j) =>
            point.map((_, k) => (j === k ? expect.closeTo(0, 11) : without(j, k))),
          ),
        );
      }
    }
  },
);

test('with no shape, a cubic in each axis is reproduced with its second derivatives', () => {
  const axis = [0, 1, 1.5, 3, 4];
  const f = multicubic.build(
    sampled([axis, axis, axis], (x, y, z) => x ** 3 * y ** 2 - z ** 3),
    { shape: 'none' },
  );
  const exact = [
    [48, 48, 0],
    [48, 16, 0],
    [0, 0, -21],
  ];
  expect(f.hessian([2, 2, 3.5])).toEqual(
    exact.map((row) => row.map((value) => expect.closeTo(value, 10))),
  );
});

test('on two axes it is bicubic', () => {
  const [x, y] = [
    [0, 0.1, 0.5, 0.6, 1],
    [0, 0.3, 0.4, 1],
  ];
  const { values } = sampled([y, x], (q) => 9 * q + random() ** 3);
  const [table, grid] = [
    multicubic.build({ axes: [y, x], values }),
    bicubic.build({ x, y, z: values }),
  ];
  for (const [p, q] of pointsIn(2, 50)) expect(table.at([q, p])).toBeCloseTo(grid.at(p, q), 13);
});

test.each([1e-100, 1e100])('axes scaled by %d change nothing but rounding', (scale) => {
  const axis = [0, 0.1, 0.5, 1];
  const data = sampled([axis, axis, axis, axis], random);
  const scaled = multicubic.build({
    ...data,
    axes: data.axes.map((along) => along.map((x) => x * scale)),
  });
  const plain = multicubic.build(data);
  for (const point of pointsIn(4, 20))
    expect(scaled.at(point.map((x) => x * scale))).toBeCloseTo(plain.at(point), 12);
});
