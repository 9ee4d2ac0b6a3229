// Plane geometry, for judging surfaces on triangles.
import type { ScatteredSurface, Surface } from '@shapekeep/core';

/** An x and a y. */
export type Point = readonly [number, number];

/** Three corners. */
export type Triangle = readonly Point[];

/** The point with the barycentric coordinates 1 − b − c, b and c. */
export function pointOf([first, second, third]: Triangle, b: number, c: number): [number, number] {
  const along = (axis: number): number =>
    first[axis] + b * (second[axis] - first[axis]) + c * (third[axis] - first[axis]);
  return [along(0), along(1)];
}

/** The points, corners included, that cut each side into `parts`. */
export function latticeOf(triangle: Triangle, parts: number): Point[] {
  const points: Point[] = [];
  for (let j = 0; j <= parts; j++) {
    for (let i = 0; i + j <= parts; i++) points.push(pointOf(triangle, i / parts, j / parts));
  }
  return points;
}

/** Twice the area; negative if the corners run clockwise. */
export function turnOf(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/** The distance between two points. */
export function lengthOf(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

/** The same triangle, starting from each corner in turn. */
export function rotationsOf([a, b, c]: Triangle): Triangle[] {
  return [
    [a, b, c],
    [b, c, a],
    [c, a, b],
  ];
}

/** The triangles that three indices each pick from some sites. */
export function* trianglesAt(
  { x, y }: Record<'x' | 'y', ArrayLike<number>>,
  indices: ArrayLike<number>,
): Generator<Triangle> {
  for (let first = 0; first < indices.length; first += 3) {
    yield [0, 1, 2].map((k) => [x[indices[first + k]], y[indices[first + k]]]);
  }
}

/** The triangles on which a surface is smooth: its pieces, or if it has none, those of its mesh. */
export function* cellsOf(f: ScatteredSurface): Generator<Triangle> {
  const pieces = f.pieces();
  if (pieces) for (const { corners } of pieces) yield corners;
  else yield* trianglesAt(f.knots(), f.triangles());
}

/** The values at some points. */
export function valuesAt(f: Surface, points: readonly Point[]): Float64Array {
  return f.evaluate(
    points.map(([x]) => x),
    points.map(([, y]) => y),
  );
}
