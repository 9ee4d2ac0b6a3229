import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { runCommand } from '../test/run-command.js';

const EXAMPLES = new URL('../../../docs/examples/', import.meta.url);
const COPIED = {
  'rain.csv': 'rainfall.csv',
  'sahara.csv': 'sahara.csv',
  'plume.csv': 'plume.csv',
  'engine.csv': 'engine.csv',
};
const WRITTEN = {
  'prices.csv': 'strike,bid,ask\n80,21,22\n90,12,13\n100,5,6\n110,2,2.5\n120,1,1.2\n',
  'levels.csv': 'hour,level\n0,10\n1,95\n2,100\n3,\n4,40\n',
  'heights.csv': 'y\\x,0,2,4\n0,1,2,3\n2,2,5,4\n4,1,3,2\n',
  'forecast.csv': 'day,low,mid,high\n2025-01-01,0,0,1\n2025-01-02,2,2,9\n2025-01-03,1,4,4\n',
  'my-scheme.js':
    "export default { id: 'flat', kind: 'curve', title: 'Flat', slopes: ({ x }) => x.map(() => 0) };",
  'package.json': '{ "type": "module" }',
  'monthly.csv': 'month,mm\n2025-01,60\n2025-02,0\n2025-03,14\n',
};

const home = process.cwd();
const folder = mkdtempSync(join(tmpdir(), 'shapekeep-'));
beforeAll(() => {
  process.chdir(folder);
  for (const [name, text] of Object.entries(WRITTEN)) writeFileSync(name, text);
  for (const [name, source] of Object.entries(COPIED))
    copyFileSync(new URL(source, EXAMPLES), name);
});
afterAll(() => {
  process.chdir(home);
  rmSync(folder, { recursive: true });
});

const { out: overview } = await runCommand(['--help']);
const commands = overview.match(/(?<=^ {2})\w+(?= \[options\])/gm);

it('lists every subcommand, so that the examples of each are run', () => {
  expect(commands).toEqual([
    'resample',
    'fill',
    'smooth',
    'compare',
    'check',
    'plot',
    'export',
    'schemes',
  ]);
});

it.each([[], ...commands.map((name) => [name])].map((words) => [[...words, '--help']]))(
  'every example of %j runs',
  async (argv) => {
    const { out } = await runCommand(argv);
    const examples = out.match(/(?<=^ {2}shapekeep ).*/gm) ?? [];
    expect(examples.length).toBeGreaterThan(0);
    for (const example of examples) {
      const words = example
        .replace(/ > \S+$/, '')
        .match(/"[^"]*"|\S+/g)
        .map((word) => word.replaceAll('"', ''));
      const { status, err } = await runCommand(words);
      // A check that finds a violation has run as it should.
      expect(words[0] === 'check' ? [0, 1] : [0], `${example}\n${err}`).toContain(status);
    }
  },
  60_000,
);

it('has a flag for every option of the library', async () => {
  const { out } = await runCommand(['resample', '--help']);
  const flags =
    'scheme shape min max min-slope max-slope param published estimator extrapolate periodic period duplicates missing max-gap rescale missing-value plugin format';
  for (const flag of flags.split(' ')) expect(out).toContain(`  --${flag} `);
});
