// The fixture stands for what users have stored. The first release wrote it, with what that release
// read from each result, so it is never edited or made again. A new form gets a file of its own.
import { readFileSync } from 'node:fs';
import { restore } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import { readings } from './readings.js';

const [cases, later] = ['stored', 'later-forms'].map((name) =>
  JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8')),
);

describe.each([...cases, ...later])('stored: $name', ({ stored, places, read }) => {
  test('gives the same values and derivatives, bit for bit', () => {
    expect(readings(restore(stored), places)).toEqual(read);
    expect(readings(restore(JSON.stringify(stored)), places)).toEqual(read);
  });

  test('keeps its report, and is stored again as it was', () => {
    const f = restore(stored);
    expect(f.report).toEqual(stored.report);
    expect(JSON.parse(JSON.stringify(f))).toEqual(stored);
  });
});

test('the fixture has every form of the first release', () => {
  const forms = new Set(cases.map(({ stored }) => `${stored.kind} ${stored.form.type}`));
  expect([...forms].sort()).toEqual([
    ...['ball', 'nets', 'quartic', 'split', 'weighted-ball'].map((type) => `curve ${type}`),
    ...['coons', 'nets', 'scaled', 'tensor'].map((type) => `grid ${type}`),
    ...['linear', 'quartic', 'split-cubic'].map((type) => `scattered ${type}`),
  ]);
});
