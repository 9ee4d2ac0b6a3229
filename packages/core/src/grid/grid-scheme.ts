import type { SlopeRule } from '../curve/problem.js';
import { type Margins, WindowForm } from '../forms/grid-window/form.js';
import {
  type AxisUnits,
  problemInUnits,
  ScaledForm,
  unitsForTwists,
} from '../forms/scaled-grid/form.js';
import type { Continuity } from '../scheme/common-types.js';
import type { Fit } from '../scheme/custom-form.js';
import { refuse, show } from '../scheme/errors.js';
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
import type { FullScheme } from '../scheme/typed-scheme.js';
import { type PlaneBounds, readPlaneBounds } from '../surface/plane-bounds.js';
import type { GridData, GridOptions, GridSurface } from '../surface/types.js';
import { type AxisSettings, faultyAxis, readAxes } from './axis-options.js';
import { bridgeGaps } from './bridge.js';
import type { GridForm } from './form.js';
import { resolveGridShapes } from './grid-shapes.js';
import { checkGridScale, estimateAtBridges, estimateGridSlopes } from './grid-slopes.js';
import { PiecewiseGrid } from './grid-surface.js';
import { closeGrid, takeWindow, widenNodes, widenProblem } from './periods.js';
import { type GridProblem, nodeField, VALUE } from './problem.js';
import { type CheckedGrid, readGrid } from './read-grid.js';
import { type SeamFault, seamFault } from './seam.js';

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

/** A grid with its data and options checked, its periods closed and its gaps bridged. */
interface GridRequest {
  readonly grid: CheckedGrid;
  /** It shares its nodes with `grid`. */
  readonly problem: GridProblem;
  readonly bounds: PlaneBounds;
  readonly settings: Settings;
  readonly axes: readonly AxisSettings[];
  /** Whether slopes were given along x, and along y. */
  readonly given: readonly boolean[];
  /** The values before any were bridged, if some were. */
  readonly original: Float64Array | undefined;
}

/** A problem with its slopes. Its axes and slopes are in `units`, if there are any. */
interface Estimate {
  readonly problem: GridProblem;
  readonly units: AxisUnits | undefined;
  /** What the rule's `estimate` returned. */
  readonly changed: number | undefined;
}

/** A grid that is ready to be fitted. */
export interface PosedGrid extends GridRequest, Estimate {}

type SlopeRules = Pick<GridRule, 'slopeRule' | 'needsTrueAxes' | 'estimate'>;

function readRequest(
  scheme: SchemeFacts<'grid'>,
  rule: SlopeRules,
  data: GridData,
  options: GridOptions,
): GridRequest {
  const settings = readSettings(scheme, options, ['axes']);
  const { published } = settings;
  const axes = readAxes(options.axes, 2, settings.extrapolate);
  const bounds = readPlaneBounds(options);
  const grid = closeGrid(readGrid(data, settings), axes, bounds);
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
    const demands = resolveGridShapes(
      scheme,
      options.shape,
      { ...grid, name },
      bounds,
      smooth,
      axes,
    );
    return { x, y, nodes, ...demands, parameters, published };
  };
  let problem = pose(grid.name);

  const given = [data.dx !== undefined, data.dy !== undefined];
  const original =
    grid.hasGaps && settings.missing === 'bridge' ? nodeField(grid, VALUE) : undefined;
  if (original) {
    bridgeGaps(problem, settings.maxGap, axes);
    // The known values may have a direction along each line that no filling of the gaps can keep.
    if (problem.directions.some(Boolean)) {
      problem = pose((i, j, value) =>
        Number.isNaN(original[j * x.length + i])
          ? say`${grid.name(i, j)} (bridged) = ${value as number}`
          : grid.name(i, j, value),
      );
    }
  }
  return { grid, problem, bounds, settings, axes, given, original };
}

function estimate(
  rule: SlopeRules,
  { problem: posed, settings, given, original }: GridRequest,
): Estimate {
  const { estimator, published } = settings;
  const slopeRule = estimator ? slopeRuleOf(estimator) : rule.slopeRule?.(published);
  if (original && slopeRule && given.includes(true))
    estimateAtBridges(posed, slopeRule, given, original);
  const units = rule.needsTrueAxes ? undefined : unitsForTwists(posed);
  const problem = units ? problemInUnits(posed, units) : posed;
  const changed = slopeRule && rule.estimate?.(problem, slopeRule, given);
  if (slopeRule && rule.slopeRule && changed === undefined)
    estimateGridSlopes(problem, slopeRule, given);
  checkGridScale(problem, units);
  return { problem, units, changed };
}

