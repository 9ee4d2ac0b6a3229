// A C¹ tensor cubic on N axes is fixed by 2ᴺ control values at each node. They are made one axis at a
// time, from a slope for each entry so far (see stage.ts). The cubic meets the data whatever those
// slopes are, and slopes of 0 keep every shape. So each shape is a limit on the slopes, and since each
// limit moves them only toward 0, none undoes another.
import { refuseGridScale } from '@shapekeep/core/internal-surfaces';
import { orderKeeper } from './across-axes.js';
import { followChords, keepBounds, keepDirection } from './along-axis.js';
import { faceKeeper } from './faces.js';
import { estimateSlopes, toDerivatives } from './slopes.js';
import { controlStep, placesInNext, readSlab, type Stage, stageOf } from './stage.js';
import { type Table, valuesInWholeCells } from './table.js';

/** Where the limiter leaves its results. */
export interface LimitedNodes {
  /**
   * 2ᴺ numbers for each node, in the order of the table's values. Number m is the derivative along
   * each axis whose bit is set in m. The derivatives must start as 0; the values are left alone.
   */
  readonly nodes: Float64Array;
  /** Set to 1 for each node at which a shape changed a slope. */
  readonly changed: Uint8Array;
}

/** Limits the estimates slab by slab, and hands the slopes of each to `done`. */
function limitSlabs(
  table: Table,
  stage: Stage,
  entries: Float64Array,
  estimates: Float64Array,
  done: (i: number, values: Float64Array, slopes: Float64Array) => void,
): void {
  const { low, high, between } = table;
  const { axis, size } = stage;
  const slabOf = (all: Float64Array, i: number): Float64Array =>
    all.subarray(i * size, (i + 1) * size);
  const keepFaces = between && stage.expanded.length > 0 && faceKeeper(stage, table.values);
  const keepOrder = orderKeeper(stage);
  const limitAlone = (i: number, slopes: Float64Array): void => {
    if (between || axis.direction) followChords(stage, entries, estimates, i, slopes);
    else slopes.set(slabOf(estimates, i));
    // Faces lie within the bounds, since the data do.
    if (!between && (low > -Infinity || high < Infinity))
      keepBounds(stage, entries, i, low, high, slopes);
    if (keepFaces) keepFaces(i, slabOf(entries, i), slopes);
  };
  let [slopes, nextSlopes] = [new Float64Array(size), new Float64Array(size)];
  const factors = new Float64Array(size).fill(1);
  limitAlone(0, slopes);
  for (let i = 0; i < axis.knots.length; i++) {
    if (i + 1 < axis.knots.length) limitAlone(i + 1, nextSlopes);
    if (axis.direction) keepDirection(stage, entries, i, slopes, nextSlopes, factors);
    const values = slabOf(entries, i);
    const [before, after] = [controlStep(axis.knots, i, -1), controlStep(axis.knots, i, 1)];
    keepOrder?.({ values, slopes, before, after });
    done(i, values, slopes);
    [slopes, nextSlopes] = [nextSlopes, slopes];
  }
}

/** Writes the two control values of each entry of slab i, as entries of the next stage. */
function expand(
  { axis: { knots } }: Stage,
  i: number,
  values: Float64Array,
  slopes: Float64Array,
  targets: Int32Array,
  half: number,
  out: Float64Array,
): void {
  const before = controlStep(knots, i, -1);
  const after = controlStep(knots, i, 1);
  for (let n = 0; n < slopes.length; n++) {
    const k = (targets[n] + i) | 0;
    out[k] = values[n] - before * slopes[n];
    out[(k + half) | 0] = values[n] + after * slopes[n];
  }
}

/** Marks the nodes of slab i whose slopes are not the estimates. Refuses estimates that overflow. */
function markChanges(
  { axis, places, size }: Stage,
  i: number,
  estimates: Float64Array,
  slopes: Float64Array,
  changed: Uint8Array,
): void {
  const start = (i * axis.stride) | 0;
  let zero = 0;
  for (let n = 0, k = (i * size) | 0; n < size; ) {
    for (let node = 0; node < places.length; node++, n++, k++) {
      changed[start + places[node]] |= +(slopes[n] !== estimates[k]);
      zero += 0 * estimates[k];
    }
  }
  if (zero !== 0) refuseGridScale();
}

/** Which of a node's numbers each derivative of stage k is. */
function fieldsOf(order: readonly number[], k: number): number[] {
  const fields = [1 << order[k]];
  for (const axis of order.slice(0, k)) fields.push(...fields.map((field) => field | (1 << axis)));
  return fields;
}

/** Adds a `share` of the derivatives of slab i to the nodes. `fields` says where each belongs in a node. */
function addDerivatives(
  { axis, places }: Stage,
  i: number,
  derivatives: Float64Array,
  fields: readonly number[],
  share: number,
  bits: number,
  nodes: Float64Array,
): void {
  const start = (i * axis.stride) | 0;
  for (let entry = 0, n = 0; entry < fields.length; entry++) {
    const field = fields[entry] | 0;
    for (let node = 0; node < places.length; node++, n++)
      nodes[((start + places[node]) << bits) | field] += share * derivatives[n];
  }
}

/**
 * Finds the derivatives at the nodes of a C¹ tensor cubic that keeps a table's shapes. Where a limit
 * binds, they depend on the order in which the axes are expanded. The result is the mean over the
 * given `orders`, which keeps the shapes too, since every condition is convex.
 */
export function limitTable(
  given: Table,
  orders: readonly (readonly number[])[],
  { nodes, changed }: LimitedNodes,
): void {
  const table = { ...given, values: valuesInWholeCells(given) };
  const bits = table.axes.length;
  const room = table.values.length << (bits - 1);
  const estimates = new Float64Array(room);
  // The entries of a stage are half as many as those of the next, so the two arrays take turns.
  const turns = [new Float64Array(room), new Float64Array(room >> 1)];
  for (const order of orders) {
    const axes = order.map((axis) => table.axes[axis]);
    const stages = axes.map((_, k) => stageOf(axes, k));
    stages.forEach((stage, k) => {
      const { axis, size } = stage;
      const [entries, nextEntries] = [turns[(bits - 1 - k) & 1], turns[(bits - k) & 1]];
      for (let i = 0; k === 0 && i < axis.knots.length; i++)
        readSlab(stage, table.values, i, entries, i * size);
      estimateSlopes(stage, table.slopeRule, entries, estimates);
      const next = stages[k + 1];
      const targets = next && placesInNext(stage, next);
      const fields = fieldsOf(order, k);
      limitSlabs(table, stage, entries, estimates, (i, values, slopes) => {
        markChanges(stage, i, estimates, slopes, changed);
        if (next) expand(stage, i, values, slopes, targets, next.size >> 1, nextEntries);
        toDerivatives(stage, slopes);
        addDerivatives(stage, i, slopes, fields, 1 / orders.length, bits, nodes);
      });
    });
  }
}
