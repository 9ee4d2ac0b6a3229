import type { Part } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import {
  type Matrix,
  type ReadOptions,
  readMatrix,
  readTable,
  type Table,
  type TableSource,
} from '@shapekeep/tables';
import { readMatrixCells, withoutFormulas } from '@shapekeep/tables/internal';
import type { Context } from '../context.js';
import type { ColumnFlags } from '../flags/column-flags.js';
import { openInput } from '../io/input.js';

/** A file is held whole, and as one string. */
const MAX_BYTES = 400_000_000;

interface Contents {
  /** The bytes that were read: the file's, but for any formulas. */
  readonly plain: Uint8Array;
  readonly table: Table;
  readonly matrix?: Matrix;
}

/** A file with its bytes, and the table in them. */
export interface UserFile extends Contents {
  readonly bytes: Uint8Array;
  /** Reads other bytes in the same way, with no notes. */
  readAgain(bytes: Uint8Array): Promise<Table>;
}

async function gather(source: TableSource, name: string | undefined): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of source as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_BYTES) {
      refuse(
        'too-large',
        `${name} is over ${MAX_BYTES / 1e6} MB, the most that fill takes. Split it.`,
      );
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function parse(
  bytes: Uint8Array,
  options: ReadOptions,
  isMatrix?: boolean,
): Promise<Contents> {
  if (!isMatrix) return { plain: bytes, table: await readTable(bytes, options) };
  const matrix = await readMatrix(bytes, options);
  return { plain: bytes, matrix, table: await readMatrixCells(bytes, options, matrix) };
}

/** Formulas count as missing cells. Only a first reading tells how the cells are parted. */
async function read(
  bytes: Uint8Array,
  options: ReadOptions,
  isMatrix?: boolean,
): Promise<Contents> {
  const early: (readonly Part[])[] = [];
  let onNote: ReadOptions['onNoteParts'] = (note) => early.push(note);
  const first = await parse(bytes, { ...options, onNoteParts: (note) => onNote?.(note) }, isMatrix);
  const plain = withoutFormulas(bytes, first.table);
  if (plain !== bytes) return parse(plain, options, isMatrix);
  onNote = options.onNoteParts;
  for (const note of early) onNote?.(note);
  return first;
}

/** Reads a file, or standard input for `-`, and keeps its bytes. */
export function openUserFile(
  context: Context,
  file: string,
  flags: ColumnFlags,
): Promise<UserFile> {
  async function open(source: TableSource, options: ReadOptions): Promise<UserFile> {
    const bytes = await gather(source, options.name);
    const readAgain = async (other: Uint8Array): Promise<Table> =>
      (await read(other, { ...options, onNoteParts: undefined }, flags.matrix)).table;
    return { ...(await read(bytes, options, flags.matrix)), bytes, readAgain };
  }
  return openInput(context, file, open, flags);
}
