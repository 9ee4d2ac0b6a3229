import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { plotted } from '../test/read-figure.js';
import { runCommand } from '../test/run-command.js';

const ENGINE = fileURLToPath(new URL('../../../docs/examples/engine.csv', import.meta.url));
const words = (line) => line.split(' ');
const engine = (line) => [ENGINE, ...words(`--axes rpm,throttle,air --z torque ${line}`.trim())];
const rowsOf = (text) =>
  text
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(',').map(Number));
const product = (...axes) =>
  axes.reduce((rows, axis) => rows.flatMap((row) => axis.map((at) => [...row, at])), [[]]);
const csv = (header, rows) => `${[header, ...rows].join('\n')}\n`;

/** Multilinear and monotone, so every scheme reproduces it. */
const f = (a, b, c) => a * b * c + a + 10 * b + 100 * c;
const NODES = product([0, 1, 3], [0, 2, 3, 4], [1, 2, 5]).map((point) => [...point, f(...point)]);
const TABLE = csv('a,b,c,v', NODES);
const run = (command, line, input = TABLE) =>
  runCommand([command, '-', ...words(`--axes a,b,c --z v ${line}`.trim())], input);

it('ships an example that follows the formula of its README', () => {
  const rows = rowsOf(readFileSync(ENGINE, 'utf8'));
  expect(rows.map((row) => row.slice(0, 3))).toEqual(
    product([1000, 2000, 3000, 4000, 5000, 6000], [0, 5, 10, 25, 50, 100], [-20, 0, 20, 40]),
  );
  for (const [rpm, throttle, air, torque] of rows) {
    const gross = 260 * Math.tanh(throttle / (10 + rpm / 200)) * (1 - ((rpm - 3500) / 5000) ** 2);
    expect(torque).toBeCloseTo(Math.max(0, (gross * 293) / (273 + air) - rpm / 150), 1);
  }
});

describe('resample --axes', () => {
  it('takes rows in any order, and writes the last axis fastest', async () => {
    const shuffled = NODES.map((_, k) => NODES[(k * 17) % NODES.length]);
    const { header, out } = await run('resample', '--step 1.5,2,4', csv('a,b,c,v', shuffled));
    expect(header).toBe('a,b,c,v');
    expect(rowsOf(out)).toEqual(
      product([0, 1.5, 3], [0, 2, 4], [1, 5]).map((at) => [...at, expect.closeTo(f(...at), 10)]),
    );
  });

  it('keeps places and values together across the parts of a long output', async () => {
    const rows = rowsOf((await run('resample', '--count 23,41,37')).out);
    expect(new Set(rows.map((row) => `${row.slice(0, 3)}`)).size).toBe(23 * 41 * 37);
    expect(rows.filter(([a, b, c, v]) => !(Math.abs(v - f(a, b, c)) < 1e-10))).toEqual([]);
  });

  it('takes points, with a rule of extrapolation for one axis', async () => {
    const { out } = await run(
      'resample',
      '--at 9,1,3;1,9,3 --extrapolate nan --extrapolate a=error,clamp',
    );
    expect(rowsOf(out)[0][3]).toBeCloseTo(f(3, 1, 3), 10);
    expect(out).toMatch(/\n1,9,3,\n$/);
  });

  it('takes dates, an axis of one node, and one axis alone', async () => {
    const rows = product(['2025-01-01', '2025-01-03'], [7], [0, 1]).map((at, k) => [...at, k]);
    const { out } = await run('resample', '--step 1d,1,1', csv('a,b,c,v', rows));
    expect(out).toContain('\n2025-01-02,7,1,2\n');
    const line = await runCommand(words('resample - --axes a --z v --at 1'), 'a,v\n0,0\n2,4\n');
    expect(line.out).toBe('a,v\n1,2\n');
  });

  it('merges repeated rows as --duplicates says, and notes absent ones', async () => {
    const { out } = await run('resample', '--at 0,0,1 --duplicates mean', `${TABLE}0,0,1,90\n`);
    expect(rowsOf(out)).toEqual([[0, 0, 1, 95]]);
    const { err } = await run('resample', '--count 2', TABLE.replace('1,2,2,225\n', ''));
    expect(err).toContain('1 missing cell bridged, at "a" = 1, "b" = 2, "c" = 2, which has no row');
  });

  it.each(
    [
      [
        '--count 2',
        `${TABLE}0,0,1,90\n`,
        /lines 2 and 38: both are at "a" = 0, "b" = 0, "c" = 1, but "v" is 100 and 90/,
      ],
      [
        '--count 2',
        TABLE.replace('1,2,2,', '1,2.01,2,'),
        /form no grid.*"b" = 2.01 is only on line 18/,
      ],
      [
        '--count 2',
        csv(
          'a,b,c,v',
          Array.from({ length: 5000 }, (_, k) => [k, -k, k / 2, 1]),
        ),
        /5000 rows form no grid/,
      ],
      ['--count 1000', TABLE, /would give 1.00e\+9 rows/],
      ['--count 2,2', TABLE, /Give one, or one for "a", one for "b" and one for "c"/],
      ['--at 1,2', TABLE, /"1,2" is not a point a,b,c/],
      ['--at 1,2,9', TABLE, /"c" = 9 is outside the data.*"c" from 1 to 5/],
      ['--count 2 --max 500', TABLE, /line 7: "v" = 520 \(at "a" = 0, "b" = 2, "c" = 5\)/],
      ['--count 2 --shape b=decreasing', TABLE, /lines 2 and 5.*decreasing (along|in) "b"/],
      [
        '--count 2 --shape d=increasing',
        TABLE,
        /"d", which is no axis. Name one of "a", "b" and "c"/,
      ],
      ['--count 2 --shape a=convex', TABLE, /--shape for "a" .*increasing/],
      ['--count 2 --period b=3', TABLE, /--period for "b" is 3, but that axis runs from 0 to 4/],
      ['--count 2 --period 360', TABLE, /Name the axis, as in x=360/],
      ['--count 2 --min intercept=1', TABLE, /With --axes, give a number/],
      ['--count 2 --x a', TABLE, /Leave out --x and --y/],
      ['--count 2 --layout matrix', TABLE, /--layout matrix writes a surface over --x and --y/],
    ].map(([line, input, message]) => [line, message, input]),
  )('refuses %s with %s', async (line, message, input) => {
    const { status, out, err } = await run('resample', line, input);
    expect([status, out]).toEqual([2, '']);
    expect(err).toMatch(message);
  });

  it('points out an axis that was left out, and a --z', async () => {
    const { err } = await runCommand(words('resample - --axes a,b --z v --count 2'), TABLE);
    expect(err).toContain('If "c" is an axis too, name them all with --axes.');
    const lacking = await runCommand(words('resample - --axes a,b,c --count 2'), TABLE);
    expect(lacking.err).toContain('such as "v". Name it with --z.');
  });
});

