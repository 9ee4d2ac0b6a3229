import { refuse } from '@shapekeep/core/authoring';
import { Squares, unknowns, WIDTH } from './banded.js';

/** `entries · c ≥ level`, on the unknowns from `first` on. The entries have about unit length. */
export interface Inequality {
  readonly first: number;
  readonly entries: ArrayLike<number>;
  readonly level: number;
  /** If set, it may be missed, and the square of the miss is added to the objective. */
  readonly soft?: boolean;
}

/** The least point of an objective under inequalities. */
export interface Solution {
  readonly c: Float64Array;
  /** The objective, with a very heavy row for each inequality that is active. */
  readonly restricted: Squares;
}

const MOST_STEPS = 80;
/**
 * The size of the multipliers to start from, each tried if the one before stalls. Small ones are quickest,
 * but cannot grow to what bands need when they force a stiff curve to bend.
 */
const STARTS = [0.01, 1e4, 1e10];
/** How far an inequality may be missed, for unknowns of about unit size. */
const FEASIBLE = 1e-12;
/** How far the objective may be from its least value, for each inequality. */
const OPTIMAL = 1e-17;
/** A larger multiplier comes of inequalities that only just meet, and must not loosen `OPTIMAL` further. */
const MOST_FORCE = 1e5;
/** Every inequality gives way by this much of its multiplier, which bounds those of an equality. */
const GIVE = 1e-20;
/** The most that an inequality may give way in a solution, unless it is soft. */
export const MOST_MISS = 5e-8;

/** Refuses a fit that was not found to the accuracy that is promised. */
export function refuseUnsettled(): never {
  return refuse(
    'not-converged',
    'The search for the best fit did not converge. Try fewer knots or another smoothing, or leave more room between the bounds and bands.',
  );
}

/** Inequalities A c ≥ b in flat arrays, in the order of their first unknowns. */
export class Inequalities {
  readonly count: number;
  readonly first: Int32Array;
  readonly entries: Float64Array;
  readonly level: Float64Array;
  readonly give: Float64Array;

  constructor(list: readonly Inequality[]) {
    const sorted = [...list].sort((a, b) => a.first - b.first);
    this.count = sorted.length;
    this.first = new Int32Array(this.count);
    this.entries = new Float64Array(WIDTH * this.count);
    this.level = new Float64Array(this.count);
    this.give = new Float64Array(this.count);
    sorted.forEach(({ first, entries, level, soft }, i) => {
      this.first[i] = first;
      this.entries.set(entries, WIDTH * i);
      // A limit that is this far off never binds, and a further one would overflow.
      this.level[i] = Math.max(level, -1e6);
      this.give[i] = soft ? 1 : GIVE;
    });
  }

  /** Writes A c. */
  times(c: Float64Array, out: Float64Array): void {
    const { first, entries, count } = this;
    for (let i = 0, at = 0; i < count; i++, at += WIDTH) {
      const j = first[i];
      const near = entries[at] * c[j] + entries[at + 1] * c[j + 1];
      out[i] = near + entries[at + 2] * c[j + 2] + entries[at + 3] * c[j + 3];
    }
  }

  /** Whether c meets all but the soft ones. */
  areMetBy(c: Float64Array): boolean {
    const values = new Float64Array(this.count);
    this.times(c, values);
    return values.every((value, i) => this.give[i] > GIVE || this.level[i] - value <= MOST_MISS);
  }

  /** Takes Aᵀz from `out`. */
  subtractFrom(out: Float64Array, z: Float64Array): void {
    const { first, entries, count } = this;
    for (let i = 0, at = 0; i < count; i++, at += WIDTH) {
      const j = first[i];
      const pull = z[i];
      out[j] -= pull * entries[at];
      out[j + 1] -= pull * entries[at + 1];
      out[j + 2] -= pull * entries[at + 2];
      out[j + 3] -= pull * entries[at + 3];
    }
  }
}

/** Mehrotra's predictor and corrector, on slacks s = A c − b + give·z and their multipliers z. */
class InteriorPoint implements Solution {
  readonly c: Float64Array;
  readonly restricted: Squares;
  readonly #objective: Squares;
  readonly #rows: Inequalities;
  readonly #s: Float64Array;
  readonly #z: Float64Array;
  readonly #dc: Float64Array;
  readonly #ds: Float64Array;
  readonly #dz: Float64Array;
  /** What is left of the equations for the slacks, and of those for the gradient. */
  readonly #primal: Float64Array;
  readonly #dual: Float64Array;
  /** 1 / (s/z + give): the weight of each inequality in Newton's matrix. */
  readonly #stiffness: Float64Array;
  /** The change in s·z that the next direction aims at, over z. */
  readonly #aim: Float64Array;

