import type { Writable } from 'node:stream';
import type { Registry } from '@shapekeep/core';
import type { Progress } from './io/progress.js';

/** What a stream of the process knows of its other end. */
interface StreamFacts {
  readonly isTTY?: boolean;
  readonly fd?: number;
}

/** The standard streams. */
export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array> & StreamFacts;
  readonly stdout: Writable & StreamFacts;
  readonly stderr: Writable & StreamFacts;
}

/** What every subcommand works with. */
export interface Context extends Streams {
  readonly registry: Registry;
  /** What messages call standard input, if it stands in for a file. */
  readonly stdinName?: string;
  /** Reading, `fitCurve`, `fitSurface` and `writeOutput` report here by themselves. */
  readonly progress: Progress;
  /** Tells the user, on standard error, of something that was skipped or assumed. */
  note(message: string): void;
  /** Tells the user, on standard error, where a shape fails, and makes the exit status 1. */
  violation(message: string): void;
}
