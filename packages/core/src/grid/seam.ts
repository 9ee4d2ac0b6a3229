import { EPSILON } from '../numeric/rounding.js';
import type { GridForm, GridLimits } from './form.js';
import { inAxisOrder } from './grid-view.js';
import { type Grid, isWholeCell } from './problem.js';

const NO_LIMITS: GridLimits = {
  low: -Infinity,
  high: Infinity,
  alongX: false,
  alongY: false,
  between: false,
};

/** Where a surface fails to meet itself, and whether it is only its slope that jumps. */
export interface SeamFault {
  readonly axis: number;
  /** The place on the other axis. */
  readonly at: number;
  readonly inSlope: boolean;
}

/** The error in a value that passes for rounding, in a fit as well as in a form. */
function valueNoise({ nodes }: Grid, form: GridForm): number {
  let [low, high] = [Infinity, -Infinity];
  for (let k = 0; k < nodes.length; k += 4) {
    if (nodes[k] < low) low = nodes[k];
    if (nodes[k] > high) high = nodes[k];
  }
  const noise = 1e-11 * (high - low) + 256 * EPSILON * Math.max(-low, high);
  // The slopes of a mere function are differences.
  return form.opaque ? 1024 * noise : noise;
}

/**
 * How many steps along the seam settle whether two cells meet. Polynomials of degree d that agree at
 * d + 1 places are equal. For the slopes of rational pieces it takes 4d + 1.
 */
function stepsFor(form: GridForm, cells: readonly [number, number][], axis: number): number {
  const nets = cells.map((cell) => form.piece(...cell)?.weights);
  return Math.max(
    ...nets.map((weights) => {
      if (!weights) return 16;
      const degree = (axis ? weights[0].length : weights.length) - 1;
      return weights.every((row) => row.every((w) => w === weights[0][0])) ? degree : 4 * degree;
    }),
  );
}

/** The first place where the two ends of an axis differ in value or, if the form is `smooth`, in slope. */
export function seamFault(
  grid: Grid,
  form: GridForm,
  axis: number,
  smooth: boolean,
): SeamFault | undefined {
  const [knots, across] = inAxisOrder(axis, grid.x, grid.y);
  const last = knots.length - 1;
  const noise = valueNoise(grid, form);
  const width = Math.min(knots[1] - knots[0], knots[last] - knots[last - 1]);
  for (let n = 0; n < across.length - 1; n++) {
    const cells = [0, last - 1].map((i) => inAxisOrder(axis, i, n));
    if (!cells.every((cell) => isWholeCell(grid, ...cell))) continue;
    const steps = stepsFor(form, cells, axis);
    for (let k = 0; k <= steps; k++) {
      const at = Math.min(across[n] + (k / steps) * (across[n + 1] - across[n]), across[n + 1]);
      const points = [0, last].map((i) => inAxisOrder(axis, knots[i], at));
      const [a, b] = cells.map((cell, side) => form.value(...cell, ...points[side], NO_LIMITS));
      if (Math.abs(a - b) > noise + 1e-11 * Math.abs(a)) return { axis, at, inSlope: false };
      if (!smooth) continue;
      const [p, q] = cells.map((cell, side) => form.gradient(...cell, ...points[side])[axis]);
      if (Math.abs(p - q) > noise / width + 1e-9 * Math.abs(p)) return { axis, at, inSlope: true };
    }
  }
  return undefined;
}
