import { copyNumbers, isList } from '../numeric/arrays.js';
import { mergeDuplicates } from '../scheme/duplicates.js';
import { refuse, show } from '../scheme/errors.js';
import type { Settings } from '../scheme/options.js';
import { orTo, type Phrase, placeIn, repeated, say, setTo } from '../scheme/phrases.js';
import type { GridData } from '../surface/types.js';
import { type Grid, SLOPE_X, SLOPE_Y, VALUE } from './problem.js';

/** The most nodes in a grid: 4 GiB with their slopes. */
const MAX_NODES = 2 ** 27;

/** An axis in ascending order, with the caller's lines that each of its values stands for. */
export interface SortedAxis {
  readonly knots: Float64Array;
  readonly lines: readonly (readonly number[])[];
  readonly given: number;
}

/** A checked copy of a grid. */
export interface CheckedGrid extends Grid {
  readonly axes: readonly [SortedAxis, SortedAxis];
  readonly hasGaps: boolean;
  /** A node as the caller would write it, such as `z[2][1] = 5`; with a `field`, its given slope. */
  name(i: number, j: number, value?: number, field?: number): Phrase;
}

/** Checks the coordinates of an axis, and puts them in order. */
export function sortAxis(name: string, list: unknown): SortedAxis {
  const values = copyNumbers(name, list, true);
  const fault = values.findIndex((value) => !Number.isFinite(value));
  if (fault >= 0) {
    const missing = Number.isNaN(values[fault]);
    refuse(
      missing ? 'missing-value' : 'invalid-data',
      say`${placeIn(name, fault)} is ${missing ? 'missing' : values[fault]}. Give a finite number.`,
    );
  }
  const lines: number[][] = [];
  for (const line of Array.from(values, (_, k) => k).sort((a, b) => values[a] - values[b])) {
    const last = lines[lines.length - 1];
    if (last && values[last[0]] === values[line]) last.push(line);
    else lines.push([line]);
  }
  return { knots: Float64Array.from(lines, ([line]) => values[line]), lines, given: values.length };
}

function readAxis(name: string, list: unknown): SortedAxis {
  const axis = sortAxis(name, list);
  const { lines } = axis;
  if (lines.length < 2) {
    refuse(
      'too-few-points',
      `A grid needs 2 different values of ${name}, and the data have ${lines.length}. Add a line, or build a curve.`,
    );
  }
  return axis;
}

/** Whether values come in rows. A first row that is absent does not make them flat. */
const isNested = (list: ArrayLike<unknown>): boolean => isList(list[0] ?? list[1]);

/** Node (i, j) of an array, written as the caller gave it: in rows or flat. */
function nodeIn(
  array: string,
  nested: boolean,
  width: number,
  i: number,
  j: number,
  value?: number,
  after = '',
): Phrase {
  const index = j * width + i;
  return placeIn(array, index, value, `${array}${nested ? `[${j}][${i}]` : `[${index}]`}${after}`);
}

/** Checks the size of nested or flat values, and returns a reader of one row. */
function rowReader(
  name: string,
  list: unknown,
  width: number,
  height: number,
): (j: number) => Float64Array {
  if (!isList(list))
    refuse('invalid-data', `${name} is ${show(list)}. Give rows of numbers, or one flat array.`);
  const layout = `${name}[j][i] is at (x[i], y[j])`;
  if (!isNested(list)) {
    if (list.length !== width * height) {
      refuse(
        'length-mismatch',
        `${name} has ${list.length} values, but ${width} x by ${height} y make ${width * height}. Give one for each node.`,
      );
    }
    const flat = list instanceof Float64Array ? list : copyNumbers(name, list, false);
    return (j) => flat.subarray(j * width, (j + 1) * width);
  }
  if (list.length !== height) {
    const transposed = list.length === width && (list[0] as ArrayLike<unknown>)?.length === height;
    refuse(
      'length-mismatch',
      `${name} has ${list.length} rows, but y has ${height} values. ${transposed ? `It looks transposed: ${layout}. Transpose it, or swap x and y.` : `Give a row for each y: ${layout}.`}`,
    );
  }
  return (j) => {
    const row = copyNumbers(`${name}[${j}]`, list[j], false);
    if (row.length === width) return row;
    return refuse(
      'length-mismatch',
      `${name}[${j}] has ${row.length} values, but x has ${width}. Give one for each x, with null where it is missing.`,
      j * width,
    );
  };
}

/** Copies a row's values into the nodes from `start` on, as long as they are finite and unrepeated. */
function copyRow(
  row: Float64Array,
  sources: Int32Array,
  nodes: Float64Array,
  start: number,
): boolean {
  for (let i = 0; i < sources.length; i++) {
    if (sources[i] < 0 || !Number.isFinite(row[sources[i]])) return false;
    nodes[start + 4 * i] = row[sources[i]];
  }
  return true;
}

