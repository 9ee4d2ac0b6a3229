// The loops for many queries. `NetForm.value` is their plain counterpart, and they repeat its
// arithmetic step for step. They call nothing for each point, since a call may box its doubles.
import { blockFill } from '../../curve/block-kernel.js';
import type { Batch, Fill } from '../../curve/form.js';
import type { FlatNets } from './form.js';

/** For queries in no order: their intervals are in `scratch` already. */
function fillShuffled(nets: FlatNets, batch: Batch, from: number, to: number): number {
  const { x, starts, values, numerator, denominator } = nets;
  const { xs, y, out, scratch, monotone } = batch;
  const low = +batch.low;
  const high = +batch.high;
  let passed = 0;
  for (let j = from; j < to; j++) {
    const i = scratch[j - from];
    const t = (xs[j] - x[i]) / (x[i + 1] - x[i]);
    const s = 1 - t;
    const first = starts[i];
    const degree = starts[i + 1] - first - 1;
    let factor = t * degree;
    let top = numerator[first] * s + factor * numerator[first + 1];
    let bottom = denominator[first] * s + factor * denominator[first + 1];
    for (let k = 2; k <= degree; k++) {
      factor *= (t * (degree - k + 1)) / k;
      top = top * s + factor * numerator[first + k];
      bottom = bottom * s + factor * denominator[first + k];
    }
    const value = values[first] + top / bottom;
    const usable = monotone
      ? (+(value >= y[i]) & +(value <= y[i + 1])) | (+(value <= y[i]) & +(value >= y[i + 1]))
      : +(value >= low && value <= high);
    if (usable && t * s > 0) out[j] = value;
    else scratch[passed++] = j;
  }
  return passed;
}

/** Evaluates queries from `from` on, for as long as they lie inside cubic i and need no care. */
function fillCubicRun(nets: FlatNets, batch: Batch, i: number, from: number, to: number): number {
  const { x, starts, values, numerator, denominator } = nets;
  const { xs, y, out, monotone } = batch;
  const low = monotone ? Math.min(y[i], y[i + 1]) : +batch.low;
  const high = monotone ? Math.max(y[i], y[i + 1]) : +batch.high;
  const x0 = x[i];
  const h = x[i + 1] - x0;
  const k = starts[i];
  const level = values[k];
  const n1 = numerator[k + 1];
  const n2 = numerator[k + 2];
  const n3 = numerator[k + 3];
  const d0 = denominator[k];
  const d1 = denominator[k + 1];
  const d2 = denominator[k + 2];
  const d3 = denominator[k + 3];
  const end = to | 0;
  let j = from | 0;
  for (; j < end; j++) {
    const t = (xs[j] - x0) / h;
    const s = 1 - t;
    const f1 = t * 3;
    const f2 = f1 * t;
    const f3 = f2 * (t / 3);
    // The numerator's first coefficient is 0.
    const top = ((0 + f1 * n1) * s + f2 * n2) * s + f3 * n3;
    const value = level + top / (((d0 * s + f1 * d1) * s + f2 * d2) * s + f3 * d3);
    if (!(t * s > 0 && value >= low && value <= high)) break;
    out[j] = value;
  }
  return j;
}

/** `CurveForm.fill` for nets. */
export const fillNets: Fill<FlatNets> = /* @__PURE__ */ blockFill(
  fillShuffled,
  fillCubicRun,
  (nets) => nets.cubic,
);
