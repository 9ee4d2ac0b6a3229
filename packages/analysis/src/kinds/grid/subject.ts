import type { GridPiece, GridSurface, Shape } from '@shapekeep/core';
import { directionOf } from '@shapekeep/core/internal';
import { auditBox, checkAgreement, checkGap, probes, rejectPiece } from '../../certify/audit.js';
import { Box, mix } from '../../certify/box.js';
import { rangeClaims } from '../../certify/claims.js';
import { seamMargin } from '../../certify/derivative-margins.js';
import { Nodes } from '../../certify/nodes.js';
import { derivativeProver, pointInside } from '../../certify/provers.js';
import { largest, rangeOf, sampleNoise } from '../../certify/rounding.js';
import type { Prover, Region, Subject } from '../../certify/subject.js';
import type { Claim, Point, SignClaim } from '../../certify/types.js';
import { violation, Worst } from '../../certify/worst.js';

/** The samples along each side of a cell; more where there are few cells. */
const LEAST_SAMPLES = 4;
const SAMPLES_ALONG = 256;

function flatten(rows: readonly (readonly number[])[]): number[] {
  const flat: number[] = [];
  for (const row of rows) for (const entry of row) flat.push(entry);
  return flat;
}

/** A grid's pieces as boxes. */
export function* boxesOf(pieces: Iterable<GridPiece>): Generator<Box> {
  for (const { x0, x1, y0, y1, values, weights } of pieces) {
    const sizes = [values[0]?.length ?? 0, values.length];
    yield new Box([x0, y0], [x1, y1], {
      sizes,
      values: flatten(values),
      weights: flatten(weights),
    });
  }
}

/** The pieces must be the cells, row by row, and leave out only those in which there is no value. */
function* audited(boxes: Iterable<Box>, nodes: Nodes, at: Subject['at']): Generator<Box> {
  const [xs, ys] = nodes.axes;
  const cells = (xs.length - 1) * (ys.length - 1);
  const places = probes(cells, 2);
  let cell = 0;
  /** Goes on to the cell of this box, or to the end, and gives the index of its first node. */
  const skipTo = (box?: Box): number => {
    while (cell < cells) {
      const [i, j] = [cell % (xs.length - 1), Math.floor(cell++ / (xs.length - 1))];
      const starts = box?.from[0] === xs[i] && box.from[1] === ys[j];
      if (starts && box.to[0] === xs[i + 1] && box.to[1] === ys[j + 1]) return j * xs.length + i;
      const [x, y] = [mix(xs[i], xs[i + 1], 0.5), mix(ys[j], ys[j + 1], 0.5)];
      if (x > xs[i] && x < xs[i + 1] && y > ys[j] && y < ys[j + 1]) checkGap([x, y], at([x, y]));
    }
    return box ? rejectPiece(box.from, 'is not a cell of the grid, or is out of order') : -1;
  };
  for (const box of boxes) {
    const node = skipTo(box);
    auditBox(box, places(), at);
    checkAgreement(box.from, nodes.values[node], box.values[0], largest(box.values));
    yield box;
  }
  skipTo();
}

/** Proves a direction in each cell, and from each cell to the next. */
function directionProver(f: GridSurface, claim: SignClaim): Prover<Box> {
  const { axis, side } = claim;
  const inside = derivativeProver(claim, ([x, y]) => f.gradient(x, y)[axis]);
  const seams = new Worst();
  const latest = new Map<number, Box>();
  const join = (before: Box, box: Box): void => {
    const [arriving, leaving] = [before.end(axis, 1), box.end(axis, 0)];
    const same = (value: number, k: number): boolean =>
      value === leaving.values[k] && arriving.weights[k] === leaving.weights[k];
    if (arriving.values.length === leaving.values.length && arriving.values.every(same)) return;
    const allowance = largest(before.noise()) + largest(box.noise());
    seams.search(seamMargin(arriving, leaving, side, allowance), (place) => {
      const point = leaving.point(place);
      const [x, y] = pointInside(
        before,
        place.map((t, k) => (k === axis ? 1 : t)),
      );
      return violation(claim, point, f.at(point[0], point[1]) - f.at(x, y));
    });
  };
  return {
    see(box) {
      inside.see(box);
      const before = latest.get(box.from[1 - axis]);
      latest.set(box.from[1 - axis], box);
      if (before?.to[axis] === box.from[axis]) join(before, box);
    },
    finding() {
      const findings = [inside.finding(), seams.finding()];
      const fault = findings.find((finding) => typeof finding !== 'string');
      return fault ?? (findings.includes('undecided') ? 'undecided' : 'proved');
    },
  };
}

/** The cells; and for a range, the edges too, which have ranges of their own. */
function* regionsOf(nodes: Nodes, claim: Claim): Generator<Region> {
  const noise = sampleNoise(nodes.values);
  for (const free of claim.order === 0 && !claim.bound ? [[0, 1], [0], [1]] : [[0, 1]]) {
    for (const { point, corners } of nodes.faces(free)) {
      yield { axes: free.length, point, around: rangeOf(corners), noise };
    }
  }
}

/** A surface on a grid, as `certify` sees it. */
export function gridSubject(f: GridSurface): Subject<Box> {
  const at = ([x, y]: Point): number => f.at(x, y);
  const { x, y } = f.knots();
  const nodes = new Nodes([x, y], at);
  const directions = (shape: Shape, axis: number): Claim[] => {
    const along = (side: number): SignClaim => ({ shape, order: 1, side, axis });
    if (shape !== 'monotone') return [directionOf(shape, axis)].filter(Boolean).map(along);
    return [along(1), along(-1)].filter((claim) => !nodes.violation(claim, false)).slice(0, 1);
  };
  return {
    slopeNames: ['slopeX', 'slopeY'],
    claimsOf: (shape) =>
      shape === 'between' ? rangeClaims(shape) : [0, 1].flatMap((axis) => directions(shape, axis)),
    at,
    patches(audit) {
      const pieces = f.pieces();
      return pieces && (audit ? audited(boxesOf(pieces), nodes, at) : boxesOf(pieces));
    },
    signProver: (claim) => directionProver(f, claim),
    regions: (claim) => ({
      regions: regionsOf(nodes, claim),
      parts: Math.max(
        LEAST_SAMPLES,
        Math.ceil(SAMPLES_ALONG / Math.sqrt((x.length - 1) * (y.length - 1))),
      ),
    }),
    dataViolation: (claim) => nodes.violation(claim, !f.pieces()),
  };
}
