import { describe, expect, test } from 'vitest';
import { linspace, seeded } from '../../../test/support/random.js';
import { expectRefusal } from '../../../test/support/refusal.js';
import { columnsOf, nodesOf, sampled } from '../../../test/support/sampled-tables.js';
import { multicubic, multilinear } from './index.js';

/** A rough table with plateaus, and by turns holes, a period, axes of one node and each rule and shape. */
function roughCase(seed) {
  const random = seeded(seed);
  const count = 1 + (seed % 6);
  const axes = Array.from({ length: count }, () => {
    let x = random.between(-3, 3);
    return Array.from(
      { length: random.integer(seed % 5 ? 2 : 1, count > 4 ? 3 : 6) },
      () => (x += random.decades(2)),
    );
  });
  const holes = seed % 4 === 0 ? 0.2 / 2 ** count : 0;
  const [rises, scale] = [random() < 0.5, random.decades(10)];
  const data = sampled(axes, (x) => {
    const level = random.pick([0, 0, 0.3, random() ** 4]);
    return random() < holes
      ? NaN
      : scale * (rises ? Math.min(axes[0].indexOf(x) + level, 2) : level);
  });
  const options = {
    shape: random.pick(['auto', 'auto', 'positive', 'none']),
    missing: 'split',
    axes: axes.map((axis) =>
      random() < 0.2
        ? { period: axis.at(-1) - axis[0] + 1 }
        : { extrapolate: random.pick(['clamp', 'linear', 'nan']) },
    ),
  };
  const f = (seed % 7 ? multicubic : multilinear).build(data, options);
  const inside = (axis) =>
    random() < 0.3 ? random.pick(axis) : random.between(axis[0], axis.at(-1));
  const anywhere = (axis) => (random() < 0.1 ? random.between(-20, 20) : inside(axis));
  return { data, f, inside, anywhere };
}
const seeds = Array.from({ length: 84 }, (_, seed) => seed);

describe('on rough tables', () => {
  test('nodes return their values exactly', () => {
    for (const { data, f } of seeds.map(roughCase))
      expect([...f.resample(data.axes)]).toEqual(data.values);
  });

  test('batches and resampling give the bits of single queries', () => {
    for (const { data, f, anywhere } of seeds.map(roughCase)) {
      const size = Math.round(700 ** (1 / data.axes.length));
      const places = data.axes.map((axis) => Array.from({ length: size }, () => anywhere(axis)));
      const points = nodesOf(places);
      const single = points.map((point) => f.at(point));
      expect([...f.evaluate(columnsOf(points))]).toEqual(single);
      expect([...f.resample(places)]).toEqual(single);
    }
  });

  test("'positive' and 'between' hold with no tolerance, also a hair from a node", () => {
    for (const { data, f, inside } of seeds.map(roughCase)) {
      const nodes = nodesOf(data.axes);
      for (let n = 0; n < 40; n++) {
        const point = data.axes.map((axis, k) =>
          Math.max(inside(axis) - ((n >> k) & 1) * 1e-9, axis[0]),
        );
        const ends = data.axes.map((axis, k) => [
          axis.findLast((x) => x <= point[k]),
          axis.find((x) => x >= point[k]),
        ]);
        const corners = data.values.filter((_, m) => nodes[m].every((x, k) => ends[k].includes(x)));
        const value = f.at(point);
        if (f.report.shapes.includes('positive')) expect(value < 0).toBe(false);
        if (f.report.shapes.includes('between'))
          expect(value < Math.min(...corners) || value > Math.max(...corners)).toBe(false);
      }
    }
  });

  test('a slice has the values, the gaps and the direction of its line', () => {
    for (const { data, f, inside } of seeds.map(roughCase)) {
      const [axis, ...others] = data.axes;
      const fixed = others.map(inside);
      const meetsCell = (x, i) => i > 0 && Number.isFinite(f.at([(x + axis[i - 1]) / 2, ...fixed]));
      if (!axis.some(meetsCell)) continue;
      const curve = f.slice([null, ...fixed]);
      const size = Math.max(...data.values.filter(Number.isFinite)) || 1;
      for (const x of linspace(...f.domain[0], 23)) {
        const value = f.at([x, ...fixed]) / size;
        expect(curve.at(x) / size).toEqual(Number.isNaN(value) ? NaN : expect.closeTo(value, 10));
      }
      if (f.report.directions[0] > 0) expect(curve.report.shapes).toContain('increasing');
    }
  });
});

