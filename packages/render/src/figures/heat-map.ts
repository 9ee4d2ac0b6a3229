import type { GridData, ScatteredData, Values } from '@shapekeep/core';
import { copyNumbers, isList } from '@shapekeep/core/internal';
import { type Axis, extent, readAxis } from './axes.js';
import type { Bound } from './bounds.js';
import { drawIn } from './elements.js';
import { layOut } from './layout.js';
import { chooseLevels, type Levels } from './levels.js';
import type { FigureAxis } from './options.js';
import type { Frame } from './panel.js';
import type { Sites } from './raster.js';
import { MOST_DOTS, paintHeatMap, regionOf, type SurfaceScene, textures } from './surface-marks.js';
import { formatNumber } from './text.js';
import { colourOf, type Verdict } from './verdicts.js';

/** What all the maps of one data set share. */
export interface Survey {
  readonly x: Axis;
  readonly y: Axis;
  readonly z: Axis;
  /** The height of a map over its width. */
  readonly aspect: number;
  readonly sites: Sites;
  /** How many of the sites a map shows. */
  readonly dots: 'all' | 'some' | 'none';
  readonly levels: Levels;
}

/** What one map shows. */
export type MapContent = Pick<SurfaceScene, 'index' | 'surface' | 'bounds' | 'failures'>;

function readSites(data: GridData | ScatteredData, onGrid: boolean): Sites {
  const [x, y] = [copyNumbers('x', data.x, true), copyNumbers('y', data.y, true)];
  const flat = isList(data.z[0])
    ? (data.z as Values[]).flatMap((row) => Array.from(row))
    : (data.z as Values);
  const z = copyNumbers('z', flat, false);
  if (!onGrid) return { z, x: (k) => x[k], y: (k) => y[k] };
  return { z, x: (k) => x[k % x.length], y: (k) => y[Math.floor(k / x.length)] };
}

/** Chooses the axes, proportions and colours for maps of some data. */
export function surveySurface(
  kind: 'grid' | 'scattered',
  data: GridData | ScatteredData,
  axes: Partial<Record<'x' | 'y' | 'z', FigureAxis>> = {},
): Survey {
  const sites = readSites(data, kind === 'grid');
  const [x, y] = (['x', 'y'] as const).map((name) =>
    readAxis(axes[name], data[name][0], extent([copyNumbers(name, data[name], true)])),
  );
  // Axes of like extent are probably in one unit, as on a map, and keep their proportions.
  const ratio = (y.range[1] - y.range[0]) / (x.range[1] - x.range[0]);
  const aspect = x.kind === y.kind && ratio >= 0.3 && ratio <= 1.5 ? ratio : 0.7;
  // Some of the sites show where scattered data are; some nodes would pass for a coarser grid.
  const dots = sites.z.length <= MOST_DOTS ? 'all' : kind === 'grid' ? 'none' : 'some';
  const z = { ...axes.z, range: extent([sites.z]) };
  return { x, y, z, aspect, sites, dots, levels: chooseLevels(sites.z) };
}

export function sceneOf({ sites, dots, levels }: Survey, content: MapContent): SurfaceScene {
  const crosses = content.failures.flatMap(({ shape, place }) =>
    place ? { point: [place.x, place.y as number] as const, colour: colourOf(shape) } : [],
  );
  return { ...content, sites, dotted: dots !== 'none', levels, crosses };
}

/** The regions that some maps mark, for a legend. Those `beyond` a bound are named, as in "below 0". */
export function markedRegions(
  maps: readonly { bounds: readonly Bound[]; failures: readonly Verdict[] }[],
): { beyond: string[]; overshoot: boolean; astray: boolean } {
  const names = maps.flatMap(({ bounds, failures }) =>
    bounds
      .filter((bound) => failures.some(({ shape }) => shape === bound.shape))
      .map(
        ({ side, name, level }) =>
          `${side > 0 ? 'below' : 'above'} ${level === undefined ? name : formatNumber(level)}`,
      ),
  );
  const regions = maps.flatMap(({ failures }) => failures.map(({ shape }) => regionOf(shape)));
  return {
    beyond: [...new Set(names)],
    overshoot: regions.includes('overshoot'),
    astray: regions.includes('astray'),
  };
}

/** A figure's margin, and the room above a frame for a heading: a lone map has neither. */
const [MARGIN, HEAD] = [16, 38];

/**
 * One panel of {@link plotSurface} with its axes, for a surface that is built already. `frame` is
 * where the data lie in it, as shares of its size. `over` draws above the colours, in the frame's pixels.
 */
export function plotHeatMap(
  survey: Survey,
  content: MapContent,
  figure: { width: number; document?: Document; over?(width: number, height: number): SVGElement },
): { svg: SVGElement; frame: Record<'left' | 'top' | 'width' | 'height', number> } {
  const { width, over } = figure;
  const draw = drawIn(figure.document ?? document);
  let size = [0, 0];
  const paint = (frame: Frame): SVGElement[] => {
    size = [frame.width, frame.height];
    const layers = paintHeatMap(draw, frame, sceneOf(survey, content));
    return over ? layers.toSpliced(1, 0, over(frame.width, frame.height)) : layers;
  };
  const panels = [{ heading: '', labels: [], errors: [], paint }];
  const whole = layOut(
    draw,
    { ...survey, name: '', panels, legends: () => [] },
    { width: width + 2 * MARGIN },
  );
  const panel = whole.lastElementChild as Element;
  const [left, top] = (panel.getAttribute('transform')?.match(/[\d.]+/g) ?? []).map(Number);
  const height = Number(whole.getAttribute('height')) - HEAD - 8;
  return {
    svg: draw('svg', { viewBox: `${MARGIN} ${HEAD} ${width} ${height}` }, panel, textures(draw)),
    frame: {
      left: (left - MARGIN) / width,
      top: (top - HEAD) / height,
      width: size[0] / width,
      height: size[1] / height,
    },
  };
}
