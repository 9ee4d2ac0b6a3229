import { bernsteinRaise, bernsteinValue } from '@shapekeep/bases/internal';
import type { TrianglePiece } from '@shapekeep/core';
import { EPSILON } from '@shapekeep/core/internal';
import { checkAgreement, checkValues } from '../../certify/audit.js';
import { safeUnit } from '../../certify/box.js';
import {
  boundGrant,
  GRAIN,
  isLevel,
  largest,
  levelAt,
  rangeOf,
  spreadNoise,
  underflowNoise,
} from '../../certify/rounding.js';
import type { Patch } from '../../certify/subject.js';
import type { Bound, Place, Point } from '../../certify/types.js';
import type { Margin } from '../../certify/worst.js';
import { pointOf, type Triangle, turnOf } from '../../triangles.js';

/** A triangle of the mesh. */
export interface MeshTriangle {
  readonly corners: Triangle;
  readonly data: readonly number[];
  /** The range of the data at its corners and at their neighbours. */
  readonly around: readonly [number, number];
  /** How far the sites reach along each axis. The surface computes places to the rounding of that. */
  readonly spans: readonly number[];
}

/** A triangle is the unit square with its top edge drawn together. */
export function pointIn(corners: Triangle, [u, v]: Place): Point {
  if (v === 1 || (u === 1 && v === 0)) return corners[1 + v];
  return pointOf(corners, u * (1 - v), v);
}

/**
 * A triangle's own axes, scaled so that no area overflows. `coordinates` are the barycentric ones of
 * the second and third corner, and `blur` is how far the rounding of a point can move them.
 */
export function frameOf(
  corners: Triangle,
  spans: readonly number[],
): { coordinates(point: Point): [number, number]; blur: number } {
  const [a] = corners;
  const extents = [0, 1].map((k) => largest([corners[1][k] - a[k], corners[2][k] - a[k]]));
  const local = (p: Point): [number, number] => [
    (p[0] - a[0]) / extents[0],
    (p[1] - a[1]) / extents[1],
  ];
  const [origin, b, c] = corners.map(local);
  const turn = turnOf(origin, b, c);
  const error = (k: number): number => (EPSILON * (Math.abs(a[k]) + 4 * spans[k])) / extents[k];
  return {
    coordinates: (p) => [turnOf(origin, local(p), c) / turn, turnOf(origin, b, local(p)) / turn],
    blur: (8 * (error(0) + error(1))) / Math.abs(turn),
  };
}

/** A polynomial piece in a triangle of the mesh. */
export class TrianglePatch implements Patch {
  readonly values: readonly number[];
  readonly #piece: TrianglePiece;
  readonly #parent: MeshTriangle;

  constructor(piece: TrianglePiece, parent: MeshTriangle) {
    this.values = ([] as number[]).concat(...piece.values);
    this.#piece = piece;
    this.#parent = parent;
  }

  point(place: Place): Point {
    return pointIn(this.#piece.corners, place);
  }

  strays(side: number): [Patch, number][] {
    const limit = this.#parent.around[+(side < 0)];
    return this.values.some((value) => side * value < side * limit) ? [[this, limit]] : [];
  }

  /** A plane's control values are its heights at the control points, so it is subtracted one by one. */
  margin(bound: Bound): Margin {
    const { corners, values: rows } = this.#piece;
    const degree = rows.length - 1;
    const levels = corners.map((corner) => levelAt(bound, corner));
    const noise = spreadNoise([...this.values, ...this.#parent.data], 2) + underflowNoise([1, 1]);
    const allowance = noise + (isLevel(bound) ? 0 : this.#grant(bound, levels));
    const unit = safeUnit(largest([...this.values, ...levels]));
    const [base, second, third] = levels.map((level) => level / unit);
    const values = rows.flatMap((row, j) => {
      const heights = row.map((value, i) => {
        const rise = (i / degree) * (second - base) + (j / degree) * (third - base);
        return bound.side * (value / unit - base - rise) + allowance / unit;
      });
      return bernsteinRaise(heights, j);
    });
    const sizes = [degree + 1, degree + 1];
    return { sizes, values, weights: values.map(() => 1), logUnit: Math.log(unit) };
  }

  /** Rejects the pieces unless this one is well formed, and is what `at` gives at some places. */
  audit(places: readonly Place[], at: (point: Point) => number): void {
    const { corners, values: rows } = this.#piece;
    const whole = rows.every((row, j) => row.length === rows.length - j);
    checkValues(corners[0], this.values, whole ? this.values.length : 0);
    const { coordinates, blur } = frameOf(corners, this.#parent.spans);
    const [low, high] = rangeOf(this.values);
    const size = largest([low, high, ...this.#parent.data]);
    for (const place of places) {
      const point = this.point(place);
      const [b, c] = coordinates(point);
      // In a sliver, the point may round into a neighbour.
      if (!(Math.min(b, c, 1 - b - c) > blur)) continue;
      const alongRows = rows.map((row) => bernsteinValue(row, b / (1 - c)));
      const [value, own] = [at(point), bernsteinValue(alongRows, c)];
      const blurred = Math.abs(value - own) <= rows.length * blur * (high - low);
      if (!blurred) checkAgreement(point, value, own, size);
    }
  }

  /** What a sloped bound gives way by: at the sites, and at a corner that was computed and rounded. */
  #grant(bound: Bound, levels: readonly number[]): number {
    const { corners: sites, data, spans } = this.#parent;
    const computed = this.#piece.corners.filter(
      ([x, y]) => !sites.some((site) => site[0] === x && site[1] === y),
    );
    const shifts = bound.slopes.map((slope, k) => {
      const rounding = (EPSILON / 2) * largest(computed.map((corner) => corner[k]));
      return Math.abs(slope) * (rounding + GRAIN * spans[k]);
    });
    const grants = sites.map((site, k) => boundGrant(bound, site, data[k]));
    return largest(grants) + shifts[0] + shifts[1] + 2 * EPSILON * largest(levels);
  }
}
