import { compare, defineScheme, registry } from 'shapekeep';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/refusal.js';

const sample = (x, y, f) => ({ x, y, z: y.map((q) => x.map((p) => f(p, q))) });
const [x, y] = [
  [0, 1, 3, 4, 6],
  [0, 2, 3, 5],
];
const peak = sample(x, y, (p, q) => (p === 3 && q === 2 ? 50 : 0.1));
const statuses = ({ shapes }) =>
  Object.fromEntries(Object.entries(shapes).map(([shape, { status }]) => [shape, status]));
const plain = (rule) =>
  defineScheme({ id: 'plain', kind: 'grid', title: '', slopes: (problem) => problem, ...rule });

test('every grid scheme gets a full row, and one that keeps no shape is caught', () => {
  const rows = compare([...registry.list({ kind: 'grid' }), plain()], peak);
  for (const row of rows) {
    expect(row.error).toBeUndefined();
    // Only a scheme that guarantees 'between' has a verdict on it that is known beforehand.
    const between = row.guaranteed.includes('between')
      ? 'proved'
      : expect.stringMatching(/^(proved|violated)$/);
    expect(statuses(row)).toEqual(
      row.scheme === 'plain'
        ? { positive: 'violated', between: 'violated' }
        : { positive: 'proved', between },
    );
    for (const name of ['holdoutError', 'roughness', 'buildTime', 'evaluateTime'])
      expect(row[name]).toBeGreaterThan(0);
  }
});

test('a grid is judged on the directions that it has', () => {
  const [row] = compare(
    ['bicubic'],
    sample(x, y, (p, q) => p ** 3 - 9 * q),
  );
  expect(statuses(row)).toEqual({
    between: 'proved',
    monotone: 'proved',
    'increasing-x': 'proved',
    'decreasing-y': 'proved',
  });
});

test('roughness is the thin-plate energy, with a crease spread over half of each cell beside it', () => {
  const bowl = sample(x, y, (p, q) => p * p + 3 * p * q - 2 * q * q);
  expect(compare([plain()], bowl)[0].roughness).toBeCloseTo((4 + 2 * 9 + 16) * 30, 3);
  const fold = sample(x, y, (p, q) => Math.abs(p - 3) + 2 * Math.abs(q - 2));
  expect(compare(['bilinear'], fold)[0].roughness).toBeCloseTo((4 * 5 + 16 * 6) / 1.5, 4);
});

test('the hold-out error is the miss on inner lines, and the true error the largest miss', () => {
  const truth = (p) => p * p;
  const [row] = compare(['bilinear'], sample([0, 1, 3], [0, 1], truth), { truth });
  expect(row.holdoutError).toBeCloseTo(2, 12);
  expect(row.trueError).toBeCloseTo(1, 12);
  expect(compare(['bilinear'], sample([0, 1], [0, 1], truth))[0].holdoutError).toBeNaN();
});

test.each(['split', 'bridge'])(
  "a plane with a hole has no error under missing: '%s'",
  (missing) => {
    const truth = (p, q) => 1 + p + 2 * q;
    const data = sample([...x].reverse(), y, truth);
    data.z[1][1] = null;
    const [row] = compare(['bicubic'], data, { missing, truth });
    for (const name of ['holdoutError', 'trueError', 'roughness'])
      expect(row[name]).toBeCloseTo(0, 9);
  },
);

test('given slopes and arrays of parameters follow their lines into the hold-out builds', () => {
  const counts = { column: 4, row: 3, interval: 7, knot: 9, edge: 31 };
  const entries = (make) => Object.fromEntries(Object.keys(counts).map((per) => [per, make(per)]));
  const seen = [];
  const spy = plain({
    parameters: entries((per) => ({ description: '', per })),
    slopes: (problem) => {
      seen.push(problem);
      return problem;
    },
  });
  const parameters = entries((per) => Array.from({ length: counts[per] }, (_, k) => k));
  compare([spy], { ...peak, dx: sample(x, y, (p) => p).z }, { parameters, folds: 2 });
  const last = seen.at(-1);
  expect([...last.x, ...last.y, ...last.dx.slice(0, 4)]).toEqual([0, 1, 4, 6, 0, 2, 5, 0, 1, 4, 6]);
  expect(last.parameters).toEqual({
    column: [0, 1, 3],
    row: [0, 1],
    interval: [0, 1, 3, 4, 5],
    knot: [0, 1, 3, 4, 5, 6, 8],
    edge: [0, 1, 3, 4, 5, 7, 12, 13, 15, 16, 17, 19, 20, 21, 22, 24, 25],
  });
});

test('a named shape that the grid lacks, and bad data, are refused with the place', () => {
  const refused = (data, options) => () => compare(['bicubic'], data, options);
  expectRefusal(
    refused(peak, { shape: 'increasing-x' }),
    'shape-violated',
    /^z\[1\]\[3\] = 0.1 is below z\[1\]\[2\] = 50, .* in x\. Correct it, or leave out/,
  );
  expectRefusal(refused(peak, { max: 9 }), 'shape-violated', /z\[1\]\[2\] = 50 is above max/);
  expectRefusal(refused(peak, { shape: 'convex' }), 'invalid-option');
  expectRefusal(refused({ ...peak, x: y, y: x }), 'length-mismatch', /transposed/);
});
