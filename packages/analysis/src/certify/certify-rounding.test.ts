import { compare, defineScheme, interpolate, registry } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { roughCurve } from '../../../../test/support/rough-curves.js';
import { roughGrid } from '../../../../test/support/rough-grids.js';
import { roughScatter } from '../../../../test/support/rough-sites.js';
import { certify } from './index.js';

const steps = (count, at) => Array.from({ length: count }, (_, i) => at(i));

describe('on timestamps', () => {
  const x = steps(5, (i) => 1.7e9 + i * 1e-5);

  test.each(['linear', 'tension', 'pchip'])('a slope that falls is not convex for %s', (scheme) => {
    for (const y of [
      [0, 1, 2, 2.7, 3.4],
      [0, 1, 2, 2.9, 3.8],
    ]) {
      const f = interpolate({ x, y }, { scheme });
      expect(f.report.shapes).not.toContain('convex');
      expect(certify(f, { shape: 'convex' }).status).toBe('violated');
    }
  });

  test('compare judges the bend of the data as a build does', () => {
    const convex = (y) => 'convex' in compare(['tension'], { x, y })[0].shapes;
    expect([convex([0, 1, 2, 3, 4]), convex([0, 1, 2, 2.9, 3.8])]).toEqual([true, false]);
  });

  test('a line that only the rounding of x bends is still a straight run', () => {
    const f = interpolate({ x, y: [0, 1, 2, 3, 4] }, { shape: ['convex', 'concave'] });
    expect(certify(f).status).toBe('proved');
  });

  const line = { min: { intercept: -1.7e12, slope: 1 } };
  const data = { x: steps(4, (i) => 1.7e12 + i), y: [0, 1, 2, 3] };

  // The first piece is the line less gap·t(1 − t)², which is deepest at t = 1/3.
  test.each([0.02, 1e-9])('a slope that is %s short dips below a line', (gap) => {
    const f = interpolate({ ...data, slopes: [1 - gap, 1, 1, 1] }, { scheme: 'hermite' });
    const [{ x: at, excess }] = certify(f, line).witnesses;
    expect(at - 1.7e12).toBeCloseTo(1 / 3, 3);
    expect(excess / gap).toBeCloseTo(4 / 27, 4);
  });

  test('a datum that is 0.002 below a line is not on it', () => {
    const low = { ...data, y: [0, 0.998, 2, 3] };
    expectRefusal(() => interpolate(low, line), 'shape-violated');
    expect(certify(interpolate(low), line).status).toBe('violated');
    expect(certify(interpolate(data, line), line).status).toBe('proved');
  });
});

test('data that fall by one unit in the last place are not increasing', () => {
  const f = interpolate({ x: [0, 1, 2], y: [0, 1 + 2 ** -52, 1] }, { scheme: 'pchip' });
  expect(certify(f, { shape: 'increasing' }).status).toBe('violated');
});

test('a mere function is granted its rounding at the nodes too', () => {
  const wave = (x, y) => Math.sin(Math.PI * (x + 1)) ** 2 - 1e-16 * y;
  const scheme = defineScheme({ id: 'wave', kind: 'grid', title: 'Wave', function: () => wave });
  const f = scheme.build({ x: [0, 0.5, 1], y: [0, 1], z: [0, 1, 0, 0, 1, 0] });
  expect(certify(f, { shape: ['positive', 'increasing-y'] }).status).toBe('sampled');
});

test('tails that underflow raise no alarm', () => {
  const x = steps(80, (i) => 10 * i);
  expect(certify(interpolate({ x, y: x.map((at) => Math.exp(-at)) }))).toEqual({
    status: 'proved',
    shapes: ['positive', 'monotone', 'decreasing', 'convex'],
  });
  const axis = steps(31, (i) => i);
  const z = axis.map((q) => axis.map((p) => Math.exp(-p * p - q * q)));
  const gaussian = registry.get('biquartic-rational').build({ x: axis, y: axis, z });
  expect(certify(gaussian).status).toBe('proved');
});

const KINDS = {
  curve: [roughCurve, 'y', ['x'], ['positive', 'increasing', 'convex', 'concave'], 400],
  grid: [roughGrid, 'z', ['x', 'y'], ['positive', 'increasing', 'decreasing-x'], 60],
  scattered: [roughScatter, 'z', ['x', 'y'], ['positive'], 100],
};
const keepers = Object.keys(KINDS).flatMap((kind) =>
  registry.list({ kind }).filter(({ shapes }) => shapes.length > 0),
);

/** An offset may merge two places, and tiny slopes may not fit in a double. */
function buildIfPossible(scheme, data) {
  try {
    return scheme.build(data);
  } catch (error) {
    expect(error.message).toMatch(
      /fit in a double|within rounding|one line|both|twice|same|repeat/,
    );
    return undefined;
  }
}

test.each(keepers)('all that $id claims is proved, with offsets and underflow', (scheme) => {
  const [rough, field, axes, shapes, trials] = KINDS[scheme.kind];
  const random = seeded(3);
  let built = 0;
  for (let trial = 0; trial < trials; trial++) {
    const { data } = rough(random, [random.pick(shapes)]);
    const values = data[field].flat();
    const [size, tiny] = [Math.max(...values.map(Math.abs)) || 1, 10 ** -random.between(300, 322)];
    data[field] = values.map(
      random.pick([
        (value) => value + 1e12,
        (value) => value * tiny,
        (value) => value * 1e280,
        (value) => Math.exp(-760 * (1 - Math.abs(value / size) ** 0.2)),
      ]),
    );
    const move = random.pick([(at) => at, (at) => at + 1.7e9, (at) => at * 1e9]);
    for (const axis of axes) data[axis] = data[axis].map(move);
    const f = buildIfPossible(scheme, data);
    if (!f) continue;
    built++;
    expect(certify(f).status, JSON.stringify(data)).toBe('proved');
  }
  expect(built).toBeGreaterThan(trials / 2);
});
