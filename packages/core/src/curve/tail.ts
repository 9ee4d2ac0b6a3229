import type { LineBound } from './line-bounds.js';

/** A curve beyond one of its ends: a line from the end point, held within some bounds. */
export class Tail {
  readonly #x: number;
  /** The free line and then the bounds, each with its value at the end point as its intercept. */
  readonly #lines: readonly LineBound[];

  constructor(x: number, y: number, slope: number, bounds: readonly LineBound[]) {
    this.#x = x;
    const local = bounds.map((bound) => ({
      ...bound,
      intercept: bound.intercept + bound.slope * x,
    }));
    // Where sloped bounds cross, the last one applied wins: that should be a constant one.
    local.sort((a, b) => Math.abs(b.slope) - Math.abs(a.slope));
    this.#lines = [{ side: 1, intercept: y, slope }, ...local];
  }

  at(x: number, order: number): number {
    let value = -Infinity;
    let { slope } = this.#lines[0];
    for (const line of this.#lines) {
      const level = line.slope ? line.intercept + line.slope * (x - this.#x) : line.intercept;
      if (line.side > 0 ? level > value : level < value) {
        value = level;
        slope = line.slope;
      }
    }
    return order === 0 ? value : order === 1 ? slope : 0;
  }

  /** The integral from a to b, for a ≤ b. The midpoint rule is exact between the lines' crossings. */
  integral(a: number, b: number): number {
    const lines = this.#lines;
    const kinks = lines
      .flatMap((p) => lines.map((q) => this.#x + (p.intercept - q.intercept) / (q.slope - p.slope)))
      .filter((x) => x > a && x < b);
    const cuts = [a, ...kinks.sort((p, q) => p - q), b];
    return cuts.slice(1).reduce((sum, to, k) => {
      const height = this.at(cuts[k] / 2 + to / 2, 0);
      return height === 0 ? sum : sum + (to - cuts[k]) * height;
    }, 0);
  }

  /** Where the free line reaches a level; NaN if it is flat or a bound stops it first. */
  reach(level: number): number {
    const [{ intercept, slope }, ...bounds] = this.#lines;
    const run = (level - intercept) / slope;
    const free = bounds.every((b) => b.side * (level - b.intercept - b.slope * run) >= 0);
    return free && Number.isFinite(run) ? this.#x + run : NaN;
  }
}
