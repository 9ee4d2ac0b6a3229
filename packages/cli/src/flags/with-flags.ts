import type { OptionPart, Phrase } from '@shapekeep/core';
import { say } from '@shapekeep/core/authoring';
import { reword } from '@shapekeep/core/internal';

/** The library's options that the command sets, each with its flag. */
const FLAGS = new Map([
  ...'shape min max published periodic estimator extrapolate duplicates missing rescale decimal delimiter encoding header sheet name precision smoothing knots weights lower upper'
    .split(' ')
    .map((option) => [option, `--${option}`] as const),
  ['maxGap', '--max-gap'],
  ['minSlope', '--min-slope'],
  ['maxSlope', '--max-slope'],
  ['parameters', '--param'],
  ['dateOrder', '--date-order'],
  ['numericDates', '--numeric-dates'],
  ['missingValues', '--missing-value'],
]);

/** How a sloped bound is typed. */
export const SLOPED = {
  line: 'intercept=1,slope=0.5',
  plane: 'intercept=1,slopeX=0.5,slopeY=0',
} as const;

/** Values that a flag takes as a word. */
const WORDS = new Map<unknown, string>([
  [',', 'comma'],
  ['.', 'point'],
]);

/** Text in the quotes that a shell would take off. */
function shellWord(text: string): string {
  const quoted = JSON.stringify(text);
  return /[$`!\\]/.test(quoted) ? `'${text.replaceAll("'", "'\\''")}'` : quoted;
}

function argumentOf({ option, value }: OptionPart): string {
  if (option === 'missingValues' || option === 'sheet') return shellWord(String(value));
  return option === 'header' && value === false ? 'none' : (WORDS.get(value) ?? String(value));
}

function asTyped(part: OptionPart): string | undefined {
  const { option, parameter, value, text } = part;
  const flag = FLAGS.get(option);
  if (!flag) return undefined;
  if (parameter) return `${flag} ${parameter}`;
  // "The order of dates" is in the user's words already.
  if (value === undefined) return text === option ? flag : undefined;
  if (option === 'periodic' || option === 'published') return flag;
  return part.short ? argumentOf(part) : `${flag} ${argumentOf(part)}`;
}

/** A message of the library, with flags in place of options. */
export function withFlags(told: Phrase): string {
  for (const part of say`${told}`.parts) {
    if (part.kind !== 'way-out' || !('intercept' in Object(part.value))) continue;
    const form = 'slope' in Object(part.value) ? 'line' : 'plane';
    return `--${part.option} is not a ${form}. Give ${SLOPED[form]}.`;
  }
  return reword(told, (part) => {
    if (part.kind === 'call') return `"shapekeep ${part.name}"`;
    return 'option' in part ? asTyped(part) : undefined;
  }).message;
}
