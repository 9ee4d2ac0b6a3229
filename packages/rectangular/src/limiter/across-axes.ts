// Expanding one axis must not spoil a direction along another. For neighbouring entries a and b along
// that other axis, with b higher by D, the control values stay in order if
//
//     −D/p⁺ ≤ slope(b) − slope(a) ≤ D/p⁻
//
// Slopes are only ever moved toward 0 here, which keeps every limit that they met before.
import FlatQueue from 'flatqueue';
import { knotOf, type SlabAxis, type Stage } from './stage.js';

/** The entries of a slab along one axis that has a direction, line after line, each from low to high. */
interface Lines {
  readonly entries: Int32Array;
  readonly length: number;
  /** Where each entry of the slab is in `entries`. */
  readonly positions: Int32Array;
  readonly level: boolean;
}

/** One slab: its values, its slopes, and p⁻ and p⁺ at its knot. */
export interface Slab {
  readonly values: Float64Array;
  readonly slopes: Float64Array;
  readonly before: number;
  readonly after: number;
}

function linesAlong({ size, places }: Stage, axis: SlabAxis & { gap?: number }): Lines {
  const { knots, step, direction, level, gap } = axis;
  const entries = new Int32Array(size);
  let count = 0;
  for (let first = 0; first < size; first++) {
    if (knotOf(axis, first % places.length) > 0 || (gap && Math.floor(first / gap) & 1)) continue;
    for (let i = 0; i < knots.length; i++) {
      entries[count++] = first + i * step;
      if (gap) entries[count++] = first + i * step + gap;
    }
  }
  if (direction < 0) entries.reverse();
  const positions = new Int32Array(size);
  for (let n = 0; n < size; n++) positions[entries[n]] = n;
  return { entries, length: knots.length * (gap ? 2 : 1), positions, level };
}

/**
 * How far the slope of entry `high` may be above (`sign` 1) or below (−1) that of its neighbour `low`.
 * It is NaN or infinite where nothing limits it.
 */
function allowance(slab: Slab, lines: Lines, low: number, high: number, sign: number): number {
  const rise = slab.values[high] - slab.values[low];
  if (lines.level) return 0 * rise;
  return Math.max(rise, 0) / (sign > 0 ? slab.before : slab.after);
}

/**
 * Notes the common factor that mends each faulty pair whose slopes have opposite signs. Pulling just
 * one of the two would favour one end of the axis. Returns whether any pair is at fault.
 */
function findFaults(slab: Slab, lines: Lines, factors: Float64Array): boolean {
  const { values, slopes } = slab;
  const { entries, length } = lines;
  const reach = lines.level ? Infinity : Math.max(slab.before, slab.after);
  let found = false;
  for (let start = 0; start < entries.length; start += length) {
    for (let n = start + 1, end = start + length; n < end; n++) {
      const low = entries[n - 1];
      const high = entries[n];
      const lead = Math.abs(slopes[high] - slopes[low]);
      if (lead * reach < values[high] - values[low] || lead === 0) continue;
      const allowed = allowance(slab, lines, low, high, slopes[high] - slopes[low]);
      if (!(lead > allowed)) continue;
      found = true;
      if (Math.sign(slopes[low]) * Math.sign(slopes[high]) >= 0) continue;
      factors[low] = Math.min(factors[low], allowed / lead);
      factors[high] = Math.min(factors[high], allowed / lead);
    }
  }
  return found;
}

/**
 * Moves the slope of the entry one `way` along from position n toward 0, until the pair holds.
 * Returns whether it moved.
 */
function pull(slab: Slab, lines: Lines, n: number, way: number): boolean {
  const { slopes } = slab;
  const from = lines.entries[n];
  const to = lines.entries[n + way];
  const sign = slopes[to] > 0 ? 1 : -1;
  const anchor = sign * slopes[from];
  // A pair of opposite signs holds already.
  if (anchor < 0 || sign * slopes[to] <= anchor) return false;
  const most =
    anchor +
    (way > 0 ? allowance(slab, lines, from, to, sign) : allowance(slab, lines, to, from, -sign));
  if (!(sign * slopes[to] > most)) return false;
  slopes[to] = sign * most;
  return true;
}

/** One pass each way mends all the pairs along a single axis. */
function sweep(slab: Slab, lines: Lines): void {
  for (let start = 0; start < lines.entries.length; start += lines.length) {
    const last = start + lines.length - 1;
    for (let n = start; n < last; n++) pull(slab, lines, n, 1);
    for (let n = last; n > start; n--) pull(slab, lines, n, -1);
  }
}

/**
 * Mends the pairs along several axes, where sweeps could take a pass for each step of a diagonal.
 * As in Dijkstra's method, an entry that has moved pulls its neighbours, the least slope first.
 */
function spread(slab: Slab, axes: readonly Lines[]): void {
  const { slopes } = slab;
  const moved = new FlatQueue<number>();
  const pullNeighbours = (entry: number): void => {
    for (const lines of axes) {
      const n = lines.positions[entry];
      for (let way = -1; way <= 1; way += 2) {
        const along = (n % lines.length) + way;
        if (along < 0 || along === lines.length || !pull(slab, lines, n, way)) continue;
        moved.push(lines.entries[n + way], Math.abs(slopes[lines.entries[n + way]]));
      }
    }
  };
  for (let entry = 0; entry < slopes.length; entry++) pullNeighbours(entry);
  while (moved.length > 0) {
    const size = moved.peekValue();
    const entry = moved.pop() as number;
    // An entry that has moved again since is in the queue a second time.
    if (size === Math.abs(slopes[entry])) pullNeighbours(entry);
  }
}

/** The step that keeps the directions across a stage's axis in one slab, if there are any. */
export function orderKeeper(stage: Stage): ((slab: Slab) => void) | undefined {
  const axes = [...stage.expanded, ...stage.waiting]
    .filter(({ direction }) => direction !== 0)
    .map((axis) => linesAlong(stage, axis));
  if (axes.length === 0) return undefined;
  const factors = new Float64Array(stage.size).fill(1);
  return (slab) => {
    if (!axes.map((lines) => findFaults(slab, lines, factors)).includes(true)) return;
    for (let n = 0; n < factors.length; n++) slab.slopes[n] *= factors[n];
    factors.fill(1);
    for (const lines of axes) sweep(slab, lines);
    if (axes.length > 1) spread(slab, axes);
  };
}
