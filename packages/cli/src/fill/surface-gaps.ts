import { Readable } from 'node:stream';
import { isRefusal } from '@shapekeep/analysis/internal';
import type { Context } from '../context.js';
import { chooseScheme } from '../registry.js';
import { fitSurface, openSurface } from '../surfaces/fit-surface.js';
import { chooseLongColumns } from '../surfaces/long-form.js';
import { type SurfaceResult, type SurfaceTable, valueAt } from '../surfaces/surface-table.js';
import { type GapFlags, type Gaps, type Lack, quiet } from './gaps.js';
import type { UserFile } from './user-file.js';

/** Fits as every command does. A pipe cannot be opened twice, so the bytes go in as standard input. */
async function fit(
  context: Context,
  { plain, table }: UserFile,
  flags: GapFlags,
): Promise<{ data: SurfaceTable; surface: SurfaceResult }> {
  const replay: Context = Object.create(context, {
    stdin: { value: Readable.from([plain]) },
    stdinName: { value: table.name },
  });
  const { data, options } = await openSurface(replay, '-', flags, flags.scheme);
  const scheme = chooseScheme(context.registry, data.kind, flags.scheme);
  return { data, surface: fitSurface(quiet(context), data, scheme, options) };
}

function heightAt(data: SurfaceTable, surface: SurfaceResult, point: number[]): number | Lack {
  try {
    const value = valueAt(data, surface, point);
    return Number.isFinite(value) ? value : 'surface';
  } catch (error) {
    if (!isRefusal(error) || error.code !== 'out-of-domain') throw error;
    return 'surface';
  }
}

/** The surface through a matrix, or through rows of a place and a value. */
export async function surfaceGaps(
  context: Context,
  file: UserFile,
  flags: GapFlags,
): Promise<Gaps> {
  const { data, surface } = await fit(context, file, flags);
  const { table, matrix } = file;
  if (matrix) {
    const [side, ...others] = table.columns;
    const series = others.map((column, i) => ({
      column,
      values: column.series(),
      valueAt: (row: number) => heightAt(data, surface, [matrix.x.values[i], matrix.y.values[row]]),
    }));
    return { axes: [side], series };
  }
  const axes = chooseLongColumns(quiet(context), table, flags);
  const [column] = axes.splice(-1);
  const places = axes.map((axis) => axis.axis().values);
  const inRow = (row: number): number | Lack =>
    heightAt(
      data,
      surface,
      places.map((values) => values[row]),
    );
  return { axes, series: [{ column, values: column.series(), valueAt: inRow }] };
}
