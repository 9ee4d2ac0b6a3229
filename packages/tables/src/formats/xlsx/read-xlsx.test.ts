import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { styled, workbook } from '../../../../../test/support/workbook.js';
import { readXlsxRows } from './read-xlsx.js';

async function read(bytes, sheet?) {
  const [rows, lines] = [[], []];
  const result = await readXlsxRows(
    bytes,
    'a.xlsx',
    (cells, line) => lines.push(line) && rows.push(cells),
    sheet,
  );
  return { ...result, rows, lines };
}
const readCell = async (cell, options?) =>
  (await read(workbook({ S: [[cell]] }, options))).rows[0][0];
const DATA = [
  ['x', 'y'],
  [1, 0.1 + 0.2],
  [2, 5],
];

describe('cells', () => {
  test('come with the numbers of their rows, exact and all of one width', async () => {
    const bytes = workbook({
      S: [['Title'], [], [null, 'x', 'a &amp; b'], [null, 1], [null, 2, 0.1 + 0.2]],
    });
    expect(await read(bytes)).toEqual({
      sheet: 'S',
      notes: [],
      lines: [1, 3, 4, 5],
      rows: [
        ['Title', '', ''],
        ['', 'x', 'a & b'],
        ['', 1, ''],
        ['', 2, 0.1 + 0.2],
      ],
    });
  });

  test.each([
    [{ xml: '><f>1+1</f><v>2</v></c>' }, 2],
    [{ xml: ' t="str"><f>A9</f><v>a_x000A_b</v></c>' }, 'a\nb'],
    [{ xml: ' t="e"><f>1/0</f><v>#DIV/0!</v></c>' }, '#DIV/0!'],
    [{ xml: ' t="b"><v>1</v></c>' }, 'TRUE'],
    [{ xml: ' t="d"><v>2025-03-30T02:30:00</v></c>' }, '2025-03-30T02:30:00'],
    [{ xml: ' t="inlineStr"><is><t>1,5</t></is></c>' }, '1,5'],
    ['<r><t>CO</t></r><r><t>2</t></r><rPh><t>guide</t></rPh>', 'CO2'],
  ])('%j is %j', async (cell, expected) => {
    expect(await readCell(cell)).toBe(expected);
  });

  test.each([
    [45_658, 14, '', '2025-01-01'],
    [45_658.333333333328, 22, '', '2025-01-01T08:00:00'],
    [45_658 + 1.5 / 86_400, 'yyyy-mm-dd hh:mm:ss.000', '', '2025-01-01T00:00:01.500'],
    [45_658, '[$-409]mmmm', '', '2025-01-01'],
    [1, 14, '', '1900-01-01'],
    [59, 14, '', '1900-02-28'],
    [61, 14, '', '1900-03-01'],
    [-2, 14, '', '1899-12-28'],
    [0, 14, 'date1904="1"', '1904-01-01'],
    [44_196, 14, 'date1904="true"', '2025-01-01'],
    [45_658, 14, 'date1904="false"', '2025-01-01'],
    [45_658, '0.0 "days"', '', 45_658],
    [45_658, '[Red]General', '', 45_658],
    [45_658, '0.00E+00', '', 45_658],
    [0.125, 10, '', 0.125],
    [1.25, '[h]:mm', '', 1.25],
  ])('%d in the format %j (%s) is %j', async (value, format, properties, expected) => {
    expect(await readCell(styled(value, 1), { formats: [format], properties })).toBe(expected);
  });

  test('need no addresses, and may have a prefix', async () => {
    const edit = (xml) => xml.replace(/ r="\w+"/g, '').replace(/<(\/?)/g, '<$1x:');
    expect((await read(workbook({ S: DATA }, { edit }))).rows).toEqual(DATA);
  });

  test('get a note if they are bare times or formulas never worked out', async () => {
    const bytes = workbook(
      { S: [[styled(0.25, 1), { xml: '><f>A1</f><v/></c>' }]] },
      { formats: [20] },
    );
    expect((await read(bytes)).notes).toEqual([
      expect.stringMatching(/A1.*numbers of days/),
      expect.stringMatching(/B1.*no saved result/),
    ]);
  });
});

describe('of several sheets', () => {
  const sheets = { Old: DATA, Cover: [['Report 2025'], ['Second edition, 3 May']], Rain: DATA };
  const bytes = workbook(sheets, { hidden: 'Old' });

  test('the first visible one with data is read, with a note', async () => {
    expect(await read(bytes)).toMatchObject({
      sheet: 'Rain',
      notes: [{ message: expect.stringContaining('Read sheet "Rain", and not "Old", "Cover"') }],
    });
  });

  test('one is chosen by name or number', async () => {
    expect(await read(bytes, 'old')).toMatchObject({ sheet: 'Old', notes: [] });
    expect(await read(bytes, '2')).toMatchObject({ sheet: 'Cover' });
    await expect(read(bytes, 'Rian')).rejects.toThrow(/no sheet "Rian".*Rain/);
  });
});

describe('a refusal gives a way out of', () => {
  const good = workbook({ S: DATA });
  const stored = Buffer.from(zipSync(unzipSync(good), { level: 0 }));
  const oversized = Buffer.from(zipSync({ 'a.xml': new Uint8Array(1e6) }, { level: 0 }));
  oversized.writeUint32LE(600e6, oversized.indexOf('PK\x01\x02') + 24);
  const wide = [[{ xml: '/><c r="XFD1"><v>1</v></c>' }], ...Array(7000).fill([1])];

  test.each([
    ['an .xls', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /old \.xls.*save it as/],
    ['an .ods', zipSync({ 'content.xml': strToU8('<a/>') }), /OpenDocument.*save it as/],
    ['another zip', zipSync({ 'a.csv': strToU8('x') }), /Unpack it/],
    ['half a file', good.subarray(0, good.length >> 1), /cut short/],
    [
      'a changed digit',
      Buffer.from(stored.toString('latin1').replace('<v>5<', '<v>6<'), 'latin1'),
      /damaged/,
    ],
    ['half a sheet', workbook({ S: DATA }, { edit: (xml) => xml.slice(0, -30) }), /damaged/],
    [
      'rows out of order',
      workbook({ S: DATA }, { edit: (xml) => xml.replace('r="3"', 'r="1"') }),
      /near row 2/,
    ],
    ['too many bytes', oversized, /limit is 500 MB/],
    ['a stray cell far away', workbook({ S: wide }), /stray cells/],
  ])('%s', async (_, bytes, message) => {
    await expect(read(bytes)).rejects.toThrow(message);
  });
});
