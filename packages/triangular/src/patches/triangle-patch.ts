import { quarticSaidBall } from '@shapekeep/bases';
import type { BasisCurve } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { checkKeys, markOriginal, originalOf, show } from '@shapekeep/core/internal';
import { readBarycentric } from './barycentric.js';
import { checkDerivative, readOrders } from './basis.js';
import { deCasteljau } from './de-casteljau.js';
import {
  byLabel,
  edgePoints,
  LABELS,
  otherCorners,
  readEdge,
  readLabelled,
  readTension,
  type TriangleEdge,
  type TriangleLabel,
  type TriangleNet,
} from './net.js';
import { halfDerivative, netNormal } from './tangents.js';

/** A triangular control net, with a tension at each corner. */
export interface TrianglePatchData {
  /** Ten points of one dimension. Labels that start with 0 need quotes. */
  points: Readonly<Record<TriangleLabel, ArrayLike<number>>>;
  /** [α, β, γ] for the corners 300, 030 and 003, or one number for all. From 0 (the default) to 1e30. */
  tension?: number | ArrayLike<number>;
}

/** A parametric surface on barycentric coordinates: t, s, w ≥ 0 and t + s + w = 1. */
export interface TrianglePatch {
  readonly kind?: 'triangle-patch';
  /** The control points. On a joined patch with a tense edge, 111 is only the point from which the inner one drifts. */
  readonly points: Readonly<Record<TriangleLabel, readonly number[]>>;
  /** [α, β, γ]. */
  readonly tension: readonly number[];
  /** 1 if normals point along Rₜ × Rₛ, and −1 if against it. Each join turns it over. */
  readonly orientation: 1 | -1;
  /** The point, or its partial derivative of the given orders in t and s, with w = 1 − t − s. */
  at(t: number, s: number, w: number, orderT?: number, orderS?: number): number[];
  /** In three dimensions, the unit normal; where the tangents give none, its limit from inside. */
  normal(t: number, s: number, w: number): number[];
  /** The curve on which a coordinate is 0: `'t'` runs from 030 to 003, `'s'` on to 300, and `'w'` back to 030. */
  boundary(edge: TriangleEdge): BasisCurve;
}

const nets = /* @__PURE__ */ new WeakMap<object, TriangleNet>();

/** The net behind a patch that the caller passed as `name`. */
export function netOf(name: string, patch: TrianglePatch): TriangleNet {
  return (
    nets.get(originalOf(patch) ?? patch) ??
    refuse(
      'invalid-data',
      `${name} is ${show(patch)}. Give a result of trianglePatch or joinPatch.`,
    )
  );
}

/** The patch of a checked net. */
export function patchOf(net: TriangleNet): TrianglePatch {
  const patch: TrianglePatch = {
    kind: 'triangle-patch',
    points: Object.freeze(byLabel(net.points.map((point) => Object.freeze([...point])))),
    tension: Object.freeze([...net.tension]),
    orientation: net.orientation,
    at(t: number, s: number, w: number, orderT: number = 0, orderS: number = 0): number[] {
      const place = readBarycentric(t, s, w);
      if (orderT === 0 && orderS === 0) return deCasteljau(net, place);
      const orders = readOrders(orderT, orderS);
      const derivative = halfDerivative(net, place, orders).map((half) => 2 * half);
      return checkDerivative(derivative, orders);
    },
    normal: (t, s, w) =>
      netNormal(net, readBarycentric(t, s, w)).map((value) => net.orientation * value + 0),
    boundary(name: TriangleEdge): BasisCurve {
      const edge = readEdge(name);
      const [alpha, beta] = otherCorners(edge).map((corner) => net.tension[corner]);
      const points = edgePoints(net, edge);
      return quarticSaidBall.build({ points }, { parameters: { alpha, beta } });
    },
  };
  markOriginal(patch);
  nets.set(patch, net);
  return patch;
}

/**
 * The quartic rational triangular patch of Zhu, Han and Liu (2014). It passes through its three corners,
 * stays in the convex hull of its net, and nears the net as the tensions grow. Without tension it is the
 * cubic Said-Ball triangle.
 */
export function trianglePatch(data: TrianglePatchData): TrianglePatch {
  checkKeys(data, ['points', 'tension'], 'field', 'invalid-data');
  return patchOf({
    points: readLabelled(data.points, LABELS),
    tension: readTension(data.tension, 3),
    orientation: 1,
  });
}
