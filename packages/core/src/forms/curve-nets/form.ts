import type { Batch, CurveForm } from '../../curve/form.js';
import { startsOf } from '../../numeric/arrays.js';
import { bernsteinAt, type Net, netFraction } from '../../numeric/bernstein.js';
import { fillNets } from './kernels.js';

/** The nets of all intervals, one after another. That of interval i runs from `starts[i]` up to `starts[i + 1]`. */
export interface FlatNets {
  readonly x: Float64Array;
  readonly starts: Int32Array;
  /** Whether every piece has four control values. */
  readonly cubic: boolean;
  readonly values: Float64Array;
  readonly weights: Float64Array;
  /** Each piece less its first value, so that a large offset costs no digits. */
  readonly numerator: Float64Array;
  readonly denominator: Float64Array;
}

/** Pieces of any degree, each given by its control values and weights. */
export class NetForm implements CurveForm {
  readonly slopeNoise: number = 1e-8;
  private readonly nets: FlatNets;

  constructor(x: Float64Array, nets: readonly Net[]) {
    const starts = startsOf(nets.map((net) => net.values.length));
    const [values, weights, numerator, denominator] = [0, 1, 2, 3].map(
      () => new Float64Array(starts[nets.length]),
    );
    nets.forEach((net, i) => {
      const [top, bottom] = netFraction(net, net.values[0]);
      values.set(net.values, starts[i]);
      weights.set(net.weights, starts[i]);
      numerator.set(top, starts[i]);
      denominator.set(bottom, starts[i]);
    });
    const cubic = nets.every((net) => net.values.length === 4);
    this.nets = { x, starts, cubic, values, weights, numerator, denominator };
  }

  value(i: number, t: number): number {
    const { starts, values, numerator, denominator } = this.nets;
    const top = bernsteinAt(numerator, starts[i], starts[i + 1], t, 0);
    return values[starts[i]] + top / bernsteinAt(denominator, starts[i], starts[i + 1], t, 0);
  }

  derivative(i: number, t: number, order: number): number {
    const { x, starts, numerator, denominator } = this.nets;
    const from = starts[i];
    const to = starts[i + 1];
    const h = x[i + 1] - x[i];
    const d = bernsteinAt(denominator, from, to, t, 0);
    const d1 = bernsteinAt(denominator, from, to, t, 1);
    const rise = bernsteinAt(numerator, from, to, t, 0) / d;
    const slope = (bernsteinAt(numerator, from, to, t, 1) - rise * d1) / d;
    if (order === 1) return slope / h;
    const n2 = bernsteinAt(numerator, from, to, t, 2);
    return (n2 - 2 * slope * d1 - rise * bernsteinAt(denominator, from, to, t, 2)) / d / h / h;
  }

  fill(batch: Batch, from: number, to: number): number {
    return fillNets(this.nets, batch, from, to);
  }

  piece(i: number): Net {
    const { starts, values, weights } = this.nets;
    const own = (all: Float64Array): number[] => Array.from(all.subarray(starts[i], starts[i + 1]));
    return { values: own(values), weights: own(weights) };
  }

  store(): object {
    return {
      type: 'nets',
      nets: Array.from(this.nets.starts.subarray(1), (_, i) => this.piece(i)),
    };
  }
}
