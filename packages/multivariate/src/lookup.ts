import { type AxisEnds, edgeSlack, refuse, say, setTo, wrapInto } from '@shapekeep/core/authoring';
import { hasCells, type TableForm } from './form.js';
import type { Axis } from './layout.js';
import { type Limits, Probe } from './probe.js';

/** An axis, with what lies beyond its ends. */
export type OpenAxis = Axis & AxisEnds;

/** Whether a place is on an axis. */
export function isInside({ knots }: Axis, x: number): boolean {
  return x >= knots[0] && x <= knots[knots.length - 1];
}

/** The place on an axis that has the same value as x, by wrapping, clamping or rounding; else x itself. */
export function bringInside({ knots, period, extrapolate }: OpenAxis, x: number): number {
  const start = knots[0];
  const end = knots[knots.length - 1];
  if (!(x < start || x > end)) return x;
  if (period !== undefined) return wrapInto(x, start, end, period);
  const edge = x > end ? end : start;
  return extrapolate[+(x > end)] === 'clamp' || Math.abs(x - edge) <= edgeSlack(start, end)
    ? edge
    : x;
}

/** Answers one query anywhere: in the table, in its gaps, or beyond it, where it is continued by its tangent planes. */
export class Lookup {
  readonly axes: readonly OpenAxis[];
  readonly probe: Probe;
  /** For each axis, its place among those of the form; −1 if it has one node. */
  readonly slots: readonly number[];
  /** Set this, and then call `value`. */
  readonly point: Float64Array;
  /** For each axis of the form, how far the point is beyond it under `'linear'`. */
  readonly #offsets: Float64Array;

  constructor(axes: readonly OpenAxis[], form: TableForm, limits: Limits) {
    const own = axes.filter(hasCells);
    this.axes = axes;
    this.probe = new Probe(
      form,
      limits,
      own.map(({ period }) => period !== undefined),
    );
    this.slots = axes.map((axis) => own.indexOf(axis));
    this.point = new Float64Array(axes.length);
    this.#offsets = new Float64Array(own.length);
  }

  /** `position` is the query's place in a batch, or −1. */
  value(position: number): number {
    const { axes, point, probe, slots } = this;
    let outside = false;
    for (let k = 0; k < axes.length; k++) {
      const { knots } = axes[k];
      const x = bringInside(axes[k], point[k]);
      const edge = Math.min(Math.max(x, knots[0]), knots[knots.length - 1]);
      outside ||= x !== edge;
      if (slots[k] < 0) continue;
      probe.point[slots[k]] = edge;
      this.#offsets[slots[k]] = x - edge;
    }
    if (!outside) return probe.value();
    if (!this.#isContinued(position)) return NaN;
    const value = probe.value() + this.#rise();
    return Math.min(Math.max(value, probe.limits.low), probe.limits.high);
  }

  /** The derivative along one axis or two, at the point for which `value` has just returned this value. */
  derivative(value: number, ...along: number[]): number {
    const { axes, point, probe, slots } = this;
    if (Number.isNaN(value)) return NaN;
    // Whether the answer may differ from the form's own.
    let special = false;
    for (let k = 0; k < axes.length; k++) {
      if (slots[k] < 0) special ||= k === along[0] || k === along[1];
      else {
        probe.orders[slots[k]] = +(k === along[0]) + +(k === along[1]);
        special ||= point[k] !== probe.point[slots[k]];
      }
    }
    const atEdge = probe.derivative();
    if (!special) return atEdge;
    const isClamped = (k: number): boolean => {
      const { knots, period } = axes[k];
      const beyond =
        Math.abs(point[k] - probe.point[slots[k]]) > edgeSlack(knots[0], knots[knots.length - 1]);
      return beyond && period === undefined && !this.#offsets[slots[k]];
    };
    const held =
      (value === probe.limits.low || value === probe.limits.high) && this.#offsets.some(Boolean);
    const across = along.filter((k) => this.#offsets[slots[k]]).length;
    if (held || across > 1 || along.some((k) => slots[k] < 0 || isClamped(k)))
      return Number.isNaN(atEdge) ? NaN : 0;
    return across ? atEdge : atEdge + this.#rise();
  }

  /** Refuses the point, since it is beyond axis k. */
  refuseOutside(k: number, position: number): never {
    const { knots } = this.axes[k];
    return refuse(
      'out-of-domain',
      say`${this.#name(position)} is outside the table, whose axis ${k} runs from ${knots[0]} to ${knots[knots.length - 1]}. Use ${setTo('extrapolate', 'clamp', 'linear', 'nan')}.`,
      ...(position < 0 ? [] : [position]),
    );
  }

  #name(position: number): string {
    return `${position < 0 ? 'The point' : `Query ${position},`} (${this.point.join(', ')})`;
  }

  /** What the tangent plane adds, from the edge to the point, to the derivative that the probe is set to. */
  #rise(): number {
    let rise = 0;
    for (let k = 0; k < this.#offsets.length; k++)
      if (this.#offsets[k]) rise += this.#offsets[k] * this.probe.slope(k);
    return rise;
  }

  /** Whether a point outside has a value. It is refused if its rules say so. */
  #isContinued(position: number): boolean {
    let [refused, blank, finite] = [-1, false, true];
    for (let k = 0; k < this.axes.length; k++) {
      const axis = this.axes[k];
      const x = bringInside(axis, this.point[k]);
      if (isInside(axis, x)) continue;
      const rule = axis.extrapolate[+(x > axis.knots[0])];
      if (rule === 'error' && refused < 0) refused = k;
      blank ||= rule === 'nan';
      finite &&= Number.isFinite(x);
    }
    if (!finite && (refused >= 0 || !blank))
      refuse(
        'invalid-query',
        `${this.#name(position)} is not finite. Give finite numbers.`,
        ...(position < 0 ? [] : [position]),
      );
    if (refused >= 0) this.refuseOutside(refused, position);
    return !blank;
  }
}
