import { refuse, show } from './errors.js';
import { advise, faulty, type Phrase, phrase, say, without } from './phrases.js';

/**
 * The terms of the option `min` or `max`: the intercept, then each of `slopes`.
 * A number is a bound whose slopes are 0.
 */
export function readBound(name: string, option: unknown, slopes: readonly string[]): number[] {
  const keys = ['intercept', ...slopes];
  const fields = Object(option) as Record<string, number>;
  const terms = keys.map((key, k) => (typeof option === 'number' ? (k ? 0 : option) : fields[key]));
  if (!terms.every(Number.isFinite) || Object.keys(fields).length > keys.length) {
    const value = Object.fromEntries(keys.map((key) => [key, 0]));
    const sloped = phrase({ kind: 'way-out', option: name, value, text: `{ ${keys.join(', ')} }` });
    refuse(
      'invalid-option',
      say`${faulty(name)} cannot be ${show(option)}. Give a finite number, or ${sloped} of finite numbers.`,
    );
  }
  return terms;
}

/** Whether the option `min` (side 1) or `max` (side −1) rules anything out. */
export function isBound(option: unknown, side: 1 | -1): boolean {
  return option !== undefined && option !== -side * Infinity;
}

/**
 * Says that a point is beyond a floor (side 1) or ceiling at `level`. With no level, it is negative.
 * `suffix` makes `minSlope` of `min`.
 */
export function beyondBound(
  point: Phrase,
  side: number,
  level?: number,
  suffix: '' | 'Slope' = '',
): Phrase {
  if (level === undefined) {
    return advise(
      say`${point} is negative, so the data are not positive.`,
      say`Correct it, or leave out ${without('shape', 'positive')}.`,
    );
  }
  const bound =
    side > 0 ? say`below ${faulty(`min${suffix}`)}` : say`above ${faulty(`max${suffix}`)}`;
  return advise(
    say`${point} is ${bound}, which is ${level} there.`,
    'Correct it, or move the bound.',
  );
}
