import { bernsteinValue, type Net, netFraction } from './bernstein.js';
import { gaussMean } from './gauss.js';

/**
 * The mean of f between two values of t in [0, ½], where f has no pole within `reach` of 0. High
 * tension puts one just left of 0, so the panels halve toward 0 until they are shorter than its
 * distance; each then reaches rounding.
 */
export function gradedMean(
  f: (t: number) => number,
  reach: number,
  from: number,
  to: number,
): number {
  let sum = 0;
  let end = to;
  for (; end > reach && end > 2 * from; end /= 2) sum += (end / 2) * gaussMean(f, end / 2, end);
  const rest = gaussMean(f, from, end);
  return end === to ? rest : (sum + (end - from) * rest) / (to - from);
}

/** The mean of a net between two values of t in [0, ½]. */
export function halfMean(net: Net, from: number, to: number): number {
  const [numerator, denominator] = netFraction(net, 0);
  const f = (t: number): number => bernsteinValue(numerator, t) / bernsteinValue(denominator, t);
  return gradedMean(f, denominator[0] / (denominator.length - 1), from, to);
}

/** The same net from right to left. Near t = 1 it keeps the digits that 1 − t would lose. */
export function mirror({ values, weights }: Net): Net {
  return { values: values.toReversed(), weights: weights.toReversed() };
}

/** The mean of a net over [0, 1]. */
export function netMean(net: Net): number {
  const { values, weights } = net;
  if (Math.min(...weights) < Math.max(...weights)) {
    return (halfMean(net, 0, 0.5) + halfMean(mirror(net), 0, 0.5)) / 2;
  }
  return values.reduce((sum, value) => sum + value) / values.length;
}
