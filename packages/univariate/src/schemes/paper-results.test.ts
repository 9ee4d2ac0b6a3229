// What the papers print: their tables, their bounds, and the places where they are wrong.
import { readFileSync } from 'node:fs';
import { certify } from '@shapekeep/analysis';
import { convexRational, hermite, quarticRational, rationalBall, rationalCubic } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { linspace, seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';

function table(name) {
  const text = readFileSync(
    new URL(`../../../../docs/examples/${name}.csv`, import.meta.url),
    'utf8',
  );
  const rows = text
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));
  return { x: rows.map((row) => row[0]), y: rows.map((row) => row[1]) };
}

const sampled = (x, f, slope) => ({ x, y: x.map(f), slopes: slope && x.map(slope) });
const least = (f, from, to, order = 0) =>
  Math.min(...f.evaluate(linspace(from, to, 2001).slice(0, -1), { order }));
const worstError = (f, exact, from, to) =>
  Math.max(...linspace(from, to, 401).map((at) => Math.abs(f.at(at) - exact(at))));
/** The weights of s³, ts², t²s and t³ on interval i, scaled so that the first is `first`. */
const weightsOf = (f, i, first = 1) =>
  f.pieces()[i].weights.map((weight, k, all) => (first * [1, 3, 3, 1][k] * weight) / all[0]);
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

describe.each([
  ['abbas-table-1-convex', 'convex', [convexRational, rationalBall]],
  ['abbas-table-3-convex', 'convex', [convexRational, rationalBall]],
  ['zhu-table-1-positive', 'positive', [quarticRational, rationalCubic, rationalBall]],
  ['zhu-table-2-positive', 'positive', [quarticRational, rationalCubic, rationalBall]],
  ['zhu-table-3-akima', 'increasing', [quarticRational, rationalBall]],
  ['zhu-table-4-monotone', 'increasing', [quarticRational, rationalBall]],
])('%s', (name, shape, schemes) => {
  test(`is not ${shape} under hermite`, () => {
    expect(certify(hermite.build(table(name)), { shape }).status).toBe('violated');
  });

  test.each(schemes)(`stays ${shape} and smooth under $id`, (scheme) => {
    for (const published of scheme === convexRational ? [false] : [false, true]) {
      const f = scheme.build(table(name), { shape, published });
      expect(f.report).toMatchObject({ shapes: expect.arrayContaining([shape]), continuity: 'C1' });
      expect(certify(f, { shape }).status).toBe('proved');
    }
  });
});

