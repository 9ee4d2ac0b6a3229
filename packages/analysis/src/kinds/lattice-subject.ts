// What `certify` does alike on a grid of two axes and on a table of any number.
import type { AxisOptions, Shape } from '@shapekeep/core';
import { directionOf } from '@shapekeep/core/internal';
import { auditBox, checkAgreement, checkGap, probes, rejectPiece } from '../certify/audit.js';
import { type Box, mix } from '../certify/box.js';
import { rangeClaims } from '../certify/claims.js';
import { seamMargin } from '../certify/derivative-margins.js';
import { digitsOf } from '../certify/net.js';
import { Nodes } from '../certify/nodes.js';
import { derivativeProver, pointInside } from '../certify/provers.js';
import { largest, rangeOf, sampleNoise } from '../certify/rounding.js';
import type { Prover, Region, Subject } from '../certify/subject.js';
import type { Claim, Point, SignClaim } from '../certify/types.js';
import { violation, Worst } from '../certify/worst.js';

/** About how many samples a result without pieces gets, if it has few cells. */
const SAMPLES = 65536;

/** A result on the crossings of some axes. */
export interface Lattice {
  readonly knots: readonly Float64Array[];
  /** The axes, from the one along which the pieces follow each other to the one that changes last. */
  readonly order: readonly number[];
  at(point: Point): number;
  gradient(point: Point): readonly number[];
  boxes(): Iterable<Box> | undefined;
  /** The stored form, which alone tells whether an axis has a period. */
  toJSON(): unknown;
}

/** The cells along an axis. One node makes one cell, of no width. */
const cellsAlong = (knots: Float64Array): number => Math.max(knots.length - 1, 1);

const countCells = ({ knots }: Lattice): number =>
  knots.reduce((count, along) => count * cellsAlong(along), 1);

/** The pieces must be the cells, in order, and leave out only those in which there is no value. */
function* audited(boxes: Iterable<Box>, nodes: Nodes, lattice: Lattice): Generator<Box> {
  const { knots, order, at } = lattice;
  const cells = countCells(lattice);
  const places = probes(cells, knots.length);
  const digits = knots.map(() => 0);
  const end = (axis: number, side: number): number =>
    knots[axis][Math.min(digits[axis] + side, knots[axis].length - 1)];
  let cell = 0;
  /** Goes on to the cell of this box, or to the end. */
  const skipTo = (box?: Box): void => {
    while (cell < cells) {
      let rest = cell++;
      for (const axis of order) {
        digits[axis] = rest % cellsAlong(knots[axis]);
        rest = Math.floor(rest / cellsAlong(knots[axis]));
      }
      if (order.every((k) => box?.from[k] === end(k, 0) && box.to[k] === end(k, 1))) return;
      const middle = knots.map((_, k) => mix(end(k, 0), end(k, 1), 0.5));
      const inside = middle.every(
        (x, k) => knots[k].length < 2 || (x > end(k, 0) && x < end(k, 1)),
      );
      if (inside) checkGap(middle, at(middle));
    }
    if (box) rejectPiece(box.from, 'is not a cell of the grid, or is out of order');
  };
  for (const box of boxes) {
    skipTo(box);
    auditBox(box, places(), at);
    checkAgreement(box.from, nodes.valueAt(digits), box.values[0], largest(box.values));
    yield box;
  }
  skipTo();
}

/** Proves a direction in each cell, and from each cell to the next. */
function directionProver({ knots, at, gradient }: Lattice, claim: SignClaim): Prover<Box> {
  const { axis, side } = claim;
  const inside = derivativeProver(claim, (point) => gradient(point)[axis]);
  const seams = new Worst();
  const lines = knots.map((along) => new Map(Array.from(along, (x, i) => [x, i])));
  const lineOf = ({ from }: Box): number =>
    lines.reduce(
      (line, index, k) => (k === axis ? line : line * index.size + (index.get(from[k]) as number)),
      0,
    );
  const latest = new Map<number, Box>();
  const join = (before: Box, box: Box): void => {
    if (before.meets(box, axis)) return;
    const [arriving, leaving] = [before.end(axis, 1), box.end(axis, 0)];
    const allowance = largest(before.noise()) + largest(box.noise());
    const margin = seamMargin(arriving, leaving, side, allowance);
    if (!margin) {
      seams.undecided = true;
      return;
    }
    seams.search(margin, (place) => {
      const point = leaving.point(place);
      const last = place.map((t, k) => (k === axis ? 1 : t));
      return violation(claim, point, at(point) - at(pointInside(before, last)));
    });
  };
  return {
    see(box) {
      inside.see(box);
      const line = lineOf(box);
      const before = latest.get(line);
      latest.set(line, box);
      if (before?.to[axis] === box.from[axis]) join(before, box);
    },
    finding() {
      const findings = [inside.finding(), seams.finding()];
      const fault = findings.find((finding) => typeof finding !== 'string');
      return fault ?? (findings.includes('undecided') ? 'undecided' : 'proved');
    },
  };
}

/** The cells; and for a range, the faces and edges too, which have ranges of their own. */
function* regionsOf(nodes: Nodes, claim: Claim): Generator<Region> {
  const noise = sampleNoise(nodes.values);
  const all = [...nodes.axes.keys()];
  const lower = digitsOf(all.map(() => 2))
    .slice(1, -1)
    .map((chosen) => all.filter((axis) => chosen[axis]));
  for (const free of claim.order === 0 && !claim.bound ? [all, ...lower] : [all]) {
    for (const { point, corners } of nodes.faces(free)) {
      yield { axes: free.length, point, around: rangeOf(corners), noise };
    }
  }
}

/** Whether an axis has a period. Storing is slow, and is tried only if the axis ends as it begins. */
function wraps({ toJSON }: Lattice, nodes: Nodes, axis: number): boolean {
  if (!nodes.endsAsItBegins(axis)) return false;
  try {
    return (toJSON() as { axes?: AxisOptions[] }).axes?.[axis].period !== undefined;
  } catch {
    return false;
  }
}

/** A result on a lattice, as `certify` sees it. */
export function latticeSubject(lattice: Lattice, slopeNames: readonly string[]): Subject<Box> {
  const { knots, at, boxes } = lattice;
  const nodes = new Nodes(knots, at);
  const directions = (shape: Shape, axis: number): Claim[] => {
    const along = (side: number): SignClaim => ({ shape, order: 1, side, axis });
    if (shape !== 'monotone') return [directionOf(shape, axis)].filter(Boolean).map(along);
    const found = [along(1), along(-1)].find((claim) => !nodes.violation(claim, false));
    return found && !wraps(lattice, nodes, axis) ? [found] : [];
  };
  return {
    slopeNames,
    axes: knots.length,
    claimsOf: (shape) =>
      shape === 'between'
        ? rangeClaims(shape)
        : knots.flatMap((_, axis) => directions(shape, axis)),
    at,
    patches(audit) {
      const pieces = boxes();
      return pieces && audit ? audited(pieces, nodes, lattice) : pieces;
    },
    signProver: (claim) => directionProver(lattice, claim),
    regions: (claim) => ({
      regions: regionsOf(nodes, claim),
      parts: Math.max(
        knots.length > 2 ? 2 : 4,
        Math.ceil((SAMPLES / countCells(lattice)) ** (1 / Math.max(knots.length, 2))),
      ),
    }),
    dataViolation: (claim) => nodes.violation(claim, !boxes()),
  };
}
