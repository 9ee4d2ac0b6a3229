// The constants of a C file. In its text, $ stands for the function's name and REAL for its type.
import type { Lattice } from './lattice.js';
import { isContinued, type Plan, type PlannedAxis } from './plan.js';
import { literal } from './precision.js';

const WIDTH = 100;

/** The body of an array. Each row starts a line. */
function rowsOf(numbers: ArrayLike<number>, row: number, print: (value: number) => string): string {
  const lines: string[] = [];
  let line = ' ';
  for (let k = 0; k < numbers.length; k++) {
    const text = ` ${print(numbers[k])},`;
    if (k > 0 && (k % row === 0 || line.length + text.length > WIDTH)) {
      lines.push(line);
      line = k % row === 0 || row === numbers.length ? ' ' : '   ';
    }
    line += text;
  }
  return `{\n${[...lines, line].join('\n')}\n}`;
}

function printArray(
  plan: Plan,
  name: string,
  numbers: ArrayLike<number>,
  row = numbers.length,
): string {
  const body = rowsOf(numbers, row, (value) => literal(plan.precision, value));
  return `static const REAL $_${name}[${numbers.length}] = ${body};`;
}

function printLattice(plan: Plan, name: string, what: string, lattice: Lattice): string {
  const { numbers, lengths, shared } = lattice;
  const order =
    lengths.length > 1 ? `: ${lengths.join(' by ')}, the last axis running fastest` : '';
  const sharing = shared ? 'Cells share those where they meet' : 'Each cell has its own';
  return `/* ${what}${order}. ${sharing}. */
${printArray(plan, name, numbers, lengths.at(-1))}`;
}

/** What a query beyond each end of an axis gets, by the names in the file. */
export function rulesOf({ extrapolate, period }: PlannedAxis): string[] {
  return extrapolate.map((rule) => (period ? 'wrap' : rule === 'error' ? 'nan' : rule));
}

function printAxes(plan: Plan): string {
  const rows = plan.axes.map((axis, a) => {
    const rules = rulesOf(axis).map((rule) => `$_rule_${rule}`);
    const reals = [axis.slack, axis.period ?? 0].map((value) => literal(plan.precision, value));
    return `  { ${[`$_knots${a}`, axis.cells, axis.degree, ...rules, ...reals].join(', ')} },`;
  });
  return `enum $_rule { $_rule_nan, $_rule_clamp, $_rule_linear, $_rule_wrap };

static const struct $_axis {
  const REAL *knots;
  long cells;
  int degree;
  enum $_rule below, above;
  REAL slack; /* So far outside, a query still counts as on the edge. */
  REAL period;
} $_axes[${rows.length}] = {
${rows.join('\n')}
};`;
}

function printBounds({ bounds, precision, axes }: Plan): string {
  const rows = bounds.map(({ side, intercept, slopes }) => {
    const [height, ...others] = [intercept, ...slopes].map((value) => literal(precision, value));
    return `  { ${side}, ${height}, { ${others.join(', ')} } },`;
  });
  return `/* What holds a tangent beyond the ends. Where two of them cross, the later wins. */
static const struct $_bound {
  int side; /* 1 for a floor, -1 for a ceiling */
  REAL height; /* at the first knot of each axis */
  REAL slopes[${axes.length}];
} $_bounds[${rows.length}] = {
${rows.join('\n')}
};`;
}

/** The paragraphs that declare the constants. */
export function printData(plan: Plan): (string | false | undefined)[] {
  const { axes, values, weights, gaps, limits, bounds, endSlopes } = plan;
  const continued = isContinued(plan);
  return [
    // An axis of one node is one cell of no width.
    ...axes.map(({ knots }, a) =>
      printArray(plan, `knots${a}`, knots.length > 1 ? knots : [knots[0], knots[0]]),
    ),
    printLattice(plan, 'values', 'Bernstein control values', values),
    weights && printLattice(plan, 'weights', 'Their weights', weights),
    gaps &&
      `/* 1 for each cell that is a gap. */
static const unsigned char $_gaps[${gaps.length}] = ${rowsOf(gaps, axes[axes.length - 1].cells, String)};`,
    printAxes(plan),
    limits.some(Number.isFinite) &&
      `/* The least and the greatest value. */\n${printArray(plan, 'limits', limits)}`,
    continued && bounds.length > 0 && printBounds(plan),
    continued &&
      endSlopes &&
      `/* The slopes at the two ends. */\n${printArray(plan, 'end_slopes', endSlopes)}`,
  ];
}
