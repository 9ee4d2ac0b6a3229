import { type Mesh, SOLID } from '../mesh/mesh.js';
import type { Field } from './problem.js';

/**
 * The least and greatest value that each triangle may take, at `ends[t * stride]` and after it.
 * With a stride of 0, one pair serves them all.
 */
export interface Ranges {
  readonly ends: Float64Array;
  readonly stride: 0 | 2;
}

/** The same range for every triangle. */
export function commonRange(low: number, high: number): Ranges {
  return { ends: Float64Array.of(low, high), stride: 0 };
}

/** What `'between'` allows each solid triangle: the range of its corners and of their neighbours. */
export function neighbourhoodRanges({
  mesh: { corners, states },
  z,
}: {
  mesh: Pick<Mesh, 'corners' | 'states'>;
  z: Float64Array;
}): Ranges {
  const [lows, highs] = [z.slice(), z.slice()];
  for (let t = 0; t < states.length; t++) {
    if (states[t] !== SOLID) continue;
    const a = z[corners[3 * t]];
    const b = z[corners[3 * t + 1]];
    const c = z[corners[3 * t + 2]];
    const low = Math.min(a, b, c);
    const high = Math.max(a, b, c);
    for (let edge = 3 * t; edge < 3 * t + 3; edge++) {
      const site = corners[edge];
      if (low < lows[site]) lows[site] = low;
      if (high > highs[site]) highs[site] = high;
    }
  }
  const ends = new Float64Array(2 * states.length);
  for (let t = 0; t < states.length; t++) {
    const a = corners[3 * t];
    const b = corners[3 * t + 1];
    const c = corners[3 * t + 2];
    ends[2 * t] = Math.min(lows[a], lows[b], lows[c]);
    ends[2 * t + 1] = Math.max(highs[a], highs[b], highs[c]);
  }
  return { ends, stride: 2 };
}

/** The size of the values at a triangle's corners, against which rounding there is measured. */
export function cornerSize({ mesh: { corners }, z }: Field, t: number): number {
  return (
    Math.abs(z[corners[3 * t]]) + Math.abs(z[corners[3 * t + 1]]) + Math.abs(z[corners[3 * t + 2]])
  );
}
