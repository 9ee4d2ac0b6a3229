import { EPSILON } from '@shapekeep/core/internal';
import type { Box } from './box.js';
import { derivativeMargin } from './derivative-margins.js';
import { isLevel, levelAt, rangeOf } from './rounding.js';
import { boundOf, type Patch, type Prover, type Subject } from './subject.js';
import type { Bound, BoundClaim, Place, Point, SignClaim } from './types.js';
import { violation, Worst } from './worst.js';

/** Proves that values keep to one side of a bound, which may differ from piece to piece. */
export function boundProver(subject: Subject, claim: BoundClaim): Prover<Patch> {
  const { side, bound } = claim;
  const worst = new Worst();
  const hold = (patch: Patch, limit: Bound): void => {
    if (isLevel(limit)) {
      const nearest = rangeOf(patch.values)[+(side < 0)];
      if (side * (nearest - limit.intercept) >= worst.ceiling(0)) return;
    }
    worst.search(patch.margin(limit), (place) => {
      const point = patch.point(place);
      return violation(claim, point, subject.at(point), levelAt(limit, point));
    });
  };
  return {
    see(patch) {
      if (bound) hold(patch, bound);
      else for (const [part, limit] of patch.strays(side)) hold(part, boundOf(claim, limit));
    },
    finding: () => worst.finding(),
  };
}

/** The point at a place, or the double before it where the next piece would answer for it. */
export function pointInside(box: Box, place: Place): Point {
  return box.point(place).map((at, axis) => {
    const step = EPSILON * Math.max(Math.abs(at), box.width(axis));
    return at < box.to[axis] ? at : Math.max(at - step, box.from[axis]);
  });
}

/**
 * Proves the sign of a derivative inside each piece. `derivative` is the result's own. `eased` is the
 * claim as one piece must meet it, if rounding in its data excuses something.
 */
export function derivativeProver(
  claim: SignClaim,
  derivative: (point: Point) => number,
  eased: (box: Box) => SignClaim = () => claim,
): Prover<Box> {
  const worst = new Worst();
  return {
    see(box) {
      const { values } = box;
      // A piece that ends where it starts and never falls is flat.
      const side = claim.side || Math.sign(values[values.length - 1] - values[0]) || 1;
      const margin = derivativeMargin(box, eased(box), side, worst);
      if (margin === 'undecided') worst.undecided = true;
      if (typeof margin === 'string') return;
      worst.search(margin, (place) => {
        const [onEdge, inside] = [box.point(place), pointInside(box, place)].map((point) =>
          violation({ ...claim, side }, point, derivative(point), claim.level),
        );
        // On the far edge the next piece answers, and counts only if it agrees.
        const agrees = Math.abs(onEdge.value - inside.value) <= 1e-6 * Math.abs(inside.value);
        return agrees && claim.side ? onEdge : inside;
      });
    },
    finding: () => worst.finding(),
  };
}
