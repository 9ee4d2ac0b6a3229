import { certify, interpolateGrid, interpolateScattered, registry } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { linspace, seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { roughSites } from '../../../../test/support/rough-sites.js';

const close = (values, digits = 9) => Array.from(values, (value) => expect.closeTo(value, digits));
const sample = ({ x, y }, f) => ({ x, y, z: x.map((at, i) => f(at, y[i])) });
const wave = (x, y) => 2 + Math.sin(3 * x) * Math.cos(2 * y);
const plane = (x, y) => 1 + 2 * x + 3 * y;
const reorder = ({ x, y, z }, order) => {
  const pick = (values) => order.map((i) => values[i]);
  return { x: pick(x), y: pick(y), z: pick(z) };
};
const lattice = (n) => ({
  x: Array.from({ length: n * n }, (_, k) => k % n),
  y: Array.from({ length: n * n }, (_, k) => Math.floor(k / n)),
});
/** Two triangles on each listed cell of a lattice, one turned each way. */
const cells = (n, list) => list.flatMap((k) => [k, k + 1, k + n + 1, k, k + n, k + n + 1]);
const seven = { x: [0, 1, 1, 0, 0.5, 0.4, 0.8], y: [0, 0, 1, 1, 0.5, 0.35, 0.3] };
const ticks = linspace(0, 1, 21);

function withClosePairs(random, apart) {
  const { x, y } = roughSites(random, 'random');
  for (const i of [0, 1, 2]) {
    x.push(x[i] + apart * random.pick([-1, 1]));
    y.push(y[i] + apart * random.between(-1, 1));
  }
  return sample({ x, y }, wave);
}

describe.each(registry.list({ kind: 'scattered' }))('$id', (scheme) => {
  const build = (data, options = {}) => interpolateScattered(data, { scheme, ...options });
  const raster = (data, options = {}) => [...build(data, options).resample(ticks, ticks)];

  test('a spike among zeros is met exactly, and stays positive if the scheme takes that shape', () => {
    const spike = { ...seven, z: [0, 0, 0, 0, 10, 0, 0] };
    expect([...build(spike).evaluate(spike.x, spike.y)]).toEqual(spike.z);
    if (scheme.shapes.includes('positive')) expect(Math.min(...raster(spike))).toBe(0);
    else expectRefusal(() => build(spike, { shape: 'positive' }), 'shape-unsupported');
  });

  test('points along an edge of the hull are inside', () => {
    const [x, y, z] = [
      [1000.1, 1000.7, 1000.2, 1000.35],
      [0.1, 0.4, 0.9, 0.45],
      [1, 2, 3, 2],
    ];
    const f = build({ x, y, z });
    expect([...f.evaluate(x, y)]).toEqual(z);
    const along = f.evaluate(linspace(x[0], x[1], 101), linspace(y[0], y[1], 101));
    expect(along.every(Number.isFinite)).toBe(true);
  });

  test('at map-sized offsets every site is reproduced and every edge is inside', () => {
    const random = seeded(1);
    for (let trial = 0; trial < 150; trial++) {
      const sites = roughSites(random);
      const [x, y] = [sites.x.map((v) => 5e5 + 1e3 * v), sites.y.map((v) => 6e6 + 1e3 * v)];
      const z = x.map(() => random());
      const f = build({ x, y, z });
      expect([...f.evaluate(x, y)]).toEqual(z);
      const between = (axis) => axis.flatMap((a) => axis.map((b) => a + 0.3 * (b - a)));
      expect(f.evaluate(between(x), between(y)).every(Number.isFinite)).toBe(true);
    }
  });

  test('the 24 orders of four sites on a circle give one value', () => {
    const data = { ...lattice(2), z: [0, 0, 0, 8] };
    const orders = Array.from({ length: 256 }, (_, n) => [0, 2, 4, 6].map((s) => (n >> s) & 3));
    const values = orders
      .filter((order) => new Set(order).size === 4)
      .map((order) => build(reorder(data, order)).at(0.5, 0.5));
    expect(values).toEqual(Array(24).fill(values[0]));
  });

  test('the order of rows changes no bit, on lattices too', () => {
    const random = seeded(2);
    for (let trial = 0; trial < 40; trial++) {
      const data = sample(roughSites(random), random);
      const keys = data.x.map(() => random());
      const order = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
      expect(raster(reorder(data, order))).toEqual(raster(data));
    }
  });

  test('axes in very different units give the surface of the unit square', () => {
    const z = [0, 1, 2, 1, 0.5, 0.28, 0.73];
    const data = { x: seven.x.map((v) => v * 1e6), y: seven.y.map((v) => v * 1e-3), z };
    const values = build(data).resample(linspace(0, 1e6, 21), linspace(0, 1e-3, 21));
    expect([...values]).toEqual(close(raster({ ...seven, z })));
  });

  test('rescale chooses the space in which triangles are drawn', () => {
    const kite = { x: [-10, 10, 0, 0, 10], y: [0, 0, 1, -1, 9], z: [0, 0, 1, 1, 0] };
    const flat = { ...kite, x: kite.x.map((v) => v / 20) };
    const middle = (data, rescale) => build(data, { rescale }).at(0, 0);
    expect(middle(flat, true)).toBeCloseTo(middle(kite, true), 9);
    expect([middle(flat, false), middle(flat, 'auto')]).toEqual(
      close([middle(flat, false), middle(flat, undefined)]),
    );
    expect(Math.abs(middle(flat, true) - middle(flat, false))).toBeGreaterThan(0.1);
    expectRefusal(() => middle(kite, 'yes'), 'invalid-option', /rescale/);
  });

  test.each([
    [1e-200, 0, 1e-200],
    [1e200, 0, 1e200],
    [1, 0, 1e-200],
    [1, 0, 1e200],
    [0.7, 1000.1, 3],
  ])('scaling by %d, shifting by %d and scaling z by %d change only rounding', (by, to, up) => {
    const { x, y } = lattice(5);
    for (const sites of [seven, { x: x.map((v) => v / 4), y: y.map((v) => v / 4) }]) {
      const data = sample(sites, wave);
      const move = (values) => values.map((v) => to + by * v);
      const f = build({ x: move(data.x), y: move(data.y), z: data.z.map((v) => v * up) });
      expect([...f.resample(move(ticks), move(ticks))].map((v) => v / up)).toEqual(
        close(raster(data), 8),
      );
    }
  });

  test('Dates are their milliseconds', () => {
    const data = sample(seven, wave);
    const date = (v) => new Date(1.7e12 + v * 1e8);
    expect(build({ ...data, x: data.x.map(date) }).at(date(0.3), 0.6)).toBeCloseTo(
      build(data).at(0.3, 0.6),
      9,
    );
  });

  test.each(['tiltedLattice', 'lines', 'clusters'])(
    'smooth data on %s give no wild values',
    (layout) => {
      const random = seeded(3);
      for (let trial = 0; trial < 60; trial++) {
        const values = raster(sample(roughSites(random, layout), wave), { shape: 'none' });
        // The function lies in [1, 3]; the surface may pass that by its range.
        expect(values.filter((value) => Math.abs(value - 2) > 3)).toEqual([]);
      }
    },
  );

  test('collinear sites, too few and duplicates that disagree get plain errors', () => {
    const line = { x: [0, 1, 2, 3], y: [0, 2, 4, 6], z: [1, 2, 3, 4] };
    expectRefusal(() => build(line), 'invalid-data', /on one line/);
    for (const rows of [[], [0], [0, 1], [0, 1, 1]])
      expectRefusal(() => build(reorder(line, rows)), 'too-few-points', /3 different sites/);
    const twice = { x: [0, 1, 0, 1], y: [0, 0, 1, 0], z: [1, 2, 3, 6] };
    expect(expectRefusal(() => build(twice), 'duplicate-point').indices).toEqual([1, 3]);
    const merged = ['first', 'last', 'mean'].map((duplicates) => build(twice, { duplicates }));
    expect(merged.map((f) => f.at(1, 0))).toEqual([2, 6, 4]);
  });

  test.each([1e-10, 1e-13, 1e-15, 2e-16])(
    'sites %d apart are reproduced, or refused by name',
    (apart) => {
      const random = seeded(4);
      for (let trial = 0; trial < 100; trial++) {
        const { x, y } = withClosePairs(random, apart);
        const data = { x, y, z: x.map((_, row) => row) };
        let f: ReturnType<typeof build>;
        try {
          f = build(data);
        } catch (error) {
          expect([apart < 1e-14, error.code], error.message).toEqual([true, 'duplicate-point']);
          continue;
        }
        expect([...f.evaluate(data.x, data.y)]).toEqual(data.z);
      }
    },
  );

  describe('missing values', () => {
    const data = sample(lattice(5), (x, y) => (x === 2 && y === 2 ? null : plane(x, y)));

    test('are refused by row, left as a hole, or bridged', () => {
      expect(expectRefusal(() => build(data), 'missing-value').indices).toEqual([12]);
      const split = build(data, { missing: 'split' });
      expect([...split.evaluate([2, 2.2], [2, 2.3]), ...split.gradient(2, 2)]).toEqual([
        NaN,
        NaN,
        NaN,
        NaN,
      ]);
      expect([split.at(1, 2), split.at(0.5, 0.2)]).toEqual(close([9, 2.6]));
      expect(build(data, { missing: 'bridge' }).at(2, 2)).toBeCloseTo(11, 9);
    });

    test('maxGap empties both sides of an edge through the missing site', () => {
      const around = (maxGap) => [
        ...build(data, { missing: 'bridge', maxGap }).resample([1.9, 2, 2.1], [1.9, 2, 2.1]),
      ];
      expect(around(1.5)).toEqual(Array(9).fill(NaN));
      expect(around(2).every(Number.isFinite)).toBe(true);
    });

    test('a gap on the hull is NaN up to its very edge', () => {
      const [x, y] = [
        [1000.1, 1000.7, 1000.2, 1000.35],
        [0.1, 0.4, 0.9, 0.45],
      ];
      const f = build({ x, y, z: [null, 2, 3, 2] }, { missing: 'split' });
      const along = f.evaluate(linspace(x[0], x[1], 101), linspace(y[0], y[1], 101));
      expect([...along]).toEqual([...Array(100).fill(NaN), 2]);
    });
  });

  describe('given triangles', () => {
    const data = sample(lattice(4), plane);
    const ring = { ...data, triangles: cells(4, [0, 1, 2, 4, 6, 8, 9, 10]) };

    test('a hole is outside, and is left out of the integral', () => {
      const f = build(ring);
      expectRefusal(() => f.at(1.5, 1.5), 'out-of-domain', /outside the triangles/);
      expect(f.integral()).toBeCloseTo(8 * plane(1.5, 1.5), 8);
      expect(build(ring, { extrapolate: 'clamp' }).at(1.2, 1.5)).toBeCloseTo(plane(1, 1.5), 9);
    });

    test('every point of a U is found, and none between its arms', () => {
      const axis = linspace(0, 3, 25);
      const f = build({ ...data, triangles: cells(4, [0, 1, 2, 4, 6, 8, 10]) });
      const expected = axis.flatMap((y) =>
        axis.map((x) => (x > 1 && x < 2 && y > 1 ? -1 : plane(x, y))),
      );
      expect([...f.resample(axis, axis)].map((v) => v || -1)).toEqual(close(expected));
    });

    test('the Delaunay triangles, handed back, give the same surface', () => {
      const random = seeded(5);
      for (let trial = 0; trial < 60; trial++) {
        const f = build(sample(roughSites(random), wave));
        const { x, y } = f.knots();
        const g = build({ x, y, z: f.evaluate(x, y), triangles: f.triangles() });
        expect(g.integral()).toBeCloseTo(f.integral(), 7);
      }
    });

    test.each([
      [[0, 1], /2 indices/],
      [[0, 1, 16], /corner 16/],
      [[0, 1, 2], /on one line/],
      [[0, 1, 4, 0, 1, 5], /overlap/],
      [[0, 1, 5, 4, 2, 6], /overlap|not one of its corners/],
      [[0, 1, 6, 4, 2, 9], /overlap|not one of its corners/],
      [[0, 3, 12], /not one of its corners/],
      [[0, 1, 5, 1, 2, 5, 2, 6, 5, 4, 6, 9], /Site 5 lies in triangle 3/],
    ])('%j is refused', (triangles, message) => {
      expectRefusal(() => build({ ...data, triangles }), 'invalid-data', message);
    });
  });

  test('a bound whose height overflows is refused', () => {
    const data = { x: [2, 3, 2], y: [0, 0, 1], z: [1, 2, 3] };
    const min = { intercept: 0, slopeX: 1e308, slopeY: 0 };
    expectRefusal(() => build(data, { min }), 'invalid-option', /does not fit in a double/);
  });
});

test('by default a spike among zeros is proved positive, and is C¹ on every edge', () => {
  const f = interpolateScattered({ ...seven, z: [0, 0, 0, 0, 10, 0, 0] });
  expect(certify(f)).toEqual({ status: 'proved', shapes: ['positive', 'between'] });
  for (const { corners } of f.pieces()) {
    corners.forEach((a, k) => {
      const [b, c] = [corners[(k + 1) % 3], corners[(k + 2) % 3]];
      const across = (step) => [0, 1].map((i) => 0.6 * a[i] + 0.4 * b[i] + step * (c[i] - a[i]));
      if (across(-1e-10).some((at) => at < 0 || at > 1)) return;
      expect(f.gradient(...across(1e-10))).toEqual(close(f.gradient(...across(-1e-10)), 5));
    });
  }
});

describe('close pairs of sites give no wild values', () => {
  const check = (apart) => () => {
    const random = seeded(4);
    for (let trial = 0; trial < 100; trial++) {
      const values = interpolateScattered(withClosePairs(random, apart)).resample(ticks, ticks);
      expect(values.some((value) => Math.abs(value - 2) > 3)).toBe(false);
    }
  };
  test('1e-6 apart', check(1e-6));
  test('1e-10 apart', check(1e-10));
});

test('a grid refuses a bound whose height overflows', () => {
  const min = { intercept: 0, slopeX: 1e308, slopeY: -1e308 };
  const data = { x: [2, 3], y: [2, 3], z: [1, 2, 3, 4] };
  expectRefusal(() => interpolateGrid(data, { min }), 'invalid-option', /does not fit/);
});
