import type { NdGrid } from '@shapekeep/core';
import { evenPlaces } from '../../compare/surface-study.js';
import { type Stencil, stencils } from '../stencils.js';

/** How many points the quadrature may take on two axes. Each further axis halves that. */
const MOST_POINTS = 2 ** 18;

/** The squares of the second derivatives at a crossing of stencils, times its weight. */
function share(f: NdGrid, crossing: readonly Stencil[]): number {
  const point = crossing.map(({ places }) => places[1]);
  const weight = crossing.reduce((product, stencil) => product * stencil.weight, 1);
  const axis = crossing.findIndex(({ atKnot }) => atKnot);
  if (axis < 0)
    return (
      weight *
      f
        .hessian(point)
        .flat()
        .reduce((sum, h) => sum + h * h, 0)
    );
  if (crossing.some(({ atKnot }, k) => atKnot && k > axis)) return 0;
  const { places, weight: spread } = crossing[axis];
  const [before, after] = [places[0], places[2]].map(
    (at) => f.gradient(point.map((x, k) => (k === axis ? at : x)))[axis],
  );
  return weight * ((after - before) / spread) ** 2;
}

/**
 * The integral of the squares of all second derivatives where a table has values, by Gauss's rule in
 * each cell. A large table gets an even sample of that rule's points, the same for every scheme. A
 * crease counts as a curve's corner does in `bendingEnergy`.
 */
export function tableEnergy(
  f: NdGrid,
  knots: readonly Float64Array[],
  wraps: readonly boolean[],
): number {
  const kinked = f.report.continuity === 'C0';
  const lists = knots.map((along, axis): Stencil[] =>
    along.length > 1
      ? stencils(along, [0, 1], kinked, wraps[axis])
      : [{ places: [along[0], along[0], along[0]], weight: 1, atKnot: false }],
  );
  const all = lists.reduce((count, { length }) => count * length, 1);
  const count = Math.min(all, MOST_POINTS / 2 ** (knots.length - 2));
  const placeOf = evenPlaces(knots.length);
  let energy = 0;
  for (let k = 0; k < count; k++) {
    const place = count < all ? placeOf(k) : undefined;
    let rest = k;
    const crossing = lists.map((list, axis) => {
      const index = place ? Math.floor(place[axis] * list.length) : rest % list.length;
      rest = Math.floor(rest / list.length);
      return list[index];
    });
    energy += share(f, crossing) || 0;
  }
  return energy * (all / count);
}
