import { type Curve, type CurvePiece, type Shape, shapeTraits } from '@shapekeep/core';
import { auditBox, checkAgreement, checkGap, probes, rejectPiece } from '../../certify/audit.js';
import { Box, mix } from '../../certify/box.js';
import { Nodes } from '../../certify/nodes.js';
import { derivativeProver } from '../../certify/provers.js';
import { largest, rangeOf, sampleNoise } from '../../certify/rounding.js';
import type { Region, Subject } from '../../certify/subject.js';
import type { Claim, Point, SignClaim } from '../../certify/types.js';
import { worstCorner, worstJump } from './knot-faults.js';
import { localBendProver, sampleLocalBends } from './local-bends.js';
import { easing } from './slope-allowance.js';

/** The samples in each interval; more where there are few intervals. */
const LEAST_SAMPLES = 32;
const SAMPLES_IN_ALL = 16384;

function claimsOf(shape: Shape): Claim[] {
  const { order, sign } = shapeTraits[shape];
  // Staying between the ends of each piece is proved by its slope, as 'monotone' is.
  return [{ shape, order: order || 1, side: sign, axis: 0 }];
}

function boxOf({ x0, x1, values, weights }: CurvePiece): Box {
  return new Box([x0], [x1], { sizes: [values.length], values, weights });
}

/** A curve's pieces as boxes. */
export function* boxesOf(pieces: readonly CurvePiece[]): Generator<Box> {
  for (let i = 0; i < pieces.length; i++) yield boxOf(pieces[i]);
}

/** The pieces must follow each other through the domain, and leave out only gaps. */
function auditPieces(f: Curve, pieces: readonly CurvePiece[], nodes: Nodes): void {
  const [knots] = nodes.axes;
  const at = ([x]: Point): number => f.at(x);
  const places = probes(pieces.length, 1);
  const [first, last] = f.domain;
  let [reached, knot] = [first, 0];
  const skipTo = (x: number): void => {
    while (reached < x) {
      while (knots[knot] <= reached) knot++;
      const next = Math.min(knots[knot] ?? x, x);
      const middle = mix(reached, next, 0.5);
      if (middle > reached && middle < next) checkGap([middle], f.at(middle));
      reached = next;
    }
  };
  for (let i = 0; i < pieces.length; i++) {
    const piece = boxOf(pieces[i]);
    const { from, to, values } = piece;
    if (!(from[0] >= reached && to[0] > from[0] && to[0] <= last)) {
      rejectPiece(from, 'overlaps another, or is not an interval of the domain');
    }
    skipTo(from[0]);
    auditBox(piece, places(), at);
    while (knots[knot] < from[0]) knot++;
    const start = knots[knot] === from[0] ? nodes.values[knot] : at(from);
    checkAgreement(from, start, values[0], largest(values));
    reached = to[0];
  }
  skipTo(last);
}

/** Each interval. A place beyond its ends is in the interval beside it. */
function* intervals({ axes: [knots], values }: Nodes, at: Subject['at']): Generator<Region> {
  for (let i = 0; i < knots.length - 1; i++) {
    const point = ([t]: Point): Point => {
      const shift = t < 0 ? -1 : +(t > 1);
      return [mix(knots[i + shift], knots[i + shift + 1], t - shift)];
    };
    const noise = sampleNoise([0, 0.2, 0.4, 0.7, 1].map((t) => at(point([t]))));
    yield { axes: 1, point, around: rangeOf([values[i], values[i + 1]]), noise };
  }
}

const followsBends = (claim: Claim): claim is SignClaim & { order: 2; side: 0 } =>
  claim.order === 2 && claim.side === 0;

/** A curve, as `certify` sees it. Its pieces are read once. */
export function curveSubject(f: Curve): Subject<Box> {
  const at = ([x]: Point): number => (Number.isNaN(x) ? NaN : f.at(x));
  const nodes = new Nodes([f.knots()], at);
  const pieces = f.pieces();
  return {
    slopeNames: ['slope'],
    claimsOf,
    at,
    patches(audit) {
      if (pieces && audit) auditPieces(f, pieces, nodes);
      return pieces && boxesOf(pieces);
    },
    signProver(claim) {
      if (followsBends(claim)) return localBendProver(f, pieces ?? [], claim);
      const inside = derivativeProver(
        claim,
        ([x]) => f.at(x, claim.order),
        easing(f, pieces ?? [], claim),
      );
      return {
        see: inside.see,
        finding() {
          const [finding, all] = [inside.finding(), pieces ?? []];
          if (typeof finding !== 'string') return finding;
          const jump = worstJump(all, claim);
          return jump ?? (claim.order === 2 ? worstCorner(all, claim) : undefined) ?? finding;
        },
      };
    },
    regions: () => ({
      regions: intervals(nodes, at),
      parts: Math.max(LEAST_SAMPLES, Math.ceil(SAMPLES_IN_ALL / nodes.values.length)),
    }),
    sample: (claim) => (followsBends(claim) ? sampleLocalBends(f, claim) : undefined),
    dataViolation: (claim) => nodes.violation(claim, !pieces),
  };
}
