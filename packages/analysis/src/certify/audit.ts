// A proof speaks of the pieces. These checks make it speak of the result that the caller evaluates.
import { EPSILON } from '@shapekeep/core/internal';
import type { Box } from './box.js';
import { netValue, strideOf } from './net.js';
import { largest, underflowNoise } from './rounding.js';
import type { Place, Point } from './types.js';

/** Says why a result's pieces can prove nothing about it. */
export class UnsoundPieces extends Error {}

/** A point in words. */
export function named(point: Point): string {
  return point.length > 1 ? `(${point.join(', ')})` : `x = ${point[0]}`;
}

/** Rejects the pieces for a flaw of the one that starts at `corner`. */
export function rejectPiece(corner: Point, flaw: string): never {
  throw new UnsoundPieces(`The piece at ${named(corner)} ${flaw}.`);
}

/** Rejects the pieces if the result has a value at a point that they leave out. */
export function checkGap(point: Point, value: number): void {
  if (Number.isNaN(value)) return;
  throw new UnsoundPieces(`No piece covers ${named(point)}, where at() gives ${value}.`);
}

/** Rejects the pieces unless one of them has so many finite control values. */
export function checkValues(corner: Point, values: readonly number[], count: number): void {
  if (values.length !== count || count < 1) rejectPiece(corner, 'lacks some control values');
  if (!values.every(Number.isFinite)) rejectPiece(corner, 'has a control value that is not finite');
}

/**
 * Rejects the pieces unless the result's `value` is that of a piece with control values up to `size`.
 * A result may move a value onto a bound by 256 ε of each datum around it, so they can be that far apart.
 * `underflow` is what that may cost each of the two.
 */
export function checkAgreement(
  point: Point,
  value: number,
  own: number,
  size: number,
  underflow: number = 0,
): void {
  if (Math.abs(value - own) <= 2048 * EPSILON * size + 2e-320 + 2 * underflow) return;
  throw new UnsoundPieces(`At ${named(point)} the pieces give ${own}, but at() gives ${value}.`);
}

/** Hands out places well inside a piece: other ones for each piece, and more if there are few pieces. */
export function probes(pieces: number, axes: number): () => Place[] {
  const count = Math.min(Math.ceil(4096 / pieces), 8 * axes);
  // Multiples of irrational numbers never fall into step with a pattern in the pieces.
  const steps = Array.from({ length: axes }, (_, axis) => 2 ** ((axis + 1) / (axes + 1)));
  let turn = 0;
  return () => {
    const places: Place[] = [];
    while (places.length < count) {
      turn++;
      places.push(steps.map((step) => 0.05 + 0.9 * ((turn * step) % 1)));
    }
    return places;
  };
}

/** Rejects the pieces unless this one is well formed, and is what `at` gives at some places. */
export function auditBox(box: Box, places: readonly Place[], at: (point: Point) => number): void {
  const { from, sizes, values, weights } = box;
  // Only an axis of one node has no width, and one control value.
  const spans =
    sizes.length === from.length && sizes.every((size, axis) => size > 1 || box.width(axis) === 0);
  checkValues(from, values, spans ? strideOf(sizes, sizes.length) : 0);
  if (weights.length !== values.length || !weights.every((w) => w > 0 && w < Infinity)) {
    rejectPiece(from, 'has a weight that is not a positive, finite number');
  }
  const underflow = underflowNoise(from.map((_, axis) => box.width(axis)));
  for (const wanted of places) {
    const point = box.point(wanted);
    const place = point.map((x, axis) => (x - from[axis]) / box.width(axis));
    // In a piece a few doubles wide, the point may round onto an edge, where a neighbour answers.
    if (place.includes(0) || place.includes(1)) continue;
    checkAgreement(point, at(point), netValue(box, place), largest(values), underflow);
  }
}
