// The trials and checks that are the same for any surface.
import type { GridOptions, Plane, Scheme, Surface } from '@shapekeep/core';
import { canKeep } from '@shapekeep/core/internal';
import { planeAt } from '@shapekeep/core/internal-surfaces';
import type { Point } from '../triangles.js';
import {
  type Affine,
  differenceFault,
  firstFault,
  mismatch,
  pickInteger,
  type Random,
  sizeOf,
} from './suite.js';

/** A point, and the extent along x and y of the piece that it is in. */
export interface Probe {
  readonly at: Point;
  readonly widths: Point;
}

const named = ([x, y]: Point): string => `(${x}, ${y})`;

/** Values that touch levels on both sides, a plane below, and a plane above, by gaps of 0 or more. */
export function boundedSurfaces(
  random: Random,
  points: readonly Point[],
  gaps: number[],
): { values: number[]; options: GridOptions }[] {
  const [slopeX, slopeY] = [0, 1].map(() => pickInteger(random, -8, 8) / 4);
  const plane = { intercept: 3, slopeX, slopeY };
  const beside = (side: number): number[] =>
    gaps.map((gap, k) => planeAt(plane, ...points[k]) + side * gap);
  const levels = { min: Math.min(...gaps), max: Math.max(...gaps) + 1 / 64 };
  return [
    { values: gaps, options: { shape: 'bounded', ...levels } },
    { values: beside(1), options: { shape: 'bounded', min: plane } },
    { values: beside(-1), options: { shape: 'bounded', max: plane } },
  ];
}

/** Values of both signs that are asked to keep `'between'`; none unless the scheme lists it. */
export function betweenSurfaces(
  scheme: Scheme<'grid'> | Scheme<'scattered'>,
  random: Random,
  sizes: number[],
): { values: number[]; options: GridOptions }[] {
  if (!canKeep(scheme, 'between')) return [];
  const values = sizes.map((size) => (random() < 0.5 ? 0 - size : size));
  const alone = { values, options: { shape: 'between' as const } };
  if (!canKeep(scheme, 'bounded')) return [alone];
  // Keeping wide bounds must not stand in for it.
  return [alone, { values, options: { shape: 'between', min: -128, max: 128 } }];
}

/** The options with their bounds moved as the data are. */
export function moveBounds<T extends GridOptions>(options: T, places: Affine, values: Affine): T {
  const lift = (value: number): number => values.scale * value + values.shift;
  const move = (bound?: number | Plane): number | Plane | undefined => {
    if (typeof bound !== 'object') return bound === undefined ? bound : lift(bound);
    const [slopeX, slopeY] = [bound.slopeX, bound.slopeY].map(
      (slope) => (slope * values.scale) / places.scale,
    );
    return { intercept: lift(bound.intercept) - (slopeX + slopeY) * places.shift, slopeX, slopeY };
  };
  return { ...options, min: move(options.min), max: move(options.max) };
}

/** Where a surface misses its data. */
export function missedPoint(
  f: Surface,
  points: readonly Point[],
  z: readonly number[],
): string | undefined {
  return firstFault(points, (at, k) =>
    mismatch(`The value at ${named(at)}`, f.at(...at), z[k], 1e-12 * sizeOf(z)),
  );
}

/**
 * Holds the value and the gradient at a point of an edge against their limits along each of `sides`,
 * which reach across the pieces there, as far as the report claims. `size` is that of the data.
 */
export function seamFault(
  f: Surface,
  { at, widths }: Probe,
  sides: readonly Point[],
  size: number,
): string | undefined {
  const claim = f.report.continuity;
  const read = (x: number, y: number): number[] =>
    claim === 'C0' ? [f.at(x, y)] : [f.at(x, y), ...f.gradient(x, y)];
  const here = read(...at);
  return firstFault(sides, ([dx, dy]) => {
    const [near, far] = [2 ** -36, 2 ** -35].map((t) => read(at[0] + t * dx, at[1] + t * dy));
    return firstFault(here, (value, k) => {
      const limit = 2 * near[k] - far[k];
      const tolerance = k ? 1e-6 * (size / widths[k - 1] + Math.abs(value)) : 1e-9 * size;
      if (Math.abs(limit - value) <= tolerance) return undefined;
      return `The report says ${claim}, but the ${['value', 'slope in x', 'slope in y'][k]} jumps from ${limit} to ${value} at ${named(at)}.`;
    });
  });
}

/** Where the gradient does not match differences of the values. */
export function gradientFault(f: Surface, { at, widths }: Probe, size: number): string | undefined {
  return firstFault(f.gradient(...at), (slope, axis) =>
    differenceFault(
      `the slope in ${'xy'[axis]} at ${named(at)}`,
      slope,
      (place) => (axis ? f.at(at[0], place) : f.at(place, at[1])),
      [at[axis], widths[axis] / 1024],
      size / widths[axis],
    ),
  );
}

/** Where one of some ways to the values at the points, each by its name, does not agree with `at`. */
export function disagreement(
  f: Surface,
  points: readonly Point[],
  ways: Record<string, ArrayLike<number> | undefined>,
  size: number,
): string | undefined {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const all = Object.entries({ evaluate: f.evaluate(xs, ys), ...ways });
  return firstFault(points, (at, k) => {
    const value = f.at(...at);
    const tolerance = 1e-10 * (size + Math.abs(value));
    return firstFault(
      all,
      ([name, values]) =>
        values && mismatch(`By ${name}(), the value at ${named(at)}`, values[k], value, tolerance),
    );
  });
}
