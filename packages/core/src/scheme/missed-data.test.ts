import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { defineScheme } from '../index.js';

const info = { id: 'mine', title: 'Mine' };
/** Chords, with each end moved by a function of its value. */
const chords = (first, last) =>
  defineScheme({
    ...info,
    kind: 'curve',
    pieces: ({ y }) => Array.from(y.slice(1), (end, i) => ({ values: [first(y[i]), last(end)] })),
  });
const same = (value) => value;

test('pieces that miss the data at either end are refused, with the place', () => {
  const data = { x: [0, 1, 3], y: [1, 2, 4] };
  const off = (value) => (value === 2 ? 2.5 : value);
  expectRefusal(
    () => chords(off, same).build(data),
    'invalid-scheme',
    /Piece 1 .* 2.5 at x = 1, .* 2\./,
  );
  expectRefusal(() => chords(same, off).build(data), 'invalid-scheme', /Piece 0 .* 2.5 at x = 1/);
});

test('an offset in the data hides no miss, and rounding is none', () => {
  const data = { x: [0, 1], y: [1e9, 1e9 + 1] };
  expectRefusal(() => chords(same, (value) => value + 0.01).build(data), 'invalid-scheme');
  const rounded = chords(same, (value) => value * (1 + 2 ** -50));
  expect(rounded.build(data).at(0.5)).toBeCloseTo(1e9 + 0.5, 5);
});

test('a rule cannot hide a miss by changing the data that it was shown', () => {
  const pieces = ({ y }) => [{ values: y.fill(0) }];
  const scheme = defineScheme({ ...info, kind: 'curve', pieces });
  expectRefusal(() => scheme.build({ x: [0, 1], y: [1, 2] }), 'invalid-scheme');
});

test('periodic data and gaps are held against the right knots', () => {
  const data = { x: [0, 1, 2, 3, 4], y: [1, 3, 5, 7, 1] };
  expect(chords(same, same).build(data, { periodic: true }).at(4.5)).toBe(2);
  const gappy = { ...data, y: data.y.with(2, NaN) };
  expect(chords(same, same).build(gappy, { missing: 'split' }).at(3.5)).toBe(4);
});

test.each(['(0, 5)', '(2, 5)', '(0, 6)', '(2, 6)'].map((place, k) => [place, k]))(
  'a net that misses the node at %s is refused',
  (place, k) => {
    const pieces = ({ z }) => {
      z[k] += 1e-6;
      return [{ values: [z.slice(0, 2), z.slice(2)] }];
    };
    const scheme = defineScheme({ ...info, kind: 'grid', pieces });
    const data = { x: [0, 2], y: [5, 6], z: [1, 2, 3, 4] };
    expectRefusal(() => scheme.build(data), 'invalid-scheme', `at ${place}`);
  },
);
