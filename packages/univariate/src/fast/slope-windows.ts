import type { CurveProblem } from '@shapekeep/core';
import { chordSlope } from '@shapekeep/core/authoring';
import type { Constant, KernelExports } from '@shapekeep/core/internal';
import { fourthOrderSlopes } from '@shapekeep/derivatives/authoring';
import { widthUnit } from '@shapekeep/derivatives/internal';
import type { LimitedPieces } from '../rules/limit-slopes.js';
import { monotoneSlope, NOTICEABLE } from '../rules/monotone-slope.js';
import type { SchemeName } from './twins.js';

/** The exports of assembly/slope-window.ts. */
export interface Kernel
  extends KernelExports,
    Record<'WINDOW' | 'X' | 'Y' | 'CHORDS' | 'SLOPES' | 'TENSIONS' | 'WEIGHTS', Constant>,
    Record<`${SchemeName}Rule`, (from: number, to: number) => number> {
  estimate(count: number, unit: number): void;
  limit(from: number, to: number, noticeable: number, sides: number): number;
  hold(from: number, to: number, level: number, side: number): number;
  straighten(from: number, to: number, level: number): number;
}

/** A slope depends on this many knots to either side. A window's own knots start at this place in it. */
export const REACH = 2;

/** The rest of the work on a window, whose own knots start with knot `from` and stop at place `end`. */
export type Finish = (from: number, end: number, adjusted: LimitedPieces['adjusted']) => void;

/** One of the kernel's arrays. */
export function viewOf(kernel: Kernel, { value }: Constant): Float64Array {
  return new Float64Array(kernel.memory.buffer, value);
}

/** Copies out what a window holds for the intervals that end at its own knots. */
export function copyIntervals(
  window: Float64Array,
  whole: Float64Array,
  from: number,
  end: number,
): void {
  whole.set(window.subarray(from ? REACH - 1 : REACH, end - 1), Math.max(from - 1, 0));
}

/**
 * Estimates fourth-order slopes window by window. Unless `sides` is 0 it limits them for a monotone
 * curve, and counts a slope's move for so many sides of its knot.
 */
export function sweep(
  kernel: Kernel,
  { x, y }: CurveProblem,
  sides: number,
  finish: Finish,
): Omit<LimitedPieces, 'a'> {
  const { X, Y, CHORDS, SLOPES } = kernel;
  const [xs, ys, chords, estimates] = [X, Y, CHORDS, SLOPES].map((array) => viewOf(kernel, array));
  const stride = kernel.WINDOW.value - 2 * REACH;
  const last = x.length - 1;
  const slopes = new Float64Array(last + 1);
  const unit = widthUnit(x);
  const head = fourthOrderSlopes(x.subarray(0, 5), y.subarray(0, 5));
  const tail = fourthOrderSlopes(x.subarray(-5), y.subarray(-5));
  const adjusted = { slopes: 0, pieces: 0 };
  const limitEnd = (proposed: number, chord: number): number => {
    const slope = sides ? monotoneSlope(proposed, chord, chord, true) : proposed;
    adjusted.slopes += +(sides * Math.abs(slope - proposed) > NOTICEABLE * Math.abs(proposed));
    return slope;
  };
  for (let from = 0; from <= last; from += stride) {
    const to = Math.min(from + stride, last + 1);
    const start = from - REACH;
    const end = to - start;
    const padding = from ? 0 : REACH;
    xs.set(x.subarray(start + padding, to + REACH), padding);
    ys.set(y.subarray(start + padding, to + REACH), padding);
    kernel.estimate(Math.min(to + REACH, last + 1) - start, unit);
    // Past either end there is no point, and the chord goes on with a level slope. That adds to no count.
    estimates[REACH - 1] = from ? slopes[from - 1] : 0;
    if (from === 0) {
      xs[REACH - 1] = ys[REACH - 1] = NaN;
      chords[REACH - 1] = chords[REACH];
      estimates[REACH] = limitEnd(head[0], chords[REACH]);
      estimates[REACH + 1] = head[1];
    }
    if (from < last && to >= last) estimates[last - 1 - start] = tail[3];
    if (to > last) {
      xs[end] = ys[end] = NaN;
      chords[end - 1] = chords[end] = chordSlope(x, y, last - 1);
      estimates[end - 1] = limitEnd(tail[4], chords[end]);
      estimates[end] = 0;
    }
    if (sides) adjusted.slopes += kernel.limit(REACH, end, NOTICEABLE, sides);
    finish(from, end, adjusted);
    slopes.set(estimates.subarray(REACH, end), from);
  }
  return { x, y, slopes, arriving: slopes, adjusted };
}
