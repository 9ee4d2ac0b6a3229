// A solver keeps its inequalities only to a tolerance. This makes them hold for the stored pieces.

import { settle } from '@shapekeep/core/authoring';
import type { Basis } from './basis.js';
import { knotSlopes, riseOver } from './form.js';
import { type Frame, roomAt } from './frame.js';
import type { Request } from './request.js';
import { refuseUnsettled } from './solver.js';

/** A spline in the data's units: its values at the knots, and the slopes of its control polygon. */
export interface Spline {
  readonly y: Float64Array;
  readonly sides: Float64Array;
}

/** Replaces each run of slopes that turns against `sign` by its mean, weighted by length. */
function pool(sides: Float64Array, basis: Basis, sign: number): void {
  const runs: { from: number; slope: number; length: number }[] = [];
  sides.forEach((slope, from) => {
    let run = { from, slope, length: basis.side(from) };
    for (let last = runs.at(-1); last && sign * (last.slope - run.slope) > 0; last = runs.at(-1)) {
      const length = last.length + run.length;
      const mean = last.slope + (run.slope - last.slope) * (run.length / length);
      run = { from: last.from, slope: mean, length };
      runs.pop();
    }
    runs.push(run);
  });
  for (const [k, { from, slope }] of runs.entries()) sides.fill(slope, from, runs[k + 1]?.from);
}

/** The values at the knots, summed from one end. Each then agrees with its neighbour to one rounding. */
function sumFrom(x: Float64Array, sides: Float64Array, end: number, value: number): Float64Array {
  const slopes = knotSlopes(x, sides);
  const last = x.length - 1;
  const y = new Float64Array(x.length).fill(value);
  for (let k = 0; k < last; k++) {
    if (end) y[last - k - 1] = y[last - k] - riseOver(x, sides, slopes, last - k - 1);
    else y[k + 1] = y[k] + riseOver(x, sides, slopes, k);
  }
  return y;
}

function clip(value: number, [low, high]: readonly number[]): number {
  return Math.min(Math.max(value, low), high);
}

/** `roomAt`, where a sloped bound that rounding has put across a constant one gives way to it. */
function exactRoomAt({ bounds }: Request, x: number): number[] {
  const levels = bounds.filter(({ slope }) => slope === 0);
  return roomAt(bounds, x).map((limit) => clip(limit, roomAt(levels, x)));
}

/** Whether all control values are within the bounds. A sloped one gives way where rounding leaves no room. */
function keepsBounds(x: Float64Array, { y, sides }: Spline, { bounds }: Request): boolean {
  const slopes = knotSlopes(x, sides);
  return bounds.every((bound) =>
    x.every((at, i) => {
      const room = y[i] - (bound.intercept + bound.slope * at);
      const [low, high] = roomAt(bounds, at);
      const allowed = bound.slope ? Math.min(0, high - low) : 0;
      return [x[i - 1] ?? at, at, x[i + 1] ?? at].every(
        (next) => bound.side * (room + ((next - at) * (slopes[i] - bound.slope)) / 3) >= allowed,
      );
    }),
  );
}

/**
 * The spline with coefficients c, moved by a few of the solver's tolerances so that it has its shapes.
 * Pooling and clipping the polygon's slopes gives it its bend and its slope bounds. Mixing in a line that
 * has every shape keeps those, and the least share of it that restores the bounds on values is taken.
 */
export function withExactShapes(
  c: Float64Array,
  basis: Basis,
  { origin, scale, safe }: Frame,
  request: Request,
): Spline {
  const { knots: x, span, size } = basis;
  const fitted = Float64Array.from(
    { length: size - 1 },
    (_, j) => ((c[j + 1] - c[j]) / basis.side(j)) * (scale / span),
  );
  for (const sign of request.bends) pool(fitted, basis, sign);
  // Where the bounds meet at an end, no share of a line makes room, so the sum starts there.
  const rooms = [x[0], x[x.length - 1]].map((at) => exactRoomAt(request, at));
  const end = +(rooms[1][1] - rooms[1][0] < rooms[0][1] - rooms[0][0]);
  const anchor = origin + scale * c[end * (size - 1)];
  const mixed = (share: number): Spline => {
    // Each step is monotone in floating point too, so the slopes stay in order.
    const mix = (own: number, line: number): number => (1 - share) * own + share * line;
    const sides = fitted.map((slope) =>
      clip(mix(clip(slope, request.slopes), safe.slope), request.slopes),
    );
    return { sides, y: sumFrom(x, sides, end, clip(mix(anchor, safe.ends[end]), rooms[end])) };
  };
  for (let share = 0; share < 1; share = 2 * share || 2 ** -52) {
    const spline = mixed(share);
    if (keepsBounds(x, spline, request)) return spline;
  }
  // The bounds leave room for this line alone, and only rounding can put it beyond them.
  const { sides } = mixed(1);
  const [first] = safe.ends;
  const y = x.map((at) => {
    const [low, high] = exactRoomAt(request, at);
    const value = first + sides[0] * (at - x[0]);
    return settle(value, low, high, scale + Math.abs(first));
  });
  return y.every(Number.isFinite) ? { sides, y } : refuseUnsettled();
}
