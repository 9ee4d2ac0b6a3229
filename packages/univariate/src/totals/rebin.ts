import type { Coordinate, CurveOptions, Scheme, Values } from '@shapekeep/core';
import { placeIn, refuse, say, setTo } from '@shapekeep/core/authoring';
import { checkKeys, checkOptions, copyNumbers, readChoice, show } from '@shapekeep/core/internal';
import { tension } from '../schemes/tension.js';

/** Totals over adjoining intervals: `totals[i]` from `edges[i]` to `edges[i + 1]`. */
export interface BinData {
  edges: ArrayLike<Coordinate>;
  totals: Values;
}

/** How to spread totals. */
export interface RebinOptions extends Pick<CurveOptions, 'estimator' | 'parameters'> {
  /** Any scheme that keeps `'increasing'`; `tension` by default. */
  scheme?: Scheme<'curve'>;
  /** With `'split'`, a new interval that overlaps a missing total is NaN. */
  missing?: 'error' | 'split';
}

function readEdges(name: string, list: unknown): Float64Array {
  const edges = copyNumbers(name, list, true);
  if (edges.length < 2)
    refuse('too-few-points', `${name} has ${edges.length} values. Give 2 or more.`);
  const fault = edges.findIndex((edge, i) => !Number.isFinite(edge) || edge <= edges[i - 1]);
  if (fault < 0) return edges;
  const flaw = Number.isFinite(edges[fault])
    ? `is not above ${name}[${fault - 1}] = ${edges[fault - 1]}`
    : 'is not finite';
  return refuse(
    'invalid-data',
    say`${placeIn(name, fault, edges[fault])} ${flaw}. Give finite edges, strictly ascending.`,
  );
}

function readTotals(list: unknown, count: number, missing: string): Float64Array {
  const totals = copyNumbers('totals', list, false);
  if (totals.length !== count) {
    refuse(
      'length-mismatch',
      `${count + 1} edges make ${count} intervals, but totals has ${totals.length}. Give one more edge than totals.`,
    );
  }
  totals.forEach((total, i) => {
    if (Number.isNaN(total) && missing === 'error')
      refuse(
        'missing-value',
        say`${placeIn('totals', i)} is missing. Use ${setTo('missing', 'split')} to leave a gap.`,
      );
    if (total < 0)
      refuse(
        'shape-violated',
        say`${placeIn('totals', i, total)} is negative. Correct it, or spread gains and losses apart.`,
      );
    if (total === Infinity)
      refuse('invalid-data', say`${placeIn('totals', i)} is Infinity. Give a finite number.`);
  });
  return totals;
}

/**
 * Spreads totals over other intervals. The running total is interpolated as increasing, so the rate is
 * continuous and never negative, and the parts of each given interval add up to its total.
 */
export function rebin(
  data: BinData,
  newEdges: ArrayLike<Coordinate>,
  options: RebinOptions = {},
): Float64Array {
  checkKeys(data, ['edges', 'totals'], 'field', 'invalid-data');
  checkOptions(options, ['scheme', 'estimator', 'parameters', 'missing']);
  const { scheme = tension, missing, ...shared } = options;
  if (scheme?.kind !== 'curve')
    refuse('invalid-option', `scheme cannot be ${show(scheme)}. Give a curve Scheme.`);
  const edges = readEdges('edges', data.edges);
  const totals = readTotals(
    data.totals,
    edges.length - 1,
    readChoice('missing', missing, ['error', 'split']),
  );
  const cuts = readEdges('newEdges', newEdges);
  const [start, end] = [edges[0], edges[totals.length]];
  const slack = 4 * Number.EPSILON * Math.max(-start, end);
  const stray = cuts.findIndex((cut) => cut < start - slack || cut > end + slack);
  if (stray >= 0) {
    refuse(
      'out-of-domain',
      say`${placeIn('newEdges', stray, cuts[stray])} is outside the edges, which run from ${start} to ${end}. Keep within them.`,
    );
  }

  const result = new Float64Array(cuts.length - 1);
  // What each addition rounds off is kept apart, so that 31 days of 0.1 make 3.1.
  const roundings = new Float64Array(result.length);
  const add = (k: number, part: number): void => {
    const sum = result[k] + part;
    roundings[k] += Math.min(result[k], part) - (sum - Math.max(result[k], part));
    result[k] = sum;
  };
  let bin = 0;
  /** Hands out interval i. `shareAt` is the part of it that lies before a place. */
  const spread = (i: number, shareAt: (x: number) => number): void => {
    while (bin < result.length && cuts[bin + 1] <= edges[i]) bin++;
    let given = cuts[bin] > edges[i] && cuts[bin] < edges[i + 1] ? shareAt(cuts[bin]) : 0;
    for (let k = bin; k < result.length && cuts[k] < edges[i + 1]; k++) {
      // The running total may step back by rounding, and a part must not be negative even so.
      const share = cuts[k + 1] < edges[i + 1] ? Math.max(shareAt(cuts[k + 1]), given) : 1;
      add(k, (share - given) * totals[i]);
      given = share;
    }
  };
  for (let from = 0, to = 0; from < totals.length; from = ++to) {
    const sums = [0];
    for (; totals[to] >= 0; to++) sums.push(sums[to - from] + totals[to]);
    const curve =
      to > from &&
      scheme.build(
        { x: edges.subarray(from, to + 1), y: sums },
        { ...shared, shape: 'increasing' },
      );
    for (let i = from; curve && i < to; i++) {
      // Shares of the interval's own total lose nothing to the size of all that came before.
      const [low, rise] = [sums[i - from], sums[i - from + 1] - sums[i - from]];
      spread(i, (x) =>
        rise > 0 ? (curve.at(x) - low) / rise : (x - edges[i]) / (edges[i + 1] - edges[i]),
      );
    }
    if (to < totals.length) spread(to, () => 0);
  }
  return result.map((total, k) => total + roundings[k]);
}
