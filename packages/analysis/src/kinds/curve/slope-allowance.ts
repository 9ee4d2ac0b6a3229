import type { Curve, CurvePiece } from '@shapekeep/core';
import { chordSlope, slopeClearance } from '@shapekeep/core/authoring';
import { EPSILON } from '@shapekeep/core/internal';
import type { Box } from '../../certify/box.js';
import { largest } from '../../certify/rounding.js';
import type { SignClaim } from '../../certify/types.js';
import { wrapsAround } from './data-bends.js';

/**
 * In a periodic curve with gaps, the run across the seam is fitted a period further on, where its knots
 * are rounded anew. This gives the share by which that can have changed the slopes of an interval.
 */
export function seamStretch(
  f: Curve,
  pieces: readonly CurvePiece[],
): (x0: number, x1: number) => number {
  const span = f.domain[1] - f.domain[0];
  const gap = pieces.find((piece, i) => i > 0 && piece.x0 !== pieces[i - 1].x1);
  const movedUpTo = gap && wrapsAround(f, pieces) ? gap.x0 : -Infinity;
  return (x0, x1) => (x0 < movedUpTo ? (2 * EPSILON * (largest([x0, x1]) + span)) / (x1 - x0) : 0);
}

/**
 * A claim as each piece must meet it. A bound on the slope gives way by as much as rounding has put
 * the piece's chord past it.
 */
export function easing(
  f: Curve,
  pieces: readonly CurvePiece[],
  claim: SignClaim,
): (box: Box) => SignClaim {
  const { level } = claim;
  if (!level) return () => claim;
  const side = claim.side as 1 | -1;
  const span = f.domain[1] - f.domain[0];
  const stretchOf = seamStretch(f, pieces);
  return ({ from: [x0], to: [x1], values }) => {
    const x = Float64Array.of(x0, x1, x0 + span);
    const y = Float64Array.of(values[0], values[values.length - 1]);
    const chord = chordSlope(x, y, 0);
    const excused =
      side * (chord - level) < 0 && slopeClearance({ side, slope: level }, x, y, 0) === 0;
    const stretch = stretchOf(x0, x1);
    return { ...claim, level: (excused ? chord : level) - side * stretch * Math.abs(level) };
  };
}
