import { refuse } from '@shapekeep/core/authoring';
import { checkOptions, show } from '@shapekeep/core/internal';
import { readPolynomial, readRows } from './read-polynomial.js';
import { type Bernstein2D, bernsteinSplit2D } from './two-variables.js';

/** How hard a sign proof tries. */
export interface SignOptions {
  /** How far below 0 still counts as 0. One that touches 0 inside its domain needs some. */
  tolerance?: number;
  /** How many times a part may be halved along each axis; 200 by default. */
  maxDepth?: number;
}

/** Whether a polynomial is nowhere negative. If it is negative somewhere, `at` is such a place. */
export type SignProof<Place> =
  | { readonly status: 'proved' | 'undecided'; readonly at?: undefined }
  | { readonly status: 'violated'; readonly at: Place };

/** A polynomial that is 0 along a whole curve never resolves, and the search has to end. */
const MAX_PARTS = 20000;

interface Part {
  readonly rows: Bernstein2D;
  readonly least: number;
  readonly origin: readonly [number, number];
  readonly depth: readonly [number, number];
}

function leastOf(rows: Bernstein2D): number {
  let least = Infinity;
  for (const row of rows) for (const entry of row) least = Math.min(least, entry);
  return least;
}

function halve({ rows, origin, depth }: Part, axis: 0 | 1): Part[] {
  return bernsteinSplit2D(rows, axis ? 'v' : 'u').map((half, side) => ({
    rows: half,
    least: leastOf(half),
    origin: [
      origin[0] + (axis ? 0 : side / 2 ** (depth[0] + 1)),
      origin[1] + (axis ? side / 2 ** (depth[1] + 1) : 0),
    ],
    depth: [depth[0] + 1 - axis, depth[1] + axis],
  }));
}

function negativeCorner({ rows, origin, depth }: Part): [number, number] | undefined {
  for (const top of [0, 1]) {
    for (const right of [0, 1]) {
      const row = rows[top * (rows.length - 1)];
      if (row[right * (row.length - 1)] >= 0) continue;
      return [origin[0] + right / 2 ** depth[0], origin[1] + top / 2 ** depth[1]];
    }
  }
  return undefined;
}

/** The halves across the axis that lifts the least coefficient more: thin layers lie along an edge. */
function bestHalves(part: Part, maxDepth: number): Part[] | undefined {
  const order: (0 | 1)[] = part.depth[0] <= part.depth[1] ? [0, 1] : [1, 0];
  const choices = order
    .filter((axis) => part.depth[axis] < maxDepth && (axis ? part.rows : part.rows[0]).length > 2)
    .map((axis) => halve(part, axis).sort((a, b) => b.least - a.least));
  const gain = (halves: Part[]): number => halves[1].least - part.least;
  return choices.length > 1 && gain(choices[1]) > 2 * gain(choices[0]) ? choices[1] : choices[0];
}

/** The search itself, on a copy of the coefficients that it may change. */
function search(rows: number[][], options: SignOptions): SignProof<[u: number, v: number]> {
  checkOptions(options, ['tolerance', 'maxDepth']);
  const { tolerance = 0, maxDepth = 200 } = options;
  if (
    !(Number.isFinite(tolerance) && tolerance >= 0 && typeof maxDepth === 'number' && maxDepth >= 0)
  ) {
    refuse(
      'invalid-option',
      `tolerance is ${show(tolerance)} and maxDepth ${show(maxDepth)}. Give numbers, 0 or more.`,
    );
  }
  for (const row of rows) for (let i = 0; i < row.length; i++) row[i] += tolerance;
  const stack: Part[] = [{ rows, least: leastOf(rows), origin: [0, 0], depth: [0, 0] }];
  let status: 'proved' | 'undecided' = 'proved';
  for (let part = stack.pop(), count = 0; part; part = stack.pop()) {
    if (part.least >= 0) continue;
    const at = negativeCorner(part);
    if (at) return { status: 'violated', at };
    const halves = count++ < MAX_PARTS && bestHalves(part, maxDepth);
    if (halves) stack.push(...halves);
    else status = 'undecided';
  }
  return { status };
}

/**
 * Decides whether a polynomial is nowhere negative on the unit square. Coefficients that are all
 * non-negative prove it, a negative corner refutes it, and anything else is subdivided.
 */
export function proveSign2D(
  p: readonly ArrayLike<number>[],
  options: SignOptions = {},
): SignProof<[u: number, v: number]> {
  return search(readRows('p', p), options);
}

/** {@link proveSign2D} for a polynomial in one variable, on [0, 1]. */
export function proveSign(p: ArrayLike<number>, options: SignOptions = {}): SignProof<number> {
  const proof = search([readPolynomial('p', p)], options);
  return proof.status === 'violated' ? { status: 'violated', at: proof.at[0] } : proof;
}
