import type { BasisCurve, BasisOptions, Scheme } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { checkOptions, show } from '@shapekeep/core/internal';
import { MAX_DEGREE } from './control-points.js';

/** Which functions of a basis are meant. */
export interface BasisFunctionOptions extends BasisOptions {
  /** One less than the number of functions. The default is 3, or the nearest that the basis takes. */
  degree?: number;
  /** A positive weight for each function, which makes them wᵢBᵢ / Σ wⱼBⱼ. */
  weights?: ArrayLike<number>;
}

const USUAL_DEGREES = 20;

/** Refuses anything but a basis Scheme. */
export function checkBasis(basis: Scheme<'basis'>): void {
  if (basis?.kind !== 'basis' || typeof basis.build !== 'function') {
    refuse(
      'invalid-scheme',
      `Expected a basis Scheme, but got ${show(basis?.id ?? basis)}. Pass one, such as bernstein or registry.get(id, 'basis').`,
    );
  }
}

/** Checks a degree that the caller named. */
function readDegree(name: string, degree: number): number {
  if (Number.isInteger(degree) && degree >= 0 && degree <= MAX_DEGREE) return degree;
  return refuse(
    'invalid-option',
    `${name} is ${show(degree)}. Give a whole number from 0 to ${MAX_DEGREE}.`,
  );
}

function takesDegree(basis: Scheme<'basis'>, degree: number, options: BasisOptions): boolean {
  try {
    basis.build({ points: Array.from({ length: degree + 1 }, (_, i) => [i, 0]) }, options);
    return true;
  } catch {
    return false;
  }
}

/** The least degree from `wanted` up that a basis takes, or else the greatest below it. */
export function nearestDegree(
  basis: Scheme<'basis'>,
  wanted: number,
  options: BasisOptions,
): number {
  for (let degree = wanted; degree <= wanted + USUAL_DEGREES; degree++) {
    if (takesDegree(basis, degree, options)) return degree;
  }
  for (let degree = wanted - 1; degree >= 0; degree--) {
    if (takesDegree(basis, degree, options)) return degree;
  }
  // Something else is wrong, and the caller's own build will say what.
  return wanted;
}

/** The degrees from 1 to `upTo` that a basis takes, found by building a curve of each. */
export function basisDegrees(basis: Scheme<'basis'>, upTo: number = USUAL_DEGREES): number[] {
  checkBasis(basis);
  return Array.from({ length: readDegree('upTo', upTo) }, (_, i) => i + 1).filter((degree) =>
    takesDegree(basis, degree, {}),
  );
}

/**
 * The functions of any basis, as the coordinates of one curve: `at(t)[i]` is function i, and
 * `at(t, order)[i]` its derivative.
 */
export function basisFunctions(
  basis: Scheme<'basis'>,
  options: BasisFunctionOptions = {},
): BasisCurve {
  checkBasis(basis);
  checkOptions(options, ['degree', 'weights', 'parameters']);
  const { weights, parameters } = options;
  const usual = weights?.length ? Math.min(weights.length - 1, MAX_DEGREE) : 3;
  const { degree = nearestDegree(basis, usual, { parameters }) } = options;
  const length = readDegree('degree', degree) + 1;
  const points = Array.from({ length }, (_, i) => Array.from({ length }, (_, j) => +(i === j)));
  return basis.build(weights === undefined ? { points } : { points, weights }, { parameters });
}
