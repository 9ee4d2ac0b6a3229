import type { Curve, GridSurface, NdGrid, Surface } from '@shapekeep/core';
import { refuse } from '@shapekeep/core/authoring';
import { show } from '@shapekeep/core/internal';
import type { COptions } from '@shapekeep/render';
import type { Notation } from '@shapekeep/tables';
import { type Command, Option } from 'commander';
import { noteHeldAtZero } from '../auto-notes.js';
import type { Context } from '../context.js';
import { fitCurve, openCurveTable } from '../fit-curves.js';
import { fitSmooth, openNoisyTable } from '../fit-smooth.js';
import { addColumnFlags, type ColumnFlags } from '../flags/column-flags.js';
import {
  addCurveFlags,
  type CurveFlags,
  readCurveFlags,
  schemeFlag,
} from '../flags/curve-flags.js';
import { addSmoothSwitch, checkSmoothSwitch, type FitFlags } from '../flags/smooth-flags.js';
import { writeOutput } from '../io/output.js';
import { chooseScheme } from '../registry.js';
import { inWords } from '../retell.js';
import { fitSurface, isSurface, openSurface } from '../surfaces/fit-surface.js';

interface ExportFlags
  extends ColumnFlags,
    CurveFlags,
    FitFlags,
    Pick<COptions, 'name' | 'precision'> {
  smooth?: boolean;
  output?: string;
}

/** A result, with the columns that it was built from. */
interface Fitted {
  readonly result: Curve | Surface | NdGrid;
  readonly axes: readonly (Notation & { readonly name: string })[];
  readonly values: string;
}

const EVERYWHERE = [-Infinity, Infinity] as const;

const EXAMPLES = `
The C file defines NAME, with an argument for each axis, and NAME_derivative or NAME_gradient.

Examples:
  shapekeep export prices.csv --y bid --shape convex -o bid.c --name bid
  shapekeep export sahara.csv --z precip --extrapolate clamp --precision single -o precip.c
  shapekeep export plume.csv --z ppm -o plume.json`;

function readFormat({ output = '-', name, precision }: ExportFlags): 'c' | 'json' {
  if (output === '-' || /\.c$/i.test(output)) return 'c';
  if (!/\.json$/i.test(output)) {
    refuse(
      'invalid-option',
      `-o ${show(output)} names a format that export does not write. End the name in .c, or in .json for the stored form.`,
    );
  }
  if ((name ?? precision) === undefined) return 'json';
  return refuse(
    'invalid-option',
    `${name === undefined ? '--precision' : '--name'} is for a C file. Leave it out, or end the name after -o in .c.`,
  );
}

function onlySeries<T extends { name: string }>(series: readonly T[]): T {
  if (series.length === 1) return series[0];
  return refuse(
    'invalid-option',
    `export writes one function, but there are the series ${inWords(series.map(({ name }) => show(name)))}. Name one with --y, or the values of a grid with --z.`,
  );
}

async function smoothOneCurve(context: Context, file: string, flags: ExportFlags): Promise<Fitted> {
  const noisy = await openNoisyTable(context, file, flags);
  const source = onlySeries(noisy.series);
  const { name, curve } = fitSmooth(context, noisy, source, flags, noisy.recipe.options);
  return { result: curve, axes: [noisy.data.x], values: name };
}

async function fitOneCurve(context: Context, file: string, flags: ExportFlags): Promise<Fitted> {
  const { data, series } = await openCurveTable(context, file, flags);
  const column = onlySeries(series);
  const recipe = readCurveFlags(flags, context.registry, data.x);
  // No table is sampled afterwards, so the rule of extrapolation stays as it was asked for.
  const result = fitCurve(context, data, column, recipe, recipe.options);
  const { name } = column;
  noteHeldAtZero(context, { name, axis: data.x, curve: result }, recipe.options, EVERYWHERE);
  return { result, axes: [data.x], values: name };
}

async function fitOneSurface(context: Context, file: string, flags: ExportFlags): Promise<Fitted> {
  const { data, options } = await openSurface(context, file, flags, flags.scheme);
  const scheme = chooseScheme(context.registry, data.kind, flags.scheme);
  return {
    result: fitSurface(context, data, scheme, options),
    axes: data.axes,
    values: data.z.name,
  };
}

async function asC(
  { result, axes, values }: Fitted,
  { name, precision }: ExportFlags,
): Promise<string> {
  if (result.kind === 'scattered') {
    refuse(
      'invalid-data',
      'These points form no grid, and a surface through scattered sites cannot be written as C. Make a grid with resample --step and export that, or end the name after -o in .json.',
    );
  }
  // The other commands start sooner without this.
  const { toC } = await import('@shapekeep/render');
  const titles = axes.map((axis) => axis.name + (axis.kind === 'date' ? ' in ms since 1970' : ''));
  return toC(result as Curve | GridSurface | NdGrid, {
    name,
    precision,
    titles: [...titles, values],
  });
}

async function exportResult(context: Context, file: string, flags: ExportFlags): Promise<void> {
  const format = readFormat(flags);
  checkSmoothSwitch(flags);
  const fit = flags.smooth ? smoothOneCurve : isSurface(flags) ? fitOneSurface : fitOneCurve;
  const fitted = await fit(context, file, flags);
  const text = format === 'c' ? await asC(fitted, flags) : `${JSON.stringify(fitted.result)}\n`;
  for (const { name, kind } of fitted.axes)
    if (kind === 'date') context.note(`The result takes ${show(name)} in milliseconds since 1970.`);
  await writeOutput(context, flags.output, [text]);
}

/** Adds `shapekeep export`. */
export function addExport(program: Command, context: Context): void {
  const command = program
    .command('export')
    .description('write a curve or a grid as a C function, or any result as JSON for restore')
    .addHelpText('after', EXAMPLES)
    .action((file: string, flags: ExportFlags) => exportResult(context, file, flags));
  addColumnFlags(command);
  addCurveFlags(command, schemeFlag(context.registry));
  addSmoothSwitch(command);
  command
    .optionsGroup('The output:')
    .option('-o, --output <file>', 'a file ending in .c or .json (default: C, on standard output)')
    .option('--name <identifier>', 'of the C function (default: lookup)')
    .addOption(
      new Option('--precision <precision>', 'of its numbers (default: double)').choices([
        'double',
        'single',
      ]),
    );
}
