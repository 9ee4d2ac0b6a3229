import type { Estimator } from '@shapekeep/core';
import { estimatorScheme } from '@shapekeep/core/authoring';
import { meanSlopes } from '../mean-slopes.js';

function harmonic(first: number, second: number, share: number): number {
  const divisor = 1 + share * (first / second - 1);
  // The divisor is positive, but at an end rounding can take all of it.
  return first / Math.max(divisor, Number.EPSILON);
}

/** Second order, the flattest of the three means, and 0 at an extremum or beside a flat piece. */
export const harmonicMean: Estimator = /* @__PURE__ */ estimatorScheme(
  { id: 'harmonic-mean', kind: 'estimator', title: 'Weighted harmonic mean of the chords' },
  (x, y) => meanSlopes(x, y, harmonic, true),
);
