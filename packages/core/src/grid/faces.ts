// A point's face is the cell that it is in, or on a grid line the edge, or the node. Under 'between' its
// value lies within those at the corners of that face.
import { settle } from '../numeric/rounding.js';
import type { Grid } from './problem.js';

/** The least and the greatest value allowed at each place of a row. */
export interface Ranges {
  readonly lows: Float64Array;
  readonly highs: Float64Array;
}

/** The knots that bound the face of a place in interval i. They are one and the same on a grid line. */
const firstKnot = (knots: Float64Array, i: number, at: number): number =>
  i + +(at === knots[i + 1]);
const lastKnot = (knots: Float64Array, i: number, at: number): number => i + +(at !== knots[i]);

/** Removes any rounding that takes a value in cell (i, j) beyond its face. `scale` is as for `settle`. */
export function settleOnFace(
  { x, y, nodes }: Grid,
  i: number,
  j: number,
  atX: number,
  atY: number,
  value: number,
  scale: number,
): number {
  const left = 4 * firstKnot(x, i, atX);
  const right = 4 * lastKnot(x, i, atX);
  const below = 4 * x.length * firstKnot(y, j, atY);
  const above = 4 * x.length * lastKnot(y, j, atY);
  const a = nodes[below + left];
  const b = nodes[below + right];
  const c = nodes[above + left];
  const d = nodes[above + right];
  if (!leavesCorners(value, a, b, c, d)) return value;
  return settle(value, Math.min(a, b, c, d), Math.max(a, b, c, d), scale);
}

/** Whether a value is beyond all four corners. It has no branch, which rough data would make a matter of chance. */
export function leavesCorners(value: number, a: number, b: number, c: number, d: number): boolean {
  const below = +(value < a) & +(value < b) & +(value < c) & +(value < d);
  return (below | (+(value > a) & +(value > b) & +(value > c) & +(value > d))) !== 0;
}

/** For each place of a row, where the two ends of its face are in a line of nodes. */
export interface FaceEnds {
  readonly lefts: Int32Array;
  readonly rights: Int32Array;
}

/** Sets a row's ranges to those of its faces, from the nodes of the one or two grid lines that bound them. */
export type RangeWriter = (lines: Float64Array) => void;

/** The ends of the faces of places `xs`, which lie in the given `columns` of cells. */
export function faceEnds(x: Float64Array, xs: Float64Array, columns: Int32Array): FaceEnds {
  return {
    lefts: columns.map((i, n) => 4 * firstKnot(x, i, xs[n])),
    rights: columns.map((i, n) => 4 * lastKnot(x, i, xs[n])),
  };
}

/** A {@link RangeWriter} for lines of `width` nodes. */
export function writeRanges(
  lines: Float64Array,
  width: number,
  { lefts, rights }: FaceEnds,
  { lows, highs }: Ranges,
): void {
  const above = lines.length - 4 * width;
  for (let n = 0; n < lefts.length; n++) {
    const a = lines[lefts[n]];
    const b = lines[rights[n]];
    const c = lines[above + lefts[n]];
    const d = lines[above + rights[n]];
    lows[n] = Math.min(a, b, c, d);
    highs[n] = Math.max(a, b, c, d);
  }
}

/** A function to call before each row, at a y in the row of cells j. It calls `write` if the faces are new. */
export function followFaces(
  { x, y, nodes }: Grid,
  write: RangeWriter,
): (j: number, atY: number) => void {
  let written = -1;
  return (j, atY) => {
    const [below, above] = [firstKnot(y, j, atY), lastKnot(y, j, atY)];
    if (written === below + above) return;
    written = below + above;
    write(nodes.subarray(4 * x.length * below, 4 * x.length * (above + 1)));
  };
}
