import { FunctionForm } from '../forms/curve-function/form.js';
import { LinearForm } from '../forms/linear-triangles/form.js';
import { joinCubics } from '../forms/split-cubics/join-cubics.js';
import { type GivenTrianglePiece, givenTriangleNets } from '../forms/triangle-nets/given.js';
import { doubleArea, pointIn, SOLID } from '../mesh/mesh.js';
import type { Continuity } from '../scheme/common-types.js';
import {
  checkedFit,
  checkedFunction,
  checkGivesPieces,
  claimedContinuity,
  detached,
  type Fit,
  withOverrides,
} from '../scheme/custom-form.js';
import type { ParameterValues } from '../scheme/parameters.js';
import type { Scheme, SchemeInfo } from '../scheme/scheme.js';
import type { Shape } from '../scheme/shapes.js';
import type { Plane } from '../surface/types.js';
import {
  fromCallerUnits,
  showSites,
  type TriangulatedSites,
  toCallerUnits,
} from './gradient-estimator.js';
import { cornerPoints, type Field, type ScatteredProblem, type TriangleForm } from './problem.js';
import type { CheckedField } from './read-field.js';
import { scatteredScheme } from './scattered-scheme.js';
import { triangleMean } from './triangle-mean.js';

/** What a custom scheme for scattered data is given. */
export interface CustomScatteredProblem extends TriangulatedSites {
  /** The caller's gradients, or their estimator's, or else the mean over the triangles around each site. */
  readonly dx: Float64Array;
  readonly dy: Float64Array;
  readonly shapes: readonly Shape[];
  /** The bounds to keep, the 0 of `'positive'` included. */
  readonly floor?: Plane;
  readonly ceiling?: Plane;
  readonly parameters: Readonly<ParameterValues>;
  readonly published: boolean;
}

/** A plugin's form for scattered data. The methods that it leaves out follow from its pieces. */
export interface CustomTriangleForm
  extends Partial<Pick<TriangleForm, 'value' | 'gradient' | 'mean' | 'store'>> {
  /** The polynomials that fill a solid triangle of the mesh. A form without them is refused. */
  nets?(triangle: number): readonly GivenTrianglePiece[];
}

/** A custom scheme for scattered data. It gives exactly one of `gradients`, `pieces`, `fit` and `function`. */
export interface ScatteredDefinition extends SchemeInfo<'scattered'> {
  /** The continuity that it claims: by default C¹ with `gradients`, and C⁰ otherwise. */
  readonly continuity?: Continuity;
  /** The gradient at each site. The surface is Clough and Tocher's, and keeps any bound that f + ∇f·e/3 keeps for each edge e. */
  gradients?(problem: CustomScatteredProblem): { dx: ArrayLike<number>; dy: ArrayLike<number> };
  /** A form of its own or a built-in one, and what to report of it. */
  fit?(problem: ScatteredProblem): Fit<CustomTriangleForm>;
  /** For each of `triangles`, a polynomial in Bernstein form, or a list of them that fills it. */
  pieces?(
    problem: CustomScatteredProblem,
  ): readonly (GivenTrianglePiece | readonly GivenTrianglePiece[])[];
  /** The surface as a function of x and y. */
  function?(problem: CustomScatteredProblem): (x: number, y: number) => number;
}

/** The gradients of the triangles around each site, weighted by their areas. */
function meanGradients(field: Field): Float64Array {
  const { points, corners, states } = field.mesh;
  const planes = new LinearForm(field);
  const [sums, areas] = [new Float64Array(points.length), new Float64Array(points.length / 2)];
  states.forEach((state, t) => {
    if (state !== SOLID) return;
    const area = doubleArea(points, corners[3 * t], corners[3 * t + 1], corners[3 * t + 2]);
    const gradient = planes.gradient(t);
    for (const site of corners.subarray(3 * t, 3 * t + 3)) {
      areas[site] += area;
      for (const axis of [0, 1]) sums[2 * site + axis] += area * gradient[axis];
    }
  });
  return sums.map((sum, k) => sum && sum / areas[k >> 1]);
}

function functionForm(
  id: string,
  { x, y, mesh, frame }: CheckedField,
  f: (x: number, y: number) => number,
): TriangleForm {
  const place = (t: number, weights: Float64Array): number[] => pointIn(x, y, mesh, t, weights);
  /** The function along a short stretch around a point, as a curve that knows how to check and differentiate it. */
  const line = (at: number, reach: number, along: (p: number) => number): FunctionForm =>
    new FunctionForm(id, Float64Array.of(at - reach, at + reach), along);
  const value = (t: number, weights: Float64Array): number => {
    const [p, q] = place(t, weights);
    return line(p, 0, () => f(p, q)).value(0, 0);
  };
  return {
    value,
    gradient(t, weights) {
      const [p, q] = place(t, weights);
      const size = Math.sqrt(doubleArea(Float64Array.from(cornerPoints(mesh, t)), 0, 1, 2)) / 8;
      return [
        line(p, size * frame.width, (at) => f(at, q)).derivative(0, 0.5, 1) * frame.width,
        line(q, size * frame.height, (at) => f(p, at)).derivative(0, 0.5, 1) * frame.height,
      ];
    },
    mean: (t) => triangleMean((weights) => value(t, weights)),
    store: () => line(0, 0, () => NaN).store(),
  };
}

/** Checks a plugin's form against the data, and fills in the methods that it leaves out. */
export function adoptTriangleForm(
  id: string,
  { mesh, z }: Field,
  form: CustomTriangleForm,
): TriangleForm {
  checkGivesPieces(id, form, 'nets');
  const pieces = Array.from(mesh.states).flatMap((state, t) =>
    state === SOLID ? [detached(form.nets?.(t))] : [],
  );
  const [x, y] = [0, 1].map((axis) => mesh.points.filter((_, k) => k % 2 === axis));
  return withOverrides<TriangleForm>(id, givenTriangleNets(id, { mesh, x, y, z }, pieces), form, {
    pieces: ['nets'],
    methods: ['value', 'gradient', 'mean'],
    kernels: ['fill', 'cubics'],
  });
}

/** Makes a Scheme of a {@link ScatteredDefinition}. */
export function customScatteredScheme(definition: ScatteredDefinition): Scheme<'scattered'> {
  const { id } = definition;
  const continuity = claimedContinuity(definition.continuity, definition.gradients);
  return scatteredScheme({
    ...definition,
    gradientRule: meanGradients,
    fit(problem, field) {
      if (definition.fit) {
        const fit = definition.fit(detached(problem));
        return {
          ...checkedFit(id, fit, (form) => adoptTriangleForm(id, problem, form)),
          continuity,
        };
      }
      const { shapes, parameters, published } = problem;
      const { floor, ceiling, frame } = field;
      const shown = {
        ...showSites(field),
        ...toCallerUnits(problem.gradients, frame),
        shapes,
        floor,
        ceiling,
        parameters,
        published,
      };
      if (definition.gradients) {
        const gradients = fromCallerUnits(id, definition.gradients(shown), field);
        return { form: joinCubics({ ...problem, gradients }).form, continuity };
      }
      if (definition.pieces)
        return { form: givenTriangleNets(id, field, definition.pieces(shown)), continuity };
      const f = checkedFunction(id, definition.function?.(shown), 'x and y');
      return { form: functionForm(id, field, f), continuity };
    },
  });
}
