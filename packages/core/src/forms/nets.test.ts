import { defineScheme, restore } from '@shapekeep/core';
import { describe, expect, it } from 'vitest';
import { linspace, seeded } from '../../../../test/support/random.js';
import { bernsteinDerivative, bernsteinValue, netFraction } from '../numeric/bernstein.js';

const random = seeded(12);
const list = (length, item) => Array.from({ length }, (_, k) => item(k));
const axis = (length) => list(length, (i) => i + random.between(0, 0.5));
const STYLES = {
  'cubic polynomials': [() => 4, () => 1],
  'rational cubics': [() => 4, () => random.between(0.1, 9)],
  'mixed degrees': [() => 2 + Math.floor(random.between(0, 5)), () => random.between(0.1, 9)],
};
/** Control values from a to b, some of which rounding puts just outside them. */
const ramp = (size, a, b) =>
  list(size, (k) => (k === 0 ? a : k === size - 1 ? b : a + (b - a) * +(2 * k >= size)));

describe.each(Object.entries(STYLES))('flat nets of %s', (_, [size, weight]) => {
  it.each(['none', 'positive', 'monotone'])('give a curve its pieces, with shape %s', (shape) => {
    const x = axis(12);
    const y = x.map(() => Math.max(0, random.between(-1, 3)));
    const nets = list(11, (i) => {
      const values = ramp(size(), y[i], y[i + 1]);
      return { values, weights: values.map(weight) };
    });
    const info = { id: 'n', kind: 'curve', title: 'N', shapes: ['positive', 'monotone'] };
    const f = defineScheme({ ...info, pieces: () => nets }).build(
      { x, y },
      { shape, extrapolate: 'linear' },
    );
    const sorted = [...linspace(-1, 13, 1500), ...x].sort((a, b) => a - b);
    for (const xs of [sorted, sorted.map(() => random.between(-1, 13))]) {
      const each = Float64Array.from(xs, (at) => f.at(at));
      expect(f.evaluate(xs)).toEqual(each);
      expect(restore(JSON.stringify(f)).evaluate(xs)).toEqual(each);
    }
    nets.forEach((net, i) => {
      const [at, h] = [x[i] + 0.3, x[i + 1] - x[i]];
      const [[n, n1], [d, d1]] = netFraction(net, y[i]).map((c) =>
        [c, bernsteinDerivative(c)].map((each) => bernsteinValue(each, (at - x[i]) / h)),
      );
      expect(f.at(at)).toBe(y[i] + n / d);
      expect(f.at(at, 1)).toBe((n1 - (n / d) * d1) / d / h);
      expect(f.at(at, 2)).toBeCloseTo((f.at(at + 1e-6, 1) - f.at(at - 1e-6, 1)) / 2e-6, 4);
    });
  });

  it.each([
    ['none', false],
    ['positive', true],
    ['between', false],
    ['between', true],
  ])('give a grid its pieces, with shape %s and a gap: %s', (shape, gap) => {
    const [x, y] = [axis(5), axis(4)];
    const z = y.map(() => x.map(() => Math.max(0, random.between(-1, 3))));
    if (gap) z[3][4] = NaN;
    const nets = list(12, (cell) => {
      const [i, j, width, height] = [cell % 4, cell >> 2, size(), size()];
      const [left, right] = [i, i + 1].map((k) => ramp(height, z[j][k], z[j + 1][k]));
      const values = list(height, (row) => ramp(width, left[row], right[row]));
      return { values, weights: values.map((row) => row.map(weight)) };
    });
    const info = { id: 'n', kind: 'grid', title: 'N', shapes: ['positive', 'between'] };
    const f = defineScheme({ ...info, pieces: () => nets }).build(
      { x, y, z },
      { shape, missing: 'split', extrapolate: 'clamp' },
    );
    const [xs, ys] = [x, y].map((knots) => [...linspace(-0.5, 5, 40), ...knots]);
    const each = Float64Array.from(ys.flatMap((q) => xs.map((p) => f.at(p, q))));
    expect(f.resample(xs, ys)).toEqual(each);
    expect(restore(JSON.stringify(f)).resample(xs, ys)).toEqual(each);
    const pairs = [ys.flatMap(() => xs), ys.flatMap((q) => xs.map(() => q))];
    expect(f.evaluate(...pairs)).toEqual(each);
    for (const { x0, x1, y0, y1, values, weights } of f.pieces()) {
      const [p, q] = [x0 + 0.2, y0 + 0.2];
      const sum = (rows) =>
        bernsteinValue(
          rows.map((row) => bernsteinValue(row, (p - x0) / (x1 - x0))),
          (q - y0) / (y1 - y0),
        );
      const top = values.map((row, j) => row.map((v, i) => (v - values[0][0]) * weights[j][i]));
      expect(f.at(p, q)).toBe(values[0][0] + sum(top) / sum(weights));
      expect(f.gradient(p, q)[0]).toBeCloseTo((f.at(p + 1e-6, q) - f.at(p - 1e-6, q)) / 2e-6, 5);
      expect(f.gradient(p, q)[1]).toBeCloseTo((f.at(p, q + 1e-6) - f.at(p, q - 1e-6)) / 2e-6, 5);
    }
  });
});
