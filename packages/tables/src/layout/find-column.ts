import { refuse, show, suggest } from '@shapekeep/core/internal-messages';
import type { Column } from '../types.js';

function fold(name: string): string {
  return name
    .normalize('NFKC')
    .toUpperCase()
    .toLowerCase()
    .replace(/[\s_]+/g, ' ');
}

/**
 * The column with a name, or else at a place in the file, from 1, or else with the name in another
 * case or with spaces for underscores.
 */
export function findColumn(table: string, columns: readonly Column[], wanted: string): Column {
  const name = wanted.trim().normalize();
  let found = columns.filter((column) => column.name.normalize() === name);
  if (found.length === 0 && /^[1-9]\d*$/.test(name)) {
    found = columns.filter(({ position }) => position + 1 === Number(name));
  }
  if (found.length === 0) found = columns.filter((column) => fold(column.name) === fold(name));
  if (found.length === 1) return found[0];
  const numbers = (list: readonly Column[]): number[] => list.map(({ position }) => position + 1);
  if (found.length > 1) {
    refuse(
      'invalid-option',
      `${table} has ${found.length} columns named ${show(wanted)}. Give its number: ${numbers(found).join(' or ')}.`,
    );
  }
  const names = columns.slice(0, 50).map((column) => column.name.slice(0, 60));
  const all = numbers(columns);
  const gaps = all.at(-1) === all.length ? '' : ', counting the empty columns,';
  return refuse(
    'invalid-option',
    `${table} has no column ${show(wanted)}. ${suggest(name, names)} A number from ${all[0]} to ${all.at(-1)}${gaps} will do too.`,
  );
}
