import { type Branch, isBranch, type Json, member } from './parse-json.js';

/** Where a cell is or would be: under a key of an object, or at an index of an array. */
export interface Slot {
  readonly owner: Branch;
  /** −1 if the object lacks the key. */
  readonly index: number;
  readonly key?: string;
}

/** Part of a JSON text, seen as rows and columns. */
export interface Grid {
  /** Absent if the names, if any, are in a row. */
  readonly header?: readonly (string | number)[];
  readonly rowCount: number;
  /** The offset at which a row starts. */
  start(row: number): number;
  cells(row: number): (Json | undefined)[];
  slot(row: number, position: number): Slot | undefined;
}

/** A value as a cell. Text stands in for what is neither text nor a finite number. */
export function toCell(value: Json | undefined): string | number {
  if (isBranch(value)) return value.keys ? '{…}' : '[…]';
  return typeof value === 'number' && Number.isFinite(value) ? value : String(value ?? '');
}

/** Visits the values of a record. Those of an object inside it have dotted names, as `wind.speed`. */
export function eachField(
  { keys = [], values }: Branch,
  visit: (name: string, value: Json, parents: readonly string[], key: string) => void,
  parents: readonly string[] = [],
): void {
  keys.forEach((key, i) => {
    const value = values[i];
    if (isBranch(value) && value.keys) eachField(value, visit, [...parents, key]);
    else visit(parents.length > 0 ? [...parents, key].join('.') : key, value, parents, key);
  });
}

/** An array of objects, with a column for each key that any of them has. */
export function recordGrid({ values, starts }: Branch): Grid {
  const fields = new Map<string, { parents: readonly string[]; key: string }>();
  for (const record of values.filter(isBranch)) {
    eachField(record, (name, _, parents, key) => {
      if (!fields.has(name)) fields.set(name, { parents, key });
    });
  }
  const paths = [...fields.values()];
  const positions = new Map([...fields.keys()].map((name, i) => [name, i]));
  return {
    header: [...fields.keys()],
    rowCount: values.length,
    start: (row) => starts[row],
    cells(row) {
      const cells = new Array<Json | undefined>(paths.length).fill(undefined);
      const record = values[row];
      if (!isBranch(record)) return cells;
      eachField(record, (name, value) => {
        cells[positions.get(name) as number] = value;
      });
      return cells;
    },
    slot(row, position) {
      const { parents, key } = paths[position];
      let owner: Json | undefined = values[row];
      for (const parent of parents) owner = isBranch(owner) ? member(owner, parent) : undefined;
      if (!isBranch(owner) || !owner.keys) return undefined;
      return { owner, index: owner.keys.indexOf(key), key };
    },
  };
}

/** An array of rows, each an array or a lone value. */
export function rowGrid(list: Branch, header?: Grid['header']): Grid {
  const { values, starts } = list;
  return {
    header,
    rowCount: values.length,
    start: (row) => starts[row],
    cells: (row) => (isBranch(values[row]) ? values[row].values : [values[row]]),
    slot: (row, index) =>
      isBranch(values[row]) ? { owner: values[row], index } : { owner: list, index: row },
  };
}

/** Arrays of one length, each a column. */
export function columnGrid(header: readonly string[], columns: readonly Branch[]): Grid {
  return {
    header,
    rowCount: columns[0].values.length,
    start: (row) => columns[0].starts[row],
    cells: (row) => columns.map(({ values }) => values[row]),
    slot: (index, position) => ({ owner: columns[position], index }),
  };
}

/** Objects, each a column, whose keys label the rows. */
export function keyedColumnGrid(header: readonly string[], columns: readonly Branch[]): Grid {
  const indices = columns.map(({ keys = [] }) => new Map(keys.map((key, i) => [key, i])));
  const labels = [...new Set(columns.flatMap(({ keys = [] }) => keys))];
  const indexOf = (row: number, position: number): number =>
    indices[position].get(labels[row]) ?? -1;
  const grid: Grid = {
    header,
    rowCount: labels.length,
    start(row) {
      const position = indices.findIndex((column) => column.has(labels[row]));
      return columns[position].starts[indexOf(row, position)];
    },
    cells: (row) => columns.map(({ values }, position) => values[indexOf(row, position)]),
    slot: (row, position) => ({
      owner: columns[position],
      index: indexOf(row, position),
      key: labels[row],
    }),
  };
  return withIndex(grid, labels);
}

/** A grid with one more column before the others. */
export function withLabels(grid: Grid, name: string, labels: readonly Json[]): Grid {
  return {
    ...grid,
    header: [name, ...(grid.header ?? [])],
    cells: (row) => [labels[row], ...grid.cells(row)],
    slot: (row, position) => (position > 0 ? grid.slot(row, position - 1) : undefined),
  };
}

/** Whether labels only count the rows, from 0. */
export function isCount(labels: readonly (Json | undefined)[]): boolean {
  return labels.every((label, i) => label === i || label === String(i));
}

/** A data frame with its index first, unless that only counts the rows of several columns. */
export function withIndex(grid: Grid, labels: readonly Json[]): Grid {
  return isCount(labels) && grid.header?.length !== 1 ? grid : withLabels(grid, 'index', labels);
}

/** Records without a first field that only counts them. */
export function withoutCount(grid: Grid): Grid {
  const [first, ...header] = grid.header ?? [];
  if (first !== 'index' || header.length < 2) return grid;
  if (!isCount(Array.from({ length: grid.rowCount }, (_, row) => grid.cells(row)[0]))) return grid;
  return {
    ...grid,
    header,
    cells: (row) => grid.cells(row).slice(1),
    slot: (row, position) => grid.slot(row, position + 1),
  };
}
