import { expect, test } from 'vitest';
import { encloses, plotted } from '../test/read-figure.js';

type Height = (x: number, y: number) => number | string;

const range = (count: number) => Array.from({ length: count }, (_, i) => i);
const rows = (sites: number[][], f: Height) =>
  ['x,y,z', ...sites.map(([x, y]) => [x, y, f(x, y)])].join('\n');
const grid = (xs: number[], ys: number[], f: Height) =>
  rows(
    ys.flatMap((y) => xs.map((x) => [x, y])),
    f,
  );
const heatMap = (data: string, ...flags: string[]) => plotted(['-', '--z', 'z', ...flags], data);

/** What the legend says of the colour that is on top at a point: the heights that it lies between. */
function readColour({ svg, panels }, x: number, y: number): number[] | undefined {
  const legend = svg.querySelector('[aria-label="colour legend"]');
  const colours = [...legend.querySelectorAll('rect')].map((rect) => rect.getAttribute('fill'));
  const labels = [...legend.querySelectorAll('[text-anchor] text')];
  const heights = labels.map((label) => Number(label.textContent.replace('−', '-')));
  const band = colours.findLastIndex((fill) =>
    encloses(panels[0].lines(`.band[fill="${fill}"]`), x, y),
  );
  return band < 0 ? undefined : [heights[band - 1] ?? -Infinity, heights[band] ?? Infinity];
}

test('the colours of a grid read right against its legend and axes', async () => {
  const figure = await heatMap(grid(range(5), [3, 2, 1, 0], (x, y) => x - 2 * y));
  expect(readColour(figure, 3.9, 0.2)).toEqual([3, Infinity]);
  expect(readColour(figure, 0.5, 1)).toEqual([-2, -1]);
  expect(readColour(figure, 0.1, 2.9)).toEqual([-Infinity, -5]);
  expect(figure.panels[0].lines('.data path:last-child')).toHaveLength(20);
  expect(figure.svg.querySelector('title').textContent).toBe('z over x and y');
});

test('data that span several powers of ten get growing steps', async () => {
  const figure = await heatMap(grid(range(7), range(2), (x) => 3 * 10 ** (x / 2)));
  expect(readColour(figure, 2, 0.5)).toEqual([20, 50]);
  expect(readColour(figure, 4, 0.5)).toEqual([200, 500]);
});

test('the region below a bound is hatched, and only there', async () => {
  const data = grid(range(4), range(3), (x) => (x - 1) * (x - 2));
  const { panels, svg } = await heatMap(data, '--scheme', 'bicubic,bilinear', '--shape', 'none');
  expect(panels[0].texts.join()).toContain('✗ violated: positive, −0.25 at (1.5, ');
  const inside = [0.9, 1.1, 1.9, 2.1].map((x) => encloses(panels[0].lines('.beyond'), x, 1));
  expect(inside).toEqual([false, true, true, false]);
  const fill = panels[0].all('.beyond')[0].getAttribute('fill');
  expect(svg.querySelector(fill.slice(4, -1)).localName).toBe('pattern');
  expect(panels[1].all('.beyond, .cross')).toEqual([]);
});

test('the region above a plane is hatched', async () => {
  const data = grid(range(3), range(3), (x) => x);
  const { panels } = await heatMap(data, '--max', 'intercept=0,slopeX=0,slopeY=1');
  expect(encloses(panels[0].lines('.beyond'), 1.1, 1)).toBe(true);
  expect(encloses(panels[0].lines('.beyond'), 1, 1.1)).toBe(false);
});

test('the region that slopes the wrong way is marked', async () => {
  const data = grid(range(3), [-2, -1, 1, 2], (x, y) => y ** 3 - y + x);
  const { panels } = await heatMap(data, '--shape', 'none');
  const inside = [-0.7, -0.5, 0.5, 0.7].map((y) => encloses(panels[0].lines('.astray'), 1, y));
  expect(inside).toEqual([false, true, true, false]);
});

test('cells around a missing node stay blank', async () => {
  const data = grid(range(5), range(5), (x, y) => (x === 1 && y === 3 ? '' : x + y));
  const figure = await heatMap(data, '--missing', 'split');
  expect(readColour(figure, 1.5, 2.5)).toBeUndefined();
  expect(readColour(figure, 3, 1.5)).toEqual([4, 5]);
});

test('scattered data are drawn within their hull, with every site', async () => {
  const sites = [0, 8, 0, 2, 3].map((x, i) => [x, [0, 0, 8, 1, 4][i]]);
  const figure = await heatMap(rows(sites, (x, y) => x + y));
  const [panel] = figure.panels;
  expect(panel.texts[1]).toBe('✓ proved: positive, between');
  expect(readColour(figure, 1, 2.5)).toEqual([3, 4]);
  expect(encloses(panel.lines('clipPath path'), 3.9, 3.9)).toBe(true);
  expect(encloses(panel.lines('clipPath path'), 4.1, 4.1)).toBe(false);
  expect(panel.lines('.data path:last-child')).toHaveLength(5);
});

test('a spike on a grid finer than the picture shows', async () => {
  const data = grid(range(300), range(300), (x, y) => (x === 101 && y === 200 ? 9 : 0));
  const { panels } = await heatMap(data, '--scheme', 'bilinear', '--width', '240');
  expect(panels[0].all('.band')).toHaveLength(9);
  const [x, y] = panels[0].lines('.band').at(-1)[0];
  expect(Math.hypot(x - 101, y - 200)).toBeLessThan(5);
});

test('noise gives a file of modest size, and a constant gives a picture', async () => {
  const noise = grid(range(200), range(200), (x, y) => Math.sin((x + 200 * y) ** 2));
  expect((await heatMap(noise, '--scheme', 'bilinear')).out.length).toBeLessThan(250_000);
  const [low, high] = readColour(await heatMap(grid(range(2), range(2), () => 7)), 0.5, 0.5);
  expect(low <= 7 && high > 7).toBe(true);
});
