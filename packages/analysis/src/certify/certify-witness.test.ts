import { defineScheme } from '@shapekeep/core';
import { interpolate, interpolateGrid, interpolateScattered, registry } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { linspace, seeded } from '../../../../test/support/random.js';
import { latticeOf, trianglesAt } from '../triangles.js';
import { certify } from './index.js';

const least = (values) => values.reduce((a, b) => Math.min(a, b), Infinity);
const custom = (kind, f) => defineScheme({ id: 'mine', kind, title: 'Mine', function: () => f });
const axis = (random, count) => Array.from({ length: count }, (_, i) => i + 0.6 * random());
const inside = (knots, parts) =>
  knots.slice(1).flatMap((to, i) => linspace(knots[i] + 1e-9, to - 1e-9, parts));

/** The witness must be as far out as any of the margins, which come from dense samples. */
function expectWorst(witness, margins) {
  const deepest = -least(margins);
  if (deepest > 1e-9) expect(witness.excess).toBeGreaterThan(0.99 * deepest);
  if (witness) expect(witness.excess).toBeLessThan(1.05 * Math.max(deepest, 0) + 0.01);
}

function expectBothSides(f, values) {
  const { witnesses, witness } = certify(f, { min: 0, max: 1 });
  const [low, high] = ['min', 'max'].map((side) => witnesses.find((each) => each.side === side));
  expectWorst(low, values);
  expectWorst(
    high,
    values.map((value) => 1 - value),
  );
  expect(witnesses[0]).toMatchObject(witness);
  expect(witnesses[0].excess).toBe(Math.max(low?.excess ?? 0, high?.excess ?? 0));
}

describe('the witness is the worst violation', () => {
  test.each(['spline', 'rational-ball', 'quartic-rational'])('of each shape of a %s', (scheme) => {
    const random = seeded(1);
    for (let trial = 0; trial < 20; trial++) {
      const x = axis(random, 12);
      const y = x.map((_, i) => (i % 4 ? random.pick([0, 1]) : i % 8 ? 1 : 0));
      const f = interpolate({ x, y }, { scheme, shape: 'none' });
      const xs = inside(x, 200);
      expectBothSides(f, f.evaluate(xs));
      const { witnesses } = certify(f, {
        shape: ['increasing', 'decreasing', 'convex', 'concave'],
      });
      expect(witnesses).toHaveLength(4);
      witnesses.forEach((witness, k) => {
        expect(witness.value).toBe(f.at(witness.x, witness.order));
        const derivatives = f.evaluate(xs, { order: k < 2 ? 1 : 2 });
        expectWorst(
          witness,
          derivatives.map((value) => (k % 2 ? -value : value)),
        );
      });
    }
  });

  test('among the corners of a polyline', () => {
    const f = interpolate({ x: [0, 1, 2, 3, 4], y: [0, 1, 1, 4, 2] }, { scheme: 'linear' });
    expect(certify(f, { shape: 'convex' }).witness).toMatchObject({ x: 3, value: -5 });
  });

  test.each(['bicubic', 'blended-ball'])('on each side and axis of a %s grid', (scheme) => {
    const random = seeded(2);
    for (let trial = 0; trial < 5; trial++) {
      const [x, y] = [axis(random, 5), axis(random, 4)];
      const z = y.map(() => x.map(() => random.pick([0, 1])));
      const f = interpolateGrid({ x, y, z }, { scheme, shape: 'none' });
      const [xs, ys] = [inside(x, 30), inside(y, 30)];
      expectBothSides(f, f.resample(xs, ys));
      const gradients = ys.flatMap((q) => xs.map((p) => f.gradient(p, q)));
      const { witnesses } = certify(f, { shape: 'increasing' });
      ['x', 'y'].forEach((name, k) => {
        expectWorst(
          witnesses.find((witness) => witness.axis === name),
          gradients.map((gradient) => gradient[k]),
        );
      });
    }
  });

  test.each(['clough-tocher', 'quartic-triangles'])('on each side, for %s', (scheme) => {
    const random = seeded(3);
    for (let trial = 0; trial < 5; trial++) {
      const [x, y] = [(k) => k % 5, (k) => Math.floor(k / 5)].map((at) =>
        Array.from({ length: 25 }, (_, k) => at(k) + (at(k) % 4 ? 0.5 * random() : 0)),
      );
      const z = x.map(() => random.pick([0, 1]));
      const f = interpolateScattered({ x, y, z }, { scheme, shape: 'none' });
      const points = [...trianglesAt(f.knots(), f.triangles())].flatMap((t) => latticeOf(t, 40));
      expectBothSides(
        f,
        points.map((point) => f.at(...point)),
      );
    }
  });
});

