// Each trial bisects to the very edge of what certify proves. Exact arithmetic then has to find the
// claim false just beyond that edge, and true to within the documented allowance just before it.
import { bernsteinValue2D } from '@shapekeep/bases';
import { registry } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import {
  exact,
  fromBernstein,
  isNonNegative,
  ONE,
  plus,
  quotientRule,
  scaled,
  swapped,
  times,
} from '../../../../test/support/exact-polynomials.js';
import { seeded } from '../../../../test/support/random.js';
import { certify } from './index.js';

const { EPSILON, MIN_VALUE } = Number;
const FRAMES = [
  { name: 'plain numbers', start: 0, offset: 0, scale: 1 },
  { name: 'timestamps', start: 1.7e12, offset: 0, scale: 1 },
  { name: 'values near 1e12', start: 1e6, offset: 1e12, scale: 10 },
  { name: 'values near 1e-300', start: 0, offset: 0, scale: 1e-300 },
  { name: 'denormal values', start: 1e12, offset: 0, scale: 1e-318 },
  { name: 'values near 1e300', start: 0, offset: 0, scale: 1e300 },
];
const WIDTH = 4;
const each = (rows, change) => rows.map((row, j) => row.map((value, i) => change(value, i, j)));

/** The last case that is proved and the first that is violated, as t goes from 0 to 1. */
function edge(make) {
  const status = (t) => certify(make(t).f, make(t).options).status;
  let [low, high] = [0, 1];
  expect([status(low), status(high)]).toEqual(['proved', 'violated']);
  for (let step = 0; step < 54; step++) {
    const middle = (low + high) / 2;
    if (status(middle) === 'proved') low = middle;
    else high = middle;
  }
  expect(status(high)).toBe('violated');
  return [make(low), make(high)];
}

/** The allowance for a control value, as the manual gives it. */
function allowance(values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return 4 * EPSILON * Math.max(-low, high) + 16 * EPSILON * (high - low) + 32 * MIN_VALUE;
}

/** A curve of one piece if there is one row, and else a grid of one cell. A build would refuse tiny data. */
function fromNet(values, weights, start) {
  const ends = [start, start + WIDTH];
  const size = Math.max(...values.flat().map(Math.abs));
  const numerator = each(values, (value, i, j) => (value / size) * weights[j][i]);
  const at = (x, y) => {
    const [u, v] = [x, values.length > 1 ? y : start].map((place) => (place - start) / WIDTH);
    if (u % 1 === 0 && v % 1 === 0) return values.at(-v).at(-u);
    return size * (bernsteinValue2D(numerator, u, v) / bernsteinValue2D(weights, u, v));
  };
  const [x0, x1] = ends;
  const knots = Float64Array.from(ends);
  // Only the status is judged, so the derivative that a witness reports does not matter.
  const shared = { at, report: { shapes: [] } };
  if (values.length === 1) {
    const piece = { x0, x1, values: values[0], weights: weights[0] };
    return { ...shared, domain: ends, knots: () => knots, pieces: () => [piece] };
  }
  const pieces = () => [{ x0, x1, y0: x0, y1: x1, values, weights }];
  return { ...shared, gradient: () => [0, 0], knots: () => ({ x: knots, y: knots }), pieces };
}

/** A net as an exact ratio, in units of the least double. Its weights are multiples of 1/64. */
function ratioOf(values, weights) {
  const whole = each(weights, (weight) => BigInt(64 * weight));
  return [each(values, (value, i, j) => exact(value) * whole[j][i]), whole].map(fromBernstein);
}

/** A plane's exact height, in units of the least double squared. */
const heightOf = ([intercept, ...slopes], point) =>
  slopes.reduce((sum, slope, k) => sum + exact(slope) * exact(point[k]), exact(intercept) * ONE);

/** A bound through `level` at the start; sloped ones lose `scale` over the width. */
function boundAt(level, { start, scale }, axes, sloped) {
  const slopes = Array.from({ length: axes }, () => (sloped ? -scale / WIDTH / axes : 0));
  const intercept = level - slopes[0] * axes * start;
  const names = axes > 1 ? ['slopeX', 'slopeY'] : ['slope'];
  const min = { intercept, ...Object.fromEntries(names.map((name, k) => [name, slopes[k]])) };
  const size = Math.abs(intercept) + Math.abs(slopes[0] * axes * (start + WIDTH));
  const slack = sloped ? EPSILON * (2 * size + 6 * Math.abs(level) + 32 * scale) : 0;
  return { options: { min }, terms: [intercept, ...slopes], slack };
}

