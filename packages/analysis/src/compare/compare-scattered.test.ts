import { compare, defineScheme, interpolateScattered, registry } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { roughSites } from '../../../../test/support/rough-sites.js';

const all = registry.list({ kind: 'scattered' });
const linear = registry.get('triangle-linear');
const sample = (sites, f) => ({ ...sites, z: sites.x.map((at, i) => f(at, sites.y[i])) });
const lattice = (n) => ({
  x: Array.from({ length: n * n }, (_, k) => k % n),
  y: Array.from({ length: n * n }, (_, k) => Math.floor(k / n)),
});
const cells = (n, list) => list.flatMap((k) => [k, k + 1, k + n + 1, k, k + n, k + n + 1]);
const seven = { x: [0, 1, 1, 0, 0.5, 0.4, 0.8], y: [0, 0, 1, 1, 0.5, 0.35, 0.3] };
const spike = { ...seven, z: [0, 0, 0, 0, 10, 0, 0] };
const plane = (x, y) => 1 + 2 * x + 3 * y;
const given = (f) => defineScheme({ id: 'given', kind: 'scattered', title: '', function: () => f });

/** The arguments of each hold-out build, and the row that they gave. */
function holdOuts(scheme, data, options) {
  const builds = [];
  const build = (part, settings) => {
    if (part !== data) builds.push({ ...part, ...settings });
    return scheme.build(part, settings);
  };
  const [row] = compare([{ ...scheme, build }], data, options);
  expect(row.error).toBeUndefined();
  const hidden = builds.flatMap(({ x, y }) =>
    [...data.x.keys()].filter((i) => !x.some((at, k) => at === data.x[i] && y[k] === data.y[i])),
  );
  return { row, builds, hidden: hidden.sort((a, b) => a - b) };
}

describe('shapes', () => {
  test('every scheme is judged on those of the data, and timed', () => {
    const rows = compare(all, spike, { max: 10 });
    expect(
      rows.map(({ scheme, shapes, guaranteed, continuity }) => [
        scheme,
        shapes.positive.status,
        guaranteed.length,
        continuity,
      ]),
    ).toEqual([
      ['clough-tocher', 'proved', 3, 'C1'],
      ['quartic-triangles', 'violated', 0, 'C1'],
      ['triangle-linear', 'proved', 3, 'C0'],
    ]);
    expect(rows[0].shapes.bounded.status).toBe('proved');
    const { x, y } = rows[1].shapes.positive.witness;
    expect(interpolateScattered(spike, { scheme: 'quartic-triangles' }).at(x, y)).toBeLessThan(0);
    for (const row of rows)
      expect([row.error, row.buildTime > 0, row.evaluateTime > 0]).toEqual([undefined, true, true]);
  });

  test('signed data have only between, and one that is named is refused by row', () => {
    const signed = { ...seven, z: [1, 2, 3, 4, 5, -6, 7] };
    expect(compare(all, signed).map(({ shapes }) => Object.keys(shapes))).toEqual(
      Array(3).fill(['between']),
    );
    const refusal = (options) =>
      expectRefusal(() => compare(all, signed, options), 'shape-violated');
    expect([refusal({ shape: 'positive' }).indices, refusal({ max: 6 }).indices]).toEqual([
      [5],
      [6],
    ]);
    expectRefusal(() => compare(all, signed, { shape: 'monotone' }), 'invalid-option', /positive/);
    expectRefusal(
      () => compare(all, sample({ x: [0, 1, 2], y: [0, 1, 2] }, plane)),
      'invalid-data',
    );
  });
});

