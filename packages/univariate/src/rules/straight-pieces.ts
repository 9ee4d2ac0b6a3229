import type { CurveProblem, LineBound } from '@shapekeep/core';
import { chordError, chordSlope, clearance, STRAIGHT } from '@shapekeep/core/authoring';

/** The shapes of a problem, in the terms that the slope and tension rules use. */
export interface Demands {
  readonly monotone: boolean;
  /** 1 for convex, −1 for concave, 0 for neither. */
  readonly bend: number;
  /** The bounds that take work: a monotone curve keeps the constant ones by itself. */
  readonly bounds: readonly LineBound[];
}

/** What a problem demands. */
export function demandsOf({ shapes, bounds }: CurveProblem): Demands {
  const monotone = shapes.includes('monotone');
  return {
    monotone,
    bend: shapes.includes('convex') ? 1 : shapes.includes('concave') ? -1 : 0,
    bounds: bounds.filter((bound) => !monotone || bound.slope !== 0),
  };
}

/** A tension for each interval: STRAIGHT where the piece has to be its chord, and 0 elsewhere. */
export function straightPieces(
  { x, y, slopesGiven, shapes }: CurveProblem,
  { monotone, bend, bounds }: Demands,
  slopes: Float64Array,
): Float64Array {
  const a = new Float64Array(x.length - 1);
  if (shapes.includes('convex') && shapes.includes('concave')) return a.fill(STRAIGHT);
  for (let i = 0; monotone && i < a.length; i++) if (y[i + 1] === y[i]) a[i] = STRAIGHT;
  for (const bound of bend || !slopesGiven ? bounds : []) {
    for (let i = 0; i < a.length; i++) {
      const onBound = clearance(bound, x[i], y[i]) === 0;
      if (onBound && clearance(bound, x[i + 1], y[i + 1]) === 0) a[i] = STRAIGHT;
    }
  }
  let before = NaN;
  let errorBefore = 0;
  for (let i = 0; bend && i < a.length; i++) {
    const chord = chordSlope(x, y, i);
    const error = chordError(x, y, i);
    if (bend * (chord - before) <= error + errorBefore) a[i - 1] = a[i] = STRAIGHT;
    if (
      slopesGiven &&
      Math.abs(slopes[i] - chord) <= error &&
      Math.abs(slopes[i + 1] - chord) <= error
    ) {
      a[i] = STRAIGHT;
    }
    before = chord;
    errorBefore = error;
  }
  return a;
}
