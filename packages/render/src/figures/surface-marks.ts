import { type ContourOptions, contour } from '@observablehq/plot';
import { type ScatteredSurface, type Shape, type Surface, shapeTraits } from '@shapekeep/core';
import { extent } from './axes.js';
import { type Bound, excess, limitsValues, ROUNDING } from './bounds.js';
import { type Attributes, COLOURS, type Cross, clipped, cross, type Draw } from './elements.js';
import type { Levels } from './levels.js';
import { outline } from './outline.js';
import { overshoot } from './overshoot.js';
import { cornersOf, drawAxes, type Frame, plotMarks, toPixels } from './panel.js';
import { type Point, pathData, slimPolygons } from './paths.js';
import { eachSite, type Raster, rasterize, type Sites, spread } from './raster.js';
import type { Verdict } from './verdicts.js';

/** What one panel of a surface shows. */
export interface SurfaceScene {
  /** Which map of a page it is, so that the ids in its markup are its own. */
  readonly index: number;
  readonly surface?: Surface;
  readonly sites: Sites;
  /** Whether the sites are shown. */
  readonly dotted: boolean;
  readonly levels: Levels;
  readonly bounds: readonly Bound[];
  readonly failures: readonly Verdict[];
  readonly crosses: readonly Cross[];
}

/** A way in which a surface fails: beyond a bound, beyond the data around it, or with a wrong slope. */
export type Region = 'beyond' | 'overshoot' | 'astray';

/** The region in which a shape's failure is marked. */
export function regionOf(shape: Shape): Region {
  if (shape === 'between') return 'overshoot';
  return limitsValues(shape) ? 'beyond' : 'astray';
}

/** How regions that fail are drawn. Each has a texture, so that colour is not the only sign. */
export const REGIONS: Record<Region, Attributes> = {
  beyond: { fill: 'url(#shapekeep-beyond)', stroke: COLOURS.beyond },
  overshoot: { fill: 'url(#shapekeep-overshoot)', stroke: COLOURS.astray },
  astray: { fill: 'url(#shapekeep-astray)', stroke: COLOURS.astray },
};

/** The textures that {@link REGIONS} refer to. */
export function textures(draw: Draw): SVGElement {
  const tile = { width: 4, height: 4, patternUnits: 'userSpaceOnUse' };
  const pattern = (id: string, fill: string, mark: SVGElement): SVGElement =>
    draw(
      'pattern',
      { id, ...tile, patternTransform: 'rotate(45)' },
      draw('rect', { width: 4, height: 4, fill }),
      mark,
    );
  const stripe = draw('rect', { width: 1.6, height: 4, fill: COLOURS.beyond });
  const dot = draw('circle', { cx: 2, cy: 2, r: 0.9, fill: COLOURS.astray });
  // An overshoot can cover much of a surface, so the colours show through its hatching.
  const hatch = draw(
    'g',
    {},
    draw('rect', { width: 4, height: 1.7, fill: COLOURS.astrayFill }),
    draw('rect', { width: 4, height: 0.7, fill: COLOURS.astray }),
  );
  return draw(
    'defs',
    {},
    pattern('shapekeep-beyond', '#ffdcdc', stripe),
    pattern('shapekeep-overshoot', 'none', hatch),
    pattern('shapekeep-astray', COLOURS.astrayFill, dot),
  );
}

/** Positive where a bound that failed is broken. */
function boundExcess({ xs, ys, values }: Raster, { bounds, failures }: SurfaceScene): Float64Array {
  const broken = bounds.filter((bound) => failures.some(({ shape }) => shape === bound.shape));
  return values.map((value, k) => {
    const [x, y] = [xs[k % xs.length], ys[Math.floor(k / xs.length)]];
    return Math.max(...broken.map((bound) => excess(bound, value, x, y)));
  });
}

/** Positive where the surface runs against a direction that failed. */
function slopeExcess({ xs, values }: Raster, { failures }: SurfaceScene): Float64Array {
  const directions = failures.flatMap(({ shape, place }) => {
    if (regionOf(shape) !== 'astray' || !place) return [];
    const { sign, axis } = shapeTraits[shape];
    if (sign === 0) return place.axis ? { axis: place.axis, rises: place.value < 0 } : [];
    return (axis === undefined ? ['x', 'y'] : ['xy'[axis]]).map((name) => ({
      axis: name,
      rises: sign > 0,
    }));
  });
  return values.map((value, k) => {
    const falls = directions.map(({ axis, rises }) => {
      const [stride, first] = axis === 'x' ? [1, k % xs.length === 0] : [xs.length, k < xs.length];
      const step = first ? values[k + stride] - value : value - values[k - stride];
      return (rises ? -step : step) - ROUNDING * Math.abs(value);
    });
    return Math.max(...falls);
  });
}

