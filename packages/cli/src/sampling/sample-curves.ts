import type { Curve } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { rangeOf } from '@shapekeep/core/internal';
import type { OutputColumn, OutputTable } from '@shapekeep/tables';
import type { Context } from '../context.js';
import { type CurveTable, checkReach } from '../fit-curves.js';
import type { CurveRecipe } from '../flags/curve-flags.js';
import type { PlaceFlags } from '../totals/new-edges.js';
import { listedPositions } from './listed-positions.js';
import { type Positions, type Range, slicePositions } from './positions.js';
import { countPositions, stepPositions } from './range-positions.js';

/** Refuses `--at -` when the table has taken standard input. */
export function checkOneInput(file: string, { at }: PlaceFlags): void {
  if (file !== '-' || at !== '-') return;
  refuse('invalid-option', 'The table and --at cannot both be standard input. Put one in a file.');
}

/** The places that the flags ask for, or else the table's own, and the range that they cover. */
export async function choosePositions(
  context: Context,
  data: CurveTable,
  { step, count, at }: PlaceFlags,
  recipe: CurveRecipe,
): Promise<Positions & { reach: Range }> {
  const { values } = data.x;
  const range = rangeOf(values);
  if (at !== undefined) {
    const listed = await listedPositions(context, at, data.x);
    checkReach(data, listed, recipe);
    return { ...listed, reach: rangeOf(slicePositions(listed, 0, listed.count)) };
  }
  if ((step ?? count) === undefined)
    return { count: values.length, at: (row) => values[row], reach: range };
  const even =
    step === undefined
      ? countPositions(count as string, range, data.x)
      : stepPositions(context, step, range, data.x);
  return { ...even, reach: [even.at(0), even.at(even.count - 1)] };
}

/** A table of the places, and of each curve's values there. */
export function sampleCurves(
  { x }: CurveTable,
  positions: Positions,
  curves: readonly { name: string; curve: Pick<Curve, 'evaluate'> }[],
): OutputTable {
  const places = (start: number, end: number): Float64Array =>
    slicePositions(positions, start, end);
  const columns: OutputColumn[] = [
    { name: x.name, kind: x.kind, offset: x.offset, slice: places },
    ...curves.map(
      ({ name, curve }): OutputColumn => ({
        name,
        kind: 'number',
        slice: (start, end) => curve.evaluate(places(start, end)),
      }),
    ),
  ];
  return { rowCount: positions.count, columns };
}
