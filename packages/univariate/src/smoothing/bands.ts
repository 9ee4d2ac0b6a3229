import { placeIn, refuse, say, setTo } from '@shapekeep/core/authoring';
import { type Squares, WIDTH } from './banded.js';
import type { Basis } from './basis.js';
import type { Frame } from './frame.js';
import type { BandSide, Rows } from './rows.js';
import { Inequalities, type Inequality, MOST_MISS, minimise, type Solution } from './solver.js';

/** The fit aims this far inside a band, so that making its shapes exact does not carry it outside. */
const INSET = 1e-10;
/** A fit this near a limit, as a part of the range of y, is on it. */
const TOUCHING = 1e-7;
/** Once so many limits are known to conflict, more of them would not change who is to blame. */
const ENOUGH_TO_BLAME = 2000;
const MOST_BLAMED = 5;

/** A limit that a curve is beyond, and by how much of the range of y. */
export interface Miss {
  readonly band: BandSide;
  readonly row: number;
  readonly by: number;
}

/**
 * Fits under the shapes and the bands. Few limits of the bands ever bind, so the solver is shown only
 * those that some fit has missed, and the others cost one pass over the rows for each solution.
 */
export class BandedFitter {
  readonly #bands: readonly BandSide[];
  readonly #frame: Frame;
  readonly #shapes: readonly Inequality[];
  /** The interval of each row, and its B-splines. */
  readonly #intervals: Int32Array;
  readonly #values: Float64Array;
  /** For each side, which rows the solver is shown. */
  readonly #shown: Uint8Array[];
  readonly #limits: Inequality[] = [];
  #hard?: Inequalities;

  constructor({ x, bands }: Rows, basis: Basis, frame: Frame, shapes: readonly Inequality[]) {
    const count = bands.length > 0 ? x.length : 0;
    this.#bands = bands;
    this.#frame = frame;
    this.#shapes = shapes;
    this.#intervals = new Int32Array(count);
    this.#values = new Float64Array(WIDTH * count);
    this.#shown = bands.map(() => new Uint8Array(count));
    const [start, end] = [basis.knots[0], basis.knots[basis.knots.length - 1]];
    for (let i = 0; i < count; i++) {
      if (x[i] >= start && x[i] <= end)
        this.#intervals[i] = basis.valuesAt(x[i], this.#values, WIDTH * i);
    }
  }

  /** Calls `see` for each limit that the curve is beyond by more than `least`. */
  #eachMiss(
    c: Float64Array,
    { side, limits }: BandSide,
    least: number,
    see: (row: number, by: number) => void,
  ): void {
    const [intervals, values] = [this.#intervals, this.#values];
    const { origin, scale } = this.#frame;
    for (let row = 0, at = 0; row < limits.length; row++, at += WIDTH) {
      const j = intervals[row];
      const near = values[at] * c[j] + values[at + 1] * c[j + 1];
      const value = near + values[at + 2] * c[j + 2] + values[at + 3] * c[j + 3];
      const by = side * ((limits[row] - origin) / scale - value);
      if (by > least) see(row, by);
    }
  }

  /** Shows the solver the worst new miss on each side of each interval. Returns whether there was one. */
  #showMisses(c: Float64Array): boolean {
    const before = this.#limits.length;
    const { origin, scale } = this.#frame;
    this.#bands.forEach((band, k) => {
      const { side, limits } = band;
      const worst = new Float64Array(c.length).fill(-Infinity);
      const rows = new Int32Array(c.length).fill(-1);
      this.#eachMiss(c, band, -INSET / 2, (row, by) => {
        const interval = this.#intervals[row];
        if (this.#shown[k][row] || by <= worst[interval]) return;
        worst[interval] = by;
        rows[interval] = row;
      });
      rows.forEach((row, first) => {
        if (row < 0) return;
        this.#shown[k][row] = 1;
        const width = Math.abs(limits[row] - this.#bands[1 - k]?.limits[row]) / scale;
        this.#limits.push({
          first,
          entries: this.#values.slice(WIDTH * row, WIDTH * (row + 1)).map((value) => side * value),
          level: (side * (limits[row] - origin)) / scale + (width < 4 * INSET ? 0 : INSET),
        });
        this.#hard = undefined;
      });
    });
    return this.#limits.length > before;
  }

  /** The limits that a curve misses, the worst first. */
  #misses(c: Float64Array): Miss[] {
    const misses: Miss[] = [];
    this.#bands.forEach((band, k) => {
      this.#eachMiss(c, band, MOST_MISS / 2, (row, by) => {
        if (this.#shown[k][row]) misses.push({ band, row, by });
      });
    });
    return misses.sort((a, b) => b.by - a.by);
  }

  /**
   * The limits that are missed by the curve of the shape that misses least, in the sum of squares.
   * `faint` is an objective that only breaks ties.
   */
  conflicts(faint: Squares): Miss[] {
    for (;;) {
      const soft = this.#limits.map((limit) => ({ ...limit, soft: true }));
      const { c } = minimise(faint, new Inequalities([...this.#shapes, ...soft]));
      const misses = this.#misses(c);
      if (misses.length > 0 && soft.length > ENOUGH_TO_BLAME) return misses;
      if (!this.#showMisses(c)) return misses;
    }
  }

  /** How many rows hold a curve on a limit of their band. */
  countHolding(c: Float64Array): number {
    const holding = new Set<number>();
    this.#bands.forEach((band, k) => {
      this.#eachMiss(c, band, -TOUCHING, (row) => {
        if (this.#shown[k][row]) holding.add(row);
      });
    });
    return holding.size;
  }

  /** The best curve under the shapes and the bands, which must not conflict. */
  fit(objective: Squares): Solution {
    for (;;) {
      this.#hard ??= new Inequalities([...this.#shapes, ...this.#limits]);
      const solution = minimise(objective, this.#hard);
      if (!this.#showMisses(solution.c)) return solution;
    }
  }
}

/** Refuses bands, naming the limits that the nearest curve misses most. */
export function refuseBands(
  misses: readonly Miss[],
  shapes: readonly string[],
  knots: number,
  scale: number,
): never {
  const [worst] = misses;
  const named = misses
    .slice(0, MOST_BLAMED)
    .filter(({ by }) => by >= worst.by / 4)
    .map(({ band, row, by }) => {
      const place = placeIn(band.name, row, band.limits[row]);
      return say`${place} by ${Number((by * scale).toPrecision(3))}`;
    })
    .reduce((list, item) => say`${list}, ${item}`);
  const kind = shapes.length > 0 ? ` that is ${shapes.join(', ')}` : '';
  return refuse(
    'shape-violated',
    say`No C² curve on ${knots} knots${kind} was found inside all the bands. The nearest misses ${named}. Widen or drop those limits, ask for fewer shapes, or give more ${setTo('knots')}.`,
  );
}
