import { refuse } from '@shapekeep/core/authoring';
import { mergeDuplicates, readChoice, show } from '@shapekeep/core/internal';
import type { Column, Table } from '@shapekeep/tables';
import { findGrid, GRID_SHARE, type Lattice } from '@shapekeep/tables/internal';
import type { Context } from '../context.js';
import { type ColumnFlags, readAxis } from '../flags/column-flags.js';
import { showPoint } from '../retell.js';
import { gridTable, type SurfaceTable, scatteredTable } from './surface-table.js';

function chooseSurfaceColumns(context: Context, table: Table, flags: ColumnFlags): Column[] {
  if (flags.y && flags.y.length > 1) {
    refuse('invalid-option', 'A surface has one column of y. Give --y once.');
  }
  const named = [flags.x, flags.y?.[0], flags.z].map((name) =>
    name === undefined ? undefined : table.column(name),
  );
  for (const [k, letter] of ['x', 'y'].entries()) {
    named[k] ??= table.columns.find(
      (column) => column.name.toLowerCase() === letter && !named.includes(column),
    );
  }
  const twice = named.find((column, i) => column && named.indexOf(column) < i);
  if (twice) {
    refuse(
      'invalid-option',
      `Column ${show(twice.name)} is named twice. Give --x, --y and --z a column each.`,
    );
  }
  const others = table.columns.filter((column) => !named.includes(column));
  const places = others.filter(({ kind }) => kind === 'number' || kind === 'date');
  const wanted = named.filter((column) => !column).length;
  // With too few columns of places, reading one of text says what is wrong with its cells.
  const free = places.length >= wanted ? places : others;
  if (free.length < wanted) {
    refuse(
      'invalid-table',
      `${table.name} has ${table.columns.length} of the 3 columns that a surface needs. Give x, y and z with commas between them.`,
    );
  }
  let next = 0;
  const columns = named.map((column) => column ?? free[next++]);
  if (wanted > 0 && others.length > wanted) {
    context.note(
      `Took column ${show(columns[0].name)} as x and ${show(columns[1].name)} as y. Name others with --x and --y.`,
    );
  }
  return columns;
}

/** The value at each node. `rowAt` is changed to the row that each comes from. */
function gatherNodes(
  table: Table,
  { x, y, z }: Pick<SurfaceTable, 'x' | 'y' | 'z'>,
  { nodeOf, rowAt }: Lattice,
  duplicates: string | undefined,
): Float64Array {
  const rule = readChoice('duplicates', duplicates, ['error', 'mean', 'first', 'last']);
  const values = new Float64Array(rowAt.length).fill(NaN);
  const repeats = new Map<number, number[]>();
  z.values.forEach((value, row) => {
    if (Number.isNaN(value)) return;
    const node = nodeOf[row];
    if (Number.isNaN(values[node])) {
      values[node] = value;
      rowAt[node] = row;
    } else if (repeats.has(node)) repeats.get(node)?.push(row);
    else repeats.set(node, [rowAt[node], row]);
  });
  for (const [node, rows] of repeats) {
    const given = rows.map((row) => z.values[row]);
    values[node] = mergeDuplicates(given, rule, (a, b) =>
      refuse(
        'duplicate-point',
        `${table.name}, ${table.placeOf(rows[a], rows[b])}: both are at ${showPoint({ x, y }, x.values[rows[a]], y.values[rows[a]])}, but ${show(z.name)} is ${given[a]} and ${given[b]}. Correct one, or use --duplicates mean, first or last.`,
      ),
    );
    if (rule === 'last') rowAt[node] = rows[rows.length - 1];
  }
  return values;
}

/** Rows of x, y and z: a grid if they form one, and else scattered. `kind` is that of a named scheme. */
export function readLongForm(
  context: Context,
  table: Table,
  flags: ColumnFlags & { duplicates?: string },
  kind: string | undefined,
): SurfaceTable {
  const columns = chooseSurfaceColumns(context, table, flags);
  const [x, y] = columns.slice(0, 2).map((column) => readAxis(column));
  const z = { name: columns[2].name, values: columns[2].series() };
  if (kind === 'scattered') return scatteredTable(table, { x, y, z });
  const grid = findGrid(x.values, y.values, kind === 'grid' ? GRID_SHARE.asked : GRID_SHARE.found);
  if (grid) {
    const values = gatherNodes(table, { x, y, z }, grid, flags.duplicates);
    const axes = { x: { ...x, values: grid.x }, y: { ...y, values: grid.y } };
    return gridTable(table, { ...axes, z: { ...z, values } }, (node) => grid.rowAt[node]);
  }
  const [width, height] = [x, y].map(({ values }) => new Set(values).size);
  const finding = `${table.name}: the ${z.values.length} rows form no grid, with ${width} values of ${show(x.name)} and ${height} of ${show(y.name)}`;
  const advice = 'Give a row for each pair, and write each coordinate alike wherever it stands';
  if (kind === 'grid') refuse('invalid-table', `${finding}. ${advice}, or leave out --scheme.`);
  context.note(`${finding}, so they are read as scattered data.`);
  return scatteredTable(table, { x, y, z });
}
