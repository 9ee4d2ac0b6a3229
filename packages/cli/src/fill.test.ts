import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { partsOf, styled, workbook } from '../../../test/support/workbook.js';
import { runCommand } from '../test/run-command.js';

const folder = mkdtempSync(join(tmpdir(), 'shapekeep-fill-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** On straight lines, every expected value can be worked out by eye. */
const fill = (input, ...flags) => runCommand(['fill', '-', '--scheme', 'linear', ...flags], input);

async function fillBytes(bytes, ...flags) {
  const [input, output] = [join(folder, 'in'), join(folder, 'out')];
  writeFileSync(input, bytes);
  const result = await runCommand(['fill', input, '--scheme', 'linear', '-o', output, ...flags]);
  expect(result.status, result.err).toBe(0);
  return { ...result, bytes: readFileSync(output) };
}

/** `«old→new»` marks what changes. */
const versions = (marked) => ['$1', '$2'].map((side) => marked.replace(/«([^→]*)→([^»]*)»/g, side));

describe('fill changes nothing but the gaps in', () => {
  test.each([
    ['plain CSV', 'x,y\n0,1.00\n1,«→2»\n2,3e0'],
    [
      'titles and footnotes',
      'Rain, daily\r\n# "raw\r\n\r\nx,y\r\n0,1\r\n\r\n1,«NA→2»\r\n2,3\r\n\r\nSource: ours\r\n',
    ],
    ['Markdown', '| x | y |\n|---|---|\n| 0 | 1 |\n| 1 | «→2» |\n| 2 | 3 |\n'],
    ['old Mac lines', 'x,y\r0,1\r1,«→2»\r2,3\r'],
    ['quotes', 'x,note,y\n0,"a\nb","1"\n1,"c,""d""\r\n","«→2»"\n2,,"3"\n'],
    ['padding', 'x, y, z\n0, 1, 1\n1, «→2»,  «n/a→2» \n2, 3, 3\n'],
    ['a row with nothing but x', 'x,a,note,b\n0,1,p,1\n1,«→2»,,«→3»\n2,3,q,5'],
    ['unsorted rows and a repeated x', 'x,y\n2,3\n1,«→2»\n0,1\n2,«→3»\n1,«→2»\n'],
    [
      'decimal commas and dates',
      'sep=;\nTag;Wert\n13.01.2025;1,5\n14.01.2025;«-→2,25»\n15.01.2025;3\n',
    ],
    ['decimal commas among commas', 'x,y\n0,"1,5"\n1,«→"2,25"»\n2,3\n'],
    ['percent and currency', 'x\tp\tc\n0\t10%\t$1.50\n1\t«→15%»\t«→$2»\n2\t20%\t$2.50\n'],
    ['whole numbers that get three decimals', 'x;y\n0;2\n1;«→2,1250»\n8;3\n'],
    ['a column of formulas', 'x,y,f\n0,1,=1+1\n1,«→2»,"=SUM(A1,B2)"\n2,3,-2+3\n3,4,@A1\n'],
    ['a formula among numbers', 'x,y\n0,1\n1,=B2*2\n2,«→3»\n4,5\n'],
    ['no header', '\ufeff0,1\n1,«→2»\n2,3\n'],
    ['aligned columns', '# ours\n x    y    z\n 0  1.0  1.0\n 1   «NA→2»  2.0\n 2  3.0  3.0\n'],
    [
      'blanks in aligned columns',
      ' x    y    z\n 0  1.0  1.0\n 1    « →2»  2.0\n 2  3.0«→    3»\n 3  4.0  4.0\n 4  5.0  5.0\n',
    ],
    [
      'JSON records',
      '\ufeff[{"x":0,"y":1.00,"id":12345678901234567890},{"x":1,"y":«null→2»},{},{"x":2,"y":3e0}]',
    ],
    [
      'JSON with missing keys',
      '{"data": [\r\n  {"x": 0, "a": 1, "b": 1},\r\n  {\r\n    "x": 1«→,\r\n    "a": 2,\r\n    "b": 3»\r\n  },\r\n  {"x": 2, "a": 3, "b": 5}\r\n]}',
    ],
    ['JSON columns', '{"x":[0,1,2],"y":[1, «NaN→2», 3],"s":["1,5",«""→"2,25"»,"3"]}'],
    ['JSON rows', '[["x","co2","b"],[0,1,1],[1,«null→2»,«null→3»],[2,3,5]]'],
    ['JSON with an index', '{"a":{"5":1,"7":3«→,"6":2»},"b":{"5":1,"6":«null→3»,"7":5}}'],
    ['JSON Lines', '{"x":0,"w":{"y":1}}\r\n\r\n{"x":1,"w":{«→"y":2»}}\r\n{"x":2,"w":{"y":3}}\r\n'],
  ])('%s', async (_, marked) => {
    const [before, after] = versions(marked);
    const { out, err, status } = await fill(before);
    expect([status, out], err).toEqual([0, after]);
  });

  test.each([
    ['UTF-8', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['Windows-1252', (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1')],
  ])('%s', async (_, encode) => {
    const [before, after] = versions(
      'x;Ort;y\r\n0;Köln;1,5 €\r\n1;Süd;«→2,25 €»\r\n2;é;3 €\r\n',
    ).map(encode);
    expect((await fillBytes(before)).bytes).toEqual(after);
  });
});

describe('fill', () => {
  const GAPS = 'x,y\n0,\n1,1\n2,\n3,3\n4,\n5,\n6,6\n';

  test('leaves the ends and wide gaps, and says so', async () => {
    const { out, err } = await fill(GAPS, '--max-gap', '2');
    expect(out).toBe(GAPS.replace('2,', '2,2'));
    expect(err).toMatch(/Filled 1 missing cell in "y"/);
    expect(err).toMatch(/1 missing cell left at an end, on line 2.*--extrapolate/);
    expect(err).toMatch(/2 missing cells left in a gap, the first on line 6/);
    expect((await fill(GAPS, '--extrapolate', 'linear')).y).toEqual([...'0123456']);
  });

  test('marks a blank that stays, once a value has pushed aligned columns aside', async () => {
    const [before, after] = versions(
      ' x  a  b  c\n 0  1 «  →NA»  1\n 1 «   →1.25» 2  2\n 4  2  3  3\n 5  4  4  4\n 6  5  5  5\n',
    );
    expect((await fill(before)).out).toBe(after);
  });

  test('keeps the shape of the data by default', async () => {
    const { y } = await runCommand(['fill', '-'], 'x,y\n0,0\n1,0\n2,\n3,0\n4,\n5,100\n6,100\n');
    expect(y[2]).toBe('0');
    expect(Math.abs(y[4] - 50)).toBeLessThan(50);
  });

  test('fills only the columns named, and marks that are numbers', async () => {
    const [before, after] = versions('a,x,b\n1,0,1\n-99,1,«-99.0→2»\n3,2,3\n');
    expect((await fill(before, '--x', 'x', '--y', 'b', '--missing-value', '-99')).out).toBe(after);
  });

  test('leaves a column with one value, and a table with no gaps', async () => {
    expect(await fill('x,a,b\n0,1,1\n1,2,\n')).toMatchObject({
      out: 'x,a,b\n0,1,1\n1,2,\n',
      err: expect.stringMatching(/Filled 0 missing cells\.\n.*two known values/),
    });
  });

  test.each([
    [
      'a grid',
      'x,y,z\n0,0,0\n1,0,1\n2,0,2\n0,1,2\n1,1,«→3»\n2,1,4\n0,2,4\n1,2,5\n2,2,6\n',
      '--z z',
    ],
    [
      'scattered sites',
      'x,y,z\n0,0,0\n4,0,4\n0,4,8\n1,1,«→3»\n9,9,\n',
      '--z z --scheme triangle-linear',
    ],
    ['a matrix', 'Heights\n,0,1,2\n\n0,0,1,2\n1,2,«NA→3»,4\n2,4,5,6\n', '--matrix'],
    [
      'a matrix in JSON',
      '{"x":[0,1,2],"y":[0,1,2],"z":[[0,1,2],[2,«null→3»,4],[4,5,6]]}',
      '--matrix',
    ],
  ])('fills the plane x + 2y through %s', async (_, marked, flags) => {
    const [before, after] = versions(marked);
    const { out, err } = await runCommand(['fill', '-', ...flags.split(' ')], before);
    expect(out, err).toBe(after);
  });

  test('converts numbers and dates, and drops text only if asked', async () => {
    const input = 'day;=y;note\n2025-01-01;1,5;a\n2025-01-02;;b\n2025-01-03;3;c\n';
    expect((await fill(input, '--format', 'json')).err).toMatch(/would lose its column "note"/);
    const { out } = await fill(input, '--format', 'csv', '--y', '2');
    expect(out).toBe("day,'=y\n2025-01-01,1.5\n2025-01-02,2.25\n2025-01-03,3\n");
  });

  test('shows a terminal no control characters', async () => {
    const { out } = await runCommand(['fill', '-'], 'x,y,n\r\n0,1,a\x1b[2J\r\n1,2,b\r\n', {
      isTTY: true,
    });
    expect(out).toBe('x,y,n\n0,1,a\\u001b[2J\n1,2,b\n');
  });

  test.each([
    ['x,y\n0,1\n1,oops\n2,\n3,4\n', '', /line 3: "oops".*--missing-value "oops"/],
    ['x,y\n0,1\n0,2\n1,\n2,4\n', '', /lines 2 and 3.*--duplicates/],
    ['x,a,b\n0,1,1\n1,2,2,2\n2,3,3\n', '', /line 3: "1,2,2,2" has 4 cells/],
    ['x,y\n0,1\n1,=B2\n2,3\n', '--format json', /lose its formulas/],
    ['x,y\n0,1\n1,2\n', '--shape monotnoe', /monotone/],
    ['x,y\n0,1\n1,\n2,3\n', '--missing-value 2', /would not read back.*line 3/],
    ['x,y\n0,1\n1,2\n', `-o ${join(folder, 'a.xlsx')}`, /names a workbook/],
  ])('refuses %j with "%s"', async (input, flags, message) => {
    const result = await fill(input, ...flags.split(' ').filter(Boolean));
    expect(result).toMatchObject({ status: 2, out: '', err: expect.stringMatching(message) });
  });

  test('never writes over its input', async () => {
    const path = join(folder, 'own.csv');
    writeFileSync(path, GAPS);
    expect((await runCommand(['fill', path, '-o', path])).status).toBe(2);
    expect(readFileSync(path, 'utf8')).toBe(GAPS);
  });
});

describe('fill in a workbook', () => {
  const SHEET = 'xl/worksheets/sheet1.xml';
  const day = (n) => styled(45_658 + n, 1);
  const formats = [14, '0.00', '0.0'];

  test('writes the missing cells, and leaves every other part', async () => {
    const rows = [
      ['day', 'a', 'b', 'note'],
      [day(0), styled(1, 2), '1,5', 'p'],
      [day(1), null, 'NA', 'q'],
      [day(2), { xml: ' s="3"/>' }],
      [day(4), 5, '3,5'],
    ];
    const before = workbook(
      {
        Data: rows,
        Other: [
          ['x', 'y'],
          [0, null],
        ],
      },
      { formats },
    );
    const expected = partsOf(before);
    const text = (at, value) => `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
    expected[SHEET] = expected[SHEET]
      .replace(/<c r="C3".*?<\/c>/, `<c r="B3" s="2"><v>2</v></c>${text('C3', '2')}`)
      .replace('<c r="B4" s="3"/>', `<c r="B4" s="3"><v>3</v></c>${text('C4', '2,5')}`);
    expect(partsOf((await fillBytes(before)).bytes)).toEqual(expected);
  });

  test('spares formulas, their spills and merged cells, and asks for recalculation', async () => {
    const rows = [
      ['x', 'y'],
      [0, 0],
      [1, { xml: ' t="e"><f>NA()</f><v>#N/A</v></c>' }],
      [2, { xml: '><f t="array" ref="B4:B5">F(1)</f><v>2</v></c>' }],
      [3, { xml: ' t="e"><v>#N/A</v></c>' }],
      [4, 4],
      [5],
      [6],
      [8, 8],
    ];
    const before = workbook(
      { S: rows },
      { afterData: '<mergeCells><mergeCell ref="B6:B7"/></mergeCells>' },
    );
    const { bytes, err } = await fillBytes(before);
    const parts = partsOf(bytes);
    expect(parts[SHEET]).toBe(
      partsOf(before)[SHEET].replace('<v>6</v></c>', '$&<c r="B8"><v>6</v></c>'),
    );
    expect(parts['xl/workbook.xml']).toContain('</sheets><calcPr fullCalcOnLoad="1"/>');
    expect(err).toMatch(/2 missing cells left.*line 3\. A formula.*\n.*line 7\. A merged/);
  });

  test('writes to no terminal, but converts for one', async () => {
    const bytes = workbook({ S: [['x', 'y'], [0, 1], [1], [2, 3]] });
    const run = (...flags) => runCommand(['fill', '-', ...flags], bytes as never, { isTTY: true });
    expect(await run()).toMatchObject({
      status: 2,
      out: '',
      err: expect.stringMatching(/-o filled/),
    });
    expect((await run('--format', 'csv')).out).toBe('x,y\n0,1\n1,2\n2,3\n');
  });
});

test('says once what it skipped, though it reads its result back', async () => {
  const { err } = await fill('Rain\nx,y\n0,0\n1,\n2,4\n');
  expect(err.match(/Skipped line 1/g)).toHaveLength(1);
});
