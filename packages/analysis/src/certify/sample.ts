// Looks for a violation in a result that has no pieces to go by. It proves nothing.
import { EPSILON } from '@shapekeep/core/internal';
import { descend } from './descend.js';
import { digitsOf, strideOf } from './net.js';
import { boundNoise, largest, levelAt } from './rounding.js';
import { boundOf, type Region, type Subject } from './subject.js';
import type { BoundClaim, Claim, Finding, Place, Point, SignClaim } from './types.js';
import { violation, worse } from './worst.js';

/** How many of the worst samples a search starts from. */
const STARTS = 64;
/** How much narrower than the samples a search takes its differences. */
const ZOOM = 64;

/** A claim's quantity at one point. The margin is negative only if it is out by more than rounding. */
interface Reading {
  readonly margin: number;
  readonly point: Point;
  readonly value: number;
  readonly level?: number;
}

/** Reads a claim at a place of one region. Differences reach `reach` to each side. */
type Gauge = (place: Place, reach: number) => Reading;

function valueGauge(subject: Subject, claim: BoundClaim, region: Region): Gauge {
  const bound = boundOf(claim, region.around[+(claim.side < 0)]);
  const noise = region.noise + boundNoise(bound, region.point(new Array(region.axes).fill(0.5)));
  return (place) => {
    const point = region.point(place);
    const [value, level] = [subject.at(point), levelAt(bound, point)];
    const margin = claim.side * (value - level) + noise + 4 * EPSILON * Math.abs(level);
    return { margin, point, value, level };
  };
}

/** A divided difference is a derivative somewhere near, so one of the wrong sign is a true fault. */
function differenceGauge(subject: Subject, claim: SignClaim, region: Region): Gauge {
  const { axis, order, level = 0 } = claim;
  const side =
    claim.side || Math.sign(subject.at(region.point([1])) - subject.at(region.point([0])));
  return (place, reach) => {
    const t = place[axis];
    // A bend is also read across a knot. A direction may change there.
    const stops =
      order === 1 ? [Math.max(t - reach, 0), Math.min(t + reach, 1)] : [t - reach, t + reach, t];
    const points = stops.map((stop) => region.point(place.map((p, k) => (k === axis ? stop : p))));
    const [xs, ys] = [points.map((point) => point[axis]), points.map(subject.at)];
    const slope = (a: number, b: number): number => (ys[b] - ys[a]) / (xs[b] - xs[a]);
    const [width, point] = [xs[1] - xs[0], region.point(place)];
    const noise = region.noise + 4 * EPSILON * largest(ys);
    if (order === 1) {
      const value = slope(0, 1);
      const room = side ? side * (value - level) : -Math.abs(value);
      // The places are rounded too, which a function that follows a sloped line passes on.
      const drift = 4 * EPSILON * Math.abs(level) * largest(xs);
      return { margin: room + (noise + drift) / width, point, value, level };
    }
    const value = (2 * (slope(2, 1) - slope(0, 2))) / width;
    const error = noise + 2 * EPSILON * Math.abs(slope(0, 1) * xs[2]);
    return { margin: side * value + (2 * error) / (xs[1] - xs[2]) / (xs[2] - xs[0]), point, value };
  };
}

/** Samples a claim in every region, and searches on from the samples that are worst among their neighbours. */
export function sample(subject: Subject, claim: Claim): Finding {
  const { regions, parts } = subject.regions(claim);
  const reach = (claim.order === 1 ? 0.5 : 1) / parts;
  let starts: { gauge: Gauge; place: Place; margin: number }[] = [];
  const trim = (): typeof starts => starts.sort((a, b) => a.margin - b.margin).slice(0, STARTS);
  for (const region of regions) {
    const gauge = (claim.order ? differenceGauge : valueGauge)(subject, claim as never, region);
    const sizes = new Array<number>(region.axes).fill(parts + 1);
    const lattice = digitsOf(sizes);
    const placeOf = (k: number): Place => lattice[k].map((digit) => digit / parts);
    const margins = lattice.map((_, k) => gauge(placeOf(k), reach).margin);
    margins.forEach((margin, k) => {
      const beaten = lattice[k].some((digit, axis) => {
        const stride = strideOf(sizes, axis);
        return (
          (digit > 0 && margins[k - stride] <= margin) ||
          (digit < parts && margins[k + stride] < margin)
        );
      });
      if (!beaten && !Number.isNaN(margin)) starts.push({ gauge, place: placeOf(k), margin });
    });
    if (starts.length > 16 * STARTS) starts = trim();
  }
  const found = trim().flatMap(({ gauge, place }) =>
    (claim.order ? [reach, reach / ZOOM] : [reach]).flatMap((width) => {
      const lowest = descend((at) => gauge(at, width).margin, place, 0.5 / parts);
      const { margin, point, value, level } = gauge(lowest, width);
      return margin < 0 ? violation(claim, point, value, level) : [];
    }),
  );
  return found.reduce(worse, undefined) ?? 'sampled';
}
