import { readFileSync } from 'node:fs';
import {
  defineScheme,
  interpolate,
  interpolateGrid,
  interpolateScattered,
  localFit,
  registry,
  restore,
} from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { linspace, seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { roughSites } from '../../../../test/support/rough-sites.js';
import { franke } from '../../../../test/support/test-functions.js';

const fixture = (name) =>
  JSON.parse(
    readFileSync(new URL(`../../../shapekeep/fixtures/${name}.json`, import.meta.url), 'utf8'),
  );
const close = (values, digits = 9) => Array.from(values, (value) => expect.closeTo(value, digits));
const data = {
  x: [0, 2, 2, 0, 1, 0.8, 1.6],
  y: [0, 0, 1, 1, 0.5, 0.35, 0.3],
  z: [1, 2, 4, 1, 5, 3, 2],
};
const ticks = linspace(-0.5, 2.5, 25);

describe.each(registry.list({ kind: 'scattered' }))('$id', (scheme) => {
  const build = (sites, options = {}) => interpolateScattered(sites, { scheme, ...options });

  test('outside the hull, clamp and linear start from the nearest point', () => {
    expectRefusal(() => build(data).at(3, 0.4), 'out-of-domain', /hull/);
    expect(build(data, { extrapolate: 'nan' }).gradient(3, 0.4)).toEqual([NaN, NaN]);
    const [clamp, linear] = ['clamp', 'linear'].map((extrapolate) =>
      build(data, { extrapolate, shape: 'none' }),
    );
    const edge = clamp.at(2, 0.4);
    expect([...clamp.evaluate([3, 1e30, 3, -1e30], [0.4, 0.4, 2, 1e30])]).toEqual(
      close([edge, edge, 4, 1]),
    );
    expect(linear.at(4, 0.4)).toBeCloseTo(edge + 2 * linear.gradient(2, 0.4)[0], 9);
  });

  test.each(['clamp', 'linear'])('under %s the gradient is that of the values', (extrapolate) => {
    const random = seeded(1);
    const bounds = scheme.shapes.includes('bounded')
      ? { max: { intercept: 5, slopeX: 0.5, slopeY: 0.2 } }
      : {};
    const f = build({ ...data, x: data.x.with(2, 1.7) }, { extrapolate, rescale: true, ...bounds });
    for (let trial = 0; trial < 300; trial++) {
      const [x, y, h] = [random.between(-2, 4), random.between(-2, 3), 1e-6];
      const slopes = [f.at(x + h, y) - f.at(x - h, y), f.at(x, y + h) - f.at(x, y - h)];
      expect(f.gradient(x, y)).toEqual(
        close(
          slopes.map((rise) => rise / (2 * h)),
          4,
        ),
      );
    }
  });

  test('a clamped gradient does not straddle the kink at the hull', () => {
    const f = build(data, { extrapolate: 'clamp' });
    expect(f.gradient(2 + 1e-10, 0.4)).toEqual(close([0, f.gradient(2, 0.4)[1]]));
    expect(f.gradient(3, 1 + 1e-10)).toEqual([0, 0]);
  });

  test('the integral agrees with the midpoint rule', () => {
    const f = build(data);
    const values = f.resample(linspace(0.004, 1.996, 250), linspace(0.002, 0.998, 250));
    expect(f.integral()).toBeCloseTo((2 * values.reduce((a, b) => a + b)) / values.length, 3);
  });

  test('given gradients are those at the sites of a C¹ surface, and leave planes alone', () => {
    const [dx, dy] = [data.x.map((_, i) => i - 3), data.x.map((_, i) => 1 - i / 2)];
    const f = build({ ...data, dx, dy }, { shape: 'none' });
    if (f.report.continuity === 'C0') {
      expect(f.resample(ticks, ticks)).toEqual(build(data).resample(ticks, ticks));
    } else {
      expect(data.x.map((x, i) => f.gradient(x, data.y[i]))).toEqual(
        dx.map((slope, i) => close([slope, dy[i]])),
      );
    }
    expectRefusal(() => build({ ...data, dx: [1] }), 'length-mismatch', /dx/);
  });

  test('restore gives the same bits', () => {
    const random = seeded(2);
    for (let trial = 0; trial < 12; trial++) {
      const sites = trial ? roughSites(random) : data;
      const z = sites.x.map((_, i) => (trial === 0 && i === 1 ? null : random()));
      const f = build(
        { ...sites, z },
        { extrapolate: 'linear', missing: 'split', rescale: trial % 2 > 0 },
      );
      const g = restore(JSON.stringify(f));
      expect(g.resample(ticks, ticks)).toEqual(f.resample(ticks, ticks));
      expect([g.integral(), g.gradient(0.3, 0.4), g.toJSON()]).toEqual([
        f.integral(),
        f.gradient(0.3, 0.4),
        f.toJSON(),
      ]);
    }
  });

  test.each([
    { y: [0] },
    { z: null },
    { triangles: [0, 1, 99] },
    { states: [7] },
    { convex: 1 },
    { form: { type: 'other' } },
  ])('stored data with %j are refused', (change) => {
    expectRefusal(() => restore({ ...build(data).toJSON(), ...change }), 'invalid-json');
  });
});

test.each(fixture('scattered-v1'))('version 1 opens: $name', ({ stored, xs, ys, values }) => {
  expect(Array.from(restore(stored).resample(xs, ys), String)).toEqual(values);
});

test('a stored grid with no net on a whole cell is refused', () => {
  const stored = interpolateGrid({ x: [0, 1], y: [0, 1], z: [1, 2, 3, 4] }).toJSON();
  const form = { type: 'nets', nets: [null] };
  expectRefusal(() => restore({ ...stored, form }), 'invalid-json', /nets\[0\]/);
});

describe('estimators', () => {
  test("local-fit gives a quadratic's gradients in the caller's order", () => {
    const random = seeded(3);
    const [x, y] = [0, 1].map(() => Array.from({ length: 60 }, random));
    const { dx, dy } = localFit.build({ x, y, z: x.map((p, i) => p * p - 3 * p * y[i] + y[i]) });
    expect([...dx]).toEqual(
      close(
        x.map((p, i) => 2 * p - 3 * y[i]),
        7,
      ),
    );
    expect([...dy]).toEqual(
      close(
        x.map((p) => 1 - 3 * p),
        7,
      ),
    );
  });

  test('one of the wrong kind is refused', () => {
    const [estimator, x] = ['local-fit', [0, 1]];
    for (const call of [
      () => localFit.build({ x, y: x }),
      () => interpolate({ x, y: x }, { estimator }),
      () => interpolateGrid({ x, y: x, z: [1, 2, 3, 4] }, { estimator }),
      () => interpolateScattered(data, { estimator: 'fourth-order' }),
    ])
      expectRefusal(call, 'invalid-option', /scattered/);
  });
});

describe('defineScheme', () => {
  const define = (kind, rule) => defineScheme({ id: 'mine', kind, title: 'Mine', ...rule });
  const bowl = { ...data, z: data.x.map((x, i) => x * x + x * data.y[i]) };
  const gradients = ({ x, y }) => ({ dx: x.map((p, i) => 2 * p + y[i]), dy: x });

  test.each([
    ['gradients', { scheme: define('scattered', { gradients }) }],
    ['a function', { scheme: define('scattered', { function: () => (x, y) => x * x + x * y }) }],
    ['an estimator', { estimator: define('estimator', { gradients }), shape: 'none' }],
  ])('%s can give a quadratic, with its gradient and integral', (_, options) => {
    const f = interpolateScattered(bowl, options);
    expect([f.at(1.5, 0.8), ...f.gradient(1.5, 0.8), f.integral()]).toEqual(
      close([3.45, 3.8, 1.5, 11 / 3], 6),
    );
  });

  test('unusable rules are refused, and a function cannot be stored', () => {
    const build = (rule) => define('scattered', rule).build(data);
    expectRefusal(() => build({ gradients: () => ({ dx: [1] }) }), 'invalid-scheme');
    expectRefusal(() => build({ function: () => 1 }), 'invalid-scheme');
    expectRefusal(() => build({ function: () => () => 1 }).toJSON(), 'not-serializable');
  });
});

describe("Franke's function at random sites, beside SciPy", () => {
  const axis = linspace(0, 1, 101);
  const rms = (f, at) => {
    const squares = f
      .resample(at, at)
      .map((value, k) => (value - franke(at[k % at.length], at[Math.floor(k / at.length)])) ** 2)
      .filter(Number.isFinite);
    return Math.sqrt(squares.reduce((a, b) => a + b) / squares.length);
  };

  const ratios = ({ sites, seed, hull, inner }, shape) => {
    let state = seed;
    const numbers = Array.from({ length: 10 + 2 * sites }, () => {
      state = (state * 48271) % 2147483647;
      return state / 2147483647;
    }).slice(10);
    const [x, y] = [0, 1].map((part) => numbers.filter((_, k) => k % 2 === part));
    const f = interpolateScattered({ x, y, z: x.map((at, i) => franke(at, y[i])) }, { shape });
    return { inner: rms(f, axis.slice(5, 96)) / inner, hull: rms(f, axis) / hull };
  };
  const [sets, large] = [1000, 3000].map((count) =>
    fixture('franke-scipy').sets.filter(({ sites }) => sites === count),
  );

  test.each(sets)(
    "away from the hull 'positive' has under half the error, for seed $seed",
    (set) => {
      expect(ratios(set, 'positive').inner).toBeLessThan(0.5);
    },
  );

  test.each(large)("at 3000 sites 'positive' has about an eighth of it, for seed $seed", (set) => {
    const { inner, hull } = ratios(set, 'positive');
    expect(inner).toBeLessThan(0.13);
    expect(hull).toBeLessThan(0.23);
  });

  test('at 3000 sites the default is no worse, over all the sets together', () => {
    const measured = large.map((set) => ratios(set, 'auto'));
    for (const part of ['inner', 'hull']) {
      const theirs = large.map((set) => set[part]);
      const ours = theirs.map((error, k) => error * measured[k][part]);
      expect(Math.hypot(...ours)).toBeLessThan(Math.hypot(...theirs));
    }
  });

  // Where no site lies near the summit, cutting it off alone costs more than SciPy's whole error.
  test.each(large)("nor is it for seed $seed, as far as 'between' allows", (set) => {
    const { inner, hull } = ratios(set, 'auto');
    const least = set.least / set.inner;
    expect(Math.max(inner, hull)).toBeLessThan(least < 1 ? 1 : 1.2 * least);
  });

  // A few long edges rule the error over the whole hull, even with exact gradients.
  test("over the whole hull 'positive' has under half for five sets of eight, and under 1.4 times for all", () => {
    const sorted = sets.map((set) => ratios(set, 'positive').hull).sort((a, b) => a - b);
    expect(sorted[4]).toBeLessThan(0.5);
    expect(sorted[7]).toBeLessThan(1.4);
  });
});
