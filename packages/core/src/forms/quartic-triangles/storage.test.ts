import { readFileSync } from 'node:fs';
import { quarticTriangles, restore } from 'shapekeep';
import { expect, test } from 'vitest';
import { linspace, seeded } from '../../../../../test/support/random.js';
import { expectRefusal } from '../../../../../test/support/refusal.js';
import { roughScatter } from '../../../../../test/support/rough-sites.js';

const { stored, points } = JSON.parse(
  readFileSync(
    new URL('../../../../shapekeep/fixtures/quartic-triangles-v1.json', import.meta.url),
    'utf8',
  ),
);

test('stored quartic triangles of version 1 are read back bit for bit', () => {
  const f = restore(stored);
  expect(points.map(([x, y]) => [x, y, f.at(x, y)])).toEqual(points);
  expect(JSON.parse(JSON.stringify(f))).toEqual(stored);
});

test('rough surfaces come back from JSON with the same values', () => {
  const random = seeded(1);
  for (let trial = 0; trial < 40; trial++) {
    const { data } = roughScatter(random, []);
    const tension = data.x.map(() => random.pick([0, 3, 1e30]));
    const f = quarticTriangles.build(data, { parameters: { tension } });
    const places = [linspace(...f.domain.x, 7), linspace(...f.domain.y, 7)];
    const back = restore(JSON.parse(JSON.stringify(f)));
    expect(back.resample(...places)).toEqual(f.resample(...places));
  }
});

test.each([
  ['tensions', [0, -1, 0, 0, 0]],
  ['tensions', [0, 1e31, 0, 0, 0]],
  ['tensions', [0]],
  ['gradients', [0]],
])('damaged %s, %j, are refused', (name, value) => {
  const form = { ...stored.form, [name]: value };
  expectRefusal(() => restore({ ...stored, form }), 'invalid-json', new RegExp(`form.${name}`));
});
