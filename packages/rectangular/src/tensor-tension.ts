import { parameterAt } from '@shapekeep/core';
import {
  type AxisRule,
  type GridFit,
  type GridProblem,
  isWholeCell,
  refuse,
  tensorForm,
} from '@shapekeep/core/authoring';
import { countMarks } from './count-marks.js';
import { netFault } from './net-faults.js';
import { LEAST_REACH, limitForTension, raiseStrips } from './strips.js';

/** The tension along one axis of a tensor product, as a scheme defines it. */
export interface AxisTension {
  /**
   * How far the control point of a strip's first (0) or last (1) end lies from it, as a share of the
   * strip: at most a half. It tends to 0 as the tension is doubled, and never grows.
   */
  reach(strip: number, end: number): number;
  double(strip: number): void;
  /** Whether the shapes gave a strip more tension than it would have had. */
  isRaised(strip: number): boolean;
  /** The weights in use. With a shape to keep, they reach no farther than `reach` says. */
  rule(): AxisRule;
}

/** A parameter for each interval or knot of an axis, or `undefined` if it was left out. */
export function alongAxis(
  { x, y, parameters }: GridProblem,
  name: string,
  axis: number,
  per: 'interval' | 'knot',
): Float64Array | undefined {
  const value = parameters[name];
  if (value === undefined) return undefined;
  const [inX, inY] = [x, y].map((knots) => knots.length - +(per === 'interval'));
  return Float64Array.from({ length: axis ? inY : inX }, (_, n) =>
    parameterAt(value, axis * inX + n),
  );
}

/**
 * Doubles the tension of strips until every control net has the shapes. A net that has them keeps them
 * under more tension, so one pass is enough; and each has them by `LEAST_REACH`, so a strip is doubled
 * about 60 times at most.
 */
function tighten(problem: GridProblem, tensions: readonly AxisTension[]): void {
  const axes = [problem.x, problem.y];
  const steps = axes.map((knots) => new Float64Array(2 * (knots.length - 1)));
  const measure = (axis: number, strip: number): void => {
    const width = axes[axis][strip + 1] - axes[axis][strip];
    steps[axis][2 * strip] = width * tensions[axis].reach(strip, 0);
    steps[axis][2 * strip + 1] = -width * tensions[axis].reach(strip, 1);
  };
  for (const axis of [0, 1]) {
    for (let strip = 0; strip < axes[axis].length - 1; strip++) measure(axis, strip);
  }
  const raise = (axis: number, strip: number): boolean => {
    const tension = tensions[axis];
    if (Math.max(tension.reach(strip, 0), tension.reach(strip, 1)) <= LEAST_REACH) return false;
    tension.double(strip);
    // A tension at a knot also tightens the strip on its other side.
    const last = Math.min(strip + 1, axes[axis].length - 2);
    for (let near = Math.max(strip - 1, 0); near <= last; near++) measure(axis, near);
    return true;
  };
  if (raiseStrips(problem, (i, j) => netFault(problem, steps, i, j), raise) === 'stuck') {
    refuse(
      'invalid-data',
      "The tension that these data need does not fit in a double. Rescale x, y or z, or use scheme 'bicubic'.",
    );
  }
}

/** A tensor product that keeps the problem's shapes by the tension of its strips. */
export function fitByTension(
  problem: GridProblem,
  tensionAlong: (problem: GridProblem, axis: number) => AxisTension,
): GridFit {
  const [alongX, alongY] = [0, 1].map((axis) => tensionAlong(problem, axis));
  const adjusted = { slopes: 0, pieces: 0 };
  if (problem.shapes.length > 0) {
    const changed = new Uint8Array(problem.nodes.length / 4);
    limitForTension(problem, changed);
    tighten(problem, [alongX, alongY]);
    adjusted.slopes = countMarks(changed);
    for (let j = 0; j < problem.y.length - 1; j++) {
      const row = alongY.isRaised(j);
      for (let i = 0; i < problem.x.length - 1; i++)
        adjusted.pieces += +((row || alongX.isRaised(i)) && isWholeCell(problem, i, j));
    }
  }
  return { form: tensorForm(problem, alongX.rule(), alongY.rule()), adjusted };
}
