import { type Attempts, trySchemes } from '@shapekeep/analysis';
import type { Coordinate, CurveOptions, Scheme } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { copyNumbers, show } from '@shapekeep/core/internal';
import { type Axis, extent, formatPlace, padded, type Range, readAxis } from './axes.js';
import { type BandedData, visibleBands } from './bands.js';
import { type Bound, readBounds } from './bounds.js';
import { type CurveScene, paintCurves, STYLES, seriesStyle } from './curve-marks.js';
import { type Attributes, type Draw, drawIn } from './elements.js';
import { arrange, layOut, type Panel } from './layout.js';
import { type Block, crossKeys, type Key, legend } from './legend.js';
import { checkFigure, type FigureOptions, type Series } from './options.js';
import { formatNumber, listNames } from './text.js';
import { traceCurve, visiblePoints } from './trace-curve.js';
import { colourOf, judge, labelVerdicts } from './verdicts.js';

/** How a figure of curves looks. */
export interface CurveFigureOptions extends FigureOptions {
  /** The stretch of x to show. Curves are still built from all the data, and judged on all. */
  from?: Coordinate;
  to?: Coordinate;
}

function readView(series: readonly Series[], figure: CurveFigureOptions): Axis {
  const whole = extent(series.map(({ data }) => copyNumbers('x', data.x, true)));
  const all = readAxis(figure.x, series[0].data.x[0], whole);
  const [from, to] = (['from', 'to'] as const).map((end, k) => {
    const given = figure[end];
    const place = given === undefined ? whole[k] : Number(given);
    if (Number.isFinite(place)) return place;
    return refuse('invalid-option', `${end} cannot be ${show(given)}. Give a number or a Date.`);
  });
  if (!(from < to && from < whole[1] && to > whole[0])) {
    const [a, b, first, last] = [from, to, ...whole].map((place) => formatPlace(all, place));
    refuse(
      'invalid-option',
      `There is nothing to show from ${a} to ${b}. Give a rising stretch that meets the data, which run from ${first} to ${last}.`,
    );
  }
  return { ...all, range: [from, to] };
}

/** Room for all that is drawn, and for each bound that is near enough not to flatten it. */
function valueRange(scenes: readonly CurveScene[], view: Range): Range {
  const lines = scenes.flatMap(({ traces }) => traces.flatMap((trace) => trace?.line ?? []));
  const crosses = scenes.flatMap((scene) => scene.crosses.map(({ point }) => point));
  const drawn = [
    ...lines,
    ...scenes[0].bands,
    crosses,
    ...scenes[0].dots.map(({ points }) => points),
  ];
  const own = extent(drawn.map((points) => points.map((point) => point[1])));
  const [low, high] = padded(own, 1);
  const near = scenes[0].bounds
    .flatMap((bound) => view.map((x) => bound.at(x)))
    .filter((level) => level >= low && level <= high);
  return padded(extent([own, near]), 0.05);
}

function boundText(bound: Bound, x: Axis, y: Axis): string {
  const [left, right] = x.range.map((place) => bound.at(place));
  const hidden = Math.max(left, right) < y.range[0] || Math.min(left, right) > y.range[1];
  const level =
    bound.level === undefined || bound.shape === 'positive' ? '' : ` ${formatNumber(bound.level)}`;
  return `${bound.name}${level}${hidden ? ' (out of view)' : ''}`;
}

function keysOf(draw: Draw, scenes: CurveScene[], names: string[], x: Axis, y: Axis): Key[] {
  const key = (text: string, style: Attributes, d: string = 'M1,0h16'): Key => ({
    text,
    symbol: draw('path', { ...style, d }),
  });
  const traces = scenes.flatMap((scene) => scene.traces.flatMap((trace) => trace ?? []));
  const beyond = traces.some((trace) => trace.beyond.some(({ runs }) => runs.length > 0));
  const astray = traces.some((trace) => trace.astray.length > 0);
  return [
    ...(names.length > 1 ? names.map((name, k) => key(name, seriesStyle(k))) : []),
    ...(scenes[0].bands.length > 0 ? [key('band', STYLES.band, 'M9,-4v8')] : []),
    ...scenes[0].bounds.map((bound) => key(boundText(bound, x, y), STYLES.bound)),
    ...(beyond ? [key('out of bounds', STYLES.beyond, 'M1,-4q8,17 16,0')] : []),
    ...(astray ? [key('wrong slope or bend', STYLES.astray, 'M3,0h12')] : []),
  ];
}

