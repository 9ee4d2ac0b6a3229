import { expect, test } from 'vitest';
import { encloses, plotted } from '../test/read-figure.js';
import { runCommand } from '../test/run-command.js';

// Samples of a parabola whose top, 10, lies between x = 3 and x = 4, where the data have 9.75.
const peak = (x) => 10 - (x - 3.5) ** 2;
const lines = [1, 2, 3, 4, 5, 6];
const table = (shear) =>
  ['x,y,z', ...lines.flatMap((y) => lines.map((x) => [x, y + shear * x, peak(x)]))].join('\n');
const [grid, sites] = [table(0), table(1 / 8)];
const run = (words, input) => {
  const [command, ...flags] = words.split(' ');
  return runCommand([command, '-', '--z', 'z', ...flags], input);
};
const surfaces = [
  ['a grid', grid, 'bicubic', 'blended-ball'],
  ['sites', sites, 'clough-tocher', 'quartic-triangles'],
];

test.each(surfaces)('resample on %s keeps between, unless told otherwise', async (_, input) => {
  const top = async (flags) =>
    Number((await run(`resample --at 3.5,3.9${flags}`, input)).out.split(',').at(-1));
  expect(await top('')).toBeLessThanOrEqual(9.75);
  expect(await top(' --shape between')).toBeLessThanOrEqual(9.75);
  expect(await top(' --shape positive')).toBeCloseTo(10, 6);
});

test.each(surfaces)('check and compare judge %s on it', async (_, input, keeper, breaker) => {
  const kept = await run('check', input);
  expect(kept.status).toBe(0);
  expect(kept.out).toContain(`z,between,true,${keeper},true,proved`);
  const lost = await run(`check --scheme ${breaker}`, input);
  expect(lost.status).toBe(1);
  expect(lost.err).toContain('loses the shape between, which it does not guarantee');
  expect((await run(`check --scheme ${breaker} --shape positive`, input)).status).toBe(0);
  const { header, out } = await run(`compare --scheme ${keeper},${breaker}`, input);
  expect(header).toMatch(/^series,scheme,positive,between,/);
  expect(out).toContain(`z,${keeper},proved,proved`);
  expect(out).toMatch(new RegExp(`z,${breaker},(proved|sampled),violated`));
});

test('a scheme that cannot keep it is refused when it is asked for by name', async () => {
  const { status, err } = await run(
    'resample --count 3 --scheme blended-ball --shape between',
    grid,
  );
  expect(status).toBe(2);
  expect(err).toMatch(/cannot guarantee .*between/);
});

test.each(surfaces)(
  'a plot of %s is hatched just where it overshoots',
  async (_, input, ...ids) => {
    const { panels, svg } = await plotted(['-', '--z', 'z', '--scheme', ids.join()], input);
    expect(panels[0].texts.join()).toMatch(/✓ proved: positive, between/);
    expect(panels[0].all('.overshoot, .cross')).toEqual([]);
    expect(panels[1].texts.join()).toMatch(/✗ violated: between, (10|9\.99\d) at \(3\.[45]/);
    const hatched = (x) => encloses(panels[1].lines('.overshoot'), x, 3.9);
    expect([1.5, 2.9, 3.1, 3.9, 4.1, 5.5].map(hatched)).toEqual([
      false,
      false,
      true,
      true,
      false,
      false,
    ]);
    const fill = panels[1].all('.overshoot')[0].getAttribute('fill');
    expect(svg.querySelector(fill.slice(4, -1)).localName).toBe('pattern');
    expect(svg.textContent).toContain('beyond the data around it');
    expect(svg.textContent).not.toContain('wrong slope');
  },
);

test('a plot of a curve marks the interval that overshoots', async () => {
  const input = ['x,y', ...lines.map((x) => [x, peak(x)])].join('\n');
  const { panels } = await plotted(['-', '--scheme', 'spline', '--shape', 'between'], input);
  expect(panels[0].texts.join()).toContain('✗ violated: between');
  const marked = panels[0].lines('.astray').flatMap((line) => line.map(([x]) => x));
  expect([Math.min(...marked), Math.max(...marked)]).toEqual([
    expect.closeTo(3, 1),
    expect.closeTo(4, 1),
  ]);
});

test('the help and the list of schemes name it', async () => {
  expect((await runCommand(['resample', '--help'])).out).toMatch(/positive,\s+between/);
  const records = JSON.parse((await runCommand(['schemes', '--format', 'json'])).out);
  const keepers = records.filter(
    ({ kind, shapes }) => kind !== 'curve' && shapes.includes('between'),
  );
  expect(keepers.map(({ id }) => id)).toEqual([
    'bicubic',
    'bilinear',
    'clough-tocher',
    'triangle-linear',
    'multicubic',
    'multilinear',
  ]);
});
