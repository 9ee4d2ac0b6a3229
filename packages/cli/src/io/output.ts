import {
  accessSync,
  type BigIntStats,
  constants,
  fstatSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import type { Writable } from 'node:stream';
import { refuse } from '@shapekeep/core/authoring';
import type { Context } from '../context.js';
import { refuseFile } from './file-errors.js';
import { replaceFile } from './replace-file.js';

/** Waits for each piece to be taken, so a slow reader holds up the work and fills no memory. */
async function writeStream(stream: Writable, pieces: Iterable<string | Uint8Array>): Promise<void> {
  for (const piece of pieces) {
    const error = await new Promise((resolve) => stream.write(piece, resolve));
    if (error) throw error;
  }
}

/** Node's standard output passes over a write that a full disk cuts short, so a file gets its own. */
function writeDescriptor(descriptor: number, pieces: Iterable<string | Uint8Array>): void {
  for (const piece of pieces) writeFileSync(descriptor, piece);
}

/** What is known of a file, given by its path or its descriptor, if it exists. */
function statsOf(file: string | number | undefined): BigIntStats | undefined {
  if (file === undefined || file === '-') return undefined;
  try {
    return typeof file === 'number'
      ? fstatSync(file, { bigint: true })
      : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/** The file that `-o` names. Replacing the one behind /dev/stdout would undo a shell's `>>`. */
function fileOf(path: string | undefined): string | undefined {
  return path === '-' || path === '/dev/stdout' ? undefined : path;
}

/**
 * Writes to a file, or to standard output for `-` or no path. A closed pipe ends it quietly.
 * `share` tells how much of the text has been made so far, from 0 to 1.
 */
export async function writeOutput(
  context: Context,
  path: string | undefined,
  pieces: Iterable<string | Uint8Array>,
  share?: () => number,
): Promise<void> {
  const { stdout, progress } = context;
  const file = fileOf(path);
  function* reported(): Generator<string | Uint8Array> {
    for (const piece of pieces) {
      progress.update('Writing', share?.());
      yield piece;
    }
  }
  try {
    if (file !== undefined) await replaceFile(file, reported());
    else if (stdout.fd !== undefined && statsOf(stdout.fd)?.isFile())
      writeDescriptor(stdout.fd, reported());
    else {
      // Results that may reach the screen, at once or through a pager, must have it to themselves.
      progress.clear();
      await writeStream(stdout, pieces);
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
    refuseFile(error, 'write', file ?? 'standard output');
  }
}

function identity(file: string | number | undefined): string | undefined {
  const stats = statsOf(file);
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

/** Refuses an output that is one of the inputs, under whatever name. */
export function protectInputs(
  path: string | undefined,
  inputs: readonly (string | number | undefined)[],
): void {
  const output = identity(path);
  if (output && inputs.some((input) => identity(input) === output)) {
    refuse(
      'invalid-option',
      `-o ${JSON.stringify(path)} would replace the input. Name another file.`,
    );
  }
}

/** Refuses, before any work, an output that is an input or that has no folder to go into. */
export function checkOutput(
  path: string | undefined,
  inputs: readonly (string | number | undefined)[],
): void {
  protectInputs(path, inputs);
  const file = fileOf(path);
  if (file === undefined) return;
  try {
    accessSync(statsOf(file) ? file : dirname(file), constants.W_OK);
  } catch (error) {
    refuseFile(error, 'write', file);
  }
}
