import { refuse } from '@shapekeep/core/authoring';
import type { OutputMatrix, OutputTable } from '@shapekeep/tables';
import { type Command, Option } from 'commander';
import { noteHeldAtZero } from '../auto-notes.js';
import type { Context } from '../context.js';
import { fitCurve, openCurveTable } from '../fit-curves.js';
import { checkStackFlags, fitStack, type StackFlags } from '../fit-stack.js';
import { addColumnFlags, type ColumnFlags } from '../flags/column-flags.js';
import { addCurveFlags, readCurveFlags, schemeFlag } from '../flags/curve-flags.js';
import { TIME_UNITS } from '../flags/distance.js';
import { addOutputFlags, checkTableEnding, type OutputFlags } from '../flags/output-flags.js';
import { splitList } from '../flags/values.js';
import { writeResults } from '../io/results.js';
import { chooseScheme } from '../registry.js';
import { listedPoints } from '../sampling/listed-points.js';
import { MAX_ROWS } from '../sampling/positions.js';
import { readCount } from '../sampling/range-positions.js';
import { checkOneInput, choosePositions, sampleCurves } from '../sampling/sample-curves.js';
import { fitSurface, isSurface, openSurface } from '../surfaces/fit-surface.js';
import { inLongForm, sampleGrid, samplePoints } from '../surfaces/sample-surface.js';
import { checkRebinFlags, type RebinFlags, rebinTable } from '../totals/rebin-table.js';

interface ResampleFlags extends ColumnFlags, StackFlags, RebinFlags, OutputFlags {
  layout?: 'long' | 'matrix';
}

const EXAMPLES = `
Examples:
  shapekeep resample rain.csv --step 6h
  shapekeep resample prices.csv --x strike --y bid,ask --count 200 --shape convex
  shapekeep resample levels.csv --at 0.5,1.5 --min 0 --max 100 -o levels.json
  shapekeep resample forecast.csv --y low,mid,high --stack --step 1h
  shapekeep resample monthly.csv --rebin --step 1d
  shapekeep resample sahara.csv --z precip --step 0.25 --layout matrix
  shapekeep resample heights.csv --matrix --at "1,2;3.5,4"
  shapekeep resample engine.csv --axes rpm,throttle,air --z torque --step 250,5,10

--step and --count give at most ${MAX_ROWS.toLocaleString('en')} rows.`;

function checkFlags(file: string, flags: ResampleFlags): void {
  const { step, count, at, layout } = flags;
  if ([step, count, at].filter((flag) => flag !== undefined).length !== 1) {
    refuse('invalid-option', 'Say where to sample with exactly one of --step, --count and --at.');
  }
  checkOneInput(file, flags);
  if (layout === 'matrix' && (!isSurface(flags) || at !== undefined)) {
    refuse(
      'invalid-option',
      '--layout matrix writes a surface on a grid. Give --z or --matrix, with --step or --count.',
    );
  }
  checkTableEnding('resample', flags);
  checkStackFlags(flags);
  checkRebinFlags(flags);
  if (count !== undefined) {
    const counts = isSurface(flags) ? splitList(count) : [count];
    for (const text of counts) readCount(text, flags.rebin ? 1 : 2);
  }
}

async function curveTable(
  context: Context,
  file: string,
  flags: ResampleFlags,
): Promise<OutputTable> {
  const { data, series } = await openCurveTable(context, file, flags);
  if (flags.rebin) return rebinTable(context, data, series, flags);
  const recipe = readCurveFlags(flags, context.registry, data.x);
  if (flags.stack || flags.layers) {
    const stack = fitStack(context, data, series, recipe, flags);
    const curves = stack.map((curve, k) => ({ name: series[k].name, curve }));
    return sampleCurves(data, await choosePositions(context, data, flags, recipe), curves);
  }
  const curves = series.map((column) => ({
    name: column.name,
    axis: data.x,
    curve: fitCurve(context, data, column, recipe),
  }));
  const positions = await choosePositions(context, data, flags, recipe);
  for (const drawn of curves) noteHeldAtZero(context, drawn, recipe.options, positions.reach);
  return sampleCurves(data, positions, curves);
}

async function surfaceTable(
  context: Context,
  file: string,
  flags: ResampleFlags,
): Promise<OutputTable | OutputMatrix> {
  const { at, scheme, layout = flags.matrix ? 'matrix' : 'long' } = flags;
  const opened = await openSurface(context, file, flags, scheme);
  const { data, options } = opened;
  if (layout === 'matrix' && data.kind === 'ndgrid') {
    refuse(
      'invalid-option',
      '--layout matrix writes a surface over --x and --y. Name two axes with those, or leave it out.',
    );
  }
  const surface = fitSurface(
    context,
    data,
    chooseScheme(context.registry, data.kind, scheme),
    options,
  );
  if (at !== undefined) {
    return samplePoints(data, surface, await listedPoints(context, at, data.axes));
  }
  const grid = sampleGrid(context, opened, surface, flags);
  if (layout === 'long') return inLongForm(data, grid);
  return { x: grid.axes[0], y: grid.axes[1], slice: grid.slice };
}

async function resample(context: Context, file: string, flags: ResampleFlags): Promise<void> {
  checkFlags(file, flags);
  const results = await (isSurface(flags) ? surfaceTable : curveTable)(context, file, flags);
  await writeResults(context, flags, results);
}

/** Adds `shapekeep resample`. */
export function addResample(program: Command, context: Context): void {
  const command = program
    .command('resample')
    .description(
      'draw a curve through each series, or a surface, and write its values at new places',
    )
    .optionsGroup('Where to sample (give one):')
    .option(
      '--step <distance>',
      `a number, or for dates a time such as 6h (${TIME_UNITS}); on a surface, one or one for each axis`,
    )
    .option(
      '--count <rows>',
      'so many rows, evenly spaced from the first x to the last; on a surface, one count or one for each axis',
    )
    .option(
      '--at <list-or-file>',
      'the places themselves: 1,2.5,4, points "1,2;3.5,4", or a file of them',
    )
    .optionsGroup('What the series are (default: each a curve of its own):')
    .option('--stack', "curves that must never cross, such as a band's low, mid and high")
    .option('--layers', 'amounts to stack from 0, the first lowest; writes the top of each layer')
    .option('--rebin', 'totals, each from its x to the next; writes the totals of new intervals')
    .option('--end <place>', 'with --rebin, where the last interval ends (default: one more step)')
    .addHelpText('after', EXAMPLES)
    .action((file: string, flags: ResampleFlags) => resample(context, file, flags));
  addColumnFlags(command);
  addCurveFlags(command, schemeFlag(context.registry));
  addOutputFlags(command, 'CSV');
  command.addOption(
    new Option(
      '--layout <layout>',
      'a surface as rows of x, y, z or as a matrix (default: as it was read)',
    ).choices(['long', 'matrix']),
  );
}
