import type { Curve, GridSurface, NdGrid, NdGridData, Scheme, Shape } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { directionOf, shapesOf } from '@shapekeep/core/internal';
import type { Context } from '../context.js';
import { withLines } from '../retell.js';
import type { Subjects } from '../subjects.js';
import { fitSurface } from '../surfaces/fit-surface.js';
import {
  type SurfaceOptions,
  type SurfaceTable,
  surfaceData,
  surfaceTable,
} from '../surfaces/surface-table.js';
import { type Cut, chooseCut, describeCut } from './choose-slice.js';
import { sliceMap } from './slice-map.js';

/** A slice of a table, posed as a curve or a grid of its own, with schemes that give each one's cut. */
export interface Slice extends Subjects {
  readonly schemes: readonly Scheme<'curve' | 'grid'>[];
  /** Where it was taken. Empty if no axis is fixed. */
  readonly place: string;
}

/**
 * What a table promises of a slice. It lies between the corners of the table's cells, which are the
 * slice's own only on lines of the data; and on a curve 'between' would ask for more.
 */
function shapesAlong(
  { report }: NdGrid,
  cut: Cut,
  kind: 'curve' | 'grid',
  onLines: boolean,
): Shape[] {
  const directions = report.directions.filter((_, k) => cut[k] === null);
  return shapesOf(kind).filter((shape) => {
    if (shape === 'positive' || (shape === 'between' && kind === 'grid' && onLines))
      return report.shapes.includes(shape);
    const signs = directions.map((_, k) => directionOf(shape, k));
    return signs.some(Boolean) && signs.every((sign, k) => !sign || sign === directions[k]);
  });
}

/** Builds each scheme on the whole table, and cuts it where `--slice` says. */
export function openSlice(
  context: Context,
  { data, options }: { data: SurfaceTable; options: SurfaceOptions },
  schemes: readonly Scheme<'ndgrid'>[],
  texts: readonly string[] | undefined,
): Slice {
  const first = fitSurface(context, data, schemes[0], options) as NdGrid;
  const axes = first.knots().map((values, k) => ({ ...data.axes[k], values }));
  const periods = axes.map((_, k) => options.axes?.[k]?.period);
  const cut = chooseCut(context, texts, axes, periods);
  const free = axes.filter((_, k) => cut[k] === null);
  const kind = free.length === 1 ? 'curve' : 'grid';
  const place = describeCut(axes, cut);

  const flat = first.resample(cut.map((at, k) => (at === null ? axes[k].values : [at])));
  if (flat.every(Number.isNaN)) {
    refuse('too-few-points', `The table has no values at ${place}. Choose another --slice.`);
  }
  const onLines = cut.every((at, k) => at === null || axes[k].values.includes(at));
  if (!onLines) {
    context.note('The slice lies between lines of the data, so its dots are interpolated values.');
  }
  const [x, y] = free.map(({ values }) => values);
  const z = y
    ? flat.map((_, k) => flat[(k % x.length) * y.length + Math.floor(k / x.length)])
    : flat;
  const { name } = data.z;
  const { origin } = surfaceTable(data.origin.table, {
    kind: 'grid',
    axes: free,
    z: { name, values: z },
  });

  const cutOf = (scheme: Scheme<'ndgrid'>): Curve | GridSurface => {
    const table =
      scheme === schemes[0]
        ? first
        : withLines(data.origin, () => scheme.build(surfaceData(data) as NdGridData, options));
    return kind === 'curve' ? table.slice(cut) : sliceMap(table, cut);
  };
  const shapes = shapesAlong(first, cut, kind, onLines);
  const { min, max } = options;
  return {
    kind,
    place,
    options: { shape: shapes.length > 0 ? shapes : 'none', min, max, missing: 'split' },
    subjects: [{ name, origin, data: y ? { x, y, z } : { x, y: z } }],
    schemes: schemes.map((scheme) => ({ ...scheme, kind, build: () => cutOf(scheme) })),
  };
}
