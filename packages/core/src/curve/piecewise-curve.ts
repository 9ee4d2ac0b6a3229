import { bisect, isList } from '../numeric/arrays.js';
import { IntervalIndex } from '../numeric/interval-index.js';
import { edgeSlack, settle } from '../numeric/rounding.js';
import type {
  Coordinate,
  Extrapolation,
  Output,
  Report,
  StoredInterpolant,
} from '../scheme/common-types.js';
import { refuse, show } from '../scheme/errors.js';
import { checkOptions, readChoice } from '../scheme/options.js';
import { placeIn, say, setTo } from '../scheme/phrases.js';
import { readCoordinate, readQueries, withOutput } from '../scheme/queries.js';
import { forwardToOriginal, markOriginalQuickly } from '../scheme/results.js';
import { store } from '../storage/store.js';
import { accelerators } from './accelerators.js';
import { findCorners } from './corners.js';
import type { Batch, CurveForm, Limits } from './form.js';
import { createIntegrator, type Integrator } from './integral.js';
import type { LineBound } from './line-bounds.js';
import { invertCurve, type Solvable, solveCurve } from './roots.js';
import { Tail } from './tail.js';
import type { Curve, CurvePiece } from './types.js';

/** All that makes a curve. */
export interface CurveParts {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly form: CurveForm;
  readonly bounds: readonly LineBound[];
  readonly extrapolate: readonly [Extrapolation, Extrapolation];
  readonly periodic: boolean;
  /** Out to here, missing values make a query NaN and not an error. */
  readonly extent: readonly [number, number];
  /** The report but for its corners, which are found when someone asks. */
  readonly claims: Omit<Report, 'corners'>;
}

/** Queries in one block: their intervals and results stay in the fastest cache. */
const BLOCK = 1024;

function readLevel(y: unknown): number {
  if (Number.isFinite(y)) return y as number;
  return refuse('invalid-query', `y is ${show(y)}. Give a finite number.`);
}

/** The {@link Curve} that every scheme returns: look-up, extrapolation and calculus over a form. */
export class PiecewiseCurve implements Curve {
  readonly kind = 'curve' as const;
  readonly #parts: CurveParts;
  readonly #limits: Limits;
  #tails?: Tail[];
  #index?: IntervalIndex;
  #searches = 0;
  #integrator?: Integrator;
  #report?: Report;

