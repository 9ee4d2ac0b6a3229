import type { LineRule } from '@shapekeep/core/internal-surfaces';

/** One axis of a {@link Table}. */
export interface TableAxis {
  /** Two or more, strictly ascending. */
  readonly knots: Float64Array;
  /** How far apart two neighbours along this axis are in the table's `values`. */
  readonly stride: number;
  /** 1 to keep the table increasing along this axis, −1 decreasing, 0 neither. */
  readonly direction: number;
  /** Set if the opposite direction must be kept as well. */
  readonly level: boolean;
  /** The caller's slopes along this axis, laid out like `values`. */
  readonly slopes?: Float64Array;
}

/** Values on a grid with any number of axes, and the shapes to keep. The values have them. */
export interface Table {
  readonly axes: readonly TableAxis[];
  /** NaN at a missing node. */
  readonly values: Float64Array;
  /** Constant bounds, infinite where there is none. */
  readonly low: number;
  readonly high: number;
  /** Whether each cell, face and edge must stay within the values at its corners. */
  readonly between: boolean;
  readonly slopeRule: LineRule;
}

/**
 * The values, with NaN for each node that is a corner of no whole cell. No piece depends on such a
 * node, so it must not limit the slopes of others.
 */
export function valuesInWholeCells({ axes, values }: Table): Float64Array {
  if (!values.includes(NaN)) return values;
  // First a mark at the lowest corner of each whole cell, then at all of its corners.
  const marks = new Uint8Array(values.length);
  for (let n = 0; n < marks.length; n++) marks[n] = +!Number.isNaN(values[n]);
  for (const { knots, stride } of axes) {
    const span = stride * knots.length;
    for (let start = 0; start < marks.length; start += span) {
      const last = start + span - stride;
      for (let n = start; n < last; n++) marks[n] &= marks[n + stride];
      marks.fill(0, last, last + stride);
    }
  }
  // The last nodes along an axis have no mark to pass on, so none spills into the next line.
  for (const { stride } of axes) {
    for (let n = marks.length - 1; n >= stride; n--) marks[n] |= marks[n - stride];
  }
  return values.map((value, n) => (marks[n] ? value : NaN));
}
