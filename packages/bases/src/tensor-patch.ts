import type { BasisCurve, BasisOptions, Scheme } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { checkKeys, checkOptions, show } from '@shapekeep/core/internal';
import { basisFunctions } from './basis-functions.js';
import { applyMap, type BezierMap } from './bezier-form.js';
import { blend, type Jet } from './blend.js';
import {
  type Controls,
  checkFilled,
  readPoints,
  readWeights,
  relativeWeights,
} from './control-points.js';
import { unitNormal } from './normal.js';
import { readOrder, readPlace } from './queries.js';

/** A control net in any dimension. `points[j][i]` is the i-th point along u in the j-th row along v. */
export interface TensorPatchData {
  points: readonly (readonly ArrayLike<number>[])[];
  /** A positive weight for each point, in the same rows. */
  weights?: readonly ArrayLike<number>[];
}

/** The options of {@link tensorPatch}. */
export interface TensorPatchOptions {
  /** The basis's parameters in both directions, or a pair: those along u and those along v. */
  parameters?:
    | BasisOptions['parameters']
    | readonly [BasisOptions['parameters'], BasisOptions['parameters']];
}

/** A parametric surface on 0 ≤ u, v ≤ 1. */
export interface TensorPatch {
  readonly kind?: 'tensor-patch';
  /** The point at (u, v), or its partial derivative of the given orders. */
  at(u: number, v: number, orderU?: number, orderV?: number): number[];
  /** In three dimensions, the unit vector along Sᵤ × Sᵥ; where that is 0, its limit from inside. */
  normal(u: number, v: number): number[];
  /** The same surface as a Bézier net, with weights if it is rational. */
  toBezier(): { points: number[][][]; weights?: number[][] };
}

function readNet(data: TensorPatchData): Controls[] {
  checkKeys(data, ['points', 'weights'], 'field', 'invalid-data');
  const { points, weights } = data;
  checkFilled('points', points, 'row of points');
  if (weights !== undefined && !(Array.isArray(weights) && weights.length === points.length)) {
    refuse(
      Array.isArray(weights) ? 'length-mismatch' : 'invalid-data',
      `weights is ${show(weights)}. Give ${points.length} rows, as points has.`,
    );
  }
  const first = readPoints('points[0]', points[0]);
  return Array.from(points, (given, j) => {
    const row = readPoints(`points[${j}]`, given, first[0].length);
    if (row.length !== first.length) {
      refuse(
        'length-mismatch',
        `points[${j}] has ${row.length} points. Give every row ${first.length}.`,
        j,
      );
    }
    return {
      points: row,
      weights: weights && readWeights(`weights[${j}]`, weights[j], row.length),
    };
  });
}

function pair<T>(value: T | readonly [T, T]): readonly [T, T] {
  return Array.isArray(value) && value.length === 2
    ? [value[0], value[1]]
    : [value as T, value as T];
}

function jet(functions: BasisCurve, t: number, order: number): Jet {
  return Array.from({ length: order + 1 }, (_, r) => functions.at(t, r));
}

function mapOf(functions: BasisCurve): BezierMap {
  const { points, weights } = functions.toBezier();
  return { shares: points, weights };
}

/** Converts each row, and then each column of the result. */
function bezierNet(
  rows: Controls[],
  u: BezierMap,
  v: BezierMap,
): ReturnType<TensorPatch['toBezier']> {
  // The denominator along u is left out until the end: it is the same in every row.
  const halfway = rows.map((row) => applyMap({ shares: u.shares }, row));
  const columns = u.shares.map((_, i) =>
    applyMap(v, {
      points: halfway.map(({ points }) => Float64Array.from(points[i])),
      weights: rows[0].weights && Float64Array.from(halfway, (row) => row.weights?.[i] ?? 1),
    }),
  );
  const points = v.shares.map((_, j) => columns.map((column) => column.points[j]));
  if (!u.weights && !columns[0].weights) return { points };
  const weights = v.shares.map((_, j) =>
    columns.map((column, i) => (column.weights?.[j] ?? 1) * (u.weights?.[i] ?? 1)),
  );
  return { points, weights };
}

/**
 * The tensor-product patch of a control net, in any basis Scheme or in a pair of them: one along u
 * and one along v. The size of the net sets the two degrees.
 */
export function tensorPatch(
  basis: Scheme<'basis'> | readonly [Scheme<'basis'>, Scheme<'basis'>],
  data: TensorPatchData,
  options: TensorPatchOptions = {},
): TensorPatch {
  checkOptions(options, ['parameters']);
  const rows = readNet(data);
  const [bases, parameters] = [pair(basis), pair<BasisOptions['parameters']>(options.parameters)];
  const [alongU, alongV] = [rows[0].points.length, rows.length].map((count, axis) =>
    basisFunctions(bases[axis], { degree: count - 1, parameters: parameters[axis] }),
  );
  const weights = Float64Array.from(rows.flatMap((row) => Array.from(row.weights ?? [])));
  const net: Controls = {
    points: rows.flatMap((row) => row.points),
    weights: weights.length > 0 ? relativeWeights(weights) : undefined,
  };

  const at = (u: number, v: number, orderU: number = 0, orderV: number = 0): number[] =>
    blend(
      net,
      jet(alongU, readPlace('u', u), readOrder('orderU', orderU)),
      jet(alongV, readPlace('v', v), readOrder('orderV', orderV)),
    );

  return {
    kind: 'tensor-patch',
    at,
    normal(u: number, v: number): number[] {
      const dimension = net.points[0].length;
      if (dimension !== 3) {
        refuse(
          'invalid-query',
          `The points have ${dimension} coordinates, so the patch has no normal. Give each point 3.`,
        );
      }
      // Inward, and off the diagonal, along which a symmetric net may stay degenerate.
      const [du, dv] = [readPlace('u', u) <= 0.5 ? 1 : -1, readPlace('v', v) <= 0.5 ? 0.75 : -0.75];
      return (
        unitNormal((a, b) => at(u, v, a, b), du, dv) ??
        refuse(
          'invalid-query',
          `The patch has no tangent plane at (${u}, ${v}): it collapses to a curve or a point there. Move the control points apart, or ask at another place.`,
        )
      );
    },
    toBezier: () => bezierNet(rows, mapOf(alongU), mapOf(alongV)),
  };
}
