import { refuse } from '@shapekeep/core/authoring';

/** The commands of a path. Each takes as many points as its number, but for a move, which takes one. */
export const CLOSE = 0;
export const LINE = 1;
export const MOVE = 2;
export const CUBIC = 3;

/** Commands, and the points that they take in turn. */
export interface Path {
  readonly commands: Uint8Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
}

/** The most segments in one path. */
export const MAX_SEGMENTS = 4_000_000;

/** Refuses a path that would have `count` segments, if that is too many. */
export function checkSegmentCount(count: number): void {
  if (count <= MAX_SEGMENTS) return;
  refuse(
    'too-large',
    `The path would have over ${MAX_SEGMENTS} segments. Raise tolerance, or draw less with from and to.`,
  );
}

/** Gathers segments from left to right. One that does not start at the last x starts a subpath. */
export class PathBuilder {
  #commands: Uint8Array;
  #x: Float64Array;
  #y: Float64Array;
  #commandCount = 0;
  #pointCount = 0;
  #segmentCount = 0;

  /** Makes room for about so many segments. */
  constructor(segments: number) {
    const room = 4 * (segments + 1);
    this.#commands = new Uint8Array(room);
    this.#x = new Float64Array(room);
    this.#y = new Float64Array(room);
  }

  /** A line; or, if it has no width, a closed subpath of one point. */
  line(x0: number, y0: number, x1: number, y1: number): void {
    const k = this.#begin(x0, y0);
    this.#commands[this.#commandCount++] = x0 === x1 ? CLOSE : LINE;
    if (x0 === x1) return;
    this.#x[k] = x1;
    this.#y[k] = y1;
    this.#pointCount = k + 1;
  }

  /** The graph of a cubic: a Bézier whose inner control points lie at the thirds of x. */
  cubic(x0: number, x1: number, heights: readonly number[]): void {
    const k = this.#begin(x0, heights[0]);
    const third = (x1 - x0) / 3;
    this.#commands[this.#commandCount++] = CUBIC;
    this.#x[k] = x0 + third;
    this.#x[k + 1] = x1 - third;
    this.#x[k + 2] = x1;
    this.#y[k] = heights[1];
    this.#y[k + 1] = heights[2];
    this.#y[k + 2] = heights[3];
    this.#pointCount = k + 3;
  }

  finish(): Path {
    return {
      commands: this.#commands.subarray(0, this.#commandCount),
      x: this.#x.subarray(0, this.#pointCount),
      y: this.#y.subarray(0, this.#pointCount),
    };
  }

  /** Brings the pen to the start of a segment, and returns the place of its next point. */
  #begin(x: number, y: number): number {
    const k = this.#pointCount;
    checkSegmentCount(++this.#segmentCount);
    if (Math.max(k, this.#commandCount) + 4 > this.#x.length) this.#grow();
    if (k > 0 && this.#x[k - 1] === x) return k;
    this.#commands[this.#commandCount++] = MOVE;
    this.#x[k] = x;
    this.#y[k] = y;
    return ++this.#pointCount;
  }

  #grow(): void {
    const { commands, x, y } = this.finish();
    const room = 2 * this.#x.length;
    this.#commands = new Uint8Array(room);
    this.#x = new Float64Array(room);
    this.#y = new Float64Array(room);
    this.#commands.set(commands);
    this.#x.set(x);
    this.#y.set(y);
  }
}

/** Turns a path of one open subpath round, in place. */
export function reverse({ commands, x, y }: Path): void {
  commands.subarray(1).reverse();
  x.reverse();
  y.reverse();
}
