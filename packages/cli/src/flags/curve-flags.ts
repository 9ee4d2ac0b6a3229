import type { CurveOptions, GridOptions, Registry, Scheme } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import type { Notation } from '@shapekeep/tables';
import { type Command, Option } from 'commander';
import { chooseScheme } from '../registry.js';
import { type AxisFlags, readRules, refuseAxisFlags, ruleItems, sortItems } from './axis-flags.js';
import { readLength, readSlope } from './distance.js';
import { collect, readAssignment, splitList, toNumber } from './values.js';
import { SLOPED } from './with-flags.js';

/** The flags that say which curve or surface to draw, as they were typed. */
export interface CurveFlags extends AxisFlags {
  scheme?: string;
  min?: string;
  max?: string;
  minSlope?: string;
  maxSlope?: string;
  param?: string[];
  published?: boolean;
  estimator?: string;
  periodic?: boolean;
  duplicates?: string;
  missing?: string;
  maxGap?: string;
  rescale?: string;
}

/** The flag that picks one scheme. */
export function schemeFlag(registry: Registry): Option {
  const [curve, grid] = (['curve', 'grid'] as const).map((kind) => chooseScheme(registry, kind).id);
  return new Option(
    '--scheme <id>',
    `one of those that "shapekeep schemes" lists (default: ${curve}, or ${grid} on a grid)`,
  );
}

/** Adds the bounds on a curve's slope. */
export function addSlopeFlags(command: Command): Command {
  return command
    .option('--min-slope <slope>', "a curve's least slope; on dates per a unit, as in 0.5/d")
    .option('--max-slope <slope>', "a curve's greatest slope");
}

/** Adds the flag that picks the scheme or schemes, and one for each option of a curve or surface. */
export function addCurveFlags(command: Command, scheme: Option): void {
  command
    .optionsGroup('The curve or surface:')
    .addOption(scheme)
    .option(
      '--shape <list>',
      'what to guarantee: positive, between (never beyond the data around a place), monotone, increasing, decreasing, convex, concave, locally-convex, none, or auto (default) for all that the data have; on a grid also for one axis, as in rpm=increasing',
      collect,
    )
    .option(
      '--min <bound>',
      'never go below a number, a line (intercept=1,slope=0.5) or a plane (intercept=1,slopeX=0.5,slopeY=0)',
    )
    .option('--max <bound>', 'never go above a number, a line or a plane');
  addSlopeFlags(command)
    .option('--param <name=value>', 'a parameter of the scheme; may be repeated', collect)
    .option('--published', "follow the scheme's paper, false conditions included")
    .option('--estimator <id>', 'where the slopes come from')
    .option(
      '--extrapolate <rule>',
      'outside the data: error (default), nan, clamp or linear; or two rules, low,high; on a grid also for one axis, as in rpm=clamp',
      collect,
    )
    .option('--periodic', 'join the ends smoothly, and repeat outside them')
    .option('--period <axis=length>', 'an axis of a grid that wraps, as in x=360', collect)
    .option('--duplicates <rule>', 'for a repeated place: error (default), mean, first or last')
    .option('--missing <rule>', 'for missing cells: bridge (default), split or error')
    .option('--max-gap <distance>', 'bridge only between known values at most this far apart')
    .option(
      '--rescale <rule>',
      'bring the axes of scattered data to one range: auto (default), true or false',
    );
}

/** Text that is no number goes on as text, for the library to take as a choice or to refuse. */
function numberOrText(text: string): number | string {
  return toNumber(text) ?? text;
}

function readBound(flag: string, text: string | undefined, form: keyof typeof SLOPED): unknown {
  if (text === undefined) return undefined;
  const example = `a number such as 0.5, or a ${form} such as ${SLOPED[form]}`;
  if (!text.includes('=')) {
    return (
      toNumber(text) ??
      refuse('invalid-option', `${flag} cannot be ${show(text)}. Give ${example}.`)
    );
  }
  const terms = splitList(text).map((term) => readAssignment(flag, term, example));
  return Object.fromEntries(terms.map(([name, value]) => [name, numberOrText(value)]));
}

/** The name and the value or values in `name=value`, as given to a flag. */
export function readParameter(text: string, flag: string): [string, unknown] {
  const [name, value] = readAssignment(flag, text, 'name=value');
  return [name, oneOrMany(splitList(value).map(numberOrText))];
}

function oneOrMany<T>(items: T[]): T | T[] {
  return items.length === 1 ? items[0] : items;
}

function readMaxGap(text: string | undefined, notation: Notation): number | undefined {
  if (text === undefined) return undefined;
  return toNumber(text) === 0 ? 0 : readLength('--max-gap', text, notation);
}

/** A scheme and the options to build with. */
export interface CurveRecipe {
  readonly scheme: Scheme<'curve'>;
  readonly options: CurveOptions;
}

/** Turns the flags' text into options. Whether those are valid is for the library to say. */
export function readSharedFlags(
  flags: CurveFlags,
  registry: Registry,
  x: Notation,
  bound: keyof typeof SLOPED,
): Record<Exclude<keyof GridOptions, 'axes'>, unknown> {
  const shapes = sortItems(flags.shape?.flatMap(splitList) ?? []).whole;
  const rules = sortItems(ruleItems(flags.extrapolate)).whole.at(-1);
  return {
    shape: shapes.length > 0 ? shapes : undefined,
    min: readBound('--min', flags.min, bound),
    max: readBound('--max', flags.max, bound),
    parameters:
      flags.param && Object.fromEntries(flags.param.map((text) => readParameter(text, '--param'))),
    published: flags.published,
    estimator:
      flags.estimator === undefined ? undefined : registry.get(flags.estimator, 'estimator'),
    extrapolate: rules && readRules(rules),
    duplicates: flags.duplicates,
    missing: flags.missing ?? 'bridge',
    maxGap: readMaxGap(flags.maxGap, x),
  };
}

/** The library would refuse crossed bounds too, but on dates in numbers that the user never typed. */
function readSlopeFlags(flags: CurveFlags, x: Notation): { minSlope?: number; maxSlope?: number } {
  const minSlope = readSlope('--min-slope', flags.minSlope, x);
  const maxSlope = readSlope('--max-slope', flags.maxSlope, x);
  if ((minSlope ?? -Infinity) <= (maxSlope ?? Infinity)) return { minSlope, maxSlope };
  return refuse(
    'invalid-option',
    `--min-slope ${flags.minSlope} is above --max-slope ${flags.maxSlope}. Swap them, or correct one.`,
  );
}

/** The scheme and options of a curve. */
export function readCurveFlags(flags: CurveFlags, registry: Registry, x: Notation): CurveRecipe {
  if (flags.rescale !== undefined) {
    refuse('invalid-option', '--rescale is for scattered data. Add --z, or leave it out.');
  }
  refuseAxisFlags(flags, 'curve');
  const options = {
    ...readSharedFlags(flags, registry, x, 'line'),
    periodic: flags.periodic,
    ...readSlopeFlags(flags, x),
  };
  return {
    scheme: chooseScheme(registry, 'curve', flags.scheme),
    options: options as CurveOptions,
  };
}
