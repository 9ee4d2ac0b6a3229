import type { OutputFormat, OutputMatrix } from '../types.js';
import { formatCsv, LAYOUTS, type Layout } from './output-layouts.js';
import { blocks, formatter, numberCells, readOutputFormat } from './write-table.js';

type OutputAxis = OutputMatrix['x'];

function* axisText(axis: OutputAxis, layout: Layout): Generator<string> {
  const format = formatter(axis, axis.count, layout);
  for (const [start, end] of blocks(axis.count, 1)) {
    yield (start > 0 ? ',' : '') + format(axis.slice(start, end)).join();
  }
}

/** The values, with what `openRow` gives before each row. A piece may end within a row. */
function* valueText(
  { x, y, slice }: OutputMatrix,
  layout: Layout,
  openRow: (row: number) => string,
): Generator<string> {
  for (const [start, end] of blocks(x.count * y.count, 1)) {
    const cells = numberCells(slice(start, end), layout);
    let text = '';
    for (let k = start; k < end; k++) {
      text += k % x.count === 0 ? openRow(k / x.count) : ',';
      text += cells[k - start];
    }
    yield text;
  }
}

/**
 * The text of a matrix in pieces: CSV (the default) as `readMatrix` reads it, with `y\x` by their names
 * in the corner, or JSON `{ x, y, z }` with `z[j][i]` at `(x[i], y[j])`. Cells are as in `writeTable`.
 */
export function* writeMatrix(
  matrix: OutputMatrix,
  options: { format?: OutputFormat } = {},
): Generator<string> {
  const { x, y } = matrix;
  const format = readOutputFormat(options.format);
  const layout = LAYOUTS[format]([]);
  if (format === 'json') {
    yield '{"x":[';
    yield* axisText(x, layout);
    yield '],\n"y":[';
    yield* axisText(y, layout);
    yield '],\n"z":[';
    yield* valueText(matrix, layout, (row) => (row > 0 ? '],\n[' : '\n['));
    yield `${x.count * y.count > 0 ? ']' : ''}\n]}\n`;
    return;
  }
  const formatY = formatter(y, y.count, layout);
  yield `${formatCsv([[`${y.name}\\${x.name}`]]).slice(0, -1)},`;
  yield* axisText(x, layout);
  yield* valueText(matrix, layout, (row) => `\n${formatY(y.slice(row, row + 1))[0]},`);
  yield '\n';
}