/** Copies one field into the nodes, in ascending order and with repeated lines merged. */
function readField(
  name: string,
  list: unknown,
  field: number,
  grid: Omit<CheckedGrid, 'hasGaps' | 'name'>,
  rules: Pick<Settings, 'duplicates' | 'missing'>,
): boolean {
  const {
    nodes,
    axes: [across, down],
  } = grid;
  const rowAt = rowReader(name, list, across.given, down.given);
  const nested = isNested(list as unknown[]);
  const place = (i: number, j: number, value?: number, after?: string): Phrase =>
    nodeIn(name, nested, across.given, i, j, value, after);
  const merge = (
    columns: readonly number[],
    lines: readonly number[],
    rows: Float64Array[],
  ): number => {
    const cells = lines.flatMap((j, r) => columns.map((i) => ({ i, j, value: rows[r][i] })));
    return mergeDuplicates(
      cells.map(({ value }) => value),
      rules.duplicates,
      (first, second) => {
        const [a, b] = [cells[first], cells[second]];
        const [axis, m, n] = a.i === b.i ? ['y', a.j, b.j] : ['x', a.i, b.i];
        const equal = repeated([axis], m, n, `${axis}[${m}] and ${axis}[${n}] are equal`);
        return refuse(
          'duplicate-point',
          say`${equal}, but ${place(a.i, a.j, a.value)} and ${place(b.i, b.j, b.value)}. Correct the axis, or use ${setTo('duplicates', 'mean', 'first', 'last')}.`,
        );
      },
    );
  };
  const sources = Int32Array.from(across.lines, (columns) =>
    columns.length > 1 ? -1 : columns[0],
  );
  let gaps = false;
  down.lines.forEach((lines, j) => {
    const rows = lines.map(rowAt);
    const start = 4 * j * sources.length;
    if (field === VALUE && rows.length === 1 && copyRow(rows[0], sources, nodes, start)) return;
    for (let i = 0, k = start; i < sources.length; i++, k += 4) {
      const value =
        sources[i] >= 0 && rows.length === 1
          ? rows[0][sources[i]]
          : +merge(across.lines[i], lines, rows);
      if (field !== VALUE && Number.isNaN(nodes[k])) continue;
      nodes[k + field] = value;
      if (Number.isFinite(value)) continue;
      const missing = Number.isNaN(value);
      gaps = true;
      if (missing && field === VALUE && rules.missing !== 'error') continue;
      const wayOut =
        missing && field === VALUE
          ? say`Use ${setTo('missing', 'bridge')} to fill it in, or ${orTo('missing', 'split')} to leave its cells empty.`
          : 'Give a finite number.';
      refuse(
        missing ? 'missing-value' : 'invalid-data',
        say`${place(across.lines[i][0], lines[0], undefined, `, at (${grid.x[i]}, ${grid.y[j]}),`)} is ${missing ? 'missing' : value}. ${wayOut}`,
      );
    }
  });
  return gaps;
}

/** The one place where a grid's data are checked and put in order. Slopes not given are left 0. */
export function readGrid(
  data: GridData,
  rules: Pick<Settings, 'duplicates' | 'missing'>,
): CheckedGrid {
  if (data?.x === undefined)
    refuse('invalid-data', `The data are ${show(data)} with no x. Give { x, y, z }.`);
  const axes = [readAxis('x', data.x), readAxis('y', data.y)] as const;
  const [x, y] = axes.map(({ knots }) => knots);
  // Columns of scattered points, given by mistake, should not be told that they are too large.
  if (data.z?.length === data.x.length && !isNested(data.z))
    rowReader('z', data.z, axes[0].given, axes[1].given);
  if (x.length * y.length > MAX_NODES) {
    refuse(
      'too-large',
      `${x.length} × ${y.length} nodes are more than ${MAX_NODES}. Cut the grid into tiles.`,
    );
  }
  const grid = { x, y, axes, nodes: new Float64Array(4 * x.length * y.length) };
  const hasGaps = readField('z', data.z, VALUE, grid, rules);
  if (data.dx !== undefined) readField('dx', data.dx, SLOPE_X, grid, rules);
  if (data.dy !== undefined) readField('dy', data.dy, SLOPE_Y, grid, rules);
  const nested = [data.z, data.dx, data.dy].map((list) => list !== undefined && isNested(list));
  const name = (i: number, j: number, value?: number, field: number = VALUE): Phrase => {
    const [column, row] = [axes[0].lines[i][0], axes[1].lines[j][0]];
    return nodeIn(['z', 'dx', 'dy'][field], nested[field], axes[0].given, column, row, value);
  };
  return { ...grid, hasGaps, name };
}
