import { refuse } from '@shapekeep/core/authoring';
import { isList, show } from '@shapekeep/core/internal';
import { checkDegree } from './one-variable.js';

function readList(name: string, list: unknown, noun: string): unknown[] {
  if (!isList(list) || list.length === 0) {
    refuse('invalid-data', `${name} is ${show(list)}. Give an array of one or more ${noun}.`);
  }
  checkDegree(list.length - 1);
  return Array.from(list);
}

/** A plain copy of the Bernstein coefficients of a polynomial in one variable. */
export function readPolynomial(name: string, coefficients: unknown): number[] {
  const copy = readList(name, coefficients, 'coefficients');
  const k = copy.findIndex((entry) => !Number.isFinite(entry));
  if (k >= 0) refuse('invalid-data', `${name}[${k}] is ${show(copy[k])}. Give a finite number.`, k);
  return copy as number[];
}

/** A plain copy of the rows of a polynomial in two variables. */
export function readRows(name: string, polynomial: unknown): number[][] {
  const rows = readList(name, polynomial, 'rows').map((row, j) =>
    readPolynomial(`${name}[${j}]`, row),
  );
  const j = rows.findIndex((row) => row.length !== rows[0].length);
  if (j >= 0) {
    refuse(
      'invalid-data',
      `${name}[${j}] has ${rows[j].length} coefficients and ${name}[0] has ${rows[0].length}. Give rows of one length.`,
      j,
    );
  }
  return rows;
}
