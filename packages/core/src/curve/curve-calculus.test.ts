import { interpolate, registry } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { ulp } from '../../../../test/support/curve-faults.js';
import { linspace, seeded } from '../../../../test/support/random.js';
import { roughCurve, roughKnots } from '../../../../test/support/rough-curves.js';

describe('evaluate', () => {
  test.each(registry.list({ kind: 'curve' }))(
    'equals at bit for bit for $id, in any order of queries',
    (scheme) => {
      const random = seeded(1);
      for (let trial = 0; trial < 24; trial++) {
        const x =
          trial % 3
            ? roughKnots(random, random.pick([2, 9, 200]))
            : linspace(-30, 30, 99).map((v) => 10 ** v);
        const y = x.map(() => random.pick([0, random(), random() - 0.5]));
        const f = scheme.build(
          { x, y },
          { shape: random.pick(['auto', 'none']), extrapolate: 'linear' },
        );
        const inside = Array.from({ length: 3000 }, () => {
          const i = random.integer(0, x.length - 2);
          return random.between(x[i], x[i + 1]);
        });
        const mixed = [...inside, ...x, x[0] - 1, x.at(-1) * 2 + 9];
        const sorted = mixed.toSorted((a, b) => a - b);
        for (const xs of [mixed, sorted, sorted.toReversed()]) {
          const values = f.evaluate(xs);
          expect(xs.find((at, j) => values[j] !== f.at(at))).toBeUndefined();
        }
      }
    },
  );

  test('writes to out, which may be the queries', () => {
    const f = interpolate({ x: [0, 1, 2], y: [0, 2, 4] });
    const xs = Float64Array.from(linspace(0, 2, 1025));
    const doubled = xs.map((at) => 2 * at);
    expect(f.evaluate(xs, { out: xs })).toBe(xs);
    expect(xs).toEqual(doubled);
    expect(f.evaluate([0.5, 1], { out: [0, 0] })).toEqual([1, 2]);
  });
});

describe('derivatives', () => {
  test.each([0, 3, 200])('match differences at tension %d', (tension) => {
    const f = interpolate({ x: [0, 1, 3, 4], y: [0, 2, 2.5, 9] }, { parameters: { tension } });
    for (const x of [0.1, 0.5, 1.3, 2.9, 3.6]) {
      for (const order of [1, 2]) {
        const difference = (f.at(x + 1e-6, order - 1) - f.at(x - 1e-6, order - 1)) / 2e-6;
        expect(f.at(x, order)).toBeCloseTo(difference, 6);
      }
    }
  });
});

describe('integral', () => {
  // The integrals over [0, 2], [0, ¼] and [¾, 2] are mpmath's, at 40 digits.
  test.each([
    [1, 3, 40, -7, 0, 19.666666666666668, 1.3252766927083333, 11.975504557291666],
    [1, 3, 40, -7, 998, 4.09288711382588, 0.2990577068583143, 3.012698547200933],
    [1, 3, 4000000, -700000, 999998, 13.399759067919646, 2.177940204669906, 7.296831533114359],
    [
      -1, 3, 4000000000000, 700000000000, 999999999998, 8.599999999648471, 1.66562499959438,
      4.109375000066076,
    ],
  ])(
    'is good to 1e-13 with values %d, %d, slopes %d, %d and tension %d',
    (y0, y1, d0, d1, tension, ...exact) => {
      const f = interpolate(
        { x: [0, 2], y: [y0, y1], slopes: [d0, d1] },
        { shape: 'none', parameters: { tension } },
      );
      const found = [f.integral(), f.integral(0, 0.25), f.integral(0.75, 2)];
      expect(found.map((value, k) => value / exact[k])).toEqual(
        exact.map(() => expect.closeTo(1, 13)),
      );
      expect(f.integral(2, 0)).toBe(-f.integral(0, 2));
    },
  );

  test('of a quiet stretch loses nothing to a huge one before it', () => {
    const x = linspace(0, 999, 1000);
    const f = interpolate({ x, y: x.map((v) => (v < 500 ? 1e30 : 0.25)) });
    expect(f.integral()).toBeGreaterThan(1e32);
    for (const [a, b] of [
      [500, 999],
      [600.5, 777],
      [700, 701],
      [700.25, 700.25],
    ]) {
      expect(f.integral(a, b)).toBeCloseTo((b - a) / 4, 12);
    }
  });
});

describe('solve', () => {
  const x = [-2, -1.5, 1.25, 2];
  const cubic = interpolate({ x, y: x.map((v) => v ** 3 - 3 * v) }, { shape: 'none' });

  test('finds several roots in one piece, touching ones, and none', () => {
    expect(cubic.solve(0)).toEqual(
      [-Math.sqrt(3), 0, Math.sqrt(3)].map((root) => expect.closeTo(root, 14)),
    );
    expect(cubic.solve(2)).toEqual([expect.closeTo(-1, 7), 2]);
    expect(cubic.solve(2.001)).toEqual([]);
  });

  test.each(['auto', 'positive'])(
    "gives a plateau's ends and a lone zero once under '%s'",
    (shape) => {
      const f = interpolate({ x: [0, 1, 2, 3, 4, 5, 6], y: [0, 0, 0, 7, 0, 1, 0] }, { shape });
      expect(f.solve(0)).toEqual([0, 2, 4, 6]);
    },
  );

  test('misses no crossing and leaves a residual at rounding level, at high tension too', () => {
    const random = seeded(2);
    for (let trial = 0; trial < 300; trial++) {
      const { data, options } = roughCurve(
        random,
        random.pick([[], ['positive'], ['increasing'], ['convex']]),
      );
      const f = interpolate(data, {
        ...options,
        parameters: { tension: random.pick([0, 10, 1e6, 1e12]) },
      });
      const level = f.at(random.between(...f.domain));
      const roots = f.solve(level);
      expect(roots.length).toBeGreaterThan(0);
      expect(roots).toEqual([...new Set(roots)].sort((a, b) => a - b));
      for (const root of roots) {
        const { values } = f.pieces().find((piece) => root <= piece.x1);
        const allowed =
          16 * ulp(Math.max(...values.map(Math.abs))) + Math.abs(f.at(root, 1)) * ulp(root);
        expect(Math.abs(f.at(root) - level)).toBeLessThanOrEqual(allowed);
      }
      const xs = linspace(...f.domain, 300);
      const signs = f.evaluate(xs).map((value) => Math.sign(value - level));
      const missed = xs.find(
        (at, j) => signs[j - 1] * signs[j] < 0 && !roots.some((r) => r >= xs[j - 1] && r <= at),
      );
      expect(missed).toBeUndefined();
    }
  });
});

describe('inverse', () => {
  test("of a falling curve takes the leftmost x, under 'monotone' too", () => {
    const f = interpolate(
      { x: [0, 1, 2, 3], y: [9, 4, 4, 0] },
      { shape: 'monotone', extrapolate: ['nan', 'clamp'] },
    );
    expect([9, 4, 0, 10, -1].map((level) => f.inverse(level))).toEqual([0, 1, 3, NaN, 3]);
    expect(f.at(f.inverse(1))).toBeCloseTo(1, 14);
  });
});