describe('Abbas et al.', () => {
  const [first, second] = [table('abbas-table-1-convex'), table('abbas-table-3-convex')];
  const printed = (data, more = {}, shape = 'convex') =>
    convexRational.build(data, {
      shape,
      published: true,
      parameters: { u: 0.02, v: 0.02, ...more },
    });

  // The tables cut their digits off, so an entry is good to one unit of its last place.
  test.each([
    [2, first, '-10.000 -10.000 -10.000 -9.6167 -1.168 1.0893 1.842 13.81 19.000 21.000'],
    [4, second, '-55.16 -34.83 -3.83 -2.58 -2.32 -0.41 -0.16 3.48 3.78'],
  ])('the slopes are those of Table %d', (_, data, row) => {
    const slopes = printed(data).evaluate(data.x, { order: 1 });
    for (const [i, entry] of row.split(' ').entries()) {
      expect(Math.abs(slopes[i] - Number(entry))).toBeLessThan(10 ** -entry.split('.')[1].length);
    }
  });

  test('w₆ to w₉ of Table 2 follow from (4.2) with a margin of 0.1, and w₄ and w₅ do not', () => {
    const w = [3, 4, 5, 6, 7, 8].map((i) => weightsOf(printed(first), i, 0.02)[1]);
    expect(w.slice(2)).toEqual(near([0.30386, 0.44488, 0.29, 0.52], 5));
    expect(Math.min(Math.abs(w[0] - 0.14932), Math.abs(w[1] - 0.12009))).toBeGreaterThan(1e-3);
  });

  test.each([
    [
      2,
      first,
      [0.11, 5.6295e13, 1.0827e14, 0.14932, 0.12009, 0.30386, 0.44488, 0.29, 0.52],
      3,
      0.2161,
    ],
    [4, second, [0.14279, 0.87, 0.38, 0.4368, 0.11125, 0.15086, 0.26265, 0.74], 1, 1.24],
  ])(
    'the printed weights of Table %d leave a piece that is not convex',
    (_, data, w, i, needed) => {
      const bend = (weight) =>
        least(printed(data, { w: w.with(i, weight) }, 'none'), data.x[i], data.x[i + 1], 2);
      expect(bend(w[i])).toBeLessThan(0);
      expect(bend(0.999 * needed)).toBeLessThan(0);
      expect(bend(1.001 * needed)).toBeGreaterThan(0);
    },
  );

  test('Theorem 4.1 fails on four points, the report says so, and the default is convex', () => {
    const data = { x: [0, 1, 2, 3], y: [20, 10, 1, 0] };
    const f = convexRational.build(data, { shape: 'convex', published: true });
    expect(weightsOf(f, 1)).toEqual(near([1, 2.1, 2.1, 1], 12));
    expect(least(f, 1, 2, 2)).toBeCloseTo(-6.9, 1);
    expect(f.report.shapes).toEqual([]);
    expect(certify(f, { shape: 'convex' }).status).toBe('violated');
    expect(certify(convexRational.build(data), { shape: 'convex' }).status).toBe('proved');
  });

  test('with u ≠ v the printed function bends lines and has no convex w; ours does neither', () => {
    const line = { x: [0, 1], y: [0, 10] };
    const parameters = { u: 2, v: 1 };
    const bent = convexRational.build(line, { published: true, parameters });
    expect(Math.abs(bent.at(0.5) - 5)).toBeGreaterThan(0.1);
    expect(bent.report.shapes).toEqual([]);
    expect(convexRational.build(line, { shape: 'none', parameters }).at(0.5)).toBe(5);
    const data = { ...line, slopes: [9, 11] };
    for (const power of linspace(-3, 6, 91)) {
      const f = convexRational.build(data, {
        shape: 'none',
        parameters: { ...parameters, w: 10 ** power },
      });
      expect(least(f, 0, 1, 2)).toBeLessThan(0);
    }
    expect(certify(convexRational.build(data, { parameters }), { shape: 'convex' }).status).toBe(
      'proved',
    );
  });

  test('the error is of third order only for w = 3u = 3v', () => {
    const error = (h, w) => {
      const data = sampled(
        [0, h],
        (x) => x * x,
        (x) => 2 * x,
      );
      const f = convexRational.build(data, { shape: 'none', parameters: { u: 2, v: 2, w } });
      return worstError(f, (x) => x * x, 0, h);
    };
    // The third derivative of x² is 0, so Theorem 3.1 would allow no error at all.
    expect(error(1, 6)).toBeLessThan(1e-15);
    expect(error(1, 10)).toBeCloseTo(1 / 12, 12);
    expect(error(1, 10) / error(0.5, 10)).toBeCloseTo(4, 10);
  });

  test('the constant 1/96 holds for the cubic, and is reached', () => {
    const error = (f, slope, h) =>
      worstError(
        convexRational.build(sampled([0, h], f, slope), { shape: 'none', parameters: { w: 3 } }),
        f,
        0,
        h,
      );
    // The third derivative of this function is −1 and then 1, as the Peano kernel at the middle is.
    const extreme = error(
      (x) => Math.abs(x - 1) ** 3 / 6,
      (x) => ((x - 1) * Math.abs(x - 1)) / 2,
      2,
    );
    expect(extreme / 2 ** 3).toBeCloseTo(1 / 96, 15);
    for (const h of [0.1, 1, 3, 6]) expect(error(Math.sin, Math.cos, h)).toBeLessThan(h ** 3 / 96);
  });

  test('(5.2) read as printed would not give the first slope of Table 2', () => {
    const [h1, h2, chord1, chord2] = [0.2, 0.4, -10, -10];
    expect((chord1 + (chord1 - chord2) * h1) / (h1 + h2)).toBeCloseTo(-16.67, 2);
    expect(printed(first).at(1.2, 1)).toBeCloseTo(-10, 12);
  });

  test('a published slope is 0 beside a flat piece and at an end that points the wrong way', () => {
    const data = { x: [0, 1, 2, 3, 4], y: [0, 1, 9, 9, 12] };
    expect([...printed(data, {}, 'none').evaluate(data.x, { order: 1 })]).toEqual([
      0, 4.5, 0, 0, 4.5,
    ]);
  });
});

describe('Hussain et al.', () => {
  const data = { x: [0, 2], y: [1, 4], slopes: [-10, 2] };

  test('v and w are the bounds of Theorem 1 plus the margin, and by default at least 3', () => {
    expect(weightsOf(rationalCubic.build(data, { published: true }), 0)).toEqual(
      near([1, 28, 9, 1], 12),
    );
    expect(weightsOf(rationalCubic.build(data), 0)).toEqual(near([1, 20, 3, 1], 12));
    const parameters = { margin: 0 };
    expectRefusal(
      () => rationalCubic.build(data, { published: true, parameters }),
      'invalid-parameter',
      /margin is 0/,
    );
  });

  test('as published a zero is passed through, and positivity is not claimed', () => {
    const zero = { x: [0, 1, 2], y: [1, 0, 5] };
    for (const scheme of [rationalCubic, quarticRational]) {
      const f = scheme.build(zero, { shape: 'positive', published: true });
      expect([f.report.shapes, least(f, 0, 2) < -1e-3]).toEqual([[], true]);
      expect(least(scheme.build(zero, { shape: 'positive' }), 0, 2)).toBe(0);
    }
  });
});

