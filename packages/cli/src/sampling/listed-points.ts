import { existsSync } from 'node:fs';
import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import { type Cell, parseCell } from '@shapekeep/tables';
import type { Context } from '../context.js';
import { splitList } from '../flags/values.js';
import { openTable } from '../io/input.js';
import { shiftOnto, type Target } from './listed-positions.js';

/** Points to sample at. */
export interface Points {
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  /** Where a point was given, as a message begins. */
  source(index: number): string;
}

async function fromFile(context: Context, file: string, axes: readonly Target[]): Promise<Points> {
  const table = await openTable(context, file);
  if (table.columns.length < 2) {
    refuse(
      'invalid-query',
      `--at ${show(file)} has one column. Give a header, and x and y on each line.`,
    );
  }
  const named = axes.map(({ name }) =>
    table.columns.find((column) => column.name.toLowerCase() === name.toLowerCase()),
  );
  if (named[0] === named[1]) named.fill(undefined);
  const free = table.columns.filter((column) => !named.includes(column));
  let next = 0;
  const columns = named.map((column) => column ?? free[next++]);
  const [xs, ys] = columns.map((column, k) => {
    const axis = column.axis();
    const shift = shiftOnto(axes[k], axis, file);
    return axis.values.map((value) => value + shift);
  });
  if (next > 0) {
    const uses = columns.map(({ name }, k) => `${show(name)} as ${show(axes[k].name)}`);
    context.note(`--at takes the columns ${uses.join(' and ')}.`);
  }
  return { xs, ys, source: (index) => `${table.name}, ${table.placeOf(index)}` };
}

/** The points of `--at`, in the order given: pairs `x,y` with semicolons between them, or else a file. */
export async function listedPoints(
  context: Context,
  text: string,
  axes: readonly Target[],
): Promise<Points> {
  const pairs = text.split(';').map(splitList);
  const odd = pairs.find((pair) => pair.length !== 2 || !pair.every(parseCell));
  if (odd) {
    if (text === '-' || existsSync(text)) return fromFile(context, text, axes);
    refuse(
      'invalid-query',
      `--at ${show(text)} is not a file, and ${show(odd.join())} is not a point x,y. Give a list such as "1,2;3.5,4", in quotes, or the path of a file.`,
    );
  }
  const [xs, ys] = axes.map((axis, k) =>
    Float64Array.from(pairs, (pair) => {
      const cell = parseCell(pair[k]) as Cell;
      return cell.value + shiftOnto(axis, cell, pair[k]);
    }),
  );
  return { xs, ys, source: () => '--at' };
}
