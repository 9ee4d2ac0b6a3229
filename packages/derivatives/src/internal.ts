// What Shapekeep's own packages share. It is not part of the public API, and may change in any release.
export { widthUnit } from './fourth-order-slopes.js';
export { lineEstimators } from './line-estimators.js';
