import type { SlopeRule } from '../curve/problem.js';
import {
  type AxisUnits,
  problemInUnits,
  ScaledForm,
  unitsForTwists,
} from '../forms/scaled-grid/form.js';
import type { Continuity } from '../scheme/common-types.js';
import type { Fit } from '../scheme/custom-form.js';
import { slopeRuleOf } from '../scheme/estimator-scheme.js';
import { readSettings, type Settings } from '../scheme/options.js';
import { readParameters } from '../scheme/parameters.js';
import { say } from '../scheme/phrases.js';
import {
  assembleScheme,
  type Scheme,
  type SchemeFacts,
  type SchemeInfo,
} from '../scheme/scheme.js';
import { type PlaneBounds, readPlaneBounds } from '../surface/plane-bounds.js';
import type { GridData, GridOptions, GridSurface } from '../surface/types.js';
import { bridgeGaps } from './bridge.js';
import type { GridForm } from './form.js';
import { resolveGridShapes } from './grid-shapes.js';
import { checkGridScale, estimateAtBridges, estimateGridSlopes } from './grid-slopes.js';
import { PiecewiseGrid } from './grid-surface.js';
import { type GridProblem, nodeField, VALUE } from './problem.js';
import { type CheckedGrid, readGrid } from './read-grid.js';

/** A scheme's answer to a {@link GridProblem}. The form reads the problem's own `nodes`. */
export interface GridFit extends Fit<GridForm> {
  /** C¹ unless given. */
  readonly continuity?: Continuity;
}

/** A grid scheme by its rule alone. */
export interface GridRule extends SchemeInfo<'grid'> {
  /**
   * Its own slope estimator. Left out by a scheme that has no slopes, and so is not smooth and can
   * keep any shapes together.
   */
  slopeRule?(published: boolean): SlopeRule;
  /** Set if `fit` may depend on the units of x and y, which are then never changed for it. */
  readonly needsTrueAxes?: boolean;
  /**
   * May fill in the nodes' slopes and twists in a way of its own, with the estimator's `rule`. The nodes
   * hold the slopes that were `given` along x and along y. Returns how many nodes a shape changed,
   * or `undefined` to leave the estimates to the usual way.
   */
  estimate?(problem: GridProblem, rule: SlopeRule, given: readonly boolean[]): number | undefined;
  fit(problem: GridProblem): GridFit;
}

/** A grid that is ready to be fitted. */
export interface PosedGrid {
  readonly grid: CheckedGrid;
  /** It shares its nodes with `grid`. Its axes and slopes are in `units`, if there are any. */
  readonly problem: GridProblem;
  readonly units: AxisUnits | undefined;
  readonly bounds: PlaneBounds;
  readonly extrapolate: Settings['extrapolate'];
  /** What the rule's `estimate` returned. */
  readonly changed: number | undefined;
}

/** Checks a grid's data and options, bridges its gaps and estimates its slopes. */
export function poseGrid(
  scheme: SchemeFacts<'grid'>,
  rule: Pick<GridRule, 'slopeRule' | 'needsTrueAxes' | 'estimate'>,
  data: GridData,
  options: GridOptions,
): PosedGrid {
  const settings = readSettings(scheme, options, []);
  const { estimator, published, extrapolate } = settings;
  const bounds = readPlaneBounds(options);
  const grid = readGrid(data, settings);
  const { x, y, nodes } = grid;
  const [column, row] = [x.length - 1, y.length - 1];
  const parameters = readParameters(scheme, options.parameters, {
    column,
    row,
    interval: column + row,
    knot: x.length + y.length,
    edge: column * y.length + row * x.length,
  });
  const pose = (name: typeof grid.name): GridProblem => {
    const smooth = Boolean(rule.slopeRule);
    const demands = resolveGridShapes(scheme, options.shape, { ...grid, name }, bounds, smooth);
    return { x, y, nodes, ...demands, parameters, published };
  };
  let problem = pose(grid.name);

  const given = [data.dx !== undefined, data.dy !== undefined];
  const slopeRule = estimator ? slopeRuleOf(estimator) : rule.slopeRule?.(published);
  if (grid.hasGaps && settings.missing === 'bridge') {
    const original = nodeField(grid, VALUE);
    bridgeGaps(problem, settings.maxGap);
    // The known values may have a direction along each line that no filling of the gaps can keep.
    if (problem.directions.some(Boolean)) {
      problem = pose((i, j, value) =>
        Number.isNaN(original[j * x.length + i])
          ? say`${grid.name(i, j)} (bridged) = ${value as number}`
          : grid.name(i, j, value),
      );
    }
    if (slopeRule && given.includes(true)) estimateAtBridges(grid, slopeRule, given, original);
  }
  const units = rule.needsTrueAxes ? undefined : unitsForTwists(grid);
  if (units) problem = problemInUnits(problem, units);
  const changed = slopeRule && rule.estimate?.(problem, slopeRule, given);
  if (slopeRule && rule.slopeRule && changed === undefined)
    estimateGridSlopes(problem, slopeRule, given);
  checkGridScale(problem, units);
  return { grid, problem, units, bounds, extrapolate, changed };
}

function buildGrid(
  scheme: Scheme<'grid'>,
  rule: GridRule,
  data: GridData,
  options: GridOptions,
): GridSurface {
  const { grid, problem, units, bounds, extrapolate, changed } = poseGrid(
    scheme,
    rule,
    data,
    options,
  );
  const { x, y, nodes } = grid;
  const { parameters } = problem;
  const fit = rule.fit(problem);
  const shapes = problem.shapes.filter((shape) => fit.shapes?.includes(shape) ?? true);
  const { continuity = 'C1', adjusted = { slopes: changed ?? 0, pieces: 0 } } = fit;
  const form = units ? new ScaledForm(fit.form, units) : fit.form;
  const report = { scheme: scheme.id, shapes, continuity, corners: [], parameters, adjusted };
  const { floor, ceiling } = shapes.includes('bounded') ? bounds : ({} as typeof bounds);
  return new PiecewiseGrid({ x, y, nodes, floor, ceiling, form, extrapolate, report });
}

/** Makes a Scheme of a rule, with all the checks, options and methods that grids share. */
export function gridScheme(rule: GridRule): Scheme<'grid'> {
  const scheme: Scheme<'grid'> = assembleScheme(rule, (data, options) =>
    buildGrid(scheme, rule, data, options ?? {}),
  );
  return scheme;
}
