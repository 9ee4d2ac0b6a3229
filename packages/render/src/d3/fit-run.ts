import { type Curve, type CurveOptions, type Line, ShapekeepError } from '@shapekeep/core';
import { rangeOf } from '@shapekeep/core/internal';
import { toPage } from '../paths/page.js';
import { reverse } from '../paths/path.js';
import { drawPath, type PathContext } from '../paths/pen.js';
import { isConstant } from '../paths/rational-arc.js';
import { unscaled } from '../paths/scales.js';
import { traceCurve } from '../paths/trace.js';
import { type Points, reversed } from './runs.js';
import type { Settings } from './settings.js';
import { straighten } from './straighten.js';
import { type Upright, uprightFrame } from './upright.js';

/** Pixels by which a point may pass a bound through the rounding of the scales alone. */
const PIXEL_NOISE = 1e-6;
/** The least tolerance, as a part of a line's height, so that one wild value cannot stall a chart. */
const FINEST = 1e-9;

/** A line through some points, ready to be drawn. */
export interface Stroke {
  readonly start: readonly [x: number, y: number];
  /** Draws it from its start, and cannot fail. */
  draw(context: PathContext): void;
}

/** The bounds in the frame, each moved out as far as the data pass it. */
function boundsFor(
  settings: Settings,
  frame: Upright,
  { x, y }: Points,
  faults: unknown[],
): CurveOptions {
  const entries = settings.bounds.flatMap(([name, given]): [string, Line][] => {
    const { intercept, slope } = frame.line(given);
    // A logarithmic axis has no place for 0, and no curve on it can get there.
    if (!Number.isFinite(intercept + slope)) return [];
    const side = name === 'min' ? 1 : -1;
    const farthest = rangeOf(y.map((value, i) => value - slope * x[i]))[side > 0 ? 0 : 1];
    const excess = side * (intercept - farthest);
    if (excess > PIXEL_NOISE) {
      const message = `A point is ${excess} pixels ${side > 0 ? 'below' : 'above'} ${name}, so the bound was moved to it. Correct it, or move the bound.`;
      faults.push(new ShapekeepError('shape-violated', message));
    }
    return [[name, { intercept: excess > 0 ? farthest : intercept, slope }]];
  });
  return Object.fromEntries(entries);
}

/** The curve that was asked for; or else one with all the shapes that the data do have. */
function build(settings: Settings, frame: Upright, data: Points, faults: unknown[]): Curve {
  const { scheme, options } = settings;
  const asked = { ...options, ...boundsFor(settings, frame, data, faults) };
  try {
    if (faults.length === 0) return scheme.build(data, asked);
  } catch (error) {
    faults.push(error);
  }
  return scheme.build(data, { ...asked, shape: 'auto', periodic: false });
}

function curved(settings: Settings, run: Points, listed: 1 | -1, faults: unknown[]): Stroke {
  // The scheme sees the points in the order of the data, so a baseline is the layer's top below it.
  const points = listed > 0 ? run : reversed(run);
  const frame = uprightFrame(settings, points.y);
  const mirrored = frame.across < 0;
  const mirror = (x: number): number => 0 - x;
  const data = {
    x: mirrored ? points.x.map(mirror) : points.x,
    y: straighten(points, frame.heights),
  };
  const curve = build(settings, frame, data, faults);
  const scales = { x: mirrored ? mirror : unscaled, y: frame.pixel };
  const [low, high] = rangeOf(data.y);
  const tolerance = Math.max(settings.tolerance, FINEST * (high - low));
  const path = toPage(traceCurve(curve, curve.domain, scales, tolerance), scales);
  if (!(frame.across * (run.x[run.x.length - 1] - run.x[0]) > 0)) reverse(path);
  return { start: [path.x[0], path.y[0]], draw: (context) => drawPath(context, path, true) };
}

/**
 * The stroke through points that run one way in x. `listed` is −1 if they come against the order of
 * the data, as a baseline's do. Where the scheme fails, straight lines keep every shape.
 */
export function fitRun(settings: Settings, run: Points, listed: 1 | -1): Stroke {
  const { x, y } = run;
  let stroke: Stroke = {
    start: [x[0], y[0]],
    draw(context) {
      for (let i = 1; i < x.length; i++) context.lineTo(x[i], y[i]);
    },
  };
  if (isConstant(x) || isConstant(y)) return stroke;
  const faults: unknown[] = [];
  try {
    stroke = curved(settings, run, listed, faults);
  } catch (error) {
    faults.push(error);
  }
  if (faults.length > 0) settings.onFallback?.(faults[0]);
  return stroke;
}
