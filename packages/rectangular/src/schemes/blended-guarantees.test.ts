import { blendedBall, blendedRational, certify } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { gridFault } from '../../../../test/support/grid-faults.js';
import { seeded } from '../../../../test/support/random.js';
import { roughGrid } from '../../../../test/support/rough-grids.js';

/** Some of a scheme's parameters, each one number or one for each edge. */
function randomParameters(random, scheme, { x, y }, decades) {
  const edges = 2 * x.length * y.length - x.length - y.length;
  const weight = () => 10 ** random.between(-decades, decades);
  return Object.fromEntries(
    Object.keys(scheme.parameters)
      .filter(() => random() < 0.4)
      .map((name) => [name, random() < 0.5 ? weight() : Array.from({ length: edges }, weight)]),
  );
}

function expectKept(scheme, data, options, sampled) {
  const f = scheme.build(data, options);
  const { shape, min, max } = options;
  const story = JSON.stringify({ data, options });
  expect(certify(f, { shape, min, max }).status, story).toBe('proved');
  if (sampled) expect(gridFault(f, data, options), story).toBeUndefined();
}

const CASES = [
  [blendedRational, ['positive'], 500],
  [blendedBall, ['positive'], 500],
  [blendedBall, ['min-plane'], 500],
  [blendedBall, ['max-plane'], 500],
  [blendedBall, ['increasing'], 500],
  [blendedBall, ['decreasing-x'], 500],
  [blendedBall, ['min', 'max'], 60],
  [blendedBall, ['min-plane', 'max-plane'], 60],
  [blendedBall, ['decreasing', 'positive'], 60],
  [blendedBall, ['increasing-x', 'decreasing-y'], 60],
  [blendedBall, ['increasing-y', 'min', 'max'], 60],
].map(([scheme, shapes, trials]) => ({ scheme, shapes, trials }));

describe.each(CASES)('$scheme.id with $shapes', ({ scheme, shapes, trials }) => {
  test(`is proved on ${trials} rough grids, with any parameters, gaps and given slopes`, () => {
    const random = seeded(shapes.join().length);
    for (let trial = 0; trial < trials; trial++) {
      const { data, options } = roughGrid(random, shapes, { strict: trial % 3 === 0 });
      const wild = () =>
        data.z.map((row) => row.map(() => random.between(-1, 1) * random.decades(6)));
      if (trial % 5 === 1) Object.assign(data, { dx: wild(), dy: wild() });
      if (trial % 7 > 4) {
        options.missing = trial % 2 ? 'split' : 'bridge';
        data.z = data.z.map((row) => row.map((value) => (random() < 0.15 ? null : value)));
      }
      options.parameters = randomParameters(random, scheme, data, trial % 11 ? 2 : 6);
      expectKept(scheme, data, options, trial < 30);
    }
  }, 120_000);
});

test.each([
  [blendedRational, 'positive'],
  [blendedBall, 'positive'],
  [blendedBall, 'increasing'],
])('tension ends on steps of a few ulp and of 200 decades (%#)', (scheme, shape) => {
  const x = [0, 1, 2, 3];
  const z = [
    [0, 1e-200, 1e-100, 1],
    [1e-200, 1e-30, 1, 1 + 2 ** -52],
    [1e-30, 1, 1 + 2 ** -51, 50],
  ];
  expectKept(scheme, { x, y: [0, 1, 5], z }, { shape }, true);
});
