import { EPSILON, rangeOf } from '@shapekeep/core/internal';
import type { Path } from './path.js';
import { guarded, type Scale, type Scales, unscaled } from './scales.js';
import type { Trace } from './trace.js';

/**
 * Scales a run of values in place, and keeps their order. In floating point a linear scale may put two
 * close values the wrong way round; the second then gets the place of the first.
 */
function scaleInOrder(
  name: string,
  values: Float64Array,
  scale: Scale,
  [low, high]: readonly [number, number],
): void {
  const checked = guarded(name, scale);
  const [start, end] = [checked(low), checked(high)];
  if (scale === unscaled) return;
  const direction = Math.sign(end - start);
  const noise = 16 * EPSILON * (Math.abs(start) + Math.abs(end));
  const least = Math.min(start, end);
  const most = Math.max(start, end);
  let lastValue = NaN;
  let lastPlace = NaN;
  for (let k = 0; k < values.length; k++) {
    const value = values[k];
    let place = scale(value);
    if (!(typeof place === 'number' && place >= least && place <= most)) {
      place = checked(value);
      const held = Math.min(Math.max(place, least), most);
      if (Math.abs(held - place) <= noise) place = held;
    }
    const step = place - lastPlace;
    if (Math.abs(step) <= noise && Math.sign(step) !== direction * Math.sign(value - lastValue)) {
      place = lastPlace;
    }
    values[k] = place;
    lastValue = value;
    lastPlace = place;
  }
}

/**
 * Rounds places to so many decimals, and inward at their `limits`, unless no such number lies between
 * them. Rounding never swaps two numbers, so what was in order stays so.
 */
function round(places: Float64Array, digits: number, limits: readonly number[]): void {
  const unit = 10 ** digits;
  const [least, most] = rangeOf(limits);
  const inward = (limit: number, step: number): number => {
    const count = Math.round(limit * unit);
    return (step * (count / unit - limit) < 0 ? count + step : count) / unit;
  };
  const low = inward(least, 1);
  const high = inward(most, -1);
  for (let k = 0; k < places.length; k++) {
    const place = places[k];
    const count = place * unit;
    // This is `Math.round`, without a branch that is a matter of chance.
    const above = Math.ceil(count);
    const rounded = Math.abs(count) < 2 ** 53 ? (above - +(above - count > 0.5)) / unit : place;
    places[k] = rounded;
    if (low <= high && (rounded < low || rounded > high) && place >= least && place <= most) {
      places[k] = rounded < low ? low : high;
    }
  }
}

/** Takes a trace's path to the page, in place. It keeps its order and its constant bounds. */
export function toPage({ path, promises, heights }: Trace, scales: Scales, digits?: number): Path {
  const { x, y } = path;
  if (x.length === 0) return path;
  scaleInOrder('x', x, scales.x, [x[0], x[x.length - 1]]);
  scaleInOrder('y', y, scales.y, heights);
  if (digits === undefined) return path;
  const [low, high] = heights;
  // A flat trace does not show which way the scale runs.
  const above = scales.y(high + (Math.abs(high) || 1));
  const up = Math.sign(scales.y(high) - scales.y(low) || above - scales.y(high)) || 1;
  const limits = [promises.low, promises.high].map((level, side) => {
    const place = Number.isFinite(level) ? scales.y(level) : NaN;
    return Number.isFinite(place) ? place : (side ? up : -up) * Infinity;
  });
  round(x, digits, []);
  round(y, digits, limits);
  return path;
}
