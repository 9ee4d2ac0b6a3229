import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  READ_LIMITS,
  type ReadOptions,
  readMatrix,
  readTable,
  type TableSource,
} from '../index.js';

async function read(source: TableSource, options?: ReadOptions) {
  const table = await readTable(source, { name: 't', ...options });
  const [x, ...others] = table.columns;
  const columns: Record<string, number[]> = { [x.name]: [...x.axis().values] };
  for (const column of others) {
    if (column.kind !== 'text') columns[column.name] = [...column.series()];
  }
  return { columns, notes: table.notes.join('\n'), table };
}

async function* inPieces(bytes: Uint8Array, size: number) {
  for (let i = 0; i < bytes.length; i += size) yield bytes.subarray(i, i + size);
}

const CLEAN = { x: [1, 2, 3], y: [2.5, -4, 6] };
const ROWS = '1,2.5\n2,-4\n3,6\n';

describe('the layout of a file', () => {
  it.each([
    ['semicolons and decimal commas', 'x;y\n1;2,5\n2;-4\n3;6'],
    ['quoted decimal commas', '"x";"y"\n"1";"2,5"\n"2";"-4"\n"3";"6"'],
    ['tabs', 'x\ty\n1\t2,5\n2\t-4\n3\t6'],
    ['a sep line', 'sep=:\nx:y\n1:2.5\n2:-4\n3:6'],
    ['spaces', 'x y\n1 2,5\n2 -4\n3 6'],
    ['aligned columns', '   x     y\n----  ----\n   1   2.5\n   2  -4.0\n   3   6.0'],
    ['a header in a comment', '# x y\n1 2.5\n2 -4\n3 6'],
    ['a Markdown table', '| x | y |\n|---|--:|\n| 1 | 2.5 |\n| 2 | -4 |\n| 3 | 6 |'],
    ['empty rows and columns', ',,,\n,x,,y\n,1,,2.5\n,,,\n,2,,-4\n,3,,6\n,,,'],
    ['a delimiter after each row', 'x,y\n1,2.5,\n2,-4,\n3,6,'],
    ['tabs after commas', 'x,\ty\n1,\t2.5\n2,\t-4\n3,\t6'],
    ['spaces before quotes', 'x, "y"\n1, "2.5"\n2, "-4"\n3, "6"'],
    ['remarks on some rows', 'x,y,remark\n1,2.5\n2,-4,"wet; cold, dark"\n3,6'],
    ['an inch mark', 'x,y,part\n1,2.5,"5" pipe"\n2,-4,b\n3,6,c'],
  ])('reads %s with nothing to note', async (_, text) => {
    for (const source of [text, inPieces(Buffer.from(text), 1)]) {
      expect(await read(source)).toMatchObject({ columns: CLEAN, notes: '' });
    }
  });

  it.each([
    ['a title', `Rain in 2024,\n\nx,y\n${ROWS}`, 'Skipped line 1 above the header on line 3'],
    ['a year as a title', `2024\nx,y\n${ROWS}`, 'Skipped line 1 above'],
    ['export details', `Station,12\nDate,2024-01-01\nx,y\n${ROWS}`, 'Skipped 2 lines above'],
    ['comments', `# a, b\n#\n# 1, 2\nx,y\n${ROWS}`, 'Skipped 3 lines above'],
    ['prose', `By A, B, and C, 2001.\n" in A"",  """\n"Open\n\nx,y\n${ROWS}`, 'Skipped 3 lines'],
    ['units', `x,y\ns,mm\n${ROWS}`, 'Skipped line 2 between the header and the data: "s mm"'],
    ['units in brackets', `x,y\n[-],(apples)\n${ROWS}`, 'Skipped line 2 between'],
    ['a comment amid the data', 'x,y\n1,2.5\n#9,9\n2,-4\n3,6', 'Skipped line 3 with #'],
    ['footnotes', `x,y\n${ROWS}____\n1) Provisional,\nMade: 2021`, 'Skipped 2 lines below'],
    ['a total', `x,y\n${ROWS}Total,4.5`, 'Skipped line 5 below the data: "Total 4.5"'],
  ])('skips %s, and says so', async (_, text, note) => {
    const { columns, notes } = await read(text);
    expect(columns).toEqual(CLEAN);
    expect(notes).toContain(note);
  });

  it.each<[string, string, object, ReadOptions?]>([
    ['no header', '1,2\n3,4', { 'column 1': [1, 3], 'column 2': [2, 4] }],
    ['years as names', 'x,2020\n1,2\n3,4', { x: [1, 3], 2020: [2, 4] }],
    ['years as keys', '{"2020":[1,3],"2021":[2,4]}', { 2020: [1, 3], 2021: [2, 4] }],
    ['a header by its line', 'a,b\n0,0\n7,8\n1,2', { 7: [1], 8: [2] }, { header: 3 }],
    ['a title and no header', 'a,b\n1,2', { 'column 1': [1], 'column 2': [2] }, { header: false }],
    ['groups', ',A,,B\nx,lo,hi,lo\n1,2,3,4', { x: [1], 'A lo': [2], hi: [3], 'B lo': [4] }],
    [
      'names over units',
      'T\n;;p;q\n;;2015=100;in (%)\n1991;May;6.5;.\n1992;May;7;+0.5',
      { 'column 1': [1991, 1992], p: [6.5, 7], q: [NaN, 0.5] },
    ],
    ['a list with decimal commas', 'x\n1,5\n2', { x: [1.5, 2] }],
    ['a list that is told its mark', 'x\n1,5\n2,5', { x: [1.5, 2.5] }, { decimal: ',' }],
    [
      'aligned gaps',
      'x  rain mm  t\n1      2.5  3\n2           4\n3      1.0',
      { x: [1, 2, 3], 'rain mm': [2.5, NaN, 1], t: [3, 4, NaN] },
    ],
    ['aligned phrases', 'x  city      y\n1  New York  2\n3  Rome      4', { x: [1, 3], y: [2, 4] }],
    [
      'aligned times',
      'date time y\n1970-01-01 00:01 2\n1970-01-01 00:02 4',
      { 'date time': [60_000, 120_000], y: [2, 4] },
    ],
  ])('reads %s', async (_, text, columns, options) => {
    expect((await read(text, options)).columns).toEqual(columns);
  });

  it.each([
    ['a bad first x', 'x,y\nabc,1\n2,3\n4,5', 'line 2: "abc"'],
    ['a bad last x', 'x,y\n2,3\n4,5\nabc,1', 'line 4: "abc"'],
    ['a bad last y', 'x,y\n2,3\n4,5\n6,abc', 'line 4: "abc"'],
    ['a day that does not exist', 'x,y\n2024-01-01,1\n2024-02-30,', 'line 3: "2024-02-30"'],
    ['a remark amid the data', 'x,y\n1,2\nPump failed\n3,4\n5,6', 'line 3: "Pump failed"'],
    ['words early in a list', 'x\n1\nabc\n2\n3', 'line 3: "abc"'],
    ['a second table', `a,b\n1,2\n\nx,y\n${ROWS}`, 'add header: 4'],
    ['decimal commas without quotes', 'x,y\n0,1,5\n1,2,5', 'line 2: "0,1,5" has 3 cells'],
    ['a name with a comma', 'x,rain, mm,t\n1,2,3\n4,5,6', 'the header on line 1 has 4'],
    ['a gap between single spaces', 'x y z\n1 2 3\n4 5\n6 7 8', 'line 3: "4 5" has 2 cells'],
    ['one column or two', 'x\n1,5\n2,5', "decimal: ','"],
    ['JSON in a code fence', '```json\n[{"x":1}]\n```', 'code fence'],
    ['an old workbook', Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), 'Save it as .xlsx'],
    ['bytes that are not text', Buffer.from([1, 2, 0, 0, 7]), 'is not text'],
  ])('refuses %s', async (_, source, message) => {
    await expect(read(source)).rejects.toThrow(message);
  });

  it('never skips a row for one bad cell, wherever it stands', async () => {
    const bad = fc.constantFrom('oops', '1O', '1.2.3.4', '#DIV/0!', 'about 3', '<5');
    const place = fc.tuple(fc.nat(5), fc.nat(2), fc.constantFrom(',', ';', '\t'), bad);
    await fc.assert(
      fc.asyncProperty(place, async ([row, column, delimiter, text]) => {
        const rows = Array.from({ length: 6 }, (_, k) => [`${k + 1}`, `${k}.5`, `${k * k + 1}`]);
        rows[row][column] = text;
        const lines = [['Title'], ['x', 'y', 'z'], ...rows, ['Source: us']];
        const file = lines.map((cells) => cells.join(delimiter)).join('\n');
        await expect(read(file)).rejects.toThrow(`line ${row + 3}: "${text}"`);
      }),
      { seed: 6, numRuns: 500 },
    );
  });

  it('holds to the same rules far beyond the first rows', async () => {
    const rows = Array.from({ length: 40_000 }, (_, i) => `${i};${i}`).join('\n');
    const { columns, notes } = await read(`"Title\nx;y\n${rows}\n40000;0,5\nThe end`);
    expect([columns.x.length, columns.y.at(-1)]).toEqual([40_001, 0.5]);
    expect(notes).toContain('Skipped line 40004 below');
    await expect(read(`x;y\n${rows}\nThe end\n1;1`)).rejects.toThrow('line 40002');
  });

  it('finds the data below thousands of lines of comment', async () => {
    const comments = '# One of many lines, with 12 words in it or so\n'.repeat(8000);
    expect((await read(`${comments}x;y\n1;2,5\n2;-4\n3;6`)).columns).toEqual(CLEAN);
  });

  it('keeps first rows that have no first cell and no header', async () => {
    const table = await readTable(',1,2\n,2,3\n5,3,4');
    expect([...table.column('2').axis().values]).toEqual([1, 2, 3]);
  });

  it('finds a name in another case, with spaces for underscores', async () => {
    const { table } = await read('x,Rain Mm\n1,2');
    expect(table.column('rain_mm').name).toBe('Rain Mm');
  });

  it('numbers columns by their place in the file', async () => {
    const { table } = await read(',x,,y\n,1,,2');
    expect(['2', '4'].map((number) => table.column(number).name)).toEqual(['x', 'y']);
  });
});

