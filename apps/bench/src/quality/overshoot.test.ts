import { expect, test } from 'vitest';
import { greatestOvershoot } from './overshoot.js';

const arrays = (inputs) =>
  Object.fromEntries(Object.entries(inputs).map(([name, list]) => [name, Float64Array.from(list)]));

test('a curve is held to the ends of its own interval', () => {
  const inputs = arrays({ x: [0, 1, 2], y: [0, 1, 9], queries: [0, 0.5, 1.5, 2] });
  expect(greatestOvershoot('curve', inputs, [0, 1, 5, 9])).toBe(0);
  expect(greatestOvershoot('curve', inputs, [0, 3, 0.5, 9])).toBe(2);
  expect(greatestOvershoot('curve', inputs, [0, NaN, 5, 9])).toBeNaN();
});

test('a grid is held to the corners of its own cell', () => {
  const inputs = arrays({
    x: [0, 1, 2],
    y: [0, 1],
    z: [0, 1, 9, 2, 3, 8],
    xs: [0.5, 1.5],
    ys: [0.5],
  });
  expect(greatestOvershoot('grid', inputs, [3, 9])).toBe(0);
  expect(greatestOvershoot('grid', inputs, [4, 9])).toBe(1);
  expect(greatestOvershoot('grid', inputs, [0, 0.5])).toBe(0.5);
});

test("sites are held to a triangle's corners and their neighbours", () => {
  // A strip of triangles, in which site i is joined to the two before it and the two after it.
  const x = [0, 1, 2, 3, 4, 5, 6];
  const inputs = arrays({ x, y: x.map((i) => i % 2), z: x, xs: [1], ys: [0.5] });
  expect(greatestOvershoot('scattered', inputs, [4])).toBe(0);
  expect(greatestOvershoot('scattered', inputs, [5])).toBe(1);
  expect(greatestOvershoot('scattered', inputs, [-2])).toBe(2);
});
