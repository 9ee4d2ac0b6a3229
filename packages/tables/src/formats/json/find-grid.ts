import { refuse, show } from '@shapekeep/core/internal-messages';
import {
  columnGrid,
  type Grid,
  isCount,
  keyedColumnGrid,
  recordGrid,
  rowGrid,
  toCell,
  withIndex,
  withLabels,
  withoutCount,
} from './grids.js';
import { type Branch, isBranch, type Json, member } from './parse-json.js';

const WRAPPERS = ['data', 'records', 'rows', 'results', 'items', 'values', 'observations'];
const FORMS =
  'Give records, as [{"x": 1, "y": 2}, …], columns, as {"x": […], "y": […]}, or an array of rows.';

/** A table in a JSON text, with the keys that lead to it and those beside it that were passed over. */
interface Found {
  readonly grid: Grid;
  readonly path?: readonly string[];
  readonly skipped?: readonly string[];
}

const isArray = (value: Json | undefined): value is Branch => isBranch(value) && !value.keys;
const isObject = (value: Json | undefined): value is Branch => isBranch(value) && !!value.keys;
const isFlat = (value: Branch): boolean => !value.values.some(isBranch);
const isList = (value: Json | undefined): value is Branch => isArray(value) && isFlat(value);
const isRows = (value: Json | undefined): value is Branch =>
  isArray(value) && value.values.every(isArray);

/** Whether keys are numbers or dates, which label rows and do not name columns. */
function arePlaces({ keys = [] }: Branch): boolean {
  return keys.length > 0 && keys.every((key) => /^-?\.?\d[\d\s.,:/+TZe-]*$/.test(key));
}

function checkLengths(name: string, lists: readonly (readonly [string, number])[]): void {
  const [[first, length]] = lists;
  const odd = lists.find((list) => list[1] !== length);
  if (!odd) return;
  refuse(
    'invalid-table',
    `${name}: ${show(odd[0])} has ${odd[1]} values, but ${show(first)} has ${length}. Give each a value for every row, with null for a missing one.`,
  );
}

/** `{ x, y, z }` with `z[j][i]` at `(x[i], y[j])`, as the rows of a matrix. */
function asMatrix(object: Branch, name: string): Found | undefined {
  const [x, y, z] = ['x', 'y', 'z'].map((key) => member(object, key));
  if (!isList(x) || !isList(y) || !isRows(z)) return undefined;
  checkLengths(name, [
    ['y', y.values.length],
    ['z', z.values.length],
  ]);
  return { grid: withLabels(rowGrid(z, x.values.map(toCell)), 'y\\x', y.values) };
}

/** Rows with their columns' names beside them, and perhaps an index. */
function asSplit(object: Branch, name: string): Found | undefined {
  const names = member(object, 'columns') ?? member(object, 'fields') ?? member(object, 'header');
  const key = WRAPPERS.find((wrapper) => isRows(member(object, wrapper)));
  if (!isArray(names) || !key) return undefined;
  const header = names.values.map((column) =>
    String(toCell(isObject(column) ? member(column, 'name') : column)),
  );
  const grid = rowGrid(member(object, key) as Branch, header);
  const index = member(object, 'index');
  if (!isList(index)) return { grid };
  checkLengths(name, [
    [key, grid.rowCount],
    ['index', index.values.length],
  ]);
  return { grid: withIndex(grid, index.values) };
}

function asColumns(object: Branch, name: string, least: number): Found | undefined {
  const { keys = [], values } = object;
  const isColumn = (value: Json): value is Branch => isList(value) && value.values.length > 0;
  const header = keys.filter((_, i) => isColumn(values[i]));
  if (header.length < least) return undefined;
  const columns = values.filter(isColumn);
  checkLengths(
    name,
    header.map((key, i) => [key, columns[i].values.length]),
  );
  return {
    grid: columnGrid(header, columns),
    skipped: keys.filter((_, i) => !isColumn(values[i])),
  };
}

