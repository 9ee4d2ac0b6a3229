import type { Estimator } from '@shapekeep/core';
import { estimatorScheme } from '@shapekeep/core/authoring';
import { meanSlopes } from '../mean-slopes.js';

/** The slope of the parabola through each knot and its neighbours. Second order. */
export const arithmeticMean: Estimator = /* @__PURE__ */ estimatorScheme(
  { id: 'arithmetic-mean', kind: 'estimator', title: 'Weighted arithmetic mean of the chords' },
  (x, y) => meanSlopes(x, y, (first, second, share) => first + share * (second - first), false),
);
