import type { Continuity } from '../scheme/common-types.js';
import type { Fit } from '../scheme/custom-form.js';
import { refuse } from '../scheme/errors.js';
import { readChoice, readSettings, type Settings } from '../scheme/options.js';
import { readParameters } from '../scheme/parameters.js';
import { faulty, placeIn, say, setTo } from '../scheme/phrases.js';
import {
  assembleScheme,
  type Scheme,
  type SchemeFacts,
  type SchemeInfo,
} from '../scheme/scheme.js';
import { resolveShapes, type Shape } from '../scheme/shapes.js';
import type { FullScheme } from '../scheme/typed-scheme.js';
import {
  heightAbove,
  isSloped,
  type PlaneBounds,
  positiveFloor,
  readPlaneBounds,
  refuseBeyond,
  refuseCrossingFloors,
  refuseWithSlopedBound,
  ZERO_PLANE,
} from '../surface/plane-bounds.js';
import type { Plane, ScatteredData, ScatteredOptions, ScatteredSurface } from '../surface/types.js';
import { gradientRuleOf } from './gradient-estimator.js';
import type { GradientRule, ScatteredProblem, TriangleForm } from './problem.js';
import { neighbourhoodRanges } from './ranges.js';
import { type CheckedField, readField } from './read-field.js';
import { PiecewiseTriangles } from './scattered-surface.js';
import { betweenBounds, planeBounds } from './site-bounds.js';

/** A scheme's answer to a {@link ScatteredProblem}. */
export interface ScatteredFit extends Fit<TriangleForm> {
  /** C¹ unless given. */
  readonly continuity?: Continuity;
}

/** A scheme for scattered data by its rule alone. */
export interface ScatteredRule extends SchemeInfo<'scattered'> {
  /** Its own estimator. Left out by a scheme that uses no gradients, and so can keep bounds that cross. */
  readonly gradientRule?: GradientRule;
  /** `sites` are the same data in the caller's units. */
  fit(problem: ScatteredProblem, sites: CheckedField & PlaneBounds): ScatteredFit;
}

function boundFlaw(
  { x, y, z, rows }: CheckedField,
  plane: Plane | undefined,
  side: number,
): (() => never) | undefined {
  let first = -1;
  for (let i = 0; plane && i < z.length; i++) {
    if (side * heightAbove(plane, x[i], y[i], z[i]) < 0 && !(rows[first] < rows[i])) first = i;
  }
  if (!plane || first < 0) return undefined;
  return () => refuseBeyond(placeIn('z', rows[first], z[first]), plane, side, x[first], y[first]);
}

/** Why sites lack `'positive'` or `'bounded'`, if they do. Any sites can keep `'between'`. */
export function siteFlaw(
  field: CheckedField,
  { floor, ceiling }: PlaneBounds,
  shape: Shape,
): (() => never) | undefined {
  if (shape === 'bounded') return boundFlaw(field, floor, 1) ?? boundFlaw(field, ceiling, -1);
  return shape === 'positive' ? boundFlaw(field, ZERO_PLANE, 1) : undefined;
}

/** The sites where a plane is lowest and highest. */
function extremeSites({ x, y }: CheckedField, plane: Plane | undefined): number[][] {
  const height = (i: number): number => (plane ? plane.slopeX * x[i] + plane.slopeY * y[i] : 0);
  return [1, -1].map((side) => {
    let best = 0;
    for (let i = 1; plane && i < x.length; i++)
      if (side * height(i) > side * height(best)) best = i;
    return [x[best], y[best]];
  });
}

type Estimate = (field: CheckedField) => Float64Array;

/** The given gradients, or else a rule's, or else 0. Those beyond a double are refused. */
export function startingGradients(field: CheckedField, rule: Estimate | undefined): Float64Array {
  const { z, dx, dy, frame } = field;
  const gradients = rule && !(dx && dy) ? rule(field) : new Float64Array(2 * z.length);
  for (let i = 0; i < z.length; i++) {
    if (Number.isNaN(z[i])) continue;
    if (dx) gradients[2 * i] = dx[i] * frame.width;
    if (dy) gradients[2 * i + 1] = dy[i] * frame.height;
    if (!(Math.abs(z[i]) + Math.abs(gradients[2 * i]) + Math.abs(gradients[2 * i + 1]) < 1e305)) {
      refuse(
        'invalid-data',
        say`The slopes near ${placeIn('z', field.rows[i])} do not fit in a double. Rescale z.`,
      );
    }
  }
  return gradients;
}