describe('encodings', () => {
  const legacy = Buffer.from('x,y,\x80 \xe9\n1,2,3\n', 'latin1');

  it.each([1, 2, 5, 100])('finds Windows-1252 in pieces of %i bytes', async (size) => {
    const { columns, notes, table } = await read(inPieces(legacy, size));
    expect([columns['€ é'], table.layout.encoding]).toEqual([[3], 'windows-1252']);
    expect(notes).toContain('Windows-1252');
  });

  it('takes an encoding by name, and finds UTF-16 with no mark', async () => {
    expect((await read(legacy, { encoding: 'cp1251' })).columns).toHaveProperty('Ђ й');
    expect((await read(Buffer.from(`x,y\n${ROWS}`, 'utf16le'))).columns).toEqual(CLEAN);
  });
});

describe('limits', () => {
  it('stops reading an endless row, and closes its stream', async () => {
    let closed = false;
    async function* endless() {
      try {
        for (;;) yield new Uint8Array(1 << 20).fill(97);
      } finally {
        closed = true;
      }
    }
    await expect(read(endless())).rejects.toThrow('characters long');
    expect(closed).toBe(true);
  });

  it('refuses too many columns', async () => {
    const row = `${'1,'.repeat(READ_LIMITS.columns)}1\n`;
    await expect(read(row + row)).rejects.toMatchObject({ code: 'too-large' });
  });
});

