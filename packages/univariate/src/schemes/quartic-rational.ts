import {
  type CurveProblem,
  type Numbers,
  parameterAt,
  type Shape,
  type TypedScheme,
} from '@shapekeep/core';
import {
  type CurveFit,
  chordSlope,
  curveScheme,
  innerWeight,
  quarticCurveForm,
  startingSlopes,
} from '@shapekeep/core/authoring';
import { fourthOrderSlopes } from '@shapekeep/derivatives/authoring';
import { withTwin } from '../fast/twins.js';
import { ZHU_2014 } from '../papers.js';
import { chooseWeight, givenAt, type Weights } from '../rules/free-weights.js';
import { type LimitedPieces, limitSlopes } from '../rules/limit-slopes.js';
import { leavesZeroDownward, positiveWeight } from '../rules/positive-weight.js';
import { zhuSlopes } from '../rules/published-slopes.js';

/** The least tension at each knot, by the paper's (23) and (28). */
function leastKnotTensions(
  problem: CurveProblem,
  slopes: Float64Array,
  positive: boolean,
  monotone: boolean,
): Float64Array {
  const { x, y } = problem;
  const last = x.length - 1;
  const least = new Float64Array(last + 1);
  for (let i = 0; i <= last; i++) {
    let weight = 2;
    if (positive && i > 0) weight = positiveWeight(problem, slopes, i, -1, weight);
    if (positive && i < last) weight = positiveWeight(problem, slopes, i, 1, weight);
    if (monotone && slopes[i] !== 0) {
      const before = chordSlope(x, y, i > 0 ? i - 1 : 0);
      const after = chordSlope(x, y, i < last ? i : i - 1);
      weight = Math.max(weight, 2 * (slopes[i] / before), 2 * (slopes[i] / after));
    }
    least[i] = weight - 2;
  }
  return least;
}

/** Turns the least tensions into those to use, and counts what that adjusts. */
function chooseTensions(
  problem: CurveProblem,
  slopes: Float64Array,
  tension: Float64Array,
  given: Weights | undefined,
  margin: Weights,
  adjusted: LimitedPieces['adjusted'],
): void {
  const last = tension.length - 1;
  if (problem.periodic) tension[0] = tension[last] = Math.max(tension[0], tension[last]);
  let raisedBefore = 0;
  for (let i = 0; i <= last; i++) {
    let least = tension[i];
    if (!(least < 1e300)) {
      // No double is tension enough for this slope.
      least = slopes[i] = 0;
      if (problem.periodic && i === 0) tension[last] = slopes[last] = 0;
      adjusted.slopes++;
    }
    tension[i] = chooseWeight(problem, given, i, least + parameterAt(margin, i));
    const raised = +(least > givenAt(given, i, 0));
    if (i > 0) adjusted.pieces += raised | raisedBefore;
    raisedBefore = raised;
  }
}

/** The paper's only change to slopes: 0 beside a flat piece. Returns how many it changed. */
function levelFlats({ y }: CurveProblem, slopes: Float64Array): number {
  let changed = 0;
  for (let i = 0; i < y.length; i++) {
    if (slopes[i] === 0 || (y[i] !== y[i - 1] && y[i] !== y[i + 1])) continue;
    slopes[i] = 0;
    changed++;
  }
  return changed;
}

/** Which shapes (23) and (28) keep with slopes that nothing has limited. */
function printedShapes(problem: CurveProblem, slopes: Float64Array, direction: number): Shape[] {
  const monotone = direction !== 0 && slopes.every((slope) => direction * slope >= 0);
  return problem.shapes.filter((shape) =>
    shape === 'positive' ? !leavesZeroDownward(problem, slopes) : monotone,
  );
}

function fit(problem: CurveProblem): CurveFit {
  const { x, y, shapes, published } = problem;
  const direction = shapes.includes('increasing') ? 1 : shapes.includes('decreasing') ? -1 : 0;
  // The paper has no monotone rule for data that both rise and fall.
  const monotone = published ? direction !== 0 : shapes.includes('monotone');
  const positive = shapes.includes('positive') && (published || !monotone);
  const { tension: given, margin } = problem.parameters;
  // These shapes force no corner, and no straight piece that is not flat with level ends.
  const limited = published ? undefined : limitSlopes(problem, fourthOrderSlopes);
  const slopes = limited?.slopes ?? startingSlopes(problem, zhuSlopes);
  const adjusted = limited?.adjusted ?? {
    slopes: monotone ? levelFlats(problem, slopes) : 0,
    pieces: 0,
  };
  const tension = leastKnotTensions(problem, slopes, positive, monotone);
  chooseTensions(problem, slopes, tension, given, margin, adjusted);
  return {
    form: quarticCurveForm({ x, y, slopes, tension }),
    shapes: published ? printedShapes(problem, slopes, direction) : undefined,
    adjusted,
  };
}

type Takes = Record<'tension' | 'margin', Numbers>;

/**
 * Positive and monotone splines in the quartic rational Said-Ball-like basis. A knot's tension pulls
 * the curve on both sides toward that knot's value; with none, the pieces are plain cubics.
 */
export const quarticRational: TypedScheme<'curve', Takes> = /* @__PURE__ */ curveScheme({
  id: 'quartic-rational',
  kind: 'curve',
  title: 'Quartic rational spline with a tension at each knot',
  shapes: ['positive', 'monotone', 'increasing', 'decreasing'],
  published: true,
  parameters: {
    tension: /* @__PURE__ */ innerWeight("A knot's tension; raised if the shapes need more", {
      per: 'knot',
    }),
    margin: /* @__PURE__ */ innerWeight('Added to the tension that the shapes need', {
      default: 0,
      per: 'knot',
    }),
  },
  source: ZHU_2014,
  fit: /* @__PURE__ */ withTwin(fit, 'quarticRational'),
});
