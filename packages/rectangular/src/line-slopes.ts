import { type Constant, type KernelExports, kernelOnDemand } from '@shapekeep/core/internal';
import type { LineBundle, LineRule } from '@shapekeep/core/internal-surfaces';
import { fourthOrderSlopes } from '@shapekeep/derivatives/authoring';
import { widthUnit } from '@shapekeep/derivatives/internal';
import { binary } from './assembled/line-bundle.js';

/** The exports of assembly/line-bundle.ts. */
interface Kernel
  extends KernelExports,
    Record<'MOST_KNOTS' | 'WIDTH' | 'KNOTS' | 'LINES', Constant> {
  differentiate(lines: number, last: number, unit: number): void;
}

/** A grid of shorter lines is not worth starting the kernel for. */
const FEWEST_KNOTS = 16;

const started = /* @__PURE__ */ kernelOnDemand<Kernel>(binary);

function vectorBundle(knots: Float64Array): LineBundle | undefined {
  if (knots.length < FEWEST_KNOTS) return undefined;
  const kernel = started();
  if (!kernel || knots.length > kernel.MOST_KNOTS.value) return undefined;
  const width = kernel.WIDTH.value;
  new Float64Array(kernel.memory.buffer, kernel.KNOTS.value).set(knots);
  return {
    width,
    values: new Float64Array(kernel.memory.buffer, kernel.LINES.value, width * knots.length),
    knotStep: width,
    lineStep: 1,
    differentiate: (count) => kernel.differentiate(count, knots.length - 1, widthUnit(knots)),
  };
}

/** The rule of the estimator `fourth-order` for grids, by vector instructions if they can be had. */
export const fourthOrderLines: LineRule = /* @__PURE__ */ Object.assign(
  (x: Float64Array, y: Float64Array, room?: Float64Array) => fourthOrderSlopes(x, y, room),
  { bundle: vectorBundle },
);
