// The fixture lists what the first release offers. Names may be added to the packages, and none of
// these may go, so the fixture is never edited.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { run } from '@shapekeep/cli';
import { registry } from 'shapekeep';
import { describe, expect, test } from 'vitest';
import {
  commandNames,
  packageEntries,
  schemeNames,
  typeNames,
  valueNames,
} from './public-names.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const released = JSON.parse(readFileSync(new URL('fixtures/names.json', import.meta.url), 'utf8'));
const lost = (before, now) => before.filter((name) => !now.includes(name));
const entries = packageEntries(root);
const types = typeNames(root);

describe.each(Object.keys(released.values))('%s', (name) => {
  test('keeps every value that it exported', async () => {
    const { source } = entries.find((entry) => entry.name === name);
    expect(lost(released.values[name], valueNames(await import(source)))).toEqual([]);
  });

  test('keeps every type, with its members and the strings that it allows', () => {
    expect(lost(released.types[name], types[name])).toEqual([]);
  });
});

test('every error code stays', () => {
  const codes = released.types.shapekeep.filter((line) => line.startsWith('type ErrorCode = '));
  expect(codes).toHaveLength(22);
  expect(lost(codes, types.shapekeep)).toEqual([]);
});

test('every scheme keeps its id, shapes and parameters', () => {
  expect(lost(released.schemes, schemeNames(registry))).toEqual([]);
});

test('the command keeps every subcommand and flag', async () => {
  expect(lost(released.command, await commandNames(root, run))).toEqual([]);
});

test('the installed package keeps its entries and its command', () => {
  const { exports, bin } = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));
  expect(lost(['.', './plot'], Object.keys(exports))).toEqual([]);
  expect(bin).toHaveProperty('shapekeep');
});
