import type { DataOf, OptionsOf } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import type { Context } from './context.js';
import { openCurveTable, originOf, readSeries, showPlace } from './fit-curves.js';
import type { ColumnFlags } from './flags/column-flags.js';
import { type CurveFlags, readCurveFlags } from './flags/curve-flags.js';
import { chooseScheme } from './registry.js';
import type { Origin } from './retell.js';
import { fitSurface, isSurface, openSurface } from './surfaces/fit-surface.js';
import { surfaceData } from './surfaces/surface-table.js';

type SubjectKind = 'curve' | 'grid' | 'scattered';

/** One set of data to judge schemes on: a series, or a surface. */
export interface Subject {
  readonly name: string;
  readonly origin: Origin;
  readonly data: DataOf<SubjectKind>;
}

/** What a file holds for `compare` and `check`, with the options that the flags stand for. */
export interface Subjects {
  readonly kind: SubjectKind;
  readonly options: OptionsOf<SubjectKind>;
  readonly subjects: readonly Subject[];
}

/** A place as results give it, with dates in ISO form. */
export function placeOf(
  { axes }: Origin,
  { x, y }: { x: number; y?: number },
): { x: number | string; y?: number | string } {
  return { x: showPlace(x, axes.x), ...(y !== undefined && { y: showPlace(y, axes.y) }) };
}

/** Reads and checks the data, with notes on missing cells. `schemeId` is a scheme asked for by name. */
export async function openSubjects(
  context: Context,
  file: string,
  flags: ColumnFlags & CurveFlags,
  schemeId: string | undefined,
): Promise<Subjects> {
  if (isSurface(flags)) {
    const { data, options } = await openSurface(context, file, flags, schemeId);
    const { kind, origin, z } = data;
    if (kind === 'ndgrid') refuse('invalid-option', '--axes is for resample and fill.');
    const { missing, maxGap, duplicates, rescale } = options;
    const plain = { shape: 'none', missing, maxGap, duplicates, rescale } as const;
    fitSurface(context, data, chooseScheme(context.registry, kind), plain);
    return {
      kind,
      options,
      subjects: [{ name: z.name, origin, data: surfaceData(data) as Subject['data'] }],
    };
  }
  const { data, series } = await openCurveTable(context, file, flags);
  const { options } = readCurveFlags({ ...flags, scheme: schemeId }, context.registry, data.x);
  const subjects = series.map((column) => ({
    name: column.name,
    origin: originOf(data, column),
    data: readSeries(context, data, column, options),
  }));
  return { kind: 'curve', options, subjects };
}
