/** How many neighbouring unknowns one row may touch: a cubic piece has four coefficients. */
export const WIDTH = 4;

/** Zeros for `size` unknowns, with room after them so that every row can be read at full width. */
export function unknowns(size: number): Float64Array {
  return new Float64Array(size + WIDTH - 1);
}

/**
 * A weighted sum of squares of banded rows, reduced to one row for each unknown:
 *
 *     Σ weightⱼ (cⱼ + Σₖ upperⱼₖ cⱼ₊ₖ − targetⱼ)² + rest
 *
 * This is the factorisation UᵀDU of its matrix M. Rows are rotated in (Gentleman, 1973) and M is never
 * formed, so a light row keeps its digits beside one that is 1e20 times as heavy.
 */
export class Squares {
  readonly size: number;
  readonly weight: Float64Array;
  /** Three entries for each row. */
  readonly upper: Float64Array;
  readonly target: Float64Array;
  /** The part of the sum that no choice of unknowns removes. */
  rest: number = 0;

  constructor(size: number) {
    this.size = size;
    this.weight = new Float64Array(size);
    this.upper = new Float64Array(3 * size);
    this.target = new Float64Array(size);
  }

  clear(): void {
    this.weight.fill(0);
    this.upper.fill(0);
    this.target.fill(0);
    this.rest = 0;
  }

  /**
   * Adds `rowWeight · (row · c − level)²`, where the row is four of `entries` from `at` on, and starts
   * at unknown `first`. No earlier row that overlaps it may reach further than it does.
   */
  add(first: number, entries: Float64Array, at: number, level: number, rowWeight: number): void {
    const { weight, upper, target } = this;
    let a0 = entries[at];
    let a1 = entries[at + 1];
    let a2 = entries[at + 2];
    let a3 = entries[at + 3];
    let b = level;
    let w = rowWeight;
    const end = Math.min(first + WIDTH, this.size);
    for (let j = first; j < end && w > 0; j++) {
      const lead = a0;
      const gain = w * lead * lead;
      // A square that underflows has no reciprocal, and counts for nothing.
      if (gain > 1e-280) {
        const sum = weight[j] + gain;
        const keep = weight[j] / sum;
        const take = (w * lead) / sum;
        const u1 = upper[3 * j];
        const u2 = upper[3 * j + 1];
        const u3 = upper[3 * j + 2];
        const t = target[j];
        weight[j] = sum;
        upper[3 * j] = keep * u1 + take * a1;
        upper[3 * j + 1] = keep * u2 + take * a2;
        upper[3 * j + 2] = keep * u3 + take * a3;
        target[j] = keep * t + take * b;
        a1 -= lead * u1;
        a2 -= lead * u2;
        a3 -= lead * u3;
        b -= lead * t;
        w *= keep;
      }
      a0 = a1;
      a1 = a2;
      a2 = a3;
      a3 = 0;
    }
    this.rest += w * b * b;
  }

  readonly #row = Float64Array.of(1, 0, 0, 0);

  /** Adds row j of another sum, `factor` times, as a row that starts at unknown `first`. */
  addFrom(other: Squares, j: number, first: number = j, factor: number = 1): void {
    const row = this.#row;
    for (let k = 0; k < 3; k++) row[k + 1] = other.upper[3 * j + k];
    this.add(first, row, 0, other.target[j], factor * other.weight[j]);
  }

  #miss(c: Float64Array, j: number): number {
    const { upper } = this;
    const ahead = upper[3 * j] * c[j + 1] + upper[3 * j + 1] * c[j + 2];
    return c[j] + ahead + upper[3 * j + 2] * c[j + 3] - this.target[j];
  }

  /** The sum at c. */
  at(c: Float64Array): number {
    let sum = this.rest;
    for (let j = 0; j < this.size; j++) sum += this.weight[j] * this.#miss(c, j) ** 2;
    return sum;
  }

  /** Writes the gradient of half the sum. */
  gradient(c: Float64Array, out: Float64Array): void {
    out.fill(0);
    for (let j = 0; j < this.size; j++) {
      const pull = this.weight[j] * this.#miss(c, j);
      out[j] += pull;
      for (let k = 0; k < 3; k++) out[j + k + 1] += pull * this.upper[3 * j + k];
    }
  }

  #substituteBack(v: Float64Array): void {
    const { upper } = this;
    for (let j = this.size - 1; j >= 0; j--)
      v[j] -= upper[3 * j] * v[j + 1] + upper[3 * j + 1] * v[j + 2] + upper[3 * j + 2] * v[j + 3];
  }

  /** The unknowns at which the sum is least. */
  minimum(): Float64Array {
    const c = unknowns(this.size);
    c.set(this.target);
    this.#substituteBack(c);
    return c;
  }

  /** Replaces v by M⁻¹v, and returns vᵀM⁻¹v. */
  solve(v: Float64Array): number {
    const { upper, weight } = this;
    let energy = 0;
    for (let j = 0; j < this.size; j++) {
      const lead = v[j];
      for (let k = 0; k < 3; k++) v[j + k + 1] -= lead * upper[3 * j + k];
      v[j] = lead / weight[j];
      energy += lead * v[j];
    }
    this.#substituteBack(v);
    return energy;
  }

  /** The trace of M⁻¹ times the matrix of `part`, from the band of M⁻¹ alone (Takahashi's recurrence). */
  traceWith(part: Squares): number {
    const { upper, weight, size } = this;
    const band = new Float64Array(WIDTH * (size + 3));
    const inverse = (i: number, j: number): number =>
      band[WIDTH * Math.min(i, j) + Math.abs(i - j)];
    let trace = 0;
    for (let j = size - 1; j >= 0; j--) {
      for (let k = 3; k >= 0; k--) {
        let entry = k ? 0 : 1 / weight[j];
        for (let m = 0; m < 3; m++) entry -= upper[3 * j + m] * inverse(j + m + 1, j + k);
        band[WIDTH * j + k] = entry;
      }
      for (let p = 0; p < WIDTH; p++) {
        const left = part.weight[j] * (p ? part.upper[3 * j + p - 1] : 1);
        for (let q = 0; q < WIDTH; q++)
          trace += left * (q ? part.upper[3 * j + q - 1] : 1) * inverse(j + p, j + q);
      }
    }
    return trace;
  }
}
