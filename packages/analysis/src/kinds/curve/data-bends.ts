import type { Curve } from '@shapekeep/core';
import { bendBetween } from '@shapekeep/core/authoring';
import { mix } from '../../certify/box.js';
import { rangeOf } from '../../certify/rounding.js';
import { isRefusal } from '../../thrown.js';

/** The chord of one interval. */
export interface Chord {
  readonly x0: number;
  readonly x1: number;
  readonly y0: number;
  readonly y1: number;
}

/** How data bend: 1 upward, −1 downward, 0 where they are in line. */
export interface DataBends {
  /** For each chord, the bends at its start and its end. */
  readonly ends: readonly (readonly [number, number])[];
  /** Whether the last chord runs on into the first. */
  readonly wraps: boolean;
}

/** The chord of each interval that is no gap, from the curve's values at its knots. */
export function chordsOf(f: Curve): Chord[] {
  const knots = f.knots();
  return Array.from(knots.subarray(1), (x1, i): Chord => {
    return { x0: knots[i], x1, y0: f.at(knots[i]), y1: f.at(x1) };
  }).filter(({ x0, x1 }) => !Number.isNaN(f.at(mix(x0, x1, 0.5))));
}

/** Whether a curve runs on from its last chord into its first. No extrapolation goes to and fro. */
export function wrapsAround(f: Curve, chords: readonly Pick<Chord, 'x0' | 'x1'>[]): boolean {
  const [start, end] = f.domain;
  if (chords[0]?.x0 !== start || chords[chords.length - 1].x1 !== end) return false;
  // The probes keep off the knots, from which rounding could carry them into a gap.
  const probes = chords.flatMap(({ x0, x1 }) => [mix(x0, x1, 0.25), mix(x0, x1, 0.75)]);
  const values = probes.map((x) => f.at(x));
  const [low, high] = rangeOf(values);
  const repeats = (value: number, periods: number): boolean =>
    Math.abs(f.at(probes[values.indexOf(value)] + periods * (end - start)) - value) <
    (high - low) / 64;
  try {
    return [1, 2].every((periods) => repeats(low, periods) && repeats(high, periods));
  } catch (error) {
    if (isRefusal(error)) return false;
    throw error;
  }
}

/** The bends of a curve's data. The end of a run bends as its neighbour does. */
export function dataBends(f: Curve, chords: readonly Chord[]): DataBends {
  const count = chords.length;
  const x = Float64Array.from(chords.flatMap(({ x0, x1 }) => [x0, x1]));
  const y = Float64Array.from(chords.flatMap(({ y0, y1 }) => [y0, y1]));
  const wraps = wrapsAround(f, chords);
  // The bend between each chord and the one before it, if they meet.
  const joints = new Array<number | undefined>(count + 1);
  for (let from = 0, to = 1; from < count; from = to++) {
    while (to < count && chords[to].x0 === chords[to - 1].x1) to++;
    const [xs, ys] = [x, y].map((all) => all.subarray(2 * from, 2 * to));
    for (let k = 1; k < to - from; k++) joints[from + k] = bendBetween(xs, ys, 2 * k - 2, 2 * k);
  }
  if (wraps) joints[0] = joints[count] = bendBetween(x, y, 2 * count - 2, 0);
  const ends = chords.map((_, i): [number, number] => [
    joints[i] ?? joints[i + 1] ?? 0,
    joints[i + 1] ?? joints[i] ?? 0,
  ]);
  return { ends, wraps };
}
