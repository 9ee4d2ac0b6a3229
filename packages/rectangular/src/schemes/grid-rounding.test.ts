import { certify, interpolateGrid, registry, restore } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { ulp } from '../../../../test/support/curve-faults.js';
import { linspace, seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { roughGrid } from '../../../../test/support/rough-grids.js';

/** Runs of places that are one rounding apart, where the true rise cannot hide a step back. */
const crowded = (from, to) =>
  [1e-9, 0.1, 0.3, 0.5 - 1e-15, 0.7, 0.9, 1 - 1e-9].flatMap((t) => {
    const start = from + t * (to - from);
    const step = ulp(Math.max(Math.abs(start), to - from));
    return Array.from({ length: 10 }, (_, k) => Math.min(start + k * step, to));
  });

const largest = (values) => Math.max(...values.map(Math.abs));

/** The largest step back along x within a cell, in ulp of the `size` of that cell and its samples. */
function stepBack(surface, size) {
  let worst = 0;
  for (const piece of surface.pieces()) {
    const { x0, x1, y0, y1 } = piece;
    const xs = [x0, ...crowded(x0, x1).sort((a, b) => a - b), x1];
    const ys = [0, 0.1, 0.3, 0.5, 0.6, 0.8, 0.95].map((t) => y0 + (y1 - y0) * t);
    const values = surface.resample(xs, ys);
    const unit = ulp(size(piece, values));
    for (let k = 0, top = 0; k < values.length; k++) {
      top = k % xs.length ? Math.max(top, values[k]) : values[k];
      worst = Math.max(worst, (top - values[k]) / unit);
    }
  }
  return worst;
}

const ends = (list) => [list[0], list.at(-1)];

describe.each(registry.list({ kind: 'grid', shape: 'increasing-x' }))('$id', ({ build }) => {
  test.each([
    ['increasing-x', 'control value', ({ values }) => largest(values.flat())],
    ['increasing', 'corner', ({ values }) => largest(ends(values).flatMap(ends))],
  ])("with '%s' steps back by at most 4 ulp of a cell's largest %s", (shape, _, size) => {
    for (let seed = 1; seed <= 100; seed++) {
      const { data, options } = roughGrid(seeded(seed), [shape]);
      expect(stepBack(build(data, options), size), `seed ${seed}`).toBeLessThanOrEqual(4);
    }
  });
});

test.each([97, 215, 712, 736, 1265, 1724, 1926])(
  'nearly equal slopes across an edge do not ripple rough grid %i',
  (seed) => {
    const { data, options } = roughGrid(seeded(seed), ['increasing-x']);
    const ripple = stepBack(interpolateGrid(data, options), (_, values) => largest(values));
    expect(ripple).toBeLessThanOrEqual(4);
  },
);

const [x, y] = [
  [0, 1, 3, 4],
  [1, 2, 5],
];
const z = [0.5, 0, 7, 9, 3, 0.2, 2, 9.7, 5, 6, 31, 1];
const times = (list, factor) => Array.from(list, (value) => value * factor);
const near = (list) => Array.from(list, (value) => expect.closeTo(value, 7));

describe.each([1e200, 1e-200])('with both axes scaled by %d', (scale) => {
  const [xs, ys] = [linspace(-1, 4, 41), linspace(1, 6, 41)];
  const scaled = { x: times(x, scale), y: times(y, scale), z };

  test.each(registry.list({ kind: 'grid' }))('$id changes only by rounding', (scheme) => {
    const bounded = scheme.shapes.includes('bounded');
    const optionsAt = (unit) => ({
      extrapolate: 'linear',
      min: bounded ? { intercept: 0.25, slopeX: -0.2 / unit, slopeY: -0.3 / unit } : undefined,
      shape: bounded ? 'none' : 'positive',
    });
    const dx = z.map((_, k) => Math.sin(k));
    const f = scheme.build({ x, y, z, dx }, optionsAt(1));
    const g = scheme.build({ ...scaled, dx: times(dx, 1 / scale) }, optionsAt(scale));
    const places = [times(xs, scale), times(ys, scale)];
    expect([...g.evaluate(...places)]).toEqual(near(f.evaluate(xs, ys)));
    expect([...g.resample(...places)]).toEqual(near(f.resample(xs, ys)));
    for (const p of [2.5, -0.125])
      expect(times(g.gradient(p * scale, 4 * scale), scale)).toEqual(near(f.gradient(p, 4)));
    const { min, shape } = optionsAt(scale);
    expect(certify(g, bounded ? { min } : { shape }).status).toBe('proved');
    expect(restore(JSON.parse(JSON.stringify(g))).resample(...places)).toEqual(
      g.resample(...places),
    );
  });

  test('slopes beyond a double are still refused', () => {
    const build = () => interpolateGrid({ ...scaled, z: times(z, 1 / scale) });
    expectRefusal(build, 'invalid-data', /Rescale/);
  });

  test('a stored unit that is no power of 2 is refused', () => {
    const stored = JSON.parse(JSON.stringify(interpolateGrid(scaled)));
    const form = { ...stored.form, units: [3, 1] };
    expectRefusal(() => restore({ ...stored, form }), 'invalid-json', /form.units/);
  });
});
