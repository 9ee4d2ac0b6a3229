import { certify, nonnegativeRational } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { gridFault } from '../../../../test/support/grid-faults.js';
import { linspace, seeded } from '../../../../test/support/random.js';
import { roughGrid } from '../../../../test/support/rough-grids.js';
import { boundDivisor, ordinateAllowance } from '../corner-bound.js';

const { build } = nonnegativeRational;
const shape = 'positive';
const UNIT = { x: [0, 1], y: [0, 1] };
const lowest = (f) =>
  Math.min(...f.resample(linspace(...f.domain.x, 201), linspace(...f.domain.y, 201)));
const sampled = (x, y, f) => ({ x, y, z: y.map((q) => x.map((p) => f(p, q))) });

test('500 rough grids with random parameters are proved positive', () => {
  const random = seeded(2012);
  for (let trial = 0; trial < 500; trial++) {
    const { data } = roughGrid(random, [shape], { strict: trial % 3 === 0 });
    const list = (axis) => axis.slice(1).map(() => random.decades(trial % 7 ? 3 : 12));
    const wild = () =>
      data.z.map((row) => row.map(() => random.between(-1, 1) * random.decades(6)));
    if (trial % 2) Object.assign(data, { dx: wild(), dy: wild() });
    const parameters = { mu: list(data.y), omega: list(data.y) };
    if (trial % 4) Object.assign(parameters, { alpha: list(data.x), beta: list(data.x) });
    if (trial % 11 === 0) data.z[1][1] = null;
    const options = { shape, parameters, published: trial % 5 === 0, missing: 'split' };
    const f = build(data, options);
    const label = JSON.stringify({ data, options });
    expect(certify(f, { shape }).status, label).toBe('proved');
    if (trial % 7 === 1) expect(gridFault(f, data, options), label).toBeUndefined();
  }
}, 30000);

test('the surface is (2.4), with its gradient and integral', () => {
  const [alpha, beta, mu, omega, h, l] = [0.4, 2.5, 5, 0.7, 2, 0.5];
  const [z, dx, dy] = [
    [1, 4, -2, 3],
    [2, -1, 0.5, 3],
    [-3, 1, 2, 5],
  ];
  const cubic = (t, a, b, c, d) =>
    (1 - t) ** 3 * a + t * (1 - t) ** 2 * b + t * t * (1 - t) * c + t ** 3 * d;
  const paper = (x, y) => {
    const q = cubic(x / h, 1, alpha, beta, 1);
    const [s0, s1] = [0, 2].map(
      (k) =>
        cubic(x / h, z[k], alpha * z[k] + h * dx[k], beta * z[k + 1] - h * dx[k + 1], z[k + 1]) / q,
    );
    const [d0, d1] = [0, 2].map((k) => cubic(x / h, dy[k], dy[k], dy[k + 1], dy[k + 1]) / q);
    return (
      cubic(y / l, s0, mu * s0 + l * d0, omega * s1 - l * d1, s1) / cubic(y / l, 1, mu, omega, 1)
    );
  };
  const f = build({ x: [0, h], y: [0, l], z, dx, dy }, { parameters: { alpha, beta, mu, omega } });
  for (const [x, y] of [
    [0.3, 0.1],
    [1.7, 0.2],
    [1, 0.45],
  ]) {
    expect(f.at(x, y)).toBeCloseTo(paper(x, y), 13);
    expect(f.gradient(x, y)).toEqual([
      expect.closeTo((paper(x + 1e-6, y) - paper(x - 1e-6, y)) / 2e-6, 7),
      expect.closeTo((paper(x, y + 1e-6) - paper(x, y - 1e-6)) / 2e-6, 7),
    ]);
  }
  const simpson = (g, to) =>
    linspace(0, to, 401).reduce((sum, t, k) => sum + g(t) * (k % 400 ? 2 + 2 * (k % 2) : 1), 0) *
    (to / 1200);
  expect(f.integral()).toBeCloseTo(
    simpson((y) => simpson((x) => paper(x, y), h), l),
    7,
  );
});

describe('Theorem 3.1', () => {
  const bumpy = (x, y) => 5 + Math.sin(x) + y * (1 + x);
  test.each([
    ['C1', [0, 1, 4], {}],
    ['C1', [0, 1, 4], { mu: 9, omega: 0.2 }],
    ['C1', [0.1, 0.2, 0.3], { alpha: 0.7, beta: 1.3 }],
    ['C1', [0, 1, 4], { alpha: [7, 0.25], beta: [1.25, 7] }],
    ['C0', [0, 1, 4], { alpha: 0.7, beta: 1.3 }],
    ['C0', [0, 1, 2], { alpha: 3, beta: 3 }],
  ])('the report says %s on x = %j with %j, and is right', (continuity, x, parameters) => {
    const f = build(sampled(x, [0, 1, 3], bumpy), { parameters });
    const jump = Math.abs(f.gradient(x[1], 0.2)[0] - f.gradient(x[1] - 1e-12, 0.2)[0]);
    expect([f.report.continuity, jump < 1e-7]).toEqual([continuity, continuity === 'C1']);
  });

  test('α = β = 1 reproduces a plane that touches 0, and another pair that sums to 2 does not', () => {
    const plane = (x, y) => 8 - 2 * x - y;
    const error = (parameters) =>
      Math.abs(
        build(sampled([0, 1, 2], [0, 1, 4], plane), { parameters }).at(1.3, 3.5) - plane(1.3, 3.5),
      );
    expect(error({})).toBeLessThan(1e-14);
    expect(error({ alpha: 0.5, beta: 1.5 })).toBeGreaterThan(1e-3);
  });
});

