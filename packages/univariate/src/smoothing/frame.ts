import { faulty, refuse, say } from '@shapekeep/core/authoring';
import { boundError, EPSILON, type LineBound } from '@shapekeep/core/internal';
import type { Request } from './request.js';
import type { Rows } from './rows.js';

/** The units in which the fit is found: a value y is `(y − origin) / scale`. */
export interface Frame {
  readonly origin: number;
  readonly scale: number;
  /** In the data's units, a line that has every shape, and keeps clear of the bounds where any can. */
  readonly safe: { readonly ends: readonly [number, number]; readonly slope: number };
}

/** The least and the greatest value that the bounds allow at x. */
export function roomAt(bounds: readonly LineBound[], x: number): [number, number] {
  let [low, high] = [-Infinity, Infinity];
  for (const { side, intercept, slope } of bounds) {
    if (side > 0) low = Math.max(low, intercept + slope * x);
    else high = Math.min(high, intercept + slope * x);
  }
  return [low, high];
}

/** How far rounding may have moved the sloped bounds at x. */
function roundingAt(bounds: readonly LineBound[], x: number): number {
  const errors = bounds.map(({ intercept, slope }) =>
    slope ? boundError(Math.abs(intercept) + Math.abs(slope * x), intercept + slope * x) : 0,
  );
  return Math.max(0, ...errors);
}

/** The number nearest to `wish` that is `margin` inside a range, or the middle of a narrow one. */
function inside(low: number, high: number, wish: number, margin: number): number {
  if (high - low <= 2 * margin) return low / 2 + high / 2;
  return Math.min(Math.max(wish, low + margin), high - margin);
}

/** The range of the values that have weight, widened to every band that pulls the curve out of it. */
function valueRange({ y, weights, bands }: Rows): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < y.length; i++) {
    if (weights[i] === 0) continue;
    low = Math.min(low, y[i]);
    high = Math.max(high, y[i]);
  }
  for (const { side, limits } of bands) {
    for (let i = 0; i < y.length; i++) {
      if (side > 0 && limits[i] > high) high = limits[i];
      if (side < 0 && limits[i] < low) low = limits[i];
    }
  }
  return [low, high];
}

function refuseConflict({ shapes }: Request, start: number, end: number): never {
  return refuse(
    'invalid-option',
    say`No curve from x = ${start} to ${end} is ${shapes.join(', ')} with these limits. Leave out a ${faulty('shape')}, or move a bound.`,
  );
}

/**
 * The frame for a fit from `start` to `end`. Shapes that contradict each other are refused: the chord of
 * a curve that has them all has them too, so it is enough to look for a line.
 */
export function frameOf(rows: Rows, request: Request, start: number, end: number): Frame {
  const { bounds, slopes } = request;
  const span = end - start;
  const [[low0, high0], [low1, high1]] = [roomAt(bounds, start), roomAt(bounds, end)];
  const leastRise = Math.max(slopes[0] * span, low1 - high0);
  const mostRise = Math.min(slopes[1] * span, high1 - low0);
  const [low, high] = valueRange(rows);
  const forcedRise = Math.max(0, leastRise, -mostRise);
  const extent = Math.max(high, low0, low1) - Math.min(low, high0, high1) + forcedRise;
  const rounding = roundingAt(bounds, start) + roundingAt(bounds, end);
  // Constant values have no range to go by, and the rounding of a bound is not one.
  const scale = extent > 4 * rounding ? extent : Math.abs(low) + rounding / EPSILON || 1;
  if (!(1e3 * scale < Infinity && scale / span < 1e290 && scale / span > 1e-290)) {
    refuse(
      'invalid-data',
      `With y spread over ${scale} and x over ${span}, the slopes do not fit in a double. Rescale x or y.`,
    );
  }
  const overlap = Math.max(low0 - high0, low1 - high1, leastRise - mostRise);
  if (slopes[0] > slopes[1] || overlap > rounding) refuseConflict(request, start, end);
  const origin = low / 2 + high / 2;
  const rise = inside(leastRise, mostRise, 0, scale);
  const first = inside(Math.max(low0, low1 - rise), Math.min(high0, high1 - rise), origin, scale);
  return { origin, scale, safe: { ends: [first, first + rise], slope: rise / span } };
}
