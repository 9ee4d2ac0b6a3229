import {
  interpolate,
  interpolateGrid,
  interpolateScattered,
  ShapekeepError,
  stack,
} from 'shapekeep';
import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { advise, placeIn, reword, say, setTo, withoutAdvice } from './phrases.js';

const x = [0, 1, 2];

test('a plain message is one part, and keeps the indices that it is given', () => {
  expect(new ShapekeepError('invalid-data', 'y[4] is odd.', [4])).toMatchObject({
    message: 'y[4] is odd.',
    indices: [4],
    parts: [{ kind: 'text', text: 'y[4] is odd.' }],
    option: undefined,
    places: [],
    waysOut: [],
  });
});

test("places are in the caller's order, with their values, and a way out works", () => {
  const data = { x: [2, 0, 1], y: [3.1, 1, 3.4] };
  const error = expectRefusal(() => interpolate(data, { shape: 'increasing' }), 'shape-violated');
  expect(error).toMatchObject({
    message:
      "y[0] = 3.1 is below y[2] = 3.4, so the data are not increasing. Use shape 'monotone' to follow their rises and falls. Points at fault: 1 of 3, the worst by 0.3. For noisy data, use smooth().",
    indices: [0, 2],
    places: [
      { array: 'y', index: 0, value: 3.1 },
      { array: 'y', index: 2, value: 3.4 },
    ],
  });
  const [{ option, value }] = error.waysOut;
  expect(interpolate(data, { [option]: value }).at(1)).toBe(3.4);
});

test.each([
  [
    'a node in rows',
    () =>
      interpolateGrid(
        {
          x,
          y: [0, 1],
          z: [
            [1, 2, 3],
            [4, -5, 6],
          ],
        },
        { shape: 'positive' },
      ),
    'shape-violated',
    {
      indices: [4],
      places: [{ array: 'z', index: 4, value: -5, text: 'z[1][1] = -5' }],
      waysOut: [{ option: 'shape', value: 'positive', remove: true }],
    },
  ],
  [
    'a repeated site',
    () => interpolateScattered({ x: [0, 1, 0, 0], y: [0, 0, 1, 0], z: [1, 2, 3, 4] }),
    'duplicate-point',
    {
      indices: [0, 3],
      waysOut: ['mean', 'first', 'last'].map((value) => ({ option: 'duplicates', value })),
    },
  ],
  [
    'a bound',
    () => interpolate({ x, y: x }, { max: 1.5 }),
    'shape-violated',
    { option: 'max', places: [{ index: 2, value: 2 }] },
  ],
  [
    'an option',
    () => interpolate({ x, y: x }, { missing: 'skip' }),
    'invalid-option',
    { option: 'missing', indices: [] },
  ],
  [
    'a parameter',
    () => interpolate({ x, y: x }, { parameters: { tension: -1 } }),
    'invalid-parameter',
    { option: 'parameters' },
  ],
  [
    'a stack',
    () => stack({ x, ys: [x, [1, 0.5, 3]] }),
    'shape-violated',
    {
      indices: [1],
      places: [
        { array: 'ys[1]', value: 0.5 },
        { array: 'ys[0]', value: 1 },
      ],
    },
  ],
])('the refusal of %s has its parts, as data that a worker can post', (_, call, code, fields) => {
  const error = expectRefusal(call, code);
  expect(structuredClone({ ...error })).toMatchObject(fields);
  expect(error.parts.map(({ text }) => text).join('')).toBe(error.message);
});

test('rewording touches only parts, and never text that looks like one', () => {
  const told = advise(
    say`"y[0]" holds ${placeIn('y', 1, 0)}.`,
    say`Use ${setTo('missing', 'bridge', 'split')}.`,
  );
  expect(reword(told, ({ kind }) => (kind === 'place' ? 'rain' : undefined)).message).toBe(
    `"y[0]" holds rain. Use missing: 'bridge' or 'split'.`,
  );
  expect(withoutAdvice(told).message).toBe('"y[0]" holds y[1] = 0.');
});

test('an error from a copy of the library that has no parts is taken as text', () => {
  expect(say`Plugin: ${new Error('No.')}`.message).toBe('Plugin: No.');
});
