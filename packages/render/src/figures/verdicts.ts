import type { Attempts, Certificate, Witness } from '@shapekeep/analysis';
import { describeError, isRefusal } from '@shapekeep/analysis/internal';
import type { Shape } from '@shapekeep/core';
import { say } from '@shapekeep/core/authoring';
import { type Axis, formatPlace } from './axes.js';
import { type Bound, limitsValues } from './bounds.js';
import { COLOURS } from './elements.js';
import type { FigureOptions } from './options.js';
import { formatNumber, listNames } from './text.js';

type AnyAttempts = Attempts<'curve' | 'grid' | 'scattered'>;
type Place = Pick<Witness, 'x' | 'y' | 'value' | 'axis'>;

/** What became of one shape of one series under one scheme. Each side or axis that fails has its own. */
export interface Verdict {
  readonly series: number;
  readonly shape: Shape;
  /** `'lacking'` when the data themselves do not have the shape. */
  readonly status: Certificate['status'] | 'lacking';
  readonly place?: Place;
}

/** All that is to be said of one scheme. */
export interface Judgement {
  readonly verdicts: readonly Verdict[];
  readonly errors: readonly string[];
}

/** A line of text above a panel. */
export interface Label {
  readonly text: string;
  readonly colour: string;
}

/**
 * The judgement on each scheme, from the attempts on each series. If every scheme refused the
 * options, the mistake is the caller's and the first refusal is thrown.
 */
export function judge(all: readonly AnyAttempts[], { retell }: FigureOptions): Judgement[] {
  const thrown = all.flatMap(({ attempts }) => attempts.map((attempt) => attempt.thrown));
  if (thrown.every((error) => isRefusal(error) && /-(option|parameter)$/.test(error.code)))
    throw thrown[0];
  const lacking = all.flatMap(({ faults }, series) =>
    Array.from(faults, ([shape, place]): Verdict => {
      retell?.(place, series);
      return { series, shape, status: 'lacking', place };
    }),
  );
  return all[0].attempts.map((_, k) => {
    const verdicts = [...lacking];
    const errors = new Set<string>();
    all.forEach(({ attempts }, series) => {
      const { result, certificates, thrown: error } = attempts[k];
      for (const [shape, { status, witnesses }] of certificates) {
        for (const place of witnesses ?? [undefined])
          verdicts.push({ series, shape, status, place });
      }
      if (result) return;
      const message = describeError(error);
      const { parts = say`${message}`.parts, indices = [] } = isRefusal(error) ? error : {};
      errors.add(retell?.({ message, parts, indices }, series) ?? message);
    });
    return { verdicts, errors: [...errors] };
  });
}

/** The colour in which the failure of a shape is told and marked. */
export function colourOf(shape: Shape): string {
  return limitsValues(shape) ? COLOURS.beyond : COLOURS.astray;
}

/** A value with enough digits to tell it from the bound that it breaks. */
function formatExcess({ x, y, value }: Place, bounds: readonly Bound[]): string {
  const alike = (digits: number): boolean =>
    bounds.some((bound) => formatNumber(bound.at(x, y), digits) === formatNumber(value, digits));
  let digits = 4;
  while (digits < 17 && alike(digits)) digits++;
  return formatNumber(value, digits);
}

const PASSES = [
  ['proved', '✓ proved', COLOURS.proved],
  ['sampled', '~ holds where sampled', COLOURS.quiet],
  ['undecided', '? undecided', COLOURS.quiet],
] as const;
const FAILURES = [
  ['violated', '✗ violated'],
  ['lacking', '✗ not in the data'],
] as const;

/** The verdicts in words: a line for all that was proved, and one for each shape that failed. */
export function labelVerdicts(
  verdicts: readonly Verdict[],
  names: readonly string[],
  axes: readonly Axis[],
  bounds: readonly Bound[],
): Label[] {
  const groups = (status: Verdict['status']): Verdict[][] => {
    const found = verdicts.filter((verdict) => verdict.status === status);
    const shapes = [...new Set(found.map(({ shape }) => shape))];
    return shapes.map((shape) => found.filter((verdict) => verdict.shape === shape));
  };
  const seriesOf = (group: Verdict[]): number[] => [...new Set(group.map(({ series }) => series))];
  const subject = (group: Verdict[]): string => {
    const some = seriesOf(group).map((series) => names[series]);
    return group[0].shape + (some.length === names.length ? '' : ` (${listNames(some, 120)})`);
  };
  const ofValue = (shape: Shape): boolean =>
    limitsValues(shape) || (shape === 'between' && axes.length > 1);
  const tell = ({ shape, place }: Verdict): string => {
    if (!place) return '';
    const at = axes.map((axis, k) => formatPlace(axis, k ? (place.y as number) : place.x));
    const value = ofValue(shape) ? ` ${formatExcess(place, bounds)}` : '';
    const [from, to] = axes[0].range;
    const hidden = place.x < from || place.x > to ? ' (out of view)' : '';
    return `${value} at ${at.length > 1 ? `(${at.join(', ')})` : at[0]}${hidden}`;
  };
  const where = (group: Verdict[]): string =>
    seriesOf(group).length > 1
      ? ''
      : (ofValue(group[0].shape) ? ',' : '') + group.map(tell).join(' and');
  return [
    ...PASSES.flatMap(([status, words, colour]) => {
      const subjects = groups(status).map(subject);
      return subjects.length > 0 ? [{ text: `${words}: ${subjects.join(', ')}`, colour }] : [];
    }),
    ...FAILURES.flatMap(([status, words]) =>
      groups(status).map((group) => ({
        text: `${words}: ${subject(group)}${where(group)}`,
        colour: colourOf(group[0].shape),
      })),
    ),
  ];
}
