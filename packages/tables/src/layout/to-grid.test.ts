import { expect, test } from 'vitest';
import { toGrid, toNdGrid } from './to-grid.js';

test('rows in any order become a grid, with NaN where one is absent', () => {
  const grid = toGrid([2, 0, 1, 0, 1], [7, 7, 5, 5, 7], [6, 4, 2, 1, 5]);
  expect([grid.x, grid.y, grid.z].map((values) => [...values])).toEqual([
    [0, 1, 2],
    [5, 7],
    [1, 2, NaN, 4, 5, 6],
  ]);
});

test.each([
  ['scattered sites', [0, 1, 2], [0, 2, 1]],
  ['one line', [0, 1], [3, 3]],
  ['a repeated node', [0, 1, 0, 1, 1], [0, 0, 1, 1, 1]],
  ['no rows', [], []],
])('there is no grid in %s', (_, x, y) => {
  expect(toGrid(x, y, x)).toBeUndefined();
});

test('uneven columns and missing places are refused', () => {
  expect(() => toGrid([0, 1], [0, 1], [0])).toThrow('have 2, 2 and 1 values');
  expect(() => toGrid([0, 1], [0, NaN], [0, 1])).toThrow('y[1]');
});

test('three columns become a table whose last axis runs fastest', () => {
  const { axes, values } = toNdGrid(
    [
      [1, 0, 0],
      [7, 7, 7],
      [2, 3, 2],
    ],
    [30, 20, 10],
  );
  expect([...axes, values].map((list) => [...list])).toEqual([
    [0, 1],
    [7],
    [2, 3],
    [10, 20, 30, NaN],
  ]);
});

test('rows that form no table are refused', () => {
  expect(() => toNdGrid([[0, 1, 1]], [1, 2, 3])).toThrow('3 rows form no grid, with 2 distinct');
  expect(() => toNdGrid([[0], [NaN]], [1])).toThrow('columns[1][0] is NaN');
  expect(() => toNdGrid([], [])).toThrow('a column for each axis');
});
