import type { SlopeRule } from '../curve/problem.js';
import { axesOf, type Grid } from './problem.js';

/** Lines taken out of the grid together, so that columns are read a cache line at a time. */
const BUNDLE = 16;
/** The gap between those lines, which keeps ones of a round length from sharing the sets of the cache. */
const PADDING = 8;

/** Room for `width` lines on the same knots, and a way to turn their values into slopes. */
export interface LineBundle {
  readonly width: number;
  readonly values: Float64Array;
  /** The steps in `values` to the next knot and to the next line. */
  readonly knotStep: number;
  readonly lineStep: number;
  differentiate(count: number): void;
}

/** A {@link SlopeRule} for a grid. It may write its slopes in the `room` that it is offered. */
export interface LineRule {
  (x: Float64Array, y: Float64Array, room?: Float64Array): Float64Array;
  /** The same rule for many lines with no missing node. It lasts until the next one is asked for. */
  bundle?(knots: Float64Array): LineBundle | undefined;
}

/** Slopes along a line with missing nodes, each run between them by itself. A lone node gets 0. */
function runSlopes(knots: Float64Array, line: Float64Array, rule: SlopeRule): Float64Array {
  const slopes = new Float64Array(line.length);
  for (let from = 0, to = 0; from < line.length; from = ++to) {
    while (to < line.length && !Number.isNaN(line[to])) to++;
    if (to - from > 1) slopes.set(rule(knots.subarray(from, to), line.subarray(from, to)), from);
  }
  return slopes;
}

/** A bundle whose lines lie end to end, and may have missing nodes. */
function plainBundle(knots: Float64Array, rule: LineRule, width: number): LineBundle {
  const lineStep = knots.length + PADDING;
  const values = new Float64Array(width * lineStep);
  const room = new Float64Array(knots.length);
  const differentiate = (count: number): void => {
    for (let n = 0; n < count; n++) {
      const line = values.subarray(n * lineStep, n * lineStep + knots.length);
      line.set(line.includes(NaN) ? runSlopes(knots, line, rule) : rule(knots, line, room));
    }
  };
  return { width, values, knotStep: 1, lineStep, differentiate };
}

/** A rectangle of nodes, and its copy in a bundle. */
interface Block {
  /** The place of its first node, and the step to the next row of nodes. */
  readonly start: number;
  readonly pitch: number;
  readonly rows: number;
  readonly columns: number;
  readonly values: Float64Array;
  /** The steps in `values` to the next row and to the next column. */
  readonly down: number;
  readonly right: number;
}

/** Copies a field into the bundle, and returns whether no node is missing. */
function readBlock(nodes: Float64Array, field: number, block: Block): boolean {
  const { values, start, pitch, rows, columns, down } = block;
  const right = block.right | 0;
  const offset = field | 0;
  let whole = true;
  for (let j = 0; j < rows; j++) {
    let k = (start + j * pitch) | 0;
    const end = (k + 4 * columns) | 0;
    for (let n = (j * down) | 0; k < end; n = (n + right) | 0, k = (k + 4) | 0) {
      // Nought times a missing value marks its slopes as missing too.
      const value = nodes[k | offset] + 0 * nodes[k];
      values[n] = value;
      if (Number.isNaN(value)) whole = false;
    }
  }
  return whole;
}

/** Adds `share` times the bundle to a field. */
function addBlock(nodes: Float64Array, field: number, share: number, block: Block): void {
  const { values, start, pitch, rows, columns, down } = block;
  const right = block.right | 0;
  const factor = +share;
  for (let j = 0; j < rows; j++) {
    let k = (start + j * pitch + field) | 0;
    const end = (k + 4 * columns) | 0;
    for (let n = (j * down) | 0; k < end; n = (n + right) | 0, k = (k + 4) | 0)
      nodes[k] += factor * values[n];
  }
}

/**
 * Adds `share` times the slope of one field along an axis to another field. Returns whether no node
 * is missing.
 */
export function differentiate(
  grid: Grid,
  axis: number,
  rule: LineRule,
  source: number,
  target: number,
  share: number,
): boolean {
  const { x, y, nodes } = grid;
  const [{ knots }, across] = axesOf(grid, axis);
  const total = across.knots.length;
  const quick = rule.bundle?.(knots);
  // Rows are read in the order of memory anyway, so only a quick rule gains by having many.
  const width = Math.min(quick?.width ?? (axis ? BUNDLE : 1), total);
  let plain: LineBundle | undefined;
  let complete = true;
  for (let first = 0; first < total; first += width) {
    const count = Math.min(width, total - first);
    const blockIn = ({ values, knotStep, lineStep }: LineBundle): Block => ({
      start: first * across.step,
      pitch: 4 * x.length,
      rows: axis ? y.length : count,
      columns: axis ? count : x.length,
      values,
      down: axis ? knotStep : lineStep,
      right: axis ? lineStep : knotStep,
    });
    let bundle = quick;
    if (!bundle || !readBlock(nodes, source, blockIn(bundle))) {
      plain ??= plainBundle(knots, rule, width);
      bundle = plain;
      if (!readBlock(nodes, source, blockIn(bundle))) complete = false;
    }
    bundle.differentiate(count);
    addBlock(nodes, target, share, blockIn(bundle));
  }
  return complete;
}

/** Copies a rectangle of numbers, and returns whether none is NaN. Each step is to the next knot or line. */
function copyLines(
  knots: number,
  lines: number,
  from: Float64Array,
  [fromKnot, fromLine]: readonly number[],
  to: Float64Array,
  [toKnot, toLine]: readonly number[],
): boolean {
  let whole = true;
  for (let i = 0; i < knots; i++) {
    let source = Math.imul(i, fromKnot);
    let target = Math.imul(i, toKnot);
    for (
      let n = 0;
      n < lines;
      n++, source = (source + fromLine) | 0, target = (target + toLine) | 0
    ) {
      const value = from[source];
      to[target] = value;
      if (Number.isNaN(value)) whole = false;
    }
  }
  return whole;
}

/** The slopes down each column of a matrix that has a row of `width` values for each knot. */
export function differentiateColumns(
  knots: Float64Array,
  rule: LineRule,
  values: Float64Array,
  width: number,
  slopes: Float64Array,
): void {
  const quick = rule.bundle?.(knots);
  const most = Math.min(quick?.width ?? BUNDLE, width);
  const stepsOf = ({ knotStep, lineStep }: LineBundle): number[] => [knotStep, lineStep];
  let plain: LineBundle | undefined;
  for (let first = 0; first < width; first += most) {
    const count = Math.min(most, width - first);
    const load = (bundle: LineBundle): boolean =>
      copyLines(
        knots.length,
        count,
        values.subarray(first),
        [width, 1],
        bundle.values,
        stepsOf(bundle),
      );
    let bundle = quick;
    if (!bundle || !load(bundle)) {
      plain ??= plainBundle(knots, rule, most);
      bundle = plain;
      load(bundle);
    }
    bundle.differentiate(count);
    copyLines(knots.length, count, bundle.values, stepsOf(bundle), slopes.subarray(first), [
      width,
      1,
    ]);
  }
}
