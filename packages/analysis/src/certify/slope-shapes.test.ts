import {
  certify,
  checkScheme,
  compare,
  defineScheme,
  hermite,
  interpolate,
  linear,
  pchip,
  restore,
  spline,
  stack,
  tension,
} from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';

const chordsOf = ({ x, y }) => x.slice(1).map((end, i) => (y[i + 1] - y[i]) / (end - x[i]));
const SHARES = [1e-6, 1e-3, ...Array.from({ length: 15 }, (_, k) => (k + 1) / 16), 0.999, 1 - 1e-6];

/** Reads only values: no secant may be beyond a bound, and secants must turn as the data's chords do. */
function faultIn(f, data, { minSlope = -Infinity, maxSlope = Infinity, shape, periodic }) {
  const { x, y } = data;
  const chords = chordsOf(data);
  const count = chords.length;
  const size = Math.max(...y.filter(Number.isFinite).map(Math.abs));
  const bendAt = (i) => {
    const jump = periodic ? chords[i % count] - chords.at(i - 1) : chords[i] - chords[i - 1];
    return Math.sign(jump);
  };
  for (let i = 0; i < count; i++) {
    if (Number.isNaN(chords[i])) continue;
    const xs = [x[i], ...SHARES.map((t) => x[i] + t * (x[i + 1] - x[i])), x[i + 1]];
    const secants = chordsOf({ x: xs, y: xs.map((at) => f.at(at)) });
    const noise = secants.map((_, k) => (1e-13 * size) / (xs[k + 1] - xs[k]));
    if (secants.some((s, k) => !(s >= minSlope - noise[k] && s <= maxSlope + noise[k]))) {
      return `a slope out of bounds after ${x[i]}`;
    }
    if (![shape].flat().includes('locally-convex')) continue;
    const turns = secants
      .slice(1)
      .flatMap((s, k) =>
        Math.abs(s - secants[k]) > noise[k] + noise[k + 1] ? Math.sign(s - secants[k]) : [],
      );
    const allowed = [bendAt(i), bendAt(i + 1)].filter((bend) => !Number.isNaN(bend));
    for (const bend of allowed) while (turns[0] === bend) turns.shift();
    if (turns.length > 0) return `a false bend after ${x[i]}`;
  }
  return undefined;
}

/** Rough data that have some shapes, with straight runs and flats, and options that they touch. */
function roughCase(random, shapes, bound, extra) {
  const count = 2 + Math.floor(11 * random());
  const size = () => 10 ** (3 * random() - 2);
  const x = [Math.round(20 * random()) - 10];
  let slopes = [];
  for (let i = 1; i < count; i++) {
    x.push(x[i - 1] + size());
    const sign = shapes.includes('increasing') || random() < 0.5 ? 1 : -1;
    slopes.push(i > 1 && random() < 0.15 ? slopes[i - 2] : random() < 0.15 ? 0 : sign * size());
  }
  if (shapes.includes('convex')) slopes = slopes.sort((a, b) => a - b);
  // Sums start at the bottom of convex data, so that cancellation does not spoil their shape.
  const start = shapes.includes('convex') ? slopes.filter((slope) => slope < 0).length : 0;
  let y = x.map(() => 0);
  for (let i = start; i < count - 1; i++) y[i + 1] = y[i] + slopes[i] * (x[i + 1] - x[i]);
  for (let i = start; i > 0; i--) y[i - 1] = y[i] - slopes[i - 1] * (x[i] - x[i - 1]);
  const periodic =
    extra === 'periodic' && !shapes.some((shape) => /^(convex|increasing)/.test(shape));
  if (periodic) y[count - 1] = 0;
  const lowest = Math.min(...y);
  y = y.map((value) => value - lowest);
  if (periodic) slopes = chordsOf({ x, y });
  const options = { shape: shapes.length > 0 ? shapes : 'none', periodic };
  const slack = () => (random() < 0.5 ? 0 : size() / 10);
  const chords = chordsOf({ x, y });
  if (bound.includes('min')) options.minSlope = Math.min(...chords) - slack();
  if (bound.includes('max')) options.maxSlope = Math.max(...chords) + slack();
  if (extra === 'lines') {
    const slope = slopes[0];
    options.min = { slope, intercept: Math.min(...y.map((value, i) => value - slope * x[i])) };
    options.max = Math.max(...y);
  }
  if ((extra === 'gaps' || (periodic && random() < 0.3)) && count > 4) {
    y[1 + Math.floor((count - 2) * random())] = NaN;
    options.missing = 'split';
  }
  if (extra === 'tension') options.parameters = { tension: size() };
  const given = extra === 'slopes' && { slopes: x.map(() => (random() - 0.5) * size()) };
  return { data: { x, y, ...given }, options };
}

