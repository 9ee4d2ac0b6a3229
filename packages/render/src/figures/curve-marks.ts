import type { Bound } from './bounds.js';
import { type Attributes, COLOURS, type Cross, clipped, cross, type Draw } from './elements.js';
import { drawAxes, type Frame, toPixels } from './panel.js';
import { type Point, pathData } from './paths.js';
import type { Trace } from './trace-curve.js';

/** What one panel of curves shows. `traces` and `dots` have an entry for each series. */
export interface CurveScene {
  readonly index: number;
  readonly traces: readonly (Trace | undefined)[];
  readonly dots: readonly { points: Point[]; count: number }[];
  readonly bands: readonly Point[][];
  readonly bounds: readonly Bound[];
  readonly crosses: readonly Cross[];
}

// Red and amber are kept for violations.
const HUES = ['#1f6fc4', '#12866f', '#8250df', '#39424c', '#c4529e', '#2aa9d2', '#7f9418'];
const DASHES = [undefined, '7 4', '1 4', '9 4 1 4'];

const ROUND = { fill: 'none', 'stroke-linecap': 'round', 'stroke-linejoin': 'round' };

/** How each thing is drawn, in a panel and in the legend. */
export const STYLES: Record<'band' | 'bound' | 'beyond' | 'astray', Attributes> = {
  band: { ...ROUND, stroke: '#9fb0c0', 'stroke-width': 3 },
  bound: { fill: 'none', stroke: COLOURS.ink, 'stroke-dasharray': '5 3' },
  beyond: { ...ROUND, stroke: COLOURS.beyond, 'stroke-width': 2.4, fill: '#f08a90' },
  astray: { ...ROUND, stroke: COLOURS.astrayFill, 'stroke-width': 7, 'stroke-opacity': 0.75 },
};

/** The line of a series: told apart by hue, and by dashes once the hues run out. */
export function seriesStyle(series: number): Attributes {
  return {
    ...ROUND,
    stroke: HUES[series % HUES.length],
    'stroke-width': 1.6,
    'stroke-dasharray': DASHES[Math.floor(series / HUES.length) % DASHES.length],
  };
}

/** The elements of a panel of curves, from back to front. */
export function paintCurves(draw: Draw, frame: Frame, scene: CurveScene): SVGElement[] {
  const path = (name: string, lines: Point[][], style: Attributes): SVGElement[] => {
    const d = pathData(lines.map((line) => line.map((point) => toPixels(frame, point))));
    return d ? [draw('path', { class: name, ...style, d })] : [];
  };
  const on = (bound: Bound, x: number): Point => [x, bound.at(x)];
  const bounds = scene.bounds.map((bound) => frame.x.range.map((x) => on(bound, x)));
  const beyond = scene.traces
    .flatMap((trace) => trace?.beyond ?? [])
    .flatMap(({ bound, runs }) =>
      runs.map((run) => [on(bound, run[0][0]), ...run, on(bound, run[run.length - 1][0])]),
    );
  const box = `M0,0h${frame.width}v${frame.height}H0z`;
  const crowding = (series: number): number => scene.dots[series].count / frame.width;
  return [
    drawAxes(draw, frame, true),
    ...path('band', [...scene.bands], STYLES.band),
    ...scene.traces.flatMap((trace) => path('astray', trace?.astray ?? [], STYLES.astray)),
    clipped(draw, box, scene.index, path('bound', bounds, STYLES.bound)),
    ...scene.traces.flatMap((trace, series) =>
      path('curve', trace?.line ?? [], {
        ...seriesStyle(series),
        ...(crowding(series) > 0.3 && { 'stroke-width': 1 }),
      }),
    ),
    ...path('beyond', beyond, STYLES.beyond),
    ...scene.dots.flatMap(({ points }, series) =>
      path(
        'data',
        points.map((point) => [point]),
        {
          ...ROUND,
          stroke: scene.dots.length > 1 ? seriesStyle(series).stroke : COLOURS.ink,
          'stroke-width': Math.max(1.6, Math.min(5, 1.7 / Math.sqrt(crowding(series)))),
        },
      ),
    ),
    ...scene.crosses.map(({ point, colour }) => cross(draw, ...toPixels(frame, point), colour)),
  ];
}
