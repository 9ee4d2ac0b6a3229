// A new table is made one axis at a time: each place on the first axis gives a table with one axis
// fewer, and so on down to a line. So most values cost one step and not a whole cell.
import { contract, nearEnd, WEIGHTS, weigh } from './form.js';
import { stridesOf } from './layout.js';
import { bringInside, isInside, type Lookup } from './lookup.js';

/** A table that has lost its first axes, with the range of each node's face along them. */
interface Layer {
  readonly nodes: Float64Array;
  readonly lows: Float64Array;
  readonly highs: Float64Array;
  /** How far apart two nodes are in `lows` and `highs`. */
  readonly pitch: number;
}

/** The places on one axis, ready for use. */
interface Stops {
  /** The nearest knot of each; −1 if it is outside. */
  readonly nears: Int32Array;
  /** The other end of its interval, and of its face, which on a grid line is the nearest knot again. */
  readonly fars: Int32Array;
  readonly faces: Int32Array;
  readonly weights: Float64Array;
}

function stopsOn({ axes, slots, probe }: Lookup, k: number, places: Float64Array): Stops {
  const [nears, fars, faces] = [0, 1, 2].map(() => new Int32Array(places.length));
  const weights = new Float64Array(WEIGHTS * places.length);
  const { knots } = axes[k];
  places.forEach((place, n) => {
    const x = bringInside(axes[k], place);
    if (!isInside(axes[k], x)) nears[n] = -1;
    if (nears[n] < 0 || slots[k] < 0) return;
    const i = probe.indexes[slots[k]].locate(x);
    const near = nearEnd(knots, i, x);
    nears[n] = i + near;
    fars[n] = i + 1 - near;
    faces[n] = x === knots[nears[n]] ? nears[n] : fars[n];
    weigh(probe.form.axes[slots[k]], probe.form.cubic, i, x, 0, weights, WEIGHTS * n);
  });
  return { nears, fars, faces, weights };
}

/** Writes the ranges of `count` nodes of the next layer, from those that start at nodes a and b. */
function joinRanges(
  { lows, highs, pitch }: Layer,
  a: number,
  b: number,
  count: number,
  next: Layer,
): void {
  for (let n = 0; n < count; n++) {
    next.lows[n] = Math.min(lows[(a + n) * pitch], lows[(b + n) * pitch]);
    next.highs[n] = Math.max(highs[(a + n) * pitch], highs[(b + n) * pitch]);
  }
}

/** The values along the last axis, or NaN for those that are outside, in a gap or past their limits. */
function fillLine(
  { probe }: Lookup,
  layer: Layer,
  stops: Stops,
  out: Float64Array,
  start: number,
): void {
  const { nodes, lows, highs, pitch } = layer;
  const { nears, fars, faces, weights } = stops;
  const { between } = probe.limits;
  const { cubic } = probe.form;
  let { low, high } = probe.limits;
  for (let n = 0, at = 0; n < nears.length; n++, at += WEIGHTS) {
    if (nears[n] < 0) continue;
    const k = nears[n] << +cubic;
    const m = fars[n] << +cubic;
    const lean = cubic ? weights[at + 1] * nodes[k + 1] + weights[at + 2] * nodes[m + 1] : 0;
    const value = nodes[k] + (lean + weights[at + 3] * (nodes[m] - nodes[k]));
    if (between) {
      low = Math.min(lows[nears[n] * pitch], lows[faces[n] * pitch]);
      high = Math.max(highs[nears[n] * pitch], highs[faces[n] * pitch]);
    }
    if (value >= low && value <= high) out[start + n] = value;
  }
}

/** Writes the values that need no special care. */
function fillByLayers(
  lookup: Lookup,
  places: readonly Float64Array[],
  strides: readonly number[],
  out: Float64Array,
): void {
  const { slots, probe } = lookup;
  const { form } = probe;
  const stops = places.map((along, k) => stopsOn(lookup, k, along));
  const widthOf = (slot: number): number => (form.cubic ? form.width >> slot : 1);
  const layers: Layer[] = [
    { nodes: form.nodes, lows: form.nodes, highs: form.nodes, pitch: form.width },
    ...form.axes.map(({ stride }, slot) => ({
      nodes: new Float64Array(stride * widthOf(slot + 1)),
      lows: new Float64Array(stride),
      highs: new Float64Array(stride),
      pitch: 1,
    })),
  ];
  const descend = (k: number, slot: number, start: number): void => {
    const layer = layers[slot];
    if (k === places.length) {
      const [value] = layer.nodes;
      const { low, high } = probe.limits.between
        ? { low: layer.lows[0], high: layer.highs[0] }
        : probe.limits;
      if (value >= low && value <= high) out[start] = value;
    } else if (k === places.length - 1 && slots[k] >= 0) {
      fillLine(lookup, layer, stops[k], out, start);
    } else {
      const { nears, fars, faces, weights } = stops[k];
      for (let n = 0; n < nears.length; n++) {
        if (nears[n] < 0) continue;
        if (slots[k] >= 0) {
          const [{ stride }, width, next] = [form.axes[slot], widthOf(slot), layers[slot + 1]];
          contract(
            layer.nodes,
            nears[n] * stride * width,
            fars[n] * stride * width,
            stride,
            width,
            weights,
            WEIGHTS * n,
            next.nodes,
          );
          if (probe.limits.between)
            joinRanges(layer, nears[n] * stride, faces[n] * stride, stride, next);
        }
        descend(k + 1, slot + +(slots[k] >= 0), start + n * strides[k]);
      }
    }
  };
  descend(0, 0, 0);
}

/** The values on a new table, with the last axis running fastest. They equal those of single queries. */
export function resampleTable(
  lookup: Lookup,
  places: readonly Float64Array[],
  out: Float64Array,
): void {
  const { axes, point, probe } = lookup;
  const strides = stridesOf(places.map(({ length }) => length));
  // A layer spans the whole table, which is not worth it for a few places along the later axes.
  const byLayers = axes.reduce(
    (steps, { stride }, k) => steps + (out.length / strides[k]) * stride,
    0,
  );
  out.fill(NaN);
  if (byLayers < out.length * 2 ** (probe.form.axes.length + 2))
    fillByLayers(lookup, places, strides, out);
  for (let n = 0; n < out.length; n++) {
    if (!Number.isNaN(out[n])) continue;
    for (let k = 0; k < point.length; k++)
      point[k] = places[k][Math.floor(n / strides[k]) % places[k].length];
    out[n] = lookup.value(n);
  }
}
