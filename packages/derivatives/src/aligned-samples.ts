// Samples are four numbers each, (u, v, height, weight), measured from a site that is not among them.

/** Samples are on one line if they are nearer to it than this part of the width of them all, */
const OF_WIDTH = 0.02;
/** and than this part of the distance to the nearest one, so that a cluster is not taken for a line. */
const OF_SPACING = 0.2;
/** Directions are tried toward this many samples. */
const TRIED = 24;

/** Parallel lines that hold a site and all its samples. */
export interface Lines {
  readonly count: number;
  /** Their direction. */
  readonly cos: number;
  readonly sin: number;
}

/** How many values, up to one more than `most`, are further than `tolerance` from each other. 0 is one. */
function countDistinct(
  count: number,
  most: number,
  tolerance: number,
  value: (sample: number) => number,
): number {
  const seen = [0];
  for (let n = 0; n < count && seen.length <= most; n++) {
    const at = value(n);
    if (seen.every((other) => Math.abs(at - other) > tolerance)) seen.push(at);
  }
  return seen.length;
}

/** The fewest parallel lines through the site and its samples, if `most` are enough. */
export function fewestLines(samples: Float64Array, count: number, most: number): Lines | undefined {
  const distance = (n: number): number => Math.sqrt(samples[4 * n] ** 2 + samples[4 * n + 1] ** 2);
  let nearest = Infinity;
  for (let n = 0; n < count; n++) nearest = Math.min(nearest, distance(n));
  let best: Lines | undefined;
  for (let toward = 0; toward < Math.min(count, TRIED); toward++) {
    const cos = samples[4 * toward] / distance(toward);
    const sin = samples[4 * toward + 1] / distance(toward);
    const offset = (n: number): number => samples[4 * n + 1] * cos - samples[4 * n] * sin;
    let width = 0;
    for (let n = 0; n < count; n++) width = Math.max(width, Math.abs(offset(n)));
    const enough = best ? best.count - 1 : most;
    const tolerance = Math.min(OF_WIDTH * width, OF_SPACING * nearest);
    const lines = countDistinct(count, enough, tolerance, offset);
    if (lines <= enough) best = { count: lines, cos, sin };
    if (lines <= 2) break;
  }
  return best;
}

/** Whether the site and its samples have at most `most` heights that are `tolerance` apart. */
export function hasFewHeights(
  samples: Float64Array,
  count: number,
  most: number,
  tolerance: number,
): boolean {
  return countDistinct(count, most, tolerance, (n) => samples[4 * n + 2]) <= most;
}

/** Turns the vector at `values[at]` and after it anticlockwise. */
export function turn(values: Float64Array, at: number, cos: number, sin: number): void {
  const u = values[at];
  values[at] = u * cos - values[at + 1] * sin;
  values[at + 1] = u * sin + values[at + 1] * cos;
}
