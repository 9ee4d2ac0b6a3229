// The limiter expands one axis at a time: each value v with a slope g along it becomes the two control
// values v − p⁻g and v + p⁺g, where p⁻ and p⁺ are a third of the intervals before and after the node.
// After k axes a node has 2ᵏ such entries. This file says where they are kept.
import type { TableAxis } from './table.js';

/** An axis across the one that is being expanded, as a slab sees it. */
export interface SlabAxis extends TableAxis {
  /** How far apart two neighbouring nodes are in a slab. */
  readonly step: number;
}

/** An axis that is expanded already. */
export interface ExpandedAxis extends SlabAxis {
  /** How far a node's entry on the high side is from the one on the low side, in a slab. */
  readonly gap: number;
  /** For each node of a slab, the weights that mix those two entries into the point on the node. */
  readonly lowWeights: Float64Array;
  readonly highWeights: Float64Array;
  /** For each node of a slab, p⁻ + p⁺. */
  readonly widths: Float64Array;
}

/**
 * The layout while one axis is expanded. A *slab* holds the entries of all nodes at one knot of that
 * axis: one entry of every node, then the next entry of every node, and so on. Bit j of an entry's
 * number is set if it lies on the high side along `expanded[j]`.
 */
export interface Stage {
  readonly axis: TableAxis;
  readonly expanded: readonly ExpandedAxis[];
  readonly waiting: readonly SlabAxis[];
  /** Where each node of the first slab is in the table's values. */
  readonly places: Int32Array;
  /** The number of entries in a slab. */
  readonly size: number;
}

/** The distance from knot i to its control point before (`side` −1) or after (1) it; 0 past an end. */
export function controlStep(knots: Float64Array, i: number, side: number): number {
  return Math.abs((knots[i + side] ?? knots[i]) - knots[i]) / 3;
}

/** The knot of an axis at which a node of a slab lies. */
export function knotOf({ knots, step }: SlabAxis, node: number): number {
  return Math.floor(node / step) % knots.length;
}

function expandedAxis(axis: SlabAxis, nodes: number, gap: number): ExpandedAxis {
  const [lowWeights, highWeights, widths] = [0, 1, 2].map(() => new Float64Array(nodes));
  for (let node = 0; node < nodes; node++) {
    const before = controlStep(axis.knots, knotOf(axis, node), -1);
    const after = controlStep(axis.knots, knotOf(axis, node), 1);
    widths[node] = before + after;
    lowWeights[node] = after / (before + after);
    highWeights[node] = before / (before + after);
  }
  return { ...axis, gap, lowWeights, highWeights, widths };
}

/** The layout for `axes[k]`, when those before it are expanded. */
export function stageOf(axes: readonly TableAxis[], k: number): Stage {
  // The next axis runs slowest within a slab, and the one that was expanded last runs fastest.
  const across = [...axes.slice(k + 1), ...axes.slice(0, k)];
  const nodes = across.reduce((count, { knots }) => count * knots.length, 1);
  let step = nodes;
  const inSlab = across.map((axis): SlabAxis => {
    step /= axis.knots.length;
    return { ...axis, step };
  });
  const places = new Int32Array(nodes);
  for (const axis of inSlab) {
    for (let node = 0; node < nodes; node++) places[node] += knotOf(axis, node) * axis.stride;
  }
  const waiting = inSlab.slice(0, across.length - k);
  const expanded = inSlab
    .slice(waiting.length)
    .map((axis, j) => expandedAxis(axis, nodes, nodes << j));
  return { axis: axes[k], expanded, waiting, places, size: nodes << k };
}

/** Copies one number for each node at knot i to `out[offset]` on; NaN if there is no such knot. */
export function readSlab(
  { axis, places }: Stage,
  source: Float64Array,
  i: number,
  out: Float64Array,
  offset: number,
): void {
  const start = (i * axis.stride) | 0;
  if (i < 0 || i >= axis.knots.length) out.fill(NaN, offset, offset + places.length);
  else
    for (let node = 0; node < places.length; node++)
      out[offset + node] = source[start + places[node]];
}

/**
 * Where each entry of the first slab puts its low control value, in the slabs of the next stage. Those
 * of slab i go i places further, and the high control values half a slab further.
 */
export function placesInNext({ axis, places, size, waiting }: Stage, next: Stage): Int32Array {
  const [{ step }] = waiting;
  return new Int32Array(size).map((_, entry) => {
    const node = entry % places.length;
    const inNode = Math.floor(entry / places.length) * next.places.length;
    return Math.floor(node / step) * next.size + inNode + (node % step) * axis.knots.length;
  });
}
