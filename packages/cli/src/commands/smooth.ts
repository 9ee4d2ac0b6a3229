import { refuse } from '@shapekeep/core/authoring';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { withinTable } from '../fit-curves.js';
import { fitSmooth, openNoisyTable } from '../fit-smooth.js';
import { addSeriesFlags } from '../flags/column-flags.js';
import { addSlopeFlags } from '../flags/curve-flags.js';
import { addOutputFlags, checkTableEnding, type OutputFlags } from '../flags/output-flags.js';
import { addFitFlags, type SmoothFlags } from '../flags/smooth-flags.js';
import { collect } from '../flags/values.js';
import { writeResults } from '../io/results.js';
import { checkOneInput, choosePositions, sampleCurves } from '../sampling/sample-curves.js';
import type { PlaceFlags } from '../totals/new-edges.js';

type Flags = SmoothFlags & PlaceFlags & OutputFlags;

const EXAMPLES = `
To see the fit or to keep it, give plot or export --smooth.

Examples:
  shapekeep smooth rain.csv --shape positive
  shapekeep smooth prices.csv --lower bid --upper ask --shape convex --min-slope -1 --step 5`;

async function smoothFile(context: Context, file: string, flags: Flags): Promise<void> {
  if ([flags.step, flags.count, flags.at].filter((flag) => flag !== undefined).length > 1) {
    refuse('invalid-option', 'Say where to sample with at most one of --step, --count and --at.');
  }
  checkOneInput(file, flags);
  checkTableEnding('smooth', flags);
  const noisy = await openNoisyTable(context, file, flags);
  const { data, series, recipe } = noisy;
  const options = withinTable(recipe.options);
  const fits = series.map((source) => fitSmooth(context, noisy, source, flags, options));
  const positions = await choosePositions(context, data, flags, recipe);
  await writeResults(context, flags, sampleCurves(data, positions, fits));
}

/** Adds `shapekeep smooth`. */
export function addSmooth(program: Command, context: Context): void {
  const command = program
    .command('smooth')
    .description('fit each noisy series with the nearest smooth curve that has the shapes named')
    .optionsGroup("Where to sample (default: at the file's own x):")
    .option('--step <distance>', 'a number, or for dates a time such as 6h')
    .option('--count <rows>', 'so many rows, evenly spaced from the first x to the last')
    .option('--at <list-or-file>', 'the places themselves: 1,2.5,4, or a file of them')
    .optionsGroup('The fit:')
    .option(
      '--shape <list>',
      'what to guarantee: positive, increasing, decreasing, convex or concave (default: none)',
      collect,
    )
    .option('--min <bound>', 'never go below a number or a line (intercept=1,slope=0.5)')
    .option('--max <bound>', 'never go above a number or a line')
    .addHelpText('after', EXAMPLES)
    .action((file: string, flags: Flags) => smoothFile(context, file, flags));
  addFitFlags(addSlopeFlags(command));
  command.option(
    '--extrapolate <rule>',
    'outside the data: error (default), nan, clamp or linear; or two rules, low,high',
    collect,
  );
  addSeriesFlags(command);
  addOutputFlags(command, 'CSV');
}
