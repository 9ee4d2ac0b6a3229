import type { GradientEstimator } from '@shapekeep/core';
import { gradientEstimator } from '@shapekeep/core/authoring';
import { localFitGradients } from '../local-fit-gradients.js';

/**
 * Gradients at scattered sites, from a weighted least-squares cubic through each site and its two
 * rings of neighbours. Where they cannot bear a cubic it fits a quadratic, or a plane.
 */
export const localFit: GradientEstimator = /* @__PURE__ */ gradientEstimator(
  { id: 'local-fit', kind: 'estimator', title: 'Weighted least-squares cubic, for scattered data' },
  localFitGradients,
);
