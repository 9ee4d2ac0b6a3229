import { refuse, show } from './errors.js';

/**
 * The terms of the option `min` or `max`: the intercept, then each of `slopes`.
 * A number is a bound whose slopes are 0.
 */
export function readBound(name: string, option: unknown, slopes: readonly string[]): number[] {
  const keys = ['intercept', ...slopes];
  const fields = Object(option) as Record<string, number>;
  const terms = keys.map((key, k) => (typeof option === 'number' ? (k ? 0 : option) : fields[key]));
  if (!terms.every(Number.isFinite) || Object.keys(fields).length > keys.length) {
    refuse(
      'invalid-option',
      `${name} cannot be ${show(option)}. Give a finite number, or { ${keys.join(', ')} } of finite numbers.`,
    );
  }
  return terms;
}

/** Whether the option `min` (side 1) or `max` (side −1) rules anything out. */
export function isBound(option: unknown, side: 1 | -1): boolean {
  return option !== undefined && option !== -side * Infinity;
}
