import type { Coordinate } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { checkOptions, readCoordinate, show } from '@shapekeep/core/internal';
import { toPage } from './page.js';
import type { Path } from './path.js';
import { pathText } from './path-text.js';
import { drawPath, type PathContext } from './pen.js';
import type { DrawableCurve } from './promises.js';
import { readScale, readTolerance, type Scale } from './scales.js';
import { traceCurve } from './trace.js';

/** The options of {@link svgPath} and {@link drawCurve}. */
export interface PathOptions {
  /** The scales from data to the page. Without one, an axis keeps the data's units. */
  x?: Scale;
  y?: Scale;
  /** The range of x, by default the domain. Beyond the domain, a curve is drawn if it extrapolates. */
  from?: Coordinate;
  to?: Coordinate;
  /** The greatest distance in y from the curve, on the page. By default 1/10,000 of its height. */
  tolerance?: number;
  /** Rounds coordinates to so many decimals, from 0 to 15. By default they are not rounded. */
  digits?: number;
}

function readRange(curve: DrawableCurve, options: PathOptions): [number, number] {
  const [from, to] = (['from', 'to'] as const).map((name, side) => {
    const end = readCoordinate(name, options[name] ?? curve.domain[side]);
    if (Number.isFinite(end)) return end;
    return refuse('invalid-query', `${name} is ${show(options[name])}. Give a finite x.`);
  });
  if (from > to && options.from !== undefined && options.to !== undefined) {
    refuse('invalid-query', `from = ${from} is beyond to = ${to}. Swap them.`);
  }
  return [from, to];
}

function pagePath(curve: DrawableCurve, options: PathOptions): Path {
  if (typeof curve?.pieces !== 'function' || !Array.isArray(curve.domain)) {
    refuse('invalid-data', `curve is ${show(curve)}. Give a curve, as interpolate() returns.`);
  }
  const known = ['x', 'y', 'from', 'to', 'tolerance', 'digits'];
  checkOptions(options, known);
  const { digits } = options;
  if (digits !== undefined && !(Number.isInteger(digits) && digits >= 0 && digits <= 15)) {
    refuse('invalid-option', `digits is ${show(digits)}. Give a whole number from 0 to 15.`);
  }
  const scales = { x: readScale('x', options.x), y: readScale('y', options.y) };
  const tolerance = readTolerance(options.tolerance);
  const trace = traceCurve(curve, readRange(curve, options), scales, tolerance);
  return toPage(trace, scales, digits);
}

/**
 * Adds a curve to the current path of a canvas context, as lines and cubic Béziers that are within
 * `tolerance` of it and keep its shapes. Cubic pieces are exact. A gap starts a new subpath, and a
 * point between two gaps is a closed one of no length. The caller begins and strokes the path.
 */
export function drawCurve(
  context: PathContext,
  curve: DrawableCurve,
  options: PathOptions = {},
): void {
  if (typeof context?.bezierCurveTo !== 'function') {
    refuse('invalid-data', `context is ${show(context)}. Give a canvas's 2D context or a Path2D.`);
  }
  drawPath(context, pagePath(curve, options), false);
}

/** What {@link drawCurve} draws, as the `d` attribute of an SVG path. */
export function svgPath(curve: DrawableCurve, options: PathOptions = {}): string {
  return pathText(pagePath(curve, options), options.digits);
}