describe('tension and linear keep bounds on the slope, and local convexity', () => {
  const companions = [
    [],
    ['positive'],
    ['monotone'],
    ['increasing'],
    ['convex'],
    ['positive', 'monotone', 'convex'],
  ];
  const combinations = companions.flatMap((others) => [
    ...['min', 'max', 'min and max'].map((bound) => [others, bound]),
    ...['neither', 'min and max'].map((bound) => [[...others, 'locally-convex'], bound]),
  ]);
  test.each(combinations)('%j with %s', (shapes, bound) => {
    const random = seeded(shapes.join().length + 100 * bound.length);
    for (let trial = 0; trial < Number(process.env.TRIALS ?? 60); trial++) {
      const extra = ['plain', 'periodic', 'lines', 'gaps', 'slopes', 'tension'][trial % 6];
      const { data, options } = roughCase(random, shapes, bound, extra);
      const f = (trial % 60 < 4 ? linear : tension).build(data, options);
      const { shape, min, max, minSlope, maxSlope } = options;
      const { status, witness } = certify(f, { shape, min, max, minSlope, maxSlope });
      const found = { fault: faultIn(f, data, options), status, witness };
      expect(found, JSON.stringify({ data, options })).toEqual({ status: 'proved' });
    }
  });
});

const steps = { x: [0, 1, 2, 3, 4], y: [0, 0.5, 4, 4.5, 5.5] };
const elbow = { x: [0, 1, 2, 3, 4], y: [0, 0.5, 1.1, 1.8, 9] };

describe('curves', () => {
  test('a chord on the bound is straight, and meets an extremum at a corner, also when restored', () => {
    const built = interpolate({ x: [0, 1, 2, 3], y: [0, 0.5, 2.5, 2] }, { maxSlope: 2 });
    const f = restore(JSON.parse(JSON.stringify(built)));
    expect(f.report).toEqual(built.report);
    expect(f.report).toMatchObject({
      shapes: ['positive', 'monotone', 'slope-bounded'],
      corners: [2],
    });
    expect([f.at(1.25), f.at(2, 1)]).toEqual([1, 0]);
  });

  test('a linear tail has a slope within the bounds', () => {
    const data = { x: [0, 1, 2, 3], y: [0, 1, 8, 27] };
    const f = interpolate(data, {
      shape: 'none',
      minSlope: 0.5,
      maxSlope: 20,
      extrapolate: 'linear',
    });
    expect([f.at(-2), f.at(4)]).toEqual([-1, 47]);
  });

  test('a chord that rounding put past the bound is on it, but a flat one never is', () => {
    const x = [0.1, 0.2, 0.3, 0.7];
    const options = { minSlope: 3, maxSlope: 3 };
    const f = interpolate({ x, y: x.map((at) => 3 * at + 1) }, options);
    expect([certify(f, options).status, f.report.corners]).toEqual(['proved', []]);
    expectRefusal(
      () => interpolate({ x: [0, 1], y: [1, 1] }, { minSlope: 1e-20 }),
      'shape-violated',
    );
  });

  test('a long curve does not take a quick route that knows nothing of the bounds', () => {
    const x = Array.from({ length: 600 }, (_, i) => i);
    const f = interpolate({ x, y: x.map((i) => i + 9 * (i >> 2)) }, { minSlope: 0.9 });
    expect(certify(f, { minSlope: 0.9 }).status).toBe('proved');
  });

  test('a chord beyond a bound is refused by place, unless it is over a gap', () => {
    const message = /^The slope from y\[1\] = 0.5 to y\[2\] = 4, 3.5, is above maxSlope/;
    const error = expectRefusal(
      () => interpolate(steps, { maxSlope: 2 }),
      'shape-violated',
      message,
    );
    expect([error.indices, error.option]).toEqual([[1, 2], 'maxSlope']);
    const gapped = { x: [0, 1, 2, 3, 4], y: [0, 1, NaN, 9, 10] };
    const f = interpolate(gapped, { maxSlope: 2, missing: 'split' });
    expect(certify(f, { maxSlope: 2 }).status).toBe('proved');
  });

  test.each([
    [{ minSlope: NaN }, 'invalid-option'],
    [{ maxSlope: '2' }, 'invalid-option'],
    [{ minSlope: 2, maxSlope: 1 }, 'invalid-option'],
    [{ shape: 'slope-bounded' }, 'invalid-option'],
    [{ scheme: pchip, minSlope: 0.1 }, 'shape-unsupported'],
    [{ scheme: pchip, shape: 'locally-convex' }, 'shape-unsupported'],
  ])('bad request %# is refused', (options, code) => {
    expectRefusal(() => interpolate(steps, options), code);
  });

  test('a stack refuses a bound on the slope', () => {
    expectRefusal(() => stack({ x: steps.x, ys: [steps.y] }, { minSlope: 0 }), 'shape-unsupported');
  });

  test.each([
    [{ shape: 'positive' }, [1, -2, 3, -0.5, 1], '2 of 5, the worst by 2'],
    [{ max: 2 }, [1, 2.25, 3, 2, 1], '2 of 5, the worst by 1'],
    [{ shape: 'increasing' }, [1, 0.5, 3, 1.5, 1], '3 of 5, the worst by 1.5'],
    [{ shape: 'convex' }, [0, 2, 2, 5, 5], '2 of 5, the worst by 1.5'],
    [{ minSlope: 1 }, [0, 0.5, 2, 2, 4], '2 of 5, the worst by 1'],
  ])('data that lack %j are counted, and smooth is offered', (options, y, count) => {
    const error = expectRefusal(() => interpolate({ x: steps.x, y }, options), 'shape-violated');
    expect(error.message).toContain(`Points at fault: ${count}.`);
    expect(error.parts).toContainEqual({ kind: 'call', name: 'smooth', text: 'smooth()' });
  });
});

