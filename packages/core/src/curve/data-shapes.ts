import { beyondBound } from '../scheme/bounds.js';
import { refuse } from '../scheme/errors.js';
import { advise, type Phrase, phrase, placeIn, say, setTo } from '../scheme/phrases.js';
import { type Shape, shapeTraits } from '../scheme/shapes.js';
import { bendBetween, chordError, chordSlope } from './chords.js';
import { clearance, type LineBound, ZERO_FLOOR } from './line-bounds.js';
import type { Points, SurveyedPoints } from './points.js';
import { type SlopeBound, slopeClearance } from './slope-bounds.js';

type Flaw = (() => never) | undefined;

/** The options that bear on whether points have a shape. */
interface Conditions {
  readonly bounds: readonly LineBound[];
  readonly slopeBounds: readonly SlopeBound[];
  readonly periodic: boolean;
}

/**
 * Refuses some points. `explain` gets each as `y[row] = value`. `excess` says how far any point is
 * at fault, in y, so that the reader can tell one slip from noise.
 */
function refuseAt(
  { y, rows }: Points,
  at: number[],
  explain: (...named: Phrase[]) => Phrase,
  excess: (i: number) => number = () => 0,
): never {
  const fault = explain(...at.map((i) => placeIn('y', rows?.[i] ?? i, y[i])));
  const faults = y.map((_, i) => excess(i)).filter((amount) => amount > 0);
  const worst = +faults.reduce((a, b) => Math.max(a, b), 0).toPrecision(3);
  const smooth = phrase({ kind: 'call', name: 'smooth', text: 'smooth()' });
  refuse(
    'shape-violated',
    worst
      ? say`${fault} Points at fault: ${faults.length} of ${y.length}, the worst by ${worst}. For noisy data, use ${smooth}.`
      : fault,
  );
}

function boundFlaw(points: SurveyedPoints, bound: LineBound): Flaw {
  const { x, y } = points;
  const { side, intercept, slope } = bound;
  if (side > 0 && slope === 0 && points.lowest >= intercept) return undefined;
  let i = 0;
  while (i < y.length && clearance(bound, x[i], y[i]) >= 0) i++;
  if (i === y.length) return undefined;
  const level = bound === ZERO_FLOOR ? undefined : intercept + slope * x[i];
  return () =>
    refuseAt(
      points,
      [i],
      (point) => beyondBound(point, side, level),
      (k) => -clearance(bound, x[k], y[k]),
    );
}

/** No curve crosses a gap, so the chord over one may have any slope. */
function slopeFlaw(points: Points, bound: SlopeBound): Flaw {
  const { x, y } = points;
  const gaps = new Set(points.gaps);
  const excess = (i: number): number =>
    i > 0 && !gaps.has(i - 1) ? slopeClearance(bound, x, y, i - 1) * (x[i - 1] - x[i]) : 0;
  const i = y.findIndex((_, k) => excess(k) > 0);
  const explain = (point: Phrase, before: Phrase): Phrase =>
    beyondBound(
      say`The slope from ${before} to ${point}, ${chordSlope(x, y, i - 1)},`,
      bound.side,
      bound.slope,
      'Slope',
    );
  return i < 0 ? undefined : () => refuseAt(points, [i, i - 1], explain, excess);
}

function directionFlaw(points: SurveyedPoints, shape: Shape, sign: number): Flaw {
  const { y } = points;
  if (!(sign > 0 ? points.fall : points.rise)) return undefined;
  return () => {
    const i = y.findIndex((value, k) => k > 0 && sign * (value - y[k - 1]) < 0);
    return refuseAt(
      points,
      [i, i - 1],
      (point, before) =>
        advise(
          say`${point} is ${sign > 0 ? 'below' : 'above'} ${before}, so the data are not ${shape}.`,
          say`Use ${setTo('shape', 'monotone')} to follow their rises and falls.`,
        ),
      (k) => sign * (y[k - 1] - y[k]),
    );
  };
}

/** The flaw of points whose chord i bends the wrong way from the earlier chord `from`. */
function bendAt(points: Points, shape: Shape, from: number, i: number): Flaw {
  const { x, y } = points;
  const { sign } = shapeTraits[shape];
  // How far a point that bends the wrong way is off the line between its neighbours.
  const excess = (k: number): number =>
    bendBetween(x, y, k - 1, k) &&
    sign * (y[k] - y[k - 1] - (y[k + 1] - y[k - 1]) * ((x[k] - x[k - 1]) / (x[k + 1] - x[k - 1])));
  return () =>
    refuseAt(
      points,
      [i, from, i + 1],
      (point, before, after) =>
        advise(
          say`${point} lies ${sign > 0 ? 'above' : 'below'} the line from ${before} to ${after}, so the data are not ${shape}: their slope goes from ${chordSlope(x, y, from)} to ${chordSlope(x, y, i)}.`,
          say`Correct or drop such points, or use ${setTo('shape', 'monotone')}.`,
        ),
      excess,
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
  { bounds, slopeBounds, periodic }: Conditions,
  shape: Shape,
  asked: boolean,
): Flaw {
  const { y, slopes } = points;
  if (shape === 'bounded') return bounds.map((bound) => boundFlaw(points, bound)).find(Boolean);
  if (shape === 'slope-bounded')
    return slopeBounds.map((bound) => slopeFlaw(points, bound)).find(Boolean);
  const opposed = (_: number, i: number): boolean =>
    i > 0 && !slopesAllow(points, slopes as Float64Array, shape, i - 1);
  // Only a shape that was asked for is refused, so this flaw needs no words.
  if (slopes && !asked && y.some(opposed)) return () => refuse('shape-violated', '');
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
