// The one place where a table's data are checked and put in order.
import type { NdGridData, NdGridOptions, Phrase } from '@shapekeep/core';
import {
  type AxisSettings,
  checkRepeat,
  closeAxis,
  copyNumbers,
  eachLine,
  isList,
  mergeDuplicates,
  orTo,
  placeIn,
  readAxes,
  refuse,
  repeated,
  type Settings,
  type SortedAxis,
  say,
  setTo,
  show,
  sortAxis,
} from '@shapekeep/core/authoring';
import {
  type Axis,
  allSums,
  countNodes,
  indicesOf,
  layOut,
  MOST_AXES,
  stridesOf,
  takeLines,
} from './layout.js';

/** The most numbers that a result holds: 1 GiB. */
const MOST_NUMBERS = 2 ** 27;

/** A checked copy of a table. */
export interface CheckedTable {
  readonly axes: readonly (Axis & AxisSettings)[];
  /** NaN at a missing node. */
  readonly values: Float64Array;
  /** A node as the caller would write it, such as `values[2][0][1] = 5`. */
  name(node: number, value?: number): Phrase;
}

/** The caller's values in one flat copy, and the name of each. */
interface Given {
  readonly values: Float64Array;
  readonly sizes: readonly number[];
  name(index: number, value?: number): Phrase;
}

function sortAxes(data: NdGridData): SortedAxis[] {
  if (!Array.isArray(data?.axes) || data.axes.length === 0) {
    refuse(
      'invalid-data',
      `The data are ${show(data)} with no axes. Give { axes: [x, y, …], values }.`,
    );
  }
  if (data.axes.length > MOST_AXES) {
    if (!isList(data.axes[0])) sortAxis('axes[0]', data.axes[0]);
    refuse(
      'too-large',
      `The table has ${data.axes.length} axes, and ${MOST_AXES} are the most. Build one table for each value of the others.`,
    );
  }
  return Array.from(data.axes, (list, k) => {
    const axis = sortAxis(`axes[${k}]`, list);
    if (axis.given === 0) refuse('too-few-points', `axes[${k}] is empty. Give it a value or more.`);
    return axis;
  });
}

function checkSize(sizes: readonly number[], numbers: number): void {
  if (numbers <= MOST_NUMBERS) return;
  refuse(
    'too-large',
    `${sizes.join(' × ')} nodes need ${(numbers / 2 ** 27).toPrecision(3)} GiB, and the limit is 1 GiB. Thin the axes, or cut the table into tiles.`,
  );
}

function refuseShape(sizes: readonly number[], fault: string): never {
  return refuse(
    'length-mismatch',
    `${fault}, but the axes make a table of shape ${sizes.join(' × ')}. Give arrays nested in that order, or ${countNodes(sizes)} values in one array with the last axis running fastest.`,
  );
}

function flatten(list: unknown, sizes: readonly number[]): Given {
  if (!isList(list))
    refuse(
      'invalid-data',
      `values is ${show(list)}. Give nested arrays of numbers, or one flat array.`,
    );
  const nested = isList(list[0] ?? list[1]);
  const name = (index: number, value?: number): Phrase =>
    placeIn(
      'values',
      index,
      value,
      `values[${nested ? indicesOf(sizes, index).join('][') : index}]`,
    );
  if (!nested) {
    if (list.length !== countNodes(sizes)) refuseShape(sizes, `values has ${list.length} entries`);
    return { values: copyNumbers('values', list, false), sizes, name };
  }
  const values = new Float64Array(countNodes(sizes));
  const copy = (part: unknown, path: string, k: number, index: number): void => {
    if (!isList(part)) refuseShape(sizes, `${path} is ${show(part)}`);
    if (part.length !== sizes[k]) refuseShape(sizes, `${path} has ${part.length} entries`);
    for (let i = 0, next = index * sizes[k]; i < sizes[k]; i++, next++) {
      const item = part[i];
      if (k + 1 < sizes.length) copy(item, `${path}[${i}]`, k + 1, next);
      else if (typeof item === 'number') values[next] = item;
      else if (item === null || item === undefined) values[next] = NaN;
      else if (isList(item)) refuseShape(sizes, `${path}[${i}] is an array`);
      else
        refuse(
          'invalid-data',
          say`${name(next)} = ${show(item)} is not a number. Convert it to one.`,
        );
    }
  };
  copy(list, 'values', 0, 0);
  return { values, sizes, name };
}

