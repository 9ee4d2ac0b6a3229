import { refuse } from '@shapekeep/core/authoring';
import type { Command } from 'commander';
import type { ColumnFlags } from './column-flags.js';
import type { CurveFlags } from './curve-flags.js';
import { firstGiven, readNumber } from './values.js';

/** The flags that only a fit to noisy data has. */
export interface FitFlags {
  weights?: string;
  lower?: string;
  upper?: string;
  smoothing?: string;
  knots?: string;
}

/** All that says what to smooth, and how. */
export type SmoothFlags = ColumnFlags & Omit<CurveFlags, 'scheme'> & FitFlags;

const FOR_FITS = ['weights', 'lower', 'upper', 'smoothing', 'knots'];
const NOT_FOR_FITS =
  'z axes matrix slice scheme param published estimator periodic period duplicates missing maxGap rescale'.split(
    ' ',
  );

/** Adds the flags that only a fit has. */
export function addFitFlags(command: Command): void {
  command
    .option('--weights <column>', 'how much each row counts (default: all alike)')
    .option('--lower <column>', 'at each row, the fit must not be below this')
    .option('--upper <column>', 'at each row, the fit must not be above this')
    .option('--smoothing <amount>', 'such as 1e-5; more is straighter (default: from the data)')
    .option(
      '--knots <count>',
      'how many knots the fit has (default: 40, or what data and bands need)',
    );
}

/** Lets a subcommand that interpolates take the fit of `shapekeep smooth` instead. */
export function addSmoothSwitch(command: Command): void {
  command
    .optionsGroup('Noisy data:')
    .option('--smooth', 'take the fit of "shapekeep smooth", which need not meet the points');
  addFitFlags(command);
}

/** Refuses the flags that would be ignored with `--smooth`, or without it. */
export function checkSmoothSwitch(flags: { smooth?: boolean }): void {
  const stray = firstGiven(flags, flags.smooth ? NOT_FOR_FITS : FOR_FITS);
  if (!stray) return;
  refuse(
    'invalid-option',
    flags.smooth
      ? `--smooth fits a curve of its own to each series, and takes no ${stray}. Leave out one of the two.`
      : `${stray} is for a fit to noisy data. Add --smooth, or leave it out.`,
  );
}

/** `--smoothing` and `--knots` as options. Whether they are in range is for the library to say. */
export function readSmoothing(flags: FitFlags): { smoothing?: number; knots?: number } {
  return {
    smoothing: readNumber('--smoothing', flags.smoothing, 'a number such as 1e-5'),
    knots: readNumber('--knots', flags.knots, 'a count such as 20'),
  };
}
