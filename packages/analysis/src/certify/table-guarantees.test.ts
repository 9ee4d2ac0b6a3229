import { certify, interpolateNd } from 'shapekeep';
import { expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { roughTable } from '../../../../test/support/rough-tables.js';
import { faceFaults, tableFaults } from '../../../../test/support/table-faults.js';

/** A rough table, the options of its build, and what they promise. */
function draw(random, count, most) {
  const sizes = Array.from({ length: count }, () =>
    random() < 0.06 ? 1 : random.integer(2, most),
  );
  const directions = sizes.map(() => random.pick([1, -1, 0]));
  const { axes, values } = roughTable(random, sizes, directions);
  const periods = axes.map((x, a) =>
    !directions[a] && x.length > 1 && random() < 0.5
      ? x.at(-1) - x[0] + random.decades(1)
      : undefined,
  );
  const [low, high] = [Math.min(...values), Math.max(...values)];
  if (values.length > 8 * 2 ** count && random() < 0.5)
    for (let k = 0; k < 3; k++) values[random.integer(0, values.length - 1)] = NaN;
  const shape = random.pick(['auto', 'auto', 'between', 'positive', 'none']);
  const bounds = shape !== 'none' && random() < 0.4 ? { min: low, max: high } : {};
  const own = directions.map((side, a) =>
    side && shape !== 'auto'
      ? { shape: side > 0 ? 'increasing' : 'decreasing' }
      : { period: periods[a] },
  );
  const between = shape === 'auto' || shape === 'between';
  return {
    data: { axes, values },
    options: { shape, ...bounds, axes: own, missing: 'split' },
    promised: {
      periods,
      directions,
      between,
      min: shape === 'none' ? -Infinity : 0,
      max: Infinity,
      ...bounds,
    },
  };
}

test.each([
  [1, 20, 9],
  [2, 30, 7],
  [3, 80, 6],
  [4, 30, 4],
  [5, 5, 3],
  [6, 2, 3],
])(
  'rough tables of %i axes keep their shapes, provably, and have no crease',
  (count, tables, most) => {
    let faces = 0;
    for (let seed = 0; seed < tables; seed++) {
      const random = seeded(1000 * count + seed);
      const { data, options, promised } = draw(random, count, most);
      const f = interpolateNd(data, options);
      expect(tableFaults(random, f, data, promised, 300), `seed ${seed}`).toEqual([]);
      const { min, max, axes } = options;
      const { status, witness, reason } = certify(f, { shape: 'auto', min, max, axes });
      expect({ status, witness, reason }, `seed ${seed}`).toEqual({ status: 'proved' });
      const across = faceFaults(f, promised.periods);
      expect(across.faults, `seed ${seed}`).toEqual([]);
      faces += across.faces;
    }
    expect(faces).toBeGreaterThan(tables);
  },
);

const step = {
  axes: [
    [0, 1],
    [0, 1],
    [0, 1, 2, 3],
  ],
  values: [0, 0, 9, 9, 0, 0, 9, 9, 1, 1, 10, 10, 1, 1, 10, 10],
};
const nothing = { periods: [], directions: [], min: -Infinity, max: Infinity };

test.each([
  [{ min: 0 }, /out of bounds/],
  [{ max: 10 }, /out of bounds/],
  [{ between: true }, /not between/],
  [{ directions: [0, 0, 1] }, /step back along axis 2/],
])('the independent checker finds that a free cubic breaks %o', (promised, message) => {
  const f = interpolateNd(step, { shape: 'none' });
  expect(tableFaults(seeded(1), f, step, { ...nothing, ...promised }, 300)[0]).toMatch(message);
});

test('the independent checker finds a value in a hole, a crease, and a seam that does not close', () => {
  const holed = { ...step, values: step.values.with(0, NaN) };
  expect(tableFaults(seeded(1), interpolateNd(step), holed, nothing, 50)[0]).toMatch(/hole/);
  expect(faceFaults(interpolateNd(step, { scheme: 'multilinear' }), []).faults).toHaveLength(2);
  expect(faceFaults(interpolateNd(step), [0, 0, 3]).faults).toEqual([
    'a crease across axis 2 at 0,0,0',
  ]);
});
