import { refuse } from '@shapekeep/core/authoring';
import { readChoice, show } from '@shapekeep/core/internal';
import type { Notation } from '@shapekeep/tables';
import { inWords } from '../retell.js';
import { readLength } from './distance.js';
import { splitList } from './values.js';

type Named = Notation & { readonly name: string };

/** The flags that may speak of one axis, as in `rpm=clamp`. */
export interface AxisFlags {
  shape?: string[];
  extrapolate?: string[];
  period?: string[];
}

/** What a flag says of one axis. */
export interface AxisSetting {
  readonly axis: string;
  readonly text: string;
}

const RULES = ['error', 'nan', 'clamp', 'linear'];

/** Sorts items into those for the whole result, and those of the form `axis=text`. */
export function sortItems(items: readonly string[]): { whole: string[]; each: AxisSetting[] } {
  const each = items.flatMap((item) => {
    // A column's name may hold the sign, and a setting never does.
    const equals = item.lastIndexOf('=');
    if (equals < 0) return [];
    return { axis: item.slice(0, equals).trim(), text: item.slice(equals + 1).trim() };
  });
  return { whole: items.filter((item) => !item.includes('=')), each };
}

/** The items of `--extrapolate`, in which a second rule belongs to the one before: `a=nan,clamp`. */
export function ruleItems(texts: readonly string[] = []): string[] {
  return texts.flatMap((text) => text.split(/,(?=[^,]*=)/));
}

/** One rule of extrapolation, or one for each side. */
export function readRules(text: string): string | string[] {
  const rules = splitList(text);
  return rules.length === 2 ? rules : text;
}

/** The settings of a flag by the number of their axis, which is given by its name, or as x or y. */
export function byAxis(
  flag: string,
  settings: readonly AxisSetting[],
  axes: readonly Named[],
): Map<number, string> {
  const names = axes.map(({ name }) => name);
  const found = new Map<number, string>();
  for (const { axis, text } of settings) {
    const lower = axis.toLowerCase();
    const index = [
      names.indexOf(axis),
      names.findIndex((name) => name.toLowerCase() === lower),
      ['x', 'y'].slice(0, axes.length).indexOf(lower),
    ].find((k) => k >= 0);
    if (index === undefined) {
      refuse(
        'invalid-option',
        `${flag} names ${show(axis)}, which is no axis. Name one of ${inWords(names.map(show))}.`,
      );
    }
    if (found.has(index)) {
      refuse('invalid-option', `${flag} names ${show(names[index])} twice. Give it one setting.`);
    }
    found.set(index, text);
  }
  return found;
}

/** The settings of a flag that takes nothing but `axis=text`. */
export function readSettings(
  flag: string,
  texts: readonly string[] | undefined = [],
  example: string,
): AxisSetting[] {
  const { whole, each } = sortItems(texts.flatMap(splitList));
  if (whole.length === 0) return each;
  return refuse(
    'invalid-option',
    `${flag} cannot be ${show(whole[0])}. Name the axis, as in ${example}.`,
  );
}

function settingsOf(flags: AxisFlags): Record<keyof AxisFlags, AxisSetting[]> {
  return {
    shape: sortItems(flags.shape?.flatMap(splitList) ?? []).each,
    extrapolate: sortItems(ruleItems(flags.extrapolate)).each,
    period: readSettings('--period', flags.period, 'x=360'),
  };
}

/** Refuses settings for one axis where the result is no grid. */
export function refuseAxisFlags(flags: AxisFlags, kind: 'curve' | 'scattered'): void {
  if (kind === 'curve' && flags.period) {
    refuse(
      'invalid-option',
      '--period is for an axis of a grid. For a curve, end the table with its first value again, one period on, and use --periodic.',
    );
  }
  for (const [flag, [first]] of Object.entries(settingsOf(flags))) {
    if (!first) continue;
    const wayOut =
      kind === 'curve'
        ? `For a curve, give --${flag} ${first.text}.`
        : 'These data are scattered: leave it out.';
    refuse(
      'invalid-option',
      `--${flag} ${first.axis}=${first.text} is for an axis of a grid. ${wayOut}`,
    );
  }
}

/** The library's option `axes`, if any flag speaks of one axis. */
export function readAxisFlags(flags: AxisFlags, axes: readonly Named[]): object[] | undefined {
  const settings = Object.entries(settingsOf(flags));
  if (settings.every(([, each]) => each.length === 0)) return undefined;
  const read: Record<string, (flag: string, text: string, axis: Named) => unknown> = {
    shape: (flag, text) => readChoice(flag, text, ['increasing', 'decreasing']),
    extrapolate(flag, text) {
      const rules = readRules(text);
      for (const rule of [rules].flat()) readChoice(flag, rule, RULES);
      return rules;
    },
    period: (flag, text, axis) => readLength(flag, text, { ...axis, label: show(axis.name) }),
  };
  const options = axes.map((): Record<string, unknown> => ({}));
  for (const [option, each] of settings) {
    for (const [k, text] of byAxis(`--${option}`, each, axes)) {
      options[k][option] = read[option](`--${option} for ${show(axes[k].name)}`, text, axes[k]);
    }
  }
  return options;
}
