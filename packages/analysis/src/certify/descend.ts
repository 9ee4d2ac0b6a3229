import type { Place } from './types.js';

/** Walks downhill in the unit box, by steps along its axes that start at `step` and shrink. */
export function descend(height: (place: Place) => number, start: Place, step: number): Place {
  let best = start;
  let lowest = height(best);
  for (let stride = step, tries = 0; stride > 1e-8 && tries < 200; tries++) {
    const before = lowest;
    for (let move = 0; move < 2 * start.length; move++) {
      const place = best.map((t, axis) =>
        axis === move >> 1 ? Math.min(Math.max(t + (move & 1 ? stride : -stride), 0), 1) : t,
      );
      const value = height(place);
      if (value < lowest) [best, lowest] = [place, value];
    }
    if (!(lowest < before)) stride /= 2;
  }
  return best;
}
