// An entry of its own, so that nothing else loads the plotting library.

// The parts of those figures, for an interactive view that builds its schemes once and draws often.
export {
  type Axis,
  axisTitle,
  extent,
  formatPlace,
  labelWidth,
  onScale,
  padded,
  roundValues,
  scaleOf,
} from './figures/axes.js';
export { type Bound, excess, readBounds } from './figures/bounds.js';
export { type CurveFigureOptions, plotCurves } from './figures/curve-figure.js';
export { type FittedSeries, plotFits } from './figures/fit-figure.js';
export {
  type MapContent,
  markedRegions,
  plotHeatMap,
  type Survey,
  surveySurface,
} from './figures/heat-map.js';
export type { FigureAxis, FigureOptions, Series } from './figures/options.js';
export { plotSurface, type SurfaceFigureOptions } from './figures/surface-figure.js';
export { formatNumber, plain, shorten } from './figures/text.js';
export { type Trace, traceCurve } from './figures/trace-curve.js';
