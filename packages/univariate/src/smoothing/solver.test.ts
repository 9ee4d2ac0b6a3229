import { expect, test } from 'vitest';
import { expectRefusal } from '../../../../test/support/refusal.js';
import { Squares } from './banded.js';
import { Inequalities, minimise } from './solver.js';

/** The squared distance to some values, and the inequalities that make the unknowns ascend. */
function isotonic(values): [Squares, Inequalities] {
  const distance = new Squares(values.length);
  for (const [j, value] of values.entries())
    distance.add(j, Float64Array.of(1, 0, 0, 0), 0, value, 1);
  const rows = values.slice(1).map((_, first) => ({ first, entries: [-1, 1], level: 0 }));
  return [distance, new Inequalities(rows)];
}

test('it pools the values that are out of order, and leaves a degree of freedom for each pool', () => {
  const [distance, rows] = isotonic([1, 4, 2, 3.5, 9, 7, 5]);
  const { c, restricted } = minimise(distance, rows);
  for (const [j, value] of [1, 3, 3, 3.5, 7, 7, 7].entries()) expect(c[j]).toBeCloseTo(value, 12);
  expect(restricted.traceWith(distance)).toBeCloseTo(4, 8);
});

test('a search that runs out of steps is an error', () => {
  expectRefusal(() => minimise(...isotonic([1, 4, 2]), 2), 'not-converged', /fewer knots/);
});

test('so is one for inequalities that cannot be met', () => {
  const rows = [1, -1].map((side) => ({ first: 0, entries: [side], level: 1 }));
  expectRefusal(() => minimise(isotonic([0, 0])[0], new Inequalities(rows)), 'not-converged');
});
