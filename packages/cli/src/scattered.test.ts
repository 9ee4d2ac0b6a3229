import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { runCommand } from '../test/run-command.js';

const PLUME = readFileSync(new URL('../../../docs/examples/plume.csv', import.meta.url), 'utf8');
// The plane h = 1 + a + 10b, with a blank line so that lines are not rows.
const SITES = 'a,b,h\n0,0,1\n4,0,5\n\n0,4,41\n1,1,12\n';
const DATED = 'day,depth,h\n2025-01-01,0,1\n2025-01-09,1,3\n2025-01-03,7,5\n2025-01-04,2,7\n';
const MATRIX = 'b\\a,3,1\n2,24,22\n1,14,12\n';

const shapekeep = (command, input) => runCommand(command.split(' '), input);
async function records(command, input) {
  const result = await shapekeep(`${command} --format json`, input);
  return { ...result, rows: JSON.parse(result.out) };
}

describe('resample on scattered rows', () => {
  it.each(['clough-tocher', 'quartic-triangles', 'triangle-linear'])(
    '%s reproduces a plane inside the hull, on it and beyond it, from rows or a matrix',
    async (scheme) => {
      const flags = `--scheme ${scheme} --at 2,1.5;2,2;5,5 --extrapolate linear`;
      for (const [layout, input] of [
        ['--z h', SITES],
        ['--matrix', MATRIX],
      ]) {
        const { rows } = await records(`resample - ${layout} ${flags}`, input);
        expect(rows.map((row) => row.h ?? row.z)).toEqual(
          [18, 23, 56].map((h) => expect.closeTo(h, 7)),
        );
      }
    },
  );

  it('keeps the example at or above zero, and nearer its formula than planes do', async () => {
    const { rows } = await records('resample - --z ppm --step 2', PLUME);
    const plume = ({ east, north }) => 80 * Math.exp(-((east - 40) ** 2 + (north - 55) ** 2) / 300);
    expect(rows.filter(({ ppm }) => ppm !== null && ppm >= 0)).toHaveLength(51 * 51);
    const planes = await records('resample - --z ppm --step 2 --scheme triangle-linear', PLUME);
    const miss = (cells) => Math.hypot(...cells.map((cell) => cell.ppm - plume(cell)));
    expect(miss(rows)).toBeLessThan(miss(planes.rows));
  });

  it('gives each row its own tension', async () => {
    // Only the ends of an edge shape it. With full tension the slopes drop out: 1 + 4·(3t² − 2t³).
    const at = async (tension) => {
      const flags = `--at 1,0 --scheme quartic-triangles --param tension=${tension}`;
      return (await records(`resample - --z h ${flags}`, SITES)).rows[0].h;
    };
    expect(await at('0,0,1e20,1e20')).toBeCloseTo(2, 7);
    expect(await at('1e20,1e20,0,0')).toBeCloseTo(1.625, 7);
  });

  it.each([
    ['2,1', 'bridge', 'bridged', expect.closeTo(13, 7)],
    ['2,1', 'split', 'left empty', null],
    ['9,9', 'bridge', 'left empty', expect.closeTo(13, 7)],
  ])('says that a missing cell at %s under %s is %s', async (place, rule, fate, h) => {
    const input = `${SITES}${place},\n`;
    const { rows, err } = await records(`resample - --z h --at 2,1 --missing ${rule}`, input);
    expect(rows[0].h).toEqual(h);
    expect(err).toContain(`"h": 1 missing cell ${fate}, on line 7.`);
  });

  it.each([
    [
      '--z h --at 3,3',
      SITES,
      '"a" = 3, "b" = 3 is outside the hull of the data. Add --extrapolate',
    ],
    [
      '--z h --count 2',
      `${SITES}1,1,13\n`,
      'lines 6 and 7: both are at "a" = 1, "b" = 1, but "h" = 12',
    ],
    [
      '--z h --count 2',
      `${DATED}2025-01-04,2,8\n`,
      'lines 5 and 6: both are at "day" = 2025-01-04, "depth" = 2,',
    ],
    [
      '--z h --count 2',
      'a,b,h\n0,0,1\n1,1,2\n2,2,3\n',
      'columns "a", "b" and "h": The sites all lie on one line',
    ],
    ['--z h --count 2', 'a,b,h\n0,0,1\n1,1,2\n', 'needs values at 3 different sites'],
    [
      '--z h --count 2 --missing error',
      `${SITES}2,1,\n`,
      'line 7: "h" is missing. Use --missing bridge',
    ],
    ['--z h --count 2 --max 20', SITES, 'line 5: "h" = 41 is above --max'],
    [
      '--matrix --count 2 --scheme clough-tocher --min 13',
      MATRIX,
      'line 3: "z" = 12 is below --min',
    ],
    ['--z h --count 2 --extrapolate clamp,nan', SITES, 'Give --extrapolate one rule'],
    [
      '--z h --count 2 --shape positive --min intercept=-1,slopeX=1,slopeY=0',
      SITES,
      '--min crosses 0',
    ],
  ])('refuses %s in terms of the file and the flags (%#)', async (flags, input, message) => {
    const { status, out, err } = await shapekeep(`resample - ${flags}`, input);
    expect([status, out, err]).toEqual([2, '', expect.stringContaining(message)]);
  });
});

