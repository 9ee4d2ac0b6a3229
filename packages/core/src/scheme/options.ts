import type { Extrapolation, InterpolationOptions } from './common-types.js';
import { type ErrorCode, refuse, show } from './errors.js';
import { faulty, type Phrase, say, setTo, without } from './phrases.js';
import type { Scheme } from './scheme.js';
import { suggest } from './suggest.js';

/** Checks that `value` is an object with no key but those `known`. `noun` says what a key is. */
export function checkKeys(
  value: unknown,
  known: readonly string[],
  noun: string,
  code: ErrorCode,
  typeCode: ErrorCode = code,
): void {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    refuse(typeCode, `Expected an object { ${known.join(', ')} }, but got ${show(value)}.`);
  }
  for (const key in value) {
    if (!known.includes(key) && (value as Record<string, unknown>)[key] !== undefined) {
      refuse(code, `Unknown ${noun} ${show(key)}. ${suggest(key, known)}`);
    }
  }
}

/** Checks that `options` is an object with no option but those `known`. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  checkKeys(options, known, 'option', 'unknown-option', 'invalid-option');
}

/** One of `choices`, of which the first is the default. A `name` that is a string is an option's. */
export function readChoice<const T>(
  name: string | Phrase,
  value: unknown,
  choices: readonly T[],
  code: ErrorCode = 'invalid-option',
): T {
  if (value === undefined) return choices[0];
  if (choices.includes(value as T)) return value as T;
  const subject = typeof name === 'string' ? faulty(name) : name;
  return refuse(
    code,
    say`${subject} cannot be ${show(value)}. ${suggest(value, choices.map(String))}`,
  );
}

/** The options that curves and surfaces share, checked and with their defaults. */
export interface Settings {
  readonly published: boolean;
  readonly estimator: Scheme<'estimator'> | undefined;
  readonly extrapolate: readonly [Extrapolation, Extrapolation];
  readonly duplicates: 'error' | 'mean' | 'first' | 'last';
  readonly missing: 'error' | 'bridge' | 'split';
  /** Missing values between known ones further apart than this leave a gap. */
  readonly maxGap: number;
}

const SHARED_OPTIONS = [
  'shape',
  'min',
  'max',
  'parameters',
  'published',
  'estimator',
  'extrapolate',
  'duplicates',
  'missing',
  'maxGap',
];

/** The rule for the low and for the high side. */
export function readExtrapolation(
  option: unknown,
  name: string | Phrase = 'extrapolate',
): [Extrapolation, Extrapolation] {
  const sides = Array.isArray(option) && option.length === 2 ? option : [option, option];
  const read = (side: unknown): Extrapolation =>
    readChoice(name, side, ['error', 'nan', 'clamp', 'linear']);
  return [read(sides[0]), read(sides[1])];
}

/** Checks the shared options, and that there is no other but `own`. */
export function readSettings(
  scheme: Pick<Scheme, 'id' | 'published'>,
  options: InterpolationOptions,
  own: readonly string[],
): Settings {
  checkOptions(options, [...SHARED_OPTIONS, ...own]);
  const { estimator, maxGap } = options;
  const published = readChoice('published', options.published, [false, true]);
  const missing = readChoice('missing', options.missing, ['error', 'bridge', 'split']);
  if (published && !scheme.published) {
    refuse(
      'invalid-option',
      say`Scheme ${show(scheme.id)} follows no paper. Leave out ${without('published')}.`,
    );
  }
  if (estimator !== undefined && estimator?.kind !== 'estimator') {
    refuse(
      'invalid-option',
      say`${faulty('estimator')} cannot be ${show(estimator)}. Pass an estimator Scheme; an id needs a registry, as in interpolate().`,
    );
  }
  if (
    maxGap !== undefined &&
    !(typeof maxGap === 'number' && maxGap >= 0 && missing === 'bridge')
  ) {
    refuse(
      'invalid-option',
      say`${faulty('maxGap')} is ${show(maxGap)}. It must be a distance of 0 or more, and needs ${setTo('missing', 'bridge')}.`,
    );
  }
  return {
    published,
    estimator,
    extrapolate: readExtrapolation(options.extrapolate),
    duplicates: readChoice('duplicates', options.duplicates, ['error', 'mean', 'first', 'last']),
    missing,
    maxGap: missing === 'split' ? -Infinity : (maxGap ?? Infinity),
  };
}