function paintSurface(draw: Draw, frame: Frame, scene: SurfaceScene, surface: Surface): SVGElement {
  const raster = rasterize(surface, scene.sites, frame, scene.levels);
  const [width, height] = [raster.xs.length, raster.ys.length];
  const scattered = surface.kind === 'scattered';
  /** For each threshold, the path around all that reaches it. */
  const regions = (field: Float64Array, thresholds: number[]): string[] => {
    const values = scattered ? spread(field, width) : field;
    const options: ContourOptions = { ...cornersOf(frame), width, height, thresholds };
    const mark = contour(values, { ...options, interpolate: () => Array.from(values) });
    const paths = plotMarks(draw, frame, [mark], false).querySelectorAll('path');
    return Array.from(paths, (path) => slimPolygons(path.getAttribute('d') ?? ''));
  };
  const { heights, colours } = scene.levels;
  const floor = Math.min(extent([raster.values])[0], heights[0]);
  const line = { stroke: COLOURS.ink, 'stroke-opacity': 0.35, 'stroke-width': 0.5 };
  const layers = regions(raster.values, [floor, ...heights]).flatMap((d, k) =>
    d ? draw('path', { class: 'band', fill: colours[k], ...line, d }) : [],
  );
  for (const [name, measure] of [
    ['overshoot', () => overshoot(surface, raster)],
    ['astray', slopeExcess],
    ['beyond', boundExcess],
  ] as const) {
    if (!scene.failures.some(({ shape }) => regionOf(shape) === name)) continue;
    const field = measure(raster, scene);
    if (!field.some((value) => value > 0)) continue;
    const [d] = regions(field, [Number.MIN_VALUE]);
    layers.push(draw('path', { class: name, ...REGIONS[name], 'stroke-width': 0.8, d }));
  }
  if (!scattered) return draw('g', {}, ...layers);
  const rings = outline(surface as ScatteredSurface);
  const d = pathData(
    rings.map((ring) => ring.map((point) => toPixels(frame, point))),
    true,
  );
  const edge = draw('path', { class: 'outline', fill: 'none', ...line, d });
  return draw('g', {}, clipped(draw, d, scene.index, layers), edge);
}

/** The most dots in a panel. Beyond it they would hide the surface. */
export const MOST_DOTS = 2500;

/** A dot with a light rim for each site; of very many, for one in each small square. */
function paintSites(draw: Draw, frame: Frame, { sites }: SurfaceScene): SVGElement {
  const area = frame.width * frame.height;
  const side = sites.z.length > MOST_DOTS ? Math.sqrt(area / MOST_DOTS) : 0.5;
  const cells = [frame.width, frame.height].map((size) => Math.ceil(size / side));
  const dots = new Map<number, Point[]>();
  eachSite(sites, frame, cells, (site, cell) => {
    if (!dots.has(cell)) dots.set(cell, [toPixels(frame, [sites.x(site), sites.y(site)])]);
  });
  const size = Math.max(1.3, Math.min(4, Math.sqrt(area / dots.size) / 8));
  const d = pathData([...dots.values()]);
  const layer = (stroke: string, width: number, opacity: number): SVGElement =>
    draw('path', { stroke, 'stroke-width': width, 'stroke-opacity': opacity, d });
  const strength = size > 2 ? 1 : 0.7;
  return draw(
    'g',
    { class: 'data', 'stroke-linecap': 'round' },
    layer(COLOURS.paper, 1.5 * size, 0.6 * strength),
    layer(COLOURS.ink, size, strength),
  );
}

/** The elements of a panel of a surface, from back to front. */
export function paintHeatMap(draw: Draw, frame: Frame, scene: SurfaceScene): SVGElement[] {
  return [
    ...(scene.surface ? [paintSurface(draw, frame, scene, scene.surface)] : []),
    drawAxes(draw, frame, false),
    ...(scene.dotted ? [paintSites(draw, frame, scene)] : []),
    ...scene.crosses.map(({ point, colour }) => cross(draw, ...toPixels(frame, point), colour)),
  ];
}
