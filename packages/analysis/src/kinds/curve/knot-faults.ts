import type { CurvePiece } from '@shapekeep/core';
import { EPSILON, widthError } from '@shapekeep/core/internal';
import { GRAIN, largest, spreadNoise, underflowNoise } from '../../certify/rounding.js';
import type { SignClaim, Violation } from '../../certify/types.js';
import { violation, worse } from '../../certify/worst.js';

/** The slope at one end of a piece, and how far rounding in y, and in x, can have moved it. */
function endSlope(piece: CurvePiece, atEnd: boolean, span: number): [number, number, number] {
  const { x0, x1, values, weights } = piece;
  const [degree, width] = [values.length - 1, x1 - x0];
  const [outer, inner] = atEnd ? [degree, degree - 1] : [0, 1];
  const gain = degree * (weights[inner] / weights[outer]);
  const step = atEnd ? values[outer] - values[inner] : values[inner] - values[outer];
  const slope = (gain * step) / width;
  const error =
    2 * EPSILON * Math.abs(values[outer]) +
    2 * EPSILON * Math.abs(values[inner]) +
    underflowNoise([width]);
  return [
    slope,
    (gain * error) / width + GRAIN * Math.abs(slope) + Number.MIN_VALUE,
    Math.abs(slope) * (widthError(x0, x1, span) / width),
  ];
}

/** The largest jump in value: any at all, or with a direction, one against it. */
export function worstJump(pieces: readonly CurvePiece[], claim: SignClaim): Violation | undefined {
  const side = claim.order === 1 ? claim.side : 0;
  let worst: Violation | undefined;
  for (let i = 1; i < pieces.length; i++) {
    const before = pieces[i - 1];
    const piece = pieces[i];
    const step = piece.values[0] - before.values[before.values.length - 1];
    // Only a direction holds across a gap.
    if (before.x1 !== piece.x0 && (!side || claim.level !== undefined)) continue;
    if (side ? side * step >= 0 : step === 0) continue;
    if (Math.abs(step) > spreadNoise([...before.values, ...piece.values], 1)) {
      worst = worse(worst, violation({ ...claim, side }, [piece.x0], step));
    }
  }
  return worst;
}

/**
 * The largest fall in slope at a knot, for a bend. Slopes are held against the steepest so far, so
 * that faults too slight to see one by one cannot add up.
 */
export function worstCorner(
  pieces: readonly CurvePiece[],
  claim: SignClaim,
  span: number = pieces[pieces.length - 1]?.x1 - pieces[0]?.x0,
): Violation | undefined {
  const { side } = claim;
  let worst: Violation | undefined;
  let [floor, steepest] = [-Infinity, NaN];
  for (let i = 1; i < pieces.length; i++) {
    const before = pieces[i - 1];
    const piece = pieces[i];
    if (before.x1 !== piece.x0) {
      floor = -Infinity;
      continue;
    }
    const [arriving, arrivingInY, arrivingInX] = endSlope(before, true, span);
    const [leaving, leavingInY, leavingInX] = endSlope(piece, false, span);
    let [below, above] = [arrivingInY + arrivingInX, leavingInY + leavingInX];
    // At a smooth knot either piece may have taken its slope from the other, and with it its rounding.
    if (Math.abs(leaving - arriving) <= arrivingInY + leavingInY) {
      below = above = arrivingInY + leavingInY + largest([arrivingInX, leavingInX]);
    }
    if (side * arriving - below > floor) [floor, steepest] = [side * arriving - below, arriving];
    if (side * leaving + above < floor) {
      worst = worse(worst, violation(claim, [piece.x0], leaving - steepest));
      floor = -Infinity;
    }
  }
  return worst;
}
