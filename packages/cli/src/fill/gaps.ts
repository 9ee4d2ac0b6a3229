import { isRefusal } from '@shapekeep/analysis/internal';
import { refuse, say } from '@shapekeep/core/authoring';
import { rangeOf, show } from '@shapekeep/core/internal';
import type { Column, Table } from '@shapekeep/tables';
import { noteCorners, noteHeldAtZero } from '../auto-notes.js';
import type { Context } from '../context.js';
import { type CurveTable, fitCurve } from '../fit-curves.js';
import { chooseSeries, chooseX } from '../flags/choose-columns.js';
import { type ColumnFlags, readAxis } from '../flags/column-flags.js';
import { type CurveFlags, type CurveRecipe, readCurveFlags } from '../flags/curve-flags.js';

/** Why a missing cell has no value. */
export type Lack = 'end' | 'gap' | 'few' | 'surface';

/** A column with the values of its cells, and what goes into those that are missing. */
export interface Series {
  readonly column: Column;
  readonly values: Float64Array;
  valueAt(row: number): number | Lack;
}

/** What there is to fill in a table, and the columns that say where its rows are. */
export interface Gaps {
  readonly axes: readonly Column[];
  readonly series: readonly Series[];
}

export type GapFlags = ColumnFlags & CurveFlags;

/** Takes no notes. Those of fitting cannot know which missing cells a file lets us fill. */
export function quiet(context: Context): Context {
  return Object.create(context, { note: { value() {} } });
}

/** Refuses a mistyped rule even if no column needs a curve. */
function checkRules({ scheme, options }: CurveRecipe): void {
  const { shape, extrapolate, duplicates, missing } = options;
  scheme.build({ x: [0, 1], y: [0, 0] }, { shape, extrapolate, duplicates, missing });
}

/** A column of labels such as "2A" may pass for one of numbers, and then needs another way out. */
function unaskedSeries(column: Column): Float64Array {
  try {
    return column.series();
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return refuse(
      error.code,
      say`${error} To leave the column as it is, name the others with --y.`,
    );
  }
}

/** A column of text may hold a few numbers, and gaps that its owner expects to be filled. */
function noteTextColumns(context: Context, { columns }: Table): void {
  const names = columns.filter(({ kind }) => kind === 'text').map(({ name }) => show(name));
  if (names.length > 0)
    context.note(`Text is not filled, so these stay as they are: ${names.join(', ')}.`);
}

/** Rows that share an x, as months do a year, get one value: mostly a sign that x is the wrong column. */
function noteSharedPlace(
  context: Context,
  { table, x }: CurveTable,
  name: string,
  values: Float64Array,
): void {
  const gaps = new Set(x.values.filter((_, row) => Number.isNaN(values[row])));
  const known = values.findIndex((value, row) => !Number.isNaN(value) && gaps.has(x.values[row]));
  if (known < 0) return;
  const gap = values.findIndex(
    (value, row) => Number.isNaN(value) && x.values[row] === x.values[known],
  );
  context.note(
    `Column ${show(name)}: ${table.placeOf(known, gap)} have the same ${show(x.name)}, so the missing cell takes the value that is known there. If another column is x, name it with --x.`,
  );
}

/** A curve through each series that has a missing cell. */
export function curveGaps(context: Context, table: Table, flags: GapFlags): Gaps {
  const places = chooseX(context, table, flags);
  const columns = chooseSeries(quiet(context), table, places, flags);
  const x = readAxis(places);
  if (!flags.y) noteTextColumns(context, table);
  const recipe = readCurveFlags(flags, context.registry, x);
  checkRules(recipe);
  const series = columns.map((column): Series => {
    const values = flags.y ? column.series() : unaskedSeries(column);
    const unfitted: Series = { column, values, valueAt: () => 'end' };
    if (!values.some(Number.isNaN)) return unfitted;
    try {
      const curve = fitCurve(quiet(context), { table, x }, column, recipe);
      noteSharedPlace(context, { table, x }, column.name, values);
      const drawn = { name: column.name, axis: x, curve };
      noteCorners(context, drawn, { x: x.values, y: values }, recipe);
      noteHeldAtZero(context, drawn, recipe.options, rangeOf(x.values));
      const [first, last] = curve.domain;
      const valueAt = (row: number): number | Lack => {
        const place = x.values[row];
        const value = curve.at(place);
        return Number.isFinite(value) ? value : place < first || place > last ? 'end' : 'gap';
      };
      return { column, values, valueAt };
    } catch (error) {
      if (flags.y || !isRefusal(error) || error.code !== 'too-few-points') throw error;
      return { ...unfitted, valueAt: () => 'few' };
    }
  });
  return { axes: [places], series };
}
