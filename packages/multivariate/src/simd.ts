import { type Constant, type KernelExports, kernelOnDemand } from '@shapekeep/core/authoring';
import { binary } from './assembled/table-points.js';
import type { TableForm } from './form.js';
import type { Limits } from './probe.js';

/** The exports of assembly/table-points.ts. */
interface Kernel
  extends KernelExports,
    Record<'BLOCK' | 'PLACES' | 'CELLS' | 'VALUES' | 'FREE', Constant> {
  setAxis(axis: number, knotsAt: number, strideBytes: number, unit: number): void;
  fill(
    count: number,
    axes: number,
    cubic: boolean,
    nodesAt: number,
    low: number,
    high: number,
    between: boolean,
  ): void;
}

/** Room for some queries in the kernel's memory. */
export interface Block {
  /** For each axis of the form, the queries' coordinates and their intervals. */
  readonly places: readonly Float64Array[];
  readonly cells: readonly Int32Array[];
  readonly values: Float64Array;
  /** Writes `Probe.value` bit for bit, or NaN for a query that is outside, in a gap or past its limits. */
  fill(count: number, limits: Limits): void;
}

/** The kernel holds a copy of one table, and its memory never shrinks: 64 MiB at most. */
const MOST_NUMBERS = 2 ** 23;
const PAGE = 2 ** 16;

const started = /* @__PURE__ */ kernelOnDemand<Kernel>(binary);
let loaded: { form: WeakRef<TableForm>; block: Block } | undefined;
/** How many queries each other table has had since it was last in the kernel. */
const asked = /* @__PURE__ */ new WeakMap<TableForm, number>();

function load(kernel: Kernel, { axes, cubic, nodes, width }: TableForm): Block | undefined {
  const { memory } = kernel;
  const nodesAt = 64 * Math.ceil(kernel.FREE.value / 64);
  const end = axes.reduce((at, { knots }) => at + knots.byteLength, nodesAt + nodes.byteLength);
  try {
    if (end > memory.buffer.byteLength)
      memory.grow(Math.ceil((end - memory.buffer.byteLength) / PAGE));
  } catch {
    return undefined;
  }
  const { buffer } = memory;
  new Float64Array(buffer, nodesAt).set(nodes);
  let knotsAt = nodesAt + nodes.byteLength;
  axes.forEach(({ knots, stride, unit }, k) => {
    new Float64Array(buffer, knotsAt).set(knots);
    kernel.setAxis(k, knotsAt, 8 * stride * width, unit);
    knotsAt += knots.byteLength;
  });
  const [size, dimensions] = [kernel.BLOCK.value, axes.length];
  return {
    places: axes.map((_, k) => new Float64Array(buffer, kernel.PLACES.value + 8 * size * k, size)),
    cells: axes.map((_, k) => new Int32Array(buffer, kernel.CELLS.value + 4 * size * k, size)),
    values: new Float64Array(buffer, kernel.VALUES.value, size),
    fill: (count, { low, high, between }) =>
      kernel.fill(count, dimensions, cubic, nodesAt, low, high, between),
  };
}

/** The kernel for a table, once that has had enough queries to pay for copying its nodes. */
export function kernelFor(form: TableForm, queries: number): Block | undefined {
  if (form.axes.length === 0 || form.nodes.length > MOST_NUMBERS || queries < 16) return undefined;
  if (loaded?.form.deref() === form) return loaded.block;
  const total = (asked.get(form) ?? 0) + queries;
  const pays = total > form.nodes.length >> 7;
  asked.set(form, pays ? 0 : total);
  const kernel = pays && started();
  const block = kernel ? load(kernel, form) : undefined;
  if (block) loaded = { form: new WeakRef(form), block };
  return block;
}
