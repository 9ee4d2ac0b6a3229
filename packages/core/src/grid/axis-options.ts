// The option `axes`, for grids with any number of axes.
import { EPSILON } from '../numeric/rounding.js';
import type { Extrapolation } from '../scheme/common-types.js';
import { refuse, show } from '../scheme/errors.js';
import { checkKeys, readChoice, readExtrapolation } from '../scheme/options.js';
import { faulty, type Phrase, phrase, say } from '../scheme/phrases.js';
import { shapeTraits } from '../scheme/shapes.js';
import {
  damaged,
  type Fields,
  storedExtrapolation,
  storedList,
  storedNumber,
  storedObject,
} from '../storage/stored-fields.js';

/** What is asked of one axis of a grid. */
export interface AxisOptions {
  /** A direction to keep along this axis, besides the shapes of the option `shape`. */
  shape?: 'increasing' | 'decreasing';
  /** One rule, or a pair for the low and the high side. The default is the option `extrapolate`. */
  extrapolate?: Extrapolation | readonly [Extrapolation, Extrapolation];
  /** The axis wraps after this distance, whether or not its last line repeats the first. */
  period?: number;
}

/** What a query beyond the ends of an axis gets. This much of an axis is stored. */
export interface AxisEnds {
  /** The rules for the low and the high side. With a period, only NaN and infinity are outside. */
  readonly extrapolate: readonly [Extrapolation, Extrapolation];
  readonly period?: number;
}

/** {@link AxisOptions}, checked and with their defaults. */
export interface AxisSettings extends AxisEnds {
  /** 1 if `'increasing'` is asked for, −1 if `'decreasing'`, and else 0. */
  readonly direction: 1 | -1 | 0;
}

/** One key of one axis, as the option at fault: `axes[1].period`. With no key, the axis itself: `axis 1`. */
export function faultyAxis(axis: number, key?: keyof AxisOptions): Phrase {
  const text = key ? `axes[${axis}].${key}` : `axis ${axis}`;
  return phrase({ kind: 'option', text, option: 'axes', axis, parameter: key });
}

function readOne(option: AxisOptions, axis: number, shared: AxisEnds['extrapolate']): AxisSettings {
  const keys = ['shape', 'extrapolate', 'period'];
  checkKeys(option, keys, `key of axes[${axis}],`, 'unknown-option', 'invalid-option');
  const { period } = option;
  const shape =
    option.shape === undefined
      ? undefined
      : readChoice(faultyAxis(axis, 'shape'), option.shape, ['increasing', 'decreasing']);
  const extrapolate =
    option.extrapolate === undefined
      ? shared
      : readExtrapolation(option.extrapolate, faultyAxis(axis, 'extrapolate'));
  if (period === undefined) return { direction: shape ? shapeTraits[shape].sign : 0, extrapolate };
  if (!(Number.isFinite(period) && period > 0)) {
    refuse(
      'invalid-option',
      say`${faultyAxis(axis, 'period')} is ${show(period)}. Give a finite number above 0.`,
    );
  }
  for (const key of ['shape', 'extrapolate'] as const) {
    if (option[key] === undefined) continue;
    const why = key === 'shape' ? 'comes back to where it began' : 'has no ends';
    refuse(
      'invalid-option',
      say`${faultyAxis(axis, key)} cannot go with ${faultyAxis(axis, 'period')}, since an axis that wraps ${why}. Leave out one of them.`,
    );
  }
  return { direction: 0, extrapolate, period };
}

/**
 * The settings of each of `count` axes, from the option `axes`, which may be left out. An axis with no
 * rule of its own takes `extrapolate`.
 */
export function readAxes(
  option: unknown,
  count: number,
  extrapolate: AxisEnds['extrapolate'],
): AxisSettings[] {
  const list = option === undefined ? Array.from({ length: count }) : option;
  if (!Array.isArray(list) || list.length !== count) {
    refuse(
      'invalid-option',
      say`${faulty('axes')} is ${show(option)}, but the grid has ${count} ${count === 1 ? 'axis' : 'axes'}. Give a list with { shape, extrapolate, period } or null for each.`,
    );
  }
  return Array.from(list, (one, axis) => readOne(one ?? {}, axis, extrapolate));
}

/** How far from one period the span of an axis may be by rounding alone. */
function periodSlack(first: number, last: number): number {
  return 4 * EPSILON * (Math.abs(first) + Math.abs(last));
}

/**
 * The ascending knots of an axis that wraps, ending with the first line again, one period on. They are
 * `knots` themselves if the last line is that repeat, which {@link checkRepeat} must then compare.
 */
export function closeAxis(axis: number, knots: Float64Array, period: number): Float64Array {
  const [first, last] = [knots[0], knots[knots.length - 1]];
  const end = first + period;
  if (last > first && Math.abs(end - last) <= periodSlack(first, last)) return knots;
  if (!(end > last && end < Infinity)) {
    refuse(
      'invalid-option',
      say`${faultyAxis(axis, 'period')} is ${period}, but that axis runs from ${first} to ${last}. ${end < last ? `Give a period of ${last - first} or more, or leave out the lines beyond one period.` : 'One period on does not fit in a double: rescale the axis.'}`,
    );
  }
  return Float64Array.from([...knots, end]);
}

/**
 * The one value of a node on the first line of an axis that wraps, and of its repeat on the last. If
 * one is missing the other counts. They may differ by rounding among numbers as large as `size`;
 * otherwise they are refused, as `names` writes them.
 */
export function checkRepeat(
  axis: number,
  first: number,
  last: number,
  size: number,
  names: () => readonly [Phrase, Phrase],
): number {
  if (Math.abs(first - last) > 64 * EPSILON * size) {
    const [a, b] = names();
    refuse(
      'not-periodic',
      say`${a} and ${b} differ, but ${faultyAxis(axis, 'period')} makes them one place. Make them equal, or leave out the last line.`,
    );
  }
  return Number.isNaN(first) ? last : first;
}

/** A place on an axis that wraps, moved by whole periods into [start, end]. NaN if it is not finite. */
export function wrapInto(at: number, start: number, end: number, period: number): number {
  if (at >= start && at <= end) return at;
  // Each remainder is exact, where the difference of a far place and the start would be rounded.
  const place = at % period;
  const turns = Math.floor((place - start) / period);
  return Math.min(Math.max(place - turns * period, start), end);
}

/** The stored field `axes`, held against the knots of each axis. */
export function storedAxes(fields: Fields, knots: readonly Float64Array[]): AxisEnds[] {
  return storedList('axes', fields.axes, knots.length).map((item, axis) => {
    const stored = storedObject(`axes[${axis}]`, item);
    const extrapolate = storedExtrapolation(stored);
    if (stored.period === undefined) return { extrapolate };
    const path = `axes[${axis}].period`;
    const period = storedNumber(path, stored.period);
    const [first, last] = [knots[axis][0], knots[axis][knots[axis].length - 1]];
    if (!(period > 0 && Math.abs(first + period - last) <= periodSlack(first, last)))
      damaged(path, period, `but its knots run from ${first} to ${last}`);
    return { extrapolate, period };
  });
}
