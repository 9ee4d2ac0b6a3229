import { isList } from '../numeric/arrays.js';
import { refuse, show } from './errors.js';
import { checkKeys, readChoice } from './options.js';
import { faultyParameter, say } from './phrases.js';
import type { Scheme } from './scheme.js';

/** A parameter that is a finite number. */
export interface NumberSpec {
  readonly description: string;
  /** Left out when the scheme works the value out itself unless it is given. */
  readonly default?: number;
  readonly min?: number;
  readonly max?: number;
  /** Whether `min` itself is ruled out. */
  readonly exclusiveMin?: boolean;
  /**
   * Whether it may also be an array, with one number for each of these. On a grid, those along x come
   * before those along y, in ascending order; edges are listed row by row.
   */
  readonly per?: 'interval' | 'knot' | 'column' | 'row' | 'edge';
  readonly choices?: undefined;
}

/** A parameter that is one of a few names. */
export interface ChoiceSpec {
  readonly description: string;
  readonly default: string;
  readonly choices: readonly string[];
}

/** A parameter's default, range and meaning. */
export type ParameterSpec = NumberSpec | ChoiceSpec;

/** A scheme's parameters, by name. */
export type ParameterSpecs = Readonly<Record<string, ParameterSpec>>;

/** Checked parameters with their defaults. One that has no default and was not given is absent. */
export type ParameterValues = Record<string, number | readonly number[] | string>;

/** The range of a number in words, such as `> 0` or `≥ 0 and ≤ 1`; empty if it has none. */
export function describeRange({ min, max, exclusiveMin }: NumberSpec): string {
  const low = min !== undefined && `${exclusiveMin ? '>' : '≥'} ${min}`;
  return [low, max !== undefined && `≤ ${max}`].filter(Boolean).join(' and ');
}

function readNumber(name: string, value: unknown, spec: NumberSpec): number {
  const { min = -Infinity, max = Infinity } = spec;
  const number = value as number;
  if (
    Number.isFinite(number) &&
    (spec.exclusiveMin ? number > min : number >= min) &&
    number <= max
  ) {
    return number;
  }
  const wanted = `a finite number ${describeRange(spec)}`.trim();
  return refuse(
    'invalid-parameter',
    say`${faultyParameter(name)} is ${show(value)}. Give ${wanted}.`,
  );
}

/** Checks the given parameters against a scheme's specs. `counts` are the lengths arrays must have. */
export function readParameters(
  scheme: Pick<Scheme, 'id' | 'parameters'>,
  given: unknown = {},
  counts: Partial<Record<NonNullable<NumberSpec['per']>, number>> = {},
): ParameterValues {
  const names = Object.keys(scheme.parameters);
  checkKeys(given, names, `${scheme.id} parameter`, 'unknown-parameter', 'invalid-parameter');
  const values: ParameterValues = {};
  for (const name of names) {
    const spec = scheme.parameters[name];
    const { [name]: value = spec.default } = given as Record<string, unknown>;
    if (value === undefined) continue;
    if (spec.choices) {
      values[name] = readChoice(faultyParameter(name), value, spec.choices, 'invalid-parameter');
    } else if (spec.per && counts[spec.per] !== undefined && isList(value)) {
      if (value.length !== counts[spec.per]) {
        refuse(
          'invalid-parameter',
          say`${faultyParameter(name)} has ${value.length} values. Give one number, or ${String(counts[spec.per])}: one for each ${spec.per}.`,
        );
      }
      values[name] = Array.from(value, (item, i) => readNumber(`${name}[${i}]`, item, spec));
    } else {
      values[name] = readNumber(name, value, spec);
    }
  }
  return values;
}

/** The value of a numeric parameter on one interval or at one knot. */
export function parameterAt(value: ParameterValues[string], index: number): number {
  return typeof value === 'number' ? value : (value as readonly number[])[index];
}