describe('--period', () => {
  const wind = csv(
    'lon,lat,v',
    product([0, 90, 180, 270], [0, 1]).map((at) => [...at, at[0] / 90]),
  );

  it.each([
    '--period x=360 --scheme bilinear',
    '--axes lon,lat --period LON=360 --scheme multilinear',
  ])('wraps an axis with %s', async (flags) => {
    const at = await runCommand(words(`resample - --z v --at 315,0;-45,1;450,0 ${flags}`), wind);
    expect(rowsOf(at.out).map((row) => row[2])).toEqual([1.5, 1.5, 1]);
    const steps = await runCommand(words(`resample - --z v --step 180,1 ${flags}`), wind);
    expect(steps.out).toContain('\n360,0,0\n');
  });

  it('sends a curve to --periodic', async () => {
    const { err } = await runCommand(words('resample - --count 3 --period x=2'), 'x,y\n0,1\n1,2\n');
    expect(err).toContain('use --periodic');
  });
});

it('fills the gaps of a table, and changes nothing else', async () => {
  const whole = `# bench 4\r\n${TABLE.replaceAll(',', '; ').replaceAll('\n', '\r\n')}`;
  const { out } = await run('fill', '', whole.replace('; 225', '; NA'));
  expect(out).toBe(whole);
});

describe('judging', () => {
  it('proves the example', async () => {
    const { status, header, out } = await runCommand([
      'check',
      ...engine('--shape throttle=increasing'),
    ]);
    expect([status, header]).toEqual([
      0,
      'series,shape,inData,scheme,guaranteed,status,rpm,throttle,air,quantity,value',
    ]);
    for (const shape of ['positive', 'between', 'monotone'])
      expect(out).toContain(`torque,${shape},true,multicubic,true,proved`);
  });

  it('names the columns and lines where the data lack a direction', async () => {
    const { status, out, err } = await run('check', '--shape b=decreasing --format json');
    expect(status).toBe(1);
    expect(err).toMatch(
      /^violation: standard input, lines 2 and 5: "v" = 120 \(at "a" = 0, "b" = 2, "c" = 1, line 5\)/,
    );
    expect(JSON.parse(out)).toContainEqual(
      expect.objectContaining({ point: [0, 2, 1], value: 120 }),
    );
  });

  it('tells compare which flag to drop', async () => {
    expect((await run('compare', '--shape b=decreasing')).err).toContain('that shape in --shape.');
  });

  it('compares the schemes that schemes lists', async () => {
    const { y } = await runCommand(['compare', ...engine('')]);
    expect(y).toEqual(['multicubic', 'multilinear']);
    expect((await runCommand(['schemes'])).out).toMatch(
      /^ndgrid \(--scheme ID, with --axes\)\n {2}multicubic \(default\)/m,
    );
  });
});

describe('plot', () => {
  const draw = (line) => plotted(['-', ...words(`--axes a,b,c --z v ${line}`.trim())], TABLE);

  it('draws a proved map, and says which it chose', async () => {
    const { err, out, panels } = await draw('--scheme all');
    expect(err).toContain('Drew the slice over "a" and "b" at "c" = 2.');
    expect(out).toContain(`data from ${f(0, 0, 2)} to ${f(3, 4, 2)}`);
    expect(panels).toHaveLength(2);
    for (const { texts } of panels)
      expect(texts.join()).toMatch(/✓ proved: positive, between, increasing/);
  });

  it('draws a curve between the lines of the data', async () => {
    const { err, out, panels } = await draw('--slice a=0.5,c=3');
    expect(err).toContain('its dots are interpolated');
    expect(out).toContain('✓ proved: positive, increasing');
    const [line] = panels[0].lines('.curve');
    expect([line[0][0], line.at(-1)[0]]).toEqual([expect.closeTo(0, 1), expect.closeTo(4, 1)]);
    for (const [b, v] of line) expect(v).toBeCloseTo(f(0.5, b, 3), 0);
  });

  it.each([
    ['--slice a=9', '"a" from 0 to 3'],
    ['--slice a=1,b=1,c=1', 'No axis is left'],
    ['--slice a=high', 'Give a number or an ISO date'],
  ])('refuses %s', async (line, message) => {
    expect((await run('plot', line)).err).toContain(message);
  });
});
