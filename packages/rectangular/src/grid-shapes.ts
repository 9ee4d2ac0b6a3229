import type { Shape } from '@shapekeep/core';
import type { GridProblem } from '@shapekeep/core/authoring';

/** What a scheme can guarantee once it keeps each direction along each axis. */
export const MONOTONE_SHAPES: readonly Shape[] = [
  'monotone',
  'increasing',
  'decreasing',
  'increasing-x',
  'decreasing-x',
  'increasing-y',
  'decreasing-y',
];

/** Bounds and directions. */
export const ALL_SHAPES: readonly Shape[] = /* @__PURE__ */ (
  ['positive', 'bounded'] as Shape[]
).concat(MONOTONE_SHAPES);

/** Every shape that a grid can have. */
export const SHAPES_WITH_BETWEEN: readonly Shape[] = /* @__PURE__ */ (
  ['positive', 'bounded', 'between'] as Shape[]
).concat(MONOTONE_SHAPES);

/** Whether both directions must be kept along an axis. `directions` then names only the increasing one. */
export function isLevel({ shapes }: GridProblem, axis: number): boolean {
  const name = axis ? 'y' : 'x';
  return shapes.includes(`increasing-${name}`) && shapes.includes(`decreasing-${name}`);
}
