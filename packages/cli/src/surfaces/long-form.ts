import { isRefusal } from '@shapekeep/analysis/internal';
import { refuse } from '@shapekeep/core/authoring';
import { mergeDuplicates, readChoice, show } from '@shapekeep/core/internal';
import { type Column, formatCell, type Table } from '@shapekeep/tables';
import { findGrid, GRID_SHARE, type Lattice } from '@shapekeep/tables/internal';
import type { Context } from '../context.js';
import { readColumnList } from '../flags/choose-columns.js';
import { type ColumnFlags, readAxis } from '../flags/column-flags.js';
import { inWords, showPoint } from '../retell.js';
import { type NamedAxis, type SurfaceTable, slowestFirst, surfaceTable } from './surface-table.js';

function refuseTwice(named: readonly (Column | undefined)[], advice: string): void {
  const twice = named.find((column, i) => column && named.indexOf(column) < i);
  if (twice) refuse('invalid-option', `Column ${show(twice.name)} is named twice. ${advice}`);
}

/** The columns of `--axes`, and then that of `--z`. */
function chooseGridColumns(table: Table, { axes = [], x, y, z }: ColumnFlags): Column[] {
  if ((x ?? y) !== undefined) {
    refuse('invalid-option', '--axes names every axis. Leave out --x and --y.');
  }
  const named = readColumnList(table, axes);
  if (z === undefined) {
    const free = table.columns.find((each) => each.kind === 'number' && !named.includes(each));
    const example = free ? `, such as ${show(free.name)}` : '';
    refuse('invalid-option', `--axes needs the column of values too${example}. Name it with --z.`);
  }
  named.push(table.column(z));
  refuseTwice(named, 'Give each of --axes, and --z, a column of its own.');
  return named;
}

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
  refuseTwice(named, 'Give --x, --y and --z a column each.');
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

/** Two rows at one node may differ in a column that should have been an axis. */
function adviseOtherAxis(
  table: Table,
  used: readonly { name: string }[],
  a: number,
  b: number,
): string {
  const other = table.columns.find((column) => {
    if (column.kind !== 'number' || used.some(({ name }) => name === column.name)) return false;
    try {
      const { values } = column.axis();
      return values[a] !== values[b];
    } catch (error) {
      if (isRefusal(error)) return false;
      throw error;
    }
  });
  return other ? ` If ${show(other.name)} is an axis too, name them all with --axes.` : '';
}

/** A mistyped coordinate makes a line of its own, so the one with the fewest rows is the suspect. */
function describeRarest(table: Table, axes: readonly NamedAxis[]): string {
  let rarest = { count: Infinity, share: Infinity, axis: axes[0], value: NaN };
  for (const axis of axes) {
    const counts = new Map<number, number>();
    for (const value of axis.values) counts.set(value, (counts.get(value) ?? 0) + 1);
    for (const [value, count] of counts) {
      const share = count * counts.size;
      if (share < rarest.share) rarest = { count, share, axis, value };
    }
  }
  const { count, axis, value } = rarest;
  const rows = count === 1 ? 'only on' : `on only ${count} rows, first on`;
  return `${show(axis.name)} = ${formatCell(value, axis)} is ${rows} ${table.placeOf(axis.values.indexOf(value))}`;
}

/** The value at each node. `rowAt` is changed to the row that each comes from. */
function gatherNodes(
  table: Table,
  { axes, z }: Pick<SurfaceTable, 'axes' | 'z'>,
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
        `${table.name}, ${table.placeOf(rows[a], rows[b])}: both are at ${showPoint(
          axes,
          axes.map(({ values }) => values[rows[a]]),
        )}, but ${show(z.name)} is ${given[a]} and ${given[b]}. Correct one, or use --duplicates mean, first or last.${adviseOtherAxis(table, [...axes, z], rows[a], rows[b])}`,
      ),
    );
    if (rule === 'last') rowAt[node] = rows[rows.length - 1];
  }
  return values;
}

/** The columns of the axes, and then that of the values. */
export function chooseLongColumns(context: Context, table: Table, flags: ColumnFlags): Column[] {
  return flags.axes ? chooseGridColumns(table, flags) : chooseSurfaceColumns(context, table, flags);
}

/**
 * Rows of places and a value. Under `--axes` they must form a grid; rows of x, y and z that form
 * none are scattered. `named` is the kind of a scheme that was asked for by name.
 */
export function readLongForm(
  context: Context,
  table: Table,
  flags: ColumnFlags & { duplicates?: string },
  named: string | undefined,
): SurfaceTable {
  const columns = chooseLongColumns(context, table, flags);
  const heights = columns.pop() as Column;
  const axes = columns.map((column) => readAxis(column));
  const z = { name: heights.name, values: heights.series() };
  const sites = { kind: 'scattered', axes, z } as const;
  if (named === 'scattered' && axes.length === 2) return surfaceTable(table, sites);
  const flat = axes.length === 2 && (named === 'grid' || (!flags.axes && named !== 'ndgrid'));
  const kind = flat ? 'grid' : 'ndgrid';
  const asked = kind === 'ndgrid' || named === 'grid';
  const places = slowestFirst(kind, axes).map(({ values }) => values);
  const grid = findGrid(places, asked ? GRID_SHARE.asked : GRID_SHARE.found);
  if (grid) {
    const values = gatherNodes(table, sites, grid, flags.duplicates);
    const lines = slowestFirst(kind, grid.knots).map((values, k) => ({ ...axes[k], values }));
    const nodes = { kind, axes: lines, z: { ...z, values } } as const;
    return surfaceTable(table, nodes, (node) => grid.rowAt[node]);
  }
  const sizes = axes.map(
    ({ name, values }, k) => `${new Set(values).size}${k ? '' : ' values'} of ${show(name)}`,
  );
  const finding = `${table.name}: the ${z.values.length} rows form no grid, with ${inWords(sizes)}`;
  if (!asked) {
    context.note(`${finding}, so they are read as scattered data.`);
    return surfaceTable(table, sites);
  }
  const advice = `Give a row for each ${axes.length === 2 ? 'pair' : 'combination'}, and write each coordinate alike wherever it stands`;
  return refuse(
    'invalid-table',
    flags.axes
      ? `${finding}: ${describeRarest(table, axes)}. ${advice}.`
      : `${finding}. ${advice}, or leave out --scheme.`,
  );
}
