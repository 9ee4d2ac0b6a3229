import type { CurveForm } from '../../curve/form.js';
import { gaussMean } from '../../numeric/gauss.js';
import { refuse, show } from '../../scheme/errors.js';

/** The spacing of the differences, as a part of the interval. */
const STEP = 1 / 1024;
/** How many parts of an interval are searched for roots. */
const SAMPLES = 64;

/** Halves the range until both halves agree with the whole, or it is 2⁻³⁰ wide. */
export function adaptiveMean(f: (t: number) => number, from: number, to: number): number {
  const tolerance = 1e-14 * gaussMean((t) => Math.abs(f(t)), from, to);
  // Noise in f never settles, so the work is limited as well as the depth.
  let budget = 2000;
  const refine = (a: number, b: number, whole: number, share: number): number => {
    const middle = (a + b) / 2;
    const [left, right] = [gaussMean(f, a, middle), gaussMean(f, middle, b)];
    const settled = share * Math.abs((left + right) / 2 - whole) <= tolerance;
    if (settled || share < 2 ** -30 || budget-- < 0) return (left + right) / 2;
    return (refine(a, middle, left, share / 2) + refine(middle, b, right, share / 2)) / 2;
  };
  return refine(from, to, gaussMean(f, from, to), 1);
}

/** A curve that is known only as a function: all but its values are found numerically. */
export class FunctionForm implements CurveForm {
  readonly opaque: boolean = true;
  private readonly scheme: string;
  private readonly x: Float64Array;
  private readonly f: (x: number) => number;

  constructor(scheme: string, x: Float64Array, f: (x: number) => number) {
    this.scheme = scheme;
    this.x = x;
    this.f = f;
  }

  private place(i: number, t: number): number {
    return t === 1 ? this.x[i + 1] : this.x[i] + t * (this.x[i + 1] - this.x[i]);
  }

  value(i: number, t: number): number {
    const value = this.f(this.place(i, t));
    if (Number.isFinite(value)) return value;
    return refuse(
      'invalid-scheme',
      `The function of scheme ${show(this.scheme)} gave ${show(value)} at x = ${this.place(i, t)}. It must give a finite number.`,
    );
  }

  /** Differentiates the quartic through five points, all within the interval. */
  derivative(i: number, t: number, order: number): number {
    const h = this.x[i + 1] - this.x[i];
    const first = Math.min(Math.max(t - 2 * STEP, 0), 1 - 4 * STEP);
    const ts = [0, 1, 2, 3, 4].map((k) => first + k * STEP);
    // The nodes are where f was really called, which rounding moves on an axis far from 0.
    const nodes = ts.map((node) => (this.place(i, node) - this.x[i]) / h);
    const table = ts.map((node) => this.value(i, node));
    for (let level = 1; level < 5; level++) {
      for (let k = 4; k >= level; k--) {
        table[k] = (table[k] - table[k - 1]) / (nodes[k] - nodes[k - level] || STEP);
      }
    }
    let [value, slope, bend] = [0, 0, 0];
    for (let k = 4; k >= 0; k--) {
      bend = bend * (t - nodes[k]) + 2 * slope;
      slope = slope * (t - nodes[k]) + value;
      value = value * (t - nodes[k]) + table[k];
    }
    return order === 1 ? slope / h : bend / h / h;
  }

  piece(): undefined {
    return undefined;
  }

  mean(i: number, from: number, to: number): number {
    return adaptiveMean((t) => this.value(i, t), from, to);
  }

  turns(): number[] {
    return Array.from({ length: SAMPLES - 1 }, (_, k) => (k + 1) / SAMPLES);
  }

  store(): never {
    return refuse(
      'not-serializable',
      `Scheme ${show(this.scheme)} gives only a function, which JSON cannot hold. Store the data and build again, or have the scheme give slopes or pieces.`,
    );
  }
}
