import { existsSync, readFileSync } from 'node:fs';
import { certify, interpolateGrid, restore } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { gridFault } from '../../../../test/support/grid-faults.js';
import { publicData } from '../../../../test/support/public-data.js';
import { linspace, seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { roughGrid } from '../../../../test/support/rough-grids.js';

const sampled = (x, y, f) => ({ x, y, z: y.map((q) => x.map((p) => f(p, q))) });
const SHAPES = [[], ['positive'], ['increasing'], ['decreasing-x'], ['increasing-y', 'min', 'max']];
/** Rough data, under the default shapes. */
function roughCase(random, trial) {
  const { data, options } = roughGrid(random, SHAPES[trial % SHAPES.length]);
  return { data, options: { ...options, shape: 'auto' } };
}

function expectBetween(data, options, name) {
  const f = interpolateGrid(data, options);
  expect(f.report.shapes, name).toContain('between');
  expect(f.report.continuity).toBe('C1');
  expect(gridFault(f, data, options), name).toBeUndefined();
  expect(certify(f).status, name).toBe('proved');
}

describe('every cell is within its corners, C¹ and proved', () => {
  test('on 1000 rough grids', () => {
    const random = seeded(11);
    for (let trial = 0; trial < 1000; trial++) {
      const { data, options } = roughCase(random, trial);
      if (trial % 7 > 4) {
        options.missing = trial % 2 ? 'split' : 'bridge';
        data.z = data.z.map((row) => row.map((value) => (random() < 0.1 ? null : value)));
      }
      expectBetween(data, options, `trial ${trial}`);
    }
  });

  const aircraft = publicData('aircraft_tables.json');
  test.skipIf(!existsSync(aircraft))("on JSBSim's aircraft tables", () => {
    const tables = JSON.parse(readFileSync(aircraft, 'utf8'));
    expect(tables).toHaveLength(294);
    for (const [k, { x, y, z }] of tables.entries()) expectBetween({ x, y, z }, {}, `table ${k}`);
  });
});

test('a long cell of zeros beside a short bump is zero', () => {
  const row = [0, 0.5, 0.1, 0, 0, 0];
  expect(interpolateGrid({ x: [0, 1, 1.2, 1.4, 1.6, 9], y: [0, 1], z: [row, row] }).at(6, 0)).toBe(
    0,
  );
});

test('one value that spoils a direction raises no peak', () => {
  const z = [1, 1, 1, 1, 0.999].map((last) => [0, 0, 1, last]);
  const f = interpolateGrid({ x: [0, 1, 2, 100], y: [0, 1, 2, 3, 4], z });
  const values = f.resample(linspace(0, 100, 401), linspace(0, 4, 41));
  expect([Math.min(...values), Math.max(...values)]).toEqual([0, 1]);
});

test.each(['auto', 'between', 'increasing', 'increasing-y'])(
  'a times table is exact under %s',
  (shape) => {
    for (const knots of [linspace(0, 10, 11), [0, 0.1, 1, 7, 7.5, 10]]) {
      const f = interpolateGrid(
        sampled(knots, knots, (x, y) => x * y),
        { shape },
      );
      for (const [x, y] of [
        [0.65, 10],
        [1, 10],
        [0.3, 0.04],
        [8, 3.3],
      ]) {
        expect(f.at(x, y)).toBeCloseTo(x * y, 12);
        expect(f.gradient(x, y)).toEqual([expect.closeTo(y, 12), expect.closeTo(x, 12)]);
      }
    }
  },
);

test.each([
  ['exp 3xy', (x, y) => Math.exp(3 * x * y)],
  ['a front', (x, y) => Math.tanh(8 * (x + 0.6 * y - 0.8))],
  ['x²y³, which is flat along two edges', (x, y) => x ** 2 * y ** 3],
  [
    'a product of smooth steps',
    (x, y) => (1 - Math.cos(Math.PI * x)) * (1 - Math.cos(Math.PI * y)),
  ],
  ['a saturating fall', (x, y) => (1 - Math.exp(-5 * x)) / (1 + 4 * y * y)],
])("the default has at most a quarter of bilinear's error on %s", (_, f) => {
  const [knots, places] = [linspace(0, 1, 33), linspace(0, 1, 301)];
  const exact = sampled(places, places, f).z.flat();
  const [smooth, straight] = [undefined, 'bilinear'].map((scheme) => {
    const values = interpolateGrid(sampled(knots, knots, f), { scheme }).resample(places, places);
    return Math.sqrt(values.reduce((sum, value, k) => sum + (value - exact[k]) ** 2, 0));
  });
  expect(smooth).toBeLessThanOrEqual(straight / 4);
});

/** Places in every cell, and the size of the data. */
function probesOf({ x, y, z }) {
  const inside = (knots) =>
    knots.slice(1).flatMap((end, i) => [0.25, 0.6].map((t) => knots[i] + t * (end - knots[i])));
  return {
    points: inside(x).flatMap((p) => inside(y).map((q) => [p, q])),
    size: Math.max(...z.flat().map(Math.abs)),
  };
}

test('swapping or mirroring the axes swaps or mirrors the surface', () => {
  const random = seeded(12);
  for (let trial = 0; trial < 300; trial++) {
    const { data } = roughCase(random, trial);
    const { x, y, z } = data;
    const f = interpolateGrid(data);
    const swapped = interpolateGrid({ x: y, y: x, z: x.map((_, i) => z.map((row) => row[i])) });
    const acrossX = interpolateGrid({ x: x.map((p) => -p), y, z });
    const acrossY = interpolateGrid({ x, y: y.map((q) => -q), z });
    const { points, size } = probesOf(data);
    const gaps = points.flatMap(([p, q]) =>
      [swapped.at(q, p), acrossX.at(-p, q), acrossY.at(p, -q)].map((value) =>
        Math.abs(value - f.at(p, q)),
      ),
    );
    expect(Math.max(...gaps), `trial ${trial}`).toBeLessThanOrEqual(1e-9 * size);
  }
});

test('a small change in the data makes a small change in the surface', () => {
  const random = seeded(13);
  const even = (knots) => knots.map((_, i) => i + 0.8 * random());
  for (let trial = 0; trial < 400; trial++) {
    const { data: rough, options } = roughGrid(
      random,
      [['between'], ['increasing'], ['between', 'increasing-y'], ['increasing-x']][trial % 4],
    );
    const data = { x: even(rough.x), y: even(rough.y), z: rough.z };
    const { points, size } = probesOf(data);
    // The change rises along both axes if a direction needs that. It breaks every tie.
    const lift = (i, j) => (trial % 4 ? i + j : 0) + random();
    const z = data.z.map((row, j) => row.map((value, i) => value + 1e-10 * size * lift(i, j)));
    const [f, g] = [data, { ...data, z }].map((each) => interpolateGrid(each, options));
    const gap = Math.max(...points.map(([p, q]) => Math.abs(f.at(p, q) - g.at(p, q))));
    expect(gap, `trial ${trial}`).toBeLessThanOrEqual(1e-7 * size);
  }
});

describe("the shape 'between'", () => {
  const knots = [0, 1, 2, 3];
  const dome = sampled(knots, knots, (x, y) => 9 - (x - 1.5) ** 2 - (y - 1.5) ** 2);
  const tilted = { min: { intercept: 0, slopeX: 0.1, slopeY: 0 } };

  test("cuts a peak between the nodes, which 'positive' and 'none' give back", () => {
    const peaks = ['auto', 'monotone', 'positive', 'none'].map((shape) =>
      interpolateGrid(dome, { shape }).at(1.5, 1.5),
    );
    expect(peaks).toEqual([8.5, 8.5, expect.closeTo(9, 12), expect.closeTo(9, 12)]);
  });

  test('gives way to a sloped bound on a smooth surface, unless it is asked for', () => {
    for (const shape of ['auto', 'monotone'])
      expect(interpolateGrid(dome, { ...tilted, shape }).report.shapes).not.toContain('between');
    expectRefusal(
      () => interpolateGrid(dome, { ...tilted, shape: 'between' }),
      'shape-unsupported',
    );
    expect(interpolateGrid(dome, { ...tilted, scheme: 'bilinear' }).report.shapes).toContain(
      'between',
    );
  });

  test("is neither claimed nor accepted by a paper's scheme", () => {
    const scheme = 'bicubic-ball';
    expect(interpolateGrid(dome, { scheme, shape: 'monotone' }).report.shapes).not.toContain(
      'between',
    );
    expectRefusal(() => interpolateGrid(dome, { scheme, shape: 'between' }), 'shape-unsupported');
  });

  test('keeps given slopes that leave room for it', () => {
    const slopes = (value) => knots.map(() => knots.map(() => value));
    const f = interpolateGrid({
      ...sampled(knots, knots, (x, y) => x + 2 * y),
      dx: slopes(0.5),
      dy: slopes(2.5),
    });
    expect(f.gradient(1, 2)).toEqual([0.5, 2.5]);
    expect(f.report.adjusted.slopes).toBe(0);
  });

  test('holds after storage, bit for bit', () => {
    const { data } = roughCase(seeded(3), 0);
    const f = interpolateGrid(data);
    const g = restore(JSON.parse(JSON.stringify(f)));
    expect(g.report).toEqual(f.report);
    expect(gridFault(g, data)).toBeUndefined();
  });
});

test('denormal values on wide cells are proved', () => {
  const random = seeded(14);
  const [x, y] = [
    [0, 1e4, 9e4],
    [0, 3e5, 4e5],
  ];
  for (let trial = 0; trial < 50; trial++) {
    const data = sampled(x, y, () => 1e-311 * random());
    data.z[2][2] = 1;
    expect(certify(interpolateGrid(data)).status).toBe('proved');
  }
});
