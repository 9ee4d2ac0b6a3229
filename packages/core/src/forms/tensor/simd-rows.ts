import { type Constant, type KernelExports, kernelOnDemand } from '../../numeric/web-assembly.js';
import { binary } from './assembled/grid-rows.js';
import type { RowKernel } from './rows.js';

/** The exports of assembly/grid-rows.ts. */
interface Kernel
  extends KernelExports,
    Record<
      'MOST_PLACES' | 'ARRAYS' | 'NODES' | 'FACTORS' | 'COLUMNS' | 'LEFTS' | 'RIGHTS',
      Constant
    > {
  preparePlaces(count: number): void;
  traceLine(values: number, slopes: number, count: number, width: number): number;
  writeRanges(lows: number, highs: number, count: number, width: number, lines: number): void;
  writeRow(...numbers: number[]): number;
}

/** On shorter rows the copying costs more than it saves. */
const FEWEST_PLACES = 32;

const started = /* @__PURE__ */ kernelOnDemand<Kernel>(binary);

/**
 * The rows of one resampling by vector instructions, if they can be had and would pay. The lines
 * live in the kernel's memory, so they last only until the next resampling starts.
 */
export function vectorRows(count: number): RowKernel | undefined {
  if (count < FEWEST_PLACES) return undefined;
  const kernel = started();
  if (!kernel || count > kernel.MOST_PLACES.value) return undefined;
  // The gap keeps arrays of a round length from sharing the sets of the cache.
  const stride = 64 * Math.ceil(count / 8) + 320;
  const [a, b, c, d, row, lows, highs] = [0, 1, 2, 3, 4, 5, 6].map(
    (k) => new Float64Array(kernel.memory.buffer, kernel.ARRAYS.value + k * stride, count),
  );
  return {
    lines: [
      { values: a, slopes: b },
      { values: c, slopes: d },
    ],
    ranges: { lows, highs },
    rangeWriter(width, { lefts, rights }) {
      if (width > kernel.MOST_PLACES.value || width > 4 * count) return undefined;
      const { buffer } = kernel.memory;
      new Int32Array(buffer, kernel.LEFTS.value).set(lefts);
      new Int32Array(buffer, kernel.RIGHTS.value).set(rights);
      const copy = new Float64Array(buffer, kernel.NODES.value);
      return (lines) => {
        copy.set(lines);
        kernel.writeRanges(
          lows.byteOffset,
          highs.byteOffset,
          count,
          width,
          lines.length / (4 * width),
        );
      };
    },
    tracer(nodes, width, columns, factors) {
      // The kernel copies every node of a line, whether or not a place is near it.
      if (width > count) return undefined;
      const { buffer } = kernel.memory;
      new Int32Array(buffer, kernel.COLUMNS.value).set(columns);
      new Float64Array(buffer, kernel.FACTORS.value).set(factors);
      kernel.preparePlaces(count);
      const copy = new Float64Array(buffer, kernel.NODES.value);
      return (j, { values, slopes }) => {
        copy.set(nodes.subarray(4 * j * width, 4 * (j + 1) * width));
        return kernel.traceLine(values.byteOffset, slopes.byteOffset, count, width) !== 0;
      };
    },
    write(lower, upper, factors, ranges, ordered, out): boolean {
      const fromAbove = factors[1] > factors[0];
      const clean = kernel.writeRow(
        lower.values.byteOffset,
        upper.values.byteOffset,
        (fromAbove ? upper : lower).values.byteOffset,
        lower.slopes.byteOffset,
        upper.slopes.byteOffset,
        row.byteOffset,
        count,
        factors[2],
        factors[3],
        fromAbove ? -factors[0] : factors[1],
        ranges.lows.byteOffset,
        ranges.highs.byteOffset,
        +ordered,
      );
      out.set(row);
      return clean !== 0;
    },
  };
}
