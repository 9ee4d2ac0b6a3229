// The slope limiter of `bicubic`, for a scheme with any number of axes.
export { type LimitedNodes, limitTable } from './limiter/limit-table.js';
export type { Table, TableAxis } from './limiter/table.js';
export { fourthOrderLines } from './line-slopes.js';
