import type { CurveProblem, Numbers, TypedScheme } from '@shapekeep/core';
import {
  type CurveFit,
  curveScheme,
  faultyParameter,
  innerWeight,
  LEAST_WEIGHT,
  refuse,
  STRAIGHT,
  say,
  startingSlopes,
  weightedCubicForm,
  without,
} from '@shapekeep/core/authoring';
import { fourthOrderSlopes } from '@shapekeep/derivatives/authoring';
import { withTwin } from '../fast/twins.js';
import { HUSSAIN_2011 } from '../papers.js';
import { chooseWeight, endWeights, givenAt } from '../rules/free-weights.js';
import { type LimitedPieces, limitSlopes } from '../rules/limit-slopes.js';
import { leavesZeroDownward, positiveWeight } from '../rules/positive-weight.js';
import { threePointSlopes } from '../rules/published-slopes.js';

/** The margin of the paper's examples. */
const PUBLISHED_MARGIN = 8;

/** A weight less 1, as the pieces hold it. It rounds up, or a small one could fall below its bound. */
function lessOne(weight: number): number {
  const excess = weight - 1;
  return 1 + excess < weight ? excess + Number.EPSILON / 2 : excess;
}

/** The paper's slopes, as they are. */
function unlimited(problem: CurveProblem): LimitedPieces {
  const { x, y } = problem;
  const slopes = startingSlopes(problem, threePointSlopes);
  const a = new Float64Array(x.length - 1);
  return { x, y, slopes, arriving: slopes, a, adjusted: { slopes: 0, pieces: 0 } };
}

function fit(problem: CurveProblem): CurveFit {
  const { published } = problem;
  const positive = problem.shapes.includes('positive');
  const { v: givenV, w: givenW, margin: margins } = problem.parameters;
  const pieces = published ? unlimited(problem) : limitSlopes(problem, fourthOrderSlopes);
  const { a, slopes, arriving, adjusted } = pieces;
  let b = a;
  // Theorem 1 lets a weight fall toward 0; we keep the cubic's 3 unless more is needed.
  const asPrinted = published && positive;
  const floor = asPrinted ? 0 : 3;
  for (let i = 0; i < a.length; i++) {
    if (a[i] === STRAIGHT) continue;
    const margin = givenAt(margins, i, asPrinted ? PUBLISHED_MARGIN : 0);
    if (asPrinted && margin < LEAST_WEIGHT) {
      refuse(
        'invalid-parameter',
        say`${faultyParameter('margin')} is ${margin}, but the published rule needs a positive one. Give ${LEAST_WEIGHT} or more, or leave out ${without('published')}.`,
      );
    }
    const ownV = givenAt(givenV, i, floor);
    const ownW = givenAt(givenW, i, floor);
    let leastV = Math.min(ownV, floor);
    let leastW = Math.min(ownW, floor);
    if (positive) {
      leastV = positiveWeight(problem, slopes, i, 1, leastV);
      leastW = positiveWeight(problem, arriving, i + 1, -1, leastW);
    }
    adjusted.pieces += +(leastV > ownV || leastW > ownW);
    const v = chooseWeight(problem, givenV, i, leastV + margin);
    const w = chooseWeight(problem, givenW, i, leastW + margin);
    // One array serves both weights until they differ.
    if (v !== w && b === a) b = a.slice();
    a[i] = v + w < 1e300 ? lessOne(v) : STRAIGHT;
    b[i] = v + w < 1e300 ? lessOne(w) : STRAIGHT;
  }
  return {
    form: weightedCubicForm({ ...pieces, b, ...endWeights(1, 1) }),
    shapes: asPrinted && leavesZeroDownward(problem, slopes) ? [] : undefined,
    adjusted,
  };
}

type Takes = Record<'v' | 'w' | 'margin', Numbers>;

/**
 * Positive rational cubics with the weights 1, v, w, 1. Each of v and w keeps the control value at
 * its own end from going below 0.
 */
export const rationalCubic: TypedScheme<'curve', Takes> = /* @__PURE__ */ curveScheme({
  id: 'rational-cubic',
  kind: 'curve',
  title: 'Positive rational cubic with two weights',
  shapes: ['positive'],
  published: true,
  parameters: {
    v: /* @__PURE__ */ innerWeight(
      'The weight beside the left knot; raised if the shape needs more',
      { min: LEAST_WEIGHT },
    ),
    w: /* @__PURE__ */ innerWeight(
      'The weight beside the right knot; raised if the shape needs more',
      { min: LEAST_WEIGHT },
    ),
    margin: /* @__PURE__ */ innerWeight('Added to the bounds on v and w; 0, or 8 as published'),
  },
  source: HUSSAIN_2011,
  fit: /* @__PURE__ */ withTwin(fit, 'rationalCubic'),
});