describe('compare on scattered rows', () => {
  it('sets every scattered scheme side by side on the example', async () => {
    const { status, rows, err } = await records('compare - --z ppm', PLUME);
    expect([status, err]).toEqual([0, expect.stringContaining('read as scattered data')]);
    expect(rows.map((row) => [row.series, row.scheme, row.shapes.positive.status])).toEqual([
      ['ppm', 'clough-tocher', 'proved'],
      ['ppm', 'quartic-triangles', 'violated'],
      ['ppm', 'triangle-linear', 'proved'],
    ]);
    expect(rows[0].holdoutError).toBeLessThan(rows[2].holdoutError);
  });

  it('writes CSV, with the miss at the one inner site', async () => {
    const input = SITES.replace('1,1,12', '1,1,15');
    const { out } = await shapekeep('compare - --z h --scheme triangle-linear --max 41', input);
    const [header, row] = out
      .trim()
      .split('\n')
      .map((line) => line.split(','));
    expect(header.slice(0, 7)).toEqual([
      'series',
      'scheme',
      'positive',
      'bounded',
      'between',
      'continuity',
      'holdoutError',
    ]);
    expect([...row.slice(0, 6), Number(row[6])]).toEqual([
      'h',
      'triangle-linear',
      'proved',
      'proved',
      'proved',
      'C0',
      expect.closeTo(3, 9),
    ]);
  });

  it('takes missing cells, repeated sites and a tension for each row', async () => {
    const flags = '--duplicates mean --param tension=0,0,0,0,0,0';
    const { rows, err } = await records(`compare - --z h ${flags}`, `${SITES}2,1,\n1,1,16\n`);
    expect(rows.map((row) => row.holdoutError)).toEqual(Array(3).fill(expect.closeTo(2, 6)));
    expect(err).toContain('1 missing cell bridged, on line 7');
  });

  it.each([
    ['--max 20', 'line 5: "h" = 41 is above --max'],
    ['--shape increasing', 'positive'],
    ['--scheme clough-tocher,bicubic', 'bicubic'],
  ])('refuses %s', async (flags, message) => {
    const { status, out, err } = await shapekeep(`compare - --z h ${flags}`, SITES);
    expect([status, out, err]).toEqual([2, '', expect.stringContaining(message)]);
  });
});

describe('check on scattered rows', () => {
  it('proves that the example stays between its bounds', async () => {
    const { status, rows } = await records('check - --z ppm --max 80', PLUME);
    const proved = { scheme: 'clough-tocher', inData: true, guaranteed: true, status: 'proved' };
    expect(status).toBe(0);
    expect(rows).toMatchObject(
      ['positive', 'bounded', 'between'].map((shape) => ({ shape, ...proved })),
    );
  });

  it('gives a place where a scheme goes below zero, which resample confirms', async () => {
    const flags = '- --z ppm --scheme quartic-triangles';
    const { status, rows, err } = await records(`check ${flags}`, PLUME);
    const [{ x, y, value }] = rows;
    expect([status, value < 0]).toEqual([1, true]);
    expect(err).toContain(`at "east" = ${x}, "north" = ${y}`);
    expect((await records(`resample ${flags} --at ${x},${y}`, PLUME)).rows[0].ppm).toBe(value);
  });

  it('names the line and the date of a value beyond a bound', async () => {
    const { status, rows, err } = await records('check - --z h --max 6', DATED);
    expect([status, err]).toEqual([1, expect.stringContaining('line 5: "h" = 7 is above --max')]);
    expect(rows[1]).toMatchObject({
      shape: 'bounded',
      inData: false,
      x: '2025-01-04',
      y: 2,
      value: 7,
    });
  });
});
