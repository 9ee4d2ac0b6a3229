import { expect, it } from 'vitest';
import { plotted } from '../test/read-figure.js';
import { runCommand } from '../test/run-command.js';

// The chords' slopes are 0.1, 0.1, 2.9, 0.15 and 0.1.
const RAMP = 'x,y\n0,0\n1,0.1\n2,0.2\n3,3.1\n4,3.25\n5,3.35\n';
const BOUNDS = ['--min-slope', '0.05', '--max-slope', '3'];
const DATED = 'day,y\n2025-01-01,0\n2025-01-02,24\n2025-01-03,240\n2025-01-04,270\n';
const steps = (values) => values.slice(1).map((value, k) => value - values[k]);

it('resample keeps each step within the slopes given', async () => {
  const slopes = async (flags) => {
    const { y } = await runCommand(['resample', '-', '--step', '0.01', ...flags], RAMP);
    const all = steps(y.map(Number)).map((step) => step * 100);
    return [Math.min(...all), Math.max(...all)];
  };
  const [[least, most], [, free]] = [await slopes(BOUNDS), await slopes([])];
  expect(least).toBeGreaterThanOrEqual(0.05 - 1e-12);
  expect(most).toBeLessThanOrEqual(3 + 1e-12);
  expect(free).toBeGreaterThan(3);
});

it('fill and export keep the bounds too', async () => {
  const { y } = await runCommand(['fill', '-', ...BOUNDS], `${RAMP}2.1,\n`);
  // To reach 3.1 at x = 3 with a slope of at most 3, the curve is at least 0.4 by x = 2.1.
  expect(Number(y.at(-1))).toBeGreaterThanOrEqual(0.4);
  const [bounded, free] = [
    await runCommand(['export', '-', ...BOUNDS], RAMP),
    await runCommand(['export', '-'], RAMP),
  ];
  expect(bounded.status).toBe(0);
  expect(bounded.out).not.toBe(free.out);
});

it('check and compare judge the new shapes', async () => {
  const flags = ['-', ...BOUNDS, '--shape', 'locally-convex'];
  const kept = await runCommand(['check', ...flags], RAMP);
  expect(kept.status).toBe(0);
  expect(kept.out).toContain('y,slope-bounded,true,tension,true,proved');
  expect(kept.out).toContain('y,locally-convex,true,tension,true,proved');
  expect((await runCommand(['check', ...flags, '--scheme', 'spline'], RAMP)).status).toBe(1);
  const { out } = await runCommand(['compare', ...flags, '--scheme', 'tension,spline'], RAMP);
  expect(out).toContain('series,scheme,slope-bounded,locally-convex,');
  expect(out).toContain('y,tension,proved,proved,');
  expect(out).toContain('y,spline,violated,violated,');
});

it('on dates, a slope is per the unit given', async () => {
  const run = (slope) => runCommand(['resample', '-', '--step', '1h', '--max-slope', slope], DATED);
  const [hourly, daily] = [await run('10/h'), await run('240/d')];
  expect(daily.out).toBe(hourly.out);
  expect(Math.max(...steps(hourly.y.map(Number)))).toBeLessThanOrEqual(10 + 1e-9);
  expect(Math.max(...steps(hourly.y.map(Number)))).toBeGreaterThan(9);
  expect((await run('8/h')).err).toMatch(/lines 3 and 4: .*--max-slope.*per millisecond/);
});

it.each([
  [DATED, '--count 3 --min-slope 2', 'say per what unit, as in 2/d.'],
  [DATED, '--count 3 --min-slope 2/mo', 'The units are ms, s, min, h, d, w.'],
  [RAMP, '--count 3 --min-slope 2/d', 'holds numbers: give a number'],
  [DATED, '--count 3 --min-slope 1/h --max-slope 2/d', '1/h is above --max-slope 2/d'],
  [RAMP, '--count 3 --max-slope 1 --rebin', 'takes no --max-slope'],
  ['x,y,z\n0,0,1\n0,1,2\n1,0,3\n1,1,4\n', '--count 3 --z z --min-slope 0', 'is for curves'],
])('a slope that cannot be used is refused (%#)', async (table, flags, message) => {
  const { status, err } = await runCommand(['resample', '-', ...flags.split(' ')], table);
  expect(err).toContain(message);
  expect(status).toBe(2);
});

it.each(['resample --count 3 --shape convex', 'export --max-slope 1', 'fill --shape convex'])(
  '%s offers smooth for data that lack the shape',
  async (words) => {
    const { err } = await runCommand([...words.split(' '), '-'], `${RAMP}6,\n`);
    expect(err).toContain('For noisy data, use "shapekeep smooth".');
  },
);

it('a plot marks the stretches that are too steep, and no others', async () => {
  const flags = ['-', '--scheme', 'tension,spline', '--shape', 'positive', '--max-slope', '3'];
  const lifted = RAMP.replace(/,([\d.]+)/g, (_, y) => `,${Number(y) + 1}`);
  const [kept, lost] = (await plotted(flags, lifted)).panels;
  expect(kept.texts).toContain('✓ proved: positive, slope-bounded');
  expect(kept.lines('.astray')).toEqual([]);
  expect(lost.texts.join()).toContain('✗ violated: slope-bounded at 2.5');
  const marked = lost.lines('.astray').flatMap((line) => line.map(([x]) => x));
  expect(Math.min(...marked)).toBeGreaterThan(2.1);
  expect(Math.max(...marked)).toBeLessThan(2.9);
  expect(Math.max(...marked) - Math.min(...marked)).toBeGreaterThan(0.3);
});

it('a plot marks a bend that the data lack', async () => {
  // The data bend up at x = 1, 2 and 3, and down at 4 and 5. A spline rings before the sharp bend.
  const table = 'x,y\n0,0\n1,0.1\n2,0.3\n3,0.6\n4,6\n5,9\n6,10\n';
  const flags = ['-', '--scheme', 'tension,spline', '--shape', 'locally-convex'];
  const [kept, lost] = (await plotted(flags, table)).panels;
  expect(kept.lines('.astray')).toEqual([]);
  const runs = lost.lines('.astray').map((line) => [line[0][0], line.at(-1)[0]]);
  expect(runs.some(([from, to]) => from < 2 && to > 2)).toBe(true);
  expect(runs.some(([from, to]) => to > 3 && from < 4)).toBe(false);
});
