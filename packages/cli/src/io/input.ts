import { open } from 'node:fs/promises';
import type { Part } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { phrase, withoutAdvice } from '@shapekeep/core/internal';
import {
  READ_LIMITS,
  type ReadOptions,
  readTable,
  type Table,
  type TableSource,
} from '@shapekeep/tables';
import type { Context } from '../context.js';
import { type ReadingFlags, readOptionsOf } from '../flags/reading-flags.js';
import { withFlags } from '../flags/with-flags.js';
import { refuseFile } from './file-errors.js';

/** The flags of each run's data that also hold for a file of places, which has none of its own. */
const conventions = new WeakMap<Context, ReadingFlags>();

const LAYOUT = ['header', 'sheet', 'encoding'];

/** The bytes of a file, with the share that is read shown as progress. */
async function* bytesOf(context: Context, file: string): AsyncGenerator<Uint8Array> {
  const handle = await open(file);
  try {
    const { size } = await handle.stat();
    if (size > READ_LIMITS.bytes) {
      refuse(
        'too-large',
        `${file} has ${Math.ceil(size / 1e6)} MB, and the most that is read is ${READ_LIMITS.bytes / 1e6} MB. Split it, or keep only the part that you need.`,
      );
    }
    let done = 0;
    for await (const chunk of handle.createReadStream({ autoClose: false })) {
      done += chunk.length;
      if (done <= size) context.progress.update('Reading', done / size);
      yield chunk;
    }
  } finally {
    await handle.close();
  }
}

/**
 * What `read` makes of a file, or of standard input for `-`, with its notes on standard error. With
 * no flags it is a second file: that follows the first in numbers and dates, and its notes name it.
 */
export async function openInput<T>(
  context: Context,
  file: string,
  read: (source: TableSource, options: ReadOptions) => Promise<T>,
  flags?: ReadingFlags,
): Promise<T> {
  const name = file === '-' ? (context.stdinName ?? 'standard input') : file;
  if (flags) {
    const { decimal, dateOrder, numericDates } = flags;
    conventions.set(context, { decimal, dateOrder, numericDates });
  }
  const options = readOptionsOf(flags ?? conventions.get(context) ?? {});
  const onNoteParts = (parts: readonly Part[]): void => {
    const note = phrase(...parts);
    // The flags for a file's layout do not reach a second file, so no advice may name them.
    const ofLayout = parts.some((part) => part.kind === 'way-out' && LAYOUT.includes(part.option));
    const plain = ofLayout ? withoutAdvice(note) : note;
    context.note(flags ? withFlags(note) : `${name}: ${withFlags(plain)}`);
  };
  try {
    const source = file === '-' ? context.stdin : bytesOf(context, file);
    return await read(source, { ...options, name, onNoteParts });
  } catch (error) {
    return refuseFile(error, 'read', name);
  }
}

/** The table in a file, or on standard input for `-`. */
export function openTable(context: Context, file: string, flags?: ReadingFlags): Promise<Table> {
  return openInput(context, file, readTable, flags);
}