/** Checks scattered data, and the options that say how to read them. `estimate` is the caller's estimator. */
export function readScattered(
  scheme: SchemeFacts<'scattered'>,
  data: ScatteredData,
  options: ScatteredOptions,
): { settings: Settings; estimate?: Estimate; given: PlaneBounds; field: CheckedField } {
  const settings = readSettings(scheme, options, ['rescale']);
  if (settings.extrapolate[0] !== settings.extrapolate[1])
    refuse(
      'invalid-option',
      say`Scattered sites have no low and high side. Give ${faulty('extrapolate')} one rule.`,
    );
  const estimate = settings.estimator && gradientRuleOf(settings.estimator);
  const given = readPlaneBounds(options);
  const rescale = readChoice('rescale', options.rescale, ['auto', true, false]);
  return { settings, estimate, given, field: readField(data, settings, rescale) };
}

function buildScattered(
  scheme: Scheme<'scattered'>,
  rule: ScatteredRule,
  data: ScatteredData,
  options: ScatteredOptions,
): ScatteredSurface {
  const {
    settings,
    estimate = rule.gradientRule,
    given,
    field,
  } = readScattered(scheme, data, options);
  const [extrapolate] = settings.extrapolate;
  const parameters = readParameters(scheme, options.parameters, { knot: data.x.length });
  const bySite = Object.entries(parameters).map(([name, value]) => [
    name,
    typeof value === 'object' ? Array.from(field.rows, (row) => value[row]) : value,
  ]);

  const floor = positiveFloor(given.floor, extremeSites(field, given.floor));
  const sloped = isSloped(given.floor) || isSloped(given.ceiling);
  const shapes = resolveShapes(
    scheme,
    options.shape,
    Boolean(given.floor ?? given.ceiling),
    (shape) => {
      if (shape === 'bounded') return siteFlaw(field, given, shape);
      if (shape === 'between')
        return rule.gradientRule && sloped
          ? () => refuseWithSlopedBound(scheme.id, shape)
          : undefined;
      if (shape === 'positive')
        return (
          siteFlaw(field, given, shape) ??
          (rule.gradientRule && !floor ? refuseCrossingFloors : undefined)
        );
      return () =>
        refuse(
          'shape-unsupported',
          say`Shape '${shape}' has no meaning for scattered data. Use 'between', 'positive', ${setTo('min')} or ${setTo('max')}.`,
        );
    },
  );
  const kept = {
    ...given,
    floor: shapes.includes('positive') ? (floor ?? given.floor) : given.floor,
  };
  const { x, y, z, mesh, frame } = field;
  const gradients = startingGradients(field, rule.gradientRule && estimate);
  const ranges = shapes.includes('between') ? neighbourhoodRanges(field) : undefined;
  const problem = {
    mesh,
    z,
    gradients,
    shapes,
    bounds: ranges && !sloped ? betweenBounds(field, ranges) : planeBounds(field, kept),
    parameters: Object.fromEntries(bySite),
    published: settings.published,
  };
  const fit = rule.fit(problem, { ...field, ...kept });
  const { form, continuity = 'C1', adjusted = { slopes: 0, pieces: 0 } } = fit;
  const held = shapes.filter((shape) => fit.shapes?.includes(shape) ?? true);
  const report = { scheme: scheme.id, shapes: held, continuity, corners: [], parameters, adjusted };
  const bounds = held.includes('bounded') ? given : {};
  return new PiecewiseTriangles(
    { x, y, z, mesh, frame, ...bounds, form, extrapolate, report },
    held.includes('between') ? ranges : undefined,
  );
}

/** Makes a Scheme of a rule, with all the checks, options and methods that scattered data share. */
export function scatteredScheme(rule: ScatteredRule): FullScheme<'scattered'> {
  const scheme: Scheme<'scattered'> = assembleScheme(rule, (data, options) =>
    buildScattered(scheme, rule, data, options ?? {}),
  );
  return scheme as FullScheme<'scattered'>;
}
