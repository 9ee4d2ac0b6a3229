import { isRefusal } from '@shapekeep/analysis/internal';
import type { Phrase, PlacePart, RepeatPart } from '@shapekeep/core';
import { refuse, say } from '@shapekeep/core/authoring';
import { reword, show } from '@shapekeep/core/internal';
import { type Axis, formatCell, type Notation, type Table } from '@shapekeep/tables';

/** How the nodes of a grid, by their flat index, stand in a file. */
export interface NodeOrigin {
  /** The library's name for their values. */
  readonly array: string;
  /** The row of the file, or −1 for a node that has none. */
  rowOf(index: number): number;
  place(index: number): string;
}

/** Where the arrays that went to the library came from. */
export interface Origin {
  readonly table: Pick<Table, 'name' | 'placeOf'>;
  /** The name of the column behind each array, such as `{ x: 'date', y: 'mm' }`. */
  readonly names: Readonly<Record<string, string>>;
  /** The arrays that hold places, whose values may have to be shown as dates. */
  readonly axes: Readonly<Record<string, Axis>>;
  /** On a grid, where indices count nodes and not rows. */
  readonly nodes?: NodeOrigin;
}

/** A point by the names and notation of the file's axes. */
export function showPoint(
  axes: readonly (Notation & { readonly name: string })[],
  point: readonly number[],
): string {
  return axes.map((axis, k) => `${show(axis.name)} = ${formatCell(point[k], axis)}`).join(', ');
}

function tellRepeat(
  { names, axes, nodes }: Origin,
  { arrays, indices: [a, b] }: RepeatPart,
): string | undefined {
  if (!arrays.every((array) => axes[array])) return undefined;
  const [name, other] = arrays.map((array) => show(names[array]));
  if (nodes) {
    // The first column of a matrix holds y, and columns count from 1.
    return `${arrays[0] === 'x' ? `columns ${a + 2} and ${b + 2}` : 'two rows'} have the same ${name}`;
  }
  const [value, second] = arrays.map((array) => formatCell(axes[array].values[a], axes[array]));
  return other
    ? `both are at ${name} = ${value}, ${other} = ${second}`
    : `${name} is ${value} on both`;
}

/** A place by its column, and by its line if the message is about `several`. */
function tellPlace(
  { table, names, nodes }: Origin,
  { array, index, value }: PlacePart,
  several: boolean,
): string | undefined {
  if (!Object.hasOwn(names, array) || (nodes && array !== nodes.array)) return undefined;
  const cell = show(names[array]) + (value === undefined ? '' : ` = ${value}`);
  if (!nodes) return several ? `${cell} (${table.placeOf(index)})` : cell;
  const row = nodes.rowOf(index);
  const line = row < 0 ? ', which has no row' : several ? `, ${table.placeOf(row)}` : '';
  return `${cell} (at ${nodes.place(index)}${line})`;
}

/** A list as a sentence has it: a, b and c. */
export function inWords(items: readonly (string | number)[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : `${items[0]}`;
}

/** The column behind an axis of the library's, by its number. */
export function axisName({ names, axes }: Origin, axis: number): string {
  return names[Object.keys(axes)[axis]];
}

/** A message with each key of the option `axes` as its flag and its column. */
export function withAxisNames(origin: Origin, told: Phrase): Phrase {
  return reword(told, (part) => {
    if (!('option' in part) || part.option !== 'axes') return undefined;
    // The command always gives a whole list, so only its directions are spoken of together.
    if (part.axis === undefined) return '--shape';
    const name = show(axisName(origin, part.axis));
    return part.parameter ? `--${part.parameter} for ${name}` : name;
  });
}

/** A message about the arrays, in terms of the file: columns, lines and dates. */
export function inLines(origin: Origin, fault: Phrase & { indices: readonly number[] }): Phrase {
  const { table, nodes } = origin;
  const rows = nodes
    ? [...new Set(fault.indices.map(nodes.rowOf))].filter((row) => row >= 0)
    : fault.indices;
  const several = new Set<unknown>(nodes ? rows : rows.map((row) => table.placeOf(row))).size > 1;
  const told = reword(withAxisNames(origin, fault), (part) => {
    if (part.kind === 'repeat') return tellRepeat(origin, part);
    return part.kind === 'place' ? tellPlace(origin, part, several) : undefined;
  });
  const sloped = told.parts.some((part) => part.kind === 'option' && part.option.endsWith('Slope'));
  const unit = sloped && origin.axes.x?.kind === 'date' ? ' These slopes are per millisecond.' : '';
  return say`${table.name}${rows.length > 0 ? `, ${table.placeOf(...rows)}` : ''}: ${told}${unit}`;
}

/** Runs `action`, and retells a refusal of its data in terms of the file. */
export function withLines<T>(origin: Origin, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!isRefusal(error)) throw error;
    if (error.indices.length > 0) refuse(error.code, inLines(origin, error), ...error.indices);
    if (error.code !== 'too-few-points' && error.code !== 'invalid-data')
      refuse(error.code, withAxisNames(origin, error));
    const columns = inWords(Object.values(origin.names).map(show));
    return refuse(error.code, say`${origin.table.name}, columns ${columns}: ${error}`);
  }
}
