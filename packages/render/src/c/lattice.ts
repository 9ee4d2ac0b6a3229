import { EPSILON } from '@shapekeep/core/internal';
import { checkSize, largest, type Nets, offsetsOf, product, stridesOf } from './nets.js';

/** One number for each control point of each cell, in one array. */
export interface Lattice {
  /** NaN where no whole cell has a control point. */
  readonly numbers: Float64Array;
  /** How many there are along each axis. */
  readonly lengths: readonly number[];
  /** For each axis, how far it is in `numbers` to the next control point, and to the next cell. */
  readonly strides: readonly number[];
  readonly steps: readonly number[];
  readonly shared: boolean;
}

/** `undefined` if two cells disagree, by more than the noise of either, about a point that they share. */
function lay(
  { counts, sizes }: Nets,
  cells: readonly (Float64Array | undefined)[],
  shared: boolean,
  noiseOf: (cell: Float64Array) => number,
): Lattice | undefined {
  const pitches = sizes.map((size) => size - +shared);
  const lengths = counts.map((count, a) => count * pitches[a] + +shared);
  checkSize(product(lengths));
  const strides = stridesOf(lengths);
  const steps = strides.map((stride, a) => stride * pitches[a]);
  const numbers = new Float64Array(product(lengths)).fill(NaN);
  const noises = new Float64Array(numbers.length);
  const offsets = offsetsOf(sizes, strides);
  const agree = offsetsOf(counts, steps).every((start, k) => {
    const cell = cells[k];
    if (!cell) return true;
    const noise = noiseOf(cell);
    return cell.every((value, point) => {
      const at = start + offsets[point];
      if (Number.isNaN(numbers[at])) [numbers[at], noises[at]] = [value, noise];
      const allowed = Math.min(noise, noises[at]) + 4 * EPSILON * Math.abs(value);
      return !(Math.abs(value - numbers[at]) > allowed);
    });
  });
  return agree ? { numbers, lengths, strides, steps, shared } : undefined;
}

function tightest(
  nets: Nets,
  cells: readonly (Float64Array | undefined)[],
  noiseOf: (cell: Float64Array) => number,
): Lattice {
  return lay(nets, cells, true, noiseOf) ?? (lay(nets, cells, false, noiseOf) as Lattice);
}

/** The control values. Those on a face are held once, if all neighbours agree on them to rounding. */
export function valueLattice(nets: Nets): Lattice {
  const cells = nets.nets.map(({ values }) => values);
  return tightest(nets, cells, (cell) => 16 * EPSILON * largest(cell));
}

/** The weights, held in the same way; `undefined` if every cell is a polynomial. */
export function weightLattice(nets: Nets): Lattice | undefined {
  if (!nets.nets.some(({ weights }) => weights)) return undefined;
  const ones = new Float64Array(product(nets.sizes)).fill(1);
  const cells = nets.nets.map(({ weights }, k) => (nets.gaps[k] ? undefined : (weights ?? ones)));
  return tightest(nets, cells, () => 0);
}
