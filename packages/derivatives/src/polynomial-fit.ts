/** 7p + q for each term uᵖvᵠ of a cubic through the origin, lowest degree first. */
const PLACES = [7, 1, 14, 8, 2, 21, 15, 9, 3];
/** How many terms a cubic, a plane and a quadratic have. */
const TERMS = 9;
const PLANE = 2;
const QUADRATIC = 5;

/**
 * How many times more a fit's gradient may magnify errors in the data than a plane's does, in variance.
 * A quadratic is granted more: it is what keeps the surface accurate along the hull.
 */
const QUADRATIC_LIMIT = 1e6;
const CUBIC_LIMIT = 4000;
/** Sites at random seldom pass this. */
const STRAIN = 50;

/** How many samples, up to one more than `enough`, lie clear of the origin and of each other. */
function countApart(samples: Float64Array, count: number, enough: number): number {
  const places = [[0, 0]];
  for (let n = 0; n < 4 * count && places.length <= enough + 1; n += 4) {
    const [u, v] = [samples[n], samples[n + 1]];
    if (places.every((place) => Math.hypot(u - place[0], v - place[1]) > 1e-4)) places.push([u, v]);
  }
  return places.length - 1;
}

/** Weighted least squares for the gradient at the origin, of the highest degree that the points can bear. */
export class PolynomialFit {
  /** The lower triangle of the normal equations, and then of their factor. The last row is the right side. */
  private readonly matrix: Float64Array = new Float64Array((TERMS + 1) * TERMS);
  private readonly moments: Float64Array = new Float64Array(49);
  private readonly columns: Float64Array = new Float64Array(2 * TERMS);

  /** The gradient of the last fit. */
  readonly gradient: Float64Array = new Float64Array(2);
  /** Whether the last fit's points could not tell all the terms of a cubic apart, or barely could. */
  strained: boolean = false;
  /** How many terms the last fit had. */
  private terms: number = 0;

  /**
   * Fits `count` samples, each four numbers (u, v, height, weight), up to a degree; returns the one it
   * took. If they lie on so many `lines` of constant v, the powers of v that need more are left out.
   */
  solve(samples: Float64Array, count: number, degree: number, lines: number = 4): number {
    this.strained = false;
    this.accumulate(samples, count);
    const { matrix, columns } = this;
    let slopeU = 0;
    let slopeV = 0;
    let growth = 1;
    let reached = 0;
    for (let k = 0; reached < degree && k < count; k++) {
      // Cholesky's factor grows by a row, and with it the two columns of its inverse that give the gradient.
      const row = k * TERMS;
      const right = TERMS * TERMS;
      let pivot = matrix[row + k];
      let side = matrix[right + k];
      let inU = +(k === 0);
      let inV = +(k === 1);
      for (let j = 0; j < k; j++) {
        let entry = matrix[row + j];
        for (let i = 0; i < j; i++) entry -= matrix[row + i] * matrix[j * TERMS + i];
        entry *= matrix[j * TERMS + j];
        matrix[row + j] = entry;
        pivot -= entry * entry;
        side -= entry * matrix[right + j];
        inU -= entry * columns[2 * j];
        inV -= entry * columns[2 * j + 1];
      }
      // A term that the points cannot tell from earlier ones, as across two survey lines, is left out.
      const usable = PLACES[k] % 7 < lines && pivot > (k < PLANE ? 1e-15 : 1e-9) * matrix[row + k];
      if (!usable) this.strained = true;
      const inverse = usable ? 1 / Math.sqrt(pivot) : 0;
      matrix[row + k] = inverse;
      matrix[right + k] = side * inverse;
      columns[2 * k] = inU * inverse;
      columns[2 * k + 1] = inV * inverse;
      slopeU += columns[2 * k] * matrix[right + k];
      slopeV += columns[2 * k + 1] * matrix[right + k];
      if (k >= PLANE) {
        const along = (columns[2 * k] / matrix[0] || 0) + columns[2 * k + 1] * matrix[TERMS];
        const across = columns[2 * k + 1] / matrix[TERMS + 1] || 0;
        growth += (along * along + across * across) / 2;
      }
      if (k + 1 !== PLANE && k + 1 !== QUADRATIC && k + 1 !== TERMS) continue;
      if (k + 1 === TERMS ? growth > CUBIC_LIMIT || count < TERMS + 3 : growth > QUADRATIC_LIMIT)
        break;
      this.gradient[0] = slopeU;
      this.gradient[1] = slopeV;
      this.terms = k + 1;
      reached++;
    }
    if (reached < 3 || growth > STRAIN) this.strained = true;
    return reached;
  }

  /** About the square of how much narrower than long the last fit's points lie, by their weights. */
  breadth(): number {
    const [uu, uv, vv] = [this.moments[14], this.moments[8], this.moments[2]];
    return (uu * vv - uv * uv) / ((uu + vv) * (uu + vv));
  }

  /** The direction in which they are long, as an angle. */
  lengthwise(): number {
    return Math.atan2(2 * this.moments[8], this.moments[14] - this.moments[2]) / 2;
  }

  /** Whether the last fit, with samples to spare, met them all. */
  isExact(samples: Float64Array, count: number, range: number): boolean {
    let [total, explained] = [0, 0];
    for (let n = 0; n < 4 * count; n += 4) total += samples[n + 3] * (samples[n + 2] / range) ** 2;
    for (let k = 0; k < this.terms; k++) explained += (this.matrix[TERMS * TERMS + k] / range) ** 2;
    return total - explained < 1e-10 * total && countApart(samples, count, this.terms) > this.terms;
  }

  /** The normal equations hold only the sums of uᵖvᵠ up to degree 6, so those are summed once. */
  private accumulate(samples: Float64Array, count: number): void {
    const { matrix, moments } = this;
    moments.fill(0);
    const right = TERMS * TERMS;
    matrix.fill(0, right);
    for (let n = 0; n < 4 * count; n += 4) {
      const u = samples[n];
      const v = samples[n + 1];
      const weight = samples[n + 3];
      const vv = v * v;
      const vvv = vv * v;
      for (let p = 0, power = weight; p < 7; p++, power *= u) {
        const row = 7 * p;
        moments[row] += power;
        if (p < 6) moments[row + 1] += power * v;
        if (p < 5) moments[row + 2] += power * vv;
        if (p < 4) moments[row + 3] += power * vvv;
        if (p < 3) moments[row + 4] += power * vvv * v;
        if (p < 2) moments[row + 5] += power * vvv * vv;
      }
      moments[6] += weight * vvv * vvv;
      const hu = weight * samples[n + 2] * u;
      const hv = weight * samples[n + 2] * v;
      matrix[right] += hu;
      matrix[right + 1] += hv;
      matrix[right + 2] += hu * u;
      matrix[right + 3] += hu * v;
      matrix[right + 4] += hv * v;
      matrix[right + 5] += hu * u * u;
      matrix[right + 6] += hu * u * v;
      matrix[right + 7] += hu * vv;
      matrix[right + 8] += hv * vv;
    }
    for (let k = 0; k < TERMS; k++) {
      for (let j = 0; j <= k; j++) matrix[k * TERMS + j] = moments[PLACES[k] + PLACES[j]];
    }
  }
}
