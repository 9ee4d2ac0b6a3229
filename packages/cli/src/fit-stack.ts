import { isRefusal } from '@shapekeep/analysis/internal';
import { advise, refuse } from '@shapekeep/core/authoring';
import { show, withoutAdvice } from '@shapekeep/core/internal';
import type { Column } from '@shapekeep/tables';
import { type StackedCurve, stack } from '@shapekeep/univariate';
import type { Context } from './context.js';
import { type CurveTable, noteMissing, withinTable } from './fit-curves.js';
import type { ColumnFlags } from './flags/column-flags.js';
import type { CurveRecipe } from './flags/curve-flags.js';
import { withLines } from './retell.js';
import { isSurface } from './surfaces/fit-surface.js';

/** The flags that make one stack of the series. */
export interface StackFlags {
  stack?: boolean;
  layers?: boolean;
}

/** Refuses flags that make no sense with a stack. */
export function checkStackFlags(flags: StackFlags & ColumnFlags): void {
  if ((flags.stack || flags.layers) && isSurface(flags)) {
    refuse(
      'invalid-option',
      `${flags.layers ? '--layers' : '--stack'} is for series over one x, not for a surface. Name them with --y, in place of --z or --matrix.`,
    );
  }
}

/** The rows in which every series has a value. */
function completeRows(values: readonly Float64Array[]): Uint8Array {
  const complete = new Uint8Array(values[0].length).fill(1);
  for (const series of values) {
    for (let row = 0; row < series.length; row++) if (Number.isNaN(series[row])) complete[row] = 0;
  }
  return complete;
}

/** The series' indices from the lowest up. Of curves that never cross, the higher has the greater sum. */
function bottomUp(values: readonly Float64Array[], complete: Uint8Array): number[] {
  const lead = (a: number, b: number): number =>
    values[a].reduce(
      (sum, value, row) => (complete[row] ? sum + (value - values[b][row]) : sum),
      0,
    );
  return values.map((_, k) => k).sort(lead);
}

/** Runs `stack`. The command has sorted the series already, so curves that cross need other advice. */
function withLayersAdvice(action: () => StackedCurve[]): StackedCurve[] {
  try {
    return action();
  } catch (error) {
    if (!isRefusal(error) || !error.waysOut?.some(({ option }) => option === 'thicknesses'))
      throw error;
    const message = advise(
      withoutAdvice(error),
      'Correct it, or use --layers for amounts to pile up.',
    );
    return refuse(error.code, message, ...error.indices);
  }
}

/** A curve for each series, in the order of the series, such that none crosses another. */
export function fitStack(
  context: Context,
  data: CurveTable,
  series: readonly Column[],
  { scheme, options }: CurveRecipe,
  { layers }: StackFlags,
): StackedCurve[] {
  const { table, x } = data;
  const values = series.map((column) => column.series());
  context.progress.announce('Fitting', x.values.length * series.length);
  const complete = completeRows(values);
  const order = layers ? values.map((_, k) => k) : bottomUp(values, complete);
  const array = layers ? 'thicknesses' : 'ys';
  const names = {
    x: x.name,
    ...Object.fromEntries(order.map((k, level) => [`${array}[${level}]`, series[k].name])),
  };
  const given = { x: x.values, [array]: order.map((k) => values[k]) };
  const curves = withLines({ table, names, axes: { x } }, () =>
    withLayersAdvice(() => stack(given, { ...withinTable(options), scheme })),
  );
  if (order.some((k, level) => k !== level)) {
    context.note(
      `From the bottom up, the stack is ${order.map((k) => show(series[k].name)).join(', ')}.`,
    );
  }
  for (const [k, { name }] of series.entries())
    noteMissing(context, data, name, values[k], curves[0]);
  const partial = complete.findIndex(
    (whole, row) => !whole && values.some((cells) => !Number.isNaN(cells[row])),
  );
  if (partial >= 0) {
    context.note(
      `A stack uses only complete rows, so the other values in a row with a missing cell are passed over, the first on ${table.placeOf(partial)}.`,
    );
  }
  return series.map((_, k) => curves[order.indexOf(k)]);
}
