import type { GridBlock, GridLimits } from '../../grid/form.js';
import { type Constant, type KernelExports, kernelOnDemand } from '../../numeric/web-assembly.js';
import { binary } from './assembled/grid-points.js';
import type { TensorForm } from './form.js';

/** The exports of assembly/grid-points.ts. */
interface Kernel
  extends KernelExports,
    Record<'MOST_LINES' | 'MOST_NODES' | 'ACROSS' | 'DOWN' | 'NODES', Constant>,
    Record<'XS' | 'YS' | 'COLUMNS' | 'ROWS' | 'VALUES', Constant> {
  arrange(nodes: number): void;
  fill(count: number, width: number, alongX: boolean, alongY: boolean, between: boolean): void;
}

const started = /* @__PURE__ */ kernelOnDemand<Kernel>(binary);
/** The grid that is in the kernel's memory, with views of the kernel's own block. */
let loaded: (Omit<GridBlock, 'count'> & { form: WeakRef<TensorForm>; kernel: Kernel }) | undefined;
/** How many queries each other grid has had since it was last there. */
const asked = /* @__PURE__ */ new WeakMap<TensorForm, number>();

function load(form: TensorForm): typeof loaded {
  const kernel = started();
  const [x, y] = [form.alongX.knots, form.alongY.knots];
  if (!kernel || Math.max(x.length, y.length) > kernel.MOST_LINES.value) return undefined;
  if (x.length * y.length > kernel.MOST_NODES.value) return undefined;
  const { buffer } = kernel.memory;
  const doubles = ({ value }: Constant): Float64Array => new Float64Array(buffer, value);
  doubles(kernel.ACROSS).set(x);
  doubles(kernel.DOWN).set(y);
  doubles(kernel.NODES).set(form.nodes);
  kernel.arrange(x.length * y.length);
  return {
    form: new WeakRef(form),
    kernel,
    xs: doubles(kernel.XS),
    ys: doubles(kernel.YS),
    values: doubles(kernel.VALUES),
    columns: new Int32Array(buffer, kernel.COLUMNS.value),
    rows: new Int32Array(buffer, kernel.ROWS.value),
  };
}

/**
 * `fillCubic` by vector instructions, once a grid has had enough queries to pay for copying its nodes.
 * Returns false if it has left the work undone.
 */
export function vectorFillCubic(form: TensorForm, block: GridBlock, limits: GridLimits): boolean {
  if (loaded?.form.deref() !== form) {
    const queries = (asked.get(form) ?? 0) + block.count;
    const pays = queries > form.nodes.length >> 4;
    asked.set(form, pays ? 0 : queries);
    const now = pays && load(form);
    if (!now) return false;
    loaded = now;
  }
  loaded.xs.set(block.xs);
  loaded.ys.set(block.ys);
  loaded.columns.set(block.columns);
  loaded.rows.set(block.rows);
  const { alongX, alongY, between } = limits;
  loaded.kernel.fill(block.count, form.alongX.knots.length, alongX, alongY, between);
  block.values.set(loaded.values.subarray(0, block.count));
  return true;
}
