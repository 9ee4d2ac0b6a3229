import { expect, it } from 'vitest';
import { runCommand } from '../test/run-command.js';

const PAYOFF = 'spot,value\n80,0\n90,0\n100,0\n110,10\n120,20\n';
const FALLING = 'hour,level\n0,6\n1,4\n2,2\n';
const offered = (err) => /give (--shape \S+)\.$/m.exec(err)[1].split(' ');

it.each([
  [['resample', '-', '--count', '3'], PAYOFF],
  [['export', '-'], PAYOFF],
  [['check', '-'], PAYOFF],
  [['fill', '-'], `${PAYOFF}115,\n`],
])('%j notes a forced corner, and a flag that avoids it', async (argv, table) => {
  const { err, out, status } = await runCommand(argv, table);
  expect(status).toBe(0);
  expect(err).toContain(
    'note: Column "value": to stay convex, the curve has a corner at "spot" = 100. For a smooth curve, give --shape positive,monotone,increasing.\n',
  );
  expect(err.match(/corner/g)).toHaveLength(1);
  expect(out).not.toContain('note');
  expect((await runCommand([...argv, ...offered(err)], table)).err).not.toContain('corner');
});

it('counts corners, and gives the first as a date', async () => {
  const rows = [0, 0, 0, 1, 2, 5, 8].map((y, k) => `2025-01-0${k + 1},${y}`);
  const { err } = await runCommand(['resample', '-', '--count', '2'], `day,y\n${rows.join('\n')}`);
  expect(err).toContain('2 corners, the first at "day" = 2025-01-03.');
});

it('says nothing of the corners that straight lines always have', async () => {
  const argv = ['resample', '-', '--count', '3', '--scheme', 'linear'];
  expect((await runCommand(argv, PAYOFF)).err).toBe('');
});

it('notes an extrapolation that is held at an inferred zero, and a flag that frees it', async () => {
  const argv = ['resample', '-', '--extrapolate', 'linear', '--at', '5,1'];
  const { y, err } = await runCommand(argv, FALLING);
  expect(y).toEqual(['0', '4']);
  expect(err).toContain('the extrapolation is held at 0 after "hour" = 3. To let it go below 0');
  expect(await runCommand([...argv, ...offered(err)], FALLING)).toMatchObject({
    y: ['-4', '4'],
    err: '',
  });
});

it.each([
  [['fill', '-'], `${FALLING}4,\n`, 'after "hour" = 3'],
  [['export', '-'], FALLING, 'after "hour" = 3'],
  [['resample', '-', '--step', '1'], 'x,y\n-3,\n0,1\n1,2\n', 'before "x" = -1'],
])('%j notes it too', async (argv, table, place) => {
  const { err } = await runCommand([...argv, '--extrapolate', 'linear'], table);
  expect(err).toContain(`held at 0 ${place}.`);
});

it.each([
  '--at 2.5 --extrapolate linear',
  '--at -9 --extrapolate linear',
  '--at 5 --extrapolate linear,clamp',
  '--at 5 --extrapolate linear --min 0',
  '--at 5 --extrapolate linear --min 1',
  '--at 5 --extrapolate linear --shape auto,positive',
])('says nothing of zero with %s', async (flags) => {
  const { status, err } = await runCommand(['resample', '-', ...flags.split(' ')], FALLING);
  expect([status, err]).toEqual([0, '']);
});
