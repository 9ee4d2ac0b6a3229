import { describe, expect, test } from 'vitest';
import { linspace, seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { smooth } from '../index.js';

const random = seeded(5);
const x = linspace(0, 59, 60);
const y = x.map((at) => Math.max(0, at / 30 - 1) ** 2 + random.between(-0.1, 0.1));
const shape = ['positive', 'increasing', 'convex'] as const;
const places = linspace(0, 59, 23);

function expectSame(f, g, digits = 7) {
  for (const at of places) expect(f.at(at)).toBeCloseTo(g.at(at), digits);
}

describe('the rows', () => {
  const plain = smooth({ x, y }, { shape });

  test('may come in any order', () => {
    const order = x.map((i) => (i * 37) % 60);
    expectSame(smooth({ x: order, y: order.map((i) => y[i]) }, { shape }), plain);
  });

  test('count twice when repeated, as with a weight of 2', () => {
    const options = { shape, smoothing: 1e-6 };
    const repeated = { x: [...x, ...x.slice(40)], y: [...y, ...y.slice(40)] };
    const weights = x.map((at) => (at < 40 ? 1e300 : 2e300));
    expectSame(smooth(repeated, options), smooth({ x, y, weights }, options));
  });

  test('are passed over if y is missing, or the weight is 0', () => {
    const more = { x: [...x, 3.5, 99, NaN, 7.5], y: [...y, null, NaN, undefined, 1e9] };
    const f = smooth({ ...more, weights: [...x.map(() => 1), 1, null, 1, 0] }, { shape });
    expect(f.domain).toEqual([0, 59]);
    expectSame(f, plain);
  });

  test('may have Dates for x', () => {
    const day = (at) => new Date(Date.UTC(2024, 0, 1) + at * 864e5);
    expect(smooth({ x: x.map(day), y }, { shape }).at(day(44.5))).toBeCloseTo(plain.at(44.5), 7);
  });

  test('are left as they were given', () => {
    const data = {
      x: Float64Array.of(2, 0, 1),
      y: [1, null, 2],
      weights: Float64Array.of(1, 2, 3),
    };
    const before = structuredClone(data);
    smooth(data);
    expect(data).toEqual(before);
  });

  test('give a line if there are two, and a level if y is constant', () => {
    expect(smooth({ x: [1, 3], y: [2, 6] }).at(1.5)).toBeCloseTo(3, 12);
    expect(smooth({ x, y: x.map(() => 7) }, { shape }).at(1.5)).toBe(7);
  });
});

test.each([
  [1.7e9, 1, 0, 1],
  [0, 1e-100, 0, 1e100],
  [-5e150, 1e150, 0, 1e-100],
  [0, 1, 1e4, 1],
  [3, -2, -7, -0.01],
])('x → %d + %d x and y → %d + %d y change nothing', (x0, xScale, y0, yScale) => {
  const fit = (a, b, c, d) => {
    const [low, high] = [-0.2, 0.2].map((step) => y.map((value) => c + d * (value + step)));
    return smooth(
      {
        x: x.map((at) => a + b * at),
        y: y.map((value) => c + d * value),
        ...(d > 0 ? { lower: low, upper: high } : { lower: high, upper: low }),
      },
      {
        shape: ['increasing', d > 0 ? 'convex' : 'concave'],
        [d > 0 ? 'min' : 'max']: c,
        knots: 60,
      },
    );
  };
  const [f, g] = [fit(0, 1, 0, 1), fit(x0, xScale, y0, yScale)];
  for (const at of places) expect((g.at(x0 + xScale * at) - y0) / yScale).toBeCloseTo(f.at(at), 6);
  expect(g.report.fit.smoothing).toBe(f.report.fit.smoothing);
  expect(g.report.fit.rmsResidual / Math.abs(yScale)).toBeCloseTo(f.report.fit.rmsResidual, 8);
});

test('the smoothing that is reported gives the same curve again', () => {
  const f = smooth({ x, y }, { shape });
  expectSame(smooth({ x, y }, { shape, smoothing: f.report.fit.smoothing }), f, 12);
});

test('knots are a count of quantiles, or a list to which the ends are added', () => {
  const knotsOf = (knots?) => [...smooth({ x: x.map((at) => at * at), y }, { knots }).knots()];
  expect(knotsOf()).toHaveLength(40);
  expect(knotsOf(500)).toHaveLength(60);
  expect(knotsOf(4)).toEqual([0, 400, 1521, 3481]);
  expect(knotsOf([10, 20])).toEqual([0, 10, 20, 3481]);
  expect(knotsOf([-5, 20, 4000])).toEqual([-5, 20, 4000]);
});

test('the report lists the shapes that are named, and those that follow from the options', () => {
  const shapesOf = (options) => smooth({ x, y }, options).report.shapes;
  expect(shapesOf({})).toEqual([]);
  expect(shapesOf({ shape: 'decreasing', max: 1 })).toEqual(['bounded', 'monotone', 'decreasing']);
  expect(shapesOf({ minSlope: 0.01 })).toEqual(['monotone', 'increasing', 'slope-bounded']);
});

describe('bands', () => {
  const only = (limits) => x.map((_, i) => limits[i] ?? null);

  test('hold at weight 0 and where y is missing, and intersect at one x', () => {
    const f = smooth({
      x: [0, 1, 2, 3, 3, 5],
      y: [0, 0, 0, 0, 0, null],
      weights: [1, 1, 1, 0, 0, 1],
      lower: [null, null, -Infinity, 1, 2, 9],
      upper: [null, null, Infinity, 3, 4, null],
    });
    expect(f.at(3)).toBeGreaterThanOrEqual(2);
    expect(f.at(3)).toBeLessThanOrEqual(3);
    expect(f.at(5)).toBeGreaterThanOrEqual(9);
  });

  test('of no width pin the curve', () => {
    const pins = only({ 0: 0, 45: 0.5 });
    const f = smooth({ x, y, lower: pins, upper: pins }, { shape });
    expect(f.at(0)).toBeCloseTo(0, 9);
    expect(f.at(45)).toBeCloseTo(0.5, 9);
  });

  test('get finer knots if they need them, unless the knots were given', () => {
    const zigzag = x.map((i) => i % 2);
    const data = { x, y, lower: zigzag.map((v) => v - 0.1), upper: zigzag.map((v) => v + 0.1) };
    const f = smooth(data);
    for (const i of x) expect(Math.abs(f.at(i) - zigzag[i])).toBeLessThanOrEqual(0.1);
    const refusal = expectRefusal(() => smooth(data, { knots: 40 }), 'shape-violated', /40 knots/);
    expect(refusal.waysOut.map(({ option }) => option)).toEqual(['knots']);
  });

  test('that no curve of the shape can meet are refused, naming the rows at fault', () => {
    const data = {
      x,
      y,
      lower: only({ 5: -1, 20: 0.7, 58: 0.6 }),
      upper: only({ 10: 2, 41: 0.3 }),
    };
    const refusal = expectRefusal(
      () => smooth(data, { shape: 'increasing' }),
      'shape-violated',
      /lower\[20\] = 0.7 by 0.2\b/,
    );
    const named = refusal.places.map(({ array, index }) => `${array} ${index}`);
    expect(named.sort()).toEqual(['lower 20', 'upper 41']);
    expect([...refusal.indices].sort()).toEqual([20, 41]);
  });

  test('that are beyond a bound are refused', () => {
    const call = () => smooth({ x, y, upper: only({ 7: -1 }) }, { shape: 'positive' });
    expect(expectRefusal(call, 'shape-violated').indices).toEqual([7]);
  });

  test('hold on every one of many rows, and one bad row among them is found', () => {
    const many = linspace(0, 1, 20_000);
    const lower = many.map((at) => at * at - random.between(0.001, 0.1));
    const upper = many.map((at) => at * at + random.between(0.001, 0.1));
    const f = smooth({ x: many, y: many, lower, upper }, { shape: 'convex' });
    expect(many.filter((at, i) => f.at(at) < lower[i] || f.at(at) > upper[i])).toEqual([]);
    [lower[777], upper[777]] = [0.5, 0.6];
    const call = () => smooth({ x: many, y: many, lower, upper }, { shape: 'convex' });
    expect(expectRefusal(call, 'shape-violated').indices[0]).toBe(777);
  });
});

test.each([
  [{ y: [1, 2] }, 'length-mismatch', /y has 2/],
  [{ x: [0, null, 2] }, 'invalid-data', /x\[1\] is missing/],
  [{ y: [1, Infinity, 2] }, 'invalid-data', /y\[1\] = Infinity/],
  [{ y: [1, '2', 2] }, 'invalid-data', /y\[1\]/],
  [{ weights: [1, -1, 1] }, 'invalid-data', /weights\[1\] = -1/],
  [{ weights: [1, 1, null] }, 'invalid-data', /weights\[2\] is missing/],
  [{ lower: [0, 3, 0], upper: [9, 2, 9] }, 'invalid-data', /lower\[1\] = 3 is above upper\[1\]/],
  [{ lower: [0, Infinity, 0] }, 'invalid-data', /lower\[1\]/],
  [{ slopes: [0, 0, 0] }, 'invalid-data', /Unknown field/],
  [{ x: [0, 1e-200, 2e-200], y: [0, 1e200, 0] }, 'invalid-data', /Rescale/],
  [{ x: [1, 1, 1] }, 'too-few-points', /Only one x/],
  [{ weights: [0, 0, 0] }, 'too-few-points', /No x/],
])('the data %j are refused', (change, code, message) => {
  expectRefusal(() => smooth({ x: [0, 1, 2], y: [1, 3, 2], ...(change as object) }), code, message);
});

test.each([
  [{ shape: 'auto' }, 'invalid-option', /Name them/],
  [{ shape: 'monotone' }, 'shape-unsupported', /'increasing' or 'decreasing'/],
  [{ shape: 'locally-convex' }, 'shape-unsupported', /'convex' or 'concave'/],
  [{ shape: 'increasing-x' }, 'shape-unsupported', /no meaning for a curve/],
  [{ shape: 'bounded' }, 'invalid-option', /needs a bound/],
  [{ shape: ['none', 'convex'] }, 'invalid-option', /stands alone/],
  [{ shape: 'positive', max: -1 }, 'invalid-option', /No curve/],
  [{ shape: 'decreasing', minSlope: 1 }, 'invalid-option', /No curve/],
  [{ min: 0, max: 1, minSlope: 0.6 }, 'invalid-option', /No curve/],
  [{ smoothing: 0 }, 'invalid-option', /smoothing cannot be 0/],
  [{ knots: 1 }, 'invalid-option', /knots cannot be 1/],
  [{ knots: [1, 0.5] }, 'invalid-option', /knots\[1\]/],
  [{ periodic: true }, 'unknown-option', /periodic/],
])('the options %j are refused', (options, code, message) => {
  expectRefusal(() => smooth({ x: [0, 1, 2], y: [1, 3, 2] }, options as object), code, message);
});

test('a few quotes are not fitted by a stiff curve that only their bands bend', () => {
  const x = [80, 90, 100, 110, 120];
  const lower = [21, 12.5, 6, 2.2, 0.6];
  const upper = [22, 13.4, 6.8, 2.9, 1.2];
  const y = lower.map((bid, i) => (bid + upper[i]) / 2);
  const fit = smooth({ x, y, lower, upper }, { shape: 'convex', minSlope: -1, maxSlope: 0 });
  // The middles are convex themselves, so no value needs to be near a bid or an ask.
  for (const [i, strike] of x.entries())
    expect(Math.abs(fit.at(strike) - y[i])).toBeLessThan(0.4 * (upper[i] - lower[i]));
  expect(fit.report.fit.degreesOfFreedom).toBeGreaterThan(2);
});
