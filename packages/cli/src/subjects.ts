import type { Witness } from '@shapekeep/analysis';
import type { DataOf, OptionsOf } from '@shapekeep/core';
import type { Context } from './context.js';
import { openCurveTable, originOf, readSeries, showPlace } from './fit-curves.js';
import type { ColumnFlags } from './flags/column-flags.js';
import { type CurveFlags, readCurveFlags } from './flags/curve-flags.js';
import { chooseScheme } from './registry.js';
import type { Origin } from './retell.js';
import { fitSurface, isSurface, openSurface } from './surfaces/fit-surface.js';
import {
  type SurfaceKind,
  type SurfaceOptions,
  type SurfaceTable,
  surfaceData,
} from './surfaces/surface-table.js';

type SubjectKind = 'curve' | SurfaceKind;

type Place = Pick<Witness, 'x' | 'y' | 'point'>;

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

/** A place as results give it: a number, or a date in ISO form, for each axis. */
export function coordinatesOf({ axes }: Origin, { x, y, point }: Place): (number | string)[] {
  return Object.values(axes).map((axis, k) => showPlace((point ?? [x, y])[k] as number, axis));
}

/** The fields that give a place in JSON: `x` and `y`, or on an 'ndgrid' `point`. */
export function placeOf(origin: Origin, place: Place): object {
  const point = coordinatesOf(origin, place);
  const [x, y] = point;
  return 'x' in origin.axes ? { x, y } : { x: undefined, y: undefined, point };
}

/** Checks a surface's data, with notes on missing cells. */
export function surfaceSubjects(
  context: Context,
  { data, options }: { data: SurfaceTable; options: SurfaceOptions },
): Subjects {
  const { kind, origin, z } = data;
  const { shape, min, max, parameters, published, estimator, extrapolate, ...rest } = options;
  const axes = options.axes?.map((axis) => ({ period: axis?.period }));
  const plain = { ...rest, ...(axes && { axes }), shape: 'none' } as const;
  fitSurface(context, data, chooseScheme(context.registry, kind), plain);
  return { kind, options, subjects: [{ name: z.name, origin, data: surfaceData(data) }] };
}

/** Reads and checks the data, with notes on missing cells. `schemeId` is a scheme asked for by name. */
export async function openSubjects(
  context: Context,
  file: string,
  flags: ColumnFlags & CurveFlags,
  schemeId: string | undefined,
): Promise<Subjects> {
  if (isSurface(flags)) {
    return surfaceSubjects(context, await openSurface(context, file, flags, schemeId));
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
