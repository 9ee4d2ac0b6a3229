// The four schemes from the papers, on rough data and with random free parameters.
import { certify } from '@shapekeep/analysis';
import { registry } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { curveFault, ulp } from '../../../../test/support/curve-faults.js';
import { linspace, seeded } from '../../../../test/support/random.js';
import { roughCurve } from '../../../../test/support/rough-curves.js';

const IDS = ['rational-cubic', 'convex-rational', 'rational-ball', 'quartic-rational'];

/** Each parameter is left out, one number, or one for each interval or knot. */
function freeParameters(random, scheme, knots) {
  const decades = random.pick([1, 4, 10]);
  return Object.fromEntries(
    Object.entries(scheme.parameters).map(([name, { per }]) => {
      const each = Array.from({ length: per === 'knot' ? knots : knots - 1 }, () =>
        random.decades(decades),
      );
      return [name, random.pick([undefined, undefined, each[0], each])];
    }),
  );
}

function roughFit(random, id, shapes, more = {}) {
  const scheme = registry.get(id);
  const { data, options } = roughCurve(random, shapes);
  if (random() < 0.2) data.slopes = data.x.map(() => random.pick([0, 1, -1]) * random.decades(6));
  const parameters = freeParameters(random, scheme, data.x.length);
  return { data, options, f: scheme.build(data, { ...options, parameters, ...more }) };
}

test.each([
  ['rational-cubic', ['positive']],
  ['convex-rational', ['convex']],
  ['convex-rational', ['concave']],
  ['rational-ball', ['positive']],
  ['rational-ball', ['min-line']],
  ['rational-ball', ['max-line', 'min']],
  ['rational-ball', ['monotone']],
  ['rational-ball', ['increasing']],
  ['rational-ball', ['convex']],
  ['rational-ball', ['concave', 'decreasing', 'max-line']],
  ['quartic-rational', ['positive']],
  ['quartic-rational', ['monotone']],
  ['quartic-rational', ['increasing']],
  ['quartic-rational', ['decreasing', 'positive']],
])(
  '%s is proved %j on 1000 sets, and sampling agrees',
  (id, shapes) => {
    for (let seed = 0; seed < 1000; seed++) {
      const { data, options, f } = roughFit(seeded(seed), id, shapes);
      const { min, max } = options;
      expect(f.report.shapes).toEqual(expect.arrayContaining(options.shape));
      expect(certify(f, { shape: f.report.shapes, min, max }).status, `seed ${seed}`).toBe(
        'proved',
      );
      expect(curveFault(f, data, options), `seed ${seed}`).toBeUndefined();
    }
  },
  60_000,
);

test.each([
  ['rational-cubic', 'positive'],
  ['convex-rational', 'convex'],
  ['convex-rational', 'concave'],
  ['rational-ball', 'increasing'],
  ['quartic-rational', 'positive'],
  ['quartic-rational', 'increasing'],
  ['quartic-rational', 'monotone'],
])('%s as published claims %s only where that is proved', (id, shape) => {
  let claimed = 0;
  for (let seed = 0; seed < 400; seed++) {
    const { data, f } = roughFit(seeded(seed), id, [shape], { published: true });
    if (!f.report.shapes.includes(shape)) continue;
    claimed++;
    expect(certify(f, { shape: f.report.shapes }).status, `seed ${seed}`).toBe('proved');
    expect(curveFault(f, data), `seed ${seed}`).toBeUndefined();
  }
  expect(claimed).toBeGreaterThan(10);
});

test('rational-cubic stays positive when a tiny weight is raised to a tiny bound', () => {
  const random = seeded(2);
  for (let trial = 0; trial < 100; trial++) {
    const data = { x: [0, 1], y: [1, 0], slopes: [-1e-7 * random.decades(2), 0] };
    const f = registry
      .get('rational-cubic')
      .build(data, { shape: 'positive', parameters: { v: 1e-9, w: 1e-9 } });
    expect(certify(f, { shape: 'positive' }).status).toBe('proved');
  }
});

describe.each(IDS)('%s', (id) => {
  const scheme = registry.get(id);
  const data = { x: [0, 1, 3, 4, 4.5], y: [9, 0.5, 0.25, 3, 30] };

  test('with any weights evaluates as at does, and its derivatives match differences', () => {
    for (let seed = 0; seed < 60; seed++) {
      const random = seeded(seed);
      const parameters = Object.fromEntries(
        Object.keys(scheme.parameters).map((name) => [name, random.decades(2)]),
      );
      const f = scheme.build(data, {
        shape: random.pick(['auto', 'none']),
        published: random() < 0.5,
        parameters,
      });
      const scattered = Array.from({ length: 600 }, () => random.between(0, 4.5));
      for (const xs of [[...scattered, ...data.x], linspace(0, 4.5, 901)]) {
        const values = f.evaluate(xs);
        expect(xs.find((at, j) => values[j] !== f.at(at))).toBeUndefined();
      }
      for (const at of [0.1, 0.5, 1.3, 2.9, 3.6, 4.4]) {
        for (const order of [1, 2]) {
          const difference = (f.at(at + 1e-6, order - 1) - f.at(at - 1e-6, order - 1)) / 2e-6;
          expect(Math.abs(f.at(at, order) - difference)).toBeLessThan(
            1e-6 * (1 + Math.abs(difference)),
          );
        }
      }
    }
  });

  test.each([1e-200, 1e200])(
    'gives the same curve for values of size %d at timestamps',
    (scale) => {
      for (let seed = 0; seed < 40; seed++) {
        const random = seeded(seed);
        const options = {
          parameters: freeParameters(random, scheme, 5),
          published: seed % 2 === 1,
        };
        const plain = scheme.build(data, options);
        const moved = scheme.build(
          { x: data.x.map((x) => 1.7e12 + 1024 * x), y: data.y.map((y) => scale * y) },
          options,
        );
        expect(moved.report.shapes).toEqual(plain.report.shapes);
        for (const at of [0.125, 2, 3.5, 4.25]) {
          for (const order of [0, 1, 2]) {
            const value = (moved.at(1.7e12 + 1024 * at, order) / scale) * 1024 ** order;
            const expected = plain.at(at, order);
            expect(Math.abs(value - expected)).toBeLessThan(1e-9 * (1 + Math.abs(expected)));
          }
        }
      }
    },
  );
});

test.each(['rational-ball', 'quartic-rational'])(
  '%s steps back by 4 ulp at most between neighbouring doubles',
  (id) => {
    const random = seeded(3);
    const scheme = registry.get(id);
    for (let trial = 0; trial < 1000; trial++) {
      const y = [
        random.pick([-1.999, -1, 0, 0.3]) * random.between(0.8, 1),
        random.between(1.8, 2),
      ];
      if (trial % 2) y.reverse();
      const rise = y[1] - y[0];
      const slopes = y.map(() => rise * random.pick([0, 3, 10 * random(), 10 ** (9 * random())]));
      const parameters = freeParameters(random, scheme, 2);
      const f = scheme.build({ x: [0, 1], y, slopes }, { shape: 'monotone', parameters });
      const from = 0.999 * random();
      const step = ulp(from);
      let [highest, back] = [-Infinity, 0];
      for (const value of f.evaluate(new Float64Array(512).map((_, j) => from + j * step))) {
        highest = Math.max(highest, Math.sign(rise) * value);
        back = Math.max(back, highest - Math.sign(rise) * value);
      }
      expect(back).toBeLessThanOrEqual(4 * ulp(1));
    }
  },
);
