import type { Scheme } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { arithmeticMean } from './schemes/arithmetic-mean.js';
import { fourthOrder } from './schemes/fourth-order.js';
import { geometricMean } from './schemes/geometric-mean.js';
import { harmonicMean } from './schemes/harmonic-mean.js';

/** `local-fit` as a curve or a grid meets it: a refusal, without the triangulation that it needs. */
const localFitOnLines: Scheme<'estimator'> = {
  id: 'local-fit',
  kind: 'estimator',
  title: 'For scattered data',
  shapes: [],
  parameters: {},
  scattered: true,
  build: () =>
    refuse(
      'invalid-option',
      "Estimator 'local-fit' is for scattered sites { x, y, z }. For a curve or a grid, use another.",
    ),
};

/** Every built-in estimator, for a program that has only curves and grids. */
export const lineEstimators: readonly Scheme<'estimator'>[] = [
  fourthOrder,
  arithmeticMean,
  geometricMean,
  harmonicMean,
  localFitOnLines,
];
