import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { runCommand } from '../test/run-command.js';
import { builtInRegistry } from './registry.js';

const example = (name) => fileURLToPath(new URL(`../../../docs/examples/${name}`, import.meta.url));
const [RAINFALL, MINMOD] = ['rainfall.csv', 'minmod.js'].map(example);
const STEP = 'x,y\n0,0\n1,0\n2,0\n3,10\n4,10\n5,10\n';
const HUMP = 'km,mm\n0,1\n\n1,3.4\n2,3.1\n';

const folder = mkdtempSync(join(tmpdir(), 'shapekeep-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const shapekeep = (command, input, ...more) => runCommand([...command.split(' '), ...more], input);

describe('compare', () => {
  it('writes CSV with a row for each curve scheme', async () => {
    const { status, err, header, y, out } = await shapekeep('compare -', STEP);
    expect(status).toBe(0);
    expect(err).toMatch(/^(.* gives the same curve as .*\n)+$/);
    expect(err).toContain('Column "y": "rational-ball" gives the same curve as "tension".');
    expect(header).toBe(
      'series,scheme,positive,monotone,increasing,continuity,holdoutError,roughness,buildTime,evaluateTime,error',
    );
    expect(y).toEqual(
      builtInRegistry()
        .list({ kind: 'curve' })
        .map(({ id }) => id),
    );
    expect(out).toContain('y,tension,proved,proved,proved,C1,');
    expect(out).toContain('y,spline,violated,violated,violated,C2,');
  });

  it('gives each --variant a row under its label', async () => {
    const variants = [
      'taut: tension tension=4',
      'rational-ball published',
      'hermite estimator=harmonic-mean',
      'tension tension=4,4,4,4, 4',
    ];
    const flags = variants.flatMap((text) => ['--variant', text]);
    const { status, err, out } = await shapekeep(
      'compare - --scheme linear --format json',
      STEP,
      ...flags,
    );
    expect(status).toBe(0);
    expect(JSON.parse(out).map(({ scheme, label, error }) => [scheme, label, error])).toEqual([
      ['linear', 'linear', undefined],
      ['tension', 'taut', undefined],
      ['rational-ball', 'rational-ball published', undefined],
      ['hermite', 'hermite estimator=harmonic-mean', undefined],
      ['tension', 'tension tension=4,4,4,4,4', undefined],
    ]);
    expect(err).toContain('"tension tension=4,4,4,4,4" gives the same curve as "taut"');
    expect((await shapekeep('compare - --variant', STEP, 'mine: pchip')).y).toEqual(['mine']);
  });

  it.each([
    ['taut:', 'Give a scheme and then its settings'],
    ['tension,tension=4', 'with spaces between'],
    ['tension 4', 'Give name=value'],
    ['tension tensoin=4', 'Unknown parameter "tensoin"'],
    ['pchip published', 'follows no paper'],
    ['rational-ball published=maybe', '"maybe"'],
  ])('refuses --variant "%s"', async (text, message) => {
    const { status, err } = await shapekeep('compare - --variant', STEP, text);
    expect(status).toBe(2);
    expect(err).toContain(message);
  });

  it('writes JSON with the certificates, and dates as dates', async () => {
    const { out } = await shapekeep('compare --scheme tension,spline --format json', '', RAINFALL);
    const [kept, lost] = JSON.parse(out);
    expect(kept).toMatchObject({
      series: 'precipitation_mm',
      shapes: { positive: { status: 'proved' } },
    });
    expect(lost.shapes.positive.witness.x).toMatch(/^2015-/);
    expect(lost.shapes.positive.witness.value).toBeLessThan(0);
  });

  it('aligns a table on a terminal, where names stay text', async () => {
    const input = 'x,\u001b[2Jy\n0,0\n1,1\n2,4\n3,9\n';
    const run = (...more) =>
      runCommand(['compare', '-', '--scheme', 'linear,tension', ...more], input, { isTTY: true });
    const { out } = await run();
    const lines = out.trimEnd().split('\n');
    expect(new Set(lines.map((line) => line.length)).size).toBe(1);
    expect(lines[1].indexOf('linear')).toBe(lines[0].indexOf('scheme'));
    expect(lines[1]).toMatch(/^\\u001b\[2Jy .* 1\.000 +8\.000 /);
    expect((await run('--format', 'csv')).header).toMatch(/^series,scheme,/);
    await run('-o', join(folder, 'rows.txt'));
    expect(readFileSync(join(folder, 'rows.txt'), 'utf8')).toMatch(/^series,scheme,/);
  });

  it('judges each series by its own shapes, and notes missing cells once', async () => {
    const { out, err } = await shapekeep(
      'compare - --scheme linear',
      'x,a,b\n0,-1,3\n1,,2\n2,1,0\n3,5,0\n',
    );
    expect(out).toContain('a,linear,,proved,proved,,proved,C0');
    expect(out).toContain('b,linear,proved,proved,,proved,,C0');
    expect(err).toBe('note: Column "a": 1 missing cell bridged, on line 3.\n');
  });

  it('refuses a shape that the data lack, naming the lines', async () => {
    const { status, out, err } = await shapekeep('compare - --shape increasing', HUMP);
    expect([status, out]).toEqual([2, '']);
    expect(err).toMatch(/lines 4 and 5: .* leave out --shape increasing/);
  });
});

describe('check', () => {
  it('proves the shapes of a year of rain', async () => {
    expect(await shapekeep('check', '', RAINFALL)).toMatchObject({
      status: 0,
      err: '',
      out: `series,shape,inData,scheme,guaranteed,status,x,quantity,value
precipitation_mm,positive,true,tension,true,proved,,,
precipitation_mm,monotone,true,tension,true,proved,,,\n`,
    });
  });

  it('names the worst place on each side of the bounds', async () => {
    const { out, err } = await shapekeep(
      'check - --scheme spline --shape bounded --min 0 --max 1 --format json',
      'x,y\n0,0\n1,0\n2,1\n3,1\n',
    );
    // The spline is x(x − 1)(7 − 2x)/6, which turns at 3/2 ± √39/6.
    const [{ witnesses }] = JSON.parse(out);
    expect(Object.fromEntries(witnesses.map(({ side, x }) => [side, x]))).toEqual({
      min: expect.closeTo(1.5 - Math.sqrt(39) / 6, 5),
      max: expect.closeTo(1.5 + Math.sqrt(39) / 6, 5),
    });
    expect(err.match(/loses the shape bounded/g)).toHaveLength(2);
  });

  it('exits with 1 and a witness when the curve loses a shape', async () => {
    const { status, out, err } = await shapekeep(
      'check - --scheme hermite --estimator arithmetic-mean --shape positive --format json',
      STEP,
    );
    // The piece on [1, 2] is 5t²(t − 1), lowest at t = 2/3.
    expect([status, JSON.parse(out)]).toMatchObject([
      1,
      [
        {
          status: 'violated',
          inData: true,
          x: expect.closeTo(5 / 3, 4),
          value: expect.closeTo(-20 / 27, 6),
        },
      ],
    ]);
    expect(err).toMatch(/^violation: Column "y": at "x" = 1\.66.* loses the shape positive/);
  });

  it.each([
    [
      '--shape increasing',
      'lines 4 and 5: "mm" = 3.1 (line 5) is below "mm" = 3.4 (line 4)',
      'increasing,false,tension,false,violated,2,data,3.1',
    ],
    [
      '--shape convex --scheme spline',
      'lines 2, 4 and 5: "mm" = 3.4 (line 4) lies above',
      'convex,false,spline,false,violated,1,data,3.4',
    ],
    ['--min 2', 'line 2: "mm" = 1 is below --min', 'bounded,false,tension,false,violated,0,data,1'],
  ])('exits with 1 and names the place when the data fail %s', async (flags, place, row) => {
    const { status, out, err } = await shapekeep(`check - ${flags}`, HUMP);
    expect(status).toBe(1);
    expect(err).toContain(`violation: standard input, ${place}`);
    expect(out).toContain(row);
  });

  it.each([
    ['check - --shape convx', HUMP],
    ['check - --param tension=-1', HUMP],
    ['check -', 'x,y\n0,1\n0,2\n1,1\n'],
  ])('exits with 2 for bad input: %s', async (command, input) => {
    expect(await shapekeep(command, input)).toMatchObject({ status: 2, out: '' });
  });
});

describe('--plugin', () => {
  it('brings the example scheme to every subcommand', async () => {
    const run = async (command) => (await shapekeep(command, STEP, '--plugin', MINMOD)).out;
    expect(await run('compare -')).toContain('y,minmod,proved,proved,proved,C1');
    expect(await run('check - --scheme minmod --param gain=3')).toContain('minmod,true,proved');
    expect(await run('resample - --scheme minmod --at 2.5')).toBe('x,y\n2.5,5\n');
    expect(await run('schemes')).toContain('minmod: Cubic');
  });

  it('takes plain definitions, in arrays too, and gives one that throws a row or an error', async () => {
    const plugin = file(
      'plain.mjs',
      `const a = { id: 'a', kind: 'curve', title: 'A', slopes() { throw new Error('no luck'); } };
      export default a; export const all = [a, { ...a, id: 'b', slopes: ({ x }) => x.map(() => 0) }];`,
    );
    const { status, out } = await shapekeep('compare - --scheme a,b', STEP, '--plugin', plugin);
    expect(status).toBe(0);
    expect(out).toMatch(/y,a,,.*no luck.*\ny,b,proved/);
    expect(await shapekeep('check - --scheme a', STEP, '--plugin', plugin)).toMatchObject({
      status: 2,
      err: expect.stringContaining('"a" threw "no luck"'),
    });
  });

  it.each([
    [join(folder, 'absent.mjs'), /there is no such file/],
    [folder, /it is a folder/],
    [file('throws.mjs', 'throw new Error("not today")'), /Cannot load the plugin .*not today/],
    [file('empty.mjs', 'export const answer = 42'), /exports no scheme/],
    [
      file('taken.mjs', "export default { id: 'tension', kind: 'curve', title: '', slopes() {} }"),
      /taken\.mjs.*already a scheme/,
    ],
  ])('refuses a file that is no plugin (%#)', async (plugin, message) => {
    expect(await shapekeep('schemes --plugin', '', plugin)).toMatchObject({
      status: 2,
      out: '',
      err: expect.stringMatching(message),
    });
  });

  it('is never written over', async () => {
    const plugin = file('kept.mjs', '');
    expect((await shapekeep('schemes --plugin', '', plugin, '-o', plugin)).err).toMatch(
      /would replace/,
    );
  });
});
