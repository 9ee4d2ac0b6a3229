// What Shapekeep's own packages share for scattered data. It is not part of the public API, and may change.
export { gradientEstimator } from './scattered/gradient-estimator.js';
export { joinCubics } from './scattered/join-cubics.js';
export { LinearForm } from './scattered/linear-form.js';
export { type Mesh, neighboursOf, nextEdge, SOLID, solidTwin } from './scattered/mesh.js';
export type { Field, ScatteredProblem } from './scattered/problem.js';
export { cornerLean, cornerPull, MAX_SITE_TENSION, QuarticForm } from './scattered/quartic-form.js';
export { neighbourhoodRanges } from './scattered/ranges.js';
export type { CheckedField } from './scattered/read-field.js';
export { scatteredScheme } from './scattered/scattered-scheme.js';
