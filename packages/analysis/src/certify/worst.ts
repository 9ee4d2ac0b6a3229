import type { Net } from './net.js';
import { type Low, searchNet } from './net-search.js';
import { boundGrant, levelAt } from './rounding.js';
import type { Bound, Claim, Finding, Place, Point, Violation } from './types.js';

/** A part that cannot be worse than the worst so far by this share is not searched. */
const PRECISION = 0.005;
/** A net that is 0 along a whole curve never resolves, and the search has to end. */
const MAX_HALVINGS = 20000;
/** The nets of many axes are large, and get fewer halvings: so many control values in all. */
const MAX_WORK = 2 ** 23;

/** A net that is negative only where a claim fails by more than rounding. */
export interface Margin extends Net {
  /** The logarithm of the unit of its values, which itself may not fit in a double. */
  readonly logUnit: number;
}

/** The worst violation of one claim, among all the margins that it is shown. */
export class Worst {
  /** Set when some piece has neither a proof nor a violation. */
  undecided = false;
  #logDepth = -Infinity;
  #worst?: { margin: Margin; low: Low; tell: (place: Place) => Violation };

  /** What a margin in some unit has to go below, to be the worst so far. */
  ceiling(logUnit: number): number {
    return this.#worst ? -Math.exp(this.#logDepth - logUnit) : 0;
  }

  /** Searches a margin. `tell` describes a place in it, and is asked only for the worst of all. */
  search(margin: Margin, tell: (place: Place) => Violation): void {
    const ceiling = this.ceiling(margin.logUnit);
    const budget = Math.min(MAX_HALVINGS, MAX_WORK / margin.values.length);
    const { low, settled } = searchNet(margin, ceiling, PRECISION, budget);
    if (!settled) this.undecided = true;
    if (!low) return;
    this.#logDepth = Math.log(-low.value) + margin.logUnit;
    this.#worst = { margin, low, tell };
  }

  finding(): Finding {
    if (!this.#worst) return this.undecided ? 'undecided' : 'proved';
    const { margin, low, tell } = this.#worst;
    // One short search more gives the place all the digits that a reader expects.
    return tell((searchNet(margin, low.value, 1e-14, 200).low ?? low).place);
  }
}

/** The violation of a claim where its quantity is `value`, and should not have passed `level`. */
export function violation(claim: Claim, point: Point, value: number, level: number = 0): Violation {
  const { shape, order, side } = claim;
  return {
    shape,
    x: point[0],
    point,
    ...(order !== 0 && { axisIndex: claim.axis }),
    order,
    value,
    ...((order === 0 || claim.level !== undefined) && { side: side > 0 ? 'min' : 'max' }),
    excess: side ? Math.max(0, side * (level - value)) : Math.abs(value),
  };
}

/** A violation as it is told of a curve or a surface, whose axes have names. */
export function withNamedAxes({ shape, x, point = [x], axisIndex, ...rest }: Violation): Violation {
  if (point.length < 2) return { shape, x, ...rest };
  const along = axisIndex !== undefined && { axis: axisIndex ? ('y' as const) : ('x' as const) };
  return { shape, x, y: point[1], ...along, ...rest };
}

/** The violation of a bound by a datum, which is exact. */
export function datumViolation(
  claim: Claim,
  bound: Bound,
  point: Point,
  datum: number,
): Violation | undefined {
  const level = levelAt(bound, point);
  const past = bound.side * (level - datum);
  const fails = past > 0 && past > boundGrant(bound, point, datum);
  return fails ? violation(claim, point, datum, level) : undefined;
}

/** The one that is further out; the first if they are level. */
export function worse(a: Violation | undefined, b: Violation | undefined): Violation | undefined {
  return !a || (b && b.excess > a.excess) ? b : a;
}
