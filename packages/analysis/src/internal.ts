// What Shapekeep's own packages share. It is not part of the public API, and may change in any release.
export { chordsOf, dataBends } from './kinds/curve/data-bends.js';
export { describeError, isRefusal } from './thrown.js';
