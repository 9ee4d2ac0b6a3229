import {
  createRegistry,
  defineScheme,
  interpolate,
  linear,
  parameterAt,
  pchip,
  registry,
  restore,
  tension,
} from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/refusal.js';

const info = { id: 'mine', kind: 'curve', title: 'Mine' };
const data = { x: [2, 0, 1], y: [5, 1, 3] };
const smoothstep = (t) => t * t * (3 - 2 * t);

describe('one curve, defined in three ways', () => {
  const definitions = {
    slopes: ({ x }) => x.fill(0),
    pieces: ({ y }) =>
      Array.from(y.subarray(1), (next, i) => ({ values: [y[i], y[i], next, next] })),
    function:
      ({ x, y }) =>
      (at) => {
        const i = Math.min(
          x.findLastIndex((knot) => knot <= at),
          x.length - 2,
        );
        return y[i] + (y[i + 1] - y[i]) * smoothstep((at - x[i]) / (x[i + 1] - x[i]));
      },
  };

  describe.each(Object.keys(definitions))('by its %s', (way) => {
    const scheme = defineScheme({ ...info, shapes: ['monotone'], [way]: definitions[way] });

    test('has all the methods', () => {
      const f = interpolate(data, { scheme, extrapolate: 'clamp' });
      expect([0, 1, 2].map((order) => f.at(0.25, order))).toEqual(
        [1.3125, 2.25, 6].map((v) => expect.closeTo(v, 7)),
      );
      expect(f.integral(0, 3)).toBeCloseTo(11, 12);
      expect([f.inverse(4), ...f.solve(2)]).toEqual([
        expect.closeTo(1.5, 14),
        expect.closeTo(0.5, 14),
      ]);
      expect(f.report).toMatchObject({
        scheme: 'mine',
        shapes: ['monotone', 'increasing'],
        corners: [],
      });
    });

    test('has all the checks and options', () => {
      expectRefusal(() => scheme.build({ x: [0, 0], y: [1, 2] }), 'duplicate-point');
      expectRefusal(() => scheme.build(data, { shape: 'convex' }), 'shape-unsupported');
      const f = scheme.build({ x: [0, 1, 2], y: [1, 3, 1] }, { periodic: true });
      expect(f.at(-1.75)).toBeCloseTo(1.3125, 14);
      const split = scheme.build(
        { x: [0, 1, 2, 3, 4], y: [1, 3, null, 0, 2] },
        { missing: 'split' },
      );
      expect([...split.evaluate([0.5, 2, 3.5])]).toEqual([2, NaN, 1]);
    });

    test('is stored, unless it is only a function', () => {
      const f = scheme.build(data);
      if (way === 'function')
        expectRefusal(() => f.toJSON(), 'not-serializable', /only a function/);
      else expect(restore(JSON.stringify(f)).at(0.3)).toBe(f.at(0.3));
      expect(f.pieces()?.length).toBe(way === 'function' ? undefined : 2);
    });
  });
});

test('a false claim is not hidden by clamping', () => {
  const scheme = defineScheme({ ...info, shapes: ['positive'], slopes: () => [-8, 8] });
  expect(scheme.build({ x: [0, 1], y: [1, 1] }).at(0.5)).toBe(-1);
});

test('a parameter for each knot follows its row when the points are sorted', () => {
  const scheme = defineScheme({
    ...info,
    parameters: { slope: { description: 'The slope', default: 0, per: 'knot' } },
    slopes: ({ x, parameters }) => x.map((_, i) => parameterAt(parameters.slope, i)),
  });
  const f = scheme.build(data, { parameters: { slope: [7, 8, 9] } });
  expect([...f.evaluate(data.x, { order: 1 })]).toEqual([7, 8, 9]);
});

test('a custom estimator serves any scheme', () => {
  const estimator = defineScheme({
    id: 'one',
    kind: 'estimator',
    title: 'One',
    slopes: ({ x }) => x.fill(1),
  });
  expect(tension.build(data, { estimator, shape: 'monotone' }).at(1, 1)).toBe(1);
  expect(pchip.build(data, { estimator }).at(1, 1)).toBe(1);
});

test.each([
  [{ ...info }, /exactly one of/],
  [{ ...info, id: '', slopes: () => [] }, /no id/],
  [{ ...info, kind: 'curves', slopes: () => [] }, /Did you mean 'curve'/],
  [{ ...info, shapes: ['wiggly'], slopes: () => [] }, /"wiggly"/],
  [{ ...info, parameters: { k: 3 }, slopes: () => [] }, /k is 3/],
  [{ ...info, slopes: () => [1, 2] }, /2 slopes.*3 finite/],
  [{ ...info, slopes: () => [1, NaN, 2] }, /slopes\[1\] = NaN/],
  [
    { ...info, pieces: () => [1, 2].map(() => ({ values: [1, 2], weights: [1, 0] })) },
    /positive weight/,
  ],
  [{ ...info, function: () => () => NaN }, /gave NaN at x = 0.5/],
])('a malformed scheme is refused (%#)', (definition, message) => {
  expectRefusal(() => defineScheme(definition).build(data).at(0.5), 'invalid-scheme', message);
});

describe('a registry', () => {
  test('lists by kind and shape, the default first', () => {
    expect(['curve', 'estimator'].map((kind) => registry.list({ kind })[0].id)).toEqual([
      'tension',
      'fourth-order',
    ]);
    expect(createRegistry([tension, pchip, linear]).list({ shape: 'convex' })).toEqual([
      tension,
      linear,
    ]);
  });

  test('takes none of a batch that repeats an id', () => {
    const own = createRegistry([tension]);
    expectRefusal(() => own.register(pchip, tension), 'duplicate-scheme', /"tension"/);
    expect(own.list()).toEqual([tension]);
  });
});

test.each([
  ['text', /parameters of/],
  [[{ default: 1 }], /parameters of/],
  [{ p: [0, 1] }, /p is an array/],
  [{ p: { minimum: 0 } }, /"minimum"/],
  [{ p: { min: '0' } }, /p\.min is "0"/],
  [{ p: { max: null } }, /p\.max is null/],
  [{ p: { per: 'knots' } }, /Did you mean 'knot'/],
  [{ p: { default: 'a', choices: 'abc' } }, /p\.choices/],
])('the parameter specs %j are refused', (parameters, message) => {
  const definition = { id: 'a', kind: 'curve', title: 'A', parameters, slopes: ({ x }) => x };
  expectRefusal(() => defineScheme(definition), 'invalid-scheme', message);
});
