import { trySchemes } from '@shapekeep/analysis';
import type { DataOf, OptionsOf, Scheme } from '@shapekeep/core';
import { readBounds } from './bounds.js';
import { COLOURS, type Draw, drawIn } from './elements.js';
import { markedRegions, type Survey, sceneOf, surveySurface } from './heat-map.js';
import { layOut, type Panel } from './layout.js';
import { type Block, crossKeys, type Key, legend } from './legend.js';
import { colourLegend } from './levels.js';
import { checkFigure, type FigureOptions } from './options.js';
import {
  paintHeatMap,
  REGIONS,
  type Region,
  type SurfaceScene,
  textures,
} from './surface-marks.js';
import { formatNumber } from './text.js';
import { judge, labelVerdicts } from './verdicts.js';

/** How a figure of a surface looks. */
export interface SurfaceFigureOptions extends FigureOptions {
  /** What the colours stand for. */
  z?: { name?: string };
}

function keysOf(draw: Draw, { dots }: Survey, scenes: readonly SurfaceScene[]): Key[] {
  const { beyond, overshoot, astray } = markedRegions(scenes);
  const region = (shown: boolean, text: string, name: Region): Key[] =>
    shown
      ? [{ text, symbol: draw('rect', { y: -5.5, width: 18, height: 11, ...REGIONS[name] }) }]
      : [];
  const crosses = scenes.flatMap((scene) => scene.crosses);
  const symbol = draw('circle', { cx: 14, r: 2, fill: COLOURS.ink });
  return [
    ...(dots === 'none' ? [] : [{ text: dots === 'some' ? 'some of the data' : 'data', symbol }]),
    ...region(beyond.length > 0, beyond.join(' or '), 'beyond'),
    ...region(overshoot, 'beyond the data around it', 'overshoot'),
    ...region(astray, 'wrong slope', 'astray'),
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
  const survey = surveySurface(schemes[0].kind, data, figure);
  const { x, y, z, aspect, levels } = survey;
  const bounds = readBounds(options, ['slopeX', 'slopeY']);
  const scenes = judgements.map(({ verdicts }, index): SurfaceScene => {
    const failures = verdicts.filter(({ place }) => place);
    return sceneOf(survey, { index, surface: tried.attempts[index].result, bounds, failures });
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
  const [low, high] = z.range.map((value) => formatNumber(value, 6));
  const legends = (width: number): Block[] => [
    colourLegend(draw, levels, `${quantity} (data from ${low} to ${high})`, width),
    legend(draw, keysOf(draw, survey, scenes), width),
  ];
  const name = `${quantity} over ${x.name ?? 'x'} and ${y.name ?? 'y'}`;
  const svg = layOut(draw, { name, x, y, aspect, panels, legends }, figure);
  if (scenes.some(({ failures }) => failures.length > 0)) svg.appendChild(textures(draw));
  return svg;
}
