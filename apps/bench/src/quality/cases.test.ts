import { interpolate, interpolateGrid, interpolateScattered } from 'shapekeep';
import { expect, test } from 'vitest';
import { breaksCase, breaksShape, greatestError, makeRoughCases, SHAPES } from './cases.js';

test.each([
  ['positive', [0, 2, 0], [0, -1e-8, 0]],
  ['bounded', [0, 1, 0], [0, 1 + 1e-8, 0]],
  ['increasing', [0, 0, 1], [0, 1, 1 - 1e-8]],
  ['convex', [0, 1, 2], [0, 1, 2 - 1e-8]],
])('a slight break of %s is found, and so is a NaN', (shape, kept, broken) => {
  expect(breaksShape(shape, kept, 3)).toBe(false);
  expect(breaksShape(shape, broken, 3)).toBe(true);
  expect(breaksShape(shape, kept.with(1, NaN), 3)).toBe(true);
});

test('rows must rise along both axes, and not from the end of one to the start of the next', () => {
  expect(breaksShape('increasing', [0, 2, 1, 3], 2)).toBe(false);
  expect(breaksShape('increasing', [0, 3, 1, 2], 2)).toBe(true);
});

// Straight lines and planes have just the shapes of their data.
const straight = {
  curve: ({ x, y, queries }) => interpolate({ x, y }, { scheme: 'linear' }).evaluate(queries),
  grid: ({ x, y, z, xs, ys }) =>
    interpolateGrid({ x, y, z }, { scheme: 'bilinear' }).resample(xs, ys),
  scattered: ({ x, y, z, xs, ys }) =>
    interpolateScattered({ x, y, z }, { scheme: 'triangle-linear' }).resample(xs, ys),
};

test.each(Object.keys(SHAPES))(
  'the rough data of a %s have the shapes that are asked for',
  (kind) => {
    for (const shape of SHAPES[kind]) {
      for (const inputs of makeRoughCases(kind, shape, 10)) {
        expect(breaksCase(kind, shape, inputs, straight[kind](inputs))).toBe(false);
      }
    }
  },
);

test('the greatest error does not pass over a value that is NaN or lacking', () => {
  const truth = Float64Array.of(1, 2, 3);
  expect(greatestError([1, 0, 4], truth)).toBe(2);
  expect(greatestError([NaN, 2, 3], truth)).toBeNaN();
  expect(greatestError([1, 2], truth)).toBeNaN();
});
