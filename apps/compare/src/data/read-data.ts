import type { Part } from 'shapekeep';
import {
  type Column,
  type ReadOptions,
  readMatrix,
  readTable,
  ShapekeepError,
  type Table,
  toGrid,
} from 'shapekeep';
import { inControls } from '../controls/in-controls.js';
import type { Dataset, Variable } from '../state/dataset.js';
import { toProblem } from '../worker/problem.js';

/** What a table stands for. A `'surface'` is a grid if its rows form one. */
export type Form = 'curve' | 'surface' | 'scattered' | 'matrix';

/** How to get data out of a table. Columns go by position; what is left out is found. */
export interface Recipe {
  readonly form?: Form;
  readonly x?: number;
  readonly y?: number;
  readonly z?: number;
  readonly options?: Omit<ReadOptions, 'name' | 'onNote' | 'onNoteParts'>;
}

export interface Source {
  readonly name: string;
  readonly content: string | Uint8Array;
}

/** The data or the problem, and as much as was learnt of the table either way. */
export interface Reading {
  dataset?: Dataset;
  problem?: string;
  columns: Pick<Column, 'name' | 'position' | 'kind'>[];
  notes: string[];
  /** The recipe with its blanks filled in. */
  used: Recipe;
}

function placesOf(column: Column): Variable {
  const { kind, offset, values } = column.axis();
  return { name: column.name, kind, offset, values };
}

function valuesOf(column: Column): Variable {
  return { name: column.name, kind: 'number', values: column.series() };
}

/** The rows as a grid, if they form one with no node given twice. */
function asGrid(name: string, x: Variable, y: Variable, z: Variable): Dataset | undefined {
  const grid = toGrid(x.values, y.values, z.values);
  if (!grid) return undefined;
  return {
    kind: 'grid',
    name,
    x: { ...x, values: grid.x },
    y: { ...y, values: grid.y },
    z: { ...z, values: grid.z },
  };
}

/** Whether a column's places only rise or only fall. One that cannot be read as places does not. */
function isOrdered(column: Column): boolean {
  try {
    const { values } = column.axis();
    return [1, -1].some((side) =>
      values.every((x, i) => i === 0 || side * (x - values[i - 1]) > 0),
    );
  } catch {
    return false;
  }
}

/** Where a year and a month come before the date itself, the date is x and the next column y. */
function laterColumns(columns: readonly Column[]): Recipe {
  const place = columns.findIndex(
    (each, k) => columns[k + 1]?.kind === 'number' && isOrdered(each),
  );
  return place > 0
    ? { form: 'curve', x: columns[place].position, y: columns[place + 1].position }
    : {};
}

/** What else a table that was taken for a curve, unasked, looks like. */
function otherForms(columns: readonly Column[], x: Column): string[] {
  if (columns.filter(({ kind }) => kind !== 'text').length < 3) return [];
  if (columns.slice(1).every(({ name }) => /^[-+−]?[\d.,]+$/.test(name))) {
    return ['It was read as a curve. If its first row holds each x, say that it is a matrix.'];
  }
  if (isOrdered(x)) return [];
  return ['It was read as a curve. If its rows are sites on a map, say that it is a surface.'];
}

function fromTable(table: Table, recipe: Recipe, reading: Reading): Dataset {
  const { name, columns } = table;
  const taken = [recipe.x, recipe.y, recipe.z];
  const pick = (position: number | undefined, kinds: string[]): Column | undefined => {
    const column =
      columns.find((each) => each.position === position) ??
      columns.find((each) => kinds.includes(each.kind) && !taken.includes(each.position));
    taken.push(column?.position);
    return column;
  };
  const surface = recipe.form === 'surface' || recipe.form === 'scattered';
  const x = pick(recipe.x, ['number', 'date']);
  const y = pick(recipe.y, surface ? ['number', 'date'] : ['number']);
  const z = pick(recipe.z, ['number']);
  reading.used = { form: 'curve', ...recipe, x: x?.position, y: y?.position, z: z?.position };
  if (!x || !y || (surface && !z)) {
    const wanted = surface ? 'A surface needs three' : 'A curve needs two';
    throw new ShapekeepError(
      'invalid-table',
      `${name} has too few columns of numbers. ${wanted}: choose them, or say how the table is to be read.`,
    );
  }
  if (surface && z) {
    const sites = { x: placesOf(x), y: placesOf(y), z: valuesOf(z) };
    const grid = recipe.form === 'surface' && asGrid(name, sites.x, sites.y, sites.z);
    return grid || { kind: 'scattered', name, ...sites };
  }
  const across = placesOf(x);
  // Three columns whose first two form a grid make no sense as a curve.
  const repeats = !recipe.form && new Set(across.values).size <= across.values.length / 2;
  const grid =
    repeats && z && columns.length === 3 && asGrid(name, across, placesOf(y), valuesOf(z));
  if (grid) reading.used = { ...reading.used, form: 'surface' };
  const later = repeats && !grid ? laterColumns(columns) : {};
  if (later.form) return fromTable(table, { ...recipe, ...later }, reading);
  if (!grid && !recipe.form) reading.notes.push(...otherForms(columns, x));
  return grid || { kind: 'curve', name, x: across, y: valuesOf(y) };
}

export async function readData(
  _bench: unknown,
  { source: { name, content }, recipe }: { source: Source; recipe: Recipe },
): Promise<Reading> {
  const reading: Reading = { columns: [], notes: [], used: recipe };
  const onNoteParts = (parts: readonly Part[]): void => void reading.notes.push(inControls(parts));
  const options = { ...recipe.options, name, onNoteParts };
  try {
    if (recipe.form === 'matrix') {
      const { x, y, z } = await readMatrix(content, options);
      reading.dataset = { kind: 'grid', name, x, y, z: { name: 'z', kind: 'number', values: z } };
    } else {
      const table = await readTable(content, options);
      reading.columns = table.columns.map(({ name, position, kind }) => ({ name, position, kind }));
      reading.dataset = fromTable(table, recipe, reading);
    }
  } catch (error) {
    reading.problem = toProblem(error).message;
  }
  return reading;
}
