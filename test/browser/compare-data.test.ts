import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { workbook } from '../support/workbook.js';
import { appTests, inRepository, numbersOf } from './compare-page.js';

const test = appTests();
const OPEN = 'Open your file';
const example = (name) => readFileSync(inRepository(`docs/examples/${name}`));

test('a picked workbook loads, with a choice of columns and sheets', async (app) => {
  const { page, pick, sees, download } = app;
  const first = [
    ['t', 'a', 'b'],
    [1, 5, 9],
    [2, 6, 4],
    [4, 8, 3],
  ];
  await pick(
    OPEN,
    'book.xlsx',
    workbook({
      first,
      second: [
        ['p', 'q'],
        [0, 1],
        [1, 7],
      ],
    }),
  );
  await sees('.about', '3 points');
  expect(await download('Data as CSV')).toBe('t,a\n1,5\n2,6\n4,8\n');
  await page.getByLabel('Column for y').selectOption({ label: 'b' });
  expect(await download('Data as CSV')).toBe('t,b\n1,9\n2,4\n4,3\n');
  await page.getByText('How to read it').click();
  await page.getByLabel('Sheet').fill('second');
  await page.keyboard.press('Enter');
  await sees('.about', '2 points');
  expect(await download('Data as CSV')).toBe('p,q\n0,1\n1,7\n');
});

test('a dropped file loads, dates and all', async ({ page, sees }) => {
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'rainfall.csv'));
      return transfer;
    },
    String(example('rainfall.csv')),
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await sees('.about', '365 points');
  await sees('.verdict li', /spline goes below zero \(it reaches −5\.96\d at date = 2015-03-16/);
});

test('grids and scattered sites get badges, a table and their values', async (app) => {
  const { page, pick, sees, badges, download } = app;
  await pick(OPEN, 'grid.csv', example('hussain-table-1-positive.csv'));
  await sees('.about', '6 × 6 grid');
  expect(await badges('bicubic')).toContain('✓ positive proved');
  await sees('tr:not(.stale)', 'bilinear');
  await page.getByLabel('z of the point').fill('7');
  await page.getByLabel('Samples').fill('2');
  expect(numbersOf(await download('Interpolated values'))[0]).toEqual([-3, -3, 7, 7, 7]);
  await pick(OPEN, 'plume.csv', example('plume.csv'));
  await sees('.about', '60 points');
  await page.getByLabel('The table is').selectOption('surface');
  await sees('.about', '60 sites');
  expect(await badges('quartic-triangles')).toEqual(['✗ positive violated', '✗ between violated']);
  await sees('.verdict h2', 'Use clough-tocher.');
});

test('bad input is explained in place, and nothing is lost', async (app) => {
  const { page, paste, pick, sees, download } = app;
  const before = await download('Data as CSV');
  const text = 'x,y\n1,2\n2,oops\n3,4\n4,5';
  await paste(text);
  await sees('.importer .problem', /line 3.*"oops"/);
  expect(await page.getByLabel('Paste a table').inputValue()).toBe(text);
  expect(await download('Data as CSV')).toBe(before);
  await page.getByLabel('Marks for no value').fill('oops');
  await page.keyboard.press('Enter');
  await sees('.about', '4 points');

  for (const content of [
    '',
    'only words\nhere',
    'x\n1\n2',
    Buffer.from([0x50, 0x4b, 3, 4, 0, 0]),
  ]) {
    await pick(OPEN, `bad${content.length}.csv`, content);
    await sees('.importer .problem', `bad${content.length}.csv`);
  }
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await download('Data as CSV')).toBe(before);
  await page.getByLabel('Lower bound').fill('1..2');
  await sees('aside [role="alert"]', 'Not a number');
  expect(await page.getByLabel('Lower bound').inputValue()).toBe('1..2');
});

test('ambiguous dates and repeated places are settled on the spot', async (app) => {
  const { page, paste, sees, download } = app;
  await paste('day;mm\n01/02/2020;1,5\n01/03/2020;2\n01/03/2020;4');
  await sees('.importer .problem', 'Order in dates: “dmy”');
  await page.getByLabel('Order in dates').selectOption('dmy');
  await sees('.verdict h2', 'cannot be used');
  await page.locator('.verdict').getByLabel('Duplicates').selectOption('mean');
  await page.getByLabel('Samples').fill('2');
  expect(await download('Interpolated values')).toBe(
    'day,tension,pchip,spline\n2020-02-01,1.5,1.5,1.5\n2020-03-01,3,3,3\n',
  );
});

test('a column named like a tag or a formula stays text', async (app) => {
  const { page, pick, sees, download } = app;
  await pick(OPEN, '<hr>.csv', '=1+1,<img src=x>\n1,2\n2,0\n3,0\n4,7');
  await sees('.plot text', '<img src=x>');
  await sees('.point-editor', '<img src=x>');
  expect(await page.locator('main img, main hr').count()).toBe(0);
  const svg = await download('Figure as SVG');
  expect(svg).toContain('>&lt;img src=x&gt;<');
  expect(await download('Data as CSV')).toMatch(/^'=1\+1,<img src=x>\n/);
});

test('100,000 points are worked on off the page, and stale work is dropped', async (app) => {
  const { page, pick, sees, badges } = app;
  const rows = Array.from({ length: 1e5 }, (_, i) => `${i},${Math.max(0, Math.sin(i * i))}`);
  await pick(OPEN, 'large.csv', `x,y\n${rows.join('\n')}`);
  await sees('.about', '100,000 points');
  expect(await badges('spline')).toContain('✗ positive violated');
  const drawn = await page.locator('.curve path').first().getAttribute('d');
  expect(drawn.split('L').length).toBeLessThan(2000);

  await page.getByLabel('Adjust tension').click();
  const sent = await page.getByRole('slider', { name: 'tension' }).evaluate(async (slider) => {
    const asked = [];
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (request) {
      if (request.name === 'judge') asked.push(request.settings.schemes[0].parameters.tension);
      postMessage.call(this, request);
    };
    // No reply can come in between these, so the page takes them all while the worker has the first.
    for (let step = 1; step <= 10; step++) {
      slider.value = step;
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    }
    while (asked.at(-1) !== 10) await new Promise(requestAnimationFrame);
    return asked;
  });
  expect(sent).toEqual([1, 10]);
  expect(await badges('tension')).toContain('✓ positive proved');
  await page.getByRole('button', { name: 'Copy link' }).click();
  await sees('.popup', '100,000 points are too many for a link');
});

test('axes tell their ticks apart far from zero, and extreme data raise no error', async (app) => {
  const { page, paste, sees, settled } = app;
  await paste('x,y\n1700000000000,1000000.1\n1700000000100,1000000.3\n1700000000400,1000000.35');
  await sees('.about', '3 points');
  await settled();
  const ticks = (axis) =>
    page.locator('.plot').first().locator(`[aria-label="${axis}-axis tick label"] text`);
  expect(await ticks('y').allTextContents()).toEqual(
    expect.arrayContaining(['1000000.1', '1000000.3']),
  );
  const edges = await ticks('x').evaluateAll((labels) =>
    labels
      .map((label) => label.getBoundingClientRect())
      .flatMap(({ left, right }) => [left, right]),
  );
  expect(edges.length).toBeGreaterThan(2);
  expect(edges).toEqual(edges.toSorted((a, b) => a - b));
  await paste('x,y\n1e-200,1e200\n2e-200,3e200\n4e-200,-1e200');
  await sees('.verdict .problem', 'do not fit in a double');
});
