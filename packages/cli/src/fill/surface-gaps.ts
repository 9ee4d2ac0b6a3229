import { Readable } from 'node:stream';
import { isRefusal } from '@shapekeep/analysis/internal';
import type { Surface } from '@shapekeep/core';

import type { Context } from '../context.js';
import { chooseScheme } from '../registry.js';
import { fitSurface, openSurface } from '../surfaces/fit-surface.js';
import type { SurfaceTable } from '../surfaces/surface-table.js';
import { type GapFlags, type Gaps, type Lack, quiet } from './gaps.js';
import type { UserFile } from './user-file.js';

/** Fits as every command does. A pipe cannot be opened twice, so the bytes go in as standard input. */
async function fit(
  context: Context,
  { plain, table }: UserFile,
  flags: GapFlags,
): Promise<{ data: SurfaceTable; surface: Surface }> {
  const replay: Context = Object.create(context, {
    stdin: { value: Readable.from([plain]) },
    stdinName: { value: table.name },
  });
  const { data, options } = await openSurface(replay, '-', flags, flags.scheme);
  const scheme = chooseScheme(context.registry, data.kind, flags.scheme);
  return { data, surface: fitSurface(quiet(context), data, scheme, options) };
}

function heightAt(surface: Surface, x: number, y: number): number | Lack {
  try {
    const value = surface.at(x, y);
    return Number.isFinite(value) ? value : 'surface';
  } catch (error) {
    if (!isRefusal(error) || error.code !== 'out-of-domain') throw error;
    return 'surface';
  }
}

/** The surface through a matrix, or through rows of x, y and z. */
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
      valueAt: (row: number) => heightAt(surface, matrix.x.values[i], matrix.y.values[row]),
    }));
    return { axes: [side], series };
  }
  const wanted = [flags.x ?? data.x.name, flags.y?.[0] ?? data.y.name, flags.z ?? data.z.name];
  const [x, y, column] = wanted.map(table.column);
  const [xs, ys] = [x.axis().values, y.axis().values];
  const valueAt = (row: number): number | Lack => heightAt(surface, xs[row], ys[row]);
  return { axes: [x, y], series: [{ column, values: column.series(), valueAt }] };
}
