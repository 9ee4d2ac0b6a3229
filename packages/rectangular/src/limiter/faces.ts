// The shape 'between'. Along each expanded axis, a point of the Bézier net around a node lies on the
// low side, on the high side, or on the node, where it is a weighted mean of the two sides. Its *face*
// is the node with all that steps to its sides can reach. Moved along the new axis, each point must
// stay within the values at the corners of its face, extended the same way.
//
// `followChords` has seen to the points that are entries themselves, so only the means are left.
import { controlStep, type ExpandedAxis, readSlab, type Stage } from './stage.js';

/** Points of the net, one or more for each node of a slab. */
interface Points {
  readonly values: Float64Array;
  /** The means of the positive and of the negative slopes of their entries. */
  readonly rising: Float64Array;
  readonly falling: Float64Array;
  /** What those slopes must be scaled by. */
  readonly risingFactors: Float64Array;
  readonly fallingFactors: Float64Array;
}

/** The range of each node's face in three slabs, at the knots i − 1, i and i + 1. NaN sets no limit. */
interface Ranges {
  readonly lows: Float64Array;
  readonly highs: Float64Array;
}

function pointsOf(count: number): Points {
  const [values, rising, falling, risingFactors, fallingFactors] = [0, 0, 0, 1, 1].map((value) =>
    new Float64Array(count).fill(value),
  );
  return { values, rising, falling, risingFactors, fallingFactors };
}

/** Writes the points on the nodes, between the two sides that lie from `start` on. */
function mix(axis: ExpandedAxis, sides: Points, start: number, means: Points): void {
  const { lowWeights, highWeights } = axis;
  const { values, rising, falling } = sides;
  const gap = axis.gap | 0;
  for (let n = 0, low = start | 0, high = (start + gap) | 0; n < gap; ) {
    for (let node = 0; node < lowWeights.length; node++, n++, low++, high++) {
      const a = lowWeights[node];
      const b = highWeights[node];
      means.values[n] = a * values[low] + b * values[high];
      means.rising[n] = a * rising[low] + b * rising[high];
      means.falling[n] = a * falling[low] + b * falling[high];
    }
  }
}

/** Passes the factors of some means on to the two sides that have weight in them, and resets them. */
function handBack(
  axis: ExpandedAxis,
  means: Float64Array,
  sides: Float64Array,
  start: number,
): void {
  const { lowWeights, highWeights, gap } = axis;
  for (let n = 0; n < means.length; n++) {
    const factor = means[n];
    if (factor === 1) continue;
    const node = n % lowWeights.length;
    if (lowWeights[node] > 0) sides[start + n] = Math.min(sides[start + n], factor);
    if (highWeights[node] > 0) sides[start + gap + n] = Math.min(sides[start + gap + n], factor);
    means[n] = 1;
  }
}

/** The ranges of faces that reach one step further, to one `side` along an axis. */
function widen(axis: ExpandedAxis, side: number, { lows, highs }: Ranges, wider: Ranges): Ranges {
  const step = side * axis.step;
  const weights = side < 0 ? axis.highWeights : axis.lowWeights;
  for (let n = 0; n < lows.length; ) {
    for (let node = 0; node < weights.length; node++, n++) {
      // A node at an end has no face beyond it, and puts no weight on its other side.
      const inside = weights[node] > 0;
      wider.lows[n] = inside ? Math.min(lows[n], lows[n + step]) : NaN;
      wider.highs[n] = inside ? Math.max(highs[n], highs[n + step]) : NaN;
    }
  }
  return wider;
}

/** The share of a step that there is room for. A room of NaN takes all of it. */
function share(step: number, room: number): number {
  return step > room ? room / step : 1;
}

/** Finds the factors that hold one point of each node, from `start` on, within its ranges. */
function hold(points: Points, start: number, ranges: Ranges, before: number, after: number): void {
  const { values, rising, falling, risingFactors, fallingFactors } = points;
  const { lows, highs } = ranges;
  const nodes = (lows.length / 3) | 0;
  for (let n = start | 0, here = nodes; here < 2 * nodes; n++, here++) {
    if (rising[n] === falling[n]) continue;
    const low = lows[here];
    const high = highs[here];
    // Rounding may have put the mean a hair outside its face, and a slope of 0 must always fit.
    const value = Math.min(Math.max(values[n], low), high);
    const up = Math.min(
      share(rising[n] * after, Math.max(high, highs[here + nodes]) - value),
      share(rising[n] * before, value - Math.min(low, lows[here - nodes])),
    );
    const down = Math.min(
      share(-falling[n] * after, value - Math.min(low, lows[here + nodes])),
      share(-falling[n] * before, Math.max(high, highs[here - nodes]) - value),
    );
    risingFactors[n] = Math.min(risingFactors[n], up);
    fallingFactors[n] = Math.min(fallingFactors[n], down);
  }
}

function split(slopes: Float64Array, { rising, falling }: Points): void {
  for (let n = 0; n < slopes.length; n++) {
    const part = slopes[n] * +(slopes[n] > 0);
    rising[n] = part;
    falling[n] = slopes[n] - part;
  }
}

function rejoin(points: Points, slopes: Float64Array): void {
  const { rising, falling, risingFactors, fallingFactors } = points;
  for (let n = 0; n < slopes.length; n++) {
    slopes[n] = rising[n] * risingFactors[n] + falling[n] * fallingFactors[n];
    risingFactors[n] = fallingFactors[n] = 1;
  }
}

/**
 * The step that scales the slopes of slab i for 'between'. It must be called for each slab in turn.
 * Positive and negative slopes are limited apart, so that later steps may shrink any of them.
 */
export function faceKeeper(
  stage: Stage,
  data: Float64Array,
): (i: number, values: Float64Array, slopes: Float64Array) => void {
  const { axis, expanded, places, size } = stage;
  const nodes = places.length;
  const corners = new Float64Array(3 * nodes).fill(NaN);
  readSlab(stage, data, 0, corners, 2 * nodes);
  const entries = pointsOf(size);
  const means = expanded.map(({ gap }) => pointsOf(gap));
  const widened = expanded.map(() => ({ lows: corners.slice(), highs: corners.slice() }));

  /** Visits the points that differ along the first `count` expanded axes, from `points[start]` on. */
  const visit = (i: number, count: number, points: Points, start: number, ranges: Ranges): void => {
    if (count === 0) {
      hold(points, start, ranges, controlStep(axis.knots, i, -1), controlStep(axis.knots, i, 1));
      return;
    }
    const j = count - 1;
    mix(expanded[j], points, start, means[j]);
    visit(i, j, means[j], 0, ranges);
    handBack(expanded[j], means[j].risingFactors, points.risingFactors, start);
    handBack(expanded[j], means[j].fallingFactors, points.fallingFactors, start);
    if (j === 0 && points === entries) return;
    visit(i, j, points, start, widen(expanded[j], -1, ranges, widened[j]));
    visit(i, j, points, start + expanded[j].gap, widen(expanded[j], 1, ranges, widened[j]));
  };

  return (i, values, slopes) => {
    corners.copyWithin(0, nodes);
    readSlab(stage, data, i + 1, corners, 2 * nodes);
    entries.values.set(values);
    split(slopes, entries);
    visit(i, expanded.length, entries, 0, { lows: corners, highs: corners });
    rejoin(entries, slopes);
  };
}
