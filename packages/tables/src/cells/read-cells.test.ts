import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type ReadOptions, readTable } from '../index.js';

async function open(cells: string[], options?: ReadOptions, delimiter = ',', name = 'v') {
  const rows = cells.map((cell, i) => `${i}${delimiter}"${cell}"`);
  const table = await readTable([`i${delimiter}${name}`, ...rows].join('\n'), options);
  return { table, column: table.columns[1] };
}

async function numbers(...args: Parameters<typeof open>) {
  return [...(await open(...args)).column.series()];
}

async function dates(cells: string[], options?: ReadOptions, name?: string) {
  const { kind, values } = (await open(cells, options, ',', name)).column.axis();
  return [...values].map((value) =>
    kind === 'date' ? new Date(value).toISOString().replace(/(T00:00)?:00.000Z/, '') : value,
  );
}

describe('numbers', () => {
  it.each<[string[], number[]]>([
    [
      ['1,234', '0,5'],
      [1.234, 0.5],
    ],
    [
      ['1,234', '0.5'],
      [1234, 0.5],
    ],
    [
      ['1,001', '2,000,000'],
      [1001, 2e6],
    ],
    [
      ['1.234', '1.234,5'],
      [1234, 1234.5],
    ],
    [
      ['1.234', '2.500'],
      [1.234, 2.5],
    ],
    [
      ['1 234,5', '1\u202f000'],
      [1234.5, 1000],
    ],
    [
      ["1'234.5", '1,23,456'],
      [1234.5, 123_456],
    ],
    [
      ['−5', '(6)', '7-', '８'],
      [-5, -6, -7, 8],
    ],
    [
      ['-$1,200.50', '($3)', '$ -4', '5'],
      [-1200.5, -3, -4, 5],
    ],
    [
      ['12,5 %', '0', '3%'],
      [12.5, 0, 3],
    ],
    [
      ['1,5E-3', '2D2'],
      [0.0015, 200],
    ],
    [
      ['5 °C', '-6°C'],
      [5, -6],
    ],
  ])('reads %j', async (cells, values) => {
    expect(await numbers(cells)).toEqual(values);
  });

  it.each(['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'pt-BR'])(
    'reads money as Intl writes it for %s',
    async (locale) => {
      const { format } = new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' });
      const amounts = fc.sample(fc.integer(), { seed: 2, numRuns: 300 }).map((c) => c / 100);
      expect(await numbers(amounts.map(format))).toEqual(amounts);
    },
  );

  it.each<[string[], string, string?]>([
    [['1,234', '5'], '"1,234" in column "v" may be 1.234 or 1234'],
    [['1.234', '5'], "add decimal: ','", ';'],
    [['1.5', '2,5'], 'line 3: "2,5" in column "v" has another decimal mark than "1.5"'],
    [['12%', '13%', '0.5'], 'line 4: "0.5"'],
    [['$1', '2 €'], 'same unit'],
    [['5', '6', '7k'], 'line 4: "7k"'],
    [['1', '1,5,2'], 'missingValues: ["1,5,2"]'],
    [['1', '12,34.5'], 'is not a number'],
    [['1', '(-5)'], 'is not a number'],
  ])('refuses %j', async (cells, message, delimiter) => {
    await expect(numbers(cells, {}, delimiter)).rejects.toThrow(message);
  });

  it('lets the option, or else the other columns, settle a doubt', async () => {
    expect(await numbers(['1,234'], { decimal: '.' })).toEqual([1234]);
    expect(await numbers(['1,234'], { decimal: ',' })).toEqual([1.234]);
    await expect(numbers(['1,234', '0,5'], { decimal: '.' })).rejects.toThrow('does not fit');
    const table = await readTable('x;y\n0,5;1.234\n1;2.000');
    // Asking twice must not multiply twice.
    for (const _ of [1, 2]) expect([...table.column('y').series()]).toEqual([1234, 2000]);
    expect(table.notes).toEqual([expect.stringContaining('to group thousands')]);
  });

  it('spells a number as its column does', async () => {
    const spell = async (cell: string) => (await open([cell])).column.spell(-2.5);
    const spelled = await Promise.all(['1.5', '1,5 %', '$1.5'].map(spell));
    expect(spelled).toEqual(['-2.5', '-2,5 %', '-$2.5']);
  });
});

describe('missing values', () => {
  it('knows the usual marks, and notes a sign that may mean something else', async () => {
    const { table, column } = await open(['1', '', 'NA', 'n/a', '#N/A', 'NULL', '-', '***', '...']);
    expect([...column.series()]).toEqual([1, ...Array(8).fill(NaN)]);
    expect(table.notes).toEqual(['Column "v": took "-" for a missing value.']);
  });

  it('takes marks that are written unlike their column', async () => {
    const options = { missingValues: ['-99.9', 'dry'] };
    expect(await numbers(['1,5%', '-99.9', 'dry'], options)).toEqual([1.5, NaN, NaN]);
  });

  it('drops nines that the file declares, and only warns of others', async () => {
    const rows = 'x,y\n1,-99.99\n2,315\n3,316';
    const declared = await readTable(`Missing values are\ndenoted by -99.99\n\n${rows}`);
    expect([...declared.column('y').series()]).toEqual([NaN, 315, 316]);
    const bare = await readTable(rows);
    expect(bare.column('y').series()[0]).toBe(-99.99);
    expect(bare.notes).toEqual([expect.stringContaining('missingValues: ["-99.99"]')]);
  });
});

describe('dates', () => {
  it.each([
    ...[
      '2025/1/31',
      '2025.01.31',
      '31.1.2025',
      '31/01/2025',
      '1/31/25',
      '31-01-2025',
      '31 Jan 2025',
      '31-JAN-25',
      '31JAN2025',
      'Friday, January 31st, 2025',
      '31. Jänner 2025',
      '31 de enero de 2025',
      '31 janv. 2025',
      '2025年1月31日',
    ].map((text) => [text, '2025-01-31']),
    ...['04/2025', 'Apr 2025', 'Apr-25', '2025M04', '2025-Q2', 'Q2 2025'].map((text) => [
      text,
      '2025-04-01',
    ]),
    ['1/31/2025 12:05 AM', '2025-01-31T00:05'],
    ['31 Jan 2025, 6 pm', '2025-01-31T18:00'],
    ['31.01.2025 18:30:00 +01:00', '2025-01-31T17:30'],
    ['Fri, 31 Jan 2025 18:30:00 GMT', '2025-01-31T18:30'],
    ['31 Dec 69', '1969-12-31'],
  ])('reads %s', async (text, iso) => {
    expect(await dates([text])).toEqual([iso]);
  });

  it.each(['en-US', 'en-GB', 'de-DE', 'fr-FR', 'nl-NL', 'it-IT', 'es-ES'])(
    'reads a year of days as Intl writes them for %s',
    async (locale) => {
      const days = Array.from({ length: 366 }, (_, i) => new Date(Date.UTC(2024, 0, i + 1)));
      for (const dateStyle of ['short', 'medium', 'long'] as const) {
        const { format } = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
        expect(await dates(days.map(format))).toEqual(days.map((day) => day.toJSON().slice(0, 10)));
      }
    },
  );

  it('takes the order from the option, or for dots the day first', async () => {
    expect(await dates(['03/04/2025'], { dateOrder: 'mdy' })).toEqual(['2025-03-04']);
    expect(await dates(['03/04/25'], { dateOrder: 'ymd' })).toEqual(['2003-04-25']);
    expect(await dates(['03.04.2025'])).toEqual(['2025-04-03']);
  });

  it.each<[string[], string, ReadOptions?]>([
    [['01/08/1986', '01/09/1986'], "dateOrder: 'dmy' if the day is first"],
    [['24/01/15', '24/01/16'], "dateOrder: 'ymd'"],
    [['13/01/2024', '01/13/2024'], 'another order than "13/01/2024" on line 2'],
    [['01/13/2024'], "no date under dateOrder: 'dmy'", { dateOrder: 'dmy' }],
    [['13/01/2024', '31/02/2024'], 'line 3: "31/02/2024"'],
    [['01.2024', '02.2024'], "numericDates: 'compact'"],
  ])('refuses %j', async (cells, message, options) => {
    await expect(dates(cells, options)).rejects.toThrow(message);
  });

  it.each<[string, string, ReadOptions['numericDates'], string | number]>([
    ['45688.75', 'Date', 'auto', '2025-01-31T18:00'],
    ['45688', 'Date', 'none', 45_688],
    ['45688', 'metres', 'auto', 45_688],
    ['45688', 'julian date', 'auto', 45_688],
    ['45688', 't', 'excel', '2025-01-31'],
    ['44226', 't', 'excel-1904', '2025-01-31'],
    ['12', 'depth', 'excel', 12],
    ['20250131', 'obsDate', 'auto', '2025-01-31'],
    ['202501', 'month', 'auto', '2025-01-01'],
    ['01.2025', 't', 'compact', '2025-01-01'],
    ['1958.2027', 'Date', 'auto', 1958.2027],
  ])('reads %s in column %s under %s', async (text, name, numericDates, value) => {
    expect(await dates([text], { numericDates }, name)).toEqual([value]);
  });
});