/**
 * Draws curves over their data, with a panel for each scheme on shared axes. As in `compare`, a
 * scheme is asked for what it can guarantee and judged on all the shapes; one that throws gets a
 * panel with its error.
 */
export function plotCurves(
  schemes: readonly Scheme<'curve'>[],
  series: readonly Series[],
  options: CurveOptions = {},
  figure: CurveFigureOptions = {},
): SVGSVGElement {
  checkFigure(schemes, ['curve'], figure, ['from', 'to']);
  if (!Array.isArray(series) || series.length === 0) {
    refuse('invalid-data', `The series are ${show(series)}. Give an array of { name, data }.`);
  }
  const all = series.map((each) => trySchemes(schemes, each?.data, options));
  const headings = schemes.map(({ id }) => id);
  // Only a fit heeds bands, so none are drawn here.
  const points = series.map(({ name, data: { x, y } }) => ({ name, data: { x, y } }));
  return drawCurves(headings, points, all, options, figure);
}

/** Draws a panel for each heading. `all` has, for each series, an attempt for each panel. */
export function drawCurves(
  headings: readonly string[],
  series: readonly { name?: string; data: BandedData }[],
  all: readonly Attempts<'curve'>[],
  options: CurveOptions,
  figure: CurveFigureOptions,
): SVGSVGElement {
  const judgements = judge(all, figure);
  const names = series.map(({ name }, k) => String(name ?? `series ${k + 1}`));
  const view = readView(series, figure);
  const [from, to] = view.range;
  const { panelWidth } = arrange(headings.length, figure);
  const dots = series.map(({ data }) => visiblePoints(data, view.range, panelWidth));
  const bands = series.flatMap(({ data }) => visibleBands(data, view.range, panelWidth));
  const limits = readBounds(options, ['slope']);
  const failed = judgements.flatMap(({ verdicts }) => verdicts).filter(({ place }) => place);
  const bounds = limits.filter(
    ({ shape }) =>
      shape === 'bounded' || (options.min !== 0 && failed.some((each) => each.shape === shape)),
  );

  const scenes = judgements.map(({ verdicts }, index): CurveScene => {
    const curves = all.map(({ attempts }) => attempts[index].result);
    const traces = curves.map((curve, k) => {
      const violated = verdicts.filter((each) => each.series === k && each.place);
      const shapes = violated.map(({ shape }) => shape);
      return curve && traceCurve(curve, view.range, panelWidth, shapes, limits, options);
    });
    const crosses = verdicts.flatMap(({ series: k, shape, status, place }) => {
      if (!place || place.x < from || place.x > to) return [];
      const value = status === 'lacking' ? place.value : (curves[k]?.at(place.x) ?? NaN);
      if (Number.isNaN(value)) return [];
      return { point: [place.x, value] as const, colour: colourOf(shape) };
    });
    return { index, traces, dots, bands, bounds, crosses };
  });

  const draw = drawIn(figure.document ?? document);
  const x: Axis = { ...view, range: padded(view.range, 0.015) };
  const y: Axis = {
    name: figure.y?.name ?? (series.length === 1 ? series[0].name : undefined),
    range: valueRange(scenes, view.range),
  };
  const panels = judgements.map(
    ({ verdicts, errors }, k): Panel => ({
      heading: headings[k],
      labels: labelVerdicts(verdicts, names, [view], limits),
      errors,
      paint: (frame) => paintCurves(draw, frame, scenes[k]),
    }),
  );
  const crosses = scenes.flatMap((scene) => scene.crosses);
  const keys = [...keysOf(draw, scenes, names, x, y), ...crossKeys(draw, crosses)];
  const name = `${listNames(names, 400)} against ${x.name ?? 'x'}`;
  const aspect = headings.length > 1 ? 0.62 : 0.5;
  const legends = (width: number): Block[] => [legend(draw, keys, width)];
  return layOut(draw, { name, x, y, aspect, panels, legends }, figure);
}
