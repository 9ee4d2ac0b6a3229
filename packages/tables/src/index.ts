export { formatCell, parseCell } from './cells/cell.js';
export { toGrid, toNdGrid } from './layout/to-grid.js';
export { READ_LIMITS } from './read-limits.js';
export { readMatrix } from './read-matrix.js';
export { readTable } from './read-table.js';
export type {
  Axis,
  Cell,
  Column,
  DateOrder,
  DecimalMark,
  Matrix,
  Notation,
  NumericDates,
  OutputColumn,
  OutputFormat,
  OutputMatrix,
  OutputTable,
  ReadOptions,
  Table,
  TableLayout,
  TableSource,
} from './types.js';
export { formatCsv } from './writing/output-layouts.js';
export { writeMatrix } from './writing/write-matrix.js';
export { writeTable } from './writing/write-table.js';
