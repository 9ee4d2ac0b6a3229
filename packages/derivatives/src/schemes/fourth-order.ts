import type { Estimator } from '@shapekeep/core';
import { estimatorScheme } from '@shapekeep/core/authoring';
import { fourthOrderSlopes } from '../fourth-order-slopes.js';

/**
 * The default estimator. It corrects the three-point slope by T, the harmonic mean of the two third
 * divided differences around the knot, or 0 where they differ in sign. Cubics are reproduced from
 * four points on, and a jump in the data does not ring.
 */
export const fourthOrder: Estimator = /* @__PURE__ */ estimatorScheme(
  {
    id: 'fourth-order',
    kind: 'estimator',
    title: 'Three-point slope with a limited cubic correction',
    role: 'default',
  },
  (x, y) => fourthOrderSlopes(x, y),
);
