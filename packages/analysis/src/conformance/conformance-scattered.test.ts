import { checkScheme, defineScheme, localFit, registry } from 'shapekeep';
import { expect, test } from 'vitest';
import { tampered } from '../../../../test/support/tampered.js';

const [cubic, linear] = ['clough-tocher', 'triangle-linear'].map((id) => registry.get(id));
const define = (kind, rule) => defineScheme({ id: 'broken', kind, title: '', ...rule });
const failed = (scheme) => checkScheme(scheme, { rounds: 1 }).failures.map(({ check }) => check);
const sloped = (change, shapes = []) =>
  define('scattered', {
    shapes,
    gradients: (problem) => ({
      dx: problem.dx.map((d, k) => change(d, problem, k)),
      dy: problem.dy,
    }),
  });
const plain = sloped((d) => d);
/** Another scheme's surface as a bare function, lifted by a part of the data's range. */
const wrapped = (scheme, claims = {}, lift = 0) =>
  define('scattered', {
    ...claims,
    function: ({ x, y, z, triangles }) => {
      const f = scheme.build({ x, y, z, triangles }, { shape: 'none', extrapolate: 'linear' });
      const offset = lift * (Math.max(...z) - Math.min(...z));
      return (p, q) => f.at(p, q) + offset;
    },
  });
const level = define('scattered', {
  shapes: ['positive', 'bounded'],
  gradients: ({ z, floor, ceiling }) => {
    const { slopeX = 0, slopeY = 0 } = ceiling ?? floor ?? {};
    return { dx: z.map(() => slopeX), dy: z.map(() => slopeY) };
  },
});
const estimator = (change) =>
  define('estimator', {
    gradients: (sites) => {
      const { dx, dy } = localFit.build(sites);
      return { dx, dy: dy.map((d, k) => change(d, sites, k)) };
    },
  });

test.each([
  ['gradients', plain],
  ['gradients that keep bounds', level],
  ['a function', wrapped(linear)],
  ['an estimate', estimator((d) => d)],
])('a sound scattered scheme that gives %s passes', (_, scheme) => {
  expect(checkScheme(scheme, { rounds: 1 }).failures).toEqual([]);
});

test.each([
  ['interpolation', wrapped(linear, {}, 1e-6)],
  ['continuity', tampered(linear, (f) => ({ report: { ...f.report, continuity: 'C1' } }))],
  ['shapes', sloped((d) => d, ['positive'])],
  ['shapes', sloped((d) => d, ['bounded'])],
  ['shapes', wrapped(cubic, { shapes: ['positive'] })],
  ['shapes', tampered(cubic, (f) => ({ report: { ...f.report, shapes: [] } }))],
  [
    'derivatives',
    tampered(cubic, (f) => ({
      gradient: (x, y) => f.gradient(x, y).map((d, axis) => (axis ? 1.01 * d : d)),
    })),
  ],
  ['consistency', tampered(plain, (_, data) => ({ pieces: () => linear.build(data).pieces() }))],
  ['consistency', tampered(plain, (f) => ({ triangles: () => f.triangles().slice(3) }))],
  ...['evaluate', 'resample'].map((method) => [
    'consistency',
    tampered(plain, (f) => ({ [method]: (xs, ys) => f[method](xs, ys).map(Math.fround) })),
  ]),
  [
    'consistency',
    {
      ...plain,
      build: (data, options) =>
        plain.build(
          {
            ...data,
            dx: data.z.map(
              (_, row) => (data.z[0] - data.z[row]) / (Math.max(...data.x) - Math.min(...data.x)),
            ),
          },
          options,
        ),
    },
  ],
  ['shifts', sloped((d, { z }, k) => (z[k] > 0 ? d : 0))],
  ['scaling', sloped((d) => (Math.abs(d) < 1e-12 ? 0 : d))],
  ['smallest', sloped((d, { x }) => d + 0 * x[3])],
  [
    'inputs',
    { ...cubic, build: (data, options) => cubic.build(Object.assign(data, { seen: [] }), options) },
  ],
])('a broken scattered scheme fails %s, and nothing unrelated (%#)', (check, scheme) => {
  expect(failed(scheme).filter((name) => name === check || name !== 'smallest')).toEqual([check]);
});

const rebuilt = (build) => ({ ...localFit, build });

test.each([
  ['derivatives', estimator((d) => 1.01 * d)],
  ['derivatives', estimator(() => 0)],
  [
    'consistency',
    rebuilt((data) => ({ ...localFit.build(data), dy: [...localFit.build(data).dy] })),
  ],
  [
    'consistency',
    rebuilt((data) => ({ ...localFit.build(data), dx: localFit.build(data).dx.sort() })),
  ],
  ['shifts', estimator((d, { z }, k) => (z[k] === 0 ? 0 : d))],
  ['scaling', estimator((d) => (Math.abs(d) < 1e-12 ? 0 : d))],
  ['smallest', estimator((d, { x }) => d + 0 * x[3])],
  ['inputs', rebuilt((data) => localFit.build(Object.assign(data, { seen: [] })))],
])('a broken gradient estimator fails %s, and nothing unrelated (%#)', (check, scheme) => {
  expect(failed(scheme).filter((name) => name === check || name !== 'smallest')).toEqual([check]);
});
