// The parts of a study that are the same for any surface.
import type { GridOptions, Shape } from '@shapekeep/core';
import { isSloped, readPlaneBounds } from '@shapekeep/core/internal-surfaces';

/** Whether the bounds rule a shape out of `'auto'`, as a sloped one does `'between'` on a smooth surface. */
export function isRuledOut(shape: Shape, options: GridOptions): boolean {
  return shape === 'between' && Object.values(readPlaneBounds(options)).some(isSloped);
}

/** Place k of a sequence that fills the unit square with no pattern of rows, by the plastic number. */
export function evenPlace(k: number): [number, number] {
  return [(k * 0.7548776662466927) % 1, (k * 0.5698402909980532) % 1];
}
