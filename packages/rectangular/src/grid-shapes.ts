import { type Shape, shapeTraits } from '@shapekeep/core';
import type { GridProblem } from '@shapekeep/core/authoring';
import { directionOf, shapesOf } from '@shapekeep/core/internal';

/** Every shape that a grid can have. */
export const SHAPES_WITH_BETWEEN: readonly Shape[] = /* @__PURE__ */ shapesOf('grid');

/** Bounds and directions. */
export const ALL_SHAPES: readonly Shape[] = /* @__PURE__ */ SHAPES_WITH_BETWEEN.filter(
  (shape) => shape !== 'between',
);

/** What a scheme can guarantee once it keeps each direction along each axis. */
export const MONOTONE_SHAPES: readonly Shape[] = /* @__PURE__ */ ALL_SHAPES.filter(
  (shape) => shapeTraits[shape].order === 1,
);

/** Whether both directions must be kept along an axis. `directions` then names only the increasing one. */
export function isLevel({ shapes }: GridProblem, axis: number): boolean {
  return [1, -1].every((sign) => shapes.some((shape) => directionOf(shape, axis) === sign));
}