describe('the checkers find faults', () => {
  const sampled = (f) =>
    defineScheme({ id: 'sampled', kind: 'curve', title: 'A function', function: () => f });
  // 3t² − 2t³ has the slope 0 at its ends, and 1.5 in the middle.
  const step = { x: [0, 1], y: [0, 1], slopes: [0, 0] };

  test.each([
    ['proved', hermite],
    ['sampled', sampled((t) => 3 * t * t - 2 * t ** 3)],
  ])('the worst slope on each side, of a curve that is otherwise %s', (status, scheme) => {
    const f = scheme.build(step);
    const { witnesses } = certify(f, { minSlope: 0.1, maxSlope: 1.25 });
    const near = (value) => expect.closeTo(value, 3);
    expect(witnesses).toMatchObject([
      { shape: 'slope-bounded', side: 'max', x: near(0.5), value: near(1.5), excess: near(0.25) },
      { shape: 'slope-bounded', side: 'min', value: near(0), excess: near(0.1) },
    ]);
    expect(certify(f, { minSlope: -1, maxSlope: 1.5 }).status).toBe(status);
    expect(certify(f, { maxSlope: 1.5 - 1e-6 }).status).toBe('violated');
    expect(faultIn(f, step, { maxSlope: 1.25 })).toMatch(/out of bounds/);
  });

  test('an inflection that the data lack, with pieces and without', () => {
    const options = { shape: 'locally-convex' };
    const [bad, good] = [spline.build(elbow), tension.build(elbow, options)];
    expect(faultIn(bad, elbow, options)).toMatch(/false bend/);
    expect(certify(bad, options).witness).toMatchObject({ shape: 'locally-convex', order: 2 });
    const statuses = [bad, good].map(
      (f) => certify(sampled((x) => f.at(x)).build(elbow), options).status,
    );
    expect(statuses).toEqual(['violated', 'sampled']);
  });

  // The data bend up at x = 1 and down at x = 2. The outer pieces are straight.
  const zigzag = { x: [0, 1, 2, 3], y: [0, 0, 5, 5] };
  const withMiddle = (values) =>
    defineScheme({
      id: 'middle',
      kind: 'curve',
      title: 'Given pieces',
      pieces: () => [{ values: [0, 0] }, { values }, { values: [5, 5] }],
    }).build(zigzag);
  test.each([
    ['one inflection', [0, 0, 5, 5], 'proved'],
    ['one, though the control values have three', [0, 0, 1.5, 2.9, 4.4, 5, 5, 5], 'proved'],
    ['one the wrong way round', [0, 3, 2, 5], 'violated'],
    ['three', [0, 0, 6, -1, 5, 5], 'violated'],
  ])('between opposite bends, %s', (_, values, status) => {
    expect(certify(withMiddle(values), { shape: 'locally-convex' }).status).toBe(status);
  });

  test('a corner that turns against the data', () => {
    const pieces = () => [{ values: [0, -3, 0] }, { values: [0, 1] }];
    const f = defineScheme({ id: 'kink', kind: 'curve', title: 'A kink', pieces }).build({
      x: [0, 1, 2],
      y: [0, 0, 1],
    });
    expect(certify(f, { shape: 'locally-convex' }).witness).toMatchObject({ x: 1, value: -5 });
  });

  test('compare asks each scheme for what it keeps, and judges it on all', () => {
    const rows = compare([tension, spline], elbow, { shape: 'locally-convex', minSlope: 0.4 });
    const statuses = rows.map(({ shapes }) => [
      shapes['slope-bounded'].status,
      shapes['locally-convex'].status,
    ]);
    expect(statuses).toEqual([
      ['proved', 'proved'],
      ['violated', 'violated'],
    ]);
    expectRefusal(
      () => compare([tension], steps, { minSlope: 1 }),
      'shape-violated',
      /move the bound/,
    );
  });

  test.each(['slope-bounded', 'locally-convex'])('checkScheme holds a plugin to %s', (shape) => {
    const plugin = { id: 'plugin', kind: 'curve', title: 'A plugin', shapes: [shape] };
    const chords = ({ y }) => Array.from(y.subarray(1), (end, i) => ({ values: [y[i], end] }));
    expect(checkScheme(defineScheme({ ...plugin, pieces: chords })).passed).toBe(true);
    const liar = checkScheme(defineScheme({ ...plugin, slopes: ({ x }) => x.map(() => 0) }));
    expect(JSON.stringify(liar)).toContain(`claims shape '${shape}', which is violated`);
  });
});
