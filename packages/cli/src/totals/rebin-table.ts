import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import type { Column, OutputColumn, OutputTable } from '@shapekeep/tables';
import { type RebinOptions, rebin } from '@shapekeep/univariate';
import type { Context } from '../context.js';
import { type CurveTable, countMissing } from '../fit-curves.js';
import { type CurveFlags, readCurveFlags } from '../flags/curve-flags.js';
import { firstGiven } from '../flags/values.js';
import { withLines } from '../retell.js';
import { type Positions, slicePositions } from '../sampling/positions.js';
import { type Intervals, readIntervals } from './given-edges.js';
import { chooseEdges, type PlaceFlags } from './new-edges.js';

/** The flags that make totals of the series. */
export interface RebinFlags extends CurveFlags, PlaceFlags {
  rebin?: boolean;
  end?: string;
}

const NOT_FOR_TOTALS =
  'z axes matrix stack layers shape min max minSlope maxSlope published extrapolate periodic period duplicates maxGap'.split(
    ' ',
  );

/** Each call of `rebin` builds its curve anew, so it must give at least this many rows to be worth it. */
const ROWS_AT_ONCE = 1 << 16;

/** Refuses flags that totals would have to ignore. */
export function checkRebinFlags(flags: RebinFlags): void {
  if (!flags.rebin) {
    if (flags.end === undefined) return;
    refuse(
      'invalid-option',
      '--end closes the last interval of totals. Add --rebin, or leave it out.',
    );
  }
  const stray = firstGiven(flags, NOT_FOR_TOTALS);
  if (stray) {
    refuse(
      'invalid-option',
      `--rebin spreads the totals of each series, and takes no ${stray}. Leave it out.`,
    );
  }
  if (flags.missing === 'bridge') {
    refuse(
      'invalid-option',
      '--rebin makes up no total. Use --missing split to leave its rows empty.',
    );
  }
}

/** One series over the new intervals. Its first rows are worked out now, so a refusal precedes all output. */
function spreadColumn(
  context: Context,
  { table }: CurveTable,
  column: Column,
  { edges, rows }: Intervals,
  cuts: Positions,
  options: RebinOptions,
): OutputColumn {
  const { name } = column;
  const cells = column.series();
  const totals = cells.map((_, i) => cells[rows[i]]);
  context.progress.announce('Fitting', totals.length);
  const placeOf = (...edges: number[]): string =>
    table.placeOf(...edges.map((i) => rows[Math.min(i, rows.length - 1)]));
  const origin = { table: { name: table.name, placeOf }, names: { totals: name }, axes: {} };
  const stretchFrom = (start: number, end: number): Float64Array => {
    const stop = Math.min(Math.max(end, start + ROWS_AT_ONCE + totals.length) + 1, cuts.count);
    return withLines(origin, () =>
      rebin({ edges, totals }, slicePositions(cuts, start, stop), options),
    );
  };
  let [from, stretch] = [0, stretchFrom(0, 0)];
  const lost = cells.reduce((count, cell) => count + Number(Number.isNaN(cell)), 0);
  if (lost > 0) {
    context.note(
      `Column ${show(name)}: ${countMissing(lost, 'left empty')} on ${table.placeOf(cells.findIndex(Number.isNaN))}.`,
    );
  }
  const slice: OutputColumn['slice'] = (start, end) => {
    if (start < from || end > from + stretch.length)
      [from, stretch] = [start, stretchFrom(start, end)];
    return stretch.subarray(start - from, end - from);
  };
  return { name, kind: 'number', slice };
}

/** The series as totals over new intervals, each in a row with its start. */
export async function rebinTable(
  context: Context,
  data: CurveTable,
  series: readonly Column[],
  flags: RebinFlags,
): Promise<OutputTable> {
  const { x } = data;
  const { scheme, options } = readCurveFlags(flags, context.registry, x);
  const { estimator, parameters } = options;
  const missing = (flags.missing ?? 'split') as RebinOptions['missing'];
  const intervals = readIntervals(context, data, flags.end);
  const { edges } = intervals;
  const cuts = await chooseEdges(context, flags, [edges[0], edges[edges.length - 1]], x);
  const starts: OutputColumn = {
    name: x.name,
    kind: x.kind,
    offset: x.offset,
    slice: (start, end) => slicePositions(cuts, start, end),
  };
  const totals = series.map((column) =>
    spreadColumn(context, data, column, intervals, cuts, {
      scheme,
      estimator,
      parameters,
      missing,
    }),
  );
  return { rowCount: cuts.count - 1, columns: [starts, ...totals] };
}
