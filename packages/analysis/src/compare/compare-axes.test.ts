import { compare, registry } from 'shapekeep';
import { expect, test } from 'vitest';
import { trySchemes } from './try-schemes.js';

test('a direction by axis is judged under its name, or is a fault of the data', () => {
  const data = { x: [0, 1, 2], y: [0, 1], z: [0, 1, 4, 0, 5, 4] };
  const options = { shape: 'positive', axes: [{ shape: 'increasing' }, { shape: 'increasing' }] };
  const { faults, attempts } = trySchemes([registry.get('bicubic')], data, options);
  expect(Object.fromEntries(faults)).toMatchObject({ 'increasing-x': { x: 2, y: 1, value: 4 } });
  expect([...attempts[0].certificates].map(([shape, { status }]) => [shape, status])).toEqual([
    ['positive', 'proved'],
    ['increasing-y', 'proved'],
  ]);
});

test('with a period, the last line is left out too and the seam counts as a crease', () => {
  const data = { x: [0, 1, 2, 3], y: [0, 1], z: [0, 1, 0, 1, 0, 1, 0, 1] };
  const [row, smooth] = compare(['bilinear', 'bicubic'], data, { axes: [{ period: 4 }, null] });
  expect(row.holdoutError).toBe(1);
  // Four creases that turn by 2, each spread over 1.
  expect(row.roughness).toBeCloseTo(16, 6);
  expect(smooth.error).toBeUndefined();
  expect(smooth.shapes.between.status).toBe('proved');
});
