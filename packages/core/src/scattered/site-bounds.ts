import { EPSILON } from '../numeric/rounding.js';
import { heightAbove, isSloped, type PlaneBounds } from '../surface/plane-bounds.js';
import type { Plane } from '../surface/types.js';
import type { Field, SiteBound } from './problem.js';
import { cornerSize, type Ranges } from './ranges.js';
import type { CheckedField } from './read-field.js';

/** A bound that is one plane over all the triangles. */
class PlaneBound implements SiteBound {
  readonly side: number;
  readonly slopeU: number;
  readonly slopeV: number;
  private readonly rooms: Float64Array;
  private readonly height: number;

  constructor({ x, y, z, frame }: CheckedField, plane: Plane, side: number) {
    this.side = side;
    this.slopeU = plane.slopeX * frame.width;
    this.slopeV = plane.slopeY * frame.height;
    this.rooms = z.map((value, i) => side * heightAbove(plane, x[i], y[i], value));
    this.height = isSloped(plane) ? -side * Infinity : plane.intercept;
  }

  room(site: number): number {
    return this.rooms[site];
  }

  level(): number {
    return this.height;
  }

  leeway(): number {
    return 0;
  }
}

/** One end of each triangle's own range. */
class RangeBound implements SiteBound {
  readonly side: number;
  readonly slopeU: number = 0;
  readonly slopeV: number = 0;
  private readonly field: Field;
  private readonly ends: Float64Array;

  constructor(field: Field, { ends }: Ranges, side: number) {
    this.side = side;
    this.field = field;
    this.ends = ends.subarray(side > 0 ? 0 : 1);
  }

  room(site: number, triangle: number): number {
    return this.side * (this.field.z[site] - this.ends[2 * triangle]);
  }

  level(triangle: number): number {
    return this.ends[2 * triangle];
  }

  // A plane that is level along a side of the hull touches its range all along that side, and would
  // lose its slope to the last bits of the data. This is an eighth of what `settle` takes back.
  leeway(triangle: number): number {
    return 32 * EPSILON * cornerSize(this.field, triangle);
  }
}

/** The floor and the ceiling, as far as they are given. */
export function planeBounds(field: CheckedField, { floor, ceiling }: PlaneBounds): SiteBound[] {
  return [floor, ceiling].flatMap((plane, k) =>
    plane ? new PlaneBound(field, plane, k ? -1 : 1) : [],
  );
}

/** The bounds of `'between'`. They are values of the data, so they imply every constant bound. */
export function betweenBounds(field: Field, ranges: Ranges): SiteBound[] {
  return [1, -1].map((side) => new RangeBound(field, ranges, side));
}
