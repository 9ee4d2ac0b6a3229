import { type Constant, type KernelExports, kernelOnDemand } from '../../numeric/web-assembly.js';
import type { Ranges } from '../../scattered/ranges.js';
import type { RasterAxis } from '../../scattered/raster-axis.js';
import { binary } from './assembled/split-cubics.js';
import { type SplitCubics, writeNet } from './net.js';

/** The exports of assembly/split-cubics.ts. */
interface Kernel
  extends KernelExports,
    Record<'MOST_PLACES' | 'MOST_TRIANGLES' | 'MOST_POINTS', Constant>,
    Record<'COLUMNS' | 'ROWS' | 'COLUMN_SLOTS' | 'ROW_SLOTS', Constant>,
    Record<'NETS' | 'FIRSTS' | 'SLOTS' | 'VALUES', Constant> {
  paint(triangles: number): number;
}

const started = /* @__PURE__ */ kernelOnDemand<Kernel>(binary);
/** Doubles for each triangle, of which the last eight are for its range and its corners. */
const NET = 50;

/** Takes triangles, and paints them some at a time. */
export interface Painter {
  /** False if the triangle covers too many points, and is left to the caller. */
  take(triangle: number): boolean;
  finish(): void;
}

/** A point on an edge comes twice, and a NaN from one side must not undo the value from the other. */
function place(slots: Int32Array, values: Float64Array, count: number, out: Float64Array): void {
  for (let n = 0; n < count; n++) if (!Number.isNaN(values[n])) out[slots[n]] = values[n];
}

/** Paints one raster by vector instructions, if they can be had, but for values out of their range. */
export function vectorPainter(
  cubics: SplitCubics,
  { ends, stride }: Ranges,
  across: RasterAxis,
  up: RasterAxis,
  out: Float64Array,
): Painter | undefined {
  const kernel = started();
  const longest = Math.max(across.places.length, up.places.length);
  if (!kernel || longest > kernel.MOST_PLACES.value) return undefined;
  const { buffer } = kernel.memory;
  const doubles = ({ value }: Constant): Float64Array => new Float64Array(buffer, value);
  const integers = ({ value }: Constant): Int32Array => new Int32Array(buffer, value);
  doubles(kernel.COLUMNS).set(across.places);
  doubles(kernel.ROWS).set(up.places);
  integers(kernel.COLUMN_SLOTS).set(across.slots);
  integers(kernel.ROW_SLOTS).set(up.slots);
  const nets = Array.from({ length: kernel.MOST_TRIANGLES.value }, (_, k) =>
    doubles(kernel.NETS).subarray(NET * k, NET * (k + 1)),
  );
  const firsts = integers(kernel.FIRSTS);
  const slots = integers(kernel.SLOTS);
  const values = doubles(kernel.VALUES);
  const mostPoints = kernel.MOST_POINTS.value;
  const { points, corners } = cubics.mesh;
  let waiting = 0;

  /** The span of three places along an axis: half the length of a walk around them. */
  const span = (k: number): number =>
    (Math.abs(firsts[k] - firsts[k + 2]) +
      Math.abs(firsts[k + 2] - firsts[k + 4]) +
      Math.abs(firsts[k + 4] - firsts[k])) >>
    1;
  const finish = (): void => {
    place(slots, values, kernel.paint(waiting), out);
    waiting = 0;
  };
  const take = (triangle: number): boolean => {
    const net = nets[waiting];
    const first = 6 * waiting;
    for (let k = 0; k < 3; k++) {
      const site = corners[3 * triangle + k];
      firsts[first + 2 * k] = across.firsts[site];
      firsts[first + 2 * k + 1] = up.firsts[site];
      net[NET - 6 + 2 * k] = points[2 * site];
      net[NET - 5 + 2 * k] = points[2 * site + 1];
    }
    if (span(first) * span(first + 1) > mostPoints) return false;
    writeNet(net, cubics, triangle);
    net[NET - 8] = ends[triangle * stride];
    net[NET - 7] = ends[triangle * stride + 1];
    if (++waiting === nets.length) finish();
    return true;
  };
  return { take, finish };
}
