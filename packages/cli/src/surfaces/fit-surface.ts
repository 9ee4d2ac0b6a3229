import type { Scheme } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { readChoice, show } from '@shapekeep/core/internal';
import { readMatrix } from '@shapekeep/tables';
import type { Context } from '../context.js';
import { countMissing } from '../fit-curves.js';
import { readAxisFlags, refuseAxisFlags } from '../flags/axis-flags.js';
import type { ColumnFlags } from '../flags/column-flags.js';
import { type CurveFlags, readSharedFlags } from '../flags/curve-flags.js';
import { firstGiven, toNumber } from '../flags/values.js';
import { openInput, openTable } from '../io/input.js';
import { withLines } from '../retell.js';
import { readLongForm } from './long-form.js';
import {
  pointOf,
  type SurfaceKind,
  type SurfaceOptions,
  type SurfaceResult,
  type SurfaceTable,
  surfaceData,
  surfaceTable,
  valuesOn,
} from './surface-table.js';

/** Whether the flags ask for a surface, or a grid with any number of axes, and not for curves. */
export function isSurface({ z, axes, matrix }: ColumnFlags): boolean {
  return (z ?? axes) !== undefined || Boolean(matrix);
}

async function openMatrix(
  context: Context,
  file: string,
  flags: ColumnFlags,
  kind: string | undefined,
): Promise<SurfaceTable> {
  if ((flags.x ?? flags.y ?? flags.z ?? flags.axes) !== undefined) {
    refuse(
      'invalid-option',
      `--matrix reads a matrix, which has no columns for ${flags.axes ? '--axes' : '--x, --y'} and --z to name. Leave out one or the other; resample writes a matrix with --layout matrix.`,
    );
  }
  const matrix = await openInput(context, file, readMatrix, flags);
  const { x, y } = matrix;
  const z = { name: [x.name, y.name].includes('z') ? 'value' : 'z', values: matrix.z };
  const rowOf = (index: number): number => Math.floor(index / x.values.length);
  const grid = { kind: 'grid', axes: [x, y], z } as const;
  if (kind !== 'scattered') return surfaceTable(matrix, grid, rowOf);
  const axes = [
    { ...x, values: z.values.map((_, index) => x.values[index % x.values.length]) },
    { ...y, values: z.values.map((_, index) => y.values[rowOf(index)]) },
  ];
  return surfaceTable(
    { name: matrix.name, placeOf: (...indices) => matrix.placeOf(...indices.map(rowOf)) },
    { kind, axes, z },
  );
}

function checkFlags(flags: CurveFlags, { kind, axes }: SurfaceTable): void {
  if (flags.periodic) {
    refuse(
      'invalid-option',
      'A surface cannot repeat. Leave out --periodic. To wrap one axis of a grid, give its period, as in --period x=360.',
    );
  }
  const slope = firstGiven(flags, ['minSlope', 'maxSlope']);
  if (slope) {
    refuse(
      'invalid-option',
      `${slope} is for curves. Leave it out; on a grid, --shape can give an axis a direction, as in x=increasing.`,
    );
  }
  if (flags.maxGap !== undefined && axes.some((axis) => axis.kind !== axes[0].kind)) {
    const clash =
      axes.length === 2
        ? 'both axes, but only one of them holds'
        : 'all axes, but only some of them hold';
    refuse(
      'invalid-option',
      `--max-gap is one distance for ${clash} dates. Leave it out, or use --missing split.`,
    );
  }
  if (kind === 'scattered') refuseAxisFlags(flags, kind);
  for (const side of kind === 'ndgrid' ? (['min', 'max'] as const) : []) {
    if (flags[side] === undefined || toNumber(flags[side]) !== undefined) continue;
    refuse(
      'invalid-option',
      `--${side} cannot be ${show(flags[side])}. With --axes, give a number.`,
    );
  }
}

function readOptions(context: Context, flags: CurveFlags, data: SurfaceTable): SurfaceOptions {
  checkFlags(flags, data);
  const axes = readAxisFlags(flags, data.axes);
  const shared = readSharedFlags(flags, context.registry, data.axes[0], 'plane');
  const options = { ...shared, ...(axes && { axes }) } as SurfaceOptions;
  if (flags.rescale === undefined) return options;
  const rule = readChoice('--rescale', flags.rescale, ['auto', 'true', 'false']);
  if (data.kind === 'scattered')
    return { ...options, rescale: rule === 'auto' ? rule : rule === 'true' };
  context.note('--rescale has no effect: the data form a grid.');
  return options;
}

/** Reads a file as a surface, and the flags as its options. `schemeId` is a scheme asked for by name. */
export async function openSurface(
  context: Context,
  file: string,
  flags: ColumnFlags & CurveFlags,
  schemeId: string | undefined,
): Promise<{ data: SurfaceTable; options: SurfaceOptions }> {
  const kind = context.registry.list().find(({ id }) => id === schemeId)?.kind;
  const data = flags.matrix
    ? await openMatrix(context, file, flags, kind)
    : readLongForm(context, await openTable(context, file, flags), flags, kind);
  return { data, options: readOptions(context, flags, data) };
}

function noteMissing(context: Context, data: SurfaceTable, surface: SurfaceResult): void {
  const { z, origin } = data;
  const { nodes, table } = origin;
  const tallies = new Map<string, { count: number; index: number }>();
  const fateOf = (index: number): string => {
    const [value] = valuesOn(
      data,
      surface,
      pointOf(data, index).map((place) => [place]),
    );
    return Number.isNaN(value) ? 'left empty' : 'bridged';
  };
  z.values.forEach((value, index) => {
    if (!Number.isNaN(value)) return;
    const fate = fateOf(index);
    const tally = tallies.get(fate) ?? { count: 0, index };
    tally.count++;
    tallies.set(fate, tally);
  });
  for (const [fate, { count, index }] of tallies) {
    const row = nodes ? nodes.rowOf(index) : index;
    const cells = countMissing(count, fate);
    const place = nodes ? ` at ${nodes.place(index)},` : '';
    const line = row < 0 ? 'which has no row' : `on ${table.placeOf(row)}`;
    context.note(`${show(z.name)}: ${cells}${place} ${line}.`);
  }
}

/** The surface through a table, with a note on what became of its missing cells. */
export function fitSurface(
  context: Context,
  data: SurfaceTable,
  scheme: Scheme<SurfaceKind>,
  options: SurfaceOptions,
): SurfaceResult {
  if (data.z.values.every(Number.isNaN)) {
    refuse(
      'too-few-points',
      `${data.origin.table.name}: every cell of ${show(data.z.name)} is missing. Give values.`,
    );
  }
  context.progress.announce('Fitting', data.z.values.length);
  const surface = withLines(data.origin, () => scheme.build(surfaceData(data), options));
  noteMissing(context, data, surface);
  return surface;
}
