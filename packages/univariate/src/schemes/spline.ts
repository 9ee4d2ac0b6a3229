import type { CurveProblem, TypedScheme } from '@shapekeep/core';
import { chordSlope, cubicForm, curveScheme, refuse, slopeRuleOf } from '@shapekeep/core/authoring';
import { arithmeticMean } from '@shapekeep/derivatives';
import { solveTridiagonal, type Tridiagonal } from '../rules/tridiagonal.js';

/** Equal second derivatives at each inner knot. The two end rows are left saying u = 0. */
function continuityEquations({ x, y }: CurveProblem): [Tridiagonal, Float64Array] {
  const [below, above, right] = [0, 0, 0].map(() => new Float64Array(x.length));
  const diagonal = new Float64Array(x.length).fill(1);
  for (let i = 1; i < x.length - 1; i++) {
    below[i] = (x[i + 1] - x[i]) / (x[i + 1] - x[i - 1]);
    above[i] = (x[i] - x[i - 1]) / (x[i + 1] - x[i - 1]);
    diagonal[i] = 2;
    right[i] = 3 * (below[i] * chordSlope(x, y, i - 1) + above[i] * chordSlope(x, y, i));
  }
  return [{ below, diagonal, above }, right];
}

/** The spline with slope 0 at the seam, plus as much of the response to slope 1 as makes it C² there. */
function periodicSlopes(problem: CurveProblem): Float64Array {
  const { x, y } = problem;
  const last = x.length - 1;
  const [equations, right] = continuityEquations(problem);
  const level = solveTridiagonal(equations, right);
  const response = solveTridiagonal(
    equations,
    x.map((_, i) => +(i % last === 0)),
  );
  const share = (x[1] - x[0]) / (x[1] - x[0] + (x[last] - x[last - 1]));
  const around = (before: number, after: number): number => share * before + (1 - share) * after;
  const chords = around(chordSlope(x, y, last - 1), chordSlope(x, y, 0));
  const seam =
    (3 * chords - around(level[last - 1], level[1])) /
    (2 + around(response[last - 1], response[1]));
  return level.map((slope, i) => slope + seam * response[i]);
}

function splineSlopes(problem: CurveProblem): Float64Array {
  const { x, y, slopes, parameters, periodic } = problem;
  const last = x.length - 1;
  const given = [parameters.startSlope ?? slopes?.[0], parameters.endSlope ?? slopes?.[last]];
  const hasSlope = given.some((slope) => slope !== undefined);
  if (periodic) {
    if (!hasSlope && parameters.ends === 'not-a-knot') return periodicSlopes(problem);
    refuse(
      'invalid-parameter',
      'A periodic spline has no ends. Leave out ends, slopes and estimator.',
    );
  }
  if (!hasSlope && parameters.ends === 'not-a-knot' && last < 3)
    return slopeRuleOf(arithmeticMean)(x, y);
  const [equations, right] = continuityEquations(problem);
  const { below, diagonal, above } = equations;
  [0, last].forEach((end, side) => {
    const inward = side ? below : above;
    const chord = chordSlope(x, y, end - side);
    if (given[side] !== undefined || parameters.ends === 'clamped') {
      right[end] = Number(given[side] ?? 0);
    } else if (parameters.ends === 'natural' || last === 1) {
      inward[end] = 0.5;
      right[end] = 1.5 * chord;
    } else {
      // The first two pieces are one cubic. `share` is the end piece's part of their width.
      const share = side ? below[last - 1] : above[1];
      const rest = side ? above[last - 1] : below[1];
      diagonal[end] = rest;
      inward[end] = 1;
      right[end] =
        (2 + share) * rest * chord + share * share * chordSlope(x, y, side ? last - 2 : 1);
    }
  });
  const solved = solveTridiagonal(equations, right);
  if (hasSlope && !solved.every(Number.isFinite)) {
    refuse(
      'invalid-parameter',
      'With this slope at its end, the slopes of the spline do not fit in a double. Give a gentler one, or rescale x or y.',
    );
  }
  return solved;
}

type Takes = { ends: 'not-a-knot' | 'natural' | 'clamped'; startSlope: number; endSlope: number };

/**
 * The C² cubic spline of SciPy's `CubicSpline`. It guarantees no shape. An end whose slope is known,
 * from a parameter, the data's slopes or an estimator, is clamped to it; `ends` rules any other.
 */
export const spline: TypedScheme<'curve', Takes> = /* @__PURE__ */ curveScheme({
  id: 'spline',
  kind: 'curve',
  title: 'C² cubic spline',
  role: 'baseline',
  continuity: 'C2',
  parameters: {
    ends: {
      description: 'The condition at an end whose slope is not given; clamped makes that slope 0',
      default: 'not-a-knot',
      choices: ['not-a-knot', 'natural', 'clamped'],
    },
    startSlope: { description: 'The slope at the first knot' },
    endSlope: { description: 'The slope at the last knot' },
  },
  fit: (problem) => ({ form: cubicForm(problem, splineSlopes(problem)) }),
});
