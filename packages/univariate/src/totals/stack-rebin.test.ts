import { describe, expect, test } from 'vitest';
import { pieceValue } from '../../../../test/support/curve-faults.js';
import { linspace, seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { roughKnots } from '../../../../test/support/rough-curves.js';
import { pchip, rebin, schemes, spline, stack, tension } from '../index.js';

describe('stack', () => {
  test('keeps apart two curves that cross when each is built alone', () => {
    const [x, ys, xs] = [
      [0, 1, 2, 3],
      [
        [0, 10, 20, 21],
        [0, 10, 20, 90],
      ],
      linspace(0, 3, 3001),
    ];
    const crosses = ([lower, upper]) => xs.some((at) => upper.at(at) < lower.at(at));
    expect(crosses(ys.map((y) => pchip.build({ x, y })))).toBe(true);
    expect(crosses(stack({ x, ys }))).toBe(false);
  });

  test('never crosses on rough data, meets each knot exactly, and its pieces are the same curve', () => {
    const random = seeded(1);
    for (let trial = 0; trial < 200; trial++) {
      const x = roughKnots(random, random.integer(2, 9));
      const ys = [x.map(() => random.between(-9, 9))];
      while (ys.length < 4)
        ys.push(ys.at(-1).map((value) => value + random.pick([0, random.decades(6)])));
      const curves = stack(
        { x, ys },
        { scheme: random.pick([tension, pchip]), shape: random.pick(['auto', 'none']) },
      );
      const xs = x.slice(1).flatMap((to, i) => linspace(x[i], to, 17));
      curves.forEach((curve, k) => {
        expect([...curve.evaluate(x)]).toEqual(ys[k]);
        expect(
          curve
            .evaluate(xs)
            .some((value, j) => value !== curve.at(xs[j]) || value < curves[k - 1]?.at(xs[j])),
        ).toBe(false);
      });
      const piece = curves[3].pieces()[0];
      expect(pieceValue(piece, 0.25)).toBeCloseTo(
        curves[3].at(0.75 * piece.x0 + 0.25 * piece.x1),
        6,
      );
    }
  });

  test('piles thicknesses up from 0', () => {
    const [, top] = stack({
      x: [0, 2],
      thicknesses: [
        [1, 3],
        [2, 0],
      ],
    });
    expect([top.at(1), top.at(1, 1), top.integral(), top.thickness.at(1)]).toEqual([3, 0, 6, 1]);
  });

  test('takes thicknesses as given, however large the pile beneath', () => {
    const thicknesses = [
      [1e20, 0.1, 0.7],
      [0.2, 0.2, 0.2],
    ];
    const [, top] = stack({ x: [0, 1, 2], thicknesses });
    expect([...top.thickness.evaluate([0, 0.5, 1, 2])]).toEqual([0.2, 0.2, 0.2, 0.2]);
  });

  test.each(schemes.filter(({ shapes }) => shapes.includes('positive')))(
    '$id never crosses, outside the data too, or is refused as published',
    (scheme) => {
      const data = {
        x: [0, 1, 2, 3, 4],
        ys: [
          [-3, 5, 1, 1, 2],
          [6, 5.01, 1.01, 30, 2.5],
        ],
      };
      for (const published of [undefined, true]) {
        let curves = [];
        try {
          curves = stack(data, { scheme, published, extrapolate: 'linear' });
        } catch (error) {
          expect([published, error.name]).toEqual([true, 'ShapekeepError']);
          continue;
        }
        expect(linspace(-2, 6, 801).filter((x) => !(curves[1].at(x) >= curves[0].at(x)))).toEqual(
          [],
        );
      }
    },
  );

  test("names the caller's series in a refusal", () => {
    const [x, low] = [
      [0, 1, 2],
      [0, 1, 2],
    ];
    expectRefusal(() => stack({ x, ys: [low, [5, null, 6]] }), 'missing-value', /^ys\[1\]\[1\]/);
    expectRefusal(
      () => stack({ x, ys: [low, [5, 5.5, 6]] }, { shape: 'increasing' }),
      'shape-violated',
      /^ys\[1\]\[1\] − ys\[0\]\[1\] = 4.5/,
    );
    expectRefusal(
      () => stack({ x, ys: [low, [5, null, 6], [9, 0, 9]] }, { missing: 'bridge' }),
      'shape-violated',
      /ys\[2\]\[1\] = 0 is below ys\[0\]\[1\]/,
    );
  });

  test('refuses what it cannot keep', () => {
    const x = [0, 1];
    expectRefusal(
      () =>
        stack({
          x,
          ys: [
            [0, 2],
            [1, 1],
          ],
        }),
      'shape-violated',
      /ys\[1\]\[1\] = 1 is below ys\[0\]\[1\] = 2/,
    );
    expectRefusal(
      () => stack({ x, thicknesses: [[0, -1]] }),
      'shape-violated',
      /thicknesses\[0\]\[1\]/,
    );
    expectRefusal(() => stack({ x, ys: [x, x] }, { scheme: spline }), 'shape-unsupported');
    expectRefusal(() => stack({ x, ys: [x, x] }, { max: 9 }), 'shape-unsupported');
    expectRefusal(() => stack({ x, ys: [x, [1]] }), 'length-mismatch', /ys\[1\]/);
  });
});

describe('rebin', () => {
  const sum = (values) => values.reduce((total, value) => total + value, 0);

  test("spreads months over days, keeps each month's total, and leaves a dry month dry", () => {
    const [edges, totals] = [
      [0, 31, 59, 90, 120],
      [60, 0, 1, 79],
    ];
    const days = rebin({ edges, totals }, linspace(0, 120, 121));
    expect(totals.map((_, i) => sum(days.subarray(edges[i], edges[i + 1])))).toEqual(
      totals.map((total) => expect.closeTo(total, 12)),
    );
    expect([Math.min(...days), Math.max(...days.subarray(31, 59))]).toEqual([0, 0]);
    // Spread evenly, the rate would jump by 2.6 a day into the last month.
    expect(Math.max(...days.map((day, k) => Math.abs(day - (days[k - 1] ?? day))))).toBeLessThan(
      0.3,
    );
    const cumulative = tension.build({ x: edges, y: [0, 60, 60, 61, 140] });
    expect(Math.min(...cumulative.evaluate(linspace(0, 120, 1201), { order: 1 }))).toBe(0);
  });

  test('recovers a rate that is a parabola, on intervals that straddle the given ones', () => {
    const integrals = (edges) => edges.slice(1).map((to, i) => to ** 3 - edges[i] ** 3);
    const [edges, cuts] = [
      [2, 3, 3.5, 5, 6],
      [2.25, 2.5, 4, 5.75],
    ];
    expect([...rebin({ edges, totals: integrals(edges) }, cuts)]).toEqual(
      integrals(cuts).map((v) => expect.closeTo(v, 11)),
    );
  });

  test('keeps a small total after a huge one, and marks a missing one', () => {
    const parts = rebin({ edges: [0, 1, 2, 3, 4], totals: [1e20, 3, null, 8] }, linspace(0, 4, 9), {
      missing: 'split',
    });
    expect([parts[2] + parts[3], ...parts.subarray(4)]).toEqual([3, NaN, NaN, 4, 4]);
  });

  test('adds up many totals with one rounding', () => {
    const data = {
      edges: Array.from({ length: 1001 }, (_, i) => i),
      totals: Array(1000).fill(0.1),
    };
    expect([...rebin(data, [0, 10, 1000])]).toEqual([1, 99]);
  });

  test('refuses bad input', () => {
    const edges = [0, 1, 2];
    expectRefusal(() => rebin({ edges, totals: [1, 2, 3] }, edges), 'length-mismatch');
    expectRefusal(() => rebin({ edges, totals: [1, -2] }, edges), 'shape-violated', /totals\[1\]/);
    expectRefusal(() => rebin({ edges, totals: [1, null] }, edges), 'missing-value');
    expectRefusal(() => rebin({ edges, totals: [1, 2] }, [0, 3]), 'out-of-domain', /newEdges\[1\]/);
    expectRefusal(() => rebin({ edges, totals: [1, 2] }, [1, 0]), 'invalid-data');
  });
});
