import type { BasisCurve, ParameterValues, Scheme, SchemeInfo } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import {
  assembleScheme,
  bernsteinDerivative,
  bernsteinValue,
  checkOptions,
  readParameters,
  show,
} from '@shapekeep/core/internal';
import { applyMap, bezierMap } from './bezier-form.js';
import { blend, CONSTANT } from './blend.js';
import { type Controls, readControls, relativeWeights } from './control-points.js';
import { type Cut, cutCorners } from './corner-cutting.js';
import { readOrder, readPlace } from './queries.js';

/** What sets one basis apart from the others. */
export interface BasisRule {
  /** Its only degree, if it has no others. A curve has one control point more than its degree. */
  readonly degree?: number;
  /** Cuts corners until the point at t is in place 0. */
  cuts(cut: Cut, degree: number, t: number, parameters: ParameterValues): void;
  /** The Bernstein coefficients of each function, or of its numerator over a common denominator. */
  numerators(degree: number, parameters: ParameterValues): number[][];
}

function basisCurve(rule: BasisRule, controls: Controls, parameters: ParameterValues): BasisCurve {
  const { points } = controls;
  const degree = points.length - 1;
  const weights = controls.weights && relativeWeights(controls.weights);
  // By order, and only once asked for: corner cutting needs none of them.
  const derivatives: number[][][] = [];
  const numerators = (order: number): number[][] => {
    derivatives[order] ??=
      order === 0
        ? rule.numerators(degree, parameters)
        : numerators(order - 1).map(bernsteinDerivative);
    return derivatives[order];
  };
  // A denominator shows in numerators of a higher degree than the basis has.
  const isRational = (): boolean => numerators(0)[0].length > points.length;

  return {
    kind: 'basis',
    at(t: number, order: number = 0): number[] {
      const place = readPlace('t', t);
      if (readOrder('order', order) === 0) {
        return cutCorners({ points, weights }, (cut) => rule.cuts(cut, degree, place, parameters));
      }
      const jet = Array.from({ length: order + 1 }, (_, r) =>
        numerators(r).map((numerator) => bernsteinValue(numerator, place)),
      );
      const ones = isRational() ? new Float64Array(points.length).fill(1) : undefined;
      return blend({ points, weights: weights ?? ones }, jet, CONSTANT);
    },
    toBezier: () => applyMap(bezierMap(numerators(0), isRational()), controls),
  };
}

/** Makes a Scheme of a basis's rule. */
export function basisScheme(
  definition: Omit<SchemeInfo<'basis'>, 'kind'> & BasisRule,
): Scheme<'basis'> {
  const { id, degree } = definition;
  const scheme = assembleScheme({ ...definition, kind: 'basis' }, (data, options = {}) => {
    checkOptions(options, ['parameters']);
    const parameters = readParameters(scheme, options.parameters);
    const controls = readControls(data);
    const count = controls.points.length;
    if (degree !== undefined && count !== degree + 1) {
      refuse(
        count <= degree ? 'too-few-points' : 'length-mismatch',
        `Basis ${show(id)} takes ${degree + 1} control points (degree ${degree}), not ${count}. Give ${degree + 1}, or use a basis of any degree, such as "said-ball".`,
      );
    }
    return basisCurve(definition, controls, parameters);
  });
  return scheme;
}
