import { readPoints } from '../curve/points.js';
import type { SlopeRule } from '../curve/problem.js';
import { checkGridScale, estimateGridSlopes } from '../grid/grid-slopes.js';
import { SLOPE_X, SLOPE_Y, TWIST } from '../grid/problem.js';
import { readGrid } from '../grid/read-grid.js';
import { bisect, copyNumbers } from '../numeric/arrays.js';
import type { GridData } from '../surface/types.js';
import { refuse, show } from './errors.js';
import { checkOptions } from './options.js';
import { type ParameterValues, readParameters } from './parameters.js';
import {
  assembleScheme,
  type DataOf,
  type OptionsOf,
  type Scheme,
  type SchemeInfo,
} from './scheme.js';

/** An estimator by its rule alone: slopes at strictly ascending knots, of which there are two or more. */
export type EstimatorRule = (
  x: Float64Array,
  y: Float64Array,
  parameters: ParameterValues,
) => Float64Array;

/** The slopes and twists of a grid, as flat rows in the order of the caller's axes. */
export interface GridSlopes {
  dx: Float64Array;
  dy: Float64Array;
  dxy: Float64Array;
}

/** An estimator for curves, which serves a grid by running along each of its lines. */
export interface Estimator extends Scheme<'estimator'> {
  build(data: GridData, options?: OptionsOf<'estimator'>): GridSlopes;
  build(data: DataOf<'estimator'>, options?: OptionsOf<'estimator'>): Float64Array;
}

type Build = Scheme<'estimator'>['build'] & { onCheckedData?: SlopeRule };

/** A copy of the slopes that someone else's rule returned, refused unless they are all finite. */
export function checkSlopes(id: string, result: unknown, count: number): Float64Array {
  const slopes = copyNumbers(`${id}: slopes`, result, false, 'invalid-scheme');
  const fault = slopes.findIndex((slope) => !Number.isFinite(slope));
  if (slopes.length !== count || fault >= 0) {
    refuse(
      'invalid-scheme',
      `Scheme ${show(id)} gave ${fault < 0 ? `${slopes.length} slopes` : `slopes[${fault}] = ${slopes[fault]}`}. It must give ${count} finite ones.`,
    );
  }
  return slopes;
}

/** An estimator's rule, for data that are checked already. */
export function slopeRuleOf(estimator: Scheme<'estimator'>): SlopeRule {
  return (
    (estimator.build as Build).onCheckedData ??
    ((x, y) => checkSlopes(estimator.id, estimator.build({ x: x.slice(), y: y.slice() }), x.length))
  );
}

const STRICT = { duplicates: 'error', missing: 'error', maxGap: 0 } as const;

function curveSlopes(data: DataOf<'estimator'>, rule: SlopeRule): Float64Array {
  const { x, y, rows } = readPoints(data, STRICT, false);
  const slopes = rule(x, y);
  if (!rows) return slopes;
  return copyNumbers('x', data.x, true).map((at) => slopes[bisect(x, at, 0, x.length - 1)]);
}

function gridSlopes({ x, y, z }: GridData, rule: SlopeRule): GridSlopes {
  const grid = readGrid({ x, y, z }, STRICT);
  estimateGridSlopes(grid, rule, []);
  checkGridScale(grid);
  const [across, down] = grid.axes;
  const inGivenOrder = (field: number): Float64Array => {
    const values = new Float64Array(x.length * y.length);
    for (const [j, rows] of down.lines.entries()) {
      for (const [i, columns] of across.lines.entries()) {
        const value = grid.nodes[4 * (j * grid.x.length + i) + field];
        for (const row of rows)
          for (const column of columns) values[row * x.length + column] = value;
      }
    }
    return values;
  };
  return { dx: inGivenOrder(SLOPE_X), dy: inGivenOrder(SLOPE_Y), dxy: inGivenOrder(TWIST) };
}

/** Makes a Scheme of a rule. Its slopes come in the order of the caller's points. */
export function estimatorScheme(info: SchemeInfo<'estimator'>, rule: EstimatorRule): Estimator {
  const build = (
    data: GridData,
    options: OptionsOf<'estimator'> = {},
  ): Float64Array | GridSlopes => {
    checkOptions(options, ['parameters']);
    const parameters = readParameters(scheme, options.parameters);
    const bound: SlopeRule = (x, y) => rule(x, y, parameters);
    return data?.z === undefined
      ? curveSlopes(data as DataOf<'estimator'>, bound)
      : gridSlopes(data, bound);
  };
  const onCheckedData: SlopeRule = (x, y) => rule(x, y, readParameters(scheme));
  const scheme = assembleScheme(
    info,
    Object.assign(build, { onCheckedData }) as Build,
  ) as Estimator;
  return scheme;
}
