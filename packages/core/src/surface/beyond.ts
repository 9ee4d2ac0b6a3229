import type { Extrapolation } from '../scheme/common-types.js';
import { refuse } from '../scheme/errors.js';
import { say, setTo } from '../scheme/phrases.js';
import { type PlaneBounds, planeAt, ZERO_PLANE } from './plane-bounds.js';
import type { Plane } from './types.js';

/** A surface at the point of its domain that is nearest to a query. */
export interface Edge {
  readonly x: number;
  readonly y: number;
  readonly value: number;
  gradient(): [number, number];
}

/** What holds a surface that is continued outside its domain. */
export interface Holds extends PlaneBounds {
  readonly positive: boolean;
}

/** The value at (x, y) under `'nan'`, `'clamp'` or `'linear'`. */
export function valueBeyond(
  rule: Extrapolation,
  edge: Edge,
  x: number,
  y: number,
  holds: Holds,
): number {
  if (rule !== 'linear') return rule === 'clamp' ? edge.value : NaN;
  const [slopeX, slopeY] = edge.gradient();
  let value = planeAt({ intercept: edge.value, slopeX, slopeY }, x - edge.x, y - edge.y);
  if (holds.floor) value = Math.max(value, planeAt(holds.floor, x, y));
  if (holds.ceiling) value = Math.min(value, planeAt(holds.ceiling, x, y));
  return holds.positive ? Math.max(value, ZERO_PLANE.intercept) : value;
}

/** The bound that a value continued under `'linear'` lies on, if any. */
export function holdingPlane(
  value: number,
  x: number,
  y: number,
  { floor, ceiling, positive }: Holds,
): Plane | undefined {
  return [positive ? ZERO_PLANE : undefined, ceiling, floor].find(
    (plane) => plane && planeAt(plane, x, y) === value,
  );
}

/** Refuses a query that is outside `where`, or is no number. `position` is its place in a batch, or −1. */
export function refuseQuery(x: number, y: number, position: number, where: string): never {
  const indices = position < 0 ? [] : [position];
  const name = `${position < 0 ? 'The point' : `Query ${position},`} (${x}, ${y})`;
  if (!Number.isFinite(x + y)) {
    refuse('invalid-query', `${name} is not finite. Give finite numbers.`, ...indices);
  }
  return refuse(
    'out-of-domain',
    say`${name} is outside ${where}. Use ${setTo('extrapolate', 'clamp', 'linear', 'nan')}.`,
    ...indices,
  );
}
