import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import { formatCell, type Notation } from '@shapekeep/tables';
import type { Context } from '../context.js';
import { type Ruler, readDistance } from '../flags/distance.js';
import { toNumber } from '../flags/values.js';
import { decimalParts, decimalSteps } from './decimal-steps.js';
import { monthSteps } from './month-steps.js';
import { checkRowCount, type Positions, type Range } from './positions.js';

const SHORTEST_MONTH = 28 * 86_400_000;
const MICROSECOND = 0.001;

/** How far apart two places in a range may lie by rounding alone. */
function rounding([first, last]: Range): number {
  return 2 * Number.EPSILON * Math.max(Math.abs(first), Math.abs(last));
}

function checkSpacing(flag: string, spacing: number, least: number, advice: string): void {
  if (spacing >= least) return;
  refuse('invalid-option', `${flag} puts rows too close to be told apart. ${advice}`);
}

function endingOn(last: number, count: number, at: (i: number) => number): Positions {
  return { count, at: (i) => (i === count - 1 ? last : at(i)) };
}

/** Whole steps from the first x. One that reaches the last x within rounding ends exactly on it. */
export function wholeSteps(text: string, range: Range, x: Ruler): Positions {
  const [first, last] = range;
  const flag = `--step ${show(text)}`;
  const advice = 'Give a longer step.';
  const { size, inMonths } = readDistance('--step', text, x);
  const length = inMonths ? size * SHORTEST_MONTH : size;
  let steps = Math.ceil(last / length - first / length) + 1;
  checkRowCount(steps, flag, advice);
  checkSpacing(flag, length, x.kind === 'date' ? MICROSECOND : 2 * rounding(range), advice);
  const at = inMonths ? monthSteps(range, size, x.offset) : decimalSteps(first, size, steps);
  const slack = Math.min(rounding(range), length / 4);
  while (steps > 1 && !(at(steps - 1) < last - slack)) steps--;
  if (at(steps) <= last + slack) return endingOn(last, steps + 1, at);
  return { count: steps, at };
}

/** {@link wholeSteps}, with a note if they stop short. */
export function stepPositions(context: Context, text: string, range: Range, x: Ruler): Positions {
  const positions = wholeSteps(text, range, x);
  const reached = positions.at(positions.count - 1);
  if (reached !== range[1]) {
    context.note(
      `--step ${show(text)} does not divide the range${x.label ? ` of ${x.label}` : ''}, so the rows stop at ${formatCell(reached, x)}, short of ${formatCell(range[1], x)}.`,
    );
  }
  return positions;
}

/** The value of `--count`, which can be judged before any data are read. */
export function readCount(text: string, least: number): number {
  const count = toNumber(text) ?? NaN;
  if (!Number.isInteger(count) || count < least) {
    refuse(
      'invalid-option',
      `--count cannot be ${show(text)}. Give a whole number, ${least} or more.`,
    );
  }
  checkRowCount(count, `--count ${show(text)}`, 'Ask for fewer.');
  return count;
}

/** Evenly spaced places from the first x to the last: so many, or the edges of so many intervals. */
export function countPositions(
  text: string,
  range: Range,
  x: Notation,
  of: 'places' | 'intervals' = 'places',
): Positions {
  const [first, last] = range;
  const flag = `--count ${show(text)}`;
  const advice = 'Ask for fewer.';
  const count = of === 'places' ? readCount(text, 2) : readCount(text, 1) + 1;
  const spacing = last / (count - 1) - first / (count - 1);
  if (x.kind === 'number') {
    checkSpacing(flag, spacing, rounding(range), advice);
    return endingOn(last, count, decimalParts(range, count - 1));
  }
  checkSpacing(flag, spacing, MICROSECOND, advice);
  const span = last - first;
  // Rounding to the millisecond would make rows less than a second apart visibly uneven.
  const ticks = spacing < 1000 ? 1 / MICROSECOND : 1;
  return endingOn(last, count, (i) => first + Math.round((span * i * ticks) / (count - 1)) / ticks);
}
