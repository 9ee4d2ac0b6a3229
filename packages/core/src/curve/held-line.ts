import { type Net, netFraction } from '../numeric/bernstein.js';
import { crossDifference, netPoint, subNet } from '../numeric/net-parts.js';
import type { LineBound } from './line-bounds.js';
import { signChanges } from './roots.js';
import type { Joint } from './slice-curve.js';

/** The values of t at which a net crosses the straight line with these two end values. */
function crossings(net: Net, [first, last]: readonly number[]): number[] {
  const [top, bottom] = netFraction(net, first);
  return signChanges(crossDifference(top, [1, 1], bottom, [0, last - first]));
}

const straight = (values: number[]): Net => ({ values, weights: [1, 1] });

/**
 * Cuts pieces where they meet a bound, and puts the bound in place of each part that is beyond it. Of
 * two bounds that cross, the later wins. `at` gives the held value at a new knot.
 */
export function holdLine(
  joints: readonly Joint[],
  bounds: readonly LineBound[],
  at: (place: number) => number,
): Joint[] {
  return joints.flatMap((joint, i): Joint[] => {
    const { x: start, piece } = joint;
    if (typeof piece !== 'object') return [joint];
    const end = joints[i + 1].x;
    const heights = (from: number, to: number): number[][] =>
      bounds.map(({ intercept, slope }) => [intercept + slope * from, intercept + slope * to]);
    const lines = heights(start, end);
    const places = [piece, ...lines.map(straight)]
      .flatMap((net, k) => lines.slice(k).flatMap((line) => crossings(net, line)))
      .map((t) => start + t * (end - start))
      .filter((x) => x > start && x < end);
    const cuts = [start, ...new Set(places.sort((a, b) => a - b)), end];
    return cuts.slice(1).map((to, k) => {
      const x = cuts[k];
      let part = subNet(piece, (x - start) / (end - start), (to - start) / (end - start));
      heights(x, to).forEach((line, n) => {
        const gap = netPoint(part, 0.5)[0] - (line[0] + line[1]) / 2;
        if (bounds[n].side * gap < 0) part = straight(line);
      });
      return { x, y: k === 0 ? joint.y : at(x), piece: part };
    });
  });
}
