import { existsSync } from 'node:fs';
import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import { type Cell, type Notation, parseCell } from '@shapekeep/tables';
import type { Context } from '../context.js';
import { splitList } from '../flags/values.js';
import { openTable } from '../io/input.js';
import type { Positions } from './positions.js';

/** The axis that the places are for. */
export interface Target extends Notation {
  readonly name: string;
}

/** What to add to a value so that it lies on the axis: a date with no zone is in that of the data. */
export function shiftOnto(
  x: Target,
  given: Notation,
  source: string,
  flag: string = '--at',
): number {
  if (given.kind !== x.kind) {
    refuse(
      'invalid-query',
      `${flag} has a ${given.kind} in ${show(source)}, but column ${show(x.name)} holds ${x.kind}s. Give ${x.kind === 'date' ? 'dates such as 2025-01-31' : 'numbers'}.`,
    );
  }
  if (given.offset && x.offset === undefined) {
    refuse(
      'invalid-query',
      `${flag} has a zone in ${show(source)}, but the dates in column ${show(x.name)} have none. Leave it out.`,
    );
  }
  return given.offset === undefined ? -(x.offset ?? 0) * 60_000 : 0;
}

async function fromFile(context: Context, file: string, x: Target): Promise<Float64Array> {
  const { columns } = await openTable(context, file);
  const named = columns.find(({ name }) => name === x.name);
  if (!named && columns.length > 1) {
    context.note(`--at takes the first column of ${show(file)}, ${show(columns[0].name)}.`);
  }
  const axis = (named ?? columns[0]).axis();
  const shift = shiftOnto(x, axis, file);
  return axis.values.map((value) => value + shift);
}

/** The places of `--at`, in the order given: a list with commas, or else a file. */
export async function listedPositions(
  context: Context,
  text: string,
  x: Target,
): Promise<Positions> {
  const items = splitList(text);
  const cells = items.map(parseCell);
  const odd = cells.indexOf(undefined);
  if (odd >= 0 && text !== '-' && !existsSync(text)) {
    refuse(
      'invalid-query',
      `--at ${show(text)} is not a file, and ${show(items[odd])} is not a number or an ISO date. Give a list such as 1,2.5,4, or the path of a file.`,
    );
  }
  const values =
    odd >= 0
      ? await fromFile(context, text, x)
      : (cells as Cell[]).map((cell, i) => cell.value + shiftOnto(x, cell, items[i]));
  return { count: values.length, at: (i) => values[i] };
}
