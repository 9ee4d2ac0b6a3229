import { readFileSync } from 'node:fs';
import { bicubic, blendedBall, blendedRational, certify, restore } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { cellValue, gridFault } from '../../../../test/support/grid-faults.js';
import { linspace, seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { roughGrid } from '../../../../test/support/rough-grids.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const sample = (x, y, f) => ({ x, y, z: y.map((b) => x.map((a) => f(a, b))) });
const status = (f, shape = 'positive') => certify(f, { shape }).status;
const UNEVEN = [0, 0.4, 1.5, 2, 3.7];
const HILLS = sample(UNEVEN, [0, 1, 1.5, 4], (x, y) => 1.05 + Math.sin(2 * x) * Math.cos(x + y));

describe('Hussain et al.', () => {
  const line = [0, 1, 2, 3];
  const witness = sample(line, line, (x, y) => (x % 3 && y % 3 ? 1 : 100));

  test('as printed, positive edges enclose a patch that reaches −0.6923', () => {
    const f = blendedRational.build(witness, { published: true, parameters: { margin: 8 } });
    expect(f.at(1.5, 1.5)).toBeCloseTo(-0.6923, 4);
    expect(Math.min(...f.resample(linspace(0, 3, 301), line))).toBeGreaterThan(0);
    expect([status(f), f.report.shapes]).toEqual(['violated', []]);
  });

  test('by default the same grid is proved positive', () => {
    const f = blendedRational.build(witness);
    expect(f.at(1.5, 1.5)).toBeGreaterThan(0);
    expect([status(f), f.report.shapes]).toEqual(['proved', ['positive']]);
  });

  test('the printed rule claims to be positive only where it is, and needs a margin', () => {
    const random = seeded(3);
    const claimed = Array.from({ length: 60 }, () =>
      blendedRational.build(roughGrid(random, ['positive']).data, { published: true }),
    ).filter((f) => f.report.shapes.includes('positive'));
    expect(new Set(claimed.map((f) => status(f)))).toEqual(new Set(['proved']));
    const options = { published: true, parameters: { margin: 0 } };
    expectRefusal(
      () => blendedRational.build(witness, options),
      'invalid-parameter',
      /margin is 0/,
    );
  });

  test.each([1, 2])('Table %i stays positive, where the plain bicubic does not', (table) => {
    const rows = read(`../../../../docs/examples/hussain-table-${table}-positive.csv`)
      .trim()
      .split('\n')
      .map((row) => row.split(',').map(Number));
    const axis = [-3, -2, -1, 1, 2, 3];
    const data = sample(axis, axis, (x, y) => rows.find((row) => row[0] === x && row[1] === y)[2]);
    expect(status(bicubic.build(data, { shape: 'none' }))).toBe('violated');
    for (const scheme of [blendedRational, blendedBall])
      expect(status(scheme.build(data))).toBe('proved');
  });
});

const WIDE = [-3, -2, -1, 1, 2, 3];
const FROM_ZERO = linspace(0, 6, 7);
test.each([
  ['4.1', WIDE, (x, y) => Math.exp(Math.sin(x * x - 5 / y ** 2)), { shape: 'positive' }],
  ['4.2', WIDE, (x, y) => 4 / ((x * x + y * y) ** 2 - 1), { shape: 'positive' }],
  ['4.7', FROM_ZERO, (x, y) => x ** 12 + x * x + y ** 12 + y * y, { shape: 'increasing' }],
  ['5.1', WIDE, (x, y) => Math.sin(x) * Math.cos(y) + 0.95, { shape: 'positive' }],
  ['5.2', WIDE, (x, y) => Math.exp(-x * x) + Math.exp(-2 * y * y) + 0.04, { shape: 'positive' }],
  [
    '5.5',
    FROM_ZERO,
    (x, y) => 1 - x / 6 - y / 6,
    { min: { intercept: 1, slopeX: -1 / 6, slopeY: -1 / 6 } },
  ],
  ['5.7', [0, 1, 100, 200], (x, y) => Math.exp(x ** 0.05 + y ** 0.05), { shape: 'increasing' }],
])("the function of Tahat's Table %s keeps its shape at his end weights", (_, axis, f, options) => {
  for (const weight of [1, 0.01, 10]) {
    const parameters = { alpha: weight, beta: weight };
    const surface = blendedBall.build(sample(axis, axis, f), { ...options, parameters });
    expect(certify(surface, options).status).toBe('proved');
  }
});

describe.each([blendedRational, blendedBall])('$id', (scheme) => {
  const skewed = scheme === blendedBall ? { alpha: 3, a: 0.5, b: 700 } : { v: 0.2, w: 700 };

  test('reproduces planes', () => {
    const plane = (x, y) => 9 + 2 * x - 1.5 * y;
    const f = scheme.build(sample(UNEVEN, UNEVEN, plane));
    for (const at of linspace(0, 3.7, 23)) {
      expect(f.at(at, 3.7 - at)).toBeCloseTo(plane(at, 3.7 - at), 13);
      expect(f.gradient(at, at)).toEqual([expect.closeTo(2, 12), expect.closeTo(-1.5, 12)]);
    }
  });

  test.each(Object.keys(scheme.parameters))('moves visibly with %s', (name) => {
    const places = linspace(0, 3.7, 30);
    const [plain, moved] = [{}, { [name]: 20 }].map((parameters) =>
      scheme.build(HILLS, { parameters }).resample(places, places),
    );
    expect(Math.max(...moved.map((value, k) => Math.abs(value - plain[k])))).toBeGreaterThan(0.02);
  });

  test('keeps the given slopes where the data are strictly inside the shape', () => {
    const random = seeded(5);
    for (let trial = 0; trial < 40; trial++) {
      const shape = scheme === blendedBall && trial % 2 ? 'increasing' : 'positive';
      const { data } = roughGrid(random, [shape], { strict: true });
      const slope = () => random.decades(4) * (shape === 'positive' ? random.pick([1, -1]) : 1);
      const [dx, dy] = [0, 1].map(() => data.z.map((row) => row.map(slope)));
      const f = scheme.build({ ...data, dx, dy }, { shape });
      const ratios = data.y.flatMap((y, j) =>
        data.x.flatMap((x, i) => f.gradient(x, y).map((d, axis) => d / [dx, dy][axis][j][i])),
      );
      expect(Math.max(...ratios.map((ratio) => Math.abs(ratio - 1)))).toBeLessThan(1e-13);
      expect(f.report.adjusted.slopes).toBe(0);
    }
  });

  test.each([{}, skewed])('has the gradient and integral of its values, with %j', (parameters) => {
    const options = { shape: 'none', parameters };
    const f = scheme.build(HILLS, options);
    expect(gridFault(f, HILLS, options)).toBeUndefined();
    for (const x of linspace(0.1, 3.6, 7)) {
      const [y, h] = [3.9 - x, 1e-6];
      expect(f.gradient(x, y)).toEqual([
        expect.closeTo((f.at(x + h, y) - f.at(x - h, y)) / 2 / h, 6),
        expect.closeTo((f.at(x, y + h) - f.at(x, y - h)) / 2 / h, 6),
      ]);
    }
    // Tanh–sinh quadrature, which reaches rounding in spite of the layers along the edges.
    const rule = linspace(-3.25, 3.25, 209).map((k) => {
      const inner = (Math.PI / 2) * Math.sinh(k);
      return [(1 + Math.tanh(inner)) / 2, (Math.PI * Math.cosh(k)) / 128 / Math.cosh(inner) ** 2];
    });
    let total = 0;
    for (const { x0, x1, y0, y1 } of f.pieces()) {
      const places = (a, b) => rule.map(([t]) => a + t * (b - a));
      const values = f.resample(places(x0, x1), places(y0, y1));
      const weigh = (sum, value, k) =>
        sum + value * rule[k % 209][1] * rule[Math.floor(k / 209)][1];
      total += values.reduce(weigh, 0) * (x1 - x0) * (y1 - y0);
    }
    expect(Math.abs(f.integral() / total - 1)).toBeLessThan(1e-12);
  });

  test('is exactly flat on a flat cell at the bound', () => {
    const data = sample(UNEVEN, UNEVEN, (x, y) => (x < 1 && y < 1 ? 0 : 5 + x * y));
    const places = linspace(0, 0.4, 9);
    expect(new Set(scheme.build(data).resample(places, places))).toEqual(new Set([0]));
  });

  test.each([1e-200, 1e200])('only scales with values of %d', (scale) => {
    const scaled = { ...HILLS, z: HILLS.z.map((row) => row.map((value) => value * scale)) };
    const [f, g] = [HILLS, scaled].map((data) => scheme.build(data));
    expect(f.report.adjusted.pieces).toBeGreaterThan(0);
    for (const at of linspace(0, 3.7, 30))
      expect(g.at(at, at) / scale).toBeCloseTo(f.at(at, at), 13);
  });
});

test('a flat cell of monotone data is exactly flat', () => {
  const data = sample(UNEVEN, UNEVEN, (x, y) => 0.1 + Math.max(x - 0.4, 0) + Math.max(y - 0.4, 0));
  const places = linspace(0, 0.4, 9);
  const f = blendedBall.build(data, { parameters: { alpha: 3 } });
  expect(new Set(f.resample(places, places))).toEqual(new Set([0.1]));
});

test('the weights of one edge move only the two cells beside it', () => {
  const a = Array.from({ length: 31 }, (_, edge) => (edge === 5 ? 40 : 2));
  const [plain, moved] = [{}, { a }].map((parameters) =>
    Array.from(blendedBall.build(HILLS, { parameters }).pieces(), (p) => cellValue(p, 0.3, 0.6)),
  );
  expect(Array.from(plain.keys()).filter((cell) => plain[cell] !== moved[cell])).toEqual([1, 5]);
});

test('a bound as far away as a double allows changes nothing', () => {
  const [f, g] = [{}, { min: -Number.MAX_VALUE, max: Number.MAX_VALUE }].map((bounds) =>
    blendedBall.build(HILLS, { shape: 'none', ...bounds }),
  );
  expect(g.at(1, 2)).toBe(f.at(1, 2));
});

describe('a stored blended surface', () => {
  const { stored, points } = JSON.parse(read('../../../shapekeep/fixtures/blended-grid-v1.json'));

  test('of version 1 is read back bit for bit', () => {
    const f = restore(stored);
    expect(points.map(([x, y]) => [x, y, f.at(x, y)])).toEqual(points);
    expect(JSON.parse(JSON.stringify(f))).toEqual(stored);
  });

  test('with a damaged weight is refused', () => {
    const form = { ...stored.form, weights: stored.form.weights.with(5, 0) };
    expectRefusal(() => restore({ ...stored, form }), 'invalid-json', /form\.weights\[5\]/);
  });
});
