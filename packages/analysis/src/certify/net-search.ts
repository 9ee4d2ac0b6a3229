// Branch and bound for the least value of a net. A net lies within its control values and meets
// those at its corners, and halving it draws the two together.
import { cornersOf, type Net, strideOf } from './net.js';
import { rangeOf } from './rounding.js';
import type { Place } from './types.js';

/** Past this many halvings along one axis, places are no longer doubles. */
const MAX_DEPTH = 1074;

/** The lowest place that a search has found. */
export interface Low {
  readonly place: Place;
  readonly value: number;
}

interface Part extends Net {
  readonly least: number;
  readonly origin: Place;
  readonly depths: readonly number[];
}

/** De Casteljau's rule, on values and not on numerators, which extreme weights would underflow. */
function halve(part: Part, axis: number): Part[] {
  const { sizes, origin } = part;
  const [size, stride] = [sizes[axis], strideOf(sizes, axis)];
  const [lowValues, lowWeights] = [[...part.values], [...part.weights]];
  const [values, weights] = [[...part.values], [...part.weights]];
  for (let first = 0; first < values.length; first++) {
    if (Math.floor(first / stride) % size) continue;
    for (let round = 1; round < size; round++) {
      for (let k = first; k < first + (size - round) * stride; k += stride) {
        const sum = weights[k] + weights[k + stride];
        values[k] =
          (weights[k] / sum) * values[k] + (weights[k + stride] / sum) * values[k + stride];
        weights[k] = sum / 2;
      }
      lowValues[first + round * stride] = values[first];
      lowWeights[first + round * stride] = weights[first];
    }
  }
  const depths = part.depths.map((depth, k) => depth + +(k === axis));
  const middle = origin.map((t, k) => (k === axis ? t + 2 ** -depths[k] : t));
  const [lowLeast, least] = [rangeOf(lowValues)[0], rangeOf(values)[0]];
  return [
    { sizes, values: lowValues, weights: lowWeights, least: lowLeast, origin, depths },
    { sizes, values, weights, least, origin: middle, depths },
  ];
}

/** The longest axis is halved, unless another lifts the least value far more: thin layers lie along an edge. */
function bestHalves(part: Part): Part[] | undefined {
  const { sizes, depths } = part;
  const axes = [...sizes.keys()].filter((axis) => sizes[axis] > 2 && depths[axis] < MAX_DEPTH);
  let best: Part[] | undefined;
  let most = 0;
  for (const axis of axes.sort((a, b) => depths[a] - depths[b])) {
    const halves = halve(part, axis);
    const gain = Math.min(halves[0].least, halves[1].least) - part.least;
    if (!best || gain > 2 * most) [best, most] = [halves, Math.max(gain, 0)];
  }
  return best;
}

/**
 * The lowest place of a net, if it goes below `ceiling`, which is 0 or less. The value there is
 * within the share `precision` of the least, unless `budget` halvings left the search unsettled.
 */
export function searchNet(
  net: Net,
  ceiling: number,
  precision: number,
  budget: number,
): { low?: Low; settled: boolean } {
  const corners = cornersOf(net.sizes);
  const zeros = net.sizes.map(() => 0);
  let low: Low | undefined;
  let lowest = ceiling;
  let settled = true;
  // The most promising part is last.
  const queue: Part[] = [];
  const admit = (part: Part): void => {
    for (const { index, place } of corners) {
      if (!(part.values[index] < lowest)) continue;
      lowest = part.values[index];
      low = {
        value: lowest,
        place: place.map((t, k) => part.origin[k] + t * 2 ** -part.depths[k]),
      };
    }
    if (part.least >= lowest * (1 + precision)) return;
    if (Number.isNaN(part.least)) settled = false;
    else {
      let at = queue.length;
      while (at > 0 && queue[at - 1].least < part.least) at--;
      queue.splice(at, 0, part);
    }
  };
  const { sizes, values, weights } = net;
  admit({ sizes, values, weights, least: rangeOf(values)[0], origin: zeros, depths: zeros });
  for (let part = queue.pop(), count = 0; part; part = queue.pop()) {
    if (part.least >= lowest * (1 + precision)) break;
    if (count++ >= budget) return { low, settled: false };
    const halves = bestHalves(part);
    if (halves) halves.forEach(admit);
    else settled = false;
  }
  return { low, settled };
}
