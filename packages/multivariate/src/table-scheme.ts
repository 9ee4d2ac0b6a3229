import type {
  NdGrid,
  NdGridData,
  NdGridOptions,
  Phrase,
  Scheme,
  SchemeInfo,
} from '@shapekeep/core';
import {
  assembleScheme,
  bridgeTable,
  faulty,
  isBound,
  readParameters,
  readSettings,
  refuse,
  type Settings,
  say,
  show,
} from '@shapekeep/core/authoring';
import { fitsInDoubles, type TableForm } from './form.js';
import { PiecewiseTable } from './piecewise-table.js';
import { type CheckedTable, readTable } from './read-table.js';
import { type Bounds, type Demands, limitsOf, resolveDemands } from './table-shapes.js';

/** What a scheme for tables has to solve. */
export interface TableProblem extends Pick<CheckedTable, 'axes' | 'values'>, Demands {
  /** The constant bounds, `'positive'` among them; infinite where there is none. */
  readonly low: number;
  readonly high: number;
  readonly estimator: Scheme<'estimator'> | undefined;
}

/** A scheme for tables by its rule alone. */
export interface TableRule extends SchemeInfo<'ndgrid'> {
  /** How many numbers its form needs for a table on these axes. */
  room(axes: CheckedTable['axes']): number;
  /** `changed` is the number of nodes at which a shape changed a slope. */
  fit(problem: TableProblem): { form: TableForm; changed: number };
}

function readLevel(name: string, option: unknown, side: 1 | -1): number | undefined {
  if (!isBound(option, side)) return undefined;
  if (Number.isFinite(option)) return option as number;
  return refuse(
    'invalid-option',
    say`${faulty(name)} cannot be ${show(option)}. Give a finite number: a table takes no sloped bound.`,
  );
}

/** Fills in what gaps it can, and returns the table with names that tell which values are new. */
function bridged(
  table: CheckedTable,
  { directions }: Demands,
  [low, high]: readonly number[],
  maxGap: number,
): CheckedTable {
  const values = table.values.slice();
  const axes = table.axes.map((axis, k) => ({ ...axis, direction: directions[k] }));
  bridgeTable(axes, values, maxGap, (value) => Math.min(Math.max(value, low), high));
  const name = (node: number, value?: number): Phrase =>
    Number.isNaN(table.values[node])
      ? say`${table.name(node)} (bridged) = ${value as number}`
      : table.name(node, value);
  return { ...table, values, name };
}

/** A table that is ready to be fitted. */
export interface PosedTable {
  readonly table: CheckedTable;
  readonly demands: Demands;
  readonly bounds: Bounds;
  readonly settings: Settings;
  readonly parameters: NdGrid['report']['parameters'];
}

/** Checks a table's data and options, and bridges its gaps. */
export function poseTable(
  scheme: Omit<Scheme<'ndgrid'>, 'build'>,
  data: NdGridData,
  options: NdGridOptions,
  room: TableRule['room'] = () => 0,
): PosedTable {
  const settings = readSettings(scheme, options, ['axes']);
  const bounds: Bounds = {
    floor: readLevel('min', options.min, 1),
    ceiling: readLevel('max', options.max, -1),
  };
  const parameters = readParameters(scheme, options.parameters);
  let table = readTable(data, options.axes, settings, room);
  let demands = resolveDemands(scheme, options.shape, table, bounds);
  if (settings.missing === 'bridge' && table.values.includes(NaN)) {
    table = bridged(table, demands, limitsOf(bounds, demands.shapes), settings.maxGap);
    // The known values may have a direction along each line that no filling of the gaps can keep.
    demands = resolveDemands(scheme, options.shape, table, bounds);
  }
  return { table, demands, bounds, settings, parameters };
}

function buildTable(
  scheme: Scheme<'ndgrid'>,
  rule: TableRule,
  data: NdGridData,
  options: NdGridOptions,
): NdGrid {
  const { table, demands, bounds, settings, parameters } = poseTable(
    scheme,
    data,
    options,
    rule.room,
  );
  const { shapes, directions } = demands;
  const [low, high] = limitsOf(bounds, shapes);
  const { form, changed } = rule.fit({
    ...table,
    ...demands,
    low,
    high,
    estimator: settings.estimator,
  });
  if (!fitsInDoubles(form))
    refuse(
      'invalid-data',
      'The slopes of these data do not fit in a double. Rescale the axes or the values.',
    );
  return new PiecewiseTable({
    axes: table.axes,
    ...bounds,
    form,
    report: {
      scheme: scheme.id,
      shapes,
      continuity: form.cubic ? 'C1' : 'C0',
      corners: [],
      parameters,
      adjusted: { slopes: changed, pieces: 0 },
      directions,
    },
  });
}

/** Makes a Scheme of a rule, with all the checks, options and methods that tables share. */
export function tableScheme(rule: TableRule): Scheme<'ndgrid'> {
  const scheme: Scheme<'ndgrid'> = assembleScheme(rule, (data, options) =>
    buildTable(scheme, rule, data, options ?? {}),
  );
  return scheme;
}
