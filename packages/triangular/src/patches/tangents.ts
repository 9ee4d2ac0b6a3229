import { offsetSum, unitNormal } from '@shapekeep/bases/internal';
import { refuse } from '@shapekeep/core/authoring';
import { nearestCorner, type Place } from './barycentric.js';
import { type BasisValues, basisAt, checkDerivative, type Orders, tangentBases } from './basis.js';
import { otherCorners, type TriangleNet } from './net.js';

/**
 * Half of the derivative that the basis values stand for. Points are measured from the nearest corner,
 * so that equal ones give exactly 0 and a net far from the origin loses no digits.
 */
function halfSum(net: TriangleNet, place: Place, { functions, drifts }: BasisValues): number[] {
  const fixed = offsetSum(functions, net.points, net.points[3 * nearestCorner(place)]);
  if (!net.drift) return fixed;
  const moving = offsetSum(drifts, net.drift, new Float64Array(fixed.length));
  return fixed.map((value, c) => value + moving[c]);
}

/** Half a derivative of order 1 or more, the inner point's motion included. */
export function halfDerivative(net: TriangleNet, place: Place, orders: Orders): number[] {
  return halfSum(net, place, basisAt(net.tension, place, orders));
}

/** Refuses a net that has no normals. */
export function checkSpatial({ points }: TriangleNet): void {
  if (points[0].length !== 3) {
    refuse(
      'invalid-query',
      `A normal needs points in space, and these have ${points[0].length} coordinates. Give each 3.`,
    );
  }
}

/**
 * The unit vector along Rₜ × Rₛ. Where that is 0 it is the limit on approach from the triangle's centre,
 * or else along a line to one of the corners.
 */
export function netNormal(net: TriangleNet, place: Place): number[] {
  checkSpatial(net);
  // Turning the coordinates round keeps the product. Taken from the nearest corner, its two tangents
  // follow that corner's edges, and stay apart however unlike those are.
  const dependent = nearestCorner(place);
  const tangents = tangentBases(net.tension, place, dependent).map((basis) =>
    halfSum(net, place, basis),
  );
  const regular = unitNormal((a, b) => (a + b === 1 ? tangents[b] : [0, 0, 0]), 0, 0);
  if (regular) return regular;

  const [u, v] = otherCorners(dependent);
  const partial = (next: number, before: number): number[] => {
    const orders = { dependent, next, before };
    return checkDerivative(halfDerivative(net, place, orders), orders);
  };
  for (const [toU, toV] of [
    [1 / 3, 1 / 3],
    [1, 0],
    [0, 1],
  ]) {
    const [du, dv] = [toU - place[u], toV - place[v]];
    const length = Math.hypot(du, dv);
    const normal = length > 0 && unitNormal(partial, du / length, dv / length);
    if (normal) return normal;
  }
  return refuse(
    'invalid-query',
    `The patch has no tangent plane at (${place.join(', ')}): it is a curve or a point there. Move its control points apart.`,
  );
}
