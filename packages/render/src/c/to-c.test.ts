import {
  defineScheme,
  interpolate,
  interpolateGrid,
  interpolateNd,
  interpolateScattered,
  registry,
  restore,
  toC,
} from 'shapekeep';
import { describe, expect, it } from 'vitest';
import { runC, skipsC } from '../../../../test/support/compiled-c.js';
import { seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { roughGrid } from '../../../../test/support/rough-grids.js';

const random = seeded(13);
const X = [-1, 0, 0.5, 2, 2.25, 4];
const Y = [1, 1.5, 3, 4];
const HILL = [0.1, 0.1, 3, 7.3, 0.4, 0.2];
const RISE = [0.1, 0.2, 0.5, 3, 4, 20];
const Z = Y.map((y, j) => X.map((x, i) => HILL[(i + j) % 6] + (x + 1) * y * 0.25));
const HOLES = Z.map((row, j) =>
  row.map((z, i) => (i + j === 1 || (i === 3 && j === 2) ? null : z)),
);

function knotsOf(f) {
  const knots = f.knots();
  return f.kind === 'curve' ? [knots] : f.kind === 'grid' ? [knots.x, knots.y] : knots;
}

/** What the library gives, with NaN for a refusal: the value, and then the slopes. */
function reading(f, point) {
  try {
    if (f.kind === 'curve') return [f.at(point[0]), f.at(point[0], 1)];
    const query = f.kind === 'grid' ? point : [point];
    return [f.at(...query), ...f.gradient(...query)];
  } catch (error) {
    if (!['out-of-domain', 'invalid-query'].includes(error.code)) throw error;
    return [NaN, ...point.map(() => NaN)];
  }
}

function pointsOn(axes) {
  return axes.reduce(
    (points, knots) => points.flatMap((point) => [...knots].map((at) => [...point, at])),
    [[]],
  );
}

const nodesOf = (f) => pointsOn(knotsOf(f));

/** Points in cells, on their faces, very near those, and with `outside` also beyond the ends. */
function pointsOf(f, count, outside) {
  const place = (knots) => {
    const i = random.integer(0, Math.max(knots.length - 2, 0));
    const [from, to] = [knots[i], knots[i + 1] ?? knots[i]];
    const near = (to - from) * 10 ** -random.between(1, 8);
    const far = knots[0] + random.between(-2, 3) * (knots.at(-1) - knots[0] || 1);
    const within = random.between(from, to);
    return random.pick([from, to, from + near, to - near, within, within, outside ? far : within]);
  };
  const axes = knotsOf(f);
  return Array.from({ length: count }, () => axes.map(place));
}

const mixed = defineScheme({
  id: 'mixed',
  kind: 'curve',
  title: 'Pieces of every degree, some of them rational',
  pieces: ({ y }) =>
    Array.from({ length: y.length - 1 }, (_, i) => {
      const values = [y[i], ...Array.from({ length: i }, (_, k) => k - 1), y[i + 1]];
      return { values, weights: values.map((_, k) => (i % 2 ? 1 + k * k : 3)) };
    }),
});
const torn = defineScheme({
  id: 'torn',
  kind: 'grid',
  title: 'Cells that meet only at the nodes',
  pieces: ({ x, y, z }) =>
    Array.from({ length: (x.length - 1) * (y.length - 1) }, (_, cell) => {
      const first = cell + Math.floor(cell / (x.length - 1));
      const row = (k) => [z[k], ...(cell % 2 ? [cell] : []), z[k + 1]];
      const values = [row(first), row(first + x.length)];
      return { values, weights: values.map((line, j) => line.map((_, i) => 1 + i * j * cell)) };
    }),
});

const curve = (y, options) => interpolate({ x: X, y }, options);
const grid = (z, options) => interpolateGrid({ x: X, y: Y, z }, options);
function table(axes, options, isMissing = () => false) {
  const values = pointsOn(axes).map((point, k) =>
    isMissing(k)
      ? null
      : 0.1 + point.reduce((sum, at, a) => sum + HILL[(k + a) % 6] / 4 + (at * at) / 9, 0),
  );
  return interpolateNd({ axes, values }, options);
}
const LINEAR = { extrapolate: 'linear' };
const CASES = {
  'a table of one axis': table([X], LINEAR),
  'a multilinear table': table([X, Y, [0, 2]], { ...LINEAR, scheme: 'multilinear' }),
  'a table with a rule for each axis': table([X, Y, [0, 1, 3]], {
    min: 0.1,
    max: 9.7,
    axes: [
      { extrapolate: ['linear', 'error'] },
      { period: 4 },
      { extrapolate: ['clamp', 'linear'] },
    ],
  }),
  'a table with holes': table(
    [X, Y, [0, 1, 3]],
    { ...LINEAR, missing: 'split', axes: [null, { period: 5 }, null] },
    (k) => k % 17 === 4,
  ),
  'a multilinear table with holes': table(
    [X, Y, [0, 1, 3]],
    { scheme: 'multilinear', missing: 'split', axes: [{ period: 6 }, null, { period: 4 }] },
    (k) => k % 19 === 4,
  ),
  'a table with an axis of one node': table([X, [2], Y], LINEAR),
  'a table of six axes': table(
    [
      [0, 1],
      [0, 1, 3],
      [1, 2],
      [0, 2],
      [1, 3],
      [0, 1, 2],
    ],
    LINEAR,
  ),
  ...Object.fromEntries([
    ...registry
      .list({ kind: 'curve' })
      .map((scheme) => [scheme.id, scheme.build({ x: X, y: RISE }, { extrapolate: 'linear' })]),
    ...registry
      .list({ kind: 'grid' })
      .map((scheme) => [scheme.id, scheme.build({ x: X, y: Y, z: Z }, { extrapolate: 'linear' })]),
  ]),
  'a curve that refuses to extrapolate': curve(HILL),
  'a rule for each side': curve(RISE, { extrapolate: ['clamp', 'linear'] }),
  'a tangent that meets bounds': curve([1, 2, 3, 3, 4, 6], {
    extrapolate: 'linear',
    min: { intercept: 0.5, slope: 0.25 },
    max: 7,
  }),
  'a periodic curve': curve([1, 2, 5, 0, 0, 1], { periodic: true }),
  'gaps and a lone point': curve([1, null, 2, 5, null, 3], {
    missing: 'split',
    extrapolate: 'linear',
  }),
  'a restored curve': restore(JSON.stringify(curve(HILL, { extrapolate: ['nan', 'clamp'] }))),
  'a plugin of mixed degrees': mixed.build({ x: X, y: HILL }, { extrapolate: 'linear' }),
  'a grid that refuses to extrapolate': grid(Z),
  'a grid between a plane and a level': grid(Z, {
    extrapolate: ['linear', 'clamp'],
    min: { intercept: -1, slopeX: 0.125, slopeY: 0.25 },
    max: 13,
  }),
  'a grid with a rule for each axis': grid(Z, {
    axes: [{ extrapolate: ['nan', 'linear'] }, { extrapolate: ['linear', 'clamp'] }],
  }),
  'a grid that wraps, with holes at the seam': grid(HOLES, {
    missing: 'split',
    axes: [{ period: 6 }, { extrapolate: 'linear' }],
  }),
  'a grid with holes': grid(HOLES, { missing: 'split', extrapolate: ['clamp', 'linear'] }),
  'a plugin whose cells do not join': torn.build({ x: X, y: Y, z: Z }, { extrapolate: 'linear' }),
};

describe.skipIf(skipsC).each([
  ['double', (value) => value, 1e-13],
  ['single', Math.fround, 2e-5],
])('compiled in %s precision', (precision, round, tolerance) => {
  let runs: object;
  /** One compilation serves every case. */
  function runOf(title) {
    if (runs) return runs[title];
    const files = Object.values(CASES).map((f, k) => {
      const odd = [NaN, Infinity, -Infinity].flatMap((value) =>
        knotsOf(f).map((_, axis) => knotsOf(f).map((knots, a) => (a === axis ? value : knots[0]))),
      );
      const points = [...nodesOf(f), ...pointsOf(f, 400, true), ...odd].map((p) => p.map(round));
      return { name: `f${k}`, source: toC(f, { name: `f${k}`, precision }), points };
    });
    const results = runC(files);
    runs = Object.fromEntries(
      Object.keys(CASES).map((key, k) => [key, { points: files[k].points, got: results[k] }]),
    );
    return runs[title];
  }

  it.each(Object.entries(CASES))('has the values and slopes of %s', (title, f) => {
    const { points, got } = runOf(title);
    const wanted = points.map((point) => reading(f, point));
    const wrong = points.flatMap((point, n) => {
      const outside = knotsOf(f).some((k, a) => point[a] < k[0] || point[a] > k.at(-1));
      const agrees = wanted[n].every((value, order) => {
        // The library finds the turning of a grid's tangents by differences. A closed form tests it below.
        const turning = order > 0 && outside && f.kind === 'grid';
        const share = Math.max((order ? 10 : 1) * tolerance, turning ? 1e-5 : 0);
        const error = Math.abs(got[n][order] - value);
        return Object.is(got[n][order], value) || error <= share * (10 + Math.abs(value));
      });
      return agrees ? [] : { point, got: got[n], wanted: wanted[n] };
    });
    expect(wrong.slice(0, 3)).toEqual([]);
    if (precision === 'single') return;
    const nodes = nodesOf(f).length;
    expect(got.slice(0, nodes).map(([v]) => v)).toEqual(wanted.slice(0, nodes).map(([v]) => v));
  });

  it("keeps bounds that no float equals, 'between' and the nodes, with no tolerance", () => {
    const cases = Array.from({ length: 16 }, (_, k) => {
      const shapes = [['min', 'max'], ['positive'], ['between', 'min', 'max'], ['between']][k % 4];
      const { data, options } = roughGrid(random, shapes);
      const [x, y] = [data.x, data.y].map((axis) => axis.map((_, i) => Math.fround(i * i + i / 3)));
      const settings = { ...options, extrapolate: 'linear' };
      const f =
        k < 8
          ? interpolateGrid({ x, y, z: data.z }, settings)
          : interpolate({ x, y: data.z[0] }, settings);
      const [low, high] = [options.min ?? (k % 4 === 1 ? 0 : -Infinity), options.max ?? Infinity];
      const points = [...nodesOf(f), ...pointsOf(f, 3000, true)].map((point) => point.map(round));
      const source = toC(f, { name: `f${k}`, precision });
      return { name: `f${k}`, source, points, f, z: data.z, low, high, between: k % 4 > 1 };
    });
    runC(cases, ['-O1']).forEach((got, k) => {
      const { f, z, points, low, high, between } = cases[k];
      const axes = knotsOf(f);
      const node = (i, j = 0) => got[axes.length > 1 ? i * axes[1].length + j : i][0];
      const values = got.map(([value]) => value);
      expect(Math.min(...values)).toBeGreaterThanOrEqual(low);
      expect(Math.max(...values)).toBeLessThanOrEqual(high);
      z.slice(0, axes[1]?.length ?? 1).forEach((row, j) => {
        row.forEach((value, i) => {
          const free = round(value) >= low && round(value) <= high;
          if (free) expect(node(i, j)).toBe(round(value));
          else expect(Math.abs(node(i, j) / value - 1)).toBeLessThan(2 ** -23);
        });
      });
      const escaped = points.filter((point, n) => {
        const [is, js = [0]] = axes.map((knots, a) => [
          knots.findLastIndex((at) => at <= point[a]),
          knots.findIndex((at) => at >= point[a]),
        ]);
        if (!between || [...is, ...js].includes(-1)) return false;
        const corners = is.flatMap((i) => js.map((j) => node(i, j)));
        return !(values[n] >= Math.min(...corners) && values[n] <= Math.max(...corners));
      });
      expect(escaped).toEqual([]);
    });
  });
});

describe.skipIf(skipsC)('compiled', () => {
  it('turns the tangents of 2xy / (1 + xy) by its mixed derivative', () => {
    const square = (corner, rest) => [
      [rest, rest],
      [rest, corner],
    ];
    const f = defineScheme({
      id: 'quotient',
      kind: 'grid',
      title: 'One rational cell',
      pieces: () => [{ values: square(1, 0), weights: square(2, 1) }],
    }).build({ x: [0, 1], y: [0, 1], z: square(1, 0) }, { extrapolate: 'linear' });
    const [[got]] = runC([{ name: 'lookup', source: toC(f), points: [[3, 0.5]] }]);
    expect(got).toEqual([14 / 9, 4 / 9, 40 / 27].map((value) => expect.closeTo(value, 14)));
  });

  it('gives closed forms, shows a false promise, and runs no title', () => {
    const liar = defineScheme({
      id: 'liar',
      kind: 'curve',
      title: 'Dips below 0',
      shapes: ['positive'],
      pieces: () => [{ values: [1, -1.01, 1] }],
    });
    const line = interpolate({ x: [0, 1], y: [1, 3] });
    const titles = [
      '*/ #error */',
      '/* a /*/ b **// c',
      '*\\\n/ #error',
      '*??/\n/ #error ???/',
      'a\r#error\0\u202e\u2028\ud800',
      '$& $_sum REAL \\',
    ];
    const files = [
      ...titles.map((title) => [line, { titles: [title, title] }, [0.25]]),
      [interpolate({ x: [1.7e12, 1.7e12 + 1], y: [1, 3] }), {}, [1.7e12 + 0.25]],
      [interpolate({ x: [1e7, 1e7 + 2], y: [1, 3] }), { precision: 'single' }, [1e7 + 3]],
      [liar.build({ x: [0, 1], y: [1, 1] }), { precision: 'single' }, [0.5]],
    ].map(([f, options, point], k) => {
      const name = ['value', 'x', 'p', 'REAL', 'slopes', 'torque'][k] ?? `f${k}`;
      return { name, source: toC(f, { name, ...options }), points: [point] };
    });
    const got = runC(files, ['-trigraphs']).flat();
    expect(got.slice(0, 7)).toEqual(Array(7).fill([1.5, 2]));
    expect(got[7]).toEqual([NaN, NaN]);
    expect(got[8][0]).toBeCloseTo(-0.005, 6);
  });
});

describe('the file', () => {
  it('has an argument for each axis, and only constants outside its functions', () => {
    const source = toC(grid(Z), { name: 'map', titles: ['Drehzahl (1/min)', 'Öl °C', 'torque'] });
    expect(source).toContain('\ndouble map(double x, double y);');
    expect(source).toContain('\ndouble map_gradient(double x, double y, double gradient[2]);');
    expect(source).toContain('y: "Öl °C", from 1 to 4; outside, NaN');
    expect(source.match(/\bstatic (?!const).*/g).filter((line) => !line.endsWith(') {'))).toEqual(
      [],
    );
    expect(toC(curve(HILL), { precision: 'single' })).toContain(
      '\nfloat lookup_derivative(float x);',
    );
    expect(toC(grid(Z), { precision: 'single' })).not.toContain('double');
  });

  it('rounds a bound inward, and leaves the other side open', () => {
    const f = interpolate({ x: [0, 1], y: [0.7, 1] }, { min: 0.7 });
    expect(toC(f, { precision: 'single' })).toContain('_limits[2] = {\n  0.70000005f, INFINITY,');
  });

  it('holds shared control values once, and no weights for polynomials', () => {
    expect(toC(curve(HILL, { scheme: 'pchip' }))).toContain('lookup_values[16]');
    expect(toC(grid(Z))).toContain(`lookup_values[${16 * 10}]`);
    expect(toC(grid(Z, { scheme: 'bilinear' }))).toContain('lookup_values[24]');
    for (const f of [curve(HILL, { scheme: 'pchip' }), grid(Z)])
      expect(toC(f)).not.toContain('weight');
  });
});

describe('refusals', () => {
  const f = curve(HILL);

  it.each([
    [['', '2d', 'a b', 'f(){} int g', 'f\n', 'é', 'a$'], /no identifier/],
    [['int', 'restrict', 'main', 'class', '_Bool', '__x', '_x'], /reserved/],
    [['sin', 'fmodf', 'cabsl', 'y0', 'gamma', 'printf', 'strlen', 'isnan'], /C library/],
    [['NAN', 'M_PI', 'FP_ZERO', 'size_t', 'time', 'index', 'linux'], /C library/],
    [['a'.repeat(31)], /longer than 30/],
    [[null, 3, ['f']], /not text/],
  ])('refuses the names %j', (names, message) => {
    for (const name of names) expectRefusal(() => toC(f, { name }), 'invalid-option', message);
  });

  it('refuses other bad options', () => {
    expectRefusal(() => toC(f, { precision: 'half' }), 'invalid-option', /double.*single/);
    expectRefusal(() => toC(f, { nme: 'f' }), 'unknown-option', /name/);
    expectRefusal(() => toC(f, { titles: ['x'] }), 'invalid-option', /Give 2 strings/);
  });

  it('refuses what has no pieces on a grid, with the way out', () => {
    const sites = interpolateScattered({ x: [0, 1, 0], y: [0, 0, 1], z: [1, 2, 3] });
    const bare = defineScheme({
      id: 'bare',
      kind: 'curve',
      title: 'Bare',
      function: () => (x) => x,
    });
    expectRefusal(() => toC(sites), 'invalid-data', /Resample it on a grid/);
    expectRefusal(() => toC(bare.build({ x: X, y: X })), 'not-serializable', /Sample the result/);
    for (const other of [undefined, f.toJSON()])
      expectRefusal(() => toC(other), 'invalid-data', /restore/);
  });

  it.each([
    [{ x: [1.7e12, 1.7e12 + 6e4], y: [0, 1] }, {}, /too coarse for x .* nearer origin/],
    [{ x: [0, 1e40], y: [0, 1] }, {}, /x reaches 1e\+40/],
    [{ x: [0, 1], y: [0, 1e39] }, {}, /too large/],
    [{ x: [0, 1], y: [0, 1e-50] }, {}, /too small/],
    [{ x: [0, 1], y: [0.1, 0.1] }, { min: 0.1, max: 0.1 + 1e-12 }, /no float lies between/],
  ])('refuses single precision for %j %j', (data, options, message) => {
    const result = interpolate(data, options);
    const error = expectRefusal(
      () => toC(result, { precision: 'single' }),
      'invalid-option',
      message,
    );
    expect(error.waysOut).toMatchObject([{ option: 'precision', value: 'double' }]);
    expect(toC(result)).toContain('double lookup(');
  });

  it('refuses a file that is too large', () => {
    const x = Array.from({ length: 800 }, (_, i) => i);
    const large = interpolateGrid({ x, y: x, z: new Float64Array(800 * 800) });
    expectRefusal(() => toC(large), 'too-large', /5,750,404 control values/);
  });
});
