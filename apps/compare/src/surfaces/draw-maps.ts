import { DOMParser } from 'linkedom/worker';
import type { GridData, GridOptions, Scheme, Surface } from 'shapekeep';
import { plotHeatMap, plotSurface, type Survey } from 'shapekeep/plot';
import { dataOf } from '../state/dataset.js';
import { givenOptions } from '../state/settings.js';
import type { Bench } from '../worker/bench.js';
import { boundsOf, failuresOf, fitsOf, type SurfaceFit, settingOf } from './setting.js';
import { wiresOf } from './wires.js';

/** Workers have no DOM. Tracing contours is slow enough to be worth bringing one. */
const document = new DOMParser().parseFromString('<svg/>', 'image/svg+xml') as unknown as Document;

const SVG = 'http://www.w3.org/2000/svg';

function markup(svg: SVGElement): string {
  svg.setAttribute('xmlns', SVG);
  return svg.outerHTML;
}

/** The edges of a surface's pieces, dark on light, in the pixels of a frame. */
function paintWires(surface: Surface, { x, y }: Survey, width: number, height: number): SVGElement {
  const share = ([low, high]: readonly number[], at: number): number => (at - low) / (high - low);
  const pixel = ([across, up]: readonly number[]): string =>
    `${(width * share(x.range, across)).toFixed(1)},${(height * (1 - share(y.range, up))).toFixed(1)}`;
  const d = wiresOf(surface)
    .map((wire) => `M${wire.map(pixel).join(' ')}`)
    .join('');
  const group = document.createElementNS(SVG, 'g');
  group.setAttribute('class', 'wires');
  group.innerHTML = `<path d="${d}" fill="none" stroke="#fff" stroke-opacity="0.45" stroke-width="1.6"/><path d="${d}" fill="none" stroke="#1f2933" stroke-opacity="0.7" stroke-width="0.6"/>`;
  return group;
}

/** One scheme's map, with its axes. */
export interface HeatMap {
  readonly svg: string;
  /** Where the data lie in it, as shares of its size. */
  readonly frame: Readonly<Record<'left' | 'top' | 'width' | 'height', number>>;
}

interface MapRequest {
  readonly id: string;
  readonly width: number;
  readonly wires: boolean;
}

function drawMap(bench: Bench, fit: SurfaceFit, index: number, request: MapRequest): HeatMap {
  const survey = settingOf(bench);
  const { result: surface } = fit;
  const content = { index, surface, bounds: boundsOf(bench, fit), failures: failuresOf(fit) };
  const over = surface && request.wires ? paintWires.bind(null, surface, survey) : undefined;
  const { svg, frame } = plotHeatMap(survey, content, { document, width: request.width, over });
  return { svg: markup(svg), frame };
}

/** The last map of each fit, so that a change to one scheme redraws only that one. */
const drawn = new WeakMap<SurfaceFit, { key: string; map: HeatMap }>();

export function heatMap(bench: Bench, request: MapRequest): HeatMap | undefined {
  const fits = fitsOf(bench);
  const index = fits.findIndex(({ id }) => id === request.id);
  if (index < 0) return undefined;
  const [fit, key] = [fits[index], JSON.stringify([request, index])];
  const held = drawn.get(fit);
  const map = held?.key === key ? held.map : drawMap(bench, fit, index, request);
  drawn.set(fit, { key, map });
  return map;
}

/** The figure that `shapekeep plot` would make of the surfaces on screen. */
export function surfaceSvg(bench: Bench, { wires }: { wires: boolean }): string {
  const { x, y, z } = settingOf(bench);
  const fits = fitsOf(bench);
  const schemes = fits.map(({ id, result, error }) => ({
    id,
    kind: bench.dataset.kind,
    shapes: [],
    parameters: {},
    build(): Surface {
      if (result) return result;
      throw new Error(error);
    },
  }));
  const svg = plotSurface(
    schemes as unknown as Scheme<'grid'>[],
    dataOf(bench.dataset) as GridData,
    givenOptions(bench.settings) as GridOptions,
    { document, title: bench.dataset.name, x, y, z },
  );
  svg.querySelectorAll('.panel').forEach((panel, k) => {
    const [{ result }, border] = [fits[k], panel.querySelector('[aria-hidden] > rect')];
    if (!wires || !result || !border) return;
    const [width, height] = ['width', 'height'].map((side) => Number(border.getAttribute(side)));
    border.parentElement?.before(paintWires(result, settingOf(bench), width, height));
  });
  return markup(svg);
}
