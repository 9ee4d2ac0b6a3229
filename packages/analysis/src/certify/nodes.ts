// The data of a curve or a grid. They are exact, and include the nodes that stand alone between gaps.
import { mix } from './box.js';
import { digitsOf, strideOf } from './net.js';
import { isLevel, sampleNoise } from './rounding.js';
import type { Claim, Point, SignClaim, Violation } from './types.js';
import { datumViolation, violation, worse } from './worst.js';

/** The values at the crossings of some axes, the first running fastest; NaN where one is missing. */
export class Nodes {
  readonly axes: readonly Float64Array[];
  readonly values: readonly number[];
  readonly #strides: readonly number[];

  constructor(axes: readonly Float64Array[], at: (point: Point) => number) {
    const sizes = axes.map((axis) => axis.length);
    this.axes = axes;
    this.#strides = sizes.map((_, axis) => strideOf(sizes, axis));
    const values: number[] = [];
    for (let k = 0, count = strideOf(sizes, sizes.length); k < count; k++) {
      values.push(at(this.point(k)));
    }
    this.values = values;
  }

  /** How far node k is along an axis. */
  digit(k: number, axis: number): number {
    return Math.floor(k / this.#strides[axis]) % this.axes[axis].length;
  }

  /** The value at the node that is `digits[axis]` along each axis. */
  valueAt(digits: readonly number[]): number {
    return this.values[digits.reduce((k, digit, axis) => k + digit * this.#strides[axis], 0)];
  }

  point(k: number): Point {
    return this.axes.map((knots, axis) => knots[this.digit(k, axis)]);
  }

  /** Whether the last line along an axis is another than the first, but has the same values. */
  endsAsItBegins(axis: number): boolean {
    const span = (this.axes[axis].length - 1) * this.#strides[axis];
    const repeats = (value: number, k: number): boolean =>
      this.digit(k, axis) > 0 || Object.is(value + 0, this.values[k + span] + 0);
    return span > 0 && this.values.every(repeats);
  }

  /** Each cell, face or edge that runs along the axes `free`: its points, and its corners' values. */
  *faces(free: readonly number[]): Generator<{ point(place: Point): Point; corners: number[] }> {
    const long = free.filter((axis) => this.axes[axis].length > 1);
    const offsets = digitsOf(long.map(() => 2)).map((digits) =>
      digits.reduce((sum, digit, n) => sum + digit * this.#strides[long[n]], 0),
    );
    for (let k = 0; k < this.values.length; k++) {
      if (long.some((axis) => this.digit(k, axis) === this.axes[axis].length - 1)) continue;
      const [from, to] = [this.point(k), this.point(k + offsets[offsets.length - 1])];
      yield {
        point: (place) => from.map((x, axis) => mix(x, to[axis], place[free.indexOf(axis)] ?? 0)),
        corners: offsets.map((offset) => this.values[k + offset]),
      };
    }
  }

  /**
   * The node that is furthest beyond a bound, or the steepest step against a direction. Values that
   * a mere function has `computed` are granted its rounding.
   */
  violation(claim: Claim, computed: boolean): Violation | undefined {
    const noise = computed ? sampleNoise(this.values) : 0;
    if (claim.order !== 0) {
      // A bound on the slope says nothing of a step across a gap.
      const isDirection = claim.order === 1 && claim.side && claim.level === undefined;
      return isDirection ? this.#step(claim, noise) : undefined;
    }
    const { bound, side } = claim;
    if (!bound) return undefined;
    const level = isLevel(bound) ? side * bound.intercept : Infinity;
    let worst: Violation | undefined;
    this.values.forEach((value, k) => {
      if (side * value >= level) return;
      const found = datumViolation(claim, bound, this.point(k), value);
      if (found && found.excess > noise) worst = worse(worst, found);
    });
    return worst;
  }

  #step(claim: SignClaim, noise: number): Violation | undefined {
    const { axis, side } = claim;
    const [knots, stride] = [this.axes[axis], this.#strides[axis]];
    let worst: Violation | undefined;
    for (let line = 0; line < this.values.length / knots.length; line++) {
      const first = (line % stride) + Math.floor(line / stride) * stride * knots.length;
      for (let n = 0, before = NaN, from = 0; n < knots.length; n++) {
        const value = this.values[first + n * stride];
        if (side * value + noise < side * before) {
          const slope = (value - before) / (knots[n] - from);
          worst = worse(worst, violation(claim, this.point(first + n * stride), slope));
        }
        if (Number.isNaN(value)) continue;
        before = value;
        from = knots[n];
      }
    }
    return worst;
  }
}
