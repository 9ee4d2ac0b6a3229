// A table's pieces: tensor products of cubic Hermite or of straight segments. Everything is worked out
// one axis at a time, by the one rule of `weigh` and `contract`.
import { type Axis, allSums } from './layout.js';

/** An axis of a {@link TableForm}. It has two knots or more. */
export interface FormAxis extends Axis {
  /** The length per which derivatives are taken. Mixed ones could overflow in the caller's units. */
  readonly unit: number;
}

/** The numbers of a table, on those of its axes that have more than one node. */
export interface TableForm {
  readonly axes: readonly FormAxis[];
  readonly cubic: boolean;
  /** How many numbers a node has: 2ᴺ if the pieces are cubic, and else 1. */
  readonly width: number;
  /**
   * Number m of a node is its derivative along each axis whose bit is set in m. The last axis has the
   * lowest bit, and number 0 is the value: NaN if it is missing.
   */
  readonly nodes: Float64Array;
}

/** Whether an axis has cells. Along one that has not, the table is constant. */
export function hasCells({ knots }: Axis): boolean {
  return knots.length > 1;
}

/** Straight pieces through the values. */
export function linearForm(axes: readonly Axis[], values: Float64Array): TableForm {
  const own = axes.filter(hasCells).map(({ knots, stride }) => ({ knots, stride, unit: 1 }));
  return { axes: own, cubic: false, width: 1, nodes: values };
}

/** Cubic pieces. `units` has one for each axis that has cells. */
export function hermiteForm(
  axes: readonly Axis[],
  units: ArrayLike<number>,
  nodes: Float64Array,
): TableForm {
  const own = axes
    .filter(hasCells)
    .map(({ knots, stride }, k) => ({ knots, stride, unit: units[k] }));
  return { axes: own, cubic: true, width: 1 << own.length, nodes };
}

/** Whether every value, and every step that a derivative makes over a whole axis, can be added up. */
export function fitsInDoubles({ axes, width, nodes }: TableForm): boolean {
  let reaches = [1];
  for (const { knots, unit } of width > 1 ? axes : [])
    reaches = reaches.flatMap((reach) => [
      reach,
      reach * ((knots[knots.length - 1] - knots[0]) / unit),
    ]);
  const factors = Float64Array.from(reaches);
  for (let n = 0; n < nodes.length; n++) {
    const m = n & (width - 1);
    if (!(Math.abs(nodes[n]) * factors[m] < 1e303) && (m > 0 || !Number.isNaN(nodes[n])))
      return false;
  }
  return true;
}

/** How many numbers `weigh` writes. */
export const WEIGHTS = 4;

/** Which end of interval i is nearer to x: 0 or 1. Values are taken from there, so nodes are exact. */
export function nearEnd(knots: Float64Array, i: number, x: number): number {
  return +(knots[i + 1] - x < x - knots[i]);
}

/**
 * Writes, from `out[at]` on, the weights that give the value or a derivative at x in interval i: those
 * of the near value, the near slope, the far slope, and the rise from the near value to the far one.
 */
export function weigh(
  { knots, unit }: FormAxis,
  cubic: boolean,
  i: number,
  x: number,
  order: number,
  out: Float64Array,
  at: number,
): void {
  const near = nearEnd(knots, i, x);
  const h = knots[i + 1 - near] - knots[i + near];
  const t = (x - knots[i + near]) / h;
  const s = 1 - t;
  out[at] = +(order === 0);
  if (!cubic) {
    out[at + 3] = order === 0 ? t : order === 1 ? 1 / h : 0;
  } else if (order === 0) {
    const lean = t * s * (h / unit);
    out[at + 1] = lean * s;
    out[at + 2] = -(lean * t);
    out[at + 3] = t * t * (1 + (s + s));
  } else if (order === 1) {
    out[at + 1] = (s * (1 - 3 * t)) / unit;
    out[at + 2] = (t * (3 * t - 2)) / unit;
    out[at + 3] = (6 * t * s) / h;
  } else {
    out[at + 1] = (6 * t - 4) / unit / h;
    out[at + 2] = (6 * t - 2) / unit / h;
    out[at + 3] = (6 - 12 * t) / h / h;
  }
}

/**
 * Removes the first axis: makes `count` nodes, from `out[0]` on, of as many pairs of `width` numbers,
 * which start at `near` and at `far`. A cubic's nodes come out half as wide. `out` may be `source`.
 */
export function contract(
  source: Float64Array,
  near: number,
  far: number,
  count: number,
  width: number,
  weights: Float64Array,
  at: number,
  out: Float64Array,
): void {
  const own = weights[at];
  const rise = weights[at + 3];
  if (width === 1) {
    for (let n = 0; n < count; n++)
      out[n] = own * source[near + n] + rise * (source[far + n] - source[near + n]);
    return;
  }
  const leaving = weights[at + 1];
  const arriving = weights[at + 2];
  const half = width >> 1;
  const gap = (far - near) | 0;
  for (let n = 0, total = (count * half) | 0; n < total; n++) {
    // The nth number that is no derivative along this axis.
    const k = (near + n + (n & -half)) | 0;
    const m = (k + gap) | 0;
    const lean = leaving * source[(k + half) | 0] + arriving * source[(m + half) | 0];
    out[n] = own * source[k] + (lean + rise * (source[m] - source[k]));
  }
}

/** `contract` for the corners of one cell, of which the second half lie across the first axis from the first. */
export function contractCorners(
  nodes: Float64Array,
  corners: Int32Array,
  width: number,
  weights: Float64Array,
  out: Float64Array,
): void {
  const own = weights[0];
  const leaving = weights[1];
  const arriving = weights[2];
  const rise = weights[3];
  const count = corners.length >> 1;
  const gap = (corners[count] - corners[0]) | 0;
  const half = width >> 1;
  for (let c = 0, n = 0; c < count; c++) {
    for (let k = corners[c], end = (k + (half || 1)) | 0; k < end; k++, n++) {
      const m = (k + gap) | 0;
      const lean = half && leaving * nodes[(k + half) | 0] + arriving * nodes[(m + half) | 0];
      out[n] = own * nodes[k] + (lean + rise * (nodes[m] - nodes[k]));
    }
  }
}

/** A reader of the Bernstein control values of the cell that starts at some indices, last axis fastest. */
export function netReader({
  axes,
  cubic,
  width,
  nodes,
}: TableForm): (cell: ArrayLike<number>) => number[] {
  const places = allSums(
    axes.map(({ stride }, k) => {
      const [slope, next] = [width >> (k + 1), stride * width];
      return cubic ? [0, slope, next + slope, next] : [0, next];
    }),
  );
  return (cell) => {
    const first = width * axes.reduce((node, { stride }, k) => node + stride * cell[k], 0);
    const net: number[] = [];
    for (let n = 0; n < places.length; n++) net.push(nodes[first + places[n]]);
    for (let k = 0, gap = net.length >> 2; cubic && k < axes.length; k++, gap >>= 2) {
      const { knots, unit } = axes[k];
      const step = (knots[cell[k] + 1] - knots[cell[k]]) / unit / 3;
      for (let start = 0; start < net.length; start += 4 * gap) {
        for (let n = start; n < start + gap; n++) {
          net[n + gap] = net[n] + step * net[n + gap];
          net[n + 2 * gap] = net[n + 3 * gap] - step * net[n + 2 * gap];
        }
      }
    }
    return net;
  };
}
