import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { restore } from 'shapekeep';
import { expect, it, onTestFinished } from 'vitest';
import { plotted } from '../test/read-figure.js';
import { runCommand } from '../test/run-command.js';

const smooth = (flags, table) =>
  runCommand(['smooth', '-', ...flags.split(' ').filter(Boolean)], table);
const near = (values, digits = 5) => values.map((value) => expect.closeTo(value, digits));

// (x − 5)², with an error of 1.5 to either side in turn, in bands that hold the parabola.
const ROWS = Array.from({ length: 11 }, (_, x) => {
  const y = (x - 5) ** 2 + 1.5 * (-1) ** x;
  return [x, y, y - 2, y + 2];
});
const QUOTES = `x,y,bid,ask\n${ROWS.join('\n')}\n`;
const BANDED = '--lower bid --upper ask --shape convex';

it("writes the fit at the file's own x, in its order, through repeats and blanks", async () => {
  const { header, x, y, err } = await smooth('', 'x,y\n3,7\n0,1\n1,3\n1,3\n2,\n4,9\n');
  expect([header, ...x]).toEqual(['x,y', '3', '0', '1', '1', '2', '4']);
  expect(y.map(Number)).toEqual(near([7, 1, 3, 3, 5, 9]));
  expect(err).toMatch(
    /^note: Column "y": smoothing \S+, [\d.]+ degrees of freedom, root mean square residual \S+\.$/m,
  );
  expect(err).toContain('1 missing cell bridged, on line 6');
});

it('with much smoothing gives the weighted line of least squares, and reports it', async () => {
  const table = 'x,y,w\n0,0,1\n1,3,2\n2,0,1\n3,50,0\n';
  const { header, y, err } = await smooth('--weights w --smoothing 1e4', table);
  expect(header).toBe('x,y');
  expect(y.map(Number)).toEqual(near([1.5, 1.5, 1.5, 1.5], 3));
  expect(err).toContain('smoothing 10000, 2 degrees of freedom, root mean square residual 1.5.');
});

it('keeps a shape that the data lack, inside their bands', async () => {
  const { header, y } = await smooth(`${BANDED} --smoothing 1`, QUOTES);
  const fit = y.map(Number);
  expect(header).toBe('x,y');
  expect(fit).toHaveLength(11);
  fit.forEach((value, k) => {
    expect(Math.abs(value - ROWS[k][1])).toBeLessThan(2 + 1e-5);
    if (k > 1) expect(value - 2 * fit[k - 1] + fit[k - 2]).toBeGreaterThan(-1e-12);
  });
});

it('takes the middle of a band that stands alone', async () => {
  const table = 'x,bid,ask\n0,0,2\n1,1,3\n2,1,5\n';
  const { header, y, err } = await smooth('--lower bid --upper ask', table);
  expect(header).toBe('x,mid');
  expect(y.map(Number)).toEqual(near([1, 2, 3], 4));
  expect(err).toContain('halfway from "bid" to "ask"');
});

it('reads dates, samples them, and bounds the slope per day', async () => {
  const table = 'day,y\n2025-01-01,0\n2025-01-02,10\n2025-01-03,20\n';
  const { x, y } = await smooth('--max-slope 4/d --step 2d', table);
  expect(x).toEqual(['2025-01-01', '2025-01-03']);
  expect(y.map(Number)).toEqual(near([6, 14], 4));
});

it('fits each series, leaves a short one empty, and extrapolates when asked', async () => {
  const table = 'x,a,b\n0,0,\n1,1,5\n2,2,4\n3,3,3\n';
  const { out } = await smooth('--format json', table);
  expect(JSON.parse(out)[0]).toEqual({ x: 0, a: expect.closeTo(0, 5), b: null });
  const { y } = await smooth('--y b --at 8 --extrapolate linear', table);
  expect(y.map(Number)).toEqual(near([-2], 4));
});

it('names the lines of bands that no curve of the shape can meet', async () => {
  const table = 'x,y,bid,ask\n0,0,-9,9\n1,5,4,6\n2,1,0,2\n3,6,-9,9\n';
  const { status, err, out } = await smooth('--lower bid --upper ask --shape increasing', table);
  expect(err).toMatch(/^error: standard input, lines 3 and 4: /);
  expect(err).not.toMatch(/(lower|upper)\[/);
  expect([status, out]).toEqual([2, '']);
});

it.each([
  ['smooth --lower bid', 'A band belongs to one series, but there are "y" and "ask".'],
  ['smooth --weights bid --y y', /line \d+: .*"bid"/],
  ['smooth --weights nope', '"nope"'],
  ['smooth --smoothing lots', '--smoothing cannot be "lots". Give a number'],
  ['smooth --smoothing -1', '--smoothing'],
  ['smooth --knots 0.5', '--knots'],
  ['smooth --step 1 --count 3', 'at most one of'],
  ['smooth --at 11', '--at 11 is outside the data'],
  ['smooth --shape auto', '--shape'],
  ['smooth -o fit.xlsx', 'a format that smooth does not write'],
  ['plot --lower bid', '--lower is for a fit to noisy data. Add --smooth'],
  ['plot --smooth --scheme spline', 'takes no --scheme'],
  ['export --smooth --max-gap 2', 'takes no --max-gap'],
  ['export --smooth', 'export writes one function'],
])('%s is refused', async (words, message) => {
  const { status, err } = await runCommand([...words.split(' '), '-'], QUOTES);
  expect(err).toMatch(message);
  expect(status).toBe(2);
});

it('plot --smooth draws the fit over its data and bands', async () => {
  const flags = ['-', '--smooth', ...BANDED.split(' '), '--min', '-5', '--max-slope', '20'];
  const [panel] = (await plotted(flags, QUOTES)).panels;
  expect(panel.texts).toContain('✓ proved: bounded, slope-bounded, convex');
  expect(panel.texts.join()).toMatch(/[\d.]+ degrees of freedom/);
  expect(panel.lines('.data')).toEqual(ROWS.map(([x, y]) => [near([x, y], 1)]));
  expect(panel.lines('.band')).toEqual(
    ROWS.map(([x, , bid, ask]) => [near([x, bid], 1), near([x, ask], 1)]),
  );
  const [line] = panel.lines('.curve');
  expect(Math.max(...line.map(([x, y]) => Math.abs(y - (x - 5) ** 2)))).toBeLessThan(3.5);
});

it('export --smooth writes the curve that smooth samples', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'shapekeep-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'fit.json');
  const flags = ['export', '-', '--smooth', ...BANDED.split(' ')];
  await runCommand([...flags, '-o', path], QUOTES);
  const curve = restore(JSON.parse(readFileSync(path, 'utf8')));
  const { y } = await smooth(BANDED, QUOTES);
  expect(ROWS.map(([x]) => curve.at(x))).toEqual(near(y.map(Number), 10));
  expect((await runCommand(flags, QUOTES)).out).toContain('double lookup(');
});
