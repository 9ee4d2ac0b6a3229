import type { BasisData, BasisOptions, Scheme } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { checkOptions, EPSILON, show } from '@shapekeep/core/internal';
import { bernsteinProduct, bernsteinRaise } from './algebra/one-variable.js';
import { basisFunctions, checkBasis, nearestDegree } from './basis-functions.js';
import type { ControlPolygon } from './bezier-form.js';
import { readControls, relativeWeights } from './control-points.js';
import { solveLinear } from './linear-system.js';

/** The options of {@link fromBezier}. */
export interface FromBezierOptions extends BasisOptions {
  /** The degree of the result. The default is the curve's own, or the nearest that the basis takes. */
  degree?: number;
}

/** Polynomials, each by its Bernstein coefficients. */
type Polynomials = readonly (readonly number[])[];

/** Control points this many times larger than the curve would leave it fewer than ten digits. */
const MAX_GROWTH = 1e6;

const largest = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

const times = (list: Polynomials, factor: readonly number[]): Polynomials =>
  list.map((polynomial) => bernsteinProduct(polynomial, factor));

/**
 * The factors `x[i][c]` that make each target Σ x[i][c]·functions[i], to rounding, if there are
 * such, and how many times larger than the targets they are.
 */
function express(
  functions: Polynomials,
  targets: Polynomials,
): { x: number[][]; growth: number } | undefined {
  const length = Math.max(functions[0].length, targets[0].length);
  const [left, right] = [functions, targets].map((list) =>
    list.map((p) => bernsteinRaise(p, length - p.length)),
  );
  // Each equation is scaled to size 1, so that a small weight does not hide it.
  const sizes = Array.from({ length }, (_, k) => left.reduce((s, f) => s + Math.abs(f[k]), 0) || 1);
  const [matrix, sides] = [left, right].map((list) =>
    sizes.map((size, k) => list.map((polynomial) => polynomial[k] / size)),
  );
  const x = solveLinear(matrix, sides);
  let growth = 1;
  for (let c = 0; c < targets.length; c++) {
    const size = largest(x.map((point) => point[c]));
    const misses = matrix.map((row, k) =>
      row.reduce((rest, share, i) => rest - share * x[i][c], sides[k][c]),
    );
    if (!(largest(misses) <= 8 * length * EPSILON * size)) return undefined;
    if (size > 0) growth = Math.max(growth, size / largest(sides.map((side) => side[c])));
  }
  return { x, growth };
}

/**
 * The control points in any basis of a Bézier curve: the inverse of `toBezier`. The result has
 * weights only if it needs them. Nothing is approximated: a curve that the basis cannot express
 * to rounding, with positive weights, is refused.
 */
export function fromBezier(
  basis: Scheme<'basis'>,
  bezier: BasisData,
  options: FromBezierOptions = {},
): ControlPolygon {
  checkBasis(basis);
  checkOptions(options, ['degree', 'parameters']);
  const { points, weights } = readControls(bezier);
  const { parameters } = options;
  const { degree = nearestDegree(basis, points.length - 1, { parameters }) } = options;
  const name = `basis ${show(basis.id)} of degree ${show(degree)}`;

  // The curve is coordinates / weight, and the basis is numerators / denominator.
  const weight = weights ? Array.from(relativeWeights(weights)) : [1];
  const coordinates = Array.from(points[0], (_, c) =>
    points.map((point, k) => point[c] * (weights ? weight[k] : 1)),
  );
  const form = basisFunctions(basis, { degree, parameters }).toBezier();
  const denominator = form.weights ?? [1];
  const numerators = form.points[0].map((_, i) =>
    form.points.map((shares, k) => shares[i] * (form.weights?.[k] ?? 1)),
  );

  const plain = express(times(numerators, weight), times(coordinates, denominator));
  const homogeneous = [...coordinates, weights ? weight : points.map(() => 1)];
  // A rational basis's denominator is a factor of the Bézier weights, or has cancelled from them.
  const found =
    plain ??
    express(numerators, homogeneous) ??
    express(numerators, times(homogeneous, denominator));
  if (!found) {
    refuse(
      'invalid-data',
      `This Bézier curve of degree ${points.length - 1} has no exact form in ${name}. Use a basis or a degree that holds it, or the parameters that it was made with.`,
    );
  }
  if (found.growth > MAX_GROWTH) {
    refuse(
      'too-large',
      `In ${name}, the control points would be ${found.growth.toExponential(0)} times the size of the curve, and rounding would spoil it. Use a lower degree, or keep the Bézier form.`,
    );
  }
  if (plain) return { points: plain.x };

  const solved = found.x.map((point) => point[coordinates.length]);
  const fault = solved.findIndex((value) => !(value > 0));
  if (fault >= 0) {
    refuse(
      'invalid-data',
      `In ${name}, this curve needs weights[${fault}] = ${solved[fault] / largest(solved)} times the largest, and weights must be above 0. Split the curve into shorter ones, or keep the Bézier form.`,
      fault,
    );
  }
  const scale = form.weights || !weights ? 1 / largest(solved) : largest(Array.from(weights));
  return {
    points: found.x.map((point, i) => point.slice(0, -1).map((value) => value / solved[i])),
    weights: solved.map((value) => value * scale),
  };
}
