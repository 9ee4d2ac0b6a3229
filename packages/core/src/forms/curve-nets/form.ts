import type { CurveForm } from '../../curve/form.js';
import {
  bernsteinDerivative,
  bernsteinValue,
  type Net,
  netFraction,
} from '../../numeric/bernstein.js';

/** Pieces of any degree, each given by its control values and weights. */
export class NetForm implements CurveForm {
  readonly slopeNoise: number = 1e-8;
  private readonly x: Float64Array;
  private readonly nets: readonly Net[];
  /** Each piece less its first value, so that a large offset costs no digits. */
  private readonly fractions: readonly [number[], number[]][];

  constructor(x: Float64Array, nets: readonly Net[]) {
    this.x = x;
    this.nets = nets;
    this.fractions = nets.map((net) => netFraction(net, net.values[0]));
  }

  value(i: number, t: number): number {
    const fraction = this.fractions[i];
    return this.nets[i].values[0] + bernsteinValue(fraction[0], t) / bernsteinValue(fraction[1], t);
  }

  derivative(i: number, t: number, order: number): number {
    const [[n, n1, n2], [d, d1, d2]] = this.fractions[i].map((polynomial) => {
      const slope = bernsteinDerivative(polynomial);
      return [polynomial, slope, bernsteinDerivative(slope)].map((c) => bernsteinValue(c, t));
    });
    const h = this.x[i + 1] - this.x[i];
    const slope = (n1 - (n / d) * d1) / d;
    return order === 1 ? slope / h : (n2 - 2 * slope * d1 - (n / d) * d2) / d / h / h;
  }

  piece(i: number): Net {
    return { values: [...this.nets[i].values], weights: [...this.nets[i].weights] };
  }

  store(): object {
    return { type: 'nets', nets: this.nets };
  }
}
