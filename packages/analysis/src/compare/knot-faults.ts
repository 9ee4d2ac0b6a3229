import { type CurveOptions, type Phrase, type Shape, shapeTraits } from '@shapekeep/core';
import { faulty, placeIn, say } from '@shapekeep/core/authoring';
import { boundError, EPSILON, isBound, readBound, widthError } from '@shapekeep/core/internal';
import type { Knot } from './knots.js';
import type { DataFault } from './study.js';

type Fault = DataFault | undefined;

function faultAt(knots: Knot[], explain: (...named: Phrase[]) => Phrase): DataFault {
  return {
    x: knots[0].x,
    value: knots[0].y,
    ...explain(...knots.map(({ row, y }) => placeIn('y', row, y))),
    indices: knots.map(({ row }) => row),
  };
}

function beyondBound(knots: readonly Knot[], name: 'min' | 'max', bound: unknown): Fault {
  const side = name === 'min' ? 1 : -1;
  if (!isBound(bound, side)) return undefined;
  const [intercept, slope] = readBound(name, bound, ['slope']);
  const knot = knots.find(({ x, y }) => {
    const size = Math.abs(intercept) + Math.abs(slope * x);
    const rounding = slope && boundError(size, intercept + slope * x);
    return side * (intercept + slope * x - y) > rounding;
  });
  const where = side > 0 ? 'below' : 'above';
  return (
    knot &&
    faultAt(
      [knot],
      (at) =>
        say`${at} is ${where} ${faulty(name)}, which is ${intercept + slope * knot.x} there.`,
    )
  );
}

function wrongStep(knots: readonly Knot[], shape: Shape, sign: number): Fault {
  const i = knots.findIndex(({ y }, k) => k > 0 && sign * y < sign * knots[k - 1].y);
  if (i < 0) return undefined;
  return faultAt(
    [knots[i], knots[i - 1]],
    (at, before) =>
      say`${at} is ${sign > 0 ? 'below' : 'above'} ${before}, so the data are not ${shape}.`,
  );
}

/** How far a knot lies above the line through two others. */
function height(knot: Knot, left: Knot, right: Knot): number {
  return knot.y - left.y - (right.y - left.y) * ((knot.x - left.x) / (right.x - left.x));
}

/** Convex data lie on their lower hull. The fault is the knot furthest off it, beyond rounding. */
function offHull(knots: readonly Knot[], shape: Shape, sign: number): Fault {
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
  return (
    worst &&
    faultAt(
      worst,
      (at, left, right) =>
        say`${at} lies ${sign > 0 ? 'above' : 'below'} the line from ${left} to ${right}, so the data are not ${shape}.`,
    )
  );
}

/** Where the knots lack a shape, if they do. Any knots can be followed monotonely. */
export function knotFault(knots: readonly Knot[], shape: Shape, options: CurveOptions): Fault {
  if (shape === 'bounded') {
    return beyondBound(knots, 'min', options.min) ?? beyondBound(knots, 'max', options.max);
  }
  const { order, sign } = shapeTraits[shape];
  if (sign === 0) return undefined;
  if (order === 0) {
    const knot = knots.find(({ y }) => y < 0);
    return knot && faultAt([knot], (at) => say`${at} is negative, so the data are not positive.`);
  }
  const other = options.periodic && knots.find(({ y }) => y !== knots[0].y);
  if (other) {
    return faultAt(
      [other, knots[0]],
      (at, first) =>
        say`${at} is not ${first}, and only a constant is both periodic and ${shape}.`,
    );
  }
  return (order === 1 ? wrongStep : offHull)(knots, shape, sign);
}
