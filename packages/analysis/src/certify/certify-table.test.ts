import { certify, interpolateGrid, interpolateNd, registry } from 'shapekeep';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { tampered } from '../../../../test/support/tampered.js';

const x = [0, 0.25, 0.75, 1];
const sampled = (g, axes = [x, x, x]) => ({
  axes,
  values: axes[0].map((a) => axes[1].map((b) => axes[2].map((c) => g(a, b, c)))),
});
/** Cubics are reproduced where no shape is kept. */
const exactly = (g, axes) => interpolateNd(sampled(g, axes), { shape: 'none' });
const altered = (g, replace) =>
  tampered(registry.get('multicubic'), replace).build(sampled(g), { shape: 'none' });
const near = (point) => point.map((at) => expect.closeTo(at, 4));
const bowl = (floor) => (a, b, c) => (a - 0.41) ** 2 + (b - 0.63) ** 2 + (c - 0.12) ** 2 + floor;
const [up, down] = [{ shape: 'increasing' }, { shape: 'decreasing' }];

test('a dip of 1e-9 is found where it is, and as little clearance is proved', () => {
  expect(certify(exactly(bowl(1e-9)), { shape: 'positive' }).status).toBe('proved');
  expect(certify(exactly(bowl(-1e-9)), { shape: 'positive' }).witness).toEqual({
    shape: 'positive',
    x: expect.closeTo(0.41, 4),
    point: near([0.41, 0.63, 0.12]),
    order: 0,
    value: expect.closeTo(-1e-9, 11),
  });
});

test('each side of the bounds has its worst place', () => {
  const { witnesses } = certify(exactly(bowl(0)), { min: 0.01, max: 1 });
  expect(witnesses).toMatchObject([
    { side: 'max', point: [1, 0, 1], excess: expect.closeTo(bowl(-1)(1, 0, 1), 12) },
    { side: 'min', point: near([0.41, 0.63, 0.12]), excess: expect.closeTo(0.01, 8) },
  ]);
});

test("an edge that leaves its own ends breaks 'between', though its cell keeps within its corners", () => {
  const f = exactly(
    (a, b, c) => 10 * a + 10 * b + (c - 0.5) ** 2 * 4 * a * (1 - a),
    [x, [0, 1], x],
  );
  const { witness, witnesses } = certify(f, { shape: 'between' });
  expect(witness.point[2]).toBeCloseTo(0.5, 3);
  expect(witnesses[0].excess).toBeCloseTo(0.75 / 16, 6);
});

test('directions are examined by axis, and the steepest fall is the witness', () => {
  const f = exactly((a, b, c) => a - b + (c - 0.5) ** 3 - 0.01 * c * (1 + a));
  expect(certify(f, { axes: [up, down, null] })).toEqual({
    status: 'proved',
    shapes: [],
    directions: [1, -1, 0],
  });
  expect(certify(f, { axes: [up, down, up] }).witnesses).toMatchObject([
    { shape: 'increasing', axisIndex: 2, order: 1, value: expect.closeTo(-0.02, 8) },
  ]);
  expect(certify(f, { shape: 'monotone' })).toMatchObject({
    status: 'violated',
    directions: [1, -1, 1],
  });
  expect(certify(f, { shape: 'increasing' }).witnesses.map((w) => w.axisIndex)).toEqual([1, 2]);
});

test("'auto' examines the directions in the report", () => {
  const f = altered(
    (a, b) => a - b,
    ({ report }) => ({ report: { ...report, directions: [1, 1, 0] } }),
  );
  expect(certify(f).witness).toMatchObject({ axisIndex: 1, value: expect.closeTo(-1, 9) });
});

test('an axis of one node has every direction, and its coordinate is in the witness', () => {
  const f = exactly((a, _, c) => bowl(-0.1)(a, 0.63, c), [x, [7], x]);
  expect(certify(f, { axes: [null, down, null] }).status).toBe('proved');
  expect(certify(f, { shape: 'positive' }).witness.point).toEqual(near([0.41, 7, 0.12]));
  expect(certify(interpolateNd({ axes: [[1], [2]], values: [3] })).status).toBe('proved');
});

const raised = (piece) => ({ ...piece, values: piece.values.map((v) => v + 1e-6) });
test.each([
  [/the pieces give/, (pieces) => pieces.map(raised)],
  [/No piece covers/, (pieces) => pieces.toSpliced(13, 1)],
  [/not a cell/, (pieces) => [...pieces, pieces[0]]],
  [/lacks some/, (pieces) => pieces.map((p) => ({ ...p, values: p.values.slice(1) }))],
  [/weight/, (pieces) => pieces.map((p) => ({ ...p, weights: p.values.map(() => -1) }))],
])('pieces that are not the result prove nothing: %s', (reason, change) => {
  const f = altered(bowl(1), (g) => ({ pieces: () => change([...g.pieces()]) }));
  expect(certify(f, { shape: 'positive' })).toMatchObject({
    status: 'undecided',
    reason: expect.stringMatching(reason),
  });
});

test('a table without pieces is sampled', () => {
  const blind = (floor) => altered(bowl(floor), () => ({ pieces: () => undefined }));
  expect(certify(blind(1e-3), { shape: 'positive' }).status).toBe('sampled');
  expect(certify(blind(-1e-3), { shape: 'positive' }).witness.point).toEqual(
    near([0.41, 0.63, 0.12]),
  );
});

test('on a grid, a direction by axis is the shape of that name', () => {
  const f = interpolateGrid({ x: [0, 1], y: [0, 1], z: [2, 3, 0, 1] });
  expect(certify(f, { axes: [up, down] })).toEqual({
    status: 'proved',
    shapes: ['increasing-x', 'decreasing-y'],
  });
  expect(certify(f, { axes: [null, up] })).toEqual(certify(f, { shape: 'increasing-y' }));
});

test('what a table cannot be asked is refused', () => {
  const f = exactly(bowl(1));
  expectRefusal(() => certify(f, { axes: [up] }), 'invalid-option', /3 axes/);
  expectRefusal(() => certify(f, { shape: 'increasing-x' }), 'invalid-option', /not defined/);
  expectRefusal(() => certify(f.slice([0, 0, null]), { axes: [up] }), 'unknown-option');
});

test("'monotone' gives a level axis a direction, unless it wraps", () => {
  const data = sampled((a, _, c) => a - c);
  const along = (options) =>
    certify(interpolateNd(data, options), { shape: 'monotone' }).directions;
  expect(along({})).toEqual([1, 1, -1]);
  expect(along({ axes: [null, { period: 2 }, null] })).toEqual([1, 0, -1]);
});
