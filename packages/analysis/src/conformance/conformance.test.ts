import { checkScheme, compare, defineScheme, interpolate, registry } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import minmod from '../../../../docs/examples/minmod.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { tampered } from '../../../../test/support/tampered.js';

const [hermite, pchip] = ['hermite', 'pchip'].map((id) => registry.get(id));
const curve = (rule) => defineScheme({ id: 'broken', kind: 'curve', title: '', ...rule });
const estimator = (slopes) => defineScheme({ id: 'broken', kind: 'estimator', title: '', slopes });
const failed = (scheme) => checkScheme(scheme, { rounds: 2 }).failures.map(({ check }) => check);
const chords = ({ x, y }) =>
  x.map((_, i) => (i ? (y[i] - y[i - 1]) / (x[i] - x[i - 1]) : (y[1] - y[0]) / (x[1] - x[0])));
const straight = ({ y }, lift = 0) =>
  Array.from(y.slice(1), (end, i) => ({
    values: [y[i], end].map((v) => v + lift * (y[1] - y[0])),
  }));

test.each(registry.list())('$id passes every check', (scheme) => {
  expect(checkScheme(scheme)).toMatchObject({ scheme: scheme.id, passed: true, failures: [] });
});

test('a sound scheme that gives only a function passes', () => {
  const wrapped = curve({
    shapes: ['positive', 'monotone'],
    continuity: 'C1',
    function: ({ x, y }) => {
      const f = pchip.build({ x, y });
      return (at) => f.at(at);
    },
  });
  expect(checkScheme(wrapped, { rounds: 1 }).failures).toEqual([]);
});

describe('a broken curve scheme fails', () => {
  const wave = ({ x, y }) => {
    const f = hermite.build({ x, y });
    return (at) => f.at(at);
  };
  test.each([
    ['interpolation', curve({ pieces: (problem) => straight(problem, 1e-6) })],
    ['continuity', curve({ slopes: chords, continuity: 'C2' })],
    [
      'continuity',
      tampered(registry.get('linear'), (f) => ({ report: { ...f.report, continuity: 'C1' } })),
    ],
    ['shapes', curve({ slopes: chords, shapes: ['positive'] })],
    ['shapes', curve({ slopes: chords, shapes: ['convex'] })],
    ['shapes', curve({ function: wave, shapes: ['monotone'] })],
    ['shapes', curve({ slopes: ({ x }) => x.map(() => 0), shapes: ['bounded'] })],
    ['shapes', tampered(pchip, (f) => ({ report: { ...f.report, shapes: [] } }))],
    [
      'derivatives',
      tampered(hermite, (f) => ({ at: (x, order) => f.at(x, order) * (order === 2 ? 1.01 : 1) })),
    ],
    ['consistency', tampered(hermite, (_, data) => ({ pieces: () => pchip.build(data).pieces() }))],
    [
      'consistency',
      tampered(hermite, (f) => ({ evaluate: (xs) => f.evaluate(xs).map(Math.fround) })),
    ],
    [
      'shifts',
      curve({ slopes: (problem) => chords(problem).map((d, i) => (problem.y[i] > 0 ? d : 0)) }),
    ],
    [
      'scaling',
      curve({ slopes: (problem) => chords(problem).map((d) => (Math.abs(d) < 1e-12 ? 0 : d)) }),
    ],
    ['smallest', curve({ slopes: ({ x, y }) => x.map(() => (y[2] - y[0]) / (x[2] - x[0])) })],
    [
      'inputs',
      {
        ...hermite,
        build: (data, options) =>
          hermite.build({ x: data.x.reverse(), y: data.y.reverse() }, options),
      },
    ],
    [
      'inputs',
      tampered(hermite, (f, { y }) => ({
        at: (
          (first) => (x, order) =>
            f.at(x, order) + (y[0] - first)
        )(y[0]),
      })),
    ],
  ])('%s, and nothing unrelated (%#)', (check, scheme) => {
    expect(failed(scheme).filter((name) => name === check || name !== 'smallest')).toEqual([check]);
  });

  test('when a parameter in its stated range breaks a shape, with arguments that show it', () => {
    const loose = defineScheme({
      ...minmod,
      parameters: { gain: { description: '', default: 1, min: 0, max: 5 } },
      build: (data, options) =>
        curve({
          shapes: minmod.shapes,
          slopes: ({ x, y }) =>
            minmod
              .build({ x, y })
              .evaluate(x, { order: 1 })
              .map((d) => d * (options.parameters?.gain ?? 1)),
        }).build(data, { ...options, parameters: undefined }),
    });
    const { passed, failures } = checkScheme(loose);
    expect([passed, failures[0].check]).toEqual([false, 'shapes']);
    expect(failures[0].options.parameters.gain).toBeGreaterThan(3);
  });

  test('every check if it throws', () => {
    const { checks, failures } = checkScheme(curve({ slopes: () => JSON.parse('{') }));
    expect(failures.map(({ check }) => check)).toEqual(checks);
    expect(failures[0].message).toMatch(/^It threw: .*JSON/);
  });
});

