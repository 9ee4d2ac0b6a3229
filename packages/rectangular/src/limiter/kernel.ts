// `limitTable` for two axes by vector instructions. The kernel hands back to the plain code what it has
// no loop for: estimates by another rule, with given slopes or beside missing nodes, and the mending
// of a direction across the axis.
import { type Constant, type KernelExports, startKernel } from '@shapekeep/core/internal';
import { refuseGridScale } from '@shapekeep/core/internal-surfaces';
import { widthUnit } from '@shapekeep/derivatives/internal';
import { binary } from '../assembled/grid-limiter.js';
import { fourthOrderLines } from '../line-slopes.js';
import { orderKeeper } from './across-axes.js';
import type { LimitedNodes } from './limit-table.js';
import { estimateSlopes } from './slopes.js';
import { controlStep, type Stage, stageOf } from './stage.js';
import { type Table, valuesInWholeCells } from './table.js';

/** The exports of assembly/grid-limiter.ts. */
interface Kernel
  extends KernelExports,
    Record<'knotsAt' | 'valuesAt' | 'nodesAt' | 'changedAt', Constant>,
    Record<'entriesAt' | 'estimatesAt' | 'slopesAt' | 'rowBytes' | 'finite', Constant> {
  start(columns: number, rows: number): number;
  arrange(): void;
  startStage(axis: number, second: boolean, between: boolean, low: number, high: number): void;
  estimate(unit: number): void;
  limit(mended: number, direction: number, across: number, level: boolean): number;
}

/** The kernel needs 80 bytes a node, and up to 200 on a thin grid, out of at most 2 GiB. */
const MOST_NODES = 2 ** 23;
/** A kernel's memory never shrinks, so one that has grown past this is let go. */
const MOST_BYTES_KEPT = 2 ** 26;

/** The kernel, while no build is using it; `null` if there can be none. */
let spare: Kernel | null | undefined;

/** Copies rows of `width` numbers between arrays in which they are `fromPitch` and `toPitch` apart. */
function copyRows(
  rows: number,
  width: number,
  from: Float64Array,
  fromPitch: number,
  to: Float64Array,
  toPitch: number,
): Float64Array {
  for (let row = 0; row < rows; row++) {
    for (let n = 0; n < width; n++) to[row * toPitch + n] = from[row * fromPitch + n];
  }
  return to;
}

/** Stage k, 0 or 1, of the order that starts with the axis `first`. */
function runStage(kernel: Kernel, table: Table, whole: boolean, first: number, k: number): void {
  const [axis, across] = [table.axes[first ^ k], table.axes[first ^ k ^ 1]];
  kernel.startStage(first ^ k, k > 0, table.between, table.low, table.high);
  const { knots } = axis;
  const [rows, width, pitch] = [k + 1, across.knots.length, kernel.rowBytes.value / 8];
  const view = ({ value }: Constant, slab: number = 0): Float64Array =>
    new Float64Array(kernel.memory.buffer, value + 8 * slab * rows * pitch);
  const plainStage = (): Stage => stageOf([table.axes[first], table.axes[1 - first]], k);

  if (whole && table.slopeRule === fourthOrderLines && knots.length > 4 && !axis.slopes) {
    kernel.estimate(widthUnit(knots));
  } else {
    const [entries, estimates] = [0, 1].map(() => new Float64Array(knots.length * rows * width));
    copyRows(knots.length * rows, width, view(kernel.entriesAt), pitch, entries, width);
    estimateSlopes(plainStage(), table.slopeRule, entries, estimates);
    copyRows(knots.length * rows, width, estimates, width, view(kernel.estimatesAt), pitch);
  }

  const limit = (mended: number): number =>
    kernel.limit(mended, axis.direction, across.direction, across.level);
  let i = limit(-1);
  const keepOrder = i >= 0 && orderKeeper(plainStage());
  if (!keepOrder) return;
  const [values, slopes] = [0, 1].map(() => new Float64Array(rows * width));
  for (; i >= 0; i = limit(i)) {
    const inKernel = view(kernel.slopesAt);
    copyRows(rows, width, view(kernel.entriesAt, i), pitch, values, width);
    copyRows(rows, width, inKernel, pitch, slopes, width);
    keepOrder({
      values,
      slopes,
      before: controlStep(knots, i, -1),
      after: controlStep(knots, i, 1),
    });
    copyRows(rows, width, slopes, width, inKernel, pitch);
  }
}

/**
 * `limitTable` for both orders of two axes, of which the first runs fastest. Returns false if it has left
 * the work undone.
 */
export function limitByKernel(table: Table, { nodes, changed }: LimitedNodes): boolean {
  const [x, y] = table.axes.map(({ knots }) => knots);
  if (table.values.length > MOST_NODES || spare === null) return false;
  // An estimator may build a grid of its own meanwhile, which then starts another kernel.
  const kernel = spare ?? startKernel<Kernel>(binary);
  spare = kernel ? undefined : null;
  if (!kernel?.start(x.length, y.length)) return false;
  const { buffer } = kernel.memory;
  const values = valuesInWholeCells(table);
  const limited = new Float64Array(buffer, kernel.nodesAt.value, nodes.length);
  new Float64Array(buffer, kernel.knotsAt.value).set(x);
  new Float64Array(buffer, kernel.knotsAt.value).set(y, x.length);
  new Float64Array(buffer, kernel.valuesAt.value).set(values);
  limited.set(nodes);
  kernel.arrange();
  for (const first of [0, 1]) {
    for (const k of [0, 1]) {
      runStage(kernel, table, values === table.values, first, k);
      if (!kernel.finite.value) refuseGridScale();
    }
  }
  nodes.set(limited);
  changed.set(new Uint8Array(buffer, kernel.changedAt.value, changed.length));
  if (buffer.byteLength <= MOST_BYTES_KEPT) spare = kernel;
  return true;
}
