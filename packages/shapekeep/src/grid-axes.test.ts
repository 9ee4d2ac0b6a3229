import { describe, expect, test } from 'vitest';
import { certify, defineScheme, interpolateGrid, registry, restore } from './index.js';

const schemes = registry.list({ kind: 'grid' });
const wrapX = { axes: [{ period: 360 }, null] };
const longitudes = { x: [0, 90, 180, 270], y: [0, 1], z: [1, 3, 5, 2, 2, 4, 6, 3] };
const refusal = (code, words) =>
  expect.objectContaining({ code, message: expect.stringContaining(words) });

function random(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** A rough grid with plateaus and zeros that wraps in x, and then in y too or else rises along it. */
function roughCase(seed) {
  const next = random(7919 * seed + 13);
  const axis = () => {
    let at = 10 * next() - 5;
    return Array.from({ length: 2 + Math.floor(6 * next()) }, () => (at += 0.1 + next()));
  };
  const [x, y] = [axis(), axis()];
  const both = seed % 2 === 0;
  const z = [];
  for (const j of y.keys())
    z.push(x.map((_, i) => (both || !j ? 0 : z[j - 1][i]) + (next() < 0.3 ? 0 : 10 * next() ** 3)));
  const missing = ['error', 'split', 'bridge'][seed % 3];
  if (missing !== 'error' && x.length > 3)
    z[seed % y.length][seed % 5 < 3 ? 0 : x.length - 1] = NaN;
  const slopes = () => z.map((row) => row.map(() => 8 * next() - 4));
  const periods = [x, y].map((knots) => knots.at(-1) - knots[0] + 0.1 + next());
  return {
    data: { x, y, z, ...(seed % 5 === 0 && { dx: slopes(), dy: slopes() }) },
    options: { missing, axes: [{ period: periods[0] }, both ? { period: periods[1] } : null] },
    periods,
    next,
  };
}

describe('a period', () => {
  test('puts 315° between the last line and the first', () => {
    expect(interpolateGrid(longitudes, { ...wrapX, scheme: 'bilinear' }).at(315, 0)).toBe(1.5);
    const f = interpolateGrid(longitudes, wrapX);
    expect(f.at(315, 0)).toBeGreaterThan(1);
    expect(f.at(315, 0)).toBeLessThan(2);
    expect([f.at(-45, 0), f.at(675, 0)]).toEqual([f.at(315, 0), f.at(315, 0)]);
    expect(f.domain.x).toEqual([0, 360]);
  });

  test('gives one surface whether or not the last line repeats the first', () => {
    const closed = { x: [0, 90, 180, 270, 360], y: [0, 1], z: [1, 3, 5, 2, 1, 2, 4, 6, 3, 2] };
    const stored = interpolateGrid(longitudes, wrapX).toJSON();
    expect(interpolateGrid(closed, wrapX).toJSON()).toEqual(stored);
    const holed = { ...closed, z: closed.z.with(0, NaN).with(9, NaN) };
    expect(interpolateGrid(holed, { ...wrapX, missing: 'split' }).toJSON()).toEqual(stored);
  });

  test.each(schemes)(
    '$id wraps smoothly, keeps its shapes and is stored, on rough data',
    (scheme) => {
      for (let seed = 1; seed <= 30; seed++) {
        const { data, options, periods, next } = roughCase(seed);
        const f = scheme.build(data, options);
        const { x, y } = f.domain;
        expect(certify(f).status, `seed ${seed}`).toBe('proved');
        const ys = Array.from({ length: 40 }, () => y[0] + next() * (y[1] - y[0]));
        const xs = ys.map(() => x[0] + (6 * next() - 3) * periods[0]);
        for (const at of ys.slice(0, 8)) {
          const [a, b] = x.map((end) => [f.at(end, at), ...f.gradient(end, at)]);
          for (const k of f.report.continuity === 'C0' ? [0] : [0, 1, 2]) {
            if (Number.isNaN(a[k])) expect(b[k]).toBeNaN();
            else expect(b[k], `seed ${seed}`).toBeCloseTo(a[k], 8);
          }
        }
        const values = Float64Array.from(xs, (at, k) => f.at(at, ys[k]));
        expect(f.evaluate(xs, ys)).toEqual(values);
        expect(f.resample(xs, ys).filter((_, k) => k % 41 === 0)).toEqual(values);
        const again = restore(JSON.stringify(f));
        expect(again.evaluate(xs, ys)).toEqual(values);
        expect(again.toJSON()).toEqual(f.toJSON());
      }
    },
  );

  test('does not depend on where the data start', () => {
    const moved = { x: [180, 270, 360, 450], y: [0, 1], z: [5, 2, 1, 3, 6, 3, 2, 4] };
    const [f, g] = [longitudes, moved].map((data) => interpolateGrid(data, wrapX));
    for (let at = -20; at < 400; at += 17) expect(g.at(at, 0.3)).toBeCloseTo(f.at(at, 0.3), 12);
  });

  test('bridges across the seam, within maxGap', () => {
    const data = { x: [0, 90, 180, 270], y: [0, 1], z: [NaN, 4, 1, NaN, NaN, 4, 1, NaN] };
    const f = interpolateGrid(data, { ...wrapX, missing: 'bridge' });
    expect(f.at(270, 0)).toBeCloseTo(2, 14);
    expect(f.at(0, 1)).toBeCloseTo(3, 14);
    expect(interpolateGrid(data, { ...wrapX, missing: 'bridge', maxGap: 200 }).at(0, 1)).toBeNaN();
  });

  test('keeps the values on a seam that has a hole on one side', () => {
    const data = { ...longitudes, z: longitudes.z.with(1, NaN) };
    const f = interpolateGrid(data, { ...wrapX, missing: 'split' });
    expect([f.at(0, 0.5), f.at(360, 0.5), f.at(10, 0.5)]).toEqual([1.5, 1.5, NaN]);
    expect(f.slice({ x: 0 }).at(0.5)).toBe(1.5);
  });

  test('takes a list of parameters for the closed axes', () => {
    const parameters = { a: [2, 2, 2, 900, 2] };
    const f = interpolateGrid(longitudes, {
      ...wrapX,
      scheme: 'bicubic-ball',
      shape: 'none',
      parameters,
    });
    expect(f.at(292.5, 0)).toBeCloseTo(1.75, 2);
    expect(f.report.parameters.a).toEqual(parameters.a);
  });

  test('serves a plugin whose rule is local, and refuses one that cannot wrap', () => {
    const info = { id: 'mine', kind: 'grid', title: 'Mine' };
    const local = defineScheme({ ...info, slopes: (problem) => problem });
    // The three-point slope from 270° to 90°.
    expect(local.build(longitudes, wrapX).gradient(360, 0)[0]).toBeCloseTo(1 / 180, 15);
    const drifting = defineScheme({
      ...info,
      slopes: ({ dx, dy }) => ({ dx: dx.map((_, k) => k), dy }),
    });
    expect(() => drifting.build(longitudes, wrapX)).toThrow(
      refusal('shape-unsupported', 'its slope jumps'),
    );
  });

  test('refuses a query that is not finite, and a damaged stored period', () => {
    const f = interpolateGrid(longitudes, { ...wrapX, extrapolate: 'clamp' });
    expect(() => f.at(Infinity, 0)).toThrow(refusal('invalid-query', 'not finite'));
    const stored = f.toJSON();
    stored.axes[0].period = 400;
    expect(() => restore(stored)).toThrow(refusal('invalid-json', 'axes[0].period'));
  });
});

test('each axis has its own direction and rule of extrapolation', () => {
  const plane = { x: [0, 1], y: [0, 1], z: [0, 2, 1, 3] };
  const axes = [{ extrapolate: ['nan', 'linear'] }, { shape: 'increasing' }];
  const built = interpolateGrid(plane, { shape: 'none', extrapolate: 'clamp', axes });
  expect(built.report.shapes).toEqual(['increasing-y']);
  for (const f of [built, restore(built.toJSON())])
    expect([f.at(-1, 0), f.at(2, 5), ...f.gradient(2, 5)]).toEqual([NaN, 5, 2, 0]);
  expect(interpolateGrid(plane).toJSON()).not.toHaveProperty('axes');
});

test.each([
  [{ axes: [null] }, 'invalid-option', 'the grid has 2 axes'],
  [{ axes: [{ periods: 1 }, null] }, 'unknown-option', 'period'],
  [{ axes: [{ period: 0 }, null] }, 'invalid-option', 'above 0'],
  [{ axes: [{ period: 200 }, null] }, 'invalid-option', 'runs from 0 to 270'],
  [{ axes: [{ period: 270 }, null] }, 'not-periodic', 'z[0] = 1 and z[3] = 2'],
  [{ axes: [{ period: 360, shape: 'increasing' }, null] }, 'invalid-option', 'axes[0].shape'],
  [{ axes: [{ period: 360, extrapolate: 'nan' }, null] }, 'invalid-option', 'has no ends'],
  [{ ...wrapX, shape: 'increasing' }, 'shape-violated', 'no direction along it'],
  [{ ...wrapX, min: { intercept: 0, slopeX: -1, slopeY: 0 } }, 'invalid-option', 'min slopes'],
  [{ axes: [null, { shape: 'decreasing' }] }, 'shape-violated', 'not decreasing in y'],
  [
    { axes: [null, { shape: 'increasing' }], scheme: 'blended-rational' },
    'shape-unsupported',
    'axes[1].shape',
  ],
])('%j is refused', (options, code, words) => {
  expect(() => interpolateGrid(longitudes, options)).toThrow(refusal(code, words));
});
