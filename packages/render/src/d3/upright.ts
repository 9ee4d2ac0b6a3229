import type { Line } from '@shapekeep/core';
import { rangeOf } from '@shapekeep/core/internal';
import type { Scale } from '../paths/scales.js';
import type { Settings } from './settings.js';

/**
 * Pixels, turned so that both axes grow with the data, and with heights measured from the data's 0.
 * A shape in this frame is that shape in the data.
 */
export interface Upright {
  /** 1 or −1: a pixel's x times this is x in the frame. */
  readonly across: number;
  /** The heights of the points that the frame was made for. */
  readonly heights: readonly number[];
  pixel(height: number): number;
  /** A line of the data in this frame. Its terms are not finite if the scales have no place for it. */
  line(line: Line): Line;
}

/** Two ascending values that a scale tells apart: a clamped one does so only within its domain. */
function probes(scale: Scale): [number, number] {
  const { domain } = scale as { domain?: () => Iterable<unknown> };
  const [low, high] = rangeOf(
    typeof domain === 'function' ? Array.from(domain.call(scale), Number) : [],
  );
  return low < high ? [low, high] : [1, 2];
}

function directionOf(scale: Scale | undefined, usual: number): number {
  if (!scale) return usual;
  const [low, high] = probes(scale);
  return Math.sign(scale(high) - scale(low)) || usual;
}

/**
 * The frame for points at these pixel heights. Where 0 has no known place, the lowest point stands
 * for it: a curve that stays above that is positive wherever 0 is.
 */
export function uprightFrame({ x, y }: Settings, pixels: readonly number[]): Upright {
  const [across, up] = [directionOf(x, 1), directionOf(y, -1)];
  const known = y?.(0) ?? NaN;
  const zero = Number.isFinite(known) ? known : rangeOf(pixels)[up > 0 ? 0 : 1];
  const height = (pixel: number): number => up * (pixel - zero) + 0;
  const heights = pixels.slice();
  // Taking the zero off and adding it again can round, and the curve must meet its points.
  const exact = new Map<number, number>();
  for (let i = 0; i < pixels.length; i++) {
    heights[i] = height(pixels[i]);
    if (zero + up * heights[i] !== pixels[i]) exact.set(heights[i], pixels[i]);
  }
  return {
    across,
    heights,
    pixel: (value) => exact.get(value) ?? zero + up * value,
    line({ intercept, slope }) {
      const level = (at: number): number => height(y?.(intercept + slope * at) ?? NaN);
      if (slope === 0 || !x) return { intercept: level(0), slope: 0 };
      const [a, b] = probes(x);
      const rate = (level(b) - level(a)) / (across * (x(b) - x(a)));
      return { intercept: level(a) - rate * across * x(a), slope: rate };
    },
  };
}