/** Checks a grid's data and options, bridges its gaps and estimates its slopes. */
export function poseGrid(
  scheme: SchemeFacts<'grid'>,
  rule: SlopeRules,
  data: GridData,
  options: GridOptions,
): PosedGrid {
  const request = readRequest(scheme, rule, data, options);
  return { ...request, ...estimate(rule, request) };
}

type WholeFit = GridFit & Required<Pick<GridFit, 'continuity' | 'adjusted'>>;

function fitGrid(rule: GridRule, request: GridRequest): WholeFit {
  const { problem, units, changed } = estimate(rule, request);
  const fit = rule.fit(problem);
  const { shapes, continuity = 'C1', adjusted = { slopes: changed ?? 0, pieces: 0 } } = fit;
  return { form: units ? new ScaledForm(fit.form, units) : fit.form, shapes, continuity, adjusted };
}

/**
 * The lines copied to each side of a period. The first is enough for a local rule. Over the second,
 * the pull of a spline's ends, which at least halves at each line, fades to rounding.
 */
const MARGINS = [6, 48];

/** Fits a grid between copies of itself. The shapes hold as for any grid; the seams are checked. */
function fitPeriodic(scheme: Scheme<'grid'>, rule: GridRule, request: GridRequest): WholeFit {
  const { grid, axes } = request;
  let fault: SeamFault | undefined;
  for (const margin of MARGINS) {
    const margins: Margins = [axes[0].period ? margin : 0, axes[1].period ? margin : 0];
    const problem = widenProblem(request.problem, scheme.parameters, margins);
    const original = request.original && widenNodes(grid, request.original, 1, margins);
    const fit = fitGrid(rule, { ...request, problem, original });
    const form = new WindowForm(fit.form, problem, margins);
    const smooth = fit.continuity !== 'C0';
    const [inX, inY] = margins.map((lines, axis) =>
      lines ? seamFault(grid, form, axis, smooth) : undefined,
    );
    fault = inX ?? inY;
    if (fault) continue;
    takeWindow(problem, margins, grid.nodes);
    return { ...fit, form, continuity: smooth ? 'C1' : 'C0' };
  }
  const { axis, at, inSlope } = fault as SeamFault;
  return refuse(
    'shape-unsupported',
    say`Scheme ${show(scheme.id)} cannot keep ${faultyAxis(axis, 'period')}: its ${inSlope ? 'slope' : 'value'} jumps where the axis wraps, at ${axis ? 'x' : 'y'} = ${at}. Its rule, estimator or parameters treat the first line and its repeat differently. Change them, or use another scheme.`,
  );
}

function buildGrid(
  scheme: Scheme<'grid'>,
  rule: GridRule,
  data: GridData,
  options: GridOptions,
): GridSurface {
  const request = readRequest(scheme, rule, data, options);
  const { grid, problem, bounds, settings } = request;
  const { x, y, nodes } = grid;
  const { parameters } = problem;
  const wraps = request.axes.some(({ period }) => period);
  const fit = wraps ? fitPeriodic(scheme, rule, request) : fitGrid(rule, request);
  const shapes = problem.shapes.filter((shape) => fit.shapes?.includes(shape) ?? true);
  const { form, continuity, adjusted } = fit;
  const report = { scheme: scheme.id, shapes, continuity, corners: [], parameters, adjusted };
  const { floor, ceiling } = shapes.includes('bounded') ? bounds : ({} as typeof bounds);
  const { extrapolate } = settings;
  const axes = options.axes && request.axes.map(({ direction: _, ...ends }) => ends);
  return new PiecewiseGrid({ x, y, nodes, floor, ceiling, form, extrapolate, axes, report });
}

/** Makes a Scheme of a rule, with all the checks, options and methods that grids share. */
export function gridScheme(rule: GridRule): FullScheme<'grid'> {
  const scheme: Scheme<'grid'> = assembleScheme(rule, (data, options) =>
    buildGrid(scheme, rule, data, options ?? {}),
  );
  return scheme as FullScheme<'grid'>;
}
