export { findGrid, GRID_SHARE, type Lattice } from './layout/lattice.js';
export { escapeControls } from './writing/plain-text.js';
export { withoutFormulas } from './writing/rewrite/delimited-edits.js';
export type { Change, Obstacle } from './writing/rewrite/edits.js';
export { readMatrixCells } from './writing/rewrite/matrix-cells.js';
export { rewriteTable } from './writing/rewrite/rewrite-table.js';
