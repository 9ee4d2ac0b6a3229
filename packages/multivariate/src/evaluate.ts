import { locateBlock } from '@shapekeep/core/authoring';
import { bringInside, isInside, type Lookup } from './lookup.js';
import { kernelFor } from './simd.js';

function nextNaN(values: Float64Array, from: number, to: number): number {
  let n = from;
  while (n < to && !Number.isNaN(values[n])) n++;
  return n;
}

/** The values at the points `[columns[0][n], columns[1][n], …]`. `out` may be one of the columns. */
export function evaluatePoints(
  lookup: Lookup,
  columns: readonly Float64Array[],
  out: Float64Array,
): void {
  const { axes, point, probe, slots } = lookup;
  const query = (n: number): number => {
    for (let k = 0; k < point.length; k++) point[k] = columns[k][n];
    return lookup.value(n);
  };
  const block = kernelFor(probe.form, out.length);
  if (!block) {
    for (let n = 0; n < out.length; n++) out[n] = query(n);
    return;
  }
  const { values } = block;
  for (let from = 0; from < out.length; from += values.length) {
    const count = Math.min(values.length, out.length - from);
    axes.forEach((axis, k) => {
      if (slots[k] < 0) return;
      const places = block.places[slots[k]];
      places.set(columns[k].subarray(from, from + count));
      if (axis.period !== undefined || axis.extrapolate.includes('clamp'))
        for (let n = 0; n < count; n++) places[n] = bringInside(axis, places[n]);
      locateBlock(probe.indexes[slots[k]], places, 0, count, block.cells[slots[k]]);
    });
    block.fill(count, probe.limits);
    axes.forEach((axis, k) => {
      for (let n = 0; slots[k] < 0 && n < count; n++)
        if (!isInside(axis, bringInside(axis, columns[k][from + n]))) values[n] = NaN;
    });
    for (let n = nextNaN(values, 0, count); n < count; n = nextNaN(values, n + 1, count))
      values[n] = query(from + n);
    out.set(values.subarray(0, count), from);
  }
}