const axis = [0, 1, 2, 4];
const product = sampled([axis, axis, axis], (x, y, z) => x * y * z);
const close = (values) => values.map((value) => expect.closeTo(value, 12));

test('a slice solves and inverts, and is held by the bounds outside the table', () => {
  const f = multicubic.build(product, { max: 64, extrapolate: 'linear' });
  const curve = f.slice([1.5, null, 2]);
  expect([curve.inverse(9), ...curve.solve(4.5), curve.at(100)]).toEqual(close([3, 1.5, 64]));
  expect(curve.report.shapes).toEqual(['positive', 'bounded', 'monotone', 'increasing']);
  const outside = f.slice([10, null, 2]);
  expect([outside.at(1.5), outside.at(3.1), outside.at(3.9)]).toEqual(close([30, 62, 64]));
  expectRefusal(() => multicubic.build(product).slice([5, null, 2]), 'out-of-domain', /axis 0/);
  expectRefusal(() => f.slice([null, null, 2]), 'invalid-query', /2 axes free/);
});

test('outside, each axis follows its own rule, and so do the derivatives', () => {
  const f = multicubic.build(product, {
    axes: [{ extrapolate: 'linear' }, { extrapolate: ['nan', 'clamp'] }, null],
  });
  expect([f.at([6, 9, 3]), ...f.gradient([6, 9, 3])]).toEqual(close([72, 12, 0, 24]));
  expect(f.hessian([6, 9, 3]).flat()).toEqual(close([0, 0, 4, 0, 0, 0, 4, 0, 0]));
  expect([f.at([-1, 1, 1]), ...f.gradient([-1, 1, 1])]).toEqual([0, 0, 0, 0]);
  expect(f.at([1, -1, 1])).toBeNaN();
  const error = expectRefusal(
    () =>
      f.evaluate([
        [1, 1],
        [1, 1],
        [1, 5],
      ]),
    'out-of-domain',
    /Query 1, \(1, 1, 5\).*axis 2/,
  );
  expect(error.indices).toEqual([1]);
  expectRefusal(() => f.at([NaN, 1, 1]), 'invalid-query');
  expectRefusal(() => f.at([1, 1]), 'invalid-query', /array of 3/);
  expectRefusal(() => f.evaluate([[1], [1], []]), 'length-mismatch');
});

test('pieces are Bernstein nets, with the last axis running fastest', () => {
  const pieces = multicubic
    .build(
      sampled(
        [
          [0, 3],
          [0, 3],
        ],
        (x, y) => 4 * x + y,
      ),
    )
    .pieces();
  expect(JSON.parse(JSON.stringify(pieces))).toEqual([
    { from: [0, 0], to: [3, 3], sizes: [4, 4], values: close(linspace(0, 15, 16)) },
  ]);
});

test('a result works behind a Proxy, and explains a detached method', () => {
  const f = multicubic.build(product);
  expect(new Proxy(f, {}).at([1, 2, 4])).toBe(8);
  const { at } = f;
  expectRefusal(() => at([1, 2, 4]), 'invalid-query', /apart from its result/);
});

test.each([0, 1])('out may overlap a column, %i places on', (shift) => {
  const f = multicubic.build(product);
  const room = Float64Array.from(linspace(0, 4, 601));
  const column = room.subarray(0, 600);
  const expected = f.evaluate([column, column, column]);
  expect(f.evaluate([column, column, column], { out: room.subarray(shift, 600 + shift) })).toEqual(
    expected,
  );
});
