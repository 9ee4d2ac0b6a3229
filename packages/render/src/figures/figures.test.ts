import { fileURLToPath } from 'node:url';
import { plotCurves, plotFits, plotSurface } from '@shapekeep/render/plot';
import { build } from 'esbuild';
import { parseHTML } from 'linkedom';
import { registry } from 'shapekeep';
import { afterEach, expect, test, vi } from 'vitest';

const page = () => parseHTML('<html><body></body></html>').document;
const curves = [registry.get('tension', 'curve')];
const series = [{ data: { x: [0, 1], y: [0, 1] } }];
afterEach(() => vi.unstubAllGlobals());

test("a figure is made in the page's own document, and knows Dates", () => {
  vi.stubGlobal('document', page());
  const x = ['2020-01-01', '2022-01-01', '2025-01-01'].map((day) => new Date(day));
  const svg = plotCurves(curves, [{ name: 'rain', data: { x, y: [1, null, 2] } }], {
    missing: 'bridge',
  });
  expect(svg.ownerDocument).toBe(document);
  expect(svg.querySelector('[aria-label="x-axis tick label"]').textContent).toContain('20232024');
});

test('nested and flat rows give the same picture', () => {
  const z = [0, 1, 2, 3, 5, 9];
  const [nested, flat] = [[z.slice(0, 3), z.slice(3)], z].map((values) => {
    const data = { x: [0, 1, 2], y: [0, 1], z: values };
    return plotSurface([registry.get('bicubic', 'grid')], data, {}, { document: page() }).outerHTML;
  });
  expect(nested).toBe(flat);
  expect(flat).toContain('z (data from 0 to 9)');
});

test('a fit is judged on the bounds given, and a band may be open or missing', () => {
  const data = { x: [0, 1, 2], y: [0, 1, 2], lower: [-1, null, 1], upper: [1, null, null] };
  const curve = curves[0].build({ x: data.x, y: data.y }, { shape: 'positive' });
  const svg = plotFits([{ data, curve }], { max: 1.5, minSlope: 0.5 }, { document: page() });
  expect(svg.textContent).toContain('✓ proved: positive, slope-bounded');
  expect(svg.textContent).toContain('✗ violated: bounded, 2 at 2');
  expect(svg.querySelector('.band').getAttribute('d').match(/M/g)).toHaveLength(2);
});

test.each([
  [() => plotFits(series, {}, { document: page() }), 'Give an array of { name, data, curve }'],
  [() => plotFits(series, { shape: 'convex' }, { document: page() }), 'shape'],
  [() => plotCurves(curves, series), 'no page to draw on'],
  [() => plotCurves([], series), 'Give an array of one or more'],
  [() => plotSurface(curves, series[0].data), 'all of kind grid'],
  [() => plotCurves(curves, [], {}, { document: page() }), 'Give an array of { name, data }'],
  [() => plotCurves(curves, series, {}, { document: page(), titel: '' }), 'title'],
  [() => plotCurves(curves, series, {}, { document: page(), to: NaN }), 'to cannot be NaN'],
])('a bad call is refused (%#)', (call, message) => {
  expect(call).toThrow(message);
  expect(call).toThrow(expect.objectContaining({ name: 'ShapekeepError' }));
});

test('the figures bundle for a browser without a DOM library', async () => {
  const { metafile } = await build({
    entryPoints: [fileURLToPath(new URL('../plot.ts', import.meta.url))],
    tsconfig: fileURLToPath(new URL('../../../../tsconfig.json', import.meta.url)),
    bundle: true,
    write: false,
    metafile: true,
    platform: 'browser',
  });
  const inputs = Object.keys(metafile.inputs).join();
  expect(inputs).toContain('@observablehq/plot');
  expect(inputs).not.toContain('linkedom');
});
