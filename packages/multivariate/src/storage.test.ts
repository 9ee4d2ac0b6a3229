import { readFileSync } from 'node:fs';
import { restore } from '@shapekeep/core';
import { expect, test } from 'vitest';
import { linspace } from '../../../test/support/random.js';
import { expectRefusal } from '../../../test/support/refusal.js';
import { sampled } from '../../../test/support/sampled-tables.js';
import { multicubic, ndGridForms, schemes } from './index.js';

const forms = ndGridForms;
const data = sampled([[0, 1, 3], [5], [0, 90, 200]], (x, _, z) =>
  x + z === 93 ? NaN : x * x + z / 7,
);
const options = {
  min: -1,
  max: 50,
  missing: 'split',
  extrapolate: 'linear',
  axes: [null, null, { period: 360 }],
};
const places = [linspace(-1, 4, 6), [5], linspace(-40, 400, 9)];

test.each(schemes)('$id is restored bit for bit', (scheme) => {
  const f = scheme.build(data, options);
  const back = restore(JSON.stringify(f), { forms });
  expect(back.resample(places)).toEqual(f.resample(places));
  expect(back.toJSON()).toEqual(f.toJSON());
});

test('tables stored in format 1 open with the values that they had', () => {
  const cases = JSON.parse(
    readFileSync(new URL('../fixtures/tables-v1.json', import.meta.url), 'utf8'),
  );
  expect(cases.map(({ stored }) => stored.form.type)).toEqual(forms.map(({ type }) => type));
  for (const { stored, places, values } of cases)
    expect([...restore(stored, { forms }).resample(places)]).toEqual(
      values.map((value) => value ?? NaN),
    );
});

test("core's restore asks for the forms", () => {
  expectRefusal(
    () => restore(multicubic.build(data, options).toJSON()),
    'invalid-json',
    /pass that form/,
  );
});

test.each([
  ['knots', []],
  ['knots[0][1]', 0],
  ['axes', []],
  ['axes[2].period', 100],
  ['floor', 'low'],
  ['values', [1]],
  ['values[1]', 'Infinity'],
  ['values[1]', 51],
  ['values[3]', 0.5],
  ['values[10]', 1],
  ['report.directions', [1]],
  ['report.directions[0]', 2],
  ['form', null],
  ['form.type', 'quintic'],
  ['form.units[0]', 0],
  ['form.derivatives[2]', 'NaN'],
  ['form.derivatives', Array(36).fill(1e308)],
])('a damaged %s is refused by name', (path, value) => {
  const stored = multicubic.build(data, options).toJSON();
  const keys = path.match(/\w+/g);
  keys.slice(0, -1).reduce((part, key) => part[key], stored)[keys.at(-1)] = value;
  expectRefusal(() => restore(stored, { forms }), 'invalid-json', `field ${path} is`);
});
