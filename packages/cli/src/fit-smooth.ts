import type { Curve, CurveOptions } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { enableBatchLoops, show } from '@shapekeep/core/internal';
import type { Column, Table } from '@shapekeep/tables';
import { type SmoothOptions, smooth } from '@shapekeep/univariate';
import type { Context } from './context.js';
import { type CurveTable, noteMissing } from './fit-curves.js';
import { chooseSeries, chooseX } from './flags/choose-columns.js';
import { readAxis } from './flags/column-flags.js';
import { type CurveRecipe, readCurveFlags } from './flags/curve-flags.js';
import { readSmoothing, type SmoothFlags } from './flags/smooth-flags.js';
import { openTable } from './io/input.js';
import { inWords, withLines } from './retell.js';

const ROLES = ['weights', 'lower', 'upper'] as const;

type Roles<T> = Partial<Record<(typeof ROLES)[number], T>>;

/** A column, or something worked out from columns. */
type Source = Pick<Column, 'name' | 'series'>;

/** A table with the series to smooth, and the columns that weigh and bound their rows. */
export interface NoisyTable {
  readonly data: CurveTable;
  readonly series: readonly Source[];
  readonly roles: Roles<Column>;
  readonly recipe: CurveRecipe;
}

/** One series and its fit. */
export interface Smoothed {
  readonly name: string;
  readonly data: { x: Float64Array; y: Float64Array } & Roles<Float64Array>;
  readonly curve: Curve;
}

/** Quotes often come as a bid and an ask alone. */
function middleOf(context: Context, lower: Column, upper: Column): Source {
  context.note(
    `No other column holds numbers, so the series "mid" is halfway from ${show(lower.name)} to ${show(upper.name)}.`,
  );
  const high = upper.series();
  return { name: 'mid', series: () => lower.series().map((low, row) => low / 2 + high[row] / 2) };
}

function chooseNoisy(
  context: Context,
  table: Table,
  x: Column,
  roles: Roles<Column>,
  flags: SmoothFlags,
): Source[] {
  const taken = Object.values(roles);
  const columns = table.columns.filter((column) => !taken.includes(column));
  const { lower, upper } = roles;
  if (!flags.y && taken.length > 0 && !columns.some((c) => c !== x && c.kind === 'number')) {
    if (lower && upper) return [middleOf(context, lower, upper)];
    refuse(
      'invalid-option',
      `${table.name} has no column of numbers to smooth besides ${inWords([x, ...taken].map(({ name }) => show(name)))}. Name the series with --y.`,
    );
  }
  const series = chooseSeries(context, table, x, flags, columns);
  if (series.length > 1 && (lower ?? upper)) {
    refuse(
      'invalid-option',
      `A band belongs to one series, but there are ${inWords(series.map(({ name }) => show(name)))}. Name one with --y.`,
    );
  }
  return series;
}

/** Reads a file, and picks its x, its series, and the columns of weights and bands. */
export async function openNoisyTable(
  context: Context,
  file: string,
  flags: SmoothFlags,
): Promise<NoisyTable> {
  const table = await openTable(context, file, flags);
  const places = chooseX(context, table, flags);
  const roles: Roles<Column> = {};
  for (const role of ROLES) if (flags[role] !== undefined) roles[role] = table.column(flags[role]);
  const series = chooseNoisy(context, table, places, roles, flags);
  const x = readAxis(places);
  return { data: { table, x }, series, roles, recipe: readCurveFlags(flags, context.registry, x) };
}

function noteFit(context: Context, name: string, { report: { fit } }: Curve): void {
  if (!fit) return;
  const [smoothing, freedom, residual] = [fit.smoothing, fit.degreesOfFreedom, fit.rmsResidual].map(
    (figure) => Number(figure.toPrecision(3)),
  );
  context.note(
    `Column ${show(name)}: smoothing ${smoothing}, ${freedom} degrees of freedom, root mean square residual ${residual}.`,
  );
}

/** The fit of one series, with notes on how close it is and on its missing cells. */
export function fitSmooth(
  context: Context,
  { data, roles }: NoisyTable,
  source: Source,
  flags: SmoothFlags,
  { shape, min, max, minSlope, maxSlope, extrapolate }: CurveOptions,
): Smoothed {
  const { table, x } = data;
  const { name } = source;
  const given: Smoothed['data'] = { x: x.values, y: source.series() };
  const names: Record<string, string> = { x: x.name, y: name };
  for (const role of ROLES) {
    const column = roles[role];
    if (column) [given[role], names[role]] = [column.series(), column.name];
  }
  const options = { shape, min, max, minSlope, maxSlope, extrapolate, ...readSmoothing(flags) };
  context.progress.announce('Fitting', x.values.length);
  enableBatchLoops();
  const curve = withLines({ table, names, axes: { x } }, () =>
    smooth(given, options as SmoothOptions),
  );
  noteFit(context, name, curve);
  noteMissing(context, data, name, given.y, curve);
  return { name, data: given, curve };
}
