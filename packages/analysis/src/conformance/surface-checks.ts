// The trials and checks that are the same for any surface.
import type { Continuity, GridOptions, Scheme, Surface } from '@shapekeep/core';
import { canKeep } from '@shapekeep/core/internal';
import { named } from '../certify/audit.js';
import type { Point } from '../certify/types.js';
import { boundedValues, moveAll } from './rig.js';
import { withRandomSigns } from './rough-data.js';
import { type Affine, differenceFault, firstFault, type Random } from './suite.js';

/** The data of a trial, in plain flat arrays. */
export interface SurfaceData {
  x: number[];
  y: number[];
  z: number[];
  dx?: number[];
  dy?: number[];
}

/** A point, and the extent along each axis of the piece that it is in. */
export interface Probe {
  readonly at: Point;
  readonly widths: Point;
}

/** A function of several variables, as its checks read it. */
export interface Field {
  /** What its report claims. */
  readonly continuity: Continuity;
  at(point: Point): number;
  gradient(point: Point): readonly number[];
  axisName(axis: number): string;
}

/** A surface as a field. */
export function surfaceField(f: Surface): Field {
  return {
    continuity: f.report.continuity,
    at: ([x, y]) => f.at(x, y),
    gradient: ([x, y]) => f.gradient(x, y),
    axisName: (axis) => 'xy'[axis],
  };
}

/** Values at some points that try a scheme's bounds and `'between'`, as far as it lists them. */
export function rangeTrials(
  scheme: Scheme<'grid'> | Scheme<'scattered'>,
  random: Random,
  points: readonly Point[],
  sizes: number[],
): { values: number[]; options: GridOptions }[] {
  const bounded = canKeep(scheme, 'bounded');
  const trials = bounded ? boundedValues<'grid'>(random, points, sizes, ['slopeX', 'slopeY']) : [];
  if (!canKeep(scheme, 'between')) return trials;
  const values = withRandomSigns(random, sizes);
  trials.push({ values, options: { shape: 'between' } });
  // Keeping wide bounds must not stand in for it.
  if (bounded) trials.push({ values, options: { shape: 'between', min: -128, max: 128 } });
  return trials;
}

/** The data of a surface with their places and their values moved. */
export function moveSurface<D extends SurfaceData>(data: D, places: Affine, values: Affine): D {
  const slopes = { scale: values.scale / places.scale, shift: 0 };
  return {
    ...data,
    x: moveAll(data.x, places),
    y: moveAll(data.y, places),
    z: moveAll(data.z, values),
    dx: data.dx && moveAll(data.dx, slopes),
    dy: data.dy && moveAll(data.dy, slopes),
  };
}

/**
 * Holds the value and the gradient at a point of an edge against their limits along each of `sides`,
 * which reach across the pieces there, as far as the report claims. `size` is that of the data.
 */
export function seamFault(
  f: Field,
  { at, widths }: Probe,
  sides: readonly Point[],
  size: number,
): string | undefined {
  const claim = f.continuity;
  const read = (point: Point): number[] =>
    claim === 'C0' ? [f.at(point)] : [f.at(point), ...f.gradient(point)];
  const here = read(at);
  return firstFault(sides, (side) => {
    const [near, far] = [2 ** -36, 2 ** -35].map((t) =>
      read(at.map((x, axis) => x + t * side[axis])),
    );
    return firstFault(here, (value, k) => {
      const limit = 2 * near[k] - far[k];
      const tolerance = k ? 1e-6 * (size / widths[k - 1] + Math.abs(value)) : 1e-9 * size;
      if (Math.abs(limit - value) <= tolerance) return undefined;
      return `The report says ${claim}, but the ${k ? `slope in ${f.axisName(k - 1)}` : 'value'} jumps from ${limit} to ${value} at ${named(at)}.`;
    });
  });
}

/** Where the gradient does not match differences of the values. */
export function gradientFault(f: Field, { at, widths }: Probe, size: number): string | undefined {
  return firstFault(f.gradient(at), (slope, axis) =>
    differenceFault(
      `the slope in ${f.axisName(axis)} at ${named(at)}`,
      slope,
      (place) => f.at(at.map((x, k) => (k === axis ? place : x))),
      [at[axis], widths[axis] / 1024],
      size / widths[axis],
    ),
  );
}