describe.each(FRAMES)('with $name, there is no false proof and no false alarm', (frame) => {
  const { start, offset, scale } = frame;
  const randomWeights = (random, height, width, reach) => {
    const rational = random() < 0.5;
    return Array.from({ length: height }, () =>
      Array.from({ length: width }, () => (rational ? 1 + random.integer(-reach, reach) / 64 : 1)),
    );
  };

  test.each([
    ['curves', 1, 24],
    ['grids', 2, 6],
  ])('for bounds on %s', (_, axes, trials) => {
    const random = seeded(axes);
    for (let trial = 0; trial < trials; trial++) {
      const weights = randomWeights(random, axes > 1 ? 4 : 1, random.integer(3, 6), 32);
      // High ends put the least value inside, where the allowance counts.
      const values = each(
        weights,
        (_, i) => offset + scale * (random() + +(i % (weights[0].length - 1) === 0)),
      );
      const f = fromNet(values, weights, start);
      const [numerator, denominator] = ratioOf(values, weights);
      const holds = ({ terms }, slack) => {
        const ends = [start, start + WIDTH];
        const plane = ends.slice(0, axes).map((y) => ends.map((x) => heightOf(terms, [x, y])));
        const lowered = plus(plane, [[-exact(slack) * ONE]]);
        return isNonNegative(
          plus(scaled(numerator, ONE), scaled(times(lowered, denominator), -1n)),
        );
      };
      const [proved, violated] = edge((t) => ({
        f,
        ...boundAt(offset + scale * (5 * t - 1), frame, axes, trial % 2),
      }));
      expect(holds(violated, 0)).toBe(false);
      expect(holds(proved, 2 * allowance(values.flat()) + proved.slack)).toBe(true);
    }
  });

  test.each([
    ['increasing', 1, 1, 24],
    ['convex', 1, 2, 24],
    ['increasing-x', 3, 1, 3],
    ['increasing-y', 3, 1, 3],
  ])('for %s', (shape, height, order, trials) => {
    const random = seeded(height + order);
    const turned = shape.endsWith('y') ? swapped : (rows) => rows;
    for (let trial = 0; trial < trials; trial++) {
      const degree = random.integer(3, 5);
      const weights = randomWeights(random, height, degree + 1, order > 1 ? 1 : 8);
      const bumps = each(weights, (_, i) => (i === 2 ? 30 : i % degree && random()));
      // Without the bumps this is close to a line or a parabola, and has the shape with room to spare.
      const [proved, violated] = edge((t) => {
        const values = each(bumps, (bump, i) => offset + scale * (i ** order + 3 * t * bump));
        return { f: fromNet(turned(values), turned(weights), start), options: { shape }, values };
      });
      const holds = ({ values }, slack) => {
        const [numerator, d] = ratioOf(values, weights);
        const [slope, square] = [quotientRule(numerator, d, 1n), times(d, d)];
        const [p, q] = order > 1 ? [quotientRule(slope, d, 2n), times(square, d)] : [slope, square];
        return isNonNegative(plus(p, scaled(q, exact(slack))));
      };
      expect(holds(violated, 0)).toBe(false);
      // Moving each control value by δ moves a derivative by up to (2·degree)^order·δ.
      const slack = 2 * (2 * degree) ** order * allowance(proved.values.flat());
      expect(holds(proved, slack)).toBe(true);
    }
  });

  test('for bounds on scattered sites', () => {
    const random = seeded(5);
    for (let trial = 0; trial < 4; trial++) {
      const [x, y] = [
        [0, 4, 0, 4, 1],
        [0, 0, 4, 3, 2],
      ].map((axis) => axis.map((at) => start + at));
      const z = x.map(() => offset + scale * random());
      const [dx, dy] = [0, 1].map(() => x.map(() => scale * random.between(-1, 1)));
      const f = registry.get('clough-tocher').build({ x, y, z, dx, dy }, { shape: 'none' });
      const holds = ({ terms }, slackOf) =>
        [...f.pieces()].every(({ corners, values }) => {
          const [a, b, c] = corners.map((corner) => heightOf(terms, corner));
          const heights = each(values, (value, i, j) => {
            const plane = BigInt(3 - i - j) * a + BigInt(i) * b + BigInt(j) * c;
            return 3n * ONE * (exact(value) + exact(slackOf(values.flat()))) - plane;
          });
          return isNonNegative(fromBernstein(heights));
        });
      const [proved, violated] = edge((t) => ({
        f,
        ...boundAt(offset + scale * (12 * t - 6), frame, 2, trial % 2),
      }));
      expect(holds(violated, () => 0)).toBe(false);
      expect(holds(proved, (own) => 2 * allowance([...own, ...z]) + proved.slack)).toBe(true);
    }
  });
});
