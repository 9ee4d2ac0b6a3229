import { certify } from '@shapekeep/analysis';
import { expect, test } from 'vitest';
import { linspace, seeded } from '../../../../test/support/random.js';
import { cloughTocher } from './index.js';

test('a sliver with three zeros and a steep gradient across it is never negative', () => {
  const x = [
    0.5000000000176745, 0.193957430543378, 0.5000000008582056, 0.4842388303950429,
    0.5000000007894079,
  ];
  const y = [
    0.5000000001000153, 0.32699256273917854, 0.5000000006547995, 0.34011708409525454,
    0.5000000004595369,
  ];
  const f = cloughTocher.build({ x, y, z: [0, 0, 0, 4.487821995280683e-8, 0] });
  expect([certify(f).status, f.report.shapes]).toEqual(['proved', ['positive', 'between']]);
  const edge = f.evaluate(linspace(x[1], x[2], 200), linspace(y[1], y[2], 200));
  expect(Math.min(...edge)).toBeGreaterThanOrEqual(0);
});

test.each([
  [{ min: 0 }, 0, 1],
  [{ min: 1e-3 }, 1e-3, 1],
  [{ max: 0 }, 0, -1],
])('%j is proved beside a tight cluster whose values touch it', (bound, level, side) => {
  const random = seeded(11);
  for (let trial = 0; trial < 1000; trial++) {
    const place = (_, i) => (i % 2 ? random.between(0, 1) : 0.5 + random.between(0, 1e-9));
    const [x, y] = [0, 1].map(() => Array.from({ length: 7 }, place));
    const z = x.map(() => level + side * Math.max(random.between(-1, 1), 0) ** 9);
    for (const shape of ['auto', 'none'])
      expect(certify(cloughTocher.build({ x, y, z }, { ...bound, shape }), bound).status).toBe(
        'proved',
      );
  }
});

test.each([0, 5e6])(
  'a surface that is 0 along a side of a lattice at %d keeps its rise',
  (offset) => {
    const steps = [0, 1, 2, 3, 4];
    const [u, v] = [steps.flatMap(() => steps), steps.flatMap((row) => steps.map(() => row))];
    const [x, y] = [u, v].map((axis) => axis.map((at) => at + offset));
    for (const truth of [(a) => a, (a, b) => b * (1 + a), (a, b) => (4 - a) * (4 - b)]) {
      const f = cloughTocher.build({ x, y, z: u.map((a, k) => truth(a, v[k])) });
      expect([certify(f).status, f.report.shapes]).toEqual(['proved', ['positive', 'between']]);
      for (const a of linspace(0, 4, 17))
        for (const b of linspace(0, 4, 17))
          expect(f.at(a + offset, b + offset)).toBeCloseTo(truth(a, b), 7);
    }
  },
);
