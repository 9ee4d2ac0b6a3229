import type { Fills } from '../../curve/accelerators.js';
import type { Batch, Fill } from '../../curve/form.js';
import {
  QUARTIC_ROWS,
  RATIONAL_CUBIC_ROWS,
  type RowLayout,
  WEIGHTED_ROWS,
} from '../../curve/piece-rows.js';
import { inRuns } from '../../curve/query-order.js';
import { locateBlock } from '../../numeric/interval-index.js';
import { type Constant, type KernelExports, startKernel } from '../../numeric/web-assembly.js';
import { fillQuartic } from '../quartic-curve/kernel.js';
import { fillWeighted } from '../weighted-cubic/kernel.js';
import { binary } from './assembled/blocks.js';
import { fillRationalCubic } from './kernels.js';

type Loop = (
  form: number,
  count: number,
  low: number,
  high: number,
  monotone: boolean,
  ...ends: number[]
) => number;

/** The exports of assembly/blocks.ts. */
interface Kernel
  extends KernelExports,
    Record<'MOST_KNOTS' | 'QUERIES' | 'INTERVALS' | 'PASSED' | 'ROWS', Constant>,
    Record<'scattered' | 'sorted', Loop> {}

/** The loops of each form by vector instructions, if they can be had. */
export function vectorFills(): Fills | undefined {
  const kernel = startKernel<Kernel>(binary);
  if (!kernel) return undefined;
  const { buffer } = kernel.memory;
  const mostKnots = kernel.MOST_KNOTS.value;
  const queries = new Float64Array(buffer, kernel.QUERIES.value);
  const intervals = new Int32Array(buffer, kernel.INTERVALS.value);
  const passedOver = new Int32Array(buffer, kernel.PASSED.value);
  const rows = new Float64Array(buffer, kernel.ROWS.value);

  const vector =
    <Pieces extends { x: Float64Array }>(
      { form, write }: RowLayout<Pieces>,
      plain: Fill<Pieces>,
    ): Fill<Pieces> =>
    (pieces: Pieces, batch: Batch, from: number, to: number): number => {
      const { xs, out, scratch, index, low, high, monotone } = batch;
      const knots = pieces.x.length;
      // The rows must pay for their writing.
      if (knots > mostKnots || xs.length < 2 * knots + 128) return plain(pieces, batch, from, to);
      // The blocks of a batch follow each other with no other batch between them.
      if (from === 0) write(pieces, monotone, rows);
      const count = to - from;
      queries.set(xs.subarray(from, to));
      let passed: number;
      if (inRuns(batch, from, to)) {
        passed = kernel.sorted(form, count, low, high, monotone, index.locate(xs[from]), knots - 2);
      } else {
        locateBlock(index, xs, from, to, intervals);
        passed = kernel.scattered(form, count, low, high, monotone);
      }
      // A query that was passed over is copied out as it came, so `out` may be `xs`.
      out.set(queries.subarray(0, count), from);
      for (let k = 0; k < passed; k++) scratch[k] = from + passedOver[k];
      return passed;
    };
  return {
    rationalCubic: vector(RATIONAL_CUBIC_ROWS, fillRationalCubic),
    weightedCubic: vector(WEIGHTED_ROWS, fillWeighted),
    quartic: vector(QUARTIC_ROWS, fillQuartic),
  };
}
