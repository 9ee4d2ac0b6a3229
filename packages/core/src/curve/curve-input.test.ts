import { interpolate, registry, tension } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { linspace } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';

const x = [0, 1, 2, 3];
const y = [1, 3, 2, 5];
const curves = registry.list({ kind: 'curve' });

describe('bad input is refused with its place and the way out', () => {
  test.each([
    [undefined, 'invalid-data', /Give \{ x, y \}/],
    [
      [
        [0, 1],
        [1, 2],
      ],
      'invalid-data',
      /Give \{ x, y \}/,
    ],
    [{ x }, 'invalid-data', /y is undefined/],
    [{ x: '0123', y }, 'invalid-data', /x is "0123"/],
    [{ x, y: [1, 2] }, 'length-mismatch', /x has 4 values and y has 2/],
    [{ x, y, slopes: [1] }, 'length-mismatch', /slopes has 1/],
    [{ x: [], y: [] }, 'too-few-points', /have 0/],
    [{ x: [1], y: [1] }, 'too-few-points', /have 1/],
    [{ x: [1, 1], y: [2, 2] }, 'too-few-points', /have 1/],
    [{ x, y: [1, Infinity, 2, 3] }, 'invalid-data', /y\[1\] is Infinity/],
    [{ x: [-Infinity, 1, 2, 3], y }, 'invalid-data', /x\[0\] is -Infinity/],
    [{ x, y: [1, 2, '3', 4] }, 'invalid-data', /y\[2\] = "3" is not a number/],
    [{ x, y: [1, 2, true, 4] }, 'invalid-data', /y\[2\] = true/],
    [{ x: BigInt64Array.of(0n, 1n), y: [0, 1] }, 'invalid-data', /x\[0\] = 0n/],
    [{ x: [0, null, 2, 3], y }, 'missing-value', /x\[1\]/],
    [{ x: [new Date(0), new Date('never')], y: [0, 1] }, 'missing-value', /x\[1\]/],
    [{ x, y: Float64Array.of(1, 2, 3, NaN) }, 'missing-value', /y\[3\]/],
    [{ x, y, slopes: [0, NaN, 0, 0] }, 'missing-value', /slopes\[1\]/],
    [{ x: [0, 1e-200], y: [0, 1e200] }, 'invalid-data', /Rescale/],
    [{ x: [0, 1e200], y: [0, 1e-200] }, 'invalid-data', /Rescale/],
    [{ x: [0, 1], y: [-1.7e308, 1.7e308] }, 'invalid-data', /Rescale/],
  ])('data %#', (data, code, message) => {
    expectRefusal(() => interpolate(data), code, message);
  });

  test.each([
    [{ shpae: 'positive' }, 'unknown-option', /"shpae".*Did you mean 'shape'/],
    [{ shape: 'monotonic' }, 'invalid-option', /Did you mean 'monotone'/],
    [{ shape: ['none', 'positive'] }, 'invalid-option', /stands alone/],
    [{ shape: 'bounded' }, 'invalid-option', /Give min, max/],
    [{ shape: 'increasing-x' }, 'shape-unsupported', /increasing-x/],
    [
      { shape: 'convex' },
      'shape-violated',
      /y\[1\] = 3 lies above the line from y\[0\] = 1 to y\[2\] = 2/,
    ],
    [{ min: 1.5 }, 'shape-violated', /y\[0\] = 1 is below min/],
    [
      { max: { intercept: 4, slope: 0.25 } },
      'shape-violated',
      /y\[3\] = 5 is above max, which is 4.75/,
    ],
    [{ min: NaN }, 'invalid-option', /min cannot be NaN/],
    [{ min: '0' }, 'invalid-option', /min cannot be "0"/],
    [{ min: { intercept: 0 } }, 'invalid-option', /intercept, slope/],
    [{ scheme: 'spline', shape: 'positive' }, 'shape-unsupported', /"spline" cannot guarantee/],
    [{ scheme: 'pchip', min: 0 }, 'shape-unsupported', /min or max/],
    [{ scheme: 'tensoin' }, 'unknown-scheme', /Did you mean 'tension'/],
    [{ scheme: 'fourth-order' }, 'unknown-scheme', /of kind 'estimator'/],
    [{ scheme: 3 }, 'invalid-option', /scheme cannot be 3/],
    [{ estimator: 'pchip' }, 'unknown-scheme', /fourth-order/],
    [{ parameters: { tenson: 1 } }, 'unknown-parameter', /Did you mean 'tension'/],
    [{ parameters: { tension: -1 } }, 'invalid-parameter', /tension is -1.*≥ 0/],
    [
      { parameters: { tension: [1, 2] } },
      'invalid-parameter',
      /2 values.*3: one for each interval/,
    ],
    [{ parameters: { tension: [1, NaN, 2] } }, 'invalid-parameter', /tension\[1\] is NaN/],
    [{ extrapolate: ['clamp', 'wrap'] }, 'invalid-option', /"wrap"/],
    [{ maxGap: 2 }, 'invalid-option', /needs missing: 'bridge'/],
    [{ periodic: true }, 'not-periodic', /y\[0\] = 1 and y\[3\] = 5/],
    [{ published: true }, 'invalid-option', /follows no paper/],
    ['positive', 'invalid-option', /Call with/],
  ])('options %j', (options, code, message) => {
    expectRefusal(() => interpolate({ x, y }, options), code, message);
  });

  test('an error names rows as they were given, not as sorted', () => {
    const call = () => interpolate({ x: [3, 0, 2, 1], y: [5, 1, -2, 3] }, { shape: 'positive' });
    expect(expectRefusal(call, 'shape-violated', /y\[2\] = -2/).indices).toEqual([2]);
  });

  test('bends too slight to see one by one cannot add up to a wrong shape', () => {
    const knots = linspace(0, 1, 20001);
    const data = { x: knots, y: knots.map((v) => 1e6 - 0.01 * v * v) };
    expectRefusal(() => interpolate(data, { shape: 'convex' }), 'shape-violated');
  });

  test('an estimator id needs a registry', () => {
    expectRefusal(
      () => tension.build({ x, y }, { estimator: 'harmonic-mean' }),
      'invalid-option',
      /registry/,
    );
  });

  test('queries are checked too', () => {
    const f = interpolate({ x, y }, { extrapolate: ['clamp', 'error'] });
    expectRefusal(() => f.at(NaN), 'invalid-query', /x is NaN/);
    expectRefusal(() => f.at('1'), 'invalid-query', /"1"/);
    expectRefusal(() => f.at(1, 3), 'invalid-query', /order/);
    expectRefusal(() => f.evaluate([1, null]), 'invalid-query', /xs\[1\]/);
    expectRefusal(() => f.evaluate([...linspace(0, 3, 700), 4]), 'out-of-domain', /xs\[700\] = 4/);
    expectRefusal(() => f.evaluate([1], { out: new Float64Array(2) }), 'invalid-query', /length 1/);
    expectRefusal(() => f.integral(0, 4), 'out-of-domain');
    expectRefusal(() => f.solve(NaN), 'invalid-query');
    expectRefusal(() => f.inverse(2), 'not-invertible', /solve/);
  });
});

