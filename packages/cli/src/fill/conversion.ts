import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import type {
  Column,
  Matrix,
  OutputColumn,
  OutputMatrix,
  OutputTable,
  Table,
} from '@shapekeep/tables';
import { type OutputFlags, readFormat } from '../flags/output-flags.js';
import { filledValues, type Plan } from './changes.js';

/** Whether the flags ask for another format than the file's own. */
export function isConversion({ name, layout }: Table, flags: OutputFlags): boolean {
  if (/\.xls[xm]$/i.test(flags.output ?? '') && (layout.format !== 'xlsx' || flags.format)) {
    refuse(
      'invalid-option',
      `-o ${show(flags.output)} names a workbook, but ${flags.format ? `--format is ${flags.format}` : `${name} is none`}. Give the file another ending.`,
    );
  }
  const format = readFormat(flags);
  if (format === 'json') return layout.format !== 'json';
  if (format === undefined) return false;
  // People call a file with semicolons .csv too, but --format csv means commas.
  return layout.format !== 'text' || (flags.format !== undefined && layout.delimiter !== ',');
}

/** The filled table as a new one, of numbers and dates. Other columns may go only if `dropping`. */
export function convertedTable(
  table: Table,
  axes: readonly Column[],
  plans: readonly Plan[],
  dropping: boolean,
): OutputTable {
  const columns = table.columns.flatMap((column): OutputColumn[] => {
    const { name, kind } = column;
    const plan = plans.find((other) => other.column === column);
    if (!plan && !axes.includes(column)) {
      if (dropping || kind === 'empty') return [];
      refuse(
        'invalid-option',
        `In another format, ${table.name} would lose its column ${show(name)}. To keep it, leave out --format, and give -o the ending of the input. To drop it, name the columns that you want with --y.`,
      );
    }
    const { values, ...notation } = plan
      ? ({ kind: 'number', values: filledValues(plan) } as const)
      : column.axis();
    return [{ ...notation, name, slice: (start, end) => values.subarray(start, end) }];
  });
  return { rowCount: plans[0].values.length, columns };
}

/** The filled matrix as a new one. There is a plan for each x. */
export function convertedMatrix(matrix: Matrix, plans: readonly Plan[]): OutputMatrix {
  const columns = plans.map(filledValues);
  const z = matrix.z.map((_, k) => columns[k % plans.length][Math.floor(k / plans.length)]);
  const [x, y] = [matrix.x, matrix.y].map(({ values, ...axis }) => ({
    ...axis,
    count: values.length,
    slice: (start: number, end: number) => values.subarray(start, end),
  }));
  return { x, y, slice: (start, end) => z.subarray(start, end) };
}
