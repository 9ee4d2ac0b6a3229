import { IntervalIndex } from '@shapekeep/core/authoring';

/** The cubic B-splines on some knots, with x scaled to run from 0 to 1. Interval i has those from i to i + 3. */
export class Basis {
  /** In the units of the data. */
  readonly knots: Float64Array;
  readonly span: number;
  /** The number of coefficients. */
  readonly size: number;
  /** The scaled knots, with each end twice more: knot i is at i + 2. */
  readonly #t: Float64Array;
  readonly #index: IntervalIndex;

  constructor(knots: Float64Array) {
    this.knots = knots;
    this.span = knots[knots.length - 1] - knots[0];
    this.size = knots.length + 2;
    this.#t = Float64Array.of(0, 0, ...knots.map((x) => (x - knots[0]) / this.span), 1, 1);
    this.#index = new IntervalIndex(knots);
  }

  /** Writes the four B-splines that are not 0 at x to `out`, from `at` on. Returns the interval. */
  valuesAt(x: number, out: Float64Array, at: number): number {
    const i = this.#index.locate(x);
    const t = this.#t;
    const u = (x - this.knots[0]) / this.span;
    const l1 = u - t[i + 2];
    const l2 = u - t[i + 1];
    const l3 = u - t[i];
    const r1 = t[i + 3] - u;
    const r2 = t[i + 4] - u;
    const r3 = t[i + 5] - u;
    // De Boor's recurrence, written out.
    const a0 = r1 / ((r1 + l1) * (r1 + l2));
    const a1 = l1 / ((r1 + l1) * (r2 + l1));
    const b0 = (r1 * a0) / (r1 + l3);
    const b1 = (l2 * a0 + r2 * a1) / (r2 + l2);
    const b2 = (l1 * a1) / (r3 + l1);
    out[at] = r1 * b0;
    out[at + 1] = l3 * b0 + r2 * b1;
    out[at + 2] = l2 * b1 + r3 * b2;
    out[at + 3] = l1 * b2;
    return i;
  }

  /** The scaled width of interval i. */
  width(i: number): number {
    return this.#t[i + 3] - this.#t[i + 2];
  }

  /** The Greville abscissa of coefficient j. With them, the coefficients make the control polygon. */
  place(j: number): number {
    return (this.#t[j] + this.#t[j + 1] + this.#t[j + 2]) / 3;
  }

  /** The width of the polygon's side from coefficient j to the next. */
  side(j: number): number {
    return (this.#t[j + 3] - this.#t[j]) / 3;
  }

  /** The second derivative at knot i, as multiples of the three coefficients from i on. */
  bend(i: number): number[] {
    const gain = 2 / (this.#t[i + 3] - this.#t[i + 1]);
    const [before, after] = [gain / this.side(i), gain / this.side(i + 1)];
    return [before, -before - after, after];
  }
}
