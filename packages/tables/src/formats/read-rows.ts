import { refuse } from '@shapekeep/core/internal-messages';
import { chunksOf, gatherWorkbook, joinBytes } from '../bytes/bytes.js';
import { Decoding } from '../bytes/decode.js';
import { peek } from '../bytes/peek.js';
import type { ColumnSet } from '../layout/column-set.js';
import { TableBuilder, type TableRules } from '../layout/table-builder.js';
import type { HeaderRule, Top } from '../layout/table-top.js';
import type { Reading } from '../read-options.js';
import type { TableLayout, TableSource } from '../types.js';
import { readJsonRows } from './json/read-json.js';
import { isValue, type RawRow } from './raw-cells.js';
import { openText } from './read-text.js';

const SIGNATURE_LENGTH = 8;
const FOREIGN: readonly (readonly [string, string])[] = [
  [
    '\xd0\xcf\x11\xe0',
    'is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, with no password',
  ],
  ['\x1f\x8b', 'is compressed with gzip. Unpack it first'],
  ['%PDF-', 'is a PDF. Save its table as CSV'],
  ['PAR1\x15', 'is a Parquet file. Save it as CSV'],
  ['\xff\xfe\0\0', 'is in UTF-32. Save it in UTF-8'],
];
/** A header such as `[s],[m]` or a title such as `[Data]` is no JSON. */
const JSON_START =
  /^\s*(?:\{\s*(?:["}']|\w+\s*:|$)|\[\s*(?:$|[[\]{"]|-?\d[\d.eE+-]*\s*(?:,|\]\s*$)|null))/;

/** The columns of a file, with what stood above them. */
export interface Rows {
  readonly top: Top;
  readonly set: ColumnSet;
  readonly layout: TableLayout;
}

/** JSON has no titles: a first row of text holds the keys, unless it is values like those below. */
const keysOfJson: HeaderRule = ([first, ...rows]) => {
  const isText = ({ cells }: RawRow): boolean => cells.every((cell) => typeof cell === 'string');
  if (!first || !isText(first)) return undefined;
  return first.cells.every(isValue) && rows.every(isText) ? undefined : first;
};

async function readWorkbook(bytes: Uint8Array, reading: Reading, rules: TableRules): Promise<Rows> {
  const { readXlsxRows } = await import('./xlsx/read-xlsx.js');
  const builder = new TableBuilder(reading, undefined, rules);
  const { sheet, notes } = await readXlsxRows(bytes, reading.name, builder.addRow, reading.sheet);
  notes.forEach(reading.note);
  return { ...builder.finish(), layout: { format: 'xlsx', encoding: 'utf-8', sheet } };
}

async function readChunks(
  chunks: AsyncIterable<Uint8Array>,
  reading: Reading,
  rules: TableRules,
): Promise<Rows> {
  const { name } = reading;
  let length = 0;
  const bytes = await peek(chunks, (chunk) => {
    length += chunk.length;
    return length >= SIGNATURE_LENGTH;
  });
  const head = joinBytes(bytes.head).subarray(0, SIGNATURE_LENGTH);
  const signature = String.fromCharCode(...head);
  if (signature.startsWith('PK\x03\x04')) {
    return readWorkbook(await gatherWorkbook(bytes.all, name), reading, rules);
  }
  const foreign = FOREIGN.find(([start]) => signature.startsWith(start));
  if (foreign) refuse('invalid-table', `${name} ${foreign[1]}.`);
  if (reading.sheet !== undefined) {
    refuse('invalid-option', `${name} is no workbook, and has no sheets. Name none.`);
  }
  const decoding = new Decoding(head, reading);
  let opening = '';
  const pieces = await peek(decoding.pieces(bytes.all), (piece) => {
    opening += piece;
    return opening.length > 1000;
  });
  if (reading.delimiter === undefined && JSON_START.test(opening)) {
    const builder = new TableBuilder(reading, undefined, { header: keysOfJson, ...rules });
    const { notes } = await readJsonRows(pieces.all, name, builder.addRow);
    notes.forEach(reading.note);
    return { ...builder.finish(), layout: { format: 'json', encoding: decoding.encoding } };
  }
  if (/^\s*<(?:\?xml|!doctype|html|table)/i.test(opening)) {
    refuse('invalid-table', `${name} is HTML or XML. Save its table as CSV or .xlsx.`);
  }
  const wrapper = /^(?:```|\/\/|\/\*).*\n/.exec(opening)?.[0];
  if (wrapper && JSON_START.test(opening.slice(wrapper.length))) {
    refuse('invalid-table', `${name} is JSON after a comment or a code fence. Remove those lines.`);
  }
  const { delimiter, read } = await openText(pieces.all, reading);
  const builder = new TableBuilder(reading, delimiter, rules);
  await read(builder.addRow);
  return {
    ...builder.finish(),
    layout: { format: 'text', encoding: decoding.encoding, delimiter },
  };
}

/** Reads a source in the format that its content shows. */
export async function readRows(
  source: TableSource,
  reading: Reading,
  rules: TableRules = {},
): Promise<Rows> {
  const chunks = chunksOf(source, reading.name);
  try {
    return await readChunks(chunks, reading, rules);
  } finally {
    // A refusal leaves the stream unfinished, and its file open.
    await chunks.return(undefined);
  }
}
