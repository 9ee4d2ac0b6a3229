import { makeCurveInputs } from '../curve-data.js';
import { evenAxis } from '../grid-data.js';
import type { Inputs } from '../job.js';
import { createRandom } from '../random.js';
import { makeScatteredInputs } from '../scattered-data.js';
import { greatestOvershoot } from './overshoot.js';

export type Kind = 'curve' | 'grid' | 'scattered';
export type Shape = 'positive' | 'bounded' | 'increasing' | 'convex' | 'overshoot';

/** The shapes that Shapekeep can keep for each kind of data. An overshoot breaks `'between'`. */
export const SHAPES: Record<Kind, readonly Shape[]> = {
  curve: ['positive', 'bounded', 'increasing', 'convex', 'overshoot'],
  grid: ['positive', 'bounded', 'increasing', 'overshoot'],
  scattered: ['positive', 'bounded', 'overshoot'],
};

const KNOTS = 12;
const SIDE = 8;
const SITES = 40;

/** Running sums from 0, scaled to end at 1. */
function accumulate(steps: Float64Array): Float64Array {
  const sums = new Float64Array(steps.length);
  for (let i = 1; i < sums.length; i++) sums[i] = sums[i - 1] + steps[i];
  return sums.map((value) => value / sums[sums.length - 1]);
}

/** Seeded rough data in [0, 1] that have a shape, with even places at which to sample the result. */
export function makeRoughCases(kind: Kind, shape: Shape, count: number): Inputs[] {
  const random = createRandom(0x3c6ef372);
  const draw = (length: number, next: () => number): Float64Array =>
    Float64Array.from({ length }, next);
  // Mostly small, with a few that are large.
  const spike = (): number => random() ** 4;
  const level = shape === 'bounded' ? random : spike;
  const raster = { xs: evenAxis(71), ys: evenAxis(71) };

  const curve = (): Inputs => {
    const x = accumulate(draw(KNOTS, () => 0.2 + random()));
    let y = draw(KNOTS, level);
    if (shape === 'increasing' || shape === 'convex') y = accumulate(y);
    if (shape === 'convex') y = accumulate(y.map((slope, i) => slope * (x[i] - (x[i - 1] ?? 0))));
    return { x, y, queries: evenAxis(1001) };
  };
  // The lines are even, so that every peer can take part.
  const grid = (): Inputs => {
    const z = draw(SIDE * SIDE, level);
    if (shape === 'increasing') {
      for (let k = 0; k < z.length; k++) {
        z[k] = z[k] / (2 * SIDE) + Math.max(k % SIDE ? z[k - 1] : 0, z[k - SIDE] ?? 0);
      }
    }
    return { x: evenAxis(SIDE), y: evenAxis(SIDE), z, ...raster };
  };
  const scattered = (): Inputs => {
    const [x, y] = [0, 1].map((axis) =>
      draw(SITES, random).map((at, i) => (i < 4 ? (i >> axis) & 1 : at)),
    );
    return { x, y, z: draw(SITES, level), ...raster };
  };
  return Array.from({ length: count }, { curve, grid, scattered }[kind]);
}

/** Far above rounding, and far below anything that a plot would show. */
export const SLACK = 1e-9;

/** Whether samples at even places, in rows of `width`, lack a shape. A NaN lacks them all. */
export function breaksShape(
  shape: Exclude<Shape, 'overshoot'>,
  values: ArrayLike<number>,
  width: number,
): boolean {
  const margins: Record<typeof shape, (k: number) => number> = {
    positive: (k) => values[k],
    bounded: (k) => Math.min(values[k], 1 - values[k]),
    increasing: (k) =>
      values[k] - Math.max(values[k % width ? k - 1 : k], values[k < width ? k : k - width]),
    convex: (k) => (k < 2 ? 0 : values[k] - 2 * values[k - 1] + values[k - 2]),
  };
  for (let k = 0; k < values.length; k++) if (!(margins[shape](k) >= -SLACK)) return true;
  return false;
}

/** Whether the samples of a rough case lack the shape that it was drawn for. */
export function breaksCase(
  kind: Kind,
  shape: Shape,
  inputs: Inputs,
  values: ArrayLike<number>,
): boolean {
  if (shape === 'overshoot') return !(greatestOvershoot(kind, inputs, values) <= SLACK);
  return breaksShape(shape, values, (inputs.queries ?? inputs.xs).length);
}

/** A function on [0, 1] or [0, 1]², and the numbers of points at which it is sampled. */
export interface Trial {
  readonly id: string;
  readonly kind: Kind;
  readonly sizes: readonly number[];
  exact(x: number, y: number): number;
}

const CURVE_SIZES = [10, 40, 160, 640];
const SURFACE_SIZES = [100, 400, 1600, 6400];
const bump = (x: number, y: number): number => Math.exp(-12 * ((x - 0.4) ** 2 + (y - 0.55) ** 2));

export const trials: readonly Trial[] = [
  { id: 'curve/convex', kind: 'curve', sizes: CURVE_SIZES, exact: (x) => Math.exp(3 * x) },
  { id: 'curve/step', kind: 'curve', sizes: CURVE_SIZES, exact: (x) => Math.tanh(10 * x - 5) },
  { id: 'curve/wave', kind: 'curve', sizes: CURVE_SIZES, exact: (x) => Math.sin(10 * x) },
  { id: 'grid/bump', kind: 'grid', sizes: SURFACE_SIZES, exact: bump },
  { id: 'grid/monotone', kind: 'grid', sizes: SURFACE_SIZES, exact: (x, y) => Math.exp(3 * x * y) },
  { id: 'scattered/bump', kind: 'scattered', sizes: SURFACE_SIZES, exact: bump },
];

/** A trial's data at one size, and the true values at its queries. */
export function sampleTrial(
  { kind, exact }: Trial,
  size: number,
): { inputs: Inputs; truth: Float64Array } {
  const along = (xs: Float64Array, y: number): Float64Array => xs.map((x) => exact(x, y));
  const raster = (xs: Float64Array, ys: Float64Array): Float64Array =>
    Float64Array.from([...ys].flatMap((y) => [...along(xs, y)]));
  if (kind === 'curve') {
    const [{ x }, queries] = [makeCurveInputs('rough', size, 0), evenAxis(10_007)];
    return { inputs: { x, y: along(x, 0), queries }, truth: along(queries, 0) };
  }
  if (kind === 'grid') {
    const [x, xs] = [evenAxis(Math.sqrt(size)), evenAxis(251)];
    return { inputs: { x, y: x, z: raster(x, x), xs, ys: xs }, truth: raster(xs, xs) };
  }
  // The long triangles at the rim of random sites would hide how the error falls.
  const [{ x, y }, xs] = [makeScatteredInputs(size, 0), evenAxis(251).map((at) => 0.1 + 0.8 * at)];
  return {
    inputs: { x, y, z: x.map((at, i) => exact(at, y[i])), xs, ys: xs },
    truth: raster(xs, xs),
  };
}

/** The greatest error, which is NaN if a value is, or is lacking. */
export function greatestError(values: ArrayLike<number>, truth: Float64Array): number {
  return truth.reduce((worst, value, k) => Math.max(worst, Math.abs(values[k] - value)), 0);
}
