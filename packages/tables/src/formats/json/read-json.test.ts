import { expect, test } from 'vitest';
import { readJsonRows } from './read-json.js';

async function read(text, size = 1 << 16) {
  async function* pieces() {
    for (let i = 0; i < text.length; i += size) yield text.slice(i, i + size);
  }
  const [rows, lines] = [[], []];
  const { notes } = await readJsonRows(
    pieces(),
    'a.json',
    (cells, line) => lines.push(line) && rows.push(cells),
  );
  return { rows, lines, notes };
}

const RECORDS = '[{"t":1,"a":0.5},{"t":2,"a":null}]';

test.each([
  ['records', RECORDS],
  ['records with keys missing or in another order', '[{"t":1,"a":0.5},\n{"t":2}]'],
  ["Python's NaN", '[{"t":1,"a":0.5},{"a":NaN,"t":2}]'],
  ['columns', '{"t":[1,2],"a":[0.5,null]}'],
  ['rows', '[["t","a"],[1,0.5],[2,null]]'],
  ['a wrapper', `{"tags":["a"],"by":["b"],"data":${RECORDS}}`],
  ['a wrapper of any name', `{"lat":5,"units":{"a":"mm"},"hourly":{"t":[1,2],"a":[0.5,null]}}`],
  ['a page of results', `[{"page":1},${RECORDS}]`],
  ["pandas' split", '{"columns":["t","a"],"index":[0,1],"data":[[1,0.5],[2,null]]}'],
  ["pandas' columns", '{"t":{"0":1,"1":2},"a":{"0":0.5,"1":null}}'],
  ["pandas' index", '{"0":{"t":1,"a":0.5},"1":{"t":2,"a":null}}'],
  [
    "pandas' table",
    '{"schema":{"fields":[{"name":"index"}]},"data":[{"index":0,"t":1,"a":0.5},{"index":1,"t":2,"a":null}]}',
  ],
  ['JSON Lines', '\n{"t":1,"a":0.5}\n\n{"t":2}'],
  ['JSON Lines of rows', '["t","a"]\n[1,0.5]\n[2,null]\n'],
])('reads %s, in pieces of any size', async (_, text) => {
  for (const size of [1, 7, 1000]) {
    const { rows } = await read(text, size);
    const trimmed = rows.map((row) => row.map((cell) => cell.trim?.() ?? cell));
    expect(trimmed).toEqual([
      ['t', 'a'],
      [1, 0.5],
      [2, ''],
    ]);
  }
});

test.each([
  [
    '{"a":{"2025-01-01":1,"2025-01-02":2},"b":{"2025-01-02":3}}',
    [
      ['index', 'a', 'b'],
      ['2025-01-01', 1, ''],
      ['2025-01-02', 2, 3],
    ],
  ],
  [
    '{"0.5":{"a":1},"1.5":{"a":2}}',
    [
      ['index', 'a'],
      ['0.5', 1],
      ['1.5', 2],
    ],
  ],
  [
    '{"0":5,"1":6}',
    [
      ['index', 'value'],
      ['0', 5],
      ['1', 6],
    ],
  ],
  [
    '{"columns":["a","b"],"index":[7],"data":[[1,2]]}',
    [
      ['index', 'a', 'b'],
      [7, 1, 2],
    ],
  ],
  [
    '{"x":[1,2],"y":[5],"z":[[3,null]]}',
    [
      ['y\\x', 1, 2],
      [5, 3, ''],
    ],
  ],
  ['[1.5,"2025-01-01"]', [[1.5], ['2025-01-01']]],
  [
    '{"t":1,"a":"NaN"}\n',
    [
      ['t', 'a'],
      [1, 'NaN'],
    ],
  ],
  [
    '[{"t":1,"2020":2,"__proto__":3}]',
    [
      ['t', '2020', '__proto__'],
      [1, 2, 3],
    ],
  ],
  [
    '[{"w":{"s":1},"l":[1],"b":true,"big":1e999}]',
    [
      ['w.s', 'l', 'b', 'big'],
      [1, '[…]', 'true', 'Infinity'],
    ],
  ],
  [
    '{"t":1}\n{"t":2}\n{"late":3,"t":3}\n',
    [
      ['t', 'late'],
      [1, ''],
      [2, ''],
      [3, 3],
    ],
  ],
])('reads %s', async (text, rows) => {
  expect((await read(text)).rows).toEqual(rows);
});

test('refuses records whose keys would make far too many cells', async () => {
  const records = Array.from({ length: 6000 }, (_, i) => ({ [`k${i}`]: i }));
  await expect(read(JSON.stringify(records))).rejects.toThrow(/over 30 million cells/);
});

test('gives each row its line, and says where the table was', async () => {
  expect(await read('{"r":{"data":[\n{"t":1},\n\n{\n"t":2}]}}')).toMatchObject({
    lines: [2, 2, 4],
    notes: ['Read the table under "r.data".'],
  });
  expect((await read('{"t":1}\n\n{"t":2}\n')).lines).toEqual([1, 1, 3]);
});

test.each([
  ['[{"t":1},\n{"t":2,}]', /a\.json, line 2: "}" at character 8/],
  ['[{"t":1},\n{"t":Infinity}]', /line 2: "Infinity"/],
  ['[{"t":1},\n{"t":2', /line 2: the JSON breaks off/],
  ['{"t":1}\n{"t":2}\n{"t" 3}\n', /line 3: .*Add a colon/],
  ['{"t":1}\n{"t":2}\n[3]\n', /line 3: "\[3\]" is not a record/],
  ['[{"t":1,"t":2}]', /"t" twice/],
  ['{"t":[1,2],"a":[1]}', /"a" has 1 values, but "t" has 2/],
  ['[{"t":1},{"t":2},7]', /item 3 of the list/],
  [`{"a":${RECORDS},"b":${RECORDS}}`, /2 tables.*"a" and "b"/],
  ['{}', /holds no table/],
  ['['.repeat(101), /nested over 100 deep/],
])('refuses %s', async (text, message) => {
  await expect(read(text)).rejects.toThrow(message);
});
