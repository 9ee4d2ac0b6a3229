import { copyNumbers, newDoubles } from '../numeric/arrays.js';
import { EPSILON } from '../numeric/rounding.js';
import { mergeDuplicates } from '../scheme/duplicates.js';
import { refuse, show } from '../scheme/errors.js';
import type { Settings } from '../scheme/options.js';
import { orTo, placeIn, repeated, say, setTo } from '../scheme/phrases.js';
import type { CurveData } from './types.js';

/** Checked copies of the data: finite, and strictly ascending in x. */
export interface Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly slopes?: Float64Array;
  /** Where each point stood in the caller's arrays; absent if nothing moved. */
  readonly rows?: readonly number[];
  /** The intervals that missing values leave empty, ascending. */
  readonly gaps: readonly number[];
  /** The range of x, with the missing values at either end. */
  readonly extent: readonly [number, number];
}

/** Points, with what one pass over them shows of their shape. */
export interface SurveyedPoints extends Points {
  /** The least y. */
  readonly lowest: number;
  /** The largest step up from one y to the next, and the largest step down; 0 if there is none. */
  readonly rise: number;
  readonly fall: number;
}

type Rules = Pick<Settings, 'duplicates' | 'missing' | 'maxGap'>;

/** The least step in x, then `lowest`, `rise` and `fall`. A NaN in the data makes one of them NaN. */
function extremes(x: Float64Array, y: Float64Array): number[] {
  let narrowest = Infinity;
  let lowest = y[0];
  let rise = 0;
  let fall = 0;
  for (let i = 1; i < x.length; i++) {
    const width = x[i] - x[i - 1];
    const step = y[i] - y[i - 1];
    if (y[i] < lowest) lowest = y[i];
    if (!(width >= narrowest && step <= rise && -step <= fall)) {
      narrowest = Math.min(narrowest, width);
      rise = Math.max(rise, step);
      fall = Math.max(fall, -step);
    }
  }
  return [narrowest, lowest, rise, fall];
}

/**
 * Surveys two points or more, if they are finite and strictly ascending. Such points are refused if
 * their slopes would leave the range of doubles.
 */
export function survey(points: Points): SurveyedPoints | undefined {
  const { x, y, slopes, rows, gaps, extent } = points;
  if (x.length < 2) return undefined;
  const [narrowest, lowest, rise, fall] = extremes(x, y);
  const largest = Math.max(rise, fall);
  const span = x[x.length - 1] - x[0];
  const steepest = slopes ? largestSize(slopes) : 0;
  if (!(narrowest > 0 && span + largest + steepest < Infinity)) return undefined;
  const slope = Math.max(largest / narrowest, steepest);
  if (slope * Math.max(span, 1) > 1e305 || (largest > 0 && largest / span < 1e-306)) {
    refuseScale();
  }
  return { x, y, slopes, rows, gaps, extent, lowest, rise, fall };
}