  static {
    forwardToOriginal(PiecewiseCurve.prototype, (value) => #parts in value);
  }

  constructor(parts: CurveParts) {
    markOriginalQuickly(this);
    const { bounds, claims } = parts;
    let low = -Infinity;
    let high = Infinity;
    for (const { side, intercept, slope } of bounds) {
      if (side > 0 && slope === 0) low = Math.max(low, intercept);
      if (side < 0 && slope === 0) high = Math.min(high, intercept);
    }
    this.#parts = parts;
    this.#limits = { low, high, monotone: claims.shapes.includes('monotone') };
  }

  get domain(): readonly [number, number] {
    const { x } = this.#parts;
    return [x[0], x[x.length - 1]];
  }

  get report(): Report {
    if (!this.#report) {
      const { x, y, form, periodic, claims } = this.#parts;
      const corners = findCorners(form, x, y, periodic);
      const continuity = corners.length > 0 ? 'C0' : claims.continuity;
      this.#report = { ...claims, shapes: [...claims.shapes], continuity, corners };
    }
    return this.#report;
  }

  at(x: Coordinate, order: number = 0): number {
    if (order !== 0) readChoice('order', order, [0, 1, 2], 'invalid-query');
    return this.#query(typeof x === 'number' ? x : readCoordinate('x', x), order, -1);
  }

  evaluate(xs: ArrayLike<Coordinate>, options?: { order?: number; out?: undefined }): Float64Array;
  evaluate<T extends Output>(xs: ArrayLike<Coordinate>, options: { order?: number; out: T }): T;
  evaluate(queries: ArrayLike<Coordinate>, options: { order?: number; out?: Output } = {}): Output {
    checkOptions(options, ['order', 'out']);
    const order = readChoice('order', options.order, [0, 1, 2], 'invalid-query');
    const xs = readQueries('xs', queries, options.out, true);
    const { x, form } = this.#parts;
    return withOutput(options.out, xs.length, (out) => {
      if (order > 0 || !form.fill || xs.length < 16) {
        for (let j = 0; j < xs.length; j++) out[j] = this.#query(xs[j], order, j);
      } else if (!accelerators.inGroups?.(xs, out, x, (group) => this.#fill(group, group))) {
        this.#fill(xs, out);
      }
    });
  }

  integral(from: Coordinate = this.domain[0], to: Coordinate = this.domain[1]): number {
    const [a, b] = [readCoordinate('a', from), readCoordinate('b', to)];
    if (a > b) return 0 - this.integral(b, a);
    // Both ends get the checks of any query.
    if (Number.isNaN(this.at(a)) || Number.isNaN(this.at(b))) return NaN;
    const [start, end] = this.domain;
    const { x, form, periodic } = this.#parts;
    const inside = (p: number, q: number): number => {
      const [low, high] = [p, q].map((at) => Math.min(Math.max(at, start), end));
      this.#integrator ??= createIntegrator(form, x);
      return this.#integrator(low, this.#locate(low), high, this.#locate(high));
    };
    if (periodic && (a < start || b > end)) {
      const [p, q] = [this.#wrap(a), this.#wrap(b)];
      const seams = Math.round((b - q - (a - p)) / (end - start));
      if (seams === 0) return inside(p, q);
      return inside(p, end) + (seams > 1 ? (seams - 1) * inside(start, end) : 0) + inside(start, q);
    }
    const left = a < start ? this.#tail(0).integral(a, Math.min(b, start)) : 0;
    const right = b > end ? this.#tail(1).integral(Math.max(a, end), b) : 0;
    return left + inside(a, b) + right;
  }

  solve(y: number): number[] {
    return solveCurve(this.#solvable(), readLevel(y));
  }

  inverse(y: number): number;
  inverse<T extends Output = Float64Array>(ys: ArrayLike<number>, options?: { out?: T }): T;
  inverse(value: number | ArrayLike<number>, options: { out?: Output } = {}): number | Output {
    if (isList(value)) {
      checkOptions(options, ['out']);
      const ys = readQueries('ys', value, options.out, true);
      return withOutput(options.out, ys.length, (out) => out.set(ys.map((y) => this.inverse(y))));
    }
    const level = readLevel(value);
    const { y, extrapolate, claims } = this.#parts;
    const [first, last] = [y[0], y[y.length - 1]];
    const sign = last < first ? -1 : 1;
    if (!claims.shapes.includes(sign > 0 ? 'increasing' : 'decreasing')) {
      refuse(
        'not-invertible',
        'This curve is not known to be increasing or decreasing. Build it with that shape, or use solve().',
      );
    }
    const side = +(sign * (level - last) > 0);
    if (!side && sign * (level - first) >= 0) return invertCurve(this.#solvable(), sign, level);
    const edge = side ? last : first;
    const rule = extrapolate[side];
    if (rule === 'clamp' || Math.abs(level - edge) <= edgeSlack(first, last))
      return this.inverse(edge);
    const x = rule === 'linear' ? this.#tail(side).reach(level) : NaN;
    if (rule === 'nan' || !Number.isNaN(x)) return x;
    return refuse(
      'out-of-domain',
      say`The curve runs from ${first} to ${last} and never reaches y = ${level}. Use ${setTo('extrapolate', 'clamp', 'nan')}.`,
    );
  }

  knots(): Float64Array {
    return this.#parts.x.slice();
  }

  pieces(): CurvePiece[] | undefined {
    const { x, form } = this.#parts;
    if (form.opaque) return undefined;
    const pieces: CurvePiece[] = [];
    for (let i = 0; i < x.length - 1; i++) {
      const net = form.piece(i);
      if (net) pieces.push({ x0: x[i], x1: x[i + 1], ...net });
    }
    return pieces;
  }

  toJSON(): StoredInterpolant<'curve'> {
    const { claims, form, ...fields } = this.#parts;
    return store('curve', this.report, { ...fields, form: form.store() });
  }

  /** A few queries are answered by bisection: the index is made once they have cost about as much. */
  #locate(at: number): number {
    const { x } = this.#parts;
    if (!this.#index && this.#searches++ < 32 + (x.length >> 6))
      return bisect(x, at, 0, x.length - 2);
    this.#index ??= new IntervalIndex(x);
    return this.#index.locate(at);
  }

  #fill(xs: Float64Array, out: Float64Array): void {
    const scratch = new Int32Array(Math.min(xs.length, BLOCK));
    const { x, y, form } = this.#parts;
    this.#index ??= new IntervalIndex(x);
    const batch: Batch = { ...this.#limits, xs, out, y, scratch, index: this.#index };
    for (let from = 0; from < xs.length; from += BLOCK) {
      const passed = form.fill?.(batch, from, Math.min(from + BLOCK, xs.length)) ?? 0;
      for (let k = 0; k < passed; k++) out[scratch[k]] = this.#query(xs[scratch[k]], 0, scratch[k]);
    }
  }

  /** `position` is the query's place in a batch, or −1. */
  #query(at: number, order: number, position: number): number {
    const { x } = this.#parts;
    if (!(at >= x[0] && at <= x[x.length - 1])) return this.#outside(at, order, position);
    const i = this.#locate(at);
    return order === 0 ? this.#valueIn(i, at) : this.#derivativeIn(i, at, order);
  }

  #valueIn(i: number, at: number): number {
    const { x, y, form } = this.#parts;
    const limits = this.#limits;
    const value = form.value(i, (at - x[i]) / (x[i + 1] - x[i]), limits.monotone);
    const y0 = y[i];
    const y1 = y[i + 1];
    const scale = Math.abs(y0) + Math.abs(y1);
    if (at === x[i] || at === x[i + 1]) {
      const knot = at === x[i] ? y0 : y1;
      return Number.isNaN(value) ? knot : settle(value, knot, knot, scale);
    }
    const low = limits.monotone ? Math.min(y0, y1) : limits.low;
    const high = limits.monotone ? Math.max(y0, y1) : limits.high;
    return value >= low && value <= high ? value : settle(value, low, high, scale);
  }

  #derivativeIn(i: number, at: number, order: number): number {
    const { x, form } = this.#parts;
    const derivative = form.derivative(i, (at - x[i]) / (x[i + 1] - x[i]), order);
    const beforeGap = Number.isNaN(derivative) && at === x[i] && i > 0;
    return beforeGap ? form.derivative(i - 1, 1, order) : derivative;
  }

  #outside(at: number, order: number, position: number): number {
    const { extrapolate, periodic, extent } = this.#parts;
    const [start, end] = this.domain;
    const side = +(at > end);
    const edge = this.domain[side];
    const rule = extrapolate[side];
    if (Math.abs(at - edge) <= edgeSlack(start, end)) return this.#query(edge, order, position);
    if (periodic && Number.isFinite(at)) return this.#query(this.#wrap(at), order, position);
    if (rule === 'nan') return NaN;
    const name = position < 0 ? 'x' : placeIn('xs', position);
    if (periodic || Number.isNaN(at)) {
      refuse('invalid-query', say`${name} is ${at}. Give a finite number.`);
    }
    if (rule !== 'error') return this.#tail(side).at(at, order);
    if (at >= extent[0] && at <= extent[1]) return NaN;
    return refuse(
      'out-of-domain',
      say`${name} = ${at} is outside the data, which run from ${start} to ${end}. Use ${setTo('extrapolate', 'clamp', 'linear', 'nan')}.`,
    );
  }

  #wrap(at: number): number {
    const [start, end] = this.domain;
    const offset = (at - start) % (end - start);
    return Math.min(Math.max((offset < 0 ? end : start) + offset, start), end);
  }

  #tail(side: number): Tail {
    const edge = this.domain[side];
    const linear = this.#parts.extrapolate[side] === 'linear';
    this.#tails ??= [];
    // A lone point beside a gap has no slope, and is continued level.
    this.#tails[side] ??= new Tail(
      edge,
      this.at(edge),
      (linear && this.at(edge, 1)) || 0,
      linear ? this.#parts.bounds : [],
    );
    return this.#tails[side];
  }

  #solvable(): Solvable {
    return { ...this.#limits, ...this.#parts, valueIn: (i, at) => this.#valueIn(i, at) };
  }
}
