import { beyondBound } from '../scheme/bounds.js';
import { refuse } from '../scheme/errors.js';
import { advise, type Phrase, placeIn, say, setTo } from '../scheme/phrases.js';
import { type Shape, shapeTraits } from '../scheme/shapes.js';
import { chordError, chordSlope } from './chords.js';
import { clearance, type LineBound, ZERO_FLOOR } from './line-bounds.js';
import type { Points, SurveyedPoints } from './points.js';

type Flaw = (() => never) | undefined;

/** Refuses some points. `explain` gets each as `y[row] = value`. */
function refuseAt(
  { y, rows }: Points,
  at: number[],
  explain: (...named: Phrase[]) => Phrase,
): never {
  refuse('shape-violated', explain(...at.map((i) => placeIn('y', rows?.[i] ?? i, y[i]))));
}

function boundFlaw(points: SurveyedPoints, bound: LineBound): Flaw {
  const { x, y } = points;
  const { side, intercept, slope } = bound;
  if (side > 0 && slope === 0 && points.lowest >= intercept) return undefined;
  let i = 0;
  while (i < y.length && clearance(bound, x[i], y[i]) >= 0) i++;
  if (i === y.length) return undefined;
  const level = bound === ZERO_FLOOR ? undefined : intercept + slope * x[i];
  return () => refuseAt(points, [i], (point) => beyondBound(point, side, level));
}

function directionFlaw(points: SurveyedPoints, shape: Shape, sign: number): Flaw {
  const { y } = points;
  if (!(sign > 0 ? points.fall : points.rise)) return undefined;
  return () => {
    const i = y.findIndex((value, k) => k > 0 && sign * (value - y[k - 1]) < 0);
    return refuseAt(points, [i, i - 1], (point, before) =>
      advise(
        say`${point} is ${sign > 0 ? 'below' : 'above'} ${before}, so the data are not ${shape}.`,
        say`Use ${setTo('shape', 'monotone')} to follow their rises and falls.`,
      ),
    );
  };
}

/** The flaw of points whose chord i bends the wrong way from the earlier chord `from`. */
function bendAt(points: Points, shape: Shape, from: number, i: number): Flaw {
  const { x, y } = points;
  return () =>
    refuseAt(points, [i, from, i + 1], (point, before, after) =>
      advise(
        say`${point} lies ${shapeTraits[shape].sign > 0 ? 'above' : 'below'} the line from ${before} to ${after}, so the data are not ${shape}: their slope goes from ${chordSlope(x, y, from)} to ${chordSlope(x, y, i)}.`,
        say`Correct or drop such points, or use ${setTo('shape', 'monotone')}.`,
      ),
    );
}

/** Each chord is held against the steepest before it, so that small faults cannot add up unseen. */
function bendFlaw(points: Points, shape: Shape, sign: number, stride: number): Flaw {
  const { x, y } = points;
  let steepest = -Infinity;
  let from = 0;
  for (let i = 0; i < x.length - 1; i += stride) {
    const slope = sign * chordSlope(x, y, i);
    const error = chordError(x, y, i);
    if (slope + error < steepest) return bendAt(points, shape, from, i);
    if (slope - error > steepest) {
      steepest = slope - error;
      from = i;
    }
  }
  return undefined;
}

/** Whether the given slopes at the ends of interval i leave room for a shape. */
function slopesAllow({ x, y }: Points, slopes: Float64Array, shape: Shape, i: number): boolean {
  const first = slopes[i];
  const second = slopes[i + 1];
  const chord = chordSlope(x, y, i);
  if (shape === 'positive') return (y[i] > 0 || first >= 0) && (y[i + 1] > 0 || second <= 0);
  const { order, sign } = shapeTraits[shape];
  if (order < 2) {
    return [first, second].every((slope) => slope === 0 || Math.sign(slope) === Math.sign(chord));
  }
  const gaps = [sign * (chord - first), sign * (second - chord)];
  const error = chordError(x, y, i);
  return gaps.every((gap) => gap > error) || gaps.every((gap) => Math.abs(gap) <= error);
}

/**
 * Why the points lack a shape, if they do. Given slopes count as data unless the shape is `asked`
 * for by name, in which case the scheme bends them to it.
 */
export function curveFlaw(
  points: SurveyedPoints,
  bounds: readonly LineBound[],
  periodic: boolean,
  shape: Shape,
  asked: boolean,
): Flaw {
  const { y, slopes } = points;
  if (shape === 'bounded') return bounds.map((bound) => boundFlaw(points, bound)).find(Boolean);
  const opposed = (_: number, i: number): boolean =>
    i > 0 && !slopesAllow(points, slopes as Float64Array, shape, i - 1);
  // Only a shape that was asked for is refused, so this flaw needs no words.
  if (slopes && !asked && y.some(opposed)) return () => refuseAt(points, [], () => say``);
  const { order, sign } = shapeTraits[shape];
  if (sign === 0) return undefined;
  if (order === 0) return boundFlaw(points, ZERO_FLOOR);

  if (periodic) {
    const i = y.findIndex((value) => value !== y[0]);
    const explain = (a: Phrase, b: Phrase): Phrase =>
      advise(
        say`${a} is not ${b}, and only a constant is both periodic and ${shape}.`,
        say`Use ${setTo('shape', 'monotone')}.`,
      );
    return i < 0 ? undefined : () => refuseAt(points, [i, 0], explain);
  }
  if (order === 1) return directionFlaw(points, shape, sign);
  // A look at a few chords settles most long series; a refusal should name the first fault.
  const glance = !asked && y.length > 256 && bendFlaw(points, shape, sign, y.length >> 6);
  return glance || bendFlaw(points, shape, sign, 1);
}
