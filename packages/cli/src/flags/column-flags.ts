import type { Axis, Column } from '@shapekeep/tables';
import type { Command } from 'commander';
import { addReadingFlags, type ReadingFlags } from './reading-flags.js';
import { collect } from './values.js';

/** The flags that say what to read from a table. */
export interface ColumnFlags extends ReadingFlags {
  x?: string;
  y?: string[];
  z?: string;
  axes?: string[];
  matrix?: boolean;
}

const EVERY_SERIES = 'one or several (default: every other column of numbers)';

function addFileAndX(command: Command): Command {
  return command
    .argument('<file>', 'CSV, TSV, aligned text, JSON, JSON Lines or xlsx; - for standard input')
    .optionsGroup('The input:')
    .option('--x <column>', 'a name, or a number from 1 (default: the first column)');
}

/** Adds the argument FILE and the flags that say which series to read from it. */
export function addSeriesFlags(command: Command): void {
  addReadingFlags(addFileAndX(command).option('--y <columns>', EVERY_SERIES, collect));
}

/** Adds the argument FILE and the flags that say which series or surface to read from it. */
export function addColumnFlags(command: Command): void {
  addFileAndX(command)
    .option('--y <columns>', `${EVERY_SERIES}; with --z, the second axis`, collect)
    .option('--z <column>', 'the values of a surface over x and y, on a grid or scattered')
    .option('--axes <columns>', 'with --z, the axes of a grid that has any number of them', collect)
    .option(
      '--matrix',
      'the file is a surface: each x in its first row, each y in its first column',
    );
  addReadingFlags(command);
}

/** The places in a column, with its name. */
export function readAxis(column: Column): Axis & { name: string } {
  return { ...column.axis(), name: column.name };
}
