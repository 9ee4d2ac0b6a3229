import { certify } from '@shapekeep/analysis';
import { describe, expect, test } from 'vitest';
import { linspace, seeded } from '../../../../test/support/random.js';
import { roughScatter, roughSites } from '../../../../test/support/rough-sites.js';
import { cloughTocher, triangleLinear } from './index.js';

const mix = (corners, weights) =>
  [0, 1].map((axis) => corners.reduce((sum, corner, k) => sum + weights[k] * corner[axis], 0));

/** A piece's value and gradient by de Casteljau's algorithm, and the size of its steepest possible slope. */
function fromNet({ corners, values }, [a, b, c]) {
  let rows = values;
  while (rows.length > 2)
    rows = rows
      .slice(1)
      .map((above, j) => above.map((top, i) => a * rows[j][i] + b * rows[j][i + 1] + c * top));
  const [[p, q], [r]] = rows;
  const [[bx, by], [cx, cy]] = corners
    .slice(1)
    .map((corner) => [corner[0] - corners[0][0], corner[1] - corners[0][1]]);
  const gain = (values.length - 1) / (bx * cy - by * cx);
  const steepness = Math.abs(gain) * Math.hypot(bx, by, cx, cy);
  return {
    value: a * p + b * q + c * r,
    gradient: [gain * ((q - p) * cy - (r - p) * by), gain * ((r - p) * bx - (q - p) * cx)],
    // The incentre is rounded too, which tilts a thin piece in proportion to its steepness.
    noise: 1e-13 * steepness * Math.max(...values.flat().map(Math.abs)) * (1 + steepness),
  };
}

describe.each([cloughTocher, triangleLinear])('$id', (scheme) => {
  test.each(
    [
      ['positive'],
      ['min', 'max'],
      ['min-plane'],
      ['min-plane', 'max-plane'],
      ['positive', 'max-plane'],
    ].map((s) => [s]),
  )('%j is proved on 500 rough sets, and sampling agrees', (shapes) => {
    const random = seeded(shapes.join().length);
    for (let trial = 0; trial < 500; trial++) {
      const { data, options } = roughScatter(random, shapes);
      if (trial % 4 === 0)
        for (const key of ['dx', 'dy'])
          data[key] = data.x.map(() => random.between(-1, 1) * random.decades(6));
      const f = scheme.build(data, options);
      const { shape, min = shape === 'positive' ? 0 : -Infinity, max = Infinity } = options;
      const context = JSON.stringify({ data, options });
      expect(certify(f, options).status, context).toBe('proved');
      expect([...f.evaluate(data.x, data.y)], context).toEqual(data.z);
      const [xs, ys] = [linspace(...f.domain.x, 16), linspace(...f.domain.y, 16)];
      const beyond = (value, k, bound, side) =>
        typeof bound === 'number'
          ? side * (value - bound) < 0
          : side *
              (value - bound.intercept - bound.slopeX * xs[k % 16] - bound.slopeY * ys[k >> 4]) <
            -1e-12;
      expect(
        f
          .resample(xs, ys)
          .some((value, k) => beyond(value, k, min, 1) || beyond(value, k, max, -1)),
        context,
      ).toBe(false);
    }
  });
});

test('without its bound the same surface goes negative, and the certificate says where', () => {
  const random = seeded(1);
  const witnesses = Array.from({ length: 50 }, () => {
    const f = cloughTocher.build(roughScatter(random, []).data, { shape: 'none' });
    const { witness } = certify(f, { shape: 'positive' });
    if (witness) expect(f.at(witness.x, witness.y)).toBeLessThan(0);
    return witness;
  });
  expect(witnesses.filter(Boolean).length).toBeGreaterThan(25);
});

