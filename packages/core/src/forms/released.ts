// The forms that core's `restore` reads. The ranges in each reader hold whatever a scheme of any
// release can make: they may widen, and never narrow.

export { coons } from './coons/storage.js';
export { curveNets } from './curve-nets/storage.js';
export { gridNets } from './grid-nets/storage.js';
export { gridWindow } from './grid-window/storage.js';
export { linearTriangles } from './linear-triangles/storage.js';
export { quarticCurve } from './quartic-curve/storage.js';
export { quarticTriangles } from './quartic-triangles/storage.js';
export { rationalCubic } from './rational-cubic/storage.js';
export { repeatedCurve } from './repeated-curve/storage.js';
export { scaledGrid } from './scaled-grid/storage.js';
export { splitCubics } from './split-cubics/storage.js';
export { splitCurve } from './split-curve/storage.js';
export { tensor } from './tensor/storage.js';
export { triangleNets } from './triangle-nets/storage.js';
export { weightedCubic } from './weighted-cubic/storage.js';
