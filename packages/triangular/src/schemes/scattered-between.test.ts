import { certify, interpolateScattered, restore } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { linspace, seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { roughSites } from '../../../../test/support/rough-sites.js';

/** Each triangle of a surface with its promise, worked out from the data and `triangles()` alone. */
function promises(f, data) {
  const { x, y } = f.knots();
  const valueAt = new Map(data.x.map((p, row) => [`${p} ${data.y[row]}`, data.z[row]]));
  const flat = f.triangles();
  const triangles = Array.from({ length: flat.length / 3 }, (_, t) => [
    ...flat.subarray(3 * t, 3 * t + 3),
  ]);
  return triangles.map((own) => {
    const values = triangles
      .filter((other) => other.some((site) => own.includes(site)))
      .flat()
      .map((site) => valueAt.get(`${x[site]} ${y[site]}`));
    const corners = own.map((site) => [x[site], y[site]]);
    return { corners, low: Math.min(...values), high: Math.max(...values) };
  });
}

/** Whether a point is in a triangle, or so near that rounding may put it there. */
const touches = ({ corners }, p, q) =>
  corners.every(([ax, ay], k) => {
    const [dx, dy] = [corners[(k + 1) % 3][0] - ax, corners[(k + 1) % 3][1] - ay];
    return dx * (q - ay) - dy * (p - ax) >= -1e-13 * Math.hypot(dx, dy);
  });

const VALUES = [
  (random) => (random() < 0.3 ? 0 : random.decades(8)),
  (random) => random.between(-1, 1),
  (random) => random.pick([0.1, 0.1, 0.1, 0.7]),
  (random) => 1e9 + random.integer(0, 3) * 2 ** -23,
  (random) => random.between(-1, 1) * random.decades(40),
  (random) => random() * 1e-310,
];

/** Rough data, in turn plain, with wild gradients, with a missing site, and on given triangles with holes. */
function roughData(random, trial) {
  const data = roughSites(random);
  const value = random.pick(VALUES);
  data.z = data.x.map(() => value(random));
  if (trial % 4 === 1)
    for (const key of ['dx', 'dy'])
      data[key] = data.x.map(() => random.between(-1, 1) * random.decades(6));
  if (trial % 4 === 2 && data.x.length > 15) data.z[0] = NaN;
  if (trial % 4 === 3) {
    const f = interpolateScattered(data);
    const { x, y } = f.knots();
    data.triangles = Array.from(f.triangles(), (site) =>
      data.x.findIndex((p, row) => p === x[site] && data.y[row] === y[site]),
    ).filter((_, k) => Math.floor(k / 3) % 3 < 2);
  }
  return data;
}

describe.each(['clough-tocher', 'triangle-linear'])('%s', (scheme) => {
  test('500 rough sets keep their promise with no tolerance, and are proved', () => {
    const random = seeded(1);
    for (let trial = 0; trial < 500; trial++) {
      const data = roughData(random, trial);
      const built = interpolateScattered(data, { scheme, missing: 'split', extrapolate: 'nan' });
      const f = trial % 3 ? built : restore(JSON.stringify(built));
      const context = JSON.stringify(data);
      const { status, shapes } = certify(f);
      expect([status, shapes.includes('between')], context).toEqual(['proved', true]);
      const all = promises(f, data);
      const check = (value, p, q) => {
        const keeps = (t) => value >= t.low && value <= t.high && touches(t, p, q);
        // A site with only gaps around it has its value, and no triangle.
        const isOwn = (z, row) => z === value && data.x[row] === p && data.y[row] === q;
        if (!Number.isNaN(value) && !all.some(keeps) && !data.z.some(isOwn))
          expect.fail(`${value} at (${p}, ${q}) in ${context}`);
      };
      const points = all.flatMap(({ corners: [a, b, c] }) =>
        [0, 1e-9, 0.01, random()].map((inward) => {
          const along = random.pick([1e-9, random(), random()]) * (1 - inward);
          return [0, 1].map((k) => a[k] + along * (b[k] - a[k]) + inward * (c[k] - a[k]));
        }),
      );
      const values = f.evaluate(...[0, 1].map((axis) => points.map((point) => point[axis])));
      expect(values.some(Number.isNaN), context).toBe(false);
      expect([...values]).toEqual(points.map((point) => f.at(...point)));
      for (const [n, point] of points.entries()) check(values[n], ...point);
      const [xs, ys] = [linspace(...f.domain.x, 17), linspace(...f.domain.y, 17)];
      for (const [n, value] of f.resample(xs, ys).entries())
        check(value, xs[n % 17], ys[Math.floor(n / 17)]);
      const pieces = [...f.pieces()];
      const beyond = pieces.filter(({ values: net }, n) => {
        const { low, high } = all[Math.floor((n * all.length) / pieces.length)];
        return net.flat().some((control) => !(control >= low && control <= high));
      });
      expect(beyond, context).toEqual([]);
    }
  });

  test('planes are reproduced, also those that are level along a side of the hull', () => {
    const random = seeded(2);
    const steps = linspace(0, 1, 12);
    for (let trial = 0; trial < 120; trial++) {
      const angle = random.pick([0, random.between(0, 7)]);
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const place = ([p, q]) => [cos * p - sin * q, sin * p + cos * q];
      const inside = (at) => (at % 1 && trial % 2 ? at + random.between(-0.04, 0.04) : at);
      const sites = steps.flatMap((p) => steps.map((q) => [inside(p), inside(q)]));
      const [a, b, c] = [
        random.pick([0, 3, -1]),
        random.between(-2, 2),
        random.pick([0, random()]),
      ];
      const plane = ([p, q]) => a + b * p + c * q;
      const [x, y] = [0, 1].map((axis) => sites.map((site) => place(site)[axis]));
      const f = interpolateScattered({ x, y, z: sites.map(plane) }, { scheme });
      for (let n = 0; n < 100; n++) {
        const point = [random.pick([0.02, 0.98, random()]), random()];
        expect(f.at(...place(point))).toBeCloseTo(plane(point), 10);
      }
    }
  });
});

describe('asking for it', () => {
  const data = { x: [0, 1, 1, 0, 0.4], y: [0, 0, 1, 1, 0.5], z: [1, 2, 3, 1, 3] };
  const max = { intercept: 4, slopeX: 1, slopeY: 0 };
  const shapesOf = (options) => interpolateScattered(data, options).report.shapes;

  test("it is in 'auto' beside constant bounds, and a sloped one rules it out on a smooth scheme", () => {
    expect(shapesOf({ max: 4 })).toEqual(['positive', 'bounded', 'between']);
    expect(shapesOf({ max })).toEqual(['positive', 'bounded']);
    expect(shapesOf({ max, scheme: 'triangle-linear' })).toEqual([
      'positive',
      'bounded',
      'between',
    ]);
    expectRefusal(() => shapesOf({ max, shape: 'between' }), 'shape-unsupported', /sloped/);
  });

  test('quartic-triangles does not claim it', () => {
    const scheme = 'quartic-triangles';
    expect(shapesOf({ scheme })).toEqual([]);
    expectRefusal(() => shapesOf({ scheme, shape: 'between' }), 'shape-unsupported');
  });
});

test("'positive' and 'none' give the peak between the sites that the default cuts", () => {
  const steps = [-3, -1, 1, 3];
  const [x, y] = [steps.flatMap(() => steps), steps.flatMap((q) => steps.map(() => q))];
  const dome = { x, y, z: x.map((p, i) => 20 - p * p - y[i] * y[i]) };
  const top = (shape) => interpolateScattered(dome, { shape }).at(0, 0);
  expect(top('auto')).toBeLessThanOrEqual(18);
  expect([top('positive'), top('none')]).toEqual([expect.closeTo(20, 9), expect.closeTo(20, 9)]);
});

test('a step between two close rows of sites does not overshoot', () => {
  const x = [0, 10, 20, 30].flatMap((p) => [p, p, p, p]);
  const data = {
    x,
    y: x.map((_, i) => [0, 10, 10.2, 20][i % 4]),
    z: x.map((_, i) => [10, 10, 12, 12][i % 4]),
  };
  const values = interpolateScattered(data).resample(linspace(0, 30, 61), linspace(0, 20, 101));
  expect([Math.min(...values), Math.max(...values)]).toEqual([10, 12]);
  // Sites moved by a hundredth give about 12.2 here.
  const peaked = interpolateScattered(data, { shape: 'positive' }).at(7.5, 14);
  expect(Math.abs(peaked - 12.2)).toBeLessThan(0.15);
});

test('a step between two close rings is not taken for a bowl', () => {
  const rings = [10, 10.2].flatMap((radius) =>
    Array.from({ length: 12 }, (_, k) => [radius, (k * Math.PI) / 6]),
  );
  const [x, y] = [Math.cos, Math.sin].map((f) => rings.map(([radius, angle]) => radius * f(angle)));
  const z = rings.map(([radius]) => (radius > 10 ? 12 : 10));
  // The quadratic through both rings is −39.5 at the centre.
  expect(interpolateScattered({ x, y, z }, { shape: 'none' }).at(0, 0)).toBeGreaterThan(8);
});