/** Values, records or columns under keys that are places. */
function asKeyed(object: Branch): Found | undefined {
  const { keys = [], values } = object;
  if (arePlaces(object) && isFlat(object)) return { grid: keyedColumnGrid(['value'], [object]) };
  if (values.length === 0 || !values.every(isObject)) return undefined;
  const byColumn = values.every((column) => arePlaces(column) && isFlat(column));
  const counted = isCount(keys) && !isCount(values[0].keys ?? []);
  if (byColumn && !counted) return { grid: keyedColumnGrid(keys, values) };
  return arePlaces(object) ? { grid: withIndex(recordGrid(object), keys) } : undefined;
}

function inside(parent: Branch, index: number, name: string): Found | undefined {
  const found = search(parent.values[index], name, 2);
  if (!found || found.grid.rowCount === 0) return undefined;
  const key = parent.keys?.[index] ?? String(index);
  const grid = member(parent, 'schema') ? withoutCount(found.grid) : found.grid;
  return { ...found, grid, path: [key, ...(found.path ?? [])] };
}

function underUsualKey(object: Branch, name: string): Found | undefined {
  for (const key of WRAPPERS) {
    const index = object.keys?.indexOf(key) ?? -1;
    const found = index >= 0 && inside(object, index, name);
    if (found) return found;
  }
  return undefined;
}

function soleInside(parent: Branch, name: string): Found | undefined {
  const tables = parent.values.flatMap((_, index) => inside(parent, index, name) ?? []);
  if (tables.length < 2) return tables[0];
  const [a, b] = tables.map(({ path = [] }) => show(path.join('.')));
  return refuse(
    'invalid-table',
    `${name} holds ${tables.length} tables, such as those under ${a} and ${b}. Save the one that you want in a file of its own.`,
  );
}

/** `least` is the fewest lists that count as a table: inside a wrapper, one alone does not. */
function search(value: Json, name: string, least: number): Found | undefined {
  if (!isBranch(value)) return undefined;
  if (value.keys) {
    return (
      asMatrix(value, name) ??
      asSplit(value, name) ??
      underUsualKey(value, name) ??
      asColumns(value, name, 2) ??
      asKeyed(value) ??
      soleInside(value, name) ??
      asColumns(value, name, least)
    );
  }
  if (isFlat(value)) return least > 1 ? undefined : { grid: rowGrid(value) };
  const items = value.values.filter((item) => item !== null);
  if (items.every(isObject)) return { grid: recordGrid(value) };
  if (items.every(isArray)) return { grid: rowGrid(value) };
  const odd = value.values.findIndex(
    (item) => item !== null && isArray(item) !== isArray(items[0]),
  );
  const stray = value.values.findIndex((item) => item !== null && !isBranch(item));
  if (items.length === 2 && stray < 0) return soleInside(value, name);
  if (least > 1 && stray >= 0 && items.filter(isBranch).length * 2 <= items.length)
    return undefined;
  const index = stray < 0 ? odd : stray;
  return refuse(
    'invalid-table',
    `${name}: item ${index + 1} of the list, ${show(toCell(value.values[index]))}, is not like the others. Make every item a record, or every item a row.`,
  );
}

/** The table in a JSON value, in whichever of the usual layouts, with notes on what was passed over. */
export function findGrid(root: Json, name: string): { grid: Grid; notes: string[] } {
  const found = search(root, name, 1);
  if (!found) {
    // JSON Lines with one line.
    if (isObject(root) && root.values.length > 0 && isFlat(root)) {
      const list = { ...root, keys: undefined, values: [root], starts: [root.start] };
      return { grid: recordGrid(list), notes: [] };
    }
    return refuse('invalid-table', `${name} is JSON, but holds no table with rows. ${FORMS}`);
  }
  const { grid, path, skipped = [] } = found;
  const notes = path ? [`Read the table under ${show(path.join('.'))}.`] : [];
  if (skipped.length > 0) {
    const more = skipped.length > 1 ? ` and ${skipped.length - 1} more` : '';
    notes.push(`Skipped ${show(skipped[0])}${more}: only a list of values is a column.`);
  }
  return { grid, notes };
}
