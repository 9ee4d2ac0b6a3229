import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import type { Notation } from '@shapekeep/tables';
import { toNumber } from './values.js';

/** A length along an axis: in its own units (milliseconds for dates), or in calendar months. */
export interface Distance {
  readonly size: number;
  readonly inMonths: boolean;
}

/** An axis to measure along. `label` says which one, on a surface. */
export type Ruler = Notation & { readonly label?: string };

const MILLISECONDS = new Map([
  ['ms', 1],
  ['s', 1000],
  ['min', 60_000],
  ['h', 3_600_000],
  ['d', 86_400_000],
  ['w', 604_800_000],
]);
const MONTHS = new Map([
  ['mo', 1],
  ['y', 12],
]);

/** The units of time, as help and messages list them. */
export const TIME_UNITS: string = [...MILLISECONDS.keys(), ...MONTHS.keys()].join(', ');

/** The value of a flag such as `--step`: a number on an axis of numbers, and `6h` on one of dates. */
export function readDistance(flag: string, text: string, { kind, label }: Ruler): Distance {
  const reject = (advice: string): never =>
    refuse('invalid-option', `${flag} cannot be ${show(text)}. ${advice}`);
  const axis = label ? `The ${label} axis` : 'The x column';
  const pair =
    label && flag === '--step' ? ' For a step on each axis, give them in order, as in 6h,0.5.' : '';
  if (kind === 'number') {
    const size = toNumber(text) ?? NaN;
    if (!(size > 0)) reject(`${axis} holds numbers: give a number above 0, such as 0.5.${pair}`);
    return { size, inMonths: false };
  }
  const [, digits = '', unit = ''] = /^([\d.]+) ?([a-z]+)$/.exec(text.trim()) ?? [];
  const scale = MONTHS.get(unit) ?? MILLISECONDS.get(unit) ?? NaN;
  // 1.1 × 3600000 is 3960000.0000000005 in doubles.
  const size = Number(((toNumber(digits) ?? NaN) * scale).toPrecision(15));
  if (!(size > 0)) {
    reject(
      `${axis} holds dates: give a number above 0 and a unit, such as 6h. The units are ${TIME_UNITS}.${pair}`,
    );
  }
  const inMonths = MONTHS.has(unit);
  if (inMonths && !Number.isInteger(size))
    reject('Months differ in length: give whole months, or days.');
  return { size, inMonths };
}

/** A bound on the slope, per unit of the axis: a number on an axis of numbers, and `2/h` on one of dates. */
export function readSlope(
  flag: string,
  text: string | undefined,
  { kind }: Notation,
): number | undefined {
  if (text === undefined) return undefined;
  const plain = toNumber(text);
  if (plain === 0 || (plain !== undefined && kind === 'number')) return plain;
  const [, rise = '', unit = ''] = /^(.+?) ?\/ ?([a-z]+)$/.exec(text.trim()) ?? [];
  const slope = (toNumber(rise) ?? NaN) / (MILLISECONDS.get(unit) ?? NaN);
  if (kind === 'date' && !Number.isNaN(slope)) return slope;
  const advice =
    kind === 'number'
      ? 'The x column holds numbers: give a number, such as -1 or 0.5.'
      : `The x column holds dates: say per what unit, as in ${plain ?? 0.5}/d. The units are ${[...MILLISECONDS.keys()].join(', ')}.`;
  return refuse('invalid-option', `${flag} cannot be ${show(text)}. ${advice}`);
}

/** A distance of one fixed length, which months and years are not. */
export function readLength(flag: string, text: string, ruler: Ruler): number {
  const { size, inMonths } = readDistance(flag, text, ruler);
  if (!inMonths) return size;
  return refuse(
    'invalid-option',
    `${flag} cannot be ${show(text)}. Months differ in length: give days, such as 31d.`,
  );
}
