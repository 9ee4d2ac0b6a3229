import type { Curve, GridSurface, NdGrid } from '@shapekeep/core';
import { faulty, refuse, say } from '@shapekeep/core/authoring';
import { checkKeys, readChoice, SHAPES, show } from '@shapekeep/core/internal';
import { quoted, readName } from './names.js';
import { type Plan, planFile } from './plan.js';
import { PRECISIONS } from './precision.js';
import { printCode } from './print-code.js';
import { printData, rulesOf } from './print-data.js';
import { readTable, type Table } from './table.js';

/** The options of {@link toC}. */
export interface COptions {
  /** The name of the function, and the start of every other name in the file. The default is `'lookup'`. */
  name?: string;
  /** Whether arguments, results and arithmetic are `double`, the default, or `float`. */
  precision?: 'double' | 'single';
  /** What the axes and then the values stand for, such as `['rpm', 'load', 'torque']`. They go into a comment. */
  titles?: readonly string[];
}

const BEYOND: Readonly<Record<string, string>> = {
  nan: 'NaN',
  clamp: 'the value at the edge',
  linear: 'the tangent',
};

function argumentsOf({ kind, axes }: Table): string[] {
  return axes.map((_, a) => (kind === 'ndgrid' ? `x${a}` : 'xy'[a]));
}

function readTitles(titles: unknown, count: number): readonly string[] {
  if (titles === undefined) return [];
  if (Array.isArray(titles) && titles.length === count + 1) {
    if (Array.from(titles).every((title) => typeof title === 'string')) return titles;
  }
  return refuse(
    'invalid-option',
    say`${faulty('titles')} is ${show(titles)}. Give ${count + 1} strings: one for each axis, and one for the values.`,
  );
}

function printHeading(
  plan: Plan,
  name: string,
  names: string[],
  titles: readonly string[],
): string {
  const { report, axes, precision } = plan;
  const shapes = SHAPES.filter((shape) => report.shapes.includes(shape));
  const about = axes.map((axis, a) => {
    const { knots, period } = axis;
    const [first, last] = [knots[0], knots[knots.length - 1]].map(precision.digits);
    const [below, above] = rulesOf(axis).map((rule) => BEYOND[rule]);
    const ends = below === above ? `outside, ${below}` : `below, ${below}; above, ${above}`;
    const title = titles.length > 0 ? `${quoted(titles[a])}, ` : '';
    return `  ${names[a]}: ${title}from ${first} to ${last}; ${period ? `repeats every ${period}` : ends}`;
  });
  const lines = [
    `${name}(${names.join(', ')})${titles.length > 0 ? ` gives ${quoted(titles[axes.length])}` : ''}.`,
    ...about,
    `Written by Shapekeep, with the scheme ${quoted(report.scheme)}.`,
    ...(shapes.length > 0 ? [`Shapes: ${shapes.join(', ')}.`] : []),
    'C99, with no allocation and no mutable state. Compile it without -ffast-math.',
    ...(axes.some(({ period }) => period) ? ['Link it with -lm.'] : []),
  ];
  return `/*\n${lines.map((line) => ` * ${line}\n`).join('')} */`;
}

/** The two public functions: what each does, its signature and its body. */
function publicFunctions({ kind }: Plan, names: string[]): string[][] {
  const { length } = names;
  const list = names.map((name) => `REAL ${name}`).join(', ');
  const point = `  const REAL point[${length}] = { ${names.join(', ')} };`;
  const room = `${point}\n  REAL slopes[${length}];`;
  return [
    [
      'The value, or NaN where there is none.',
      `REAL $(${list})`,
      `${room}\n  return $_evaluate(point, slopes, 0);`,
    ],
    kind === 'curve'
      ? [
          'The first derivative. At a knot, the piece on the right counts.',
          `REAL $_derivative(${list})`,
          `${room}\n  $_evaluate(point, slopes, 1);\n  return slopes[0];`,
        ]
      : [
          'Writes the slope along each axis to gradient, and returns the value.',
          `REAL $_gradient(${list}, REAL gradient[${length}])`,
          `${point}\n  return $_evaluate(point, gradient, 1);`,
        ],
  ];
}

/**
 * A curve or a grid of any number of axes as one C99 file. It defines `NAME`, with an argument for
 * each axis, and `NAME_derivative` for a curve or `NAME_gradient` for a grid. They follow the
 * result's extrapolation, periods and gaps, and give NaN where the result would throw.
 */
export function toC(result: Curve | GridSurface | NdGrid, options: COptions = {}): string {
  checkKeys(options, ['name', 'precision', 'titles'], 'option', 'unknown-option', 'invalid-option');
  const name = readName(options.name);
  const precision = PRECISIONS[readChoice('precision', options.precision, ['double', 'single'])];
  const table = readTable(result);
  const names = argumentsOf(table);
  const titles = readTitles(options.titles, names.length);
  const spoken = names.map((each, a) => (titles.length > 0 ? show(titles[a]) : each));
  const plan = planFile(table, precision, spoken);
  const functions = publicFunctions(plan, names);
  const body = [
    '#include <math.h>',
    ...functions.map(([about, signature]) => `/* ${about} */\n${signature};`),
    ...printData(plan),
    ...printCode(plan),
    ...functions.map(([, signature, code]) => `${signature} {\n${code}\n}`),
  ]
    .filter(Boolean)
    .join('\n\n')
    .replace(/\$|REAL/g, (mark) => (mark === '$' ? name : precision.type));
  return `${printHeading(plan, name, names, titles)}\n${body}\n`;
}
