import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { isWellFormed, plotted } from '../test/read-figure.js';
import { runCommand } from '../test/run-command.js';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'shapekeep-plot-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

const table = (header: string, rows: unknown[][]) => [header, ...rows].join('\n');
// The cubic through these points, which is their spline, is (x − 1)(x − 2): −1/4 at x = 3/2.
const DIP = 'x,y\n0,2\n1,0\n2,0\n3,2';

describe('curves', () => {
  test('a curve lies where the axes say, over its data', async () => {
    const { panels, svg } = await plotted(['-', '--scheme', 'spline'], DIP);
    const [line, ...others] = panels[0].lines('.curve');
    expect(others).toEqual([]);
    expect(line.length).toBeGreaterThan(20);
    for (const [x, y] of line) expect(y).toBeCloseTo((x - 1) * (x - 2), 2);
    const dots = panels[0].lines('.data').map(([dot]) => dot.map((at) => Math.abs(+at.toFixed(2))));
    expect(table('x,y', dots)).toBe(DIP);
    expect(svg.getAttribute('xmlns')).toBe('http://www.w3.org/2000/svg');
    expect(svg.getAttribute('role')).toBe('img');
    expect(svg.querySelector('title').textContent).toBe('y against x');
    expect(svg.querySelector('rect').getAttribute('fill')).toBe('#fff');
  });

  test('each side of the bounds that fails is told and marked', async () => {
    const flags = '--scheme spline --shape bounded --min 0 --max 1.1'.split(' ');
    // The spline is x(x − 1)(7 − 2x)/6, which turns at 3/2 ± √39/6.
    const { panels, svg } = await plotted(['-', ...flags], 'x,y\n0,0\n1,0\n2,1\n3,1');
    expect(svg.querySelector('desc').textContent).toMatch(/−0.2517 at 0.459\d* and 1.252 at 2.54/);
    expect(panels[0].all('.cross')).toHaveLength(2);
  });

  test('schemes share their axes, and a violation is told and marked where it is', async () => {
    const flags = ['--scheme', 'tension,spline', '--shape', 'positive'];
    const { panels, svg } = await plotted(['-', ...flags], DIP);
    const [kept, lost] = panels;
    expect(kept.texts.slice(0, 2)).toEqual(['tension', '✓ proved: positive']);
    expect(lost.texts.slice(0, 2)).toEqual(['spline', '✗ violated: positive, −0.25 at 1.5']);
    expect(kept.texts.slice(2)).toEqual(lost.texts.slice(2));
    expect(kept.all('.beyond, .cross')).toEqual([]);
    const [marked, ...others] = lost.lines('.beyond');
    expect(others).toEqual([]);
    expect(marked[0][0]).toBeCloseTo(1, 1);
    expect(marked.at(-1)[0]).toBeCloseTo(2, 1);
    expect(lost.all('.cross')).toHaveLength(1);
    expect(svg.querySelector('desc').textContent).toContain('spline: violated: positive');
  });

  test.each([
    // Each spline is the cubic through the four points: x³ − x falls for |x| < 0.577.
    ['increasing', 'x,y\n-2,-6\n-1,0\n1,0\n2,6', -0.577, 0.577],
    ['monotone', 'x,y\n-2,-6\n-1,0\n1,0\n2,6', -1, 1],
    ['convex', 'x,y\n-1,-1\n0,0\n2,8\n3,27', -1, 0],
  ])('the stretch that is not %s is marked', async (shape, data, from, to) => {
    const { panels } = await plotted(['-', '--scheme', 'spline', '--shape', shape], data);
    const xs = panels[0].lines('.astray').flatMap((line) => line.map(([x]) => x));
    expect(Math.min(...xs)).toBeCloseTo(from, 1);
    expect(Math.max(...xs)).toBeCloseTo(to, 1);
  });

  test('a shape that the data lack is drawn, and noted with its line', async () => {
    const { panels, err } = await plotted(['-', '--shape', 'increasing'], DIP);
    expect(panels[0].texts[1]).toBe('✗ not in the data: increasing at 1');
    expect(err).toMatch(/^note: standard input, lines 2 and 3: .* not increasing\.\n$/);
  });

  test('bounds are drawn, and one far away does not flatten the curve', async () => {
    const flags = ['--min', 'intercept=-1,slope=0.25', '--max', '1e9'];
    const { panels, out } = await plotted(['-', ...flags], DIP);
    for (const [x, y] of panels[0].lines('.bound')[0]) expect(y).toBeCloseTo(x / 4 - 1, 2);
    expect(out).toContain('max 1e9 (out of view)');
  });

  test('each series has a colour and its own verdicts, and a gap stays open', async () => {
    const data = 'x,a,b\n0,1,-1\n1,2,-2\n2,,-1\n3,4,-2\n4,5,-1';
    const { panels, svg } = await plotted(['-', '--missing', 'split'], data);
    const ends = panels[0].lines('.curve').map((line) => [line[0][0], line.at(-1)[0]]);
    expect(ends.flat().map((x) => Math.abs(+x.toFixed(2)))).toEqual([0, 1, 3, 4, 0, 4]);
    expect(new Set(panels[0].all('.curve').map((path) => path.getAttribute('stroke'))).size).toBe(
      2,
    );
    expect(svg.querySelector('[aria-label=legend]').textContent).toBe('ab');
    expect(panels[0].texts[1]).toContain('positive (a), monotone,');
  });

  test('a large table gives a small file with its spikes', async () => {
    const value = (i: number) => ({ 12345: 50, 23456: -30 })[i] ?? Math.sin(i * i);
    const rows = Array.from({ length: 40_000 }, (_, i) => [i, value(i)]);
    const { panels, out } = await plotted(['-'], table('x,y', rows));
    expect(out.length).toBeLessThan(60_000);
    for (const part of ['.curve', '.data']) {
      const ys = panels[0].lines(part).flatMap((line) => line.map(([, y]) => y));
      expect(Math.max(...ys)).toBeCloseTo(50, 1);
      expect(Math.min(...ys)).toBeCloseTo(-30, 1);
    }
  });

  test('--from and --to choose the view, and leave the verdict alone', async () => {
    const flags = ['--scheme', 'spline', '--shape', 'positive', '--from', '2.2', '--to', '2.8'];
    const { panels } = await plotted(['-', ...flags], DIP);
    const [line] = panels[0].lines('.curve');
    expect([line[0][0], line.at(-1)[0]]).toEqual([expect.closeTo(2.2), expect.closeTo(2.8)]);
    expect(panels[0].texts[1]).toBe('✗ violated: positive, −0.25 at 1.5 (out of view)');
  });

  test.each([1e-200, 1e200])('values of size %s are drawn', async (size) => {
    const rows = [0, 1, 2].map((i) => [i * size, i * i * size]);
    const [line] = (await plotted(['-'], table('x,y', rows))).panels[0].lines('.curve');
    expect(line.at(-1).map((at) => at / size)).toEqual([expect.closeTo(2), expect.closeTo(4)]);
  });

  test('dates are shown in their own zone, whatever that of the machine', async () => {
    const data =
      't,v\n2024-03-10T00:00+05:30,1\n2024-03-10T06:00+05:30,3\n2024-03-10T12:00+05:30,2';
    vi.stubEnv('TZ', 'America/Los_Angeles');
    const { out, panels } = await plotted(['-'], data);
    vi.stubEnv('TZ', 'Pacific/Chatham');
    expect((await plotted(['-'], data)).out).toBe(out);
    expect(panels[0].texts).toContain('t (2024-03-10, UTC+05:30)');
    const ticks = panels[0].all('[aria-label="x-axis tick label"] text');
    expect([ticks[0].textContent, ticks.at(-1).textContent]).toEqual(['12 AMMar 10', '12 PM']);
  });

  test('a scheme that throws gets a panel with its error', async () => {
    const plugin = join(folder, 'broken.mjs');
    const scheme = `id: 'broken', kind: 'curve', title: 'Broken', shapes: [], parameters: {}`;
    writeFileSync(plugin, `export default { ${scheme}, build() { throw Error('<no luck>'); } };`);
    const flags = ['--plugin', plugin, '--scheme', 'broken,pchip'];
    const { panels, err } = await plotted(['-', ...flags], DIP);
    expect(panels[0].texts.join(' ')).toContain('<no luck>');
    expect(panels.map((panel) => panel.lines('.curve').length)).toEqual([0, 1]);
    expect(err).toContain('<no luck>');
    const alone = await plotted(['-', '--plugin', plugin, '--scheme', 'broken'], DIP);
    expect(alone.panels[0].texts.slice(0, 2)).toEqual(['broken', '✗ error']);
  });

  test('a parameter goes to the schemes that have it', async () => {
    const curves = async (...flags: string[]) =>
      (await plotted(['-', '--scheme', 'tension,spline', ...flags], DIP)).panels.map((panel) =>
        panel.lines('.curve'),
      );
    const [loose, taut] = [await curves(), await curves('--param', 'tension=30')];
    expect(taut[0]).not.toEqual(loose[0]);
    expect(taut[1]).toEqual(loose[1]);
  });
});