describe('the search from the worst samples', () => {
  const centre = 0.51234567;

  test('finds a dip between the samples of a curve', () => {
    const g = (x) => Math.abs(x - centre) - 1e-6;
    const f = custom('curve', g).build({ x: [0, 1], y: [0, 1].map(g) });
    expect(certify(f, { shape: 'positive' }).witness.value).toBeCloseTo(-1e-6, 8);
  });

  test('finds the steepest fall and the sharpest bend', () => {
    const g = (x) => Math.sin(3 * x) + x;
    const f = custom('curve', g).build({ x: [0, 1, 2], y: [0, 1, 2].map(g) });
    const { witnesses } = certify(f, { shape: ['increasing', 'convex'] });
    expect(witnesses.map(({ value }) => value)).toEqual([
      expect.closeTo(-2, 2),
      expect.closeTo(-9, 1),
    ]);
  });

  test('finds a dip between the samples of a grid', () => {
    const g = (x, y) => (x - centre) ** 2 + (y - centre) ** 2 - 1e-8;
    const z = [g(0, 0), g(1, 0), g(0, 1), g(1, 1)];
    const f = custom('grid', g).build({ x: [0, 1], y: [0, 1], z });
    expect(certify(f, { shape: 'positive' }).witness.value).toBeCloseTo(-1e-8, 10);
  });
});

describe("'between'", () => {
  const between = (f) => certify(f, { shape: 'between' });

  test('is monotone on a curve', () => {
    const data = { x: [0, 1, 2, 3], y: [0, 0, 10, 10] };
    const f = interpolate(data, { scheme: 'spline' });
    const { witness } = certify(f, { shape: 'monotone' });
    expect(between(f).witness).toEqual({ ...witness, shape: 'between' });
    expect(between(interpolate(data)).status).toBe('proved');
  });

  // The lower edge runs from 0 to 0 and the upper from 9 to 9, with a bulge on the edge or inside.
  const square = { x: [0, 1], y: [0, 1], z: [0, 0, 9, 9] };
  const bulging = (edge, middle) => {
    const values = [
      [0, edge, 0],
      [4.5, 4.5 + middle, 4.5],
      [9, 9, 9],
    ];
    const info = { id: 'mine', kind: 'grid', title: 'Mine' };
    const f = defineScheme({ ...info, pieces: () => [{ values }] }).build(square);
    return [f, custom('grid', (x, y) => f.at(x, y)).build(square)];
  };

  test('holds each edge of a grid to its own ends, and each cell to its corners', () => {
    expect(bulging(0, 4).map((f) => between(f).status)).toEqual(['proved', 'sampled']);
    for (const f of bulging(2, 0)) {
      const [x, value] = [expect.closeTo(0.5, 5), expect.closeTo(1, 9)];
      expect(between(f).witnesses).toEqual([
        { shape: 'between', x, y: 0, order: 0, value, side: 'max', excess: value },
      ]);
    }
    // Along x = 1/2 this is 9v − 27v(1 − v), whose least is −3.
    for (const f of bulging(0, -27)) expect(between(f).witness.value).toBeCloseTo(-3, 9);
  });

  test.each(['clough-tocher', 'quartic-triangles'])(
    'holds each triangle of %s to its corners and their neighbours',
    (scheme) => {
      const random = seeded(4);
      const [x, y] = [(k) => k % 7, (k) => Math.floor(k / 7)].map((at) =>
        Array.from({ length: 49 }, (_, k) => at(k) + (at(k) % 6 ? 0.5 * random() : 0)),
      );
      const z = x.map((at) => Math.floor(at / 2) + 0.1 * random());
      const f = interpolateScattered({ x, y, z }, { scheme, shape: 'none' });
      const knots = f.knots();
      const all = f.triangles();
      const triples = Array.from({ length: all.length / 3 }, (_, t) => [
        ...all.slice(3 * t, 3 * t + 3),
      ]);
      const { witnesses } = between(f);
      for (const [side, sign] of Object.entries({ min: 1, max: -1 })) {
        const margins = triples.flatMap((own) => {
          const near = triples.filter((other) => other.some((site) => own.includes(site))).flat();
          const limit = least(near.map((site) => sign * f.at(knots.x[site], knots.y[site])));
          const [triangle] = trianglesAt(knots, own);
          return latticeOf(triangle, 30).map((point) => sign * f.at(...point) - limit);
        });
        expect(least(margins)).toBeLessThan(-1e-3);
        expectWorst(
          witnesses.find((witness) => witness.side === side),
          margins,
        );
      }
      expect(between(registry.get('triangle-linear').build({ x, y, z })).status).toBe('proved');
    },
  );
});
