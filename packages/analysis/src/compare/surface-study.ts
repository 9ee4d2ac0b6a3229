// The parts of a study that are the same for any surface.
import type { GridOptions, Shape } from '@shapekeep/core';
import { isSloped, readPlaneBounds } from '@shapekeep/core/internal-surfaces';

/** Whether the bounds rule a shape out of `'auto'`, as a sloped one does `'between'` on a smooth surface. */
export function isRuledOut(shape: Shape, options: GridOptions): boolean {
  return shape === 'between' && Object.values(readPlaneBounds(options)).some(isSloped);
}

/**
 * A sequence that fills the unit box with no pattern of rows. Its steps are powers of the root of
 * g^(axes + 1) = g + 1, which for a square is the plastic number.
 */
export function evenPlaces(axes: number): (k: number) => number[] {
  let root = 2;
  for (let round = 0; round < 64; round++) root = (1 + root) ** (1 / (axes + 1));
  const steps = Array.from({ length: axes }, (_, axis) => root ** -(axis + 1));
  return (k) => steps.map((step) => (k * step) % 1);
}
