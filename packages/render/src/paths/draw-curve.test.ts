import { defineScheme, drawCurve, interpolate, registry, stack, svgPath } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { readPath, worstDistance } from '../../../../test/support/drawn-paths.js';
import { seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { roughCurve } from '../../../../test/support/rough-curves.js';

const data = { x: [0, 2, 3, 7], y: [1, 4, 4.5, 10] };
const tense = (tension, more = {}) => interpolate(data, { parameters: { tension }, ...more });
const steps = (values) => values.slice(1).map((value, k) => value - values[k]);
const polygon = (d) => readPath(d).flatMap((points, k) => points.slice(k > 0 ? 1 : 0));
const lerp = (a, b, p, q) => (v) => p * (1 - (v - a) / (b - a)) + (q * (v - a)) / (b - a);

describe('evaluate the drawn curve', () => {
  test.each([0, 1, 30, 1e4, 1e9, 1e30, 1e300])('agrees with at(x) at tension %s', (tension) => {
    const curve = tense(tension);
    for (const tolerance of [1e-2, 1e-5, 1e-9]) {
      const d = svgPath(curve, { tolerance });
      expect(worstDistance(d, (x) => curve.at(x))).toBeLessThanOrEqual(tolerance);
      expect(Math.min(...steps(polygon(d).map(([x]) => x)))).toBeGreaterThanOrEqual(0);
      expect(Math.min(...steps(polygon(d).map(([, y]) => y)))).toBeGreaterThanOrEqual(0);
    }
    expect(readPath(svgPath(curve)).length).toBeLessThan(40);
  });

  test('has the derivative and the integral of that same curve', () => {
    const curve = tense(2);
    let area = 0;
    for (const points of readPath(svgPath(curve, { tolerance: 1e-8 }))) {
      const [[x0, y0], [x1, y1]] = points;
      expect((y1 - y0) / (x1 - x0)).toBeCloseTo(curve.at(x0, 1), 8);
      area += ((points[3][0] - x0) * points.reduce((sum, [, y]) => sum + y, 0)) / 4;
    }
    expect(Math.abs(area - curve.integral())).toBeLessThanOrEqual(7e-8);
  });
});

test('a cubic piece is one exact Bézier, and a straight one a line', () => {
  const cube = interpolate({ x: [0, 3], y: [0, 27], slopes: [0, 27] }, { scheme: 'hermite' });
  expect(svgPath(cube)).toBe('M0,0C1,0,2,0,3,27');
  expect(svgPath(interpolate(data, { scheme: 'linear' }))).toBe('M0,1L2,4L3,4.5L7,10');
});

test('a cubic whose polygon lacks its shape is cut, and stays exact', () => {
  const custom = (shapes, values) =>
    defineScheme({ id: 'one', kind: 'curve', title: 'One', shapes, pieces: () => [{ values }] });
  const rising = custom(['monotone'], [0, 0.9, 0.05, 1]).build({ x: [0, 1], y: [0, 1] });
  const d = svgPath(rising, { tolerance: 1 });
  expect(readPath(d)).toHaveLength(2);
  expect(Math.min(...steps(polygon(d).map(([, y]) => y)))).toBeGreaterThanOrEqual(0);
  expect(worstDistance(d, (x) => rising.at(x))).toBeLessThan(1e-14);
  // (3x − 1)² touches 0 at a third.
  const touching = custom(['positive'], [1, -2, 4]).build({ x: [0, 1], y: [1, 4] });
  const e = svgPath(touching, { tolerance: 1 });
  expect(Math.min(...polygon(e).map(([, y]) => y))).toBeGreaterThanOrEqual(0);
  expect(worstDistance(e, (x) => (3 * x - 1) ** 2)).toBeLessThan(1e-14);
});

const demands = [
  ['positive'],
  ['min', 'max'],
  ['min-line'],
  ['max-line', 'monotone'],
  ['increasing'],
  ['decreasing', 'convex'],
  ['convex', 'positive'],
  ['concave'],
];
test.each(registry.list({ kind: 'curve' }).map((scheme) => [scheme.id, scheme]))(
  'the control points of %s keep every shape that it reports',
  (_, scheme) => {
    const random = seeded(6);
    for (let trial = 0; trial < 120; trial++) {
      const wanted = demands[trial % demands.length];
      const { data, options } = roughCurve(random, wanted);
      const able = wanted.every((shape) =>
        scheme.shapes.includes(/^m(in|ax)/.test(shape) ? 'bounded' : shape),
      );
      const asked = able ? options : {};
      if (['tension', 'quintic'].includes(scheme.id))
        asked.parameters = { tension: random.pick([0, 3, 1e3, 1e14]) };
      const curve = scheme.build(data, asked);
      const has = (shape) => curve.report.shapes.includes(shape);
      const size = Math.max(...curve.pieces().flatMap(({ values }) => values.map(Math.abs))) || 1;
      const tolerance = size * random.pick([1e-2, 1e-4, 1e-6]);
      const d = svgPath(curve, { tolerance });
      expect(worstDistance(d, (x) => curve.at(x))).toBeLessThanOrEqual(tolerance);
      const points = polygon(d);
      const faults = points.filter(([x, y], k) => {
        const outside = ['min', 'max'].some((name, high) => {
          const bound = asked[name];
          const level = bound?.slope ? bound.intercept + bound.slope * x : bound;
          const noise = bound?.slope ? 1e-13 * (size + Math.abs(bound.slope * x)) : 0;
          return (high ? y - level : level - y) > noise;
        });
        const [before, after] = [points[k - 1] ?? [x, y], points[k + 1] ?? [x, y]];
        const share = (x - before[0]) / (after[0] - before[0]);
        const sag = before[1] + share * (after[1] - before[1]) - y;
        const slope = Math.abs((after[1] - before[1]) / (after[0] - before[0]));
        const noise = 1e-11 * size + 1e-15 * slope * Math.abs(x);
        return (
          outside ||
          x < before[0] ||
          (has('positive') && y < 0) ||
          (has('increasing') && y < before[1]) ||
          (has('decreasing') && y > before[1]) ||
          (has('convex') && sag < -noise) ||
          (has('concave') && sag > noise)
        );
      });
      expect(faults, `trial ${trial}`).toEqual([]);
    }
  },
);

test('order and constant bounds outlast a screen scale and rounding', () => {
  const random = seeded(7);
  for (let trial = 0; trial < 200; trial++) {
    const { data, options } = roughCurve(random, ['increasing', 'min', 'max']);
    const parameters = { tension: random.pick([0, 5, 1e12]) };
    const curve = interpolate(data, { ...options, parameters });
    if (options.min === options.max) continue;
    const x = lerp(...curve.domain, 10.3, 600.7);
    const y = lerp(options.min, options.max, 299.96, 20.04);
    const points = polygon(svgPath(curve, { x, y, digits: random.pick([undefined, 0, 1, 3]) }));
    const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
    expect(Math.min(...steps(xs))).toBeGreaterThanOrEqual(0);
    expect(Math.max(...steps(ys))).toBeLessThanOrEqual(0);
    expect(Math.max(...ys)).toBeLessThanOrEqual(y(options.min));
    expect(Math.min(...ys)).toBeGreaterThanOrEqual(y(options.max));
  }
});

test('the tolerance is measured on the page, and is by default 1/10,000 of the height', () => {
  const curve = tense(8);
  const scales = { x: (x) => 100 * x, y: (y) => 550 - 50 * y };
  const drawn = (x) => scales.y(curve.at(x / 100));
  const error = (options) => worstDistance(svgPath(curve, { ...scales, ...options }), drawn);
  expect(error({})).toBeLessThanOrEqual(0.045);
  expect(error({ tolerance: 0.5 })).toBeLessThanOrEqual(0.5);
  expect(error({ tolerance: 0.5 })).toBeGreaterThan(0.045);
});

test.each([1e-200, 1e200])('values of %s give the same path', (unit) => {
  const scaled = { x: data.x, y: data.y.map((y) => y * unit) };
  const curve = interpolate(scaled, { parameters: { tension: 8 } });
  expect(svgPath(curve, { y: (y) => y / unit, digits: 6 })).toBe(svgPath(tense(8), { digits: 6 }));
});

test('a gap lifts the pen, a lone point is a dot, and a corner stays sharp', () => {
  const y = [0, 1, null, 5, null, 2, 2];
  const split = interpolate({ x: [0, 1, 2, 3, 4, 5, 6], y }, { missing: 'split' });
  expect(svgPath(split)).toMatch(/^M0,0[LC][^M]*1,1M3,5ZM5,2L6,2$/);
  expect(svgPath(split, { from: 1.5, to: 2.5 })).toBe('');
  expect(svgPath(split, { from: 1, to: 5 })).toBe('M1,1ZM3,5ZM5,2Z');
  const vee = interpolate({ x: [-2, -1, 0, 1, 2], y: [2, 1, 0, 1, 2] }, { shape: 'convex' });
  expect(worstDistance(svgPath(vee), Math.abs)).toBeLessThan(1e-15);
});

test('a range of Dates cuts the curve where it says', () => {
  const day = (n) => new Date(Date.UTC(2025, 0, 1 + n));
  const curve = interpolate({ x: data.x.map(day), y: data.y }, { parameters: { tension: 4 } });
  const x = (time) => (time - +day(0)) / 864e5;
  const d = svgPath(curve, { x, from: day(1), to: day(5), tolerance: 1e-4 });
  expect([polygon(d)[0][0], polygon(d).at(-1)[0]]).toEqual([1, 5]);
  expect(worstDistance(d, (days) => tense(4).at(days))).toBeLessThanOrEqual(1e-4);
});

test('beyond the domain, a curve is drawn as far as it has values', () => {
  const range = { from: -5, to: 20, tolerance: 1e-4 };
  expect(svgPath(tense(1), range)).toBe(svgPath(tense(1), { tolerance: 1e-4 }));
  expect(svgPath(tense(1), { from: 8 })).toBe('');
  const wave = { x: [0.1, 1, 2, 3.3], y: [1, 3, 0, 1] };
  for (const curve of [
    tense(1, { extrapolate: 'linear', min: 0 }),
    tense(1, { extrapolate: 'clamp' }),
    interpolate(wave, { periodic: true }),
  ]) {
    const d = svgPath(curve, range);
    expect(d).toMatch(/^M-5,[^MZ]*[L,]20,[^,]+$/);
    expect(worstDistance(d, (x) => curve.at(x))).toBeLessThanOrEqual(1e-4);
  }
});

test('a mere function, and a curve on a logarithmic axis, are drawn as chords', () => {
  const sine = defineScheme({ id: 'sine', kind: 'curve', title: 'Sine', function: () => Math.sin });
  const x = [0, 4 * Math.PI, 20];
  const d = svgPath(sine.build({ x, y: x.map(Math.sin) }), { tolerance: 1e-3 });
  expect(worstDistance(d, Math.sin)).toBeLessThanOrEqual(1e-3);
  const logged = svgPath(tense(0), { y: Math.log, tolerance: 1e-4 });
  expect(logged).not.toContain('C');
  expect(worstDistance(logged, (at) => Math.log(tense(0).at(at)))).toBeLessThanOrEqual(1e-4);
});

test('the curves of a stack can be drawn', () => {
  const [, top] = stack({
    x: [0, 1, 2, 3],
    ys: [
      [0, 10, 20, 21],
      [0, 10, 20, 90],
    ],
  });
  expect(worstDistance(svgPath(top, { tolerance: 1e-3 }), top.at)).toBeLessThanOrEqual(1e-3);
});

test('a canvas gets the calls that the string spells', () => {
  const calls = [];
  const letters = { moveTo: 'M', lineTo: 'L', bezierCurveTo: 'C' };
  const context = new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...at) =>
          calls.push(letters[name] + at),
    },
  );
  drawCurve(context, tense(9));
  expect(calls.join('')).toBe(svgPath(tense(9)));
});

test('bad calls are refused', () => {
  const refused = (options, code, message) =>
    expectRefusal(() => svgPath(tense(0), options), code, message);
  refused({ tolerance: 0 }, 'invalid-option', /tolerance is 0/);
  refused({ digits: 1.5 }, 'invalid-option', /digits is 1.5/);
  refused({ digit: 1 }, 'unknown-option', /digits/);
  refused({ x: [0, 1] }, 'invalid-option', /x cannot be/);
  refused({ y: (y) => Math.log(y - 1) }, 'invalid-option', /-Infinity for 1/);
  refused({ from: 3, to: 1 }, 'invalid-query', /Swap/);
  refused({ to: NaN }, 'invalid-query', /to is NaN/);
  expectRefusal(() => svgPath(data), 'invalid-data', /Give a curve/);
  expectRefusal(() => drawCurve(null, tense(0)), 'invalid-data', /context is null/);
  const wave = interpolate({ x: [0, 1, 2], y: [0, 1, 0] }, { periodic: true });
  expectRefusal(() => svgPath(wave, { to: 1e12 }), 'too-large');
});