test("values and gradients agree across every edge, inner ones too, with bounds or 'between' at work", () => {
  const random = seeded(2);
  let edges = 0;
  for (let trial = 0; trial < 650; trial++) {
    const shapes = trial < 150 ? random.pick([['positive'], ['min-plane', 'max-plane']]) : [];
    const { data, options } = roughScatter(random, shapes);
    if (shapes.length === 0) options.shape = 'between';
    const f = cloughTocher.build(data, options);
    const seen = new Map();
    for (const piece of f.pieces()) {
      for (let k = 0; k < 3; k++) {
        const ends = [k, (k + 1) % 3].sort((p, q) =>
          String(piece.corners[p]).localeCompare(String(piece.corners[q])),
        );
        const weights = [0, 1, 2].map((corner) =>
          corner === ends[0] ? 0.3 : corner === ends[1] ? 0.7 : 0,
        );
        const key = ends.map((end) => piece.corners[end]).join();
        const [here, there] = [fromNet(piece, weights), seen.get(key)];
        seen.set(key, here);
        if (!there) continue;
        edges++;
        const jump = Math.hypot(
          ...here.gradient.map((slope, axis) => slope - there.gradient[axis]),
        );
        if (!(jump <= here.noise + there.noise + 1e-12))
          expect.fail(`a crease of ${jump} in ${JSON.stringify({ data, options })}`);
        expect(here.value).toBeCloseTo(there.value, 9);
      }
      const inside = fromNet(piece, [0.2, 0.3, 0.5]);
      if (inside.noise > 1e-8) continue;
      const point = mix(piece.corners, [0.2, 0.3, 0.5]);
      expect([f.at(...point), ...f.gradient(...point)]).toEqual(
        [inside.value, ...inside.gradient].map((v) => expect.closeTo(v, 6)),
      );
    }
  }
  expect(edges).toBeGreaterThan(5000);
});

test('quadratics are reproduced, with their gradients and integral', () => {
  const q = (x, y) => 1 + 2 * x - y + 3 * x * x - 2 * x * y + y * y;
  const random = seeded(3);
  for (let trial = 0; trial < 40; trial++) {
    const [x, y] = [
      [0, 1, 0, 1],
      [0, 0, 1, 1],
    ].map((corners) => [...corners, ...Array.from({ length: 4 + 3 * trial }, random)]);
    const f = cloughTocher.build({ x, y, z: x.map((p, i) => q(p, y[i])) }, { shape: 'none' });
    for (let k = 0; k < 20; k++) {
      const [p, r] = [random(), random()];
      expect([f.at(p, r), ...f.gradient(p, r)]).toEqual(
        [q(p, r), 2 + 6 * p - 2 * r, 2 * r - 2 * p - 1].map((v) => expect.closeTo(v, 7)),
      );
    }
    expect(f.integral()).toBeCloseTo(7 / 3, 9);
  }
});

test.each(['random', 'lines', 'clusters', 'circle'])(
  'noise on %s sites gives no wild swings',
  (layout) => {
    const random = seeded(4);
    for (let trial = 0; trial < 200; trial++) {
      const { x, y } = roughSites(random, layout);
      const f = cloughTocher.build({ x, y, z: x.map(random) }, { shape: 'none' });
      expect(certify(f, { min: -2, max: 3 }).status, JSON.stringify({ x, y })).toBe('proved');
    }
  },
);

test('rasters and large batches give the values of single queries', () => {
  const random = seeded(5);
  const large = {
    x: Array.from({ length: 5000 }, random),
    y: Array.from({ length: 5000 }, random),
  };
  for (const { x, y } of [large, ...Array.from({ length: 40 }, () => roughSites(random))]) {
    const f = cloughTocher.build(
      { x, y, z: x.map(() => random.pick([0, random()])) },
      { extrapolate: 'nan' },
    );
    const [xs, ys] = [f.domain.x, f.domain.y].map(([low, high]) =>
      Array.from({ length: x.length > 99 ? 110 : 60 }, () => random.between(low - 0.1, high + 0.1)),
    );
    const single = Float64Array.from(ys.flatMap((q) => xs.map((p) => f.at(p, q))));
    expect(f.resample(xs, ys)).toEqual(single);
    expect(
      f.evaluate(
        ys.flatMap(() => xs),
        ys.flatMap((q) => xs.map(() => q)),
      ),
    ).toEqual(single);
  }
});
