import { isRefusal } from '@shapekeep/analysis/internal';
import type { Curve, CurveData, CurveOptions, Extrapolation } from '@shapekeep/core';
import { refuse, say } from '@shapekeep/core/authoring';
import { enableBatchLoops, rangeOf, show } from '@shapekeep/core/internal';
import { type Axis, type Column, formatCell, type Notation, type Table } from '@shapekeep/tables';
import { noteCorners } from './auto-notes.js';
import type { Context } from './context.js';
import { chooseSeries, chooseX } from './flags/choose-columns.js';
import { type ColumnFlags, readAxis } from './flags/column-flags.js';
import type { CurveRecipe } from './flags/curve-flags.js';
import { openTable } from './io/input.js';
import { chooseScheme } from './registry.js';
import { type Origin, withLines } from './retell.js';
import { type Positions, slicePositions } from './sampling/positions.js';

/** A table with the column that is x. */
export interface CurveTable {
  readonly table: Table;
  readonly x: Axis & { readonly name: string };
}

/** Reads a file, and picks its x and its series. */
export async function openCurveTable(
  context: Context,
  file: string,
  flags: ColumnFlags,
): Promise<{ data: CurveTable; series: Column[] }> {
  const table = await openTable(context, file, flags);
  const x = chooseX(context, table, flags);
  const series = chooseSeries(context, table, x, flags);
  return { data: { table, x: readAxis(x) }, series };
}

/** Where the arrays of one series come from. */
export function originOf({ table, x }: CurveTable, column: Pick<Column, 'name'>): Origin {
  return { table, names: { x: x.name, y: column.name }, axes: { x } };
}

/** A place as results give it: a number, or a date in ISO form. */
export function showPlace(place: number, axis: Notation): number | string {
  return axis.kind === 'date' ? formatCell(place, axis) : place;
}

/**
 * A series with missing cells at an end is shorter than its table. That is no mistake in the places
 * asked for, so it gets empty cells there, and {@link checkReach} guards the table's range.
 */
export function withinTable(options: CurveOptions): CurveOptions {
  if (options.periodic) return options;
  const soften = (rule: Extrapolation = 'error'): Extrapolation =>
    rule === 'error' ? 'nan' : rule;
  const { extrapolate: rule } = options;
  return {
    ...options,
    extrapolate: typeof rule === 'object' ? [soften(rule[0]), soften(rule[1])] : soften(rule),
  };
}

/** The middle of a note on missing cells, which goes on to say where the first one is. */
export function countMissing(count: number, fate: string): string {
  return count === 1 ? `1 missing cell ${fate},` : `${count} missing cells ${fate}, the first`;
}

/** Says how many cells of a series are missing, and what its curve makes of them. */
export function noteMissing(
  context: Context,
  data: CurveTable,
  name: string,
  y: Float64Array,
  curve: Pick<Curve, 'domain' | 'at'>,
): void {
  const [first, last] = curve.domain;
  const tallies = new Map<string, { count: number; row: number }>();
  for (let row = 0; row < y.length; row++) {
    if (!Number.isNaN(y[row])) continue;
    const x = data.x.values[row];
    const inside = x >= first && x <= last;
    const filled = inside ? 'bridged' : 'extrapolated';
    const fate = Number.isNaN(curve.at(x))
      ? `left empty ${inside ? 'in a gap' : 'at an end'}`
      : filled;
    const tally = tallies.get(fate) ?? { count: 0, row };
    tally.count++;
    tallies.set(fate, tally);
  }
  for (const [fate, { count, row }] of tallies) {
    context.note(
      `Column ${show(name)}: ${countMissing(count, fate)} on ${data.table.placeOf(row)}.`,
    );
  }
}

/** Runs `action`. An x that repeats among other columns may be the wrong one, or one axis of two. */
function withOtherAxes(data: CurveTable, action: () => Curve): Curve {
  try {
    return action();
  } catch (error) {
    const numeric = data.table.columns.filter(({ kind }) => kind === 'number' || kind === 'date');
    if (!isRefusal(error) || error.code !== 'duplicate-point' || numeric.length < 3) throw error;
    const advice =
      'If another column is x, name it with --x; for a surface, name its values with --z.';
    return refuse(error.code, say`${error} ${advice}`, ...error.indices);
  }
}

/** The curve through one series, with notes on its missing cells and its corners. */
export function fitCurve(
  context: Context,
  data: CurveTable,
  column: Column,
  recipe: CurveRecipe,
  options: CurveOptions = withinTable(recipe.options),
): Curve {
  const y = column.series();
  context.progress.announce('Fitting', y.length);
  enableBatchLoops();
  const points = { x: data.x.values, y };
  const curve = withOtherAxes(data, () =>
    withLines(originOf(data, column), () => recipe.scheme.build(points, options)),
  );
  noteMissing(context, data, column.name, y, curve);
  noteCorners(context, { name: column.name, axis: data.x, curve }, points, { ...recipe, options });
  return curve;
}

/** The points of one series, checked, with a note on what becomes of its missing cells under any scheme. */
export function readSeries(
  context: Context,
  data: CurveTable,
  column: Column,
  options: CurveOptions,
): CurveData {
  const { missing, maxGap, duplicates, periodic, extrapolate } = options;
  fitCurve(context, data, column, {
    scheme: chooseScheme(context.registry, 'curve'),
    options: { shape: 'none', missing, maxGap, duplicates, periodic, extrapolate },
  });
  return { x: data.x.values, y: column.series() };
}

/** Refuses, before any output, a place outside the table's range that no rule provides for. */
export function checkReach(
  data: CurveTable,
  positions: Positions,
  { scheme, options }: CurveRecipe,
): void {
  if (options.periodic) return;
  const range = rangeOf(data.x.values);
  // A flat curve over the range lets the library judge what is within rounding of an edge.
  const probe = scheme.build({ x: range, y: [0, 0] }, { extrapolate: options.extrapolate });
  for (const place of slicePositions(positions, 0, positions.count)) {
    try {
      probe.at(place);
    } catch (error) {
      if (!isRefusal(error) || error.code !== 'out-of-domain') throw error;
      const [at, first, last] = [place, ...range].map((value) => formatCell(value, data.x));
      refuse(
        error.code,
        `--at ${at} is outside the data, which run from ${first} to ${last}. Add --extrapolate clamp, linear or nan.`,
      );
    }
  }
}
