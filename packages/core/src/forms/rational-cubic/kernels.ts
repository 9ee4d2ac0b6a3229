// The loops that most queries go through. `RationalCubicForm.value` is their plain counterpart: they repeat
// its arithmetic step for step, with everything that does not change held in local variables.
// They call nothing for each point, since a call that V8 declines to inline boxes every double.
// `damped` stands outside the branch that uses it: V8 still skips the work where it
// can, whereas code that has never run would stop it from lifting the array checks out of the loop.

import { accelerators } from '../../curve/accelerators.js';
import type { Batch } from '../../curve/form.js';
import { inRuns } from '../../curve/query-order.js';
import { locateBlock } from '../../numeric/interval-index.js';
import type { RationalCubicPieces } from './form.js';

/** For queries in no order: their intervals are in `scratch` already. */
function fillScattered(
  pieces: RationalCubicPieces,
  batch: Batch,
  from: number,
  to: number,
): number {
  const { x, y, slopes, arriving, a } = pieces;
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
    const h = x[next] - x0;
    const t = (xs[j] - x0) / h;
    const y0 = y[i];
    const y1 = y[next];
    const rise = y1 - y0;
    const s = 1 - t;
    const ts = t * s;
    const near = +(t > 0.5);
    const excess = a[i] - 2;
    const damped = ts / (1 + excess * ts);
    const sag =
      (excess === 0 ? ts : damped) * ((rise - h * slopes[i]) * s + (h * arriving[next] - rise) * t);
    const value = y[(i + near) | 0] + ((t - near) * rise - sag);
    // Outside the end values both differences have one sign, so one test covers either direction;
    // the tiny term lets a flat piece through. The second test is `isSteady`.
    const usable = monotone
      ? Math.abs(value - y0 + (value - y1)) < Math.abs(rise) + 5e-324 &&
        (excess === 0 ? 5 : 10) * Math.abs(sag) <= Math.abs(y0 + y1) + Math.abs(rise)
      : value >= low && value <= high;
    if (usable && ts > 0) out[j] = value;
    else scratch[passed++] = j;
  }
  return passed;
}

/** Evaluates queries from `from` on, for as long as they lie in one half of interval i and need no care. */
function fillRun(
  pieces: RationalCubicPieces,
  batch: Batch,
  i: number,
  from: number,
  to: number,
): number {
  const { x, y, slopes, arriving, a } = pieces;
  const { xs, out, monotone } = batch;
  const x0 = x[i];
  const y0 = y[i];
  const y1 = y[i + 1];
  const h = x[i + 1] - x0;
  const rise = y1 - y0;
  const curved = +(a[i] < Infinity);
  const excess = curved ? a[i] - 2 : 0;
  const p = curved * (rise - h * slopes[i]);
  const q = curved * (h * arriving[i + 1] - rise);
  const low = monotone ? Math.min(y0, y1) : +batch.low;
  const high = monotone ? Math.max(y0, y1) : +batch.high;
  const room = monotone ? Math.abs(y0 + y1) + Math.abs(rise) : Infinity;
  const caution = excess === 0 ? 5 : 10;
  const near = +((xs[from] - x0) / h > 0.5);
  const base = y[i + near];
  const end = to | 0;
  let j = from | 0;
  for (; j < end; j++) {
    const t = (xs[j] - x0) / h;
    const s = 1 - t;
    const ts = t * s;
    const damped = ts / (1 + excess * ts);
    const sag = (excess === 0 ? ts : damped) * (p * s + q * t);
    const value = base + ((t - near) * rise - sag);
    const steady = caution * Math.abs(sag) <= room;
    if (!(ts > 0 && +(t > 0.5) === near && value >= low && value <= high && steady)) break;
    out[j] = value;
  }
  return j;
}

/**
 * Gives rational cubics these loops, unless they have quicker ones. The bundle of `tension` alone has
 * no room for them, so they come with whatever else builds such curves or evaluates them in batches.
 */
export function enableBatchLoops(): void {
  accelerators.rationalCubic ??= fillRationalCubic;
}

/** `CurveForm.fill` for rational cubics. Runs are right in any order, and quick in sorted order. */
export function fillRationalCubic(
  pieces: RationalCubicPieces,
  batch: Batch,
  from: number,
  to: number,
): number {
  const { xs, out, scratch, index } = batch;
  if (!inRuns(batch, from, to)) {
    locateBlock(index, xs, from, to, scratch);
    return fillScattered(pieces, batch, from, to);
  }
  let passed = 0;
  for (let j = from; j < to; ) {
    const i = index.locate(xs[j]);
    const end = fillRun(pieces, batch, i, j, to);
    if (end > j) j = end;
    else if (xs[j] === pieces.x[i]) out[j++] = pieces.y[i];
    else scratch[passed++] = j++;
  }
  return passed;
}
