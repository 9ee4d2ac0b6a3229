// These loops repeat the arithmetic of `QuarticCurveForm.value` step for step, and call nothing.
import { blockFill } from '../../curve/block-kernel.js';
import type { Batch, Fill } from '../../curve/form.js';
import type { QuarticCurvePieces } from './form.js';

/**
 * Plain arithmetic keeps a monotone piece within 4 ulp of its order while so many times the size
 * of the sag's two terms, which may cancel, and twice as many times the sag itself, are at most
 * twice the larger end value.
 */
export const QUARTIC_CAUTION = 8;

function scattered(pieces: QuarticCurvePieces, batch: Batch, from: number, to: number): number {
  const { x, y, slopes, tension } = pieces;
  const caution = +QUARTIC_CAUTION;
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
    const alpha = tension[i];
    const beta = tension[next];
    const m0 = h * slopes[i];
    const m1 = h * slopes[next];
    const twice0 = m0 / (1 + 0.5 * alpha);
    const twice1 = m1 / (1 + 0.5 * beta);
    const p = rise - twice0;
    const q = twice1 - rise;
    const k0 = m0 - twice0;
    const k1 = m1 - twice1;
    const t = (xs[j] - x0) / h;
    const s = 1 - t;
    const ts = t * s;
    const near = +(t > 0.5);
    const pull0 = (p - k0 / (1 + alpha * t)) * s;
    const pull1 = (q + k1 / (1 + beta * s)) * t;
    const sag = ts * (pull0 + pull1);
    const size = ts * (Math.abs(pull0) + Math.abs(pull1));
    const value = y[(i + near) | 0] + ((t - near) * rise - sag);
    const room = Math.abs(y0 + y1) + Math.abs(rise);
    // Outside the end values both differences have one sign; the tiny term lets a flat piece through.
    const usable = monotone
      ? Math.abs(value - y0 + (value - y1)) < Math.abs(rise) + 5e-324 &&
        caution * size <= room &&
        2 * caution * Math.abs(sag) <= room
      : value >= low && value <= high;
    if (usable && ts > 0) out[j] = value;
    else scratch[passed++] = j;
  }
  return passed;
}

function run(
  pieces: QuarticCurvePieces,
  batch: Batch,
  i: number,
  from: number,
  to: number,
): number {
  const { x, y, slopes, tension } = pieces;
  const caution = +QUARTIC_CAUTION;
  const { xs, out, monotone } = batch;
  const next = (i + 1) | 0;
  const x0 = x[i];
  const y0 = y[i];
  const y1 = y[next];
  const h = x[next] - x0;
  const rise = y1 - y0;
  const alpha = tension[i];
  const beta = tension[next];
  const m0 = h * slopes[i];
  const m1 = h * slopes[next];
  const twice0 = m0 / (1 + 0.5 * alpha);
  const twice1 = m1 / (1 + 0.5 * beta);
  const p = rise - twice0;
  const q = twice1 - rise;
  const k0 = m0 - twice0;
  const k1 = m1 - twice1;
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
    const pull0 = (p - k0 / (1 + alpha * t)) * s;
    const pull1 = (q + k1 / (1 + beta * s)) * t;
    const sag = ts * (pull0 + pull1);
    const size = ts * (Math.abs(pull0) + Math.abs(pull1));
    const value = base + ((t - near) * rise - sag);
    if (!(t > after && t <= until && value >= low && value <= high)) break;
    if (caution * size > room || 2 * caution * Math.abs(sag) > room) break;
    out[j] = value;
  }
  return j;
}

/** `QuarticCurveForm.fill`. */
export const fillQuartic: Fill<QuarticCurvePieces> = /* @__PURE__ */ blockFill(scattered, run);
