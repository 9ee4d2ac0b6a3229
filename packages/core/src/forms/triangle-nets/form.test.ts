import { certify, checkScheme, cloughTocher, defineScheme, restore } from 'shapekeep';
import { describe, expect, it } from 'vitest';
import { linspace, seeded } from '../../../../../test/support/random.js';
import { expectRefusal } from '../../../../../test/support/refusal.js';

const schemeOf = (pieces, shapes = []) =>
  defineScheme({ id: 'nets', kind: 'scattered', title: 'Nets', shapes, pieces });
const eachTriangle = (piece) => (problem) =>
  Array.from({ length: problem.triangles.length / 3 }, (_, t) =>
    piece([...problem.triangles.subarray(3 * t, 3 * t + 3)], problem),
  );
const plane = (a, b, c) => [[a, b], [c]];
const [A, B, C, MIDDLE] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
  [0.5, 0.5, 0],
];

const random = seeded(3);
const [x, y] = [0, 1].map(() => [...Array(30)].map(() => random.between(0, 4)));
const raster = linspace(0, 4, 23);

/** The blossom of xy gives its control values on any triangle. */
function productNet(corners) {
  const blossom = (p, q) => (corners[p][0] * corners[q][1] + corners[q][0] * corners[p][1]) / 2;
  return [
    [blossom(0, 0), blossom(0, 1), blossom(1, 1)],
    [blossom(0, 2), blossom(1, 2)],
    [blossom(2, 2)],
  ];
}
const placesOf = (sites, problem) => sites.map((site) => [problem.x[site], problem.y[site]]);

describe.each([
  ['whole', (...given) => ({ values: productNet(placesOf(...given)) })],
  [
    'split at an edge, one part clockwise',
    (...given) => {
      const [a, b, c] = placesOf(...given);
      const middle = a.map((at, k) => (at + b[k]) / 2);
      const parts = [a, b].map((end) => [end, middle, c]);
      return parts.map((corners) => ({ corners, values: productNet(corners) }));
    },
  ],
])('quadratic pieces, %s', (_, piece) => {
  const scheme = schemeOf(eachTriangle(piece));
  const f = scheme.build({ x, y, z: x.map((at, i) => at * y[i]) }, { extrapolate: 'nan' });

  it('are the function xy', () => {
    const values = f.resample(raster, raster);
    expect(values.filter(Number.isFinite).length).toBeGreaterThan(200);
    values.forEach((value, n) => {
      const [p, q] = [raster[n % 23], raster[Math.floor(n / 23)]];
      if (Number.isNaN(value)) return;
      expect(value).toBeCloseTo(p * q, 12);
      expect(f.gradient(p, q)).toEqual([expect.closeTo(q, 10), expect.closeTo(p, 10)]);
    });
    expect([...f.evaluate(x, y)]).toEqual(x.map((at, i) => at * y[i]));
    const square = { x: [0, 2, 0, 2], y: [0, 0, 3, 3], z: [0, 0, 0, 6] };
    expect(scheme.build(square).integral()).toBeCloseTo(9, 12);
  });

  it('are restored bit for bit, and proved', () => {
    const again = restore(JSON.stringify(f));
    expect(again.resample(raster, raster)).toEqual(f.resample(raster, raster));
    expect(again.toJSON()).toEqual(f.toJSON());
    expect(certify(again, { shape: 'positive' }).status).toBe('proved');
    expect(certify(again, { max: 1 }).status).toBe('violated');
  });
});

it.each([0, 1.7e9])("takes Clough and Tocher's own pieces back, at an offset of %d", (offset) => {
  const data = {
    x: x.map((at) => at + offset),
    y,
    z: x.map((at) => Math.max(0, Math.sin(3 * at))),
  };
  const scheme = schemeOf(
    ({ x, y, z, triangles }) => {
      const pieces = [...cloughTocher.build({ x, y, z }).pieces()];
      const at = (site) => (piece) =>
        piece.corners.some((p) => p[0] === x[site] && p[1] === y[site]);
      const thirds = pieces.flatMap((_, k) => (k % 3 ? [] : [pieces.slice(k, k + 3)]));
      const find = (sites) => thirds.find((parts) => sites.every((site) => parts.some(at(site))));
      return eachTriangle(find)({ triangles });
    },
    ['positive'],
  );
  const [f, own] = [scheme, cloughTocher].map((each) => each.build(data));
  for (const p of [1.5, 2, 2.5]) expect(f.at(p + offset, p)).toBeCloseTo(own.at(p + offset, p), 4);
  expect(certify(f).status).toBe('proved');
});

it('lets a scheme of planes pass checkScheme, gaps included', () => {
  const planes = eachTriangle((sites, { z }) => ({ values: plane(...sites.map((k) => z[k])) }));
  const scheme = schemeOf(planes, ['positive', 'bounded', 'between']);
  expect(checkScheme(scheme, { rounds: 2 })).toMatchObject({ passed: true });
  const f = scheme.build({ x, y, z: [NaN, ...x.slice(1)] }, { missing: 'split' });
  expect(restore(JSON.stringify(f)).resample(raster, raster)).toEqual(f.resample(raster, raster));
});

describe('unsound pieces', () => {
  const level = { x: [0, 1, 0], y: [0, 0, 1], z: [1, 1, 1] };
  const part = (...corners) => ({ corners, values: plane(1, 1, 1) });
  const sound = schemeOf(() => [part(A, B, C)]).build(level);

  it.each([
    ['miss the data', [{ ...part(A, B, C), values: plane(1, 1, 2) }], /is 2|value 2/],
    ['have square rows', [{ ...part(A, B, C), values: [A, B] }], /one shorter/],
    ['overflow', [{ ...part(A, B, C), values: plane(1, 1e308, 1) }], /below 1e305/],
    ['reach outside', [part(A, B, [-1, 1, 1])], /corners in the triangle/],
    ['leave a hole', [part(A, MIDDLE, C)], /fill the triangle/],
    ['overlap', [part(A, MIDDLE, C), part(A, MIDDLE, C)], /without overlapping/],
    ['have no area', [part(A, B, C), part(A, MIDDLE, B)], /have an area/],
    ['are none', [], /fill the triangle/],
  ])('that %s are refused by build and by restore', (_, parts, message) => {
    expectRefusal(() => schemeOf(() => [parts]).build(level), 'invalid-scheme', message);
    const stored = { ...sound.toJSON(), form: { type: 'nets', nets: [parts] } };
    expectRefusal(() => restore(stored), 'invalid-json', message);
  });

  it.each([[undefined], [[]], [[null]], [[{ values: plane(1, '1', 1) }]]])(
    '%j is refused',
    (given) => {
      expectRefusal(() => schemeOf(() => given).build(level), 'invalid-scheme');
    },
  );
});
