import type { CurveForm } from '../../curve/form.js';
import { bisect } from '../../numeric/arrays.js';
import type { Net } from '../../numeric/bernstein.js';

/** A stretch of a curve between two gaps. In a periodic curve it may run across the seam. */
export interface Run {
  /** Its first interval. */
  readonly start: number;
  /** How many intervals it covers. */
  readonly count: number;
  readonly form: CurveForm;
}

/** A curve with gaps: a form of its own for each run of points, and NaN between them. */
export class SplitForm implements CurveForm {
  declare readonly opaque: boolean | undefined;
  declare readonly slopeNoise: number | undefined;
  readonly #runs: readonly Run[];
  readonly #starts: Float64Array;
  readonly #intervals: number;

  /** `runs` are in ascending order, in a curve of so many `intervals`. */
  constructor(runs: readonly Run[], intervals: number) {
    this.#runs = runs;
    this.#starts = Float64Array.from(runs, (run) => run.start);
    this.#intervals = intervals;
    this.opaque = runs[0]?.form.opaque;
    this.slopeNoise = runs[0]?.form.slopeNoise;
  }

  /** Asks the run that holds interval i, by that interval's place in it. A gap gives no answer. */
  #ask<T>(i: number, question: (form: CurveForm, i: number) => T): T | undefined {
    const starts = this.#starts;
    const run = this.#runs.at(i < starts[0] ? -1 : bisect(starts, i, 0, starts.length - 1));
    if (!run) return undefined;
    const place = (i - run.start + this.#intervals) % this.#intervals;
    return place < run.count ? question(run.form, place) : undefined;
  }

  value(i: number, t: number, steady: boolean): number {
    return this.#ask(i, (form, k) => form.value(k, t, steady)) ?? NaN;
  }

  derivative(i: number, t: number, order: number): number {
    return this.#ask(i, (form, k) => form.derivative(k, t, order)) ?? NaN;
  }

  piece(i: number): Net | undefined {
    return this.#ask(i, (form, k) => form.piece(k));
  }

  mean(i: number, from: number, to: number): number {
    return this.#ask(i, (form, k) => form.mean?.(k, from, to)) ?? NaN;
  }

  turns(i: number): number[] {
    return this.#ask(i, (form, k) => form.turns?.(k)) ?? [];
  }

  store(): object {
    return { type: 'split', runs: this.#runs.map((run) => ({ ...run, form: run.form.store() })) };
  }
}
