// What Shapekeep's own packages share. It is not part of the public API, and may change in any release.
export {
  bernsteinDerivative,
  bernsteinProduct,
  bernsteinRaise,
  bernsteinSplit,
  bernsteinValue,
  binomials,
} from './algebra/one-variable.js';
export { offsetSum } from './blend.js';
export { readPoint } from './control-points.js';
export { unitNormal } from './normal.js';
export { HUSSAIN_2011, TAHAT_2017, ZHU_2014 } from './papers.js';
export { readOrder, readPlace } from './queries.js';