/** The values in ascending order of every axis, with repeated lines merged. */
function arrange(
  given: Given,
  lines: readonly SortedAxis['lines'][],
  rule: Settings['duplicates'],
): Float64Array {
  const { values, sizes, name } = given;
  const strides = stridesOf(sizes);
  const firsts = lines.map((along) => along.map(([line]) => line));
  if (firsts.every((along, k) => along.length === sizes[k] && along.every((line, i) => line === i)))
    return values;
  const arranged = takeLines(values, strides, firsts);
  const repeats = allSums(lines.map((along) => along.map(({ length }) => length - 1)));
  const counts = lines.map(({ length }) => length);
  repeats.forEach((count, node) => {
    if (count === 0) return;
    const offsets = indicesOf(counts, node).map((i, k) =>
      lines[k][i].map((line) => line * strides[k]),
    );
    const places = Array.from(allSums(offsets));
    const conflict = (first: number, second: number): never => {
      const pair = [places[first], places[second]];
      const [a, b] = pair.map((index) => indicesOf(sizes, index));
      const k = a.findIndex((line, axis) => line !== b[axis]);
      const axis = `axes[${k}]`;
      const equal = repeated([axis], a[k], b[k], `${axis}[${a[k]}] and ${axis}[${b[k]}] are equal`);
      const [one, other] = pair.map((index) => name(index, values[index]));
      return refuse(
        'duplicate-point',
        say`${equal}, but ${one} and ${other}. Correct the axis, or use ${setTo('duplicates', 'mean', 'first', 'last')}.`,
      );
    };
    arranged[node] = mergeDuplicates(
      places.map((index) => values[index]),
      rule,
      conflict,
    );
  });
  return arranged;
}

/** The greatest size of a number in a list, passing over NaN. */
function largestOf(values: Float64Array): number {
  let size = 0;
  for (let n = 0; n < values.length; n++)
    if (Math.abs(values[n]) > size) size = Math.abs(values[n]);
  return size;
}

/** Gives the first and the last line of each axis that wraps the same values. */
function joinSeams({ axes, values, name }: CheckedTable): void {
  axes.forEach((axis, k) => {
    if (axis.period === undefined) return;
    const size = largestOf(values);
    eachLine(axis, values.length, (first) => {
      const last = first + (axis.knots.length - 1) * axis.stride;
      const names = (): [Phrase, Phrase] => [name(first, values[first]), name(last, values[last])];
      values[first] = values[last] = checkRepeat(k, values[first], values[last], size, names);
    });
  });
}

/** `room` says how many numbers a scheme needs for a table on some axes. */
export function readTable(
  data: NdGridData,
  option: NdGridOptions['axes'],
  settings: Settings,
  room: (axes: CheckedTable['axes']) => number,
): CheckedTable {
  const sorted = sortAxes(data);
  const asked = readAxes(option, sorted.length, settings.extrapolate);
  const closed = sorted.map(({ knots }, k) => {
    const { period } = asked[k];
    if (knots[knots.length - 1] - knots[0] === Infinity)
      refuse('invalid-data', `The length of axes[${k}] does not fit in a double. Rescale it.`);
    return period === undefined ? knots : closeAxis(k, knots, period);
  });
  const axes = layOut(closed).map((axis, k) => ({ ...axis, ...asked[k] }));
  const givenSizes = sorted.map(({ given }) => given);
  // Columns of a table in long form, given by mistake, should not be told that they are too large.
  if (
    sorted.length > 1 &&
    givenSizes.every((size) => size === data.values?.length) &&
    !isList(data.values[0])
  )
    flatten(data.values, givenSizes);
  checkSize(givenSizes, Math.max(room(axes), countNodes(givenSizes)));

  const given = flatten(data.values, givenSizes);
  const infinite = largestOf(given.values) === Infinity;
  if (infinite) {
    const index = given.values.findIndex((value) => Math.abs(value) === Infinity);
    refuse(
      'invalid-data',
      say`${given.name(index)} is ${given.values[index]}. Give a finite number.`,
    );
  }
  const lines = sorted.map(({ lines }, k) =>
    closed[k].length > lines.length ? [...lines, lines[0]] : lines,
  );
  const sizes = closed.map(({ length }) => length);
  const name = (node: number, value?: number): Phrase => {
    const indices = indicesOf(sizes, node);
    return given.name(
      indices.reduce((index, i, k) => index * givenSizes[k] + lines[k][i][0], 0),
      value,
    );
  };
  const table = { axes, values: arrange(given, lines, settings.duplicates), name };
  joinSeams(table);
  if (settings.missing === 'error' && table.values.includes(NaN)) {
    const node = table.values.findIndex(Number.isNaN);
    const point = indicesOf(sizes, node).map((i, k) => closed[k][i]);
    refuse(
      'missing-value',
      say`${name(node)}, at (${point.join(', ')}), is missing. Use ${setTo('missing', 'bridge')} to fill it in, or ${orTo('missing', 'split')} to leave its cells empty.`,
    );
  }
  return table;
}