describe('the file', () => {
  test("the user's text stays text", async () => {
    const title = '</title><script>alert(1)</script> ]]> &amp; \u0007\uffff\u202e';
    const data = '<x>,<script>,"a&""b\u0001"\n0,1,2\n1,2,3';
    const { svg } = await plotted(['-', '--title', title], data);
    expect(svg.querySelector('script')).toBeNull();
    expect(svg.querySelector('title').textContent).toBe(`${title.slice(0, -3)}���`);
    expect(svg.querySelector('[aria-label=legend]').textContent).toBe('<script>a&"b�');
  });

  test.each(['<a><b></a></b>', '<a>&nbsp;</a>', '<a>\u0001</a>', '<a b="<"/>', '<a/><a/>', '<a>'])(
    'the check of XML refuses %j',
    (text) => expect(isWellFormed(text)).toBe(false),
  );

  test('-o writes the picture at the size asked for', async () => {
    const file = join(folder, 'out.svg');
    const flags = ['--width', '500', '--height', '300'];
    expect((await runCommand(['plot', '-', ...flags, '-o', file], DIP)).out).toBe('');
    const { out, svg } = await plotted(['-', ...flags], DIP);
    expect(readFileSync(file, 'utf8')).toBe(out);
    expect(svg.getAttribute('viewBox')).toBe('0 0 500 300');
  });

  test.each([
    ['--width wide', '--width cannot be "wide"'],
    ['--width 1e9', 'from 240 to 8000'],
    ['--scheme all --height 240', 'leaves no room for the panels. Give at least'],
    ['--scheme splin', 'Did you mean'],
    ['--param tension=-4', '--param tension'],
    ['--param nothing=1', 'nothing'],
    ['--scheme spline --published', 'Leave out --published'],
    ['--from 2025-01-01', '--from has a date'],
    ['--to soon', '--to cannot be "soon"'],
    ['--from 2 --to 1', 'nothing to show from 2 to 1'],
    ['--from 5 --to 6', 'run from 0 to 3'],
    ['--z y --from 1', 'are for curves'],
    [`-o ${join(folder, 'out.png')}`, 'End its name in .svg'],
  ])('%s is refused', async (flags, message) => {
    const { status, out, err } = await runCommand(['plot', '-', ...flags.split(' ')], DIP);
    expect([status, out]).toEqual([2, '']);
    expect(err).toContain(message);
  });

  test.each(['rainfall', 'sahara'])(
    'docs/images/%s.svg is what its command gives',
    async (name) => {
      const path = `docs/images/${name}.svg`;
      const page = readFileSync(join(root, 'docs/plots.md'), 'utf8').replaceAll('\\\n', '');
      const [, command] = new RegExp(`^shapekeep plot (.*) -o ${path}$`, 'm').exec(page);
      const [file, ...flags] = command
        .match(/"[^"]*"|\S+/g)
        .map((word) => word.replaceAll('"', ''));
      const { out } = await plotted([join(root, file), ...flags]);
      expect(out).toBe(readFileSync(join(root, path), 'utf8'));
    },
  );

  test('the plotting and DOM libraries are loaded for this command alone', async () => {
    const { metafile } = await build({
      entryPoints: ['packages/cli/src/program.ts'],
      absWorkingDir: root,
      bundle: true,
      write: false,
      metafile: true,
      platform: 'node',
      external: ['@shapekeep/*', 'linkedom'],
    });
    const kinds = Object.values(metafile.inputs)
      .flatMap(({ imports }) => imports)
      .filter(({ path }) => /render\/(src\/)?plot|linkedom|observablehq/.test(path))
      .map(({ kind }) => kind);
    expect(kinds).toEqual(['dynamic-import', 'dynamic-import']);
  });
});
