import { cornersOf, digitsOf, indexOf, type Net, perSizes, type Sizes, strideOf } from './net.js';
import {
  boundGrant,
  GRAIN,
  isLevel,
  largest,
  levelAt,
  spreadNoise,
  stepNoise,
  underflowNoise,
} from './rounding.js';
import type { Patch } from './subject.js';
import type { Bound, Place, Point } from './types.js';
import type { Margin } from './worst.js';

/** A box itself, or one of its faces or edges. */
interface Face {
  /** For each axis, the end at which it lies: 0 or 1, or `ALONG` if it runs along that axis. */
  readonly ends: readonly number[];
  readonly sizes: Sizes;
  readonly indices: readonly number[];
  readonly corners: readonly number[];
}

const ALONG = 2;

/** The place of a face in `facesOf`: that at one end of one axis. */
function endFace(axes: number, axis: number, end: number): number {
  return 3 ** axes - 1 - (ALONG - end) * 3 ** axis;
}

const facesOf = /* @__PURE__ */ perSizes((whole): Face[] =>
  digitsOf(whole.map(() => 3)).map((ends) => {
    const sizes = whole.map((size, axis) => (ends[axis] === ALONG ? size : 1));
    const indices = digitsOf(sizes).map((digits) =>
      indexOf(
        digits.map((digit, axis) => (ends[axis] === 1 ? whole[axis] - 1 : digit)),
        whole,
      ),
    );
    return { ends, sizes, indices, corners: cornersOf(sizes).map(({ index }) => indices[index]) };
  }),
);

/** The number that is the share t of the way from one to another, exact at both ends. */
export function mix(from: number, to: number, t: number): number {
  return t === 1 ? to : from + t * (to - from);
}

/** A power of 2 in which sums of numbers up to this size neither overflow nor lose digits. */
export function safeUnit(size: number): number {
  return size > 2 ** 1000 ? 16 : size < 2 ** -600 ? 2 ** -600 : 1;
}

/** A net less `rise`·t, with t the place along an axis. That takes one degree more. */
function lessRamp(net: Net, axis: number, rise: number): Net {
  const [size, stride] = [net.sizes[axis], strideOf(net.sizes, axis)];
  const sizes = net.sizes.map((each, k) => each + +(k === axis));
  const [values, weights]: number[][] = [[], []];
  for (const digits of digitsOf(sizes)) {
    const [k, next] = [digits[axis], indexOf(digits, net.sizes)];
    const [a, b] = [k > 0 ? next - stride : next, k < size ? next : next - stride];
    const [before, after] = [(k / size) * net.weights[a], (1 - k / size) * net.weights[b]];
    const weight = before + after;
    values.push((before / weight) * (net.values[a] - rise) + (after / weight) * net.values[b]);
    weights.push(weight);
  }
  return { sizes, values, weights };
}

/** A piece over an interval, a cell of a grid, or a box with any number of axes. */
export class Box implements Net, Patch {
  readonly from: Point;
  readonly to: Point;
  readonly sizes: Sizes;
  readonly values: readonly number[];
  readonly weights: readonly number[];
  #noise?: readonly number[];

  constructor(from: Point, to: Point, { sizes, values, weights }: Net) {
    this.from = from;
    this.to = to;
    this.sizes = sizes;
    this.values = values;
    this.weights = weights;
  }

  width(axis: number): number {
    return this.to[axis] - this.from[axis];
  }

  point(place: Place): Point {
    return place.map((t, axis) => mix(this.from[axis], this.to[axis], t));
  }

  /**
   * How far rounding may have moved each control value. A corner is a datum and exact. On a curve,
   * its neighbour is that datum plus one step. Any other may come from all of them.
   */
  noise(): readonly number[] {
    if (this.#noise) return this.#noise;
    const { sizes, values } = this;
    const floor = underflowNoise(sizes.map((_, axis) => this.width(axis)));
    const general = floor + spreadNoise(values, Math.max(sizes.length, 2));
    const noise = values.map(() => general);
    const last = values.length - 1;
    if (sizes.length === 1 && last > 2) {
      noise[1] = floor + stepNoise(values[1], values[0], values[1], 1);
      noise[last - 1] = floor + stepNoise(values[last - 1], values[last], values[last - 1], 1);
    }
    for (const { index } of cornersOf(sizes)) noise[index] = 0;
    this.#noise = noise;
    return noise;
  }

  margin(bound: Bound): Margin {
    const { side, slopes } = bound;
    const { sizes, values, weights } = this;
    const base = levelAt(bound, this.from);
    const rises = slopes.map((slope, axis) => slope * this.width(axis));
    const grants = cornersOf(sizes).map(({ index, place }) =>
      boundGrant(bound, this.point(place), values[index]),
    );
    const grant = isLevel(bound)
      ? 0
      : largest(grants) + 2 * GRAIN * largest(rises) + underflowNoise([]);
    const unit = safeUnit(largest([largest(values), base, ...rises]));
    const noise = this.noise();
    const heights = values.map((value, k) => {
      const height = side * (value / unit - base / unit);
      return height + GRAIN * Math.abs(height) + (noise[k] + grant) / unit;
    });
    const net = rises.reduce(
      (rest: Net, rise, axis) => (rise ? lessRamp(rest, axis, (side * rise) / unit) : rest),
      { sizes, values: heights, weights },
    );
    return { ...net, logUnit: Math.log(unit) };
  }

  /** The face at one end of an axis. */
  end(axis: number, end: number): Box {
    return this.#face(this.#end(axis, end));
  }

  #end(axis: number, end: number): Face {
    return facesOf(this.sizes)[endFace(this.sizes.length, axis, end)];
  }

  /** Whether the next box along an axis starts with the very net with which this one ends. */
  meets(next: Box, axis: number): boolean {
    const [ours, theirs] = [this.#end(axis, 1), next.#end(axis, 0)];
    const same = (index: number, k: number): boolean =>
      this.values[index] === next.values[theirs.indices[k]] &&
      this.weights[index] === next.weights[theirs.indices[k]];
    return ours.sizes.every((size, k) => size === theirs.sizes[k]) && ours.indices.every(same);
  }

  /** The box, each face and each edge are held to their own corners. */
  strays(side: number): [Patch, number][] {
    const least = (indices: readonly number[]): number => {
      let found = Infinity;
      for (const index of indices) found = Math.min(found, side * this.values[index]);
      return found;
    };
    return facesOf(this.sizes)
      .filter(({ indices, corners }) => least(indices) < least(corners))
      .map((face) => [this.#face(face), side * least(face.corners)]);
  }

  #face({ ends, sizes, indices }: Face): Box {
    const pick = (all: readonly number[]): number[] => indices.map((index) => all[index]);
    const [from, to] = [0, 1].map((t) => this.point(ends.map((end) => (end === ALONG ? t : end))));
    const face = new Box(from, to, {
      sizes,
      values: pick(this.values),
      weights: pick(this.weights),
    });
    face.#noise = pick(this.noise());
    return face;
  }
}
