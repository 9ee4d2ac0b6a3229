import { rangeOf } from '../numeric/arrays.js';
import { refuse, show } from './errors.js';

/** Refuses a corner of a piece, given its index, its place in words, its value and the datum there. */
export type CornerCheck = (
  piece: number,
  place: () => string,
  value: number,
  datum: number,
) => void;

/** How far a piece may miss `data`: the rounding of a rule that works its corners out. */
export function cornerSlack(data: Float64Array): number {
  const [low, high] = rangeOf(data);
  return 1e-9 * (high - low) + 1e-12 * Math.max(-low, high) + 1e-320;
}

/** The check that a custom scheme's pieces pass through `data`, in which NaN is a missing value. */
export function cornerCheck(id: string, data: Float64Array): CornerCheck {
  const slack = cornerSlack(data);
  return (piece, place, value, datum) => {
    if (Math.abs(value - datum) <= slack) return;
    refuse(
      'invalid-scheme',
      `Piece ${piece} of scheme ${show(id)} has the value ${value} at ${place()}, where the data have ${datum}. Its outermost control values must be the data's.`,
    );
  };
}
