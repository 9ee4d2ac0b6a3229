import { checkScheme, compare, defineScheme, registry } from 'shapekeep';
import { describe, expect, test } from 'vitest';

const statuses = (rows) =>
  Object.fromEntries(rows.map((row) => [row.scheme, row.error ?? row.shapes.between?.status]));

// Samples of a parabola whose top, 10, lies between two of them.
const peak = (x) => 10 - (x - 1.5) ** 2;
const x = [0, 1, 2, 3];
const grid = { x, y: [0, 1], z: [x.map(peak), x.map(peak)] };
const places = x.flatMap((q) => x.map((p) => [p, q + p / 8]));
const sites = {
  x: places.map(([p]) => p),
  y: places.map(([, q]) => q),
  z: places.map(([p]) => peak(p)),
};

describe('compare', () => {
  test.each([undefined, 'between', ['auto', 'between']])(
    'with shape %j, builds every scheme and shows which overshoot',
    (shape) => {
      const all = (kind, data) => statuses(compare(registry.list({ kind }), data, { shape }));
      expect(all('grid', grid)).toEqual({
        bicubic: 'proved',
        bilinear: 'proved',
        'bicubic-ball': 'violated',
        'biquartic-rational': 'violated',
        'blended-ball': 'violated',
        'blended-rational': 'violated',
        'nonnegative-rational': 'violated',
      });
      expect(all('scattered', sites)).toEqual({
        'clough-tocher': 'proved',
        'quartic-triangles': 'violated',
        'triangle-linear': 'proved',
      });
    },
  );

  test("gives the peak as witness, and judges a scheme that was asked for 'none'", () => {
    const [row] = compare(['bicubic'], grid, { shape: 'none' });
    expect(row.guaranteed).toEqual([]);
    expect(row.shapes.between.witness).toMatchObject({
      shape: 'between',
      value: expect.closeTo(10, 2),
    });
  });

  test.each([
    ['bicubic', grid],
    ['clough-tocher', sites],
  ])('leaves it out for %s where a bound is sloped or other shapes are named', (id, data) => {
    const judged = (options) => Object.keys(compare([id], data, options)[0].shapes);
    expect(judged({ min: 1 })).toContain('between');
    expect(judged({ min: { intercept: 0, slopeX: 1, slopeY: 0 } })).not.toContain('between');
    expect(judged({ shape: 'positive' })).toEqual(['positive']);
  });

  test('judges a curve on it only by name, whatever the data', () => {
    const data = { x: [0, 1, 2, 3, 4], y: [0, 0, 5, 5, 1] };
    const ids = ['tension', 'spline'];
    expect(Object.keys(compare(ids, data)[0].shapes)).toEqual(['positive', 'monotone']);
    expect(statuses(compare(ids, data, { shape: 'between' }))).toEqual({
      tension: 'proved',
      spline: 'violated',
    });
  });
});

describe('checkScheme', () => {
  const plugin = (kind, shapes, scale) => {
    const times = (slopes) => slopes.map((slope) => scale * slope + 0);
    const surface = ({ dx, dy }) => ({ dx: times(dx), dy: times(dy) });
    const curve = ({ x, y }) => times(x.map(() => (y.at(-1) - y[0]) / (x.at(-1) - x[0])));
    const rule = {
      curve: { slopes: curve },
      grid: { slopes: surface },
      scattered: { gradients: surface },
    };
    return defineScheme({ id: 'mine', title: 'Mine', kind, shapes, ...rule[kind] });
  };
  const failures = (scheme) => checkScheme(scheme, { rounds: 2 }).failures;

  test.each(['curve', 'grid', 'scattered'])(
    'catches a %s scheme that claims it falsely',
    (kind) => {
      expect(failures(plugin(kind, ['between'], 1))[0]).toMatchObject({
        check: 'shapes',
        message: expect.stringContaining("'between', which is violated"),
      });
    },
  );

  test.each(['curve', 'grid', 'scattered'])(
    'passes a %s scheme that is level at the data',
    (kind) => {
      expect(failures(plugin(kind, ['between'], 0))).toEqual([]);
    },
  );

  test("does not take a grid scheme's 'monotone' for a claim of it", () => {
    // Level where the data have a direction, and else free to overshoot.
    const scheme = defineScheme({
      id: 'mine',
      title: 'Mine',
      kind: 'grid',
      shapes: ['monotone'],
      slopes: ({ dx, dy, directions }) =>
        directions.some(Boolean) ? { dx: dx.fill(0), dy: dy.fill(0) } : { dx, dy },
    });
    expect(failures(scheme)).toEqual([]);
    const bump = { x, y: x, z: x.map((q) => x.map((p) => peak(p) + peak(q))) };
    expect(statuses(compare([scheme], bump))).toEqual({ mine: 'violated' });
  });
});
