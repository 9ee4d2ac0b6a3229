// What Shapekeep's own packages share for scattered data. It is not part of the public API, and may change.

export { LinearForm } from './forms/linear-triangles/form.js';
export {
  cornerLean,
  cornerPull,
  MAX_SITE_TENSION,
  QuarticForm,
} from './forms/quartic-triangles/form.js';
export { joinCubics } from './forms/split-cubics/join-cubics.js';
export { type Mesh, neighboursOf, nextEdge, SOLID, solidTwin } from './mesh/mesh.js';
export { gradientEstimator } from './scattered/gradient-estimator.js';
export type { Field, ScatteredProblem } from './scattered/problem.js';
export { neighbourhoodRanges } from './scattered/ranges.js';
export type { CheckedField } from './scattered/read-field.js';
export { scatteredScheme } from './scattered/scattered-scheme.js';
