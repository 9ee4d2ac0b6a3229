// The pieces of a table, brought to one degree along each axis so that one loop evaluates them all.
import type { NdGridPiece } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { bisect, EPSILON, settle } from '@shapekeep/core/internal';
import type { Table } from './table.js';

/** The control values of a cell, and their weights unless it is a polynomial. */
export interface Net {
  readonly sizes: readonly number[];
  readonly values: Float64Array;
  readonly weights?: Float64Array;
}

/** The cells of a table, the last axis running fastest. */
export interface Nets {
  /** How many cells there are along each axis. An axis of one node has one. */
  readonly counts: readonly number[];
  /** How many control values each cell has along each axis. */
  readonly sizes: readonly number[];
  /** A gap has NaN for its values, but for the nodes at its corners. */
  readonly nets: readonly Net[];
  /** 1 for each cell that is a gap. */
  readonly gaps: Uint8Array;
}

/** About 100 MB of source, which compilers can still take. */
const MAX_VALUES = 5e6;
/** A cell's largest weight is kept within this factor of 1, so that no product with it overflows. */
const WEIGHT_REACH = 2 ** 16;

/** How many entries an array of these sizes has. */
export function product(sizes: readonly number[]): number {
  return sizes.reduce((total, size) => total * size, 1);
}

/** How far apart neighbours along each axis are in a flat array. */
export function stridesOf(sizes: readonly number[]): number[] {
  return sizes.map((_, axis) => product(sizes.slice(axis + 1)));
}

/** Where each entry of a block lies in a flat array, given the step along each axis. */
export function offsetsOf(sizes: readonly number[], steps: readonly number[]): number[] {
  return sizes.reduce(
    (starts, size, axis) =>
      starts.flatMap((start) => Array.from({ length: size }, (_, k) => start + k * steps[axis])),
    [0],
  );
}

/** The largest size among some numbers, NaN aside. */
export function largest(numbers: Float64Array): number {
  return numbers.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
}

/** Refuses a file with more control values than a compiler should be given. */
export function checkSize(count: number): void {
  if (count <= MAX_VALUES) return;
  refuse(
    'too-large',
    `The C file would hold ${count.toLocaleString('en')} control values, and the limit is ${MAX_VALUES.toLocaleString('en')}. Use fewer nodes, or a scheme of lower degree.`,
  );
}

function readNet({ sizes, values, weights }: NdGridPiece): Net {
  const net = { sizes, values: Float64Array.from(values) };
  if (!weights || weights.every((w) => Math.abs(w - weights[0]) <= 4 * EPSILON * w)) return net;
  const given = Float64Array.from(weights);
  const most = largest(given);
  const unit = most > WEIGHT_REACH || most < 1 / WEIGHT_REACH ? most : 1;
  return { ...net, weights: given.map((weight) => weight / unit) };
}

/** The same function with one more control value along an axis. Each is a mean of two old ones. */
function raise({ sizes, values, weights }: Net, axis: number): Net {
  const size = sizes[axis];
  const stride = stridesOf(sizes)[axis];
  const raised = new Float64Array((values.length / size) * (size + 1));
  const raisedWeights = weights && raised.slice();
  for (let at = 0; at < raised.length; at++) {
    const line = Math.floor(at / stride);
    const k = line % (size + 1);
    const start = Math.floor(line / (size + 1)) * size * stride + (at % stride);
    const before = start + Math.max(k - 1, 0) * stride;
    const after = start + Math.min(k, size - 1) * stride;
    const pull = (k / size) * (weights?.[before] ?? 1);
    const weight = pull + (1 - k / size) * (weights?.[after] ?? 1);
    raised[at] = values[after] + (pull / weight) * (values[before] - values[after]);
    if (raisedWeights) raisedWeights[at] = weight;
  }
  return {
    sizes: sizes.map((each, a) => each + +(a === axis)),
    values: raised,
    weights: raisedWeights,
  };
}

/** Every cell of a table, with the value of each node at the corners that meet there. */
export function readNets({ axes, pieces, nodes }: Table): Nets {
  const lengths = axes.map(({ knots }) => knots.length);
  const counts = lengths.map((length) => Math.max(length - 1, 1));
  const cellStrides = stridesOf(counts);
  const corners = lengths.map((length) => Math.min(length, 2));
  const given = new Map<number, Net>();
  let sizes = corners;
  for (const piece of pieces) {
    sizes = sizes.map((size, a) => Math.max(size, piece.sizes[a]));
    checkSize(product(counts.map((count, a) => count * (sizes[a] - 1) + 1)));
    const cell = axes.reduce(
      (sum, { knots }, a) => sum + bisect(knots, piece.from[a], 0, counts[a] - 1) * cellStrides[a],
      0,
    );
    given.set(cell, readNet(piece));
  }

  const nodeStrides = stridesOf(lengths);
  const cornerNodes = offsetsOf(corners, nodeStrides);
  const cornerValues = offsetsOf(
    corners,
    stridesOf(sizes).map((stride, a) => stride * (sizes[a] - 1)),
  );
  const nets = offsetsOf(counts, nodeStrides).map((firstNode, cell) => {
    let net = given.get(cell) ?? { sizes, values: new Float64Array(product(sizes)).fill(NaN) };
    sizes.forEach((size, axis) => {
      while (net.sizes[axis] < size) net = raise(net, axis);
    });
    const { values } = net;
    const scale = largest(values);
    cornerValues.forEach((at, k) => {
      const node = nodes[firstNode + cornerNodes[k]];
      values[at] = given.has(cell) ? settle(values[at], node, node, scale) : node;
    });
    return net;
  });
  return { counts, sizes, nets, gaps: Uint8Array.from(nets, (_, cell) => +!given.has(cell)) };
}
