import { isRefusal } from '@shapekeep/analysis/internal';
import type { Surface } from '@shapekeep/core';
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
import { showPoint } from '../retell.js';
import type { Points } from '../sampling/listed-points.js';
import { checkRowCount, type Positions, slicePositions } from '../sampling/positions.js';
import { countPositions, stepPositions } from '../sampling/range-positions.js';
import type { NamedAxis, SurfaceTable } from './surface-table.js';

type Slice = OutputColumn['slice'];

/** An axis up to this long is worked out once, and a longer one again for each row. */
const KEPT_PLACES = 1 << 16;

function axisColumn({ name, kind, offset }: NamedAxis, slice: Slice): OutputColumn {
  return { name, kind, offset, slice };
}

function outputAxis(axis: NamedAxis, positions: Positions): OutputMatrix['x'] {
  const { count } = positions;
  const kept = count <= KEPT_PLACES && slicePositions(positions, 0, count);
  const slice: Slice = (start, end) =>
    kept ? kept.subarray(start, end) : slicePositions(positions, start, end);
  return { ...axisColumn(axis, slice), count };
}

/** A stretch of flat rows, joined from the part of each row that lies in it. */
function byRows(
  width: number,
  part: (row: number, from: number, to: number, out: Float64Array) => void,
): Slice {
  return (start, end) => {
    const values = new Float64Array(end - start);
    for (let k = start; k < end; ) {
      const from = k % width;
      const length = Math.min(width - from, end - k);
      part((k - from) / width, from, from + length, values.subarray(k - start, k - start + length));
      k += length;
    }
    return values;
  };
}

/** The surface on the grid of `--step` or `--count`, each one value or one for each axis. */
export function sampleGrid(
  context: Context,
  data: SurfaceTable,
  surface: Surface,
  { step, count = '' }: { step?: string; count?: string },
): OutputMatrix {
  const flag = `${step === undefined ? '--count' : '--step'} ${show(step ?? count)}`;
  const items = splitList(step ?? count);
  if (items.length > 2) {
    refuse(
      'invalid-option',
      `${flag} has ${items.length} values. Give one, or one for x and one for y.`,
    );
  }
  const [x, y] = (['x', 'y'] as const).map((letter, k) => {
    const [axis, text] = [{ ...data[letter], letter }, items[k] ?? items[0]];
    const range = rangeOf(axis.values);
    return outputAxis(
      axis,
      step === undefined
        ? countPositions(text, range, axis)
        : stepPositions(context, text, range, axis),
    );
  });
  checkRowCount(x.count * y.count, flag, 'Ask for a coarser grid.');
  const inParts = byRows(x.count, (row, from, to, out) => {
    out.set(surface.resample(x.slice(from, to), y.slice(row, row + 1)));
  });
  const slice: Slice = (start, end) => {
    if (x.count > end - start) return inParts(start, end);
    const top = Math.floor(start / x.count);
    const band = surface.resample(x.slice(0, x.count), y.slice(top, Math.ceil(end / x.count)));
    return band.subarray(start - top * x.count, end - top * x.count);
  };
  return { x, y, slice };
}

/** A matrix as rows of x, y and z, with x running fastest. */
export function inLongForm({ x, y, slice }: OutputMatrix, name: string): OutputTable {
  const xs = byRows(x.count, (_, from, to, out) => out.set(x.slice(from, to)));
  const ys = byRows(x.count, (row, _from, _to, out) => out.fill(y.slice(row, row + 1)[0]));
  return {
    rowCount: x.count * y.count,
    columns: [
      { ...x, slice: xs },
      { ...y, slice: ys },
      { name, kind: 'number', slice },
    ],
  };
}

function describeExtent({ kind, x, y }: SurfaceTable): string {
  if (kind === 'scattered') return 'the hull of the data';
  const [across, down] = [x, y].map(
    (axis) =>
      `${show(axis.name)} from ${rangeOf(axis.values)
        .map((end) => formatCell(end, axis))
        .join(' to ')}`,
  );
  return `the data, which have ${across} and ${down}`;
}

/** The surface at some points. One outside the data that no rule provides for is refused before any output. */
export function samplePoints(
  data: SurfaceTable,
  surface: Surface,
  { xs, ys, source }: Points,
): OutputTable {
  const zs = xs.map((x, k) => {
    try {
      return surface.at(x, ys[k]);
    } catch (error) {
      if (!isRefusal(error) || error.code !== 'out-of-domain') throw error;
      return refuse(
        error.code,
        `${source(k)}: the point ${showPoint(data, x, ys[k])} is outside ${describeExtent(data)}. Add --extrapolate clamp, linear or nan.`,
      );
    }
  });
  const [x, y, z] = [xs, ys, zs].map(
    (values): Slice =>
      (start, end) =>
        values.subarray(start, end),
  );
  return {
    rowCount: xs.length,
    columns: [
      axisColumn(data.x, x),
      axisColumn(data.y, y),
      { name: data.z.name, kind: 'number', slice: z },
    ],
  };
}
