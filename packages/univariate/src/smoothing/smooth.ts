import type { Curve, FitReport, Report } from '@shapekeep/core';
import { EPSILON, PiecewiseCurve, readExtrapolation } from '@shapekeep/core/internal';
import { BandedFitter, refuseBands } from './bands.js';
import { Basis } from './basis.js';
import { crossValidate, type Trial, trialOf } from './cross-validation.js';
import { type Spline, withExactShapes } from './exact-shapes.js';
import { splineForm } from './form.js';
import { type Frame, frameOf } from './frame.js';
import { chooseKnots, halved } from './knots.js';
import { bendingOf, misfitOf, objectiveOf } from './objective.js';
import { LEAST_SMOOTHING, type Request, readRequest, type SmoothOptions } from './request.js';
import { type Rows, readRows, type SmoothData } from './rows.js';
import { shapeRows } from './shape-rows.js';
import { MOST_MISS, refuseUnsettled } from './solver.js';

/** What `smooth` returns: a curve whose report says how it fits. */
export interface SmoothCurve extends Curve {
  readonly report: Report & { readonly fit: FitReport };
}

/** How often the intervals of the usual knots are halved to make room for bands. */
const HALVINGS = 3;
/** The weight of the objective while it only breaks ties between curves that meet the bands. */
const FAINT = 1e-10;

/** The best fit on these knots, or on finer ones if the bands need them and `halvings` allows it. */
function bestFit(
  rows: Rows,
  request: Request,
  frame: Frame,
  basis: Basis,
  halvings: number,
): [Trial, Basis] {
  const misfit = misfitOf(rows, basis, frame);
  const bending = bendingOf(basis);
  const fitter = new BandedFitter(rows, basis, frame, shapeRows(request, basis, frame));
  if (rows.bands.length > 0) {
    const misses = fitter.conflicts(objectiveOf(misfit, bending, 1e4 * LEAST_SMOOTHING, FAINT));
    if (misses.length > 0) {
      if (halvings === 0) refuseBands(misses, request.shapes, basis.knots.length, frame.scale);
      return bestFit(rows, request, frame, new Basis(halved(basis.knots)), halvings - 1);
    }
  }
  const attempt = (smoothing: number): Trial => {
    const solution = fitter.fit(objectiveOf(misfit, bending, smoothing));
    return trialOf(solution, misfit, smoothing, fitter.countHolding(solution.c));
  };
  const { smoothing } = request;
  return [smoothing ? attempt(smoothing) : crossValidate(rows.count, attempt), basis];
}

/** Making the shapes exact must leave the curve where the solver put it, and inside the bands. */
function checkUnmoved({ y }: Spline, c: Float64Array, basis: Basis, frame: Frame): void {
  const values = new Float64Array(4);
  const allowed = MOST_MISS * frame.scale + 4 * y.length * EPSILON * Math.abs(frame.origin);
  basis.knots.forEach((x, i) => {
    const first = basis.valuesAt(x, values, 0);
    const solved = values.reduce((sum, value, k) => sum + value * c[first + k], 0);
    if (!(Math.abs(y[i] - frame.origin - frame.scale * solved) <= allowed)) refuseUnsettled();
  });
}

/**
 * The C² cubic spline that fits noisy data best among those with the shapes that are named, and that
 * passes through every band. It minimises the weighted mean of the squared residuals plus
 * `smoothing · ∫ f″²`, with x scaled to run from 0 to 1. Its shapes hold on the whole domain.
 */
export function smooth(data: SmoothData, options: SmoothOptions = {}): SmoothCurve {
  const request = readRequest(options);
  const extrapolate = readExtrapolation(options.extrapolate);
  const rows = readRows(data);
  const knots = chooseKnots(rows, options.knots);
  const extent = [knots[0], knots[knots.length - 1]] as const;
  const frame = frameOf(rows, request, ...extent);
  const halvings = options.knots === undefined ? HALVINGS : 0;
  const [trial, basis] = bestFit(rows, request, frame, new Basis(knots), halvings);
  const spline = withExactShapes(trial.c, basis, frame, request);
  checkUnmoved(spline, trial.c, basis, frame);
  const { smoothing, degreesOfFreedom, meanSquare } = trial;
  const curve: Curve = new PiecewiseCurve({
    x: basis.knots,
    y: spline.y,
    form: splineForm(basis.knots, spline.y, spline.sides),
    bounds: request.bounds,
    extrapolate,
    periodic: false,
    extent,
    claims: {
      scheme: 'smooth',
      shapes: request.shapes,
      continuity: 'C2',
      parameters: {},
      adjusted: { slopes: 0, pieces: 0 },
      fit: { smoothing, degreesOfFreedom, rmsResidual: frame.scale * Math.sqrt(meanSquare) },
    },
  });
  return curve as SmoothCurve;
}
