// AssemblyScript. The fourth-order slopes along a bundle of grid lines.
import { columnSlopes } from './parts/fourth-order';

export const MOST_KNOTS: i32 = 16384;
export const WIDTH: i32 = 16;
export const KNOTS: usize = memory.data(8 * MOST_KNOTS, 64);
/** The values of all the lines at the first knot, then at the second, and so on. */
export const LINES: usize = memory.data(8 * WIDTH * MOST_KNOTS, 64);

/** Turns the values of the first so many `lines` into their slopes. `last` is the last knot's index. */
export function differentiate(lines: i32, last: i32, unit: f64): void {
  columnSlopes(KNOTS, last, unit, LINES, LINES, lines, 8 * WIDTH);
}
