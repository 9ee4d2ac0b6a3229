// What the proofs and the sampler need to know of each kind of result.
import type { Shape } from '@shapekeep/core';
import type {
  Bound,
  BoundClaim,
  Claim,
  Finding,
  Place,
  Point,
  SignClaim,
  Violation,
} from './types.js';
import type { Margin } from './worst.js';

/** A piece, as the proof of a bound needs it. */
export interface Patch {
  /** Its control values. */
  readonly values: readonly number[];
  point(place: Place): Point;
  /** Its height on the right side of a bound, raised by the allowance. */
  margin(bound: Bound): Margin;
  /** Its parts that have a control value beyond the data around them, each with that limit. */
  strays(side: number): [part: Patch, limit: number][];
}

/** A part of the domain, as the sampler needs it. */
export interface Region {
  readonly axes: number;
  point(place: Place): Point;
  /** The range of the data around it. */
  readonly around: readonly [number, number];
  /** The error granted to a value in it. */
  readonly noise: number;
}

/** One result. `P` is the kind of its pieces. */
export interface Subject<P extends Patch = Patch> {
  /** The fields of its sloped bounds. */
  readonly slopeNames: readonly string[];
  /** How many axes it has, if a direction may be asked for along each. */
  readonly axes?: number;
  /** What a shape stands for, other than `'positive'` and those of bounds. */
  claimsOf(shape: Shape): Claim[];
  /** The result's own value; NaN where it has none. */
  at(point: Point): number;
  /**
   * Its pieces, if it has any. With `audit`, they are held against the result as they pass, and an
   * `UnsoundPieces` is thrown at the first flaw.
   */
  patches(audit: boolean): Iterable<P> | undefined;
  /** What proves a claim on a derivative. Only a kind that makes such claims has it. */
  signProver?(claim: SignClaim): Prover<P>;
  /** Where to sample for a claim, and into how many parts to cut each axis of a region. */
  regions(claim: Claim): { regions: Iterable<Region>; parts: number };
  /** Samples a claim that no one sign describes. For any other it gives nothing. */
  sample?(claim: Claim): Finding | undefined;
  /** The worst violation by the data themselves. They speak for what no piece covers. */
  dataViolation(claim: Claim): Violation | undefined;
}

/** Is shown every piece in order, and then says what became of its claim. */
export interface Prover<P> {
  see(patch: P): void;
  finding(): Finding;
}

/** The bound of a claim where the data around a piece reach to `limit`. */
export function boundOf({ side, bound }: BoundClaim, limit: number): Bound {
  return bound ?? { side, intercept: limit, slopes: [] };
}