describe('Theorem 4.1', () => {
  test('a solves (4.1)', () => {
    expect([1, 20, Infinity].map(boundDivisor)).toEqual([5, expect.closeTo(2.02146, 5), 1]);
    for (const l of [1.5, 7, 300]) {
      const quartic = [
        -27 * l * l,
        108 * l * l,
        288 * l - 162 * l * l,
        108 * l * l - 320 * l + 256,
        32 * l - 27 * l * l,
      ];
      expect(quartic.reduce((sum, term) => sum * boundDivisor(l) + term) / l / l).toBeCloseTo(
        0,
        10,
      );
    }
  });

  test('λ is the second least corner if that faces the least, and otherwise the third', () => {
    expect(ordinateAllowance(1, 50, 30, 20)).toBeCloseTo(1 / 3 / 2.02146, 6);
    expect(ordinateAllowance(1, 2, 20, 50)).toBeCloseTo(1 / 3 / 2.02146, 6);
  });

  test('the bound needs the factor ι: corners of 0.01 do not bear ordinates of −1/15', () => {
    const dx = [-0.21, 0.21, -0.21, 0.21];
    const data = { ...UNIT, z: [0.01, 0.01, 0.01, 0.01], dx, dy: [0, 0, 0, 0] };
    expect(build(data, { shape: 'none' }).at(0.5, 0)).toBeCloseTo(-0.095, 14);
    expect(certify(build(data), { shape }).status).toBe('proved');
  });

  test('(4.4) lacks its factor of 1/3, so published scales further', () => {
    const data = { ...UNIT, z: [1, 1, 1, 1], dx: [-9, 0, 0, 0], dy: [0, 0, 0, 0] };
    expect(build(data).gradient(0, 0)[0]).toBeCloseTo(-1 - 3 / 15, 14);
    expect(build(data, { published: true }).gradient(0, 0)[0]).toBeCloseTo(-1 - 1 / 45, 14);
  });

  test('an inner ordinate is checked again after unequal scaling', () => {
    // In the upper right cell the rise in x pays for the fall in y, until the lower left scales it away.
    const centre = (value) => [0, 0, 0, 0, value, 0, 0, 0, 0];
    const data = {
      x: [-1, 0, 0.01],
      y: [-1000, 0, 1],
      z: centre(1).with(6, null),
      dx: centre(100),
      dy: centre(-1),
    };
    const f = build(data, { missing: 'split', parameters: { alpha: 0.1 } });
    expect(certify(f, { shape }).status).toBe('proved');
    expect(f.gradient(0, 0)[1]).toBeCloseTo(-0.3 / 0.97, 12);
  });

  test('beside a zero, where the bound is 0, every ordinate meets it after scaling', () => {
    const random = seeded(4);
    for (let trial = 0; trial < 50; trial++) {
      const x = [-random.decades(4), 0, 1];
      const centre = (value) => [0, 0, 0, 0, value, 0, 0, 0, 0];
      const [dx, dy] = [0, 1].map(() => centre(random.between(-9, 9)));
      const data = {
        x,
        y: [-random.decades(4), 0, 1],
        z: centre(1),
        dx,
        dy,
      };
      const f = build(data, { parameters: { alpha: 0.2, beta: 0.2 } });
      for (const piece of f.pieces())
        expect(Math.min(...piece.values.flat())).toBeGreaterThan(-1e-14);
    }
  });
});

test('Example 5.1 goes negative until the gradient at its first node is scaled', () => {
  const data = {
    ...UNIT,
    z: [0.1, 2, 1.5, 2.5],
    dx: [-3, -0.1, 0.5, -0.1],
    dy: [-0.1, -0.02, 0.01, -0.01],
  };
  expect(lowest(build(data, { shape: 'none' }))).toBeCloseTo(-0.378, 3);
  const printed = { ...data, dx: data.dx.with(0, -0.2876), dy: data.dy.with(0, -0.0496) };
  expect(lowest(build(printed, { shape: 'none' }))).toBeCloseTo(0.091, 3);
  for (const published of [false, true]) {
    const f = build(data, { shape, published });
    expect([certify(f, { shape }).status, f.report.adjusted.slopes]).toEqual(['proved', 1]);
  }
});

test('Example 5.2 goes negative unless it is kept positive', () => {
  const data = sampled(linspace(0, 2, 17), linspace(0, 1, 9), (x, y) => {
    const radius = Math.hypot(x - 1.5, y - 0.5);
    if (y >= x) return Math.min(2 * (y - x), 1);
    return radius <= 0.25 ? 0.5 * Math.cos(4 * Math.PI * radius) + 0.5 : 0;
  });
  expect(certify(build(data, { shape: 'none' }), { shape }).status).toBe('violated');
  for (const published of [false, true]) {
    const f = build(data, { shape, published });
    expect([certify(f, { shape }).status, lowest(f)]).toEqual(['proved', 0]);
  }
});
