import { describe, expect, test } from 'vitest';
import {
  certify,
  defineScheme,
  interpolate,
  interpolateGrid,
  interpolateScattered,
  registry,
  restore,
} from './index.js';

const close = (got, wanted, digits = 10) =>
  expect([...got]).toEqual(wanted.map((value) => expect.closeTo(value, digits)));
const refusal = (code) => expect.objectContaining({ code });
const sample = (x, y, f) => ({ x, y, z: y.map((q) => x.map((p) => f(p, q))) });
const info = { id: 'mine', kind: 'grid', title: 'Mine' };
const unit = { x: [0, 1], y: [0, 1], z: [0, 2, 1, 3] };

function random(seed) {
  let state = 7919 * seed + 13;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

/** x²y², which bicubic patches reproduce. */
const squares = sample([0, 1, 2.5, 3, 4], [0, 0.5, 2, 3, 4], (x, y) => (x * y) ** 2);
const free = { shape: 'none', extrapolate: 'linear' };

/** x/(1 + x + y) on the unit square. Its weights are no product of a row and a column. */
const fraction = defineScheme({
  ...info,
  pieces: () => [
    {
      values: [
        [0, 1 / 2],
        [0, 1 / 3],
      ],
      weights: [
        [1, 2],
        [2, 3],
      ],
    },
  ],
}).build(
  sample([0, 1], [0, 1], (x, y) => x / (1 + x + y)),
  free,
);

const wave = (x, y) => Math.exp(x) * Math.sin(y);
const opaque = defineScheme({ ...info, function: () => wave }).build(
  sample([0, 1, 2], [0, 1], wave),
);

/** Rough values that rise along y, with plateaus and zeros. */
function roughGrid(seed) {
  const next = random(seed);
  const x = [0, 0.3, 1, 1.4, 3];
  const levels = x.map(() => 0);
  const y = [-1, 0, 0.2, 2];
  return {
    x,
    y,
    z: y.map(() => x.map((_, i) => (levels[i] += next() < 0.35 ? 0 : 9 * next() ** 3))),
  };
}

/** The Hessian by central differences of the gradient. */
function differenced(f, x, y, h) {
  const rate = (dx, dy, k) =>
    (f.gradient(x + dx, y + dy)[k] - f.gradient(x - dx, y - dy)[k]) / (2 * h);
  return [rate(h, 0, 0), rate(h, 0, 1), rate(0, h, 1)];
}

describe('hessian', () => {
  test('is that of x²y², and of its continuations', () => {
    const f = interpolateGrid(squares, free);
    close(f.hessian(1.5, 2.5), [12.5, 15, 4.5]);
    // Beyond x = 4 the surface is (16 + 8(x − 4))y².
    close(f.hessian(6, 2.5), [0, 40, 64]);
    close(f.hessian(2.5, 6), [64, 40, 0]);
    expect(f.hessian(6, 6)).toEqual([0, 0, 0]);
    close(interpolateGrid(squares, { ...free, extrapolate: 'clamp' }).hessian(6, 2.5), [0, 0, 32]);
    expect(interpolateGrid(squares, { ...free, max: 256 }).hessian(60, 2.5)).toEqual([0, 0, 0]);
    expect(interpolateGrid(squares, { extrapolate: 'nan' }).hessian(6, 1)).toEqual([NaN, NaN, NaN]);
    expect(() => interpolateGrid(squares).hessian(6, 1)).toThrow(refusal('out-of-domain'));
  });

  test('is that of a rational piece, and of a mere function', () => {
    const [x, y, s] = [0.3, 0.6, 1.9];
    close(
      fraction.hessian(x, y),
      [-2 * (1 + y), x - 1 - y, 2 * x].map((top) => top / s ** 3),
      14,
    );
    close(opaque.hessian(x, y), [wave(x, y), Math.exp(x) * Math.cos(y), -wave(x, y)], 7);
  });

  test.each(registry.list({ kind: 'grid' }))('of $id is the rate of its gradient', (scheme) => {
    const f = scheme.build(roughGrid(3), { extrapolate: 'linear' });
    for (const [x, y] of [
      [0.6, 1.1],
      [2, -0.4],
      [3.2, 0.9],
      [1.2, 2.3],
    ])
      close(f.hessian(x, y), differenced(f, x, y, 1e-4), 2);
  });

  const next = random(5);
  const [x, y] = [0, 1].map(() => Array.from({ length: 30 }, next));
  test.each(['clough-tocher', 'quartic-triangles'])('of %s is that of a quadratic', (scheme) => {
    const z = x.map((p, k) => p * p + 3 * p * y[k] - 2 * y[k] ** 2);
    const slopes = { dx: x.map((p, k) => 2 * p + 3 * y[k]), dy: x.map((p, k) => 3 * p - 4 * y[k]) };
    const f = interpolateScattered({ x, y, z, ...slopes }, { scheme, shape: 'none' });
    for (const [p, q] of [
      [0.5, 0.5],
      [0.4, 0.62],
      [x[3], y[3]],
    ])
      close(f.hessian(p, q), [2, 3, -4], 5);
  });

  test.each(registry.list({ kind: 'scattered' }))(
    'of $id follows its gradient, outside too',
    (scheme) => {
      const data = { x, y: y.map((q) => 3 * q), z: x.map((p, k) => wave(p, 3 * y[k])) };
      for (const extrapolate of ['clamp', 'linear']) {
        const f = scheme.build(data, { shape: 'none', extrapolate, rescale: true });
        for (const [p, q] of [
          [0.5, 1.5],
          [0.31, 2],
          [1.1, 1.4],
          [0.5, -0.2],
          [-0.1, 1.9],
          [5, 19],
        ]) {
          const wanted = differenced(f, p, q, 1e-5);
          const size = 1 + Math.hypot(...wanted);
          close(
            f.hessian(p, q).map((d) => d / size),
            wanted.map((d) => d / size),
            3,
          );
        }
      }
    },
  );
});

describe('the integral over a rectangle', () => {
  test('is that of a plane, with the sign of its limits', () => {
    const f = interpolateGrid(unit);
    close(
      [f.integral(0, 0.5, 0, 0.5), f.integral(0.5, 0, 0, 0.5), f.integral(0.5, 0, 0.5, 0)],
      [0.1875, -0.1875, 0.1875],
      15,
    );
    close([f.integral(), f.integral(0, 0.5), f.integral(0.3, 0.3, 0, 1)], [1.5, 0.5, 0], 15);
    expect(() => f.integral(0, 2, 0, 1)).toThrow(refusal('out-of-domain'));
    expect(() => f.integral(0, NaN)).toThrow(refusal('invalid-query'));
  });

  test('is that of x²y², of a rational piece and of a mere function', () => {
    const g = (s) => s * s * (Math.log(s) / 2 - 1 / 4);
    // With s = 1 + x + y, the integrand x/s has this antiderivative in both x and y.
    const anti = (x, y, s = 1 + x + y) => g(s) - (1 + y) * (s * Math.log(s) - s);
    close(
      [
        interpolateGrid(squares, free).integral(0.5, 2.7, 1, 3.5),
        fraction.integral(0.2, 0.7, 0.1, 0.9),
        opaque.integral(0.5, 1.5, 0, 0.5),
      ],
      [
        ((2.7 ** 3 - 0.5 ** 3) * (3.5 ** 3 - 1)) / 9,
        anti(0.7, 0.9) - anti(0.2, 0.9) - anti(0.7, 0.1) + anti(0.2, 0.1),
        (Math.exp(1.5) - Math.exp(0.5)) * (1 - Math.cos(0.5)),
      ],
    );
  });

  test.each(registry.list({ kind: 'grid' }))('of $id adds up to the whole', (scheme) => {
    const f = scheme.build(roughGrid(4));
    const parts = [0, 3].flatMap((x) => [-1, 2].map((y) => Math.abs(f.integral(x, 0.77, y, 1.3))));
    close([parts.reduce((a, b) => a + b)], [f.integral()]);
  });

  test('follows the extrapolation, and the bounds that hold it', () => {
    const integral = (extrapolate, ...limits) =>
      interpolateGrid(unit, { extrapolate }).integral(...limits);
    expect(integral('nan', 0, 2, 0, 1)).toBeNaN();
    close([integral('clamp', 0, 2, 0, 3), integral('linear', 0, 2, 0, 3)], [14, 21]);
    // max(0, 2x + y) is a tetrahedron in each of these.
    close(
      [integral('linear', -1e6, 0, -1e6, 1), integral('linear', -1e6, 0, -5, 1e3) / 1e9],
      [1 / 12, 1 / 12],
    );
    close(
      [integral('linear', -1, 0, -1e6, 1), integral('linear', 2, 3, -1e6, 0)],
      [1 / 12, 38 / 3],
    );
  });

  test('is NaN over a hole, and counts whole periods', () => {
    const data = { x: [0, 1, 2], y: [0, 1], z: [1, 3, NaN, 1, 3, 2] };
    const f = interpolateGrid(data, { missing: 'split', scheme: 'bilinear' });
    expect([f.integral(), f.integral(0, 1, 0, 1), f.integral(0, 1.1, 0, 1)]).toEqual([2, 2, NaN]);
    const saw = interpolateGrid(unit, { scheme: 'bilinear', axes: [{ period: 2 }, null] });
    close([saw.integral(-0.5, 0.5), saw.integral(-0.5, 2000.5), saw.integral(4, 6)], [1, 3001, 3]);
  });

  test('is refused for scattered sites', () => {
    const f = interpolateScattered({ x: [0, 1, 0], y: [0, 0, 1], z: [1, 1, 1] });
    expect(() => f.integral(0, 1, 0, 1)).toThrow(refusal('invalid-query'));
  });
});

describe('a slice', () => {
  test('of x²y² is a parabola, which can be solved, inverted and integrated', () => {
    const curve = interpolateGrid(squares, { shape: 'none' }).slice({ x: 1.5 });
    close(
      [curve.at(1), curve.at(1, 2), ...curve.solve(9), curve.integral(0, 2)],
      [2.25, 4.5, 2, 6],
    );
    close(interpolateGrid(unit).slice({ y: 0.5 }).inverse([1, 2]), [0.25, 0.75]);
  });

  test.each(registry.list({ kind: 'grid' }))(
    'of $id has its values, and every shape that it claims',
    (scheme) => {
      for (let seed = 1; seed <= 20; seed++) {
        const next = random(seed);
        const data = roughGrid(seed);
        if (seed % 4 === 0) data.z[seed % 3][seed % 5] = NaN;
        const bounded = seed % 2 && scheme.shapes.includes('bounded');
        const f = scheme.build(data, {
          missing: 'split',
          extrapolate: 'linear',
          max: bounded ? Math.max(...data.z.flat()) : undefined,
          axes: [seed % 3 ? null : { period: 4 }, null],
        });
        // A piece gives its end slopes as differences of control values, times its tension.
        const tensions = [...f.pieces()].flatMap(({ weights: w }) =>
          [w, w.toReversed().map((row) => row.toReversed())].map(
            ([[end, inX], [inY]]) => Math.max(inX, inY) / end,
          ),
        );
        const slopeNoise = 1e-12 * Math.max(10, ...tensions);
        for (const place of [
          { x: 3 * next() },
          { x: 1 },
          { y: 3 * next() - 1 },
          { y: 2.5 },
          { x: -0.7 },
          { y: -1.4 },
        ]) {
          const curve = f.slice(place);
          const note = `seed ${seed} at ${JSON.stringify(place)}`;
          const inside = 'x' in place ? place.x >= 0 : Math.abs(place.y - 0.5) <= 1.5;
          const ts = Array.from({ length: 20 }, () =>
            inside ? 7 * next() - 2 : 3 * next() - +('x' in place),
          );
          for (const t of ts) {
            const { x, y } = f.domain;
            const onGrid =
              inside && ('x' in place ? t >= y[0] && t <= y[1] : t >= x[0] && t <= x[1]);
            const value = f.at(place.x ?? t, place.y ?? t);
            if (Number.isNaN(value)) expect(curve.at(t), note).toBeNaN();
            else
              expect(Math.abs(curve.at(t) - value), note).toBeLessThan(onGrid ? 1e-12 : slopeNoise);
          }
          expect(certify(curve).status, note).toBe('proved');
          expect(restore(JSON.stringify(curve)).evaluate(ts)).toEqual(curve.evaluate(ts));
          if (inside && 'x' in place && seed % 4 && f.report.shapes.includes('increasing-y'))
            expect(curve.report.shapes, note).toContain('increasing');
        }
      }
    },
  );

  test('claims no direction that it lacks', () => {
    const curve = interpolateGrid(
      sample([0, 1, 2, 3], [0, 1], (x) => +(x > 1)),
      free,
    ).slice({ y: 0.5 });
    expect(curve.report.shapes).toEqual([]);
    expect(() => curve.inverse(0.5)).toThrow(refusal('not-invertible'));
  });

  test('follows a rational piece outward, and a mere function', () => {
    close([fraction.slice({ x: 3 }).at(0.5)], [1 / 2.5 + (2 * 1.5) / 2.5 ** 2]);
    close(opaque.slice({ y: 0.5 }).solve(wave(1.2, 0.5)), [1.2]);
  });

  test.each([
    [{}, 'invalid-query'],
    [{ x: 0, y: 0 }, 'invalid-query'],
    [{ x: NaN }, 'invalid-query'],
    [{ y: 2 }, 'out-of-domain'],
  ])('at %j is refused', (place, code) => {
    expect(() => interpolateGrid(unit).slice(place)).toThrow(refusal(code));
  });
});

test('inverse takes an array, and may write over it', () => {
  const line = interpolate({ x: [0, 4], y: [1, 9] });
  expect(line.inverse([1, 5, 9])).toEqual(Float64Array.of(0, 2, 4));
  const ys = Float64Array.of(3, 7);
  expect(line.inverse(ys, { out: ys })).toBe(ys);
  close(ys, [1, 3]);
  expect(() => line.inverse([3], { out: [] })).toThrow(refusal('invalid-query'));
  expect(() => line.inverse([10])).toThrow(refusal('out-of-domain'));
});
