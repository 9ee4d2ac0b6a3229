import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { restore } from 'shapekeep';
import { afterAll, expect, it } from 'vitest';
import { runC, skipsC } from '../../../test/support/compiled-c.js';
import { expectRefusal } from '../../../test/support/refusal.js';
import { runCommand } from '../test/run-command.js';

const folder = mkdtempSync(join(tmpdir(), 'shapekeep-'));
afterAll(() => rmSync(folder, { recursive: true }));

const LINE = 'hour,level\n0,1\n1,3\n3,7\n';
const PRODUCT = 'a,b,ab\n0,0,0\n2,0,0\n0,1,0\n2,1,2\n0,3,0\n2,3,6\n';
const CUBE = `a,b,c,abc\n${[0, 1, 2, 3, 4, 5, 6, 7].map((k) => [k & 1, k & 2, k & 4, k === 7 ? 8 : 0]).join('\n')}`;
const SITES = 'a,b,c\n0,0,1\n1,0.1,2\n0.2,1,3\n0.7,0.8,4\n0.4,0.3,2\n';
const DATES = 'time,mm\n2025-01-01T00:01,0\n2025-01-01T00:02,4\n';

async function exported(input, file, flags = '') {
  const path = join(folder, file);
  const run = await runCommand(
    ['export', '-', '-o', path, ...flags.split(' ').filter(Boolean)],
    input,
  );
  return { ...run, text: existsSync(path) ? readFileSync(path, 'utf8') : undefined };
}

it.skipIf(skipsC)('writes C that gives the functions which the tables came from', async () => {
  const cases = [
    [LINE, '', [2], [5, 2]],
    [LINE, '', [4], [NaN, NaN]],
    [LINE, '--extrapolate linear --max 8 --precision single', [4], [8, 0]],
    ['"*/ #error",??/\n0,1\n1,3\n', '', [0.5], [2, 2]],
    [DATES, '', [Date.UTC(2025, 0, 1, 0, 1, 30)], [2, 4 / 6e4]],
    [CUBE, '--axes a,b,c --z abc --extrapolate c=linear', [0.5, 1, 6], [3, 6, 3, 0.5]],
    [CUBE, '--axes a,b,c --z abc --period a=2 --scheme multilinear', [3.5, 2, 4], [4, -8, 2, 1]],
    [PRODUCT, '--z ab --period a=4 --scheme bilinear', [7, 1], [1, -1, 1]],
    [PRODUCT, '--z ab', [0.5, 2], [1, 2, 0.5]],
    ['y\\x,0,2\n0,0,0\n3,0,6\n', '--matrix --extrapolate clamp', [0.5, 9], [1.5, 3, 0]],
  ];
  const files = [];
  for (const [input, flags, point] of cases) {
    const name = `f${files.length}`;
    const { status, err, text } = await exported(input, `${name}.c`, `${flags} --name ${name}`);
    expect(status, err).toBe(0);
    files.push({ name, source: text, points: [point] });
  }
  const near = (value) => (Number.isNaN(value) ? value : expect.closeTo(value, 12));
  expect(runC(files).flat()).toEqual(cases.map(([, , , wanted]) => wanted.map(near)));
});

it('writes C to standard output, with the columns in its comment', async () => {
  const { out, err } = await runCommand(['export', '-'], DATES);
  expect(out).toContain('lookup(x) gives "mm".');
  expect(out).toContain('x: "time in ms since 1970"');
  expect(err).toBe('note: The result takes "time" in milliseconds since 1970.\n');
});

it('writes the stored form, with the extrapolation that was asked for', async () => {
  const curve = restore((await exported(LINE, 'line.json')).text);
  expect(curve.at(2)).toBeCloseTo(5, 12);
  expectRefusal(() => curve.at(4), 'out-of-domain');
  expect(restore((await exported(SITES, 'sites.json', '--z c')).text).at(0.2, 1)).toBe(3);
});

it.each([
  [LINE, 'f.h', '', /End the name in \.c, or in \.json/],
  [LINE, 'f', '', /End the name in \.c, or in \.json/],
  [LINE, 'f.json', '--name f', /--name is for a C file/],
  [LINE, 'f.json', '--precision single', /--precision is for a C file/],
  [LINE, 'f.c', '--name sin', /--name is "sin", which belongs to the C library/],
  [LINE, 'f.c', '--precision half', /double, single/],
  [LINE, 'f.c', '--shape decreasing', /line/],
  [
    DATES,
    'f.c',
    '--precision single',
    /--precision single cannot .*"time.* Use --precision double/,
  ],
  [SITES, 'f.c', '', /"b" and "c"\. Name one with --y/],
  [SITES, 'f.c', '--z c', /Make a grid with resample/],
])('refuses %j with -o %s %s, and writes nothing', async (input, file, flags, message) => {
  const { status, err, text } = await exported(input, file, flags);
  expect(err).toMatch(message);
  expect([status, text]).toEqual([2, undefined]);
});
