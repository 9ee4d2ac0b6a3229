import { NetForm } from '../forms/curve-nets/form.js';
import { QuarticCurveForm } from '../forms/quartic-curve/form.js';
import {
  RationalCubicForm,
  type RationalCubicPieces,
  STRAIGHT,
} from '../forms/rational-cubic/form.js';
import { SplitForm } from '../forms/split-curve/form.js';
import { WeightedCubicForm } from '../forms/weighted-cubic/form.js';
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
import type { CurveForm } from './form.js';
import type { LineBound } from './line-bounds.js';
import { PiecewiseCurve } from './piecewise-curve.js';
import { type CurveProblem, sliceProblem } from './problem.js';
import type { Curve } from './types.js';

/** `anySlope` is set if the curve may have been built with slopes that overflow. */
type Knots = Pick<CurveProblem, 'x' | 'y'> & { readonly anySlope?: boolean };
type FormReader = (path: string, fields: Fields, knots: Knots) => CurveForm;

// What the schemes of any release can make. These ranges may widen, and never narrow.
const isEndWeight = inRange(1e-9, 1e9);
const isKnotTension = inRange(0, 2e300);
const isInnerWeight = (weight: number): boolean => weight === STRAIGHT || Math.abs(weight) <= 2e300;
const isPositive = (value: number): boolean => value > 0 && value < Infinity;

/** The slopes at the knots. `a` marks the straight pieces, which use none. */
function readSlopes(
  path: string,
  fields: Fields,
  { x, y, anySlope }: Knots,
  a?: Float64Array,
): Omit<RationalCubicPieces, 'a'> {
  const names = ['slopes', a && fields.arriving != null ? 'arriving' : 'slopes'];
  const slopes = storedNumbers(`${path}.slopes`, fields.slopes, x.length);
  const arriving =
    names[1] === 'slopes' ? slopes : storedNumbers(`${path}.arriving`, fields.arriving, x.length);
  for (let i = 0; i < x.length - 1 && !anySlope; i++) {
    for (let end = 0; end < 2 && a?.[i] !== STRAIGHT; end++) {
      const slope = end ? arriving[i + 1] : slopes[i];
      if (!isSoundStep(slope * (x[i + 1] - x[i])))
        damaged(`${path}.${names[end]}[${i + end}]`, slope, 'which overflows over its interval');
    }
  }
  return { x, y, slopes, arriving };
}

const FORM_READERS: Record<string, FormReader> = {
  ball(path, fields, knots) {
    // The parameter of the scheme `tension` has no upper limit.
    const a = storedNumbers(`${path}.a`, fields.a, knots.x.length - 1, (value) => value > -1);
    return new RationalCubicForm({ ...readSlopes(path, fields, knots, a), a });
  },

  'weighted-ball'(path, fields, knots) {
    const read = (name: string, valid: (value: number) => boolean): Float64Array =>
      storedNumbers(`${path}.${name}`, fields[name], knots.x.length - 1, valid);
    const [alpha, beta] = ['alpha', 'beta'].map((name) => read(name, isEndWeight));
    const [a, b] = ['a', 'b'].map((name) => read(name, isInnerWeight));
    for (let i = 0; i < a.length; i++) {
      if (!(alpha[i] + a[i] > 0)) damaged(`${path}.a[${i}]`, a[i]);
      const agree = (a[i] === STRAIGHT) === (b[i] === STRAIGHT);
      if (!(beta[i] + b[i] > 0 && agree)) damaged(`${path}.b[${i}]`, b[i]);
    }
    return new WeightedCubicForm({ ...readSlopes(path, fields, knots, a), alpha, a, b, beta });
  },

  quartic(path, fields, knots) {
    const tension = storedNumbers(`${path}.tension`, fields.tension, knots.x.length, isKnotTension);
    return new QuarticCurveForm({ ...readSlopes(path, fields, knots), tension });
  },

  nets(path, fields, { x }) {
    const nets = storedList(`${path}.nets`, fields.nets, x.length - 1).map((stored, i) => {
      const place = `${path}.nets[${i}]`;
      const net = storedObject(place, stored);
      const values = Array.from(storedNumbers(`${place}.values`, net.values));
      if (values.length < 2) damaged(`${place}.values`, net.values);
      const far = values.findIndex((value) => !Number.isFinite(value - values[0]));
      if (far >= 0) damaged(`${place}.values[${far}]`, values[far], 'which overflows its piece');
      const weights = storedNumbers(`${place}.weights`, net.weights, values.length, isPositive);
      return { values, weights: Array.from(weights) };
    });
    return new NetForm(x, nets);
  },
};

function readForm(path: string, stored: unknown, knots: Knots): CurveForm {
  const fields = storedObject(path, stored);
  const type = storedChoice(`${path}.type`, fields.type, Object.keys(FORM_READERS));
  return FORM_READERS[type](path, fields, knots);
}

/** The runs between gaps. Only the last run of a periodic curve may go on past the last knot. */
function readRuns(stored: unknown, knots: Knots, periodic: boolean): CurveForm {
  const intervals = knots.x.length - 1;
  let [free, end] = [0, intervals];
  const runs = storedList('form.runs', stored).map((item, k) => {
    const place = `form.runs[${k}]`;
    const run = storedObject(place, item);
    const whole = (name: string, least: number, most: number): number =>
      storedNumber(
        `${place}.${name}`,
        run[name],
        (n) => Number.isInteger(n) && n >= least && n <= Math.min(most, intervals - 1),
      );
    const start = whole('start', free, intervals);
    if (periodic && k === 0) end += start;
    const count = whole('count', 1, end - start);
    free = start + count;
    const { x, y } = sliceProblem({ ...knots, parameters: {} } as CurveProblem, start, free);
    return { start, count, form: readForm(`${place}.form`, run.form, { ...knots, x, y }) };
  });
  return new SplitForm(runs, intervals);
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
  return { x, y };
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
export function restoreCurve(fields: Fields): Curve {
  const periodic = storedChoice('periodic', fields.periodic, [false, true]);
  const { x, y } = readKnots(fields, periodic);
  const claims = storedReport(fields.report, x);
  const [from, to] = storedNumbers('extent', fields.extent, 2);
  if (from > x[0]) damaged('extent[0]', from, 'which is past the first knot');
  if (to < x[x.length - 1]) damaged('extent[1]', to, 'which is short of the last knot');
  const form = storedObject('form', fields.form);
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
  const knots = { x, y, anySlope: given.some((slope) => isSteepOption(slope, span)) };
  return new PiecewiseCurve({
    x,
    y,
    form:
      form.type === 'split' ? readRuns(form.runs, knots, periodic) : readForm('form', form, knots),
    bounds,
    extrapolate: storedExtrapolation(fields),
    periodic,
    extent: [from, to],
    claims,
  });
}
