import { trySchemes } from '@shapekeep/analysis/internal';
import type { DataOf, GridData, OptionsOf, Scheme, Values } from '@shapekeep/core';
import { copyNumbers, isList } from '@shapekeep/core/internal';
import { type Axis, extent, readAxis } from './axes.js';
import { type Bound, readBounds } from './bounds.js';
import { COLOURS, type Draw, drawIn } from './elements.js';
import { layOut, type Panel } from './layout.js';
import { type Block, crossKeys, type Key, legend } from './legend.js';
import { chooseLevels, colourLegend } from './levels.js';
import { checkFigure, type FigureOptions } from './options.js';
import type { Sites } from './raster.js';
import {
  MOST_DOTS,
  paintHeatMap,
  REGIONS,
  type Region,
  regionOf,
  type SurfaceScene,
  textures,
} from './surface-marks.js';
import { formatNumber } from './text.js';
import { colourOf, judge, labelVerdicts } from './verdicts.js';

/** How a figure of a surface looks. */
export interface SurfaceFigureOptions extends FigureOptions {
  /** What the colours stand for. */
  z?: { name?: string };
}

export function readSites(data: GridData, onGrid: boolean): Sites {
  const [x, y] = [copyNumbers('x', data.x, true), copyNumbers('y', data.y, true)];
  const flat = isList(data.z[0])
    ? (data.z as Values[]).flatMap((row) => Array.from(row))
    : (data.z as Values);
  const z = copyNumbers('z', flat, false);
  if (!onGrid) return { z, x: (k) => x[k], y: (k) => y[k] };
  return { z, x: (k) => x[k % x.length], y: (k) => y[Math.floor(k / x.length)] };
}

/** Axes of like extent are probably in one unit, as on a map, and keep their proportions. */
export function aspectOf(x: Axis, y: Axis): number {
  const ratio = (y.range[1] - y.range[0]) / (x.range[1] - x.range[0]);
  return x.kind === y.kind && ratio >= 0.3 && ratio <= 1.5 ? ratio : 0.7;
}

/** Some of the sites show where scattered data are; some nodes would pass for a coarser grid. */
export function isDotted(sites: Sites, onGrid: boolean): boolean {
  return !onGrid || sites.z.length <= MOST_DOTS;
}

/** The regions beyond some bounds, each named once, such as "below 0". */
export function nameBeyond(bounds: readonly Bound[]): string[] {
  const names = bounds.map(({ side, name, level }) => {
    const limit = level === undefined ? name : formatNumber(level);
    return `${side > 0 ? 'below' : 'above'} ${limit}`;
  });
  return [...new Set(names)];
}

function keysOf(draw: Draw, scenes: readonly SurfaceScene[]): Key[] {
  const shapes = scenes.flatMap(({ failures }) => failures.map(({ shape }) => shape));
  const region = (text: string, name: Region): Key[] =>
    shapes.some((shape) => regionOf(shape) === name)
      ? [{ text, symbol: draw('rect', { y: -5.5, width: 18, height: 11, ...REGIONS[name] }) }]
      : [];
  const crosses = scenes.flatMap((scene) => scene.crosses);
  const [{ bounds, dotted, sites }] = scenes;
  const dot = draw('circle', { cx: 14, r: 2, fill: COLOURS.ink });
  const limits = nameBeyond(bounds.filter(({ shape }) => shapes.includes(shape)));
  return [
    ...(dotted
      ? [{ text: sites.z.length > MOST_DOTS ? 'some of the data' : 'data', symbol: dot }]
      : []),
    ...region(limits.join(' or '), 'beyond'),
    ...region('beyond the data around it', 'overshoot'),
    ...region('wrong slope', 'astray'),
    ...crossKeys(draw, crosses),
  ];
}

/**
 * Draws a grid or scattered data as a heat map with contours, with a panel for each scheme and one
 * colour scale for all. Schemes are built and judged as by {@link plotCurves}.
 */
export function plotSurface<K extends 'grid' | 'scattered'>(
  schemes: readonly Scheme<K>[],
  data: DataOf<K>,
  options: OptionsOf<K> = {},
  figure: SurfaceFigureOptions = {},
): SVGSVGElement {
  checkFigure(schemes, ['grid', 'scattered'], figure, ['z']);
  const tried = trySchemes(schemes, data, options);
  const judgements = judge([tried], figure);
  const onGrid = schemes[0].kind === 'grid';
  const sites = readSites(data, onGrid);
  const dotted = isDotted(sites, onGrid);
  const [x, y] = (['x', 'y'] as const).map((name) =>
    readAxis(figure[name], data[name][0], extent([copyNumbers(name, data[name], true)])),
  );
  const levels = chooseLevels(sites.z);
  const bounds = readBounds(options, ['slopeX', 'slopeY']);
  const scenes = judgements.map(({ verdicts }, index): SurfaceScene => {
    const failures = verdicts.filter(({ place }) => place);
    const crosses = failures.flatMap(({ shape, place }) =>
      place ? { point: [place.x, place.y as number] as const, colour: colourOf(shape) } : [],
    );
    const surface = tried.attempts[index].result;
    return { index, surface, sites, dotted, levels, bounds, failures, crosses };
  });

  const draw = drawIn(figure.document ?? document);
  const quantity = String(figure.z?.name ?? 'z');
  const panels = judgements.map(
    ({ verdicts, errors }, k): Panel => ({
      heading: schemes[k].id,
      labels: labelVerdicts(verdicts, [quantity], [x, y], bounds),
      errors,
      paint: (frame) => paintHeatMap(draw, frame, scenes[k]),
    }),
  );
  const [low, high] = extent([sites.z]).map((value) => formatNumber(value, 6));
  const legends = (width: number): Block[] => [
    colourLegend(draw, levels, `${quantity} (data from ${low} to ${high})`, width),
    legend(draw, keysOf(draw, scenes), width),
  ];
  const name = `${quantity} over ${x.name ?? 'x'} and ${y.name ?? 'y'}`;
  const svg = layOut(draw, { name, x, y, aspect: aspectOf(x, y), panels, legends }, figure);
  if (scenes.some(({ failures }) => failures.length > 0)) svg.appendChild(textures(draw));
  return svg;
}
