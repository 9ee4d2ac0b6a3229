// What Shapekeep's own packages share. It is not part of the public API, and may change in any release.
export { indicesOf, takeLines } from './layout.js';
export { poseTable } from './table-scheme.js';
