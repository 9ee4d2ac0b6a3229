// What `checkScheme` does alike on a grid of two axes and on a table of any number.
import type { AxisOptions, Scheme } from '@shapekeep/core';
import { closeAxis } from '@shapekeep/core/authoring';
import { named } from '../certify/audit.js';
import { digitsOf } from '../certify/net.js';
import type { Point } from '../certify/types.js';
import type { AxesOption } from '../compare/study.js';
import { firstFault, mismatch, type Trial } from '../conformance/suite.js';
import { type Field, type Probe, seamFault } from '../conformance/surface-checks.js';
import { isRefusal } from '../thrown.js';

type Axes = readonly (readonly number[])[];

/** A place on an axis, the width of its interval, and the steps to the knots beside it if it is one. */
interface Mark {
  readonly at: number;
  readonly width: number;
  readonly steps: readonly number[];
}

/** Each way to take one item from every list. The first list runs fastest. */
export function crossings<T>(lists: readonly (readonly T[])[]): T[][] {
  const sizes = lists.map(({ length }) => length);
  return digitsOf(sizes).map((digits) => digits.map((digit, k) => lists[k][digit]));
}

/** Places at some fractions of each interval. */
export function innerMarks(knots: readonly number[], fractions: readonly number[]): Mark[] {
  return knots.slice(1).flatMap((end, i) => {
    const width = end - knots[i];
    return fractions.map((t) => ({ at: knots[i] + t * width, width, steps: [] }));
  });
}

/** On an axis that wraps, the last interval lies before the first knot. */
function knotMarks(knots: readonly number[], wraps: boolean): Mark[] {
  const seam = wraps ? knots[knots.length - 2] - knots[knots.length - 1] : NaN;
  return knots.map((at, i) => {
    const steps = [i > 0 ? knots[i - 1] - at : seam, knots[i + 1] - at].filter(Number.isFinite);
    return { at, width: Math.min(...steps.map(Math.abs)), steps };
  });
}

/** Each crossing of marks, with the ways from there into the cells that meet at it. */
export function probesAt(marks: readonly Mark[][]): (Probe & { sides: Point[] })[] {
  return crossings(marks).map((each) => ({
    at: each.map(({ at }) => at),
    widths: each.map(({ width }) => width),
    sides: crossings(each.map(({ steps }) => (steps.length > 0 ? steps : [0]))),
  }));
}

/** Where a result is less smooth than it claims: across a face, the seam of a period, or at a node. */
export function faceFault(
  f: Field,
  axes: Axes,
  asked: AxesOption | undefined,
  size: number,
): string | undefined {
  const periods = axes.map((_, axis) => asked?.[axis]?.period);
  const knots = axes.map((along, axis) => {
    const period = periods[axis];
    return period ? Array.from(closeAxis(axis, Float64Array.from(along), period)) : along;
  });
  const lines = knots.map((along, axis) => knotMarks(along, periods[axis] !== undefined));
  const inside = knots.map((along, axis) => innerMarks(along, [axis % 2 ? 5 / 16 : 11 / 16]));
  const faces = lines.map((across, axis) =>
    inside.map((marks, k) => (k === axis ? across : marks)),
  );
  return firstFault([...faces, lines].flatMap(probesAt), (probe) =>
    seamFault(f, probe, probe.sides, size),
  );
}

/** Where a result does not follow an axis's own rule beyond its ends, or its period. */
export function endsFault(
  f: Field,
  axes: Axes,
  asked: AxesOption | undefined,
  size: number,
): string | undefined {
  const inside = axes.map((along) => innerMarks(along, [5 / 16])[0].at);
  return firstFault(asked ?? [], (options, axis) => {
    const { period, extrapolate } = options ?? {};
    const along = axes[axis];
    const moved = (to: number): Point => inside.map((x, k) => (k === axis ? to : x));
    return firstFault([-1, 1], (step, side) => {
      const rule = typeof extrapolate === 'object' ? extrapolate[side] : extrapolate;
      if (!period && (!rule || rule === 'error')) return undefined;
      const from = moved(period ? inside[axis] : along[side * (along.length - 1)]);
      const point = moved(from[axis] + step * (period ?? 1));
      const value = f.at(point);
      const what = `With ${period ? `period ${period}` : `extrapolate '${rule}'`}, the value at ${named(point)}`;
      if (rule === 'nan') return Number.isNaN(value) ? undefined : mismatch(what, value, NaN, 0);
      const rise = rule === 'linear' ? step * f.gradient(from)[axis] : 0;
      return mismatch(what, value, f.at(from) + rise, 1e-9 * (size + Math.abs(rise)));
    });
  });
}

/**
 * Trials of the option `axes`: a direction along the first axis of `falling`, which has it, and
 * periods and rules of extrapolation on `rough`. A scheme need not take the option, or all of it.
 */
export function axisTrials<K extends 'grid' | 'ndgrid'>(
  scheme: Scheme<K>,
  falling: Trial<K>['data'],
  rough: Trial<K>['data'],
  axes: Axes,
): Trial<K>[] {
  const trial = (data: Trial<K>['data'], own: (AxisOptions | null)[], shape?: 'none'): Trial<K> =>
    ({ data, options: { ...(shape && { shape }), axes: own } }) as Trial<K>;
  const only = (first: AxisOptions): (AxisOptions | null)[] =>
    axes.map((_, k) => (k ? null : first));
  const wrapping = axes.map((along) => ({ period: along[along.length - 1] - along[0] + 3 }));
  const rules = axes.map((_, k): AxisOptions => ({ extrapolate: k ? 'clamp' : ['linear', 'nan'] }));
  const isRefused = ({ data, options }: Trial<K>): boolean => {
    try {
      scheme.build(data, options);
      return false;
    } catch (error) {
      return isRefusal(error) && /-(option|unsupported)$/.test(error.code);
    }
  };
  // One that takes a list of no axes does not read the option at all.
  if (!isRefused(trial(rough, []))) return [];
  return [
    trial(falling, only({ shape: 'decreasing' }), 'none'),
    trial(rough, wrapping),
    trial(rough, only(wrapping[0]), 'none'),
    trial(rough, rules, 'none'),
  ].filter((each) => !isRefused(each));
}
