import * as Plot from '@observablehq/plot';
import {
  axisTitle,
  type Bound,
  labelWidth,
  onScale,
  plain,
  scaleOf,
  shorten,
} from 'shapekeep/plot';
import type { Dataset } from '../state/dataset.js';
import { derivativeName } from './derivatives.js';
import { type Frame, MARGIN, toPixel } from './frame.js';
import type { Drawing, Point } from './trace-curves.js';

const HUES = 7;
const DASHES = [undefined, '7 4', '1.5 4', '10 4 1.5 4', '3 3', '14 5'];

/** The line of the kth chosen scheme. Lines that share a plot differ in their dashes too. */
export function lineStyle(
  k: number,
  shared: boolean,
): { stroke: string; strokeDasharray?: string } {
  const strokeDasharray = shared ? DASHES[k % DASHES.length] : undefined;
  return { stroke: `var(--series-${k % HUES})`, strokeDasharray };
}

/** All that one plot shows. */
export interface Scene {
  readonly frame: Frame;
  readonly data: Dataset;
  /** Which derivative. */
  readonly order: number;
  readonly curves: readonly { drawing: Drawing; style: ReturnType<typeof lineStyle> }[];
  /** The rows of the points to show. */
  readonly rows: readonly number[];
  readonly bounds: readonly Bound[];
}

export function quantityName({ x, y }: Dataset, order: number): string {
  return order > 0 ? derivativeName(x, order) : y.name;
}

const BREAK: Point = [NaN, NaN];
const HALO = { stroke: 'var(--surface)', strokeWidth: 4 };

export function drawPlot({ frame, data, order, curves, rows, bounds }: Scene): Element {
  const across = { name: data.x.name, kind: data.x.kind, offset: data.x.offset, range: frame.x };
  const place = { x: ([x]: Point) => onScale(across, x), y: ([, y]: Point) => y };
  const lines = (runs: readonly (readonly Point[])[], style: Plot.LineOptions): Plot.Markish =>
    runs.length > 0
      ? Plot.line(
          runs.flatMap((run) => [...run, BREAK]),
          { ...place, clip: true, ...style },
        )
      : null;
  const drawings = curves.map(({ drawing }) => drawing);
  const crosses = drawings
    .flatMap(({ witnesses }) => witnesses.map(({ point }) => point))
    .filter(([x]) => x >= frame.x[0] && x <= frame.x[1]);
  const points = rows.map((row): Point => [data.x.values[row], data.y.values[row]]);
  const named = bounds.filter(({ shape }) => shape === 'bounded');
  const inner = frame.width - frame.left;
  const label = (name: string): string => shorten(plain(name), inner - 20);
  const widest = labelWidth(across, 5);
  const scale = scaleOf(across, Math.max(1, inner / (1.45 * widest + 22)));
  const fits = (tick: number): boolean =>
    toPixel(frame, 'x', tick) + widest / 2 < frame.width + MARGIN.right;
  return Plot.plot({
    width: frame.width,
    height: frame.height,
    marginLeft: frame.left,
    marginRight: MARGIN.right,
    marginTop: MARGIN.top,
    marginBottom: MARGIN.bottom,
    ariaLabel: plain(`${quantityName(data, order)} against ${data.x.name}`),
    style: { fontSize: '11px', color: 'var(--quiet)', overflow: 'visible' },
    x: {
      ...scale,
      ticks: Array.isArray(scale.ticks) ? scale.ticks.filter(fits) : scale.ticks,
      label: label(axisTitle(across)),
      // The ticks of dates take two lines.
      labelOffset: MARGIN.bottom - (data.x.kind === 'date' ? 2 : 12),
      labelArrow: 'none',
      labelAnchor: 'center',
    },
    y: {
      ...scaleOf({ range: frame.y }, frame.height / 55),
      label: label(quantityName(data, order)),
      labelArrow: 'none',
      tickSize: 0,
      grid: true,
    },
    marks: [
      Plot.frame({ anchor: 'bottom', stroke: 'var(--line)' }),
      lines(
        drawings.flatMap(({ astray }) => astray),
        {
          className: 'astray',
          stroke: 'var(--warn)',
          strokeWidth: 9,
          strokeOpacity: 0.55,
          strokeLinecap: 'butt',
        },
      ),
      lines(
        drawings.flatMap(({ beyond }) => beyond),
        {
          className: 'beyond',
          fill: 'var(--bad)',
          fillOpacity: 0.45,
          stroke: 'var(--bad)',
          strokeWidth: 1,
        },
      ),
      lines(
        bounds.map((bound) => frame.x.map((x): Point => [x, bound.at(x)])),
        { className: 'bound', stroke: 'var(--ink)', strokeWidth: 1, strokeDasharray: '4 3' },
      ),
      curves.map(({ drawing, style }) =>
        lines(drawing.line, {
          className: 'curve',
          strokeWidth: rows.length > 0 || order > 0 ? 2 : 1.25,
          ...style,
        }),
      ),
      Plot.dot(points, {
        ...place,
        className: 'points',
        r: Math.max(1.2, Math.min(4, inner / points.length / 3)),
        fill: 'var(--ink)',
        clip: true,
      }),
      [
        { stroke: 'var(--surface)', strokeWidth: 5 },
        { stroke: 'var(--bad)', strokeWidth: 2, className: 'witness' },
      ].map((style) => Plot.dot(crosses, { ...place, symbol: 'times', r: 4.5, ...style })),
      named.map(({ name, side, at }) => {
        const level = at(frame.x[1]);
        const shown = toPixel(frame, 'y', level) >= MARGIN.top && level >= frame.y[0];
        const look = {
          text: () => name,
          textAnchor: 'end',
          dy: side * 8,
          fill: 'var(--ink)',
        } as const;
        return shown ? Plot.text([[frame.x[1], level]], { ...place, ...HALO, ...look }) : null;
      }),
    ],
  });
}
