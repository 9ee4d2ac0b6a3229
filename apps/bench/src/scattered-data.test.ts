import { interpolateScattered } from 'shapekeep';
import { expect, test } from 'vitest';
import { evenAxis, smooth } from './grid-data.js';
import {
  checkLayoutAnswers,
  checkScatteredAnswers,
  makeLayoutInputs,
  makeScatteredInputs,
  THIN_LAYOUTS,
} from './scattered-data.js';

const inputs = makeScatteredInputs(1e5, 2e5);
const exact = inputs.xs.map((x, n) => smooth(x, inputs.ys[n]));
const check = (answers) => checkScatteredAnswers(inputs, answers, false);

test('the function passes, and a missed site, a NaN or too few answers do not', () => {
  expect(check(exact)).toBeUndefined();
  expect(check(exact.with(4000, exact[4000] + 1e-9))).toContain(`at (${inputs.x[4]}, `);
  expect(check(exact.with(7, NaN))).toContain('NaN');
  expect(check(exact.slice(1))).toBe('199999 answers to 200000 queries');
});

test('planes on the triangles are too far off', () => {
  const planes = interpolateScattered(inputs, { scheme: 'triangle-linear' });
  expect(check(planes.evaluate(inputs.xs, inputs.ys))).toContain(' at (');
});

test('a raster is read row by row', () => {
  const raster = { ...inputs, xs: evenAxis(3), ys: evenAxis(2) };
  const rows = [0, 1].flatMap((y) => [0, 0.5, 1].map((x) => smooth(x, y)));
  expect(checkScatteredAnswers(raster, rows, true)).toBeUndefined();
  expect(checkScatteredAnswers(raster, rows.toReversed(), true)).toContain('at (0, 0)');
});

test.each(Object.keys(THIN_LAYOUTS))(
  'on %s the queries are inside, and a wrong answer is seen',
  (layout) => {
    const sites = makeLayoutInputs(layout, 600, 200);
    const answers = interpolateScattered(sites).evaluate(sites.xs, sites.ys);
    expect(checkLayoutAnswers(sites, answers)).toBeUndefined();
    expect(checkLayoutAnswers(sites, answers.with(7, answers[7] + 1e-3))).toContain(' at (');
  },
);
