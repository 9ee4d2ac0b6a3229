import { bernsteinDerivative, bernsteinValue } from '../../numeric/bernstein.js';
import { netMean } from '../../numeric/net-mean.js';

/**
 * How a tensor-product surface runs along one axis.
 *
 * - `'ball'`: rational cubics, with the weights of s³, ts², t²s and t³ for each interval.
 * - `'quartic'`: Zhu's quartic rationals, with a tension for each knot.
 * - `'blend'`: s² and t² over the denominator of `'ball'`, with no slopes.
 */
export type AxisRule =
  | { readonly type: 'linear' | 'cubic'; readonly weights?: undefined }
  | { readonly type: 'ball' | 'quartic' | 'blend'; readonly weights: Float64Array };

/**
 * The four functions of an interval in rational Bernstein form: those that multiply the first and
 * the last value, and the first and the last slope (per unit of t).
 */
export interface AxisNet {
  readonly functions: readonly (readonly number[])[];
  readonly weights: readonly number[];
}

function times(a: readonly number[], b: readonly number[]): number[] {
  return Array.from({ length: a.length + b.length - 1 }, (_, k) =>
    a.reduce((sum, term, i) => sum + term * (b[k - i] ?? 0), 0),
  );
}

/** The denominator and the four numerators, by their coefficients of sⁿ, tsⁿ⁻¹, …, tⁿ. */
function fractions({ type, weights = new Float64Array() }: AxisRule, i: number): number[][] {
  if (type === 'linear')
    return [
      [1, 1],
      [1, 0],
      [0, 1],
      [0, 0],
      [0, 0],
    ];
  if (type === 'quartic') {
    const [alpha, beta] = [weights[i], weights[i + 1]];
    const [left, right] = [
      [1, 1 + alpha],
      [1 + beta, 1],
    ];
    const both = times(left, right);
    return [
      ...[
        [1, 3, 3, 1],
        [1, 3, 0, 0],
        [0, 0, 3, 1],
      ].map((cubic) => times(cubic, both)),
      times([0, 1, (2 + 3 * alpha) / (2 + alpha), 0, 0], right),
      times([0, 0, -(2 + 3 * beta) / (2 + beta), -1, 0], left),
    ];
  }
  const [w0, w1, w2, w3] = type === 'cubic' ? [1, 3, 3, 1] : weights.subarray(4 * i, 4 * i + 4);
  if (type === 'blend')
    return [
      [w0, w1, w2, w3],
      [w0, w0, 0, 0],
      [0, 0, w3, w3],
      [0, 0, 0, 0],
      [0, 0, 0, 0],
    ];
  return [
    [w0, w1, w2, w3],
    [w0, w1, 0, 0],
    [0, 0, w2, w3],
    [0, w0, 0, 0],
    [0, 0, -w3, 0],
  ];
}

/** The cardinal functions along one axis of a grid. */
export class AxisBasis {
  readonly knots: Float64Array;
  readonly rule: AxisRule;
  private readonly nets: AxisNet[] = [];

  constructor(knots: Float64Array, rule: AxisRule) {
    this.knots = knots;
    this.rule = rule;
  }

  /** The functions of interval i. They are the plain counterpart of {@link weigh}. */
  net(i: number): AxisNet {
    const slot = this.rule.weights ? i : 0;
    if (!this.nets[slot]) {
      const [denominator, ...numerators] = fractions(this.rule, i);
      const binomial = (k: number): number =>
        k ? (binomial(k - 1) * (denominator.length - k)) / k : 1;
      this.nets[slot] = {
        functions: numerators.map((numerator) => numerator.map((term, k) => term / denominator[k])),
        weights: denominator.map((term, k) => term / binomial(k)),
      };
    }
    return this.nets[slot];
  }

  /** Writes the four factors of the values and slopes for a place in interval i, from `out[at]` on. */
  weigh(i: number, place: number, out: Float64Array, at: number): void {
    const h = this.knots[i + 1] - this.knots[i];
    const t = (place - this.knots[i]) / h;
    const s = 1 - t;
    const { type, weights } = this.rule;
    let first = s * s * (1 + 2 * t);
    let last = t * t * (1 + 2 * s);
    let leaving = t * s * s;
    let arriving = -t * t * s;
    if (type === 'linear') {
      first = s;
      last = t;
      leaving = arriving = 0;
    } else if (type === 'quartic') {
      const alpha = weights[i];
      const beta = weights[i + 1];
      leaving *= (1 + (2 * t * alpha) / (2 + alpha)) / (1 + alpha * t);
      arriving *= (1 + (2 * s * beta) / (2 + beta)) / (1 + beta * s);
    } else if (weights) {
      const w0 = weights[4 * i];
      const w3 = weights[4 * i + 3];
      first = s * s * (w0 * s + weights[4 * i + 1] * t);
      last = t * t * (weights[4 * i + 2] * s + w3 * t);
      const denominator = first + last;
      const blend = type === 'blend';
      first = (blend ? w0 * s * s : first) / denominator;
      last = (blend ? w3 * t * t : last) / denominator;
      leaving *= blend ? 0 : w0 / denominator;
      arriving *= blend ? 0 : w3 / denominator;
    }
    if (type === 'ball' || type === 'quartic') {
      // The larger factor is taken from the smaller, so that rounding does not ripple a level slope.
      const far = +(last > first);
      const small = far * first + (1 - far) * last;
      first = far * small + (1 - far) * (1 - small);
      last = far * (1 - small) + (1 - far) * small;
    }
    out[at] = first;
    out[at + 1] = last;
    out[at + 2] = leaving * h;
    out[at + 3] = arriving * h;
  }

  /** The derivatives of the four factors at a place in interval i. */
  slopes(i: number, place: number): number[] {
    const h = this.knots[i + 1] - this.knots[i];
    const t = (place - this.knots[i]) / h;
    const { functions, weights } = this.net(i);
    const denominator = bernsteinValue(weights, t);
    return functions.map((values, n) => {
      // The derivative of N/D is that of N − level·D, over D, where level is N/D itself.
      const level =
        bernsteinValue(
          values.map((value, k) => value * weights[k]),
          t,
        ) / denominator;
      const slope = bernsteinValue(
        bernsteinDerivative(values.map((value, k) => (value - level) * weights[k])),
        t,
      );
      return slope / denominator / (n < 2 ? h : 1);
    });
  }

  /** The means of the four factors over each interval, four to an interval. */
  means(): Float64Array {
    const { knots } = this;
    const means = new Float64Array(4 * (knots.length - 1));
    for (let i = 0; i < knots.length - 1; i++) {
      const { functions, weights } = this.net(i);
      const h = knots[i + 1] - knots[i];
      means.set(
        functions.map((values, n) => netMean({ values, weights }) * (n < 2 ? 1 : h)),
        4 * i,
      );
    }
    return means;
  }
}
