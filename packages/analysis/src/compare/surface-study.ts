// The parts of a study that are the same for any surface.

import type { GridOptions, Shape, Surface } from '@shapekeep/core';
import { withoutAdvice } from '@shapekeep/core/internal';
import { isSloped, readPlaneBounds } from '@shapekeep/core/internal-surfaces';
import { isRefusal } from '../thrown.js';
import type { DataFault } from './study.js';

/**
 * Whether `'auto'` takes up a shape of a surface, given those that the data were `found` to have.
 * Any data have `'between'`, but a sloped bound rules it out for a smooth surface.
 */
export function takesUp(shape: Shape, found: readonly Shape[], options: GridOptions): boolean {
  if (shape !== 'between') return found.includes(shape);
  const { floor, ceiling } = readPlaneBounds(options);
  return !isSloped(floor) && !isSloped(ceiling);
}

/**
 * Where data lack a shape, as told by the refusal of a build that can keep any shape. `locate`
 * gives the point at an index of the caller's data.
 */
export function refusedAt(
  build: (request: GridOptions) => unknown,
  shape: Shape,
  { min, max }: GridOptions,
  locate: (index: number) => Pick<DataFault, 'x' | 'y' | 'value'>,
): DataFault | undefined {
  if (shape === 'between') return undefined;
  try {
    build(shape === 'bounded' ? { shape, min, max } : { shape });
    return undefined;
  } catch (error) {
    if (!isRefusal(error) || error.code !== 'shape-violated') throw error;
    // The way out depends on who asks.
    return { ...locate(error.indices[0]), ...withoutAdvice(error), indices: error.indices };
  }
}

/** Place k of a sequence that fills the unit square with no pattern of rows, by the plastic number. */
export function evenPlace(k: number): [number, number] {
  return [(k * 0.7548776662466927) % 1, (k * 0.5698402909980532) % 1];
}

/** The job of evaluating a surface at places spread evenly, and in no order, over a rectangle. */
export function surfaceWorkload(
  { x, y }: Surface['domain'],
  count: number,
): (surface: Surface) => unknown {
  const [xs, ys] = [x, y].map(([low, high], axis) =>
    Float64Array.from({ length: count }, (_, k) => low + (high - low) * evenPlace(k)[axis]),
  );
  return (surface) => surface.evaluate(xs, ys);
}

/** The largest distance from a function on a lattice, leaving out where the surface has no value. */
export function latticeDistance(
  surface: Surface,
  truth: (x: number, y: number) => number,
  xs: Float64Array,
  ys: Float64Array,
): number {
  let largest = 0;
  for (const y of ys) {
    surface.resample(xs, [y]).forEach((value, i) => {
      if (!Number.isNaN(value)) largest = Math.max(largest, Math.abs(value - truth(xs[i], y)));
    });
  }
  return largest;
}