describe('a broken estimator fails', () => {
  test.each([
    ['derivatives', estimator((points) => chords(points).map((d) => 1.1 * d))],
    [
      'consistency',
      defineScheme({
        id: 'broken',
        kind: 'estimator',
        title: '',
        build: (data) => Float64Array.from(chords(data)),
      }),
    ],
    ['shifts', estimator((points) => chords({ ...points, x: points.x.map(Math.fround) }))],
    ['scaling', estimator((points) => chords(points).map((d) => d + 1e-9))],
    ['smallest', estimator((points) => chords(points).fill(chords(points)[2], 0, 1))],
  ])('%s', (check, scheme) => expect(failed(scheme)).toContain(check));
});

describe('a broken basis fails', () => {
  const bernstein = registry.get('bernstein');
  const moved = (move) => ({
    ...bernstein,
    build: (data) => bernstein.build({ ...data, points: move(data.points) }),
  });
  const overshoot = (points) =>
    points.map((p, i) =>
      i === 1 && points.length > 2 ? p.map((v, k) => 2 * v - points[2][k]) : p,
    );
  test.each([
    ['interpolation', moved((points) => [...points].reverse())],
    ['shapes', { ...moved(overshoot), shapes: ['positive'] }],
    ['shapes', { ...moved(overshoot), shapes: ['monotone'] }],
    [
      'derivatives',
      tampered(bernstein, (f) => ({
        at: (t, order) => f.at(t, order).map((v) => (order ? -v : v)),
      })),
    ],
    [
      'consistency',
      { ...tampered(registry.get('said-ball'), (_, data) => ({ toBezier: () => data })) },
    ],
    ['shifts', moved((points) => points.map((p, i) => (i === 1 ? p.map((v) => 0.9 * v) : p)))],
    ['scaling', moved((points) => points.map((p) => p.map(Math.fround)))],
    [
      'smallest',
      moved((points) => points.map((p) => (points.every((q) => q[1] === 5) ? [0, 0] : p))),
    ],
  ])('%s (%#)', (check, scheme) => expect(failed(scheme)).toContain(check));
});

test('checkScheme refuses what is no scheme, and bad options', () => {
  expectRefusal(() => checkScheme({}), 'invalid-scheme');
  expectRefusal(() => checkScheme(pchip, { rounds: 0 }), 'invalid-option', /rounds is 0/);
  expectRefusal(() => checkScheme(pchip, { sed: 1 }), 'unknown-option', /seed/);
});

test('the example plugin is registered, passes checkScheme and appears in compare', () => {
  const data = { x: [0, 1, 2, 3], y: [0, 1, 9, 10] };
  registry.register(minmod);
  expect(interpolate(data, { scheme: 'minmod' }).at(1, 1)).toBeCloseTo(1, 12);
  expect(checkScheme(minmod).failures).toEqual([]);
  expect(compare(registry.list({ kind: 'curve' }), data).at(-1)).toMatchObject({
    scheme: 'minmod',
    shapes: { positive: { status: 'proved' }, monotone: { status: 'proved' } },
  });
});
