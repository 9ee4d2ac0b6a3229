// All the numbers of a C file, rounded to its precision so that the table's promises still hold.
import { faulty, refuse, say, setTo } from '@shapekeep/core/authoring';
import { EPSILON } from '@shapekeep/core/internal';
import { type Lattice, valueLattice, weightLattice } from './lattice.js';
import { largest, readNets } from './nets.js';
import type { Precision } from './precision.js';
import { type Bound, isLevel, type Table, type TableAxis } from './table.js';

/** An axis as the file has it. */
export interface PlannedAxis extends TableAxis {
  readonly cells: number;
  readonly degree: number;
  /** How far outside a query still counts as on the edge. */
  readonly slack: number;
}

/** What a C file is printed from. */
export interface Plan extends Pick<Table, 'kind' | 'report' | 'between' | 'endSlopes'> {
  readonly precision: Precision;
  readonly axes: readonly PlannedAxis[];
  readonly values: Lattice;
  readonly weights?: Lattice;
  /** Left out if there are none. */
  readonly gaps?: Uint8Array;
  /** The constant bounds; infinite where there is none. */
  readonly limits: readonly [number, number];
  /** Each intercept is the height at the first node, which a float holds however far that is from 0. */
  readonly bounds: readonly Bound[];
}

/** By what share of a cell rounding may move a knot. */
const KNOT_SHIFT = 1e-3;

function refuseIn({ type }: Precision, fault: string, remedy: string): never {
  if (type === 'double')
    refuse('invalid-data', `This cannot be written as C: ${fault}. Try to ${remedy}.`);
  return refuse(
    'invalid-option',
    say`${faulty('precision', 'single')} cannot hold this result: ${fault}. Use ${setTo('precision', 'double')}, or ${remedy}.`,
  );
}

function checkReach(precision: Precision, what: string, size: number, remedy: string): void {
  const { reach, type } = precision;
  if (size === 0 || (size <= reach && (size >= 1 / reach || type === 'double'))) return;
  refuseIn(
    precision,
    `${what} ${size}, which is too ${size > 1 ? 'large' : 'small'} to work with in a ${type}`,
    remedy,
  );
}

/** The rounded knots, and the slack. That of the library would span whole cells far from 0 in floats. */
function roundAxis(
  precision: Precision,
  { knots }: TableAxis,
  name: string,
): Pick<PlannedAxis, 'knots' | 'slack'> {
  const rounded = knots.map(precision.round);
  const size = largest(knots);
  let narrowest = Infinity;
  if (precision.type === 'float') {
    checkReach(precision, `${name} reaches`, size, 'rescale that axis');
    for (let i = 1; i < knots.length; i++) {
      const width = knots[i] - knots[i - 1];
      const shift = Math.max(...[i - 1, i].map((k) => Math.abs(rounded[k] - knots[k])));
      narrowest = Math.min(narrowest, width);
      if (shift <= KNOT_SHIFT * width) continue;
      refuseIn(
        precision,
        `floats are too coarse for ${name} between ${knots[i - 1]} and ${knots[i]}, where rounding would move a node by ${Number(shift.toPrecision(2))}`,
        'measure that axis from a nearer origin',
      );
    }
  }
  const slack = Math.min(4 * precision.epsilon * size, KNOT_SHIFT * narrowest);
  return { knots: rounded, slack: Math.max(slack, 4 * EPSILON * size) };
}

function checkWeights(precision: Precision, { numbers }: Lattice): void {
  const least = numbers.reduce(
    (low, weight) => Math.min(low, Number.isNaN(weight) ? 1 : weight),
    1,
  );
  if (least >= 1 / precision.reach) return;
  refuseIn(precision, `a piece has a weight of ${least}`, 'choose a scheme with less tension');
}

/** `names` are those of the axes, as a message gives them. */
export function planFile(table: Table, precision: Precision, names: readonly string[]): Plan {
  const rounded = table.axes.map((axis, a) => ({
    ...axis,
    ...roundAxis(precision, axis, names[a]),
  }));
  const nets = readNets(table);
  const values = valueLattice(nets);
  const weights = weightLattice(nets);
  checkReach(precision, 'the values reach', largest(values.numbers), 'rescale them');
  if (weights) checkWeights(precision, weights);

  const levels = (side: number): number[] =>
    table.bounds.filter((b) => b.side === side && isLevel(b)).map(({ intercept }) => intercept);
  const [low, high] = [Math.max(...levels(1)), Math.min(...levels(-1))];
  const limits = [precision.inward(low, 1), precision.inward(high, -1)] as const;
  if (limits[0] > limits[1])
    refuseIn(precision, `no float lies between the bounds ${low} and ${high}`, 'widen them');
  // This rounding keeps the order of any two values, so one between two nodes stays between them.
  // A control value may lie beyond a bound that its piece keeps, and is then left there.
  const numbers = values.numbers.map((value) => {
    const nearest = precision.round(value);
    return value >= low && value <= high
      ? Math.min(Math.max(nearest, limits[0]), limits[1])
      : nearest;
  });

  const bounds = table.bounds.map((bound) => {
    const { side, intercept, slopes } = bound;
    if (isLevel(bound)) return { ...bound, intercept: precision.inward(intercept, side) };
    const height = slopes.reduce((sum, slope, a) => sum + slope * rounded[a].knots[0], intercept);
    return { ...bound, intercept: height };
  });
  return {
    ...table,
    precision,
    axes: rounded.map((axis, a) => ({ ...axis, cells: nets.counts[a], degree: nets.sizes[a] - 1 })),
    values: { ...values, numbers },
    weights,
    gaps: nets.gaps.includes(1) ? nets.gaps : undefined,
    limits,
    bounds,
  };
}

/** Whether some side of some axis is continued by tangents. */
export function isContinued({ axes }: Plan): boolean {
  return axes.some(({ extrapolate, period }) => !period && extrapolate.includes('linear'));
}
