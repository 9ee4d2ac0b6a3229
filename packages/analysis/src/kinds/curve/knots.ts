import { type Shape, shapeTraits } from '@shapekeep/core';
import { placeIn, say } from '@shapekeep/core/authoring';
import { EPSILON, widthError } from '@shapekeep/core/internal';
import type { DataFault } from '../../compare/study.js';

/** A point that every curve through the data passes. */
export interface Knot {
  readonly x: number;
  readonly y: number;
  readonly slope: number;
  /** Where it stood in the caller's arrays. */
  readonly row: number;
  /** Whether a curve runs from here to the next knot: not at a gap, or at the end. */
  readonly joined: boolean;
}

/** How far a knot lies above the line through two others. */
function height(knot: Knot, left: Knot, right: Knot): number {
  return knot.y - left.y - (right.y - left.y) * ((knot.x - left.x) / (right.x - left.x));
}

/** Convex data lie on their lower hull. The fault is the knot furthest off it, beyond rounding. */
export function offHull(knots: readonly Knot[], shape: Shape): DataFault | undefined {
  const { sign } = shapeTraits[shape];
  const hull: number[] = [];
  knots.forEach((knot, i) => {
    for (let top = hull.length - 1; top > 0; top--) {
      if (sign * height(knots[hull[top]], knots[hull[top - 1]], knot) < 0) break;
      hull.pop();
    }
    hull.push(i);
  });
  const span = knots[knots.length - 1].x - knots[0].x;
  let worst: Knot[] | undefined;
  let furthest = 0;
  for (let edge = 1; edge < hull.length; edge++) {
    const [left, right] = [knots[hull[edge - 1]], knots[hull[edge]]];
    const stretch = widthError(left.x, right.x, span) / (right.x - left.x);
    const rounding =
      2 * EPSILON * (Math.abs(left.y) + Math.abs(right.y)) + Math.abs(right.y - left.y) * stretch;
    for (let i = hull[edge - 1] + 1; i < hull[edge]; i++) {
      const distance = sign * height(knots[i], left, right);
      if (distance > Math.max(furthest, rounding)) {
        furthest = distance;
        worst = [knots[i], left, right];
      }
    }
  }
  if (!worst) return undefined;
  const [at, left, right] = worst.map(({ row, y }) => placeIn('y', row, y));
  const fault = say`${at} lies ${sign > 0 ? 'above' : 'below'} the line from ${left} to ${right}, so the data are not ${shape}.`;
  return { x: worst[0].x, value: worst[0].y, ...fault, indices: worst.map(({ row }) => row) };
}
