import type { Shape } from '../scheme/shapes.js';
import type { CurveFit } from './curve-scheme.js';
import { curveFlaw } from './data-shapes.js';
import { type LineBound, ZERO_FLOOR } from './line-bounds.js';
import { type CurveParts, PiecewiseCurve } from './piecewise-curve.js';
import { survey } from './points.js';
import type { Curve, CurveData } from './types.js';

/** On more points than this, the arithmetic outweighs the cost of setting up. */
const MOST_POINTS = 64;
/** Doubles in a block of memory that short curves share, and that lasts as long as any of them. */
const SLAB = 2048;

const NO_BOUNDS: readonly LineBound[] = [];
const POSITIVE: readonly LineBound[] = [ZERO_FLOOR];
const NO_GAPS: readonly number[] = [];
const REFUSING: CurveParts['extrapolate'] = ['error', 'error'];

let slab: ArrayBuffer | undefined;
let used = SLAB;

/** A new array of zeros. A buffer of its own would cost more than all else that a short curve needs. */
export function slabArray(length: number): Float64Array {
  if (!slab || used + length > SLAB) [slab, used] = [new ArrayBuffer(8 * SLAB), 0];
  used += length;
  return new Float64Array(slab, 8 * (used - length), length);
}

function plainCopy(list: unknown, length: number): Float64Array | undefined {
  if (!(Array.isArray(list) || list instanceof Float64Array) || list.length !== length) {
    return undefined;
  }
  const copy = slabArray(length);
  for (let i = 0; i < length; i++) {
    const item = list[i];
    if (typeof item !== 'number') return undefined;
    copy[i] = item;
  }
  return copy;
}

/**
 * What a scheme that keeps every shape builds with no options, for a few finite points in ascending
 * order that are neither convex nor concave. Any other data are left to the scheme's `build`.
 */
export function shortCurve(
  data: CurveData,
  scheme: string,
  parameters: CurveParts['claims']['parameters'],
  fitMonotone: (x: Float64Array, y: Float64Array) => Required<Pick<CurveFit, 'form' | 'adjusted'>>,
): Curve | undefined {
  const count = data?.x?.length;
  if (!(count <= MOST_POINTS) || data.slopes !== undefined) return undefined;
  const x = plainCopy(data.x, count);
  const y = x && plainCopy(data.y, count);
  if (!x || !y) return undefined;
  const extent = [x[0], x[count - 1]] as const;
  const points = survey({ x, y, gaps: NO_GAPS, extent });
  if (!points || !curveFlaw(points, NO_BOUNDS, false, 'convex', false)) return undefined;
  if (!curveFlaw(points, NO_BOUNDS, false, 'concave', false)) return undefined;
  const positive = points.lowest >= 0;
  const shapes: Shape[] = positive ? ['positive', 'monotone'] : ['monotone'];
  if (!points.fall) shapes.push('increasing');
  if (!points.rise) shapes.push('decreasing');
  const { form, adjusted } = fitMonotone(x, y);
  return new PiecewiseCurve({
    x,
    y,
    form,
    bounds: positive ? POSITIVE : NO_BOUNDS,
    extrapolate: REFUSING,
    periodic: false,
    extent,
    claims: { scheme, shapes, continuity: 'C1', parameters, adjusted },
  });
}
