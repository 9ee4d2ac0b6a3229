import { certify, registry } from 'shapekeep';
import { expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';

const x = [0, 1, 2.5];
const y = [0, 2, 3];
const counts = { interval: 4, knot: 6, edge: 12 };

test.each(registry.list({ kind: 'grid', shape: 'monotone' }))(
  '$id is level along an axis where it claims both directions, whatever the slopes and weights',
  (scheme) => {
    const random = seeded(3);
    for (let trial = 0; trial < 60; trial++) {
      const axis = trial % 2 ? 'y' : 'x';
      const profile = [0, 1, trial % 3 ? 4 : 0.5];
      const z = y.flatMap((_, j) => x.map((_, i) => profile[axis === 'x' ? j : i]));
      const [dx, dy] = [0, 1].map(() => z.map(() => random.between(-2, 4)));
      const parameters = Object.fromEntries(
        Object.entries(scheme.parameters).map(([name, { per }]) => [
          name,
          Array.from({ length: counts[per] }, () => random.between(0.5, 9)),
        ]),
      );
      const f = scheme.build({ x, y, z, dx, dy }, { parameters });
      expect(f.report.shapes).toEqual(
        expect.arrayContaining([`increasing-${axis}`, `decreasing-${axis}`]),
      );
      expect(certify(f).status).toBe('proved');
      for (const across of [0.3, 2.2]) {
        const at = (along) => (axis === 'x' ? f.at(along, across) : f.at(across, along));
        for (const along of [0.6, 1, 2.4]) expect(at(along)).toBeCloseTo(at(0), 13);
      }
    }
  },
);
