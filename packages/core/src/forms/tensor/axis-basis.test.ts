import { describe, expect, test } from 'vitest';
import { AxisBasis } from './axis-basis.js';

const [FROM, WIDTH] = [2, 4];
const knots = Float64Array.of(FROM, FROM + WIDTH);

/** The factors of f₀, f₁, d₀ and d₁ in the rational cubic with weights w. */
const ball = (w) => (t) => {
  const s = 1 - t;
  const terms = [s ** 3, t * s * s, t * t * s, t ** 3];
  const sum = terms.reduce((total, term, k) => total + w[k] * term, 0);
  return [
    w[0] * terms[0] + w[1] * terms[1],
    w[2] * terms[2] + w[3] * terms[3],
    w[0] * WIDTH * terms[1],
    -w[3] * WIDTH * terms[2],
  ].map((numerator) => numerator / sum);
};

/** The same from Zhu's basis, whose inner control values are f₀ + hd₀/(2 + α) and f₁ − hd₁/(2 + β). */
const quartic =
  ([alpha, beta]) =>
  (t) => {
    const s = 1 - t;
    const rising = 3 * t * t - 2 * t ** 3;
    const [first, last] = [(s * s) / (1 + alpha * t), (t * t) / (1 + beta * s)];
    return [
      1 - rising,
      rising,
      (WIDTH * (1 - rising - first)) / (2 + alpha),
      (-WIDTH * (rising - last)) / (2 + beta),
    ];
  };

const near = (numbers, digits) => numbers.map((number) => expect.closeTo(number, digits));

describe.each([
  ['ball', [1, 3, 3, 1], ball],
  ['ball', [0.5, 7.5, 10, 3], ball],
  ['ball', [2, 2, 41, 1], ball],
  ['quartic', [0, 0], quartic],
  ['quartic', [0.5, 30], quartic],
  ['quartic', [7, 0], quartic],
])('the %s rule with weights %j', (type, weights, closedForm) => {
  const basis = new AxisBasis(knots, { type, weights: Float64Array.from(weights) });
  const exact = closedForm(weights);
  const places = [0, 0.01, 0.3, 0.5, 0.875, 1];

  test('weighs as its closed form does', () => {
    const out = new Float64Array(4);
    for (const t of places) {
      basis.weigh(0, FROM + t * WIDTH, out, 0);
      expect([...out]).toEqual(near(exact(t), 13));
    }
  });

  test('has the derivatives of its closed form', () => {
    for (const t of places) {
      const [before, after] = [exact(t - 1e-6), exact(t + 1e-6)];
      const slopes = after.map((value, n) => (value - before[n]) / (2e-6 * WIDTH));
      expect(basis.slopes(0, FROM + t * WIDTH)).toEqual(near(slopes, 7));
    }
  });

  test('has the means of its closed form', () => {
    const count = 20000;
    const samples = Array.from({ length: count }, (_, k) => exact((k + 0.5) / count));
    const means = [0, 1, 2, 3].map((n) => samples.reduce((sum, at) => sum + at[n], 0) / count);
    expect([...basis.means()]).toEqual(near(means, 7));
  });
});
