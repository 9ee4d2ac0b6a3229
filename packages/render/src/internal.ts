// What Shapekeep's own packages share. It is not part of the public API, and may change in any release.

export { axisTitle, extent, labelWidth, onScale, padded, scaleOf } from './figures/axes.js';
export { type Bound, excess, readBounds } from './figures/bounds.js';
export { formatNumber, plain, shorten } from './figures/text.js';
export { type Trace, traceCurve } from './figures/trace-curve.js';
