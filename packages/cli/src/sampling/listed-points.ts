import { existsSync } from 'node:fs';
import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import { type Cell, parseCell } from '@shapekeep/tables';
import type { Context } from '../context.js';
import { splitList } from '../flags/values.js';
import { openTable } from '../io/input.js';
import { inWords } from '../retell.js';
import { shiftOnto, type Target } from './listed-positions.js';

/** Points to sample at. */
export interface Points {
  /** The coordinates along each axis. */
  readonly columns: readonly Float64Array[];
  /** Where a point was given, as a message begins. */
  source(index: number): string;
}

async function fromFile(context: Context, file: string, axes: readonly Target[]): Promise<Points> {
  const table = await openTable(context, file);
  const { length } = table.columns;
  if (length < axes.length) {
    const wanted = axes.length === 2 ? 'x and y' : inWords(axes.map(({ name }) => show(name)));
    refuse(
      'invalid-query',
      `--at ${show(file)} has ${length === 1 ? 'one column' : `${length} columns`}. Give a header, and ${wanted} on each line.`,
    );
  }
  const named = axes.map(({ name }) =>
    table.columns.find((column) => column.name.toLowerCase() === name.toLowerCase()),
  );
  if (named.some((column, k) => column && named.indexOf(column) < k)) named.fill(undefined);
  const free = table.columns.filter((column) => !named.includes(column));
  let next = 0;
  const columns = named.map((column) => column ?? free[next++]);
  const places = columns.map((column, k) => {
    const axis = column.axis();
    const shift = shiftOnto(axes[k], axis, file);
    return axis.values.map((value) => value + shift);
  });
  if (next > 0) {
    const uses = columns.map(({ name }, k) => `${show(name)} as ${show(axes[k].name)}`);
    context.note(`--at takes the columns ${inWords(uses)}.`);
  }
  return { columns: places, source: (index) => `${table.name}, ${table.placeOf(index)}` };
}

/** The points of `--at`, in the order given: lists such as `x,y` with semicolons between them, or else a file. */
export async function listedPoints(
  context: Context,
  text: string,
  axes: readonly Target[],
): Promise<Points> {
  const points = text.split(';').map(splitList);
  const odd = points.find((point) => point.length !== axes.length || !point.every(parseCell));
  if (odd) {
    if (text === '-' || existsSync(text)) return fromFile(context, text, axes);
    const form = axes.length === 2 ? 'x,y' : axes.map(({ name }) => name).join();
    const example = [1, 3.5].map((first) =>
      axes.map((_, k) => (k ? Math.floor(first) + k : first)),
    );
    refuse(
      'invalid-query',
      `--at ${show(text)} is not a file, and ${show(odd.join())} is not a point ${form}. Give a list such as "${example.join(';')}", in quotes, or the path of a file.`,
    );
  }
  const columns = axes.map((axis, k) =>
    Float64Array.from(points, (point) => {
      const cell = parseCell(point[k]) as Cell;
      return cell.value + shiftOnto(axis, cell, point[k]);
    }),
  );
  return { columns, source: () => '--at' };
}
