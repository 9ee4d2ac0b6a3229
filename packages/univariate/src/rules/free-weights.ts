import { type CurveProblem, type ParameterValues, parameterAt } from '@shapekeep/core';
import type { WeightedCubicPieces } from '@shapekeep/core/authoring';

/** One number for all intervals or knots, or one for each. */
export type Weights = ParameterValues[string];

/** A parameter on interval or knot i, or `otherwise` if it was left out. */
export function givenAt(value: Weights | undefined, i: number, otherwise: number): number {
  return value === undefined ? otherwise : parameterAt(value, i);
}

/** Two parameters joined interval by interval; one number, if both are. */
export function combine(
  first: Weights,
  second: Weights,
  join: (first: number, second: number) => number,
): Weights {
  const at = (_: unknown, i: number): number => join(parameterAt(first, i), parameterAt(second, i));
  const list = typeof first === 'object' ? first : second;
  return typeof list === 'object' ? list.map(at) : at(list, 0);
}

/** A parameter's value for each interval. */
export function eachInterval({ x }: CurveProblem, value: Weights): Float64Array {
  if (typeof value === 'object') return new Float64Array(value);
  return new Float64Array(x.length - 1).fill(+value);
}

/** The end weights as pieces hold them. */
export function endWeights(
  alpha: Weights,
  beta: Weights,
): Pick<WeightedCubicPieces, 'alpha' | 'beta'> {
  const toArray = (value: Weights): Float64Array =>
    new Float64Array(typeof value === 'object' ? value : [+value]);
  return { alpha: toArray(alpha), beta: toArray(beta) };
}

/**
 * The weight to use, given the one that the scheme's rule asks for. The caller's own stands as it is
 * where there is no shape to keep, and is otherwise raised to the rule's if it is lower.
 */
export function chooseWeight(
  { shapes }: CurveProblem,
  value: Weights | undefined,
  i: number,
  ruled: number,
): number {
  if (value === undefined) return ruled;
  const given = parameterAt(value, i);
  return shapes.length > 0 && given < ruled ? ruled : given;
}