describe('readMatrix', () => {
  it.each([
    ['a title, decimal commas and a source', 'Heights\n;0,5;1\n0;1,5;2\n1;3;4\nSource: us'],
    ['aligned columns with no corner', '   0.5  1\n0  1.5  2\n1  3.0  4'],
    ['groups and a total', ',east,east\ny\\x,0.5,1\n0,1.5,2\n1,3,4\nTotal,4.5,6'],
    ['an empty margin', ',,,\n,,0.5,1\n,0,1.5,2\n,1,3,4'],
  ])('reads %s', async (_, text) => {
    const { x, y, z } = await readMatrix(text);
    expect([...x.values, ...y.values, ...z]).toEqual([0.5, 1, 0, 1, 1.5, 2, 3, 4]);
  });

  it('decides the order of dates from the whole first row', async () => {
    const { x } = await readMatrix(',01/02/2024,13/02/2024\n0,1,2\n1,3,4');
    expect([...x.values]).toEqual([Date.UTC(2024, 1, 1), Date.UTC(2024, 1, 13)]);
  });

  it('refuses a bad first y, and takes a number for a corner only when told', async () => {
    await expect(readMatrix(',0,1\nabc,1,2\n1,3,4\n2,3,4')).rejects.toThrow('line 2: "abc"');
    await expect(readMatrix('y,,1\n0,1,2\n1,3,4')).rejects.toThrow('has values but no x');
    await expect(readMatrix('9,0,1\n0,1,2\n1,3,4')).rejects.toThrow('header: 1');
    expect([...(await readMatrix('9,0,1\n0,1,2\n1,3,4', { header: 1 })).z]).toEqual([1, 2, 3, 4]);
  });
});
