import { checkScheme, defineScheme, registry } from 'shapekeep';
import { expect, test } from 'vitest';
import { tampered } from '../../../../test/support/tampered.js';

const [bicubic, bilinear] = ['bicubic', 'bilinear'].map((id) => registry.get(id));
const grid = (rule) => defineScheme({ id: 'broken', kind: 'grid', title: '', ...rule });
const failed = (scheme) => checkScheme(scheme, { rounds: 1 }).failures.map(({ check }) => check);
const sloped = (change, shapes = []) =>
  grid({
    shapes,
    slopes: (problem) => ({ dx: problem.dx.map((d, k) => change(d, problem, k)), dy: problem.dy }),
  });
const wrapped = (shape, shapes) =>
  grid({
    shapes,
    continuity: 'C1',
    function: ({ x, y, z }) => {
      const f = bicubic.build({ x, y, z }, { shape });
      return (p, q) => f.at(p, q);
    },
  });
/** Bilinear cells with a control point in the middle of each edge, moved by parts of the data's range. */
const cells = (lift, bulge) =>
  grid({
    pieces: ({ x, y, z }) => {
      const range = Math.max(...z) - Math.min(...z);
      const row = (k, push) =>
        [z[k], (z[k] + z[k + 1]) / 2 + push * range, z[k + 1]].map((v) => v + lift * range);
      return Array.from(y.slice(1)).flatMap((_, j) =>
        Array.from(x.slice(1), (_, i) => ({
          values: [row(j * x.length + i, bulge), row((j + 1) * x.length + i, 0)],
        })),
      );
    },
  });

test.each([
  ['slopes', sloped((d) => d)],
  ['pieces', cells(0, 0)],
  ['a function', wrapped('none', [])],
])('a sound grid scheme that gives %s passes', (_, scheme) => {
  expect(checkScheme(scheme, { rounds: 1 }).failures).toEqual([]);
});

test.each([
  ['continuity', cells(0, 1e-6)],
  ['continuity', tampered(bilinear, (f) => ({ report: { ...f.report, continuity: 'C1' } }))],
  ['interpolation', cells(1e-6, 0)],
  ['shapes', sloped((d) => d, ['positive'])],
  ['shapes', sloped((d) => d, ['monotone'])],
  ['shapes', sloped((d) => d, ['bounded'])],
  ['shapes', wrapped('none', ['positive'])],
  ['shapes', tampered(bicubic, (f) => ({ report: { ...f.report, shapes: [] } }))],
  [
    'derivatives',
    tampered(bicubic, (f) => ({
      gradient: (x, y) => f.gradient(x, y).map((d, axis) => (axis ? 1.01 * d : d)),
    })),
  ],
  [
    'consistency',
    tampered(
      sloped((d) => d),
      (_, data) => ({ pieces: () => bilinear.build(data).pieces() }),
    ),
  ],
  ...['evaluate', 'resample'].map((method) => [
    'consistency',
    tampered(
      sloped((d) => d),
      (f) => ({ [method]: (xs, ys) => f[method](xs, ys).map(Math.fround) }),
    ),
  ]),
  ['shifts', sloped((d, { z }, k) => (z[k] > 0 ? d : 0))],
  ['scaling', sloped((d) => (Math.abs(d) < 1e-12 ? 0 : d))],
  ['smallest', sloped((d, { x }) => d + 0 * x[2])],
  [
    'inputs',
    {
      ...bicubic,
      build: (data, options) => bicubic.build(Object.assign(data, { seen: true }), options),
    },
  ],
])('a broken grid scheme fails %s, and nothing unrelated (%#)', (check, scheme) => {
  expect(failed(scheme).filter((name) => name === check || name !== 'smallest')).toEqual([check]);
});
