import type { CurveProblem, LineBound } from '@shapekeep/core';
import {
  bendBetween,
  chordError,
  chordSlope,
  clearance,
  readSlopeBounds,
  type SlopeBound,
  STRAIGHT,
  slopeClearance,
} from '@shapekeep/core/authoring';

/** The shapes of a problem, in the terms that the slope and tension rules use. */
export interface Demands {
  readonly monotone: boolean;
  /** 1 for convex, −1 for concave, 0 for neither. */
  readonly bend: number;
  /** Under `'locally-convex'`, how the data bend at each knot: 1, −1, or 0 within a straight run. */
  readonly bends?: Int8Array;
  /** `minSlope` and `maxSlope`. */
  readonly slopeBounds: readonly SlopeBound[];
  /** The bounds that take work: a monotone curve keeps the constant ones by itself. */
  readonly bounds: readonly LineBound[];
}

/** An end knot bends as its neighbour does, unless the data are periodic. */
function knotBends({ x, y, periodic }: CurveProblem): Int8Array {
  const last = x.length - 1;
  return new Int8Array(x.length).map((_, knot) => {
    const i = (periodic ? knot : Math.min(knot || 1, last - 1)) % last;
    return bendBetween(x, y, (i || last) - 1, i);
  });
}

/** What a problem demands. */
export function demandsOf(problem: CurveProblem): Demands {
  const { shapes, bounds } = problem;
  const monotone = shapes.includes('monotone');
  return {
    monotone,
    bend: shapes.includes('convex') ? 1 : shapes.includes('concave') ? -1 : 0,
    bends: shapes.includes('locally-convex') ? knotBends(problem) : undefined,
    slopeBounds: readSlopeBounds(problem),
    bounds: bounds.filter((bound) => !monotone || bound.slope !== 0),
  };
}

/** The way that all of piece i must bend: 1 or −1; 0 if it is free, or is to have one inflection. */
export function pieceBend({ bend, bends }: Demands, i: number): number {
  return bend || (bends && bends[i] === bends[i + 1] ? bends[i] : 0);
}

/** A tension for each interval: STRAIGHT where the piece has to be its chord, and 0 elsewhere. */
export function straightPieces(
  { x, y, slopesGiven, shapes }: CurveProblem,
  { monotone, bend, bends, bounds, slopeBounds }: Demands,
  slopes: Float64Array,
): Float64Array {
  const a = new Float64Array(x.length - 1);
  if (shapes.includes('convex') && shapes.includes('concave')) return a.fill(STRAIGHT);
  for (let i = 0; monotone && i < a.length; i++) if (y[i + 1] === y[i]) a[i] = STRAIGHT;
  for (let i = 0; bends && i < a.length; i++) if (!bends[i] || !bends[i + 1]) a[i] = STRAIGHT;
  for (const bound of slopeBounds) {
    for (let i = 0; i < a.length; i++) if (slopeClearance(bound, x, y, i) <= 0) a[i] = STRAIGHT;
  }
  for (const bound of bend || bends || !slopesGiven ? bounds : []) {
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