function largestSize(values: Float64Array): number {
  return values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

function refuseScale(): never {
  return refuse('invalid-data', 'The slopes of these data do not fit in a double. Rescale x or y.');
}

function checkFinite(name: string, values: Float64Array, i: number): void {
  if (Number.isFinite(values[i])) return;
  refuse(
    Number.isNaN(values[i]) ? 'missing-value' : 'invalid-data',
    say`${placeIn(name, i)} is ${values[i] || 'missing'}. Give a finite number, or leave the point out.`,
  );
}

/** Sorts the points, merges those at one x, and takes out the missing ones. */
function tidy({ x, y, slopes }: Points, rules: Rules, periodic: boolean): Points {
  const order: number[] = [];
  for (let i = 0; i < x.length; i++) {
    const absent = Number.isNaN(y[i]);
    if (absent && rules.missing === 'error') {
      refuse(
        'missing-value',
        say`${placeIn('y', i)} is missing. Use ${setTo('missing', 'bridge')} to draw across it, or ${orTo('missing', 'split')} to leave a gap.`,
      );
    }
    checkFinite('x', x, i);
    if (!absent) checkFinite('y', y, i);
    if (!absent && slopes) checkFinite('slopes', slopes, i);
    order.push(i);
  }
  order.sort((a, b) => x[a] - x[b]);

  const merge = (name: string, values: Float64Array, group: number[]): number =>
    mergeDuplicates(
      group.map((i) => values[i]),
      rules.duplicates,
      (first, second) => {
        const [a, b] = [group[first], group[second]];
        return refuse(
          'duplicate-point',
          say`${repeated(['x'], a, b, `x[${a}] and x[${b}] are both ${x[a]}`)}, but ${placeIn(name, a, values[a])} and ${placeIn(name, b, values[b])}. Use ${setTo('duplicates', 'mean', 'first', 'last')}.`,
        );
      },
    );
  const places: number[] = [];
  for (let from = 0, to = 1; from < order.length; from = to++) {
    while (x[order[to]] === x[order[from]]) to++;
    let row = order[from];
    if (to > from + 1) {
      const group = order.slice(from, to).filter((i) => !Number.isNaN(y[i]));
      row = group.at(rules.duplicates === 'last' ? -1 : 0) ?? row;
      y[row] = merge('y', y, group);
      if (slopes) slopes[row] = merge('slopes', slopes, group);
    }
    places.push(row);
  }

  const ends = [places[0], places[places.length - 1]];
  if (periodic) {
    const [lost, kept] = Number.isNaN(y[ends[0]]) ? ends : [ends[1], ends[0]];
    if (Number.isNaN(y[kept])) {
      refuse(
        'missing-value',
        say`${placeIn('y', lost)} and ${placeIn('y', kept)} are missing. A period needs one.`,
      );
    }
    if (Number.isNaN(y[lost])) {
      y[lost] = y[kept];
      if (slopes) slopes[lost] = slopes[kept];
    }
  }

  const rows: number[] = [];
  const gaps: number[] = [];
  places.forEach((row, k) => {
    if (Number.isNaN(y[row])) return;
    const before = rows[rows.length - 1];
    if (before !== places[k - 1]) {
      const slack = 2 * EPSILON * (Math.abs(x[row]) + Math.abs(x[before]));
      if (x[row] - x[before] > rules.maxGap + slack) gaps.push(rows.length - 1);
    }
    rows.push(row);
  });
  if (rows.length < 2) {
    refuse(
      'too-few-points',
      `A curve needs values at 2 different x, and the data have ${rows.length}. Add points.`,
    );
  }
  const pick = (values: Float64Array): Float64Array =>
    new Float64Array(rows).map((row) => values[row]);
  const extent = [x[ends[0]], x[ends[1]]] as const;
  return { x: pick(x), y: pick(y), slopes: slopes && pick(slopes), rows, gaps, extent };
}

function checkSeam(name: string, values: Float64Array, { rows }: Points): void {
  const last = values.length - 1;
  if (Math.abs(values[0] - values[last]) > 64 * EPSILON * largestSize(values)) {
    refuse(
      'not-periodic',
      say`${placeIn(name, rows?.[0] ?? 0, values[0])} and ${placeIn(name, rows?.[last] ?? last, values[last])} differ, so the data are not periodic. End with the first point again, one period later.`,
    );
  }
}

/** The one place where a curve's data are checked and put in order. */
export function readPoints(data: CurveData, rules: Rules, periodic: boolean): SurveyedPoints {
  if (data?.x === undefined) {
    refuse('invalid-data', `The data are ${show(data)} with no x. Give { x, y }, two arrays.`);
  }
  const x = copyNumbers('x', data.x, true, 'invalid-data', newDoubles);
  const read = (name: 'y' | 'slopes'): Float64Array => {
    const values = copyNumbers(name, data[name], false, 'invalid-data', newDoubles);
    if (values.length !== x.length) {
      refuse(
        'length-mismatch',
        `x has ${x.length} values and ${name} has ${values.length}. Give one for each x.`,
      );
    }
    return values;
  };
  const y = read('y');
  const slopes = data.slopes === undefined ? undefined : read('slopes');
  const raw: Points = { x, y, slopes, gaps: [], extent: [x[0], x[x.length - 1]] };
  const points = survey(raw) ?? survey(tidy(raw, rules, periodic)) ?? refuseScale();
  if (periodic) {
    checkSeam('y', points.y, points);
    if (points.slopes) checkSeam('slopes', points.slopes, points);
  }
  return points;
}
