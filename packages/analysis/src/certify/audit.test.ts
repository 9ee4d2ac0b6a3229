import { registry } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { seeded } from '../../../../test/support/random.js';
import { tampered } from '../../../../test/support/tampered.js';
import { certify } from './index.js';

const axis = [0, 1, 2, 3];
const CASES = {
  tension: { x: axis, y: [1, 1, 1, 1] },
  bicubic: { x: axis, y: axis, z: new Array(16).fill(1) },
  'clough-tocher': { x: [0, 3, 0, 3, 1], y: [0, 0, 3, 3, 2], z: [1, 1, 1, 1, 1] },
};
const fill = (entries, value) =>
  entries.map((entry) => (Array.isArray(entry) ? fill(entry, value) : value));

describe.each(Object.keys(CASES))('the pieces of %s', (id) => {
  const judge = (replace) =>
    certify(tampered(registry.get(id), replace).build(CASES[id]), { shape: 'positive' });
  const withPieces = (change) => judge((f) => ({ pieces: () => change([...f.pieces()]) }));
  const undecided = (reason) => ({
    status: 'undecided',
    shapes: ['positive'],
    reason: expect.stringMatching(reason),
  });

  test('prove it as long as they are its own', () => {
    expect(withPieces((pieces) => pieces).status).toBe('proved');
  });

  test('prove nothing if at() gives something else', () => {
    expect(judge(() => ({ at: () => -1 }))).toMatchObject({
      status: 'violated',
      witness: { value: -1 },
      reason: expect.stringMatching(/pieces give 1, but at\(\) gives -1/),
    });
    expect(judge(() => ({ at: () => 1 + 1e-9 }))).toEqual(undecided(/at\(\) gives/));
    expect(judge(() => ({ at: () => NaN }))).toEqual(undecided(/at\(\) gives NaN/));
  });

  test('prove nothing if at() differs only between the data', () => {
    const at = (x) => (Number.isInteger(x) ? 1 : -1);
    expect(judge(() => ({ at })).status).toBe('violated');
  });

  test('must cover the domain, once', () => {
    for (const k of [0, 1, -1]) {
      expect(withPieces((all) => all.toSpliced(k, 1))).toEqual(undecided(/covers|fill/));
    }
    expect(withPieces(() => [])).toEqual(undecided(/covers|fill/));
    expect(withPieces((all) => [all[0], ...all])).toEqual(undecided(/overlaps|covers|fill/));
  });

  test.each([NaN, Infinity])('must not have a control value of %s', (value) => {
    const spoil = (piece) => ({ ...piece, values: fill(piece.values, value) });
    expect(withPieces((all) => all.map(spoil))).toEqual(undecided(/not finite/));
  });
});

test.each(['tension', 'bicubic'])('the weights of %s must be positive and finite', (id) => {
  for (const weight of [0, -1, NaN, 3 * 1e308]) {
    const spoil = (piece) => ({ ...piece, weights: fill(piece.weights, weight) });
    const scheme = tampered(registry.get(id), (f) => ({
      pieces: () => [...f.pieces()].map(spoil),
    }));
    expect(certify(scheme.build(CASES[id]), { shape: 'positive' })).toMatchObject({
      status: 'undecided',
      reason: expect.stringMatching(/weight/),
    });
  }
});

test('weights so uneven that their products underflow hide no fault', () => {
  const curve = (values, weights) => {
    const f = registry.get('linear').build({ x: [0, 1], y: [values[0], values[3]] });
    // Away from the ends, only the two heavy control values count.
    const at = (t) => (t ? (3 * (1 - t) * values[2] + t * values[3]) / (3 - 2 * t) : values[0]);
    const pieces = () => [{ x0: 0, x1: 1, values, weights }];
    return { at, pieces, domain: f.domain, report: f.report, knots: () => f.knots() };
  };
  const f = curve([0, -1, 1, 2], [1e-250, 1e-100, 1, 1]);
  expect(certify(f, { shape: 'increasing' }).status).toBe('violated');
  expect(certify(f, { shape: 'positive' }).status).toBe('violated');
  const beyond = curve([0, -1, 1, 2], [1e-300, 1e-200, 1, 1]);
  expect(certify(beyond, { shape: 'increasing' }).status).toBe('undecided');
});

test('triangles beside a tight cluster do not lie on top of each other', () => {
  const random = seeded(11);
  for (let trial = 0; trial < 400; trial++) {
    const place = (_, i) => (i % 2 ? random() : 0.5 + 1e-10 * random());
    const [x, y] = [0, 1].map(() => Array.from({ length: 12 }, place));
    const f = registry.get('triangle-linear').build({ x, y, z: x.map(random) });
    expect(certify(f, { shape: 'positive' }).reason).toBeUndefined();
  }
});