describe('Zhu et al.', () => {
  /** The paper's (1) and (11). */
  function printedValue({ x, y, slopes }, [alpha, beta], at) {
    const h = x[1] - x[0];
    const t = (at - x[0]) / h;
    const outer = (z, k) => (1 - z) ** 2 / (1 + k * z);
    const inner = (z, k) => outer(z, k) * z * (2 + k + 2 * k * z);
    return (
      outer(t, alpha) * y[0] +
      inner(t, alpha) * (y[0] + (h * slopes[0]) / (2 + alpha)) +
      inner(1 - t, beta) * (y[1] - (h * slopes[1]) / (2 + beta)) +
      outer(1 - t, beta) * y[1]
    );
  }

  test('the spline is (11), and keeps within the error bound (15)', () => {
    const random = seeded(1);
    for (let trial = 0; trial < 200; trial++) {
      const [from, h] = [random.between(0, 6), random.decades(2) / 3];
      const data = sampled(
        [from, from + h],
        Math.sin,
        (x) => Math.cos(x) + random.pick([0, 0.1, -1]),
      );
      const tension = data.x.map(() => random.pick([0, random.decades(4)]));
      const f = quarticRational.build(data, { shape: 'none', parameters: { tension } });
      expect(worstError(f, (at) => printedValue(data, tension, at), ...data.x)).toBeLessThan(1e-14);
      const slopeError = Math.max(...data.x.map((x, k) => Math.abs(Math.cos(x) - data.slopes[k])));
      const pull = Math.max(
        ...tension.map((alpha, k) => (alpha ** 2 * Math.abs(data.slopes[k])) / (2 + alpha)),
      );
      expect(worstError(f, Math.sin, ...data.x)).toBeLessThanOrEqual(
        h ** 4 / 384 + (h / 4) * slopeError + (h / 8) * pull + 1e-15,
      );
    }
  });

  test('as published the slopes are (13) and the tensions (23) and (28)', () => {
    const options = { published: true, parameters: { margin: [0, 1, 2] } };
    const positive = quarticRational.build({ x: [0, 1, 2], y: [9, 1, 21] }, options).toJSON().form;
    expect(positive).toMatchObject({ slopes: [-8, 6, 20], tension: [0, 5, 2] });
    const rising = quarticRational.build({ x: [0, 1, 2], y: [-9, -8, 1] }, options).toJSON().form;
    expect(rising).toMatchObject({ slopes: [1, 5, 9], tension: [0, 9, 2] });
  });

  test("the flat start of Akima's data gets slopes of 0, and keeps its values", () => {
    const f = quarticRational.build(table('zhu-table-3-akima'), { published: true });
    expect([...new Set(f.evaluate(linspace(0, 8, 801)))]).toEqual([10]);
    expect(f.at(8, 1)).toBe(0);
  });
});

describe('weights that the caller sets', () => {
  const data = { x: [0, 1], y: [1, 2], slopes: [-9, 3] };
  test.each([
    [rationalCubic, { v: 0.5, w: 7 }, [1, 0.5, 7, 1], 'positive', [1, 9, 7, 1]],
    [convexRational, { u: 2, v: 1, w: 0.5 }, [2, 0.5, 0.5, 1], 'convex', [2, 12, 11, 1]],
    [convexRational, { w: 50 }, [1, 50, 50, 1], 'convex', [1, 50, 50, 1]],
    [
      rationalBall,
      { alpha: 0.5, beta: 2, a: 3, b: 1 },
      [0.5, 3.5, 3, 2],
      'positive',
      [0.5, 4.5, 6, 2],
    ],
    [rationalBall, { b: 20 }, [1, 21, 21, 1], 'positive', [1, 21, 21, 1]],
  ])(
    "are used as given under 'none', and raised for a shape (%#)",
    (scheme, parameters, given, shape, raised) => {
      expect(weightsOf(scheme.build(data, { shape: 'none', parameters }), 0, given[0])).toEqual(
        near(given, 12),
      );
      expect(weightsOf(scheme.build(data, { shape, parameters }), 0, given[0])).toEqual(
        near(raised, 12),
      );
    },
  );
});
