// These loops repeat the arithmetic of `WeightedCubicForm.value` step for step, and call nothing.
import { blockFill } from '../../curve/block-kernel.js';
import type { Batch, Fill } from '../../curve/form.js';
import type { WeightedCubicPieces } from './form.js';

/**
 * Plain arithmetic keeps a monotone piece within 4 ulp of its order while so many times the sag is
 * at most twice the larger end value.
 */
export const WEIGHTED_CAUTION = 12;

function scattered(pieces: WeightedCubicPieces, batch: Batch, from: number, to: number): number {
  const { x, y, slopes, arriving, a: as, b: bs, alpha: alphas, beta: betas } = pieces;
  const caution = +WEIGHTED_CAUTION;
  const { xs, out, scratch } = batch;
  const monotone = +batch.monotone;
  const low = +batch.low;
  const high = +batch.high;
  const start = from | 0;
  const end = to | 0;
  let passed = 0;
  for (let j = start; j < end; j++) {
    const i = scratch[(j - start) | 0];
    const next = (i + 1) | 0;
    const x0 = x[i];
    const y0 = y[i];
    const y1 = y[next];
    const h = x[next] - x0;
    const rise = y1 - y0;
    const curved = +(as[i] < Infinity);
    const a = curved ? as[i] : 0;
    const b = curved ? bs[i] : 0;
    const alpha = alphas[alphas.length > 1 ? i : 0];
    const beta = betas[betas.length > 1 ? i : 0];
    const p = curved * alpha * (rise - h * slopes[i]);
    const q = curved * beta * (h * arriving[next] - rise);
    const t = (xs[j] - x0) / h;
    const s = 1 - t;
    const ts = t * s;
    const near = +(t > 0.5);
    const w = ts / (s * s * (alpha + a * t) + t * t * (beta + b * s));
    const sag = w * (p * s + q * t) + w * ((a - b) * ts) * rise;
    const value = y[(i + near) | 0] + ((t - near) * rise - sag);
    // Outside the end values both differences have one sign; the tiny term lets a flat piece through.
    const usable = monotone
      ? Math.abs(value - y0 + (value - y1)) < Math.abs(rise) + 5e-324 &&
        caution * Math.abs(sag) <= Math.abs(y0 + y1) + Math.abs(rise)
      : value >= low && value <= high;
    if (usable && ts > 0) out[j] = value;
    else scratch[passed++] = j;
  }
  return passed;
}

function run(
  pieces: WeightedCubicPieces,
  batch: Batch,
  i: number,
  from: number,
  to: number,
): number {
  const { x, y, slopes, arriving, a: as, b: bs, alpha: alphas, beta: betas } = pieces;
  const caution = +WEIGHTED_CAUTION;
  const { xs, out, monotone } = batch;
  const next = (i + 1) | 0;
  const x0 = x[i];
  const y0 = y[i];
  const y1 = y[next];
  const h = x[next] - x0;
  const rise = y1 - y0;
  const curved = +(as[i] < Infinity);
  const a = curved ? as[i] : 0;
  const b = curved ? bs[i] : 0;
  const alpha = alphas[alphas.length > 1 ? i : 0];
  const beta = betas[betas.length > 1 ? i : 0];
  const p = curved * alpha * (rise - h * slopes[i]);
  const q = curved * beta * (h * arriving[next] - rise);
  const low = monotone ? Math.min(y0, y1) : +batch.low;
  const high = monotone ? Math.max(y0, y1) : +batch.high;
  const room = monotone ? Math.abs(y0 + y1) + Math.abs(rise) : Infinity;
  const near = +((xs[from] - x0) / h > 0.5);
  const base = y[i + near];
  const after = near / 2;
  const until = near ? 1 - 2 ** -53 : 0.5;
  const end = to | 0;
  let j = from | 0;
  for (; j < end; j++) {
    const t = (xs[j] - x0) / h;
    const s = 1 - t;
    const ts = t * s;
    const w = ts / (s * s * (alpha + a * t) + t * t * (beta + b * s));
    const sag = w * (p * s + q * t) + w * ((a - b) * ts) * rise;
    const value = base + ((t - near) * rise - sag);
    if (!(t > after && t <= until && value >= low && value <= high)) break;
    if (caution * Math.abs(sag) > room) break;
    out[j] = value;
  }
  return j;
}

/** `WeightedCubicForm.fill`. */
export const fillWeighted: Fill<WeightedCubicPieces> = /* @__PURE__ */ blockFill(scattered, run);