describe.each(curves)('$id', (scheme) => {
  const xs = linspace(0, 3, 31);

  test('takes points in any order and arrays of any type, and keeps a copy', () => {
    const data = { x: Int16Array.of(3, 1, 0, 2, 1), y: Float64Array.of(5, 3, 1, 2, 3) };
    const tidy = { x: Float64Array.from(x), y: Float64Array.from(y) };
    const [f, g] = [scheme.build(data), scheme.build(tidy)];
    expect([[...data.x], [...data.y]]).toEqual([
      [3, 1, 0, 2, 1],
      [5, 3, 1, 2, 3],
    ]);
    for (const array of [data.x, data.y, tidy.x, tidy.y]) array.fill(7);
    expect(f.evaluate(xs)).toEqual(scheme.build({ x, y }).evaluate(xs));
    expect(g.evaluate(xs)).toEqual(f.evaluate(xs));
  });

  test('passes through two points, and through each knot exactly', () => {
    expect(scheme.build({ x: [2, 6], y: [1, 9] }).at(4)).toBeCloseTo(5, 14);
    const data = { x: [0.1, 0.2, 0.7, 1.3], y: [1e-9, 0.3, 1e9, -0.1] };
    expect([...scheme.build(data).evaluate(data.x)]).toEqual(data.y);
  });

  test.each(registry.list({ kind: 'estimator' }).filter(({ scattered }) => !scattered))(
    'accepts the estimator $id',
    (estimator) => {
      const data = { x, y: [1, 2, 4, 7] };
      const f = scheme.build(data, { estimator, shape: 'none' });
      const given = scheme.build({ ...data, slopes: estimator.build(data) }, { shape: 'none' });
      expect(f.evaluate(xs)).toEqual(given.evaluate(xs));
    },
  );

  test("with missing: 'split' builds each run as if it were alone", () => {
    const data = { x: [-4, -3, -2, -1, ...x, 4], y: [null, 9, NaN, undefined, ...y, null] };
    const f = scheme.build(data, { missing: 'split', shape: 'none' });
    const alone = scheme.build({ x, y }, { shape: 'none' });
    for (const order of [0, 1, 2])
      expect(f.evaluate(xs, { order })).toEqual(alone.evaluate(xs, { order }));
    expect([...f.evaluate([-4, -3, -2.5, 3.5])]).toEqual([NaN, 9, NaN, NaN]);
    expect([f.integral(0, 3), f.integral()]).toEqual([expect.closeTo(alone.integral(), 13), NaN]);
    expect(f.solve(9)).toEqual([-3]);
    expect(f.pieces()).toEqual(alone.pieces());
  });

  test('a periodic curve does not depend on where the period starts', () => {
    const f = scheme.build(
      { x: [0, 1, 2.5, 3, 5, 6], y: [1, 3, 4, 0, 0.5, 1] },
      { periodic: true },
    );
    const g = scheme.build(
      { x: [3, 5, 6, 7, 8.5, 9], y: [0, 0.5, 1, 3, 4, 0] },
      { periodic: true },
    );
    for (const at of linspace(-13.1, 20, 50)) expect(f.at(at)).toBeCloseTo(g.at(at), 12);
    expect(f.integral(-7, 21.5)).toBeCloseTo(
      4 * g.integral() + g.integral(5, 9) + g.integral(3, 3.5),
      11,
    );
    expect(f.report.corners.includes(0)).toBe(scheme.id === 'linear');
  });

  test('a periodic run between two gaps goes across the seam', () => {
    const f = scheme.build(
      { x: [0, 1, 2, 3, 4, 5], y: [2, 5, null, 0, 1, null] },
      { periodic: true, missing: 'split', shape: 'none' },
    );
    const run = scheme.build({ x: [3, 4, 5, 6], y: [0, 1, 2, 5] }, { shape: 'none' });
    for (const at of linspace(3, 6, 13)) expect(f.at(at)).toBeCloseTo(run.at(at), 13);
    expect(f.at(2)).toBeNaN();
  });
});

describe('extrapolation', () => {
  const line = { x: [0, 1], y: [4, 3] };

  test('takes a rule for each side', () => {
    const f = interpolate(line, { extrapolate: ['nan', 'clamp'] });
    expect([f.at(-1), f.at(Infinity), f.at(2, 1), f.integral(0, 3), f.integral(-1, 1)]).toEqual([
      NaN,
      3,
      0,
      9.5,
      NaN,
    ]);
  });

  test("'linear' is held within the bounds, in values, slopes, integrals and inverses", () => {
    const f = interpolate(line, { extrapolate: 'linear', max: { intercept: 5, slope: -0.5 } });
    expect([...f.evaluate([-4, -1, 3, 6, 20])]).toEqual([7, 5, 1, 0, 0]);
    expect([...f.evaluate([-4, -1, 3, 6], { order: 1 })]).toEqual([-0.5, -1, -1, 0]);
    expect([f.integral(0, 9), f.integral(0, -4)]).toEqual([8, -23]);
    expect(f.inverse(1)).toBe(3);
    expectRefusal(() => f.inverse(-1), 'out-of-domain', /never reaches/);
    expect(interpolate(line, { extrapolate: 'linear', shape: 'none' }).at(6)).toBe(-2);
  });
});
