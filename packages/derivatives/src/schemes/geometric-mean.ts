import type { Estimator } from '@shapekeep/core';
import { estimatorScheme } from '@shapekeep/core/authoring';
import { meanSlopes } from '../mean-slopes.js';

function geometric(first: number, second: number, share: number): number {
  const ratio = second / first;
  const inRange = ratio > 0 && ratio < Infinity;
  const log = inRange ? Math.log(ratio) : Math.log(Math.abs(second)) - Math.log(Math.abs(first));
  return first * Math.exp(share * log);
}

/** Second order, never of the wrong sign, and 0 at an extremum or beside a flat piece. */
export const geometricMean: Estimator = /* @__PURE__ */ estimatorScheme(
  { id: 'geometric-mean', kind: 'estimator', title: 'Weighted geometric mean of the chords' },
  (x, y) => meanSlopes(x, y, geometric, true),
);