  constructor(objective: Squares, rows: Inequalities, slack: Float64Array, start: number) {
    const perRow = (): Float64Array => new Float64Array(rows.count);
    this.c = objective.minimum();
    this.restricted = new Squares(objective.size);
    this.#objective = objective;
    this.#rows = rows;
    this.#s = slack.map((room) => Math.abs(room) + 0.1);
    this.#z = this.#s.map((s) => start / s);
    this.#dc = unknowns(objective.size);
    this.#dual = unknowns(objective.size);
    this.#ds = perRow();
    this.#dz = perRow();
    this.#primal = perRow();
    this.#stiffness = perRow();
    this.#aim = perRow();
  }

  /** Works out the residuals and Newton's matrix. Returns whether the point is the solution. */
  linearise(): boolean {
    const { c, restricted } = this;
    const [rows, s, z, primal] = [this.#rows, this.#s, this.#z, this.#primal];
    const { first, entries, level, give, count } = rows;
    rows.times(c, primal);
    this.#objective.gradient(c, this.#dual);
    rows.subtractFrom(this.#dual, z);
    restricted.clear();
    let miss = 0;
    let force = 0;
    for (let j = 0, i = 0; j < restricted.size; j++) {
      restricted.addFrom(this.#objective, j);
      for (; i < count && first[i] === j; i++) {
        primal[i] += give[i] * z[i] - level[i] - s[i];
        miss = Math.max(miss, Math.abs(primal[i]) / (1 + s[i]));
        force += Math.min(z[i], MOST_FORCE);
        this.#stiffness[i] = z[i] / (s[i] + give[i] * z[i]);
        restricted.add(j, entries, WIDTH * i, 0, this.#stiffness[i]);
      }
    }
    // Rounding in c alone moves the objective in proportion to the multipliers.
    const tolerance = OPTIMAL * (count + force);
    if (!(miss <= FEASIBLE && this.#gap(0) <= tolerance)) return false;
    this.#dc.set(this.#dual);
    // Under a very stiff objective the gradient never falls below its rounding, but the step does.
    const gain = restricted.solve(this.#dc);
    return gain <= tolerance || this.#dc.every((step) => Math.abs(step) <= FEASIBLE);
  }

  /** Σ s·z after a step of this length. */
  #gap(length: number): number {
    const [s, z, ds, dz] = [this.#s, this.#z, this.#ds, this.#dz];
    let sum = 0;
    for (let i = 0; i < s.length; i++) sum += (s[i] + length * ds[i]) * (z[i] + length * dz[i]);
    return sum;
  }

  /** Finds Newton's direction for `aim`. Returns the longest step that keeps s and z positive. */
  #direct(): number {
    const [s, z, dc, ds, dz] = [this.#s, this.#z, this.#dc, this.#ds, this.#dz];
    const [aim, primal, stiffness] = [this.#aim, this.#primal, this.#stiffness];
    for (let i = 0; i < s.length; i++) dz[i] = stiffness[i] * (primal[i] - aim[i]);
    for (let j = 0; j < dc.length; j++) dc[j] = -this.#dual[j];
    this.#rows.subtractFrom(dc, dz);
    this.restricted.solve(dc);
    this.#rows.times(dc, ds);
    let fastest = 0;
    for (let i = 0; i < s.length; i++) {
      dz[i] = -dz[i] - stiffness[i] * ds[i];
      const growth = dz[i] / z[i];
      ds[i] = aim[i] - s[i] * growth;
      fastest = Math.max(fastest, -growth, -ds[i] / s[i]);
    }
    return 1 / fastest;
  }

  step(): void {
    const [s, z, ds, dz, aim] = [this.#s, this.#z, this.#ds, this.#dz, this.#aim];
    const gap = this.#gap(0);
    for (let i = 0; i < s.length; i++) aim[i] = -s[i];
    const reach = Math.min(1, this.#direct());
    const centre = ((this.#gap(reach) / gap) ** 3 * gap) / s.length;
    // The predictor's second-order term misleads in proportion as its step falls short.
    for (let i = 0; i < s.length; i++) aim[i] += (centre - reach * ds[i] * dz[i]) / z[i];
    const length = Math.min(1, 0.99 * this.#direct());
    for (let j = 0; j < this.c.length; j++) this.c[j] += length * this.#dc[j];
    for (let i = 0; i < s.length; i++) {
      s[i] += length * ds[i];
      z[i] += length * dz[i];
    }
  }
}

/** Minimises a definite sum of squares under inequalities that can be met. Each step takes linear time. */
export function minimise(
  objective: Squares,
  rows: Inequalities,
  mostSteps: number = MOST_STEPS,
): Solution {
  const c = objective.minimum();
  const slack = new Float64Array(rows.count);
  rows.times(c, slack);
  for (let i = 0; i < rows.count; i++) slack[i] -= rows.level[i];
  if (!c.every(Number.isFinite)) refuseUnsettled();
  if (slack.every((room) => room >= -FEASIBLE / 100)) return { c, restricted: objective };
  for (const start of STARTS) {
    const search = new InteriorPoint(objective, rows, slack, start);
    for (let steps = 0; steps < mostSteps; steps++) {
      if (search.linearise()) return rows.areMetBy(search.c) ? search : refuseUnsettled();
      search.step();
    }
  }
  return refuseUnsettled();
}
