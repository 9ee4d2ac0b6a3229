import { expect, it } from 'vitest';
import { formatCsv, type OutputColumn, type OutputFormat, writeTable } from '../index.js';

function column(name: string, values: number[], kind: 'number' | 'date' = 'number'): OutputColumn {
  return { name, kind, slice: (start, end) => Float64Array.from(values.slice(start, end)) };
}

function write(rowCount: number, columns: OutputColumn[], format?: OutputFormat): string {
  return [...writeTable({ rowCount, columns }, { format })].join('');
}

it('writes all dates of a column alike, and missing values as empty cells', () => {
  expect(write(2, [column('t', [0, 43_200_000], 'date'), column('a,b', [0.1, NaN])])).toBe(
    't,"a,b"\n1970-01-01T00:00:00,0.1\n1970-01-01T12:00:00,\n',
  );
});

it('writes JSON that parses, across many blocks and whatever the names hold', () => {
  const values = Array.from({ length: 9000 }, (_, i) => i / 7);
  const name = '"\u001b\u009b';
  const text = write(
    9000,
    [
      column(name, values),
      column(
        'y',
        values.map(() => NaN),
      ),
    ],
    'json',
  );
  expect(JSON.parse(text)).toEqual(values.map((value) => ({ [name]: value, y: null })));
  expect(text).not.toContain('\u009b');
});

it('spells each number as String does, and one that is not finite as missing', () => {
  const values = [-0, 1e21, 1e-7, 5e-324, -Number.MAX_VALUE, 0.1 + 0.2];
  expect(write(9, [column('y', [...values, NaN, Infinity, -Infinity])])).toBe(
    `y\n${values.map(String).join('\n')}\n\n\n\n`,
  );
  expect(write(1, [column('y', [NaN])])).toBe('y\n\n');
});

it('refuses JSON records that would lose a column', () => {
  expect(() => write(1, [column('a', [1]), column('a', [2])], 'json')).toThrow('named "a"');
});

it('writes no cell that a spreadsheet would run or a terminal obey', () => {
  expect(formatCsv([['=1+1', '@a', '-b', '+c', 'd;=e', '-10', '\u001b[2J']])).toBe(
    "'=1+1,'@a,'-b,'+c,d;'=e,-10,\\u001b[2J\n",
  );
});

it('works out rows only as they are taken', () => {
  const endless: OutputColumn = {
    name: 'x',
    kind: 'number',
    slice: (a, b) => new Float64Array(b - a),
  };
  expect(writeTable({ rowCount: 1e15, columns: [endless] }).next().value).toMatch(/^x\n0\n/);
});
