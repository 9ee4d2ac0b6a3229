import { enableBatchLoops } from '../forms/rational-cubic/kernels.js';
import type { ReadForm } from '../storage/define-form.js';
import {
  checkStoredBound,
  damaged,
  type Fields,
  inRange,
  isSoundStep,
  isSteepOption,
  storedAxis,
  storedChoice,
  storedExtrapolation,
  storedList,
  storedNumber,
  storedNumbers,
  storedObject,
  storedReport,
} from '../storage/stored-fields.js';
import { StoredForm } from '../storage/stored-form.js';
import type { LineBound } from './line-bounds.js';
import { PiecewiseCurve } from './piecewise-curve.js';
import { type CurveProblem, sliceProblem } from './problem.js';
import type { Curve } from './types.js';

/** The checked data of a stored curve, or of one run between its gaps. */
export interface Knots extends Pick<CurveProblem, 'x' | 'y' | 'periodic'> {
  /** Set if an option was so steep that the curve may have been built with slopes that overflow. */
  readonly anySlope?: boolean;
}

/** The knots from one index to another, which in periodic data may run past either end. */
export function sliceKnots(knots: Knots, from: number, to: number): Knots {
  const { x, y } = sliceProblem({ ...knots, parameters: {} } as CurveProblem, from, to);
  return { ...knots, x, y, periodic: false };
}

function readKnots(fields: Fields, periodic: boolean): Knots {
  const x = storedAxis('x', fields.x);
  const y = storedNumbers('y', fields.y, x.length);
  const last = x.length - 1;
  for (let i = 0; i < last; i++) {
    if (isSoundStep((y[i + 1] - y[i]) / Math.min(x[i + 1] - x[i], 1))) continue;
    const k = i + +(Math.abs(y[i + 1]) > Math.abs(y[i]));
    damaged(`y[${k}]`, y[k], `and the slope from x[${i}] to x[${i + 1}] overflows`);
  }
  const jump = Math.abs(y[last] - y[0]);
  if (periodic && y.every((value) => jump > 1e-12 * Math.abs(value)))
    damaged(`y[${last}]`, y[last], `but the curve is periodic and y[0] is ${y[0]}`);
  return { x, y, periodic };
}

function readLine(stored: unknown, k: number, periodic: boolean): LineBound {
  const { side, intercept, slope } = storedObject(`bounds[${k}]`, stored);
  return {
    side: storedChoice(`bounds[${k}].side`, side, [1, -1]),
    intercept: storedNumber(`bounds[${k}].intercept`, intercept),
    slope: storedNumber(`bounds[${k}].slope`, slope, periodic ? inRange(0, 0) : undefined),
  };
}

/** A curve from its stored fields, each of which is checked. */
export function restoreCurve(fields: Fields, readForm: ReadForm<'curve'>): Curve {
  enableBatchLoops();
  const periodic = storedChoice('periodic', fields.periodic, [false, true]);
  const { x, y } = readKnots(fields, periodic);
  const claims = storedReport(fields.report, x);
  const [from, to] = storedNumbers('extent', fields.extent, 2);
  if (from > x[0]) damaged('extent[0]', from, 'which is past the first knot');
  if (to < x[x.length - 1]) damaged('extent[1]', to, 'which is short of the last knot');
  const form = new StoredForm('form', fields.form);
  const bounds = storedList('bounds', fields.bounds).map((bound, k) =>
    readLine(bound, k, periodic),
  );
  bounds.forEach(({ side, intercept, slope }, k) => {
    const path = `bounds[${k}]`;
    for (let i = 0; i < x.length; i++) checkStoredBound(path, side, y[i], intercept, slope * x[i]);
  });
  // A parameter may be a slope, as at the ends of a spline.
  const given = [...Object.values(claims.parameters), ...bounds.map(({ slope }) => slope)];
  const span = x[x.length - 1] - x[0];
  const anySlope = given.some((slope) => isSteepOption(slope, span));
  return new PiecewiseCurve({
    x,
    y,
    form: readForm(form, { x, y, periodic, anySlope }),
    bounds,
    extrapolate: storedExtrapolation(fields),
    periodic,
    extent: [from, to],
    claims,
  });
}
