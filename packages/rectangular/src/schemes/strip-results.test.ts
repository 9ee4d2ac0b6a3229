// The two grid schemes that raise tension by strips, against closed forms and their curves.

import {
  bicubic,
  bicubicBall,
  biquarticRational,
  certify,
  quarticRational,
  rationalBall,
} from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { gridFault } from '../../../../test/support/grid-faults.js';
import { linspace } from '../../../../test/support/random.js';

const sample = (f, x, y = x) => ({ x, y, z: y.map((q) => x.map((p) => f(p, q))) });
const apart = (a, b) => Math.max(...a.map((value, k) => Math.abs(value - b[k])));
const X = [0, 0.5, 2, 2.25, 4];
const Y = [1, 2, 2.5, 4];
const [XS, YS] = [linspace(0, 4, 23), linspace(1, 4, 19)];
const PIT = sample((x, y) => (x % 3 && y % 3 ? 1 : 100), [0, 1, 2, 3]);
const WAVES = sample((x, y) => 1.01 + Math.sin(2 * x) * Math.cos(3 * y), X, Y);

// The captions name the functions; the nodes are ours.
const SIGNED = [-3, -2, -1, 1, 2, 3];
const TAHAT = [
  ['4.1', 'positive', (x, y) => Math.exp(Math.sin(x * x - 5 / (y * y))), SIGNED],
  ['4.2', 'positive', (x, y) => 4 / ((x * x + y * y) ** 2 - 1), SIGNED],
  ['4.7', 'increasing', (x, y) => x ** 12 + x * x + y ** 12 + y * y, [0, 1, 2, 3, 4]],
  ['5.1', 'positive', (x, y) => Math.sin(x) * Math.cos(y) + 0.95, SIGNED.toSpliced(3, 0, 0)],
  ['5.2', 'positive', (x, y) => Math.exp(-x * x) + Math.exp(-2 * y * y) + 0.04, SIGNED],
  ['5.7', 'increasing', (x, y) => Math.exp(x ** 0.05 + y ** 0.05), [1, 100, 200, 300]],
];

describe.each([bicubicBall, biquarticRational])('$id', (scheme) => {
  test.each(TAHAT)("keeps the function of Tahat's Table %s %s", (_, shape, f, knots) => {
    const data = sample(f, knots);
    const surface = scheme.build(data, { shape });
    expect(certify(surface, { shape }).status).toBe('proved');
    expect(gridFault(surface, data, { shape })).toBeUndefined();
  });

  test.each(['none', 'auto', 'positive', 'monotone'])(
    'reproduces planes with shape %s',
    (shape) => {
      for (const f of [(x, y) => 0.3 * x + 0.7 * (4 - y), (x) => x / 3, () => 2]) {
        const surface = scheme.build(sample(f, X, Y), { shape });
        expect(apart(surface.resample(XS, YS), sample(f, XS, YS).z.flat())).toBeLessThan(1e-14);
        expect(surface.report.adjusted.pieces).toBe(0);
      }
    },
  );

  test('is the plain bicubic where no shape needs tension', () => {
    const [own, plain] = [scheme, bicubic].map((s) => s.build(WAVES, { shape: 'none' }));
    expect(apart(own.resample(XS, YS), plain.resample(XS, YS))).toBeLessThan(1e-13);
    expect(own.integral()).toBeCloseTo(plain.integral(), 12);
  });

  test('fills a pit by tension where bicubic does by slopes', () => {
    const [own, limited] = [scheme, bicubic].map((s) => s.build(PIT, { shape: 'positive' }));
    // The middle column and row are raised; a grid line's tension reaches the strips beside them too.
    const pieces = scheme === bicubicBall ? 5 : 9;
    expect(own.report.adjusted).toEqual({ slopes: 0, pieces });
    expect(own.gradient(1, 1)).toEqual([-49.5, -49.5].map((d) => expect.closeTo(d, 11)));
    expect(limited.gradient(1, 1)[0]).toBeGreaterThan(-3);
    expect(certify(own, { shape: 'positive' }).status).toBe('proved');
  });

  test('has one gradient on both sides of every edge', () => {
    const surface = scheme.build(WAVES, { shape: 'positive', parameters: { margin: 3 } });
    const jump = (x, y, p, q) =>
      apart(surface.gradient(x - p, y - q), surface.gradient(x + p, y + q));
    for (const x of X.slice(1, -1))
      for (const y of YS) expect(jump(x, y, 1e-12, 0)).toBeLessThan(1e-7);
    for (const y of Y.slice(1, -1))
      for (const x of XS) expect(jump(x, y, 0, 1e-12)).toBeLessThan(1e-7);
  });

  test.each(Object.keys(scheme.parameters))('is visibly changed by %s, shape and all', (name) => {
    const [plain, changed] = [{}, { [name]: 100 }].map((parameters) =>
      scheme.build(WAVES, { shape: 'positive', parameters }),
    );
    expect(apart(plain.resample(XS, YS), changed.resample(XS, YS))).toBeGreaterThan(0.05);
    expect(certify(changed, { shape: 'positive' }).status).toBe('proved');
  });
});

test.each([
  [
    bicubicBall,
    rationalBall,
    { alpha: [1, 2, 3, 4, 5, 6, 7], beta: [3, 1, 4, 1, 5, 9, 2], a: [0, 9, 1, 8, 2, 7, 3], b: 5 },
    4,
  ],
  [biquarticRational, quarticRational, { tension: [0, 5, 1, 20, 2, 9, 0, 3, 4] }, 5],
])('$id of a product is the product of its curves, x parameters first', (grid, curve, all, inX) => {
  const [f, g] = [(x) => 2 + Math.sin(2 * x), (y) => Math.cos(3 * y)];
  const part = (...range) =>
    Object.fromEntries(Object.entries(all).map(([name, v]) => [name, v.slice?.(...range) ?? v]));
  const alongX = curve.build({ x: X, y: X.map(f) }, { shape: 'none', parameters: part(0, inX) });
  const alongY = curve.build({ x: Y, y: Y.map(g) }, { shape: 'none', parameters: part(inX) });
  const data = sample((x, y) => f(x) * g(y), X, Y);
  const surface = grid.build(data, { shape: 'none', parameters: all });
  const product = sample((x, y) => alongX.at(x) * alongY.at(y), XS, YS).z.flat();
  expect(apart(surface.resample(XS, YS), product)).toBeLessThan(1e-13);
  expect(surface.integral()).toBeCloseTo(alongX.integral(0, 4) * alongY.integral(1, 4), 11);
});

test.each([
  { intercept: 1, slopeX: -1 / 6, slopeY: -1 / 6 },
  { intercept: 1.888, slopeX: 0, slopeY: 0 },
])("bicubic-ball stays above Tahat's plane %j, and reproduces it with any weights", (min) => {
  const plane = (x, y) => min.intercept + min.slopeX * x + min.slopeY * y;
  const data = sample((x, y) => plane(x, y) + PIT.z[y][x] / 100, PIT.x);
  const options = { shape: 'none', min };
  expect(certify(bicubic.build(data, { shape: 'none' }), { min }).status).toBe('violated');
  expect(certify(bicubicBall.build(data, options), { min }).status).toBe('proved');
  const parameters = { alpha: 0.2, beta: 7, a: 30 };
  const flat = bicubicBall.build(sample(plane, X, Y), { ...options, parameters });
  expect(apart(flat.resample(XS, YS), sample(plane, XS, YS).z.flat())).toBeLessThan(1e-14);
  expect(flat.report.adjusted.pieces).toBe(0);
});
