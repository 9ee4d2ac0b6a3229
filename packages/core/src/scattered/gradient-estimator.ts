import { type Frame, SOLID } from '../mesh/mesh.js';
import { refuse, show } from '../scheme/errors.js';
import { checkSlopes } from '../scheme/estimator-scheme.js';
import { checkOptions } from '../scheme/options.js';
import { type ParameterValues, readParameters } from '../scheme/parameters.js';
import {
  assembleScheme,
  type DataOf,
  type OptionsOf,
  type Scheme,
  type SchemeInfo,
} from '../scheme/scheme.js';
import type { ScatteredData } from '../surface/types.js';
import type { Field } from './problem.js';
import { type CheckedField, readField } from './read-field.js';

/** The gradient at each site. */
export interface Gradients {
  dx: Float64Array;
  dy: Float64Array;
}

/** An estimator for scattered data. Its gradients come in the order of the caller's sites. */
export interface GradientEstimator extends Scheme<'estimator'> {
  readonly scattered: true;
  build(data: ScatteredData, options?: OptionsOf<'estimator'>): Gradients;
  build(data: DataOf<'estimator'>, options?: OptionsOf<'estimator'>): never;
}

/** Sites as a custom rule is shown them: copies, in the caller's units. */
export interface TriangulatedSites {
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** NaN at a missing site, which no triangle touches. */
  readonly z: Float64Array;
  /** Three sites for each triangle, anticlockwise. */
  readonly triangles: Int32Array;
}

type Rule = (field: CheckedField) => Float64Array;

/** What a custom rule is shown of a field. */
export function showSites({ x, y, z, mesh }: CheckedField): TriangulatedSites {
  const triangles = mesh.corners.filter((_, edge) => mesh.states[Math.floor(edge / 3)] === SOLID);
  return { x: x.slice(), y: y.slice(), z: z.slice(), triangles };
}

/** Gradients per unit of u and v, in the caller's units. */
export function toCallerUnits(gradients: Float64Array, { width, height }: Frame): Gradients {
  const component = (axis: number, unit: number): Float64Array =>
    new Float64Array(gradients.length / 2).map((_, i) => gradients[2 * i + axis] / unit);
  return { dx: component(0, width), dy: component(1, height) };
}

/** The gradients that someone else's rule returned, checked, per unit of u and v. */
export function fromCallerUnits(
  id: string,
  result: { dx: ArrayLike<number>; dy: ArrayLike<number> },
  { z, frame }: CheckedField,
): Float64Array {
  const [dx, dy] = [result?.dx, result?.dy].map((list) =>
    checkSlopes(
      id,
      list?.length === z.length
        ? Array.from(list, (slope, i) => (Number.isNaN(z[i]) ? 0 : slope))
        : list,
      z.length,
    ),
  );
  return new Float64Array(2 * z.length).map((_, k) =>
    k & 1 ? dy[k >> 1] * frame.height : dx[k >> 1] * frame.width,
  );
}

/** An estimator's rule, for sites that are checked already. */
export function gradientRuleOf(estimator: Scheme<'estimator'>): Rule {
  if (!estimator.scattered) {
    refuse(
      'invalid-option',
      `Estimator ${show(estimator.id)} works along lines, and scattered sites have none. Use one for scattered data, or leave it out.`,
    );
  }
  const { build } = estimator as GradientEstimator;
  return (
    (build as { onCheckedSites?: Rule }).onCheckedSites ??
    ((field) => fromCallerUnits(estimator.id, build.call(estimator, showSites(field)), field))
  );
}

/** Makes a Scheme of a rule that gives gradients per unit of u and v. */
export function gradientEstimator(
  info: SchemeInfo<'estimator'>,
  rule: (field: CheckedField & Field, parameters: ParameterValues) => Float64Array,
): GradientEstimator {
  const build = (data: ScatteredData, options: OptionsOf<'estimator'> = {}): Gradients => {
    checkOptions(options, ['parameters']);
    if (data?.z === undefined) {
      refuse(
        'invalid-option',
        `Estimator ${show(info.id)} is for scattered sites { x, y, z }. For a curve or a grid, use another.`,
      );
    }
    const field = readField(data, { duplicates: 'error', missing: 'error', maxGap: 0 }, 'auto');
    const { dx, dy } = toCallerUnits(
      rule(field, readParameters(scheme, options.parameters)),
      field.frame,
    );
    return {
      dx: Float64Array.from(field.siteOf, (site) => dx[site]),
      dy: Float64Array.from(field.siteOf, (site) => dy[site]),
    };
  };
  const onCheckedSites: Rule = (field) => rule(field, readParameters(scheme));
  const scheme = {
    ...assembleScheme(info, Object.assign(build, { onCheckedSites }) as never),
    scattered: true,
  } as GradientEstimator;
  return scheme;
}
