import { type Certificate, certify } from '@shapekeep/analysis';
import type { Curve, CurveOptions, Shape } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { BOUND_OPTIONS, checkOptions, shapesOf, show } from '@shapekeep/core/internal';
import type { BandedData } from './bands.js';
import { type CurveFigureOptions, drawCurves } from './curve-figure.js';
import { checkSheet } from './options.js';
import { formatNumber } from './text.js';

/** A curve that was fitted to some data, which may have a band at each row. */
export interface FittedSeries {
  name?: string;
  data: BandedData;
  curve: Curve;
}

/** The bounds to draw and to prove. A curve's report says that it has bounds, but not which. */
export type FitBounds = Pick<CurveOptions, 'min' | 'max' | 'minSlope' | 'maxSlope'>;

function headingOf(series: readonly FittedSeries[]): string {
  const { scheme, fit } = series[0].curve.report;
  if (!fit || series.length > 1) return scheme;
  return `${scheme}: ${formatNumber(fit.degreesOfFreedom, 3)} degrees of freedom, rms residual ${formatNumber(fit.rmsResidual, 3)}`;
}

/** A certificate for each shape that a curve claims, and for the bounds that are given. */
function certificatesOf(curve: Curve, bounds: FitBounds): Map<Shape, Certificate> {
  return new Map(
    shapesOf('curve').flatMap((shape): [Shape, Certificate][] => {
      const options = BOUND_OPTIONS[shape] as readonly (keyof FitBounds)[] | undefined;
      if (!options && !curve.report.shapes.includes(shape)) return [];
      const limits = Object.fromEntries(options?.map((name) => [name, bounds[name]]) ?? []);
      const certificate = certify(curve, { ...limits, shape: options ? 'none' : shape });
      return certificate.shapes.includes(shape) ? [[shape, certificate]] : [];
    }),
  );
}

/** Draws curves that are built already, as by `smooth`, over their data and bands, in one panel. */
export function plotFits(
  series: readonly FittedSeries[],
  bounds: FitBounds = {},
  figure: CurveFigureOptions = {},
): SVGSVGElement {
  checkSheet(figure, ['from', 'to']);
  checkOptions(bounds, ['min', 'max', 'minSlope', 'maxSlope']);
  const whole = (each: FittedSeries): boolean =>
    Boolean(each?.curve?.kind === 'curve' && each.data?.x && each.data.y);
  if (!Array.isArray(series) || series.length === 0 || !series.every(whole)) {
    refuse(
      'invalid-data',
      `The series are ${show(series)}. Give an array of { name, data, curve }.`,
    );
  }
  const all = series.map(({ curve }) => ({
    faults: new Map(),
    attempts: [{ result: curve, certificates: certificatesOf(curve, bounds) }],
  }));
  return drawCurves([headingOf(series)], series, all, bounds, figure);
}
