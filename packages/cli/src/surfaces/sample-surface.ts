import { isRefusal } from '@shapekeep/analysis/internal';
import { refuse } from '@shapekeep/core/authoring';
import { rangeOf, show } from '@shapekeep/core/internal';
import {
  formatCell,
  type OutputColumn,
  type OutputMatrix,
  type OutputTable,
} from '@shapekeep/tables';
import type { Context } from '../context.js';
import { splitList } from '../flags/values.js';
import { inWords, showPoint } from '../retell.js';
import type { Points } from '../sampling/listed-points.js';
import { checkRowCount, type Positions, slicePositions } from '../sampling/positions.js';
import { countPositions, stepPositions } from '../sampling/range-positions.js';
import {
  type NamedAxis,
  type SurfaceOptions,
  type SurfaceResult,
  type SurfaceTable,
  slowestFirst,
  unravel,
  valueAt,
  valuesOn,
} from './surface-table.js';

type Slice = OutputColumn['slice'];
type OutputAxis = OutputMatrix['x'];

/** A result on a new grid, whose flat values are worked out as they are needed. */
export interface SampledGrid {
  readonly axes: readonly OutputAxis[];
  readonly slice: Slice;
}

/** An axis up to this long is worked out once, and a longer one again for each row. */
const KEPT_PLACES = 1 << 16;

function axisColumn({ name, kind, offset }: NamedAxis, slice: Slice): OutputColumn {
  return { name, kind, offset, slice };
}

function outputAxis(axis: NamedAxis, positions: Positions): OutputAxis {
  const { count } = positions;
  const kept = count <= KEPT_PLACES && slicePositions(positions, 0, count);
  const slice: Slice = (start, end) =>
    kept ? kept.subarray(start, end) : slicePositions(positions, start, end);
  return { ...axisColumn(axis, slice), count };
}

function countNodes(axes: readonly OutputAxis[]): number {
  return axes.reduce((product, { count }) => product * count, 1);
}

/** A stretch of flat values, joined from the fewest small grids that cover it. The axes come slowest first. */
function inBoxes(axes: readonly OutputAxis[], box: (lines: Float64Array[]) => Float64Array): Slice {
  const sizes = axes.map(({ count }) => count);
  const strides = axes.map((_, k) => countNodes(axes.slice(k + 1)));
  return (start, end) => {
    const values = new Float64Array(end - start);
    for (let at = start; at < end; ) {
      const from = unravel(at, sizes);
      const open = strides.findIndex((stride) => at % stride === 0 && at + stride <= end);
      const steps = Math.min(sizes[open] - from[open], Math.floor((end - at) / strides[open]));
      const lines = axes.map(({ slice, count }, k) =>
        slice(from[k], from[k] + (k < open ? 1 : k === open ? steps : count)),
      );
      values.set(box(lines), at - start);
      at += steps * strides[open];
    }
    return values;
  };
}

/** The result on the grid of `--step` or `--count`, each one value or one for each axis. */
export function sampleGrid(
  context: Context,
  { data, options }: { data: SurfaceTable; options: SurfaceOptions },
  surface: SurfaceResult,
  { step, count = '' }: { step?: string; count?: string },
): SampledGrid {
  const flag = `${step === undefined ? '--count' : '--step'} ${show(step ?? count)}`;
  const items = splitList(step ?? count);
  const labels = data.axes.map(({ name }, k) => (data.kind === 'ndgrid' ? show(name) : 'xy'[k]));
  if (items.length !== 1 && items.length !== labels.length) {
    const each = inWords(labels.map((label) => `one for ${label}`));
    refuse('invalid-option', `${flag} has ${items.length} values. Give one, or ${each}.`);
  }
  const axes = data.axes.map((given, k) => {
    const [axis, text] = [{ ...given, label: labels[k] }, items[k] ?? items[0]];
    const [first, last] = rangeOf(axis.values);
    const period = options.axes?.[k]?.period;
    const range = [first, period ? first + period : last] as const;
    if (first === range[1]) return outputAxis(axis, { count: 1, at: () => first });
    return outputAxis(
      axis,
      step === undefined
        ? countPositions(text, range, axis)
        : stepPositions(context, text, range, axis),
    );
  });
  checkRowCount(countNodes(axes), flag, 'Ask for a coarser grid.');
  const nested = slowestFirst(data.kind, axes);
  const part = inBoxes(nested, (lines) => valuesOn(data, surface, slowestFirst(data.kind, lines)));
  const width = nested[nested.length - 1].count;
  const slice: Slice = (start, end) => {
    if (width > end - start) return part(start, end);
    // Whole rows make fewer and larger boxes.
    const top = start - (start % width);
    return part(top, Math.ceil(end / width) * width).subarray(start - top, end - top);
  };
  return { axes, slice };
}

/** The place along one axis of each flat value. It moves on after every `stride` values. */
function repeatPlaces({ slice, count }: OutputAxis, stride: number): Slice {
  return (start, end) => {
    const values = new Float64Array(end - start);
    for (let at = start; at < end; ) {
      const step = Math.floor(at / stride);
      const line = step % count;
      const lines = Math.min(count - line, Math.ceil(end / stride) - step);
      slice(line, line + lines).forEach((place, k) => {
        const stop = Math.min(end, (step + k + 1) * stride);
        for (; at < stop; at++) values[at - start] = place;
      });
    }
    return values;
  };
}

/** A grid as rows of a place and a value. */
export function inLongForm({ kind, z }: SurfaceTable, { axes, slice }: SampledGrid): OutputTable {
  const nested = slowestFirst(kind, axes);
  const places = axes.map((axis) => ({
    ...axis,
    slice: repeatPlaces(axis, countNodes(nested.slice(nested.indexOf(axis) + 1))),
  }));
  return {
    rowCount: countNodes(axes),
    columns: [...places, { name: z.name, kind: 'number', slice }],
  };
}

/** The range of an axis in words. */
export function describeRange(axis: NamedAxis): string {
  const [first, last] = rangeOf(axis.values).map((end) => formatCell(end, axis));
  return `${show(axis.name)} from ${first} to ${last}`;
}

/** The result at some points. One outside the data that no rule provides for is refused before any output. */
export function samplePoints(
  data: SurfaceTable,
  surface: SurfaceResult,
  { columns, source }: Points,
): OutputTable {
  const zs = columns[0].map((_, k) => {
    const point = columns.map((places) => places[k]);
    try {
      return valueAt(data, surface, point);
    } catch (error) {
      if (!isRefusal(error) || error.code !== 'out-of-domain') throw error;
      const extent =
        data.kind === 'scattered'
          ? 'the hull of the data'
          : `the data, which have ${inWords(data.axes.map(describeRange))}`;
      return refuse(
        error.code,
        `${source(k)}: the point ${showPoint(data.axes, point)} is outside ${extent}. Add --extrapolate clamp, linear or nan.`,
      );
    }
  });
  const sliceOf =
    (values: Float64Array): Slice =>
    (start, end) =>
      values.subarray(start, end);
  return {
    rowCount: zs.length,
    columns: [
      ...data.axes.map((axis, k) => axisColumn(axis, sliceOf(columns[k]))),
      { name: data.z.name, kind: 'number', slice: sliceOf(zs) },
    ],
  };
}
