// The loops for many queries. `QuinticForm.value` is their plain counterpart, and they repeat its
// arithmetic step for step. They call nothing for each point, since a call may box its doubles.
import { type Batch, blockFill } from '@shapekeep/core/authoring';
import { CAUTION, type QuinticPieces } from './pieces.js';

/** For queries in no order: their intervals are in `scratch` already. */
function fillShuffled(pieces: QuinticPieces, batch: Batch, from: number, to: number): number {
  const { x, y, slopes, arriving, seconds, tension } = pieces;
  const { xs, out, scratch, monotone } = batch;
  const low = +batch.low;
  const high = +batch.high;
  const caution = CAUTION;
  const start = from | 0;
  const end = to | 0;
  let passed = 0;
  for (let j = start; j < end; j++) {
    const i = scratch[(j - start) | 0];
    const next = (i + 1) | 0;
    const h = x[next] - x[i];
    const t = (xs[j] - x[i]) / h;
    const y0 = y[i];
    const y1 = y[next];
    const rise = y1 - y0;
    const s = 1 - t;
    const u = t * s;
    const near = +(t > 0.5);
    const curved = tension[i] < Infinity;
    const e = curved ? tension[i] : 0;
    const p = rise - h * slopes[i];
    const q = h * arriving[next] - rise;
    const w = u / (1 + u * (e + 0.5 * e * (e + 3) * u));
    const left = s * s * (p * s + ((4 + e) * p - 0.5 * seconds[i << 1]) * t);
    const right = t * t * (q * t + ((4 + e) * q - 0.5 * seconds[(i << 1) | 1]) * s);
    const sag = curved ? w * (left + right) : 0;
    const size = curved ? caution * w * (Math.abs(left) + Math.abs(right)) : 0;
    const value = y[(i + near) | 0] + ((t - near) * rise - sag);
    const usable = monotone
      ? ((+(value >= y0) & +(value <= y1)) | (+(value <= y0) & +(value >= y1))) &
        +(size <= Math.abs(y0 + y1) + Math.abs(rise))
      : +(value >= low && value <= high);
    if (usable && u > 0) out[j] = value;
    else scratch[passed++] = j;
  }
  return passed;
}

/** Evaluates queries from `from` on, for as long as they lie inside interval i and need no care. */
function fillRun(pieces: QuinticPieces, batch: Batch, i: number, from: number, to: number): number {
  const { x, y, slopes, arriving, seconds, tension } = pieces;
  const { xs, out, monotone } = batch;
  const x0 = x[i];
  const h = x[i + 1] - x0;
  const y0 = y[i];
  const y1 = y[i + 1];
  const rise = y1 - y0;
  const curved = tension[i] < Infinity;
  const e = curved ? tension[i] : 0;
  const g = 0.5 * e * (e + 3);
  const p = curved ? rise - h * slopes[i] : 0;
  const q = curved ? h * arriving[i + 1] - rise : 0;
  const p2 = curved ? (4 + e) * p - 0.5 * seconds[2 * i] : 0;
  const q2 = curved ? (4 + e) * q - 0.5 * seconds[2 * i + 1] : 0;
  const low = monotone ? Math.min(y0, y1) : +batch.low;
  const high = monotone ? Math.max(y0, y1) : +batch.high;
  const room = monotone ? Math.abs(y0 + y1) + Math.abs(rise) : Infinity;
  const caution = CAUTION;
  const end = to | 0;
  let j = from | 0;
  for (; j < end; j++) {
    const t = (xs[j] - x0) / h;
    const s = 1 - t;
    const u = t * s;
    const damped = u / (1 + u * (e + g * u));
    const w = e === 0 ? u : damped;
    const left = s * s * (p * s + p2 * t);
    const right = t * t * (q * t + q2 * s);
    const sag = w * (left + right);
    const value = t > 0.5 ? y1 + ((t - 1) * rise - sag) : y0 + (t * rise - sag);
    const steady = caution * w * (Math.abs(left) + Math.abs(right)) <= room;
    if (!(u > 0 && value >= low && value <= high && steady)) break;
    out[j] = value;
  }
  return j;
}

/** `CurveForm.fill` for rational quintics. */
export const fillQuintics: (
  pieces: QuinticPieces,
  batch: Batch,
  from: number,
  to: number,
) => number = /* @__PURE__ */ blockFill(fillShuffled, fillRun);