describe('the hold-out error', () => {
  const bump = { x: [0, 4, 0, 1], y: [0, 0, 4, 1], z: [1, 9, 13, 6 + 2.5] };

  test.each([undefined, [0, 1, 3, 1, 2, 3, 2, 0, 3]])(
    'is the miss at the one inner site, with triangles %j',
    (triangles) => {
      for (const row of compare(all, { ...bump, triangles }))
        expect(row.holdoutError).toBeCloseTo(2.5, 6);
    },
  );

  test('is NaN with no inner site', () => {
    const [row] = compare([linear], sample(lattice(2), plane));
    expect([row.holdoutError, row.error]).toEqual([NaN, undefined]);
  });

  test('hides each inner site once, and none on the hull or beside a gap', () => {
    const data = sample(lattice(4), plane);
    expect(holdOuts(linear, data, { folds: 3 }).hidden).toEqual([5, 6, 9, 10]);
    const gapped = {
      ...data,
      z: data.z.with(5, NaN),
      triangles: cells(4, [0, 1, 2, 4, 5, 6, 8, 9, 10]),
    };
    expect(holdOuts(linear, gapped, { missing: 'split' }).hidden).toEqual([]);
    const corner = { ...gapped, z: data.z.with(0, NaN) };
    expect(holdOuts(linear, corner, { missing: 'split' }).hidden).toEqual([6, 9, 10]);
    const [bridged] = compare([linear], { ...data, z: gapped.z }, { missing: 'bridge' });
    expect(bridged.holdoutError).toBeCloseTo(0, 12);
  });

  test('keeps the outline and the holes of given triangles', () => {
    const list = [...Array(30).keys()].filter((k) => k % 6 < 5 && k !== 7 && k !== 28);
    const data = { ...sample(lattice(6), plane), triangles: cells(6, list) };
    const { row, builds, hidden } = holdOuts(linear, data, { folds: 2 });
    expect(hidden).toEqual([9, 10, 15, 16, 19, 20, 21, 22, 25, 26, 27]);
    expect(row.holdoutError).toBeCloseTo(0, 12);
    for (const { x, y, triangles } of builds) {
      const f = linear.build({ x, y, z: x.map(() => 1), triangles }, { extrapolate: 'nan' });
      expect([f.integral(), f.at(1.5, 1.5)]).toEqual([expect.closeTo(23, 12), NaN]);
    }
  });

  test.each(['random', 'lattice', 'tiltedLattice', 'lines', 'clusters', 'circle'])(
    'can be measured on %s sites, with their triangles handed back too',
    (layout) => {
      const random = seeded(1);
      for (let trial = 0; trial < 8; trial++) {
        const data = sample(roughSites(random, layout), (x, y) => Math.sin(3 * x) + y * y);
        const f = linear.build(data);
        const { x, y } = f.knots();
        const [own, back] = [data, { x, y, z: f.evaluate(x, y), triangles: f.triangles() }].map(
          (sites) => compare([linear], sites, { folds: 2 })[0],
        );
        expect([own.error, back.error]).toEqual([undefined, undefined]);
        // Sites in general position have only one Delaunay triangulation.
        if (layout === 'random')
          expect(back.holdoutError || 0).toBeCloseTo(own.holdoutError || 0, 9);
      }
    },
  );

  test('gives each site its own gradient and tension, and merges duplicates first', () => {
    const [x, y] = [
      [...seven.x, 0.5],
      [...seven.y, 0.5],
    ];
    const data = { ...sample({ x, y }, (p, q) => p * q), dx: y, dy: x };
    const tension = x.map((at, i) => at + 10 * y[i]);
    const { builds } = holdOuts(registry.get('quartic-triangles'), data, {
      parameters: { tension },
    });
    expect(builds).toHaveLength(3);
    for (const part of builds) {
      expect([part.x.length, part.dx, part.dy]).toEqual([6, part.y, part.x]);
      expect(part.parameters.tension).toEqual(part.x.map((at, i) => at + 10 * part.y[i]));
    }
    expect(compare(['clough-tocher'], data, { shape: 'none' })[0].holdoutError).toBeCloseTo(0, 12);
  });
});

test('the true error of planes under a bowl is the square of the circumradius', () => {
  const truth = (x, y) => x * x + y * y;
  expect(compare([linear], sample(lattice(3), truth), { truth })[0].trueError).toBeCloseTo(0.5, 12);
});

describe('roughness', () => {
  const bowl = (x, y) => x * x + 3 * x * y - 2 * y * y;

  test.each([0, 5e5])('of a quadratic is its closed form, at an offset of %d', (offset) => {
    const { x, y } = seven;
    const data = {
      ...sample(seven, bowl),
      x: x.map((at) => at + offset),
      dx: x.map((at, i) => 2 * at + 3 * y[i]),
      dy: x.map((at, i) => 3 * at - 4 * y[i]),
    };
    for (const row of compare(all.slice(0, 2), data, { shape: 'none' }))
      expect(row.roughness).toBeCloseTo(4 + 2 * 9 + 16, 2);
  });

  test('of a function is its integral', () => {
    const f = (x, y) => Math.exp(x + y);
    const [row] = compare([given(f)], sample(seven, f));
    expect(row.roughness).toBeCloseTo((Math.exp(2) - 1) ** 2, 2);
  });

  test('of a crease is as on a grid: the turn squared, times its length, over the spacing', () => {
    const [row] = compare(
      [linear],
      sample(lattice(5), (x) => Math.abs(x - 2)),
    );
    expect(row.roughness).toBeCloseTo(2 ** 2 * 4, 9);
  });

  test.each(['tiltedLattice', 'lines', 'clusters'])('of a plane is nothing on %s', (layout) => {
    const random = seeded(2);
    for (let trial = 0; trial < 8; trial++) {
      const [row] = compare([linear], sample(roughSites(random, layout), plane), { folds: 2 });
      expect(row.roughness).toBeLessThan(1e-6);
    }
  });
});
