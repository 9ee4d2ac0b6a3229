import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { smooth } from '../index.js';

// Made by fixtures/make_smoothing_reference.py, which has the same functions and the same generator.
const { errors, fits } = JSON.parse(
  readFileSync(new URL('../../fixtures/smoothing-reference.json', import.meta.url), 'utf8'),
);

const FUNCTIONS = {
  logistic: [(x) => 1 / (1 + Math.exp(-20 * (x - 0.5))), 'increasing'],
  saturation: [(x) => 1 - Math.exp(-5 * x), ['increasing', 'concave']],
  hinge: [(x) => Math.log(1 + Math.exp(40 * (x - 0.5))) / 20, 'convex'],
  bowl: [(x) => 4 * (x - 0.5) ** 2, 'convex'],
  bump: [(x) => Math.exp(-100 * (x - 0.5) ** 2), 'positive'],
};

function noisy(truth, count, seed) {
  let state = 1 + 7919 * seed;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const points = Array.from({ length: count }, (_, i) => {
    const x = (i + 0.1 + 0.8 * next()) / count;
    return [x, truth(x) + 0.1 * Math.sqrt(-2 * Math.log(next())) * Math.cos(2 * Math.PI * next())];
  });
  return { x: points.map(([x]) => x), y: points.map(([, y]) => y) };
}

function meanError({ name, count, sets }) {
  const [truth, shape] = FUNCTIONS[name];
  let mean = 0;
  for (let seed = 1; seed <= sets; seed++) {
    const data = noisy(truth, count, seed);
    const f = smooth(data, { shape });
    mean += Math.hypot(...data.x.map((x) => f.at(x) - truth(x))) / Math.sqrt(count) / sets;
  }
  return mean;
}

for (const row of errors) {
  const title = `on ${row.count} noisy points of a ${row.name}, the mean error is`;
  if (row.name === 'bowl') {
    // A parabola's smoothing spline is convex already, so the shape adds nothing to what is known.
    test(`${title} within a tenth of SciPy's`, () => {
      expect(meanError(row)).toBeLessThan(1.1 * row.spline);
    });
  } else {
    test(`${title} below SciPy's${row.isotonic ? " and isotonic regression's" : ''}`, () => {
      expect(meanError(row)).toBeLessThan(Math.min(row.spline, row.isotonic ?? Infinity));
    });
  }
}

test("with no shape, it is SciPy's smoothing spline on the same knots", () => {
  for (const { smoothing, derivatives, degreesOfFreedom, rmsResidual } of fits.cases) {
    const f = smooth(fits.data, { smoothing });
    derivatives.forEach((values, order) => {
      values.forEach((value, k) => {
        expect(f.at(fits.at[k], order)).toBeCloseTo(value, 10);
      });
    });
    expect(f.report.fit.smoothing).toBe(smoothing);
    expect(f.report.fit.degreesOfFreedom).toBeCloseTo(degreesOfFreedom, 8);
    expect(f.report.fit.rmsResidual).toBeCloseTo(rmsResidual, 10);
  }
});

test('data that fall are fitted as increasing by their weighted mean, with one degree of freedom', () => {
  const f = smooth(
    { x: [0, 1, 2, 3], y: [9, 5, 4, 0], weights: [1, 2, 2, 4] },
    { shape: 'increasing' },
  );
  for (const x of [0, 1.3, 3]) expect(f.at(x)).toBeCloseTo(3, 9);
  expect(f.report.fit.degreesOfFreedom).toBeCloseTo(1, 5);
  expect(f.report.fit.rmsResidual).toBeCloseTo(Math.sqrt(82 / 9), 9);
});

test('concave data are fitted as convex by their regression line', () => {
  const f = smooth(
    { x: [0, 1, 2, 3, 4], y: [0, 4, 6, 7, 7] },
    { shape: 'convex', smoothing: 1e-6 },
  );
  for (const x of [0, 1.3, 4]) expect(f.at(x)).toBeCloseTo(1.4 + 1.7 * x, 8);
});

test('a million rows bring the error down to what their number allows', () => {
  const x = Float64Array.from({ length: 1e6 }, (_, i) => (i * 0.6180339887498949) % 1);
  const y = x.map((at, i) => Math.exp(at) + Math.sin(i * i));
  const f = smooth({ x, y }, { shape: ['increasing', 'convex'] });
  for (const at of [0.1, 0.5, 0.9]) expect(f.at(at)).toBeCloseTo(Math.exp(at), 2);
});
