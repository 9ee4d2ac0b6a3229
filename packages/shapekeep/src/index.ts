export * from '@shapekeep/analysis';
export * from '@shapekeep/bases';
export * from '@shapekeep/core';
export * from '@shapekeep/derivatives';
export * from '@shapekeep/multivariate';
export * from '@shapekeep/rectangular';
export * from '@shapekeep/render';
export * from '@shapekeep/tables';
export * from '@shapekeep/triangular';
export * from '@shapekeep/univariate';
// This `compare` takes ids too, and the place of the one in analysis.
export { compare } from './compare.js';
export {
  type InterpolateOptions,
  interpolate,
  interpolateGrid,
  interpolateNd,
  interpolateScattered,
} from './interpolate.js';
export type { SchemeId } from './known-schemes.js';
// This `schemes` takes the place of each package's own.
export { registry, schemes } from './registry.js';
// This `restore` knows the forms of every package, and takes the place of the one in core.
export { restore } from './restore.js';
