// What Shapekeep's own packages share for scattered data. It is not part of the public API, and may change.

export { cornerLean, cornerPull } from './forms/quartic-triangles/form.js';
export { neighboursOf } from './mesh/mesh.js';
export { neighbourhoodRanges } from './scattered/ranges.js';
export type { CheckedField } from './scattered/read-field.js';
export { readScattered, siteFlaw, startingGradients } from './scattered/scattered-scheme.js';
